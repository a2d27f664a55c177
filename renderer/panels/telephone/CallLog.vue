<script setup lang="ts">
import { useDesk } from '../../stores/tower.ts'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import { t, timeOfDay } from '../../words.ts'
import HeardLine from './HeardLine.vue'

const { shown } = useDesk()
</script>

<template>
  <ol v-scroll-stop class="scrolls" :aria-label="t('callLog')">
    <li v-for="line in [...(shown.telephone?.heard ?? [])].reverse()" :key="line.id">
      <time class="digits faint">{{ timeOfDay(shown.shift.startedAtMs + line.clockMs) }}</time>
      <HeardLine :line />
    </li>
    <li v-if="!shown.telephone?.heard.length">{{ t('noCalls') }}</li>
  </ol>
</template>

<style scoped>
ol {
  max-height: 20rem;
  user-select: text;
}

li {
  display: flex;
  align-items: baseline;
  gap: 0.5rem;
  padding-block: 0.12rem;
}
</style>
