<script setup lang="ts">
import { onUnmounted, ref, shallowRef, watch } from 'vue'
import type { Showing } from '../../../shared/training/class.ts'
import { useAsking } from '../../stores/asking.ts'
import { useClassroom } from '../../stores/classroom.ts'
import { usePolling } from '../../stores/polling.ts'
import { t } from '../../words.ts'
import PlaybackView from '../playback/PlaybackView.vue'
import type { Start } from '../playback/use-player.ts'

const TOLD_EVERY_MS = 300

/** A trainee's recording, which the instructor can show to the class. */
const { seat, shift } = defineProps<{ seat: string | null; shift: number; from: Start; backLabel: string }>()
defineEmits<{ leave: [] }>()
const classroom = useClassroom()
const { ask, result: report, problem } = useAsking('seatReport')
const showing = useAsking('showToClass')
const isShown = ref(false)
const position = shallowRef<Omit<Showing, 'seat' | 'shift'>>()
let told = ''
void ask({ seat, shift })

async function tell(): Promise<void> {
  const now = isShown.value && position.value ? { seat, shift, ...position.value } : null
  if (JSON.stringify(now) === (told || 'null')) return
  told = JSON.stringify(now)
  if (!(await showing.ask({ showing: now })) && showing.problem.value) isShown.value = false
}

usePolling(tell, TOLD_EVERY_MS)
watch(isShown, tell)
onUnmounted(() => isShown.value && void showing.ask({ showing: null }))
</script>

<template>
  <PlaybackView
    v-if="report"
    :report
    :from
    :seat
    :back-label
    @leave="$emit('leave')"
    @move="position = $event"
  >
    <button
      v-if="classroom.state"
      :class="{ chief: isShown }"
      :title="t('showToClassTip')"
      @click="isShown = !isShown"
    >
      {{ t(isShown ? 'stopShowing' : 'showToClass') }}
    </button>
  </PlaybackView>
  <section v-else class="plate sheet">
    <div class="row">
      <button @click="$emit('leave')">‹ {{ backLabel }}</button>
      <span class="problem" role="alert">{{ problem }}</span>
    </div>
  </section>
</template>
