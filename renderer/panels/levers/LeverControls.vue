<script setup lang="ts">
import { useTower } from '../../stores/tower.ts'
import { t } from '../../words.ts'
import HumpLamps from '../automatic/HumpLamps.vue'
import OverrideButton from '../automatic/OverrideButton.vue'
import PowerSwitches from '../automatic/PowerSwitches.vue'

const { shown } = useTower()
</script>

<template>
  <section class="plate" :aria-label="t('leverControls')">
    <PowerSwitches v-if="shown.power" :power="shown.power" />
    <HumpLamps without-signal />
    <OverrideButton />
  </section>
</template>

<style scoped>
section {
  display: flex;
  align-items: center;
  justify-content: space-between;
  padding: 0.6rem 0.8rem;
}
</style>
