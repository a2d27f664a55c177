<script setup lang="ts">
import { computed } from 'vue'
import { measure, t } from '../../words.ts'

const { retarder, speedMps, releaseAtMps } = defineProps<{
  retarder: string
  speedMps: number
  releaseAtMps?: number
}>()

const speed = computed(() => measure(speedMps, 'm/s', 1))
const release = computed(() => (releaseAtMps === undefined ? null : measure(releaseAtMps, 'm/s', 1)))
const meaning = computed(() =>
  release.value === null
    ? t('speedInRetarder', { retarder, now: speed.value })
    : t('speedAndRelease', { retarder, now: speed.value, advised: release.value }),
)
</script>

<template>
  <b role="img" :aria-label="meaning" :title="meaning">
    {{ speed }}
    <span v-if="release">≤ {{ release }}</span>
  </b>
</template>

<style scoped>
span {
  display: block;
  color: var(--amber);
}
</style>
