<script setup lang="ts">
import { onMounted, onUnmounted, ref, useTemplateRef } from 'vue'
import type { ShiftReport } from '../../../shared/audit/report.ts'
import PlaybackView from '../playback/PlaybackView.vue'
import type { Start } from '../playback/use-player.ts'

// A desk is laid out for the whole window, so it is drawn at that size and scaled down.
defineProps<{ report: ShiftReport; from: Start; collected?: string; plays: boolean }>()
const [room, picture] = [useTemplateRef('room'), useTemplateRef('picture')]
const scale = ref(0)
const observer = new ResizeObserver(() => {
  if (room.value && picture.value)
    scale.value = Math.min(
      room.value.clientWidth / picture.value.offsetWidth,
      room.value.clientHeight / picture.value.offsetHeight,
    )
})
onMounted(() => room.value && observer.observe(room.value))
onUnmounted(() => observer.disconnect())
</script>

<template>
  <div ref="room" class="room">
    <div ref="picture" class="picture" :style="{ scale }">
      <PlaybackView
        :key="`${collected} ${report.shift.id} ${from.seconds} ${from.record} ${plays}`"
        :report
        :from
        :collected
        :plays
        is-inset
      />
    </div>
  </div>
</template>

<style scoped>
.room {
  position: relative;
  overflow: clip;
}

.picture {
  position: absolute;
  top: 0;
  left: 50%;
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  width: 100vw;
  height: calc(100vh - 2rem);
  padding: 0.2rem;
  translate: -50%;
  transform-origin: top;
}
</style>
