<script setup lang="ts">
import { computed } from 'vue'
import { KEYS, SETUP_MODES } from '../../../shared/commands.ts'
import { useTower } from '../../stores/tower.ts'
import GuardedButton from '../../ui/GuardedButton.vue'
import { useHinted } from '../../ui/hinted.ts'
import NumberWindow from '../../ui/instruments/NumberWindow.vue'
import PositionSwitch from '../../ui/instruments/PositionSwitch.vue'
import { vArrows } from '../../ui/focus/arrows.ts'
import { t } from '../../words.ts'
import MagazineWindows from './MagazineWindows.vue'

const { shown, send } = useTower()
const hinted = useHinted()

const modes = computed(() =>
  SETUP_MODES.map((value) => ({
    value,
    text: value,
    gloss: t(`modeWord_${value}`),
    tip: t(`mode_${value}`),
    ...hinted(`mode:${value}`),
  })),
)
</script>

<template>
  <section class="plate" :aria-label="t('setupPanel')">
    <h2 :title="t('setupPanelTip')">{{ t('setupPanel') }}</h2>
    <h3>{{ t(`keysIn_${shown.setup.mode}`) }}</h3>
    <MagazineWindows />
    <div v-arrows data-repeats class="keys" role="group" :aria-label="t('keys')" :title="t('keysTip')">
      <button
        v-for="key in KEYS"
        :key
        :class="hinted(`key:${key}`)"
        :aria-label="t('key', { key })"
        @click="send({ type: 'pressKey', key })"
      >
        {{ key }}
      </button>
    </div>
    <div class="row foot">
      <NumberWindow class="store" :label="t('storeAt')" :value="shown.setup.storeAt" :tip="t('storeAtTip')" />
      <NumberWindow
        class="release"
        :label="t('releaseAt')"
        :value="shown.setup.releaseAt"
        :tip="t('releaseAtTip')"
      />
      <button
        class="pushed-right"
        :class="hinted('cancelOne')"
        :title="t('cancelOneTip')"
        @click="send({ type: 'cancelOne' })"
      >
        {{ t('cancelOne') }}
      </button>
      <GuardedButton
        :class="hinted('cancelAll')"
        :title="t('cancelAllTip')"
        @confirm="send({ type: 'cancelAll' })"
      >
        {{ t('cancelAll') }}
      </GuardedButton>
    </div>
    <div class="row foot">
      <div class="labelled modes">
        <h3>{{ t('mode') }}</h3>
        <PositionSwitch
          class="switch"
          :label="t('mode')"
          :positions="modes"
          :value="shown.setup.mode"
          @turn="send({ type: 'setMode', mode: $event })"
        />
      </div>
    </div>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template: auto 1fr auto / minmax(0, 1fr) minmax(0, 1fr);
  gap: 0.22rem 0.7rem;
  padding: 0.4rem 0.5rem;
}

.keys {
  display: grid;
  grid-template-columns: repeat(10, 1fr);
  gap: 0.12rem;
}

.keys button {
  padding: 0;
  background: var(--ivory);
  box-shadow: inset 0 -0.14rem #00000038;
  color: var(--ink);
  font-size: 0.9rem;
  font-weight: 600;
}

/* Outside the key, the ring would be lost on its pale neighbours. */
.keys button:focus-visible {
  --focus: var(--ink);
  outline-offset: -0.25rem;
}

.keys button:active {
  box-shadow: inset 0 0.14rem 0.25rem #00000088;
}

.foot {
  align-items: end;
}

.switch {
  height: 1.85rem;
  line-height: 1;
}

.switch > :deep(button) {
  flex-basis: 0;
  white-space: nowrap;
}

.foot > button {
  height: 1.7rem;
  padding-block: 0;
  white-space: nowrap;
}

.modes {
  flex: 1;
}
</style>
