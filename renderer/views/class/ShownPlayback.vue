<script setup lang="ts">
import type { Showing } from '../../../shared/training/class.ts'
import { useAsking } from '../../stores/asking.ts'
import PlaybackView from '../playback/PlaybackView.vue'

/** What a trainee sees while the instructor shows a playback. */
const { showing } = defineProps<{ showing: Showing }>()
const { ask, result: report, problem } = useAsking('seatReport')
void ask({ seat: showing.seat, shift: showing.shift })
</script>

<template>
  <PlaybackView
    v-if="report"
    :report
    :from="{ seconds: showing.clockMs / 1000 }"
    :seat="showing.seat"
    :follows="showing"
  />
  <p v-else class="plate sheet">{{ problem }}</p>
</template>
