<script setup lang="ts">
import { computed } from 'vue'
import { HUMPS } from '../../../shared/yard/schema.ts'
import { useTower } from '../../stores/tower.ts'
import GuardedButton from '../../ui/GuardedButton.vue'
import { useHinted } from '../../ui/hinted.ts'
import PositionSwitch from '../../ui/instruments/PositionSwitch.vue'
import { t } from '../../words.ts'
import LocalKeys from './LocalKeys.vue'
import PlugHoles from './PlugHoles.vue'

const { shown, send } = useTower()
const hinted = useHinted()
const humps = computed(() =>
  HUMPS.map((value) => ({
    value,
    text: t(`humpShort_${value}`),
    tip: t(`humpTip_${value}`),
    ...hinted(`hump:${value}`),
  })),
)
</script>

<template>
  <section class="plate" :aria-label="t('plugBoard')">
    <PlugHoles />
    <div class="side">
      <h2 :title="t('plugBoardTip')">{{ t('plugBoard') }}</h2>
      <div v-if="shown.hump" class="labelled">
        <h3>{{ t('humpPlug') }}</h3>
        <PositionSwitch
          :label="t('humpPlug')"
          :positions="humps"
          :value="shown.hump.chosen"
          @turn="send({ type: 'chooseHump', hump: $event })"
        />
      </div>
      <div data-repeats class="labelled" :title="t('selectorTip')">
        <button :class="hinted('selector:-1')" @click="send({ type: 'stepSelector', by: -1 })">
          {{ t('selectorBack') }}
        </button>
        <button :class="hinted('selector:1')" @click="send({ type: 'stepSelector', by: 1 })">
          {{ t('selectorOn') }}
        </button>
      </div>
      <div class="labelled">
        <GuardedButton
          :class="hinted('cancelAll')"
          :title="t('pullPlugsTip')"
          @confirm="send({ type: 'cancelAll' })"
          >{{ t('pullPlugs') }}</GuardedButton
        >
        <LocalKeys />
      </div>
    </div>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 6.2rem;
  gap: 0.5rem;
  padding: 0.3rem 0.5rem 0.3rem 0.3rem;
}

.side {
  display: flex;
  flex-direction: column;
  justify-content: space-between;
  padding-block: 0.2rem;
}

.side :deep(button) {
  min-height: 1.9rem;
  padding-inline: 0.2rem;
}
</style>
