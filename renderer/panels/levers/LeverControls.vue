<script setup lang="ts">
import { useTower } from '../../stores/tower.ts'
import { t } from '../../words.ts'
import HumpLamps from '../automatic/HumpLamps.vue'
import OverrideButton from '../automatic/OverrideButton.vue'
import PowerSwitches from '../automatic/PowerSwitches.vue'
import JunctionWatch from '../plant/JunctionWatch.vue'

const { shown } = useTower()
</script>

<template>
  <section class="plate" :aria-label="t('leverControls')">
    <JunctionWatch v-if="shown.plant" class="junction" :plant="shown.plant" />
    <PowerSwitches v-if="shown.power" :power="shown.power" />
    <HumpLamps without-signal />
    <OverrideButton />
  </section>
</template>

<style scoped>
section {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  justify-content: space-between;
  padding: 0.6rem 0.8rem;
}

.junction {
  width: 100%;
  padding-bottom: 0.7rem;
  border-bottom: 1px solid var(--key);
}
</style>
