<script setup lang="ts">
import { at } from '../../../shared/at.ts'
import { useTower } from '../../stores/tower.ts'
import { useHinted, useRingInSight } from '../../ui/hinted.ts'
import TurnSwitch from '../../ui/instruments/TurnSwitch.vue'
import { t } from '../../words.ts'
import GroupSwitch from './GroupSwitch.vue'
import OverrideButton from './OverrideButton.vue'
import RetarderSwitches from './RetarderSwitches.vue'
import SignalButtons from './SignalButtons.vue'

/** Under an enlarged diagram, all the switches stand in one low row. */
defineProps<{ isLow?: boolean }>()
const { shown, send } = useTower()
const hinted = useHinted()
useRingInSight('groups')
</script>

<template>
  <section class="plate" :class="{ low: isLow }" :aria-label="t('automaticControls')">
    <div class="line">
      <div class="labelled groups">
        <h3>{{ t('groups') }}</h3>
        <div ref="groups" class="switches">
          <GroupSwitch
            v-for="({ id }, index) in shown.yard.groups"
            :key="id"
            :group="id"
            :lamp="at(shown.groups, index)"
          />
        </div>
      </div>
      <div class="labelled">
        <h3>{{ t('automatic') }}</h3>
        <TurnSwitch
          :class="hinted('automatic')"
          :label="t('automaticShunting')"
          :text="t(shown.automatic === 'steady' ? 'on' : 'off')"
          :lamp="shown.automatic"
          turns="right"
          :title="t('automaticTip')"
          @turn="send({ type: 'setAutomatic', on: $event })"
        />
      </div>
      <SignalButtons class="signals" />
    </div>
    <div class="line">
      <RetarderSwitches class="retarders" :is-low />
      <OverrideButton :is-low />
    </div>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  gap: 0.3rem;
  padding: 0.4rem 0.5rem;
}

section.low {
  grid-template: minmax(0, 1fr) / 28rem minmax(0, 1fr);
  gap: 0.9rem;
  padding-block: 0.2rem;
}

.line {
  display: flex;
  gap: 0.9rem;
}

.groups {
  max-width: 40%;
}

.switches {
  display: flex;
  margin: -0.3rem;
  padding: 0.3rem;
  overflow-x: auto;
}

.signals,
.retarders {
  flex: 1;
}
</style>
