<script setup lang="ts">
import { provide, ref, shallowReactive } from 'vue'
import type { Shown } from '../../../shared/indications.ts'
import type { Reply } from '../../../shared/office.ts'
import type { SeatSummary } from '../../../shared/training/class.ts'
import { useAsking } from '../../stores/asking.ts'
import { usePolling } from '../../stores/polling.ts'
import { RECORDED_DESK, useLiveTower } from '../../stores/tower.ts'
import GuardedButton from '../../ui/GuardedButton.vue'
import { inLanguage, t } from '../../words.ts'
import DeskView from '../DeskView.vue'
import { faultsIn } from '../instructor/fault-choices.ts'
import VerdictTag from '../training/VerdictTag.vue'
import SeatOrders from './SeatOrders.vue'

const LOOK_MS = 150

/** One trainee's desk as they see it. It takes no press. */
const { seat } = defineProps<{ seat: SeatSummary }>()
const emit = defineEmits<{ leave: []; play: [shift: number, clockMs: number] }>()
const tower = useLiveTower()
const managing = useAsking('manageSeat')
const shown = shallowReactive({} as Shown)
/** Null between two shifts. */
const shift = ref<number | null>(null)
let version = 0

usePolling(async () => {
  const reply = (await tower.ask({
    type: 'watchSeat',
    seat: seat.seat,
    version,
  })) as Reply<'watchSeat'> | null
  if (!reply?.ok) return
  const { update } = reply.result
  version = update ? reply.result.version : 0
  if (update?.yard)
    for (const part of Object.keys(shown)) if (!(part in update)) Reflect.deleteProperty(shown, part)
  Object.assign(shown, update)
  shift.value = update && shown.shift.id
}, LOOK_MS)

provide(RECORDED_DESK, {
  shown,
  actedAfterNotice: 0,
  unexplained: [],
  send: () => undefined,
  sendInTurn: () => undefined,
})
/** Between two exercises, it is the last attempt from its start. */
function play(): void {
  if (shift.value) emit('play', shift.value, shown.clock.clockMs)
  else if (seat.latest) emit('play', seat.latest.shift, 0)
}
const manage = (action: 'readmit' | 'dismiss' | 'restart'): Promise<boolean> =>
  managing.ask({ seat: seat.seat, action })
</script>

<template>
  <section class="seat" :aria-label="seat.trainee">
    <header class="row">
      <button @click="$emit('leave')">‹ {{ t('allDesks') }}</button>
      <b class="cut-short">{{ seat.trainee }}</b>
      <span v-if="!seat.isConnected" class="tag">{{ t('seatIsAway') }}</span>
      <span v-if="seat.desk?.running" :title="t('runningScoreTip')"
        >{{ t('runningScore') }} {{ seat.desk.running.score }}</span
      >
      <SeatOrders
        class="orders"
        :seat
        :site="shift ? shown.yard : undefined"
        :faults="shift ? faultsIn(shown) : []"
        :weather="shift ? shown.shift.weather : undefined"
      />
      <button :disabled="!shift && !seat.latest" @click="play">
        {{ t('playback') }}
      </button>
      <button :title="t('readmitTip')" :disabled="seat.isOpenToName" @click="manage('readmit')">
        {{ t(seat.isOpenToName ? 'readmitted' : 'readmit') }}
      </button>
      <GuardedButton :title="t('dismissSeatTip')" @confirm="manage('dismiss')">{{
        t('dismissSeat')
      }}</GuardedButton>
    </header>
    <DeskView v-if="shift && !seat.hasFailed" :key="shift" inert />
    <div v-else class="plate sheet idle">
      <p>{{ t(seat.hasFailed ? 'seatHasFailed' : 'seatIdle') }}</p>
      <button v-if="seat.hasFailed" class="chief" @click="manage('restart')">{{ t('restartSeat') }}</button>
      <p v-else-if="seat.latest">{{ inLanguage(seat.latest.title) }} <VerdictTag :attempt="seat.latest" /></p>
    </div>
  </section>
</template>

<style scoped>
.seat {
  display: grid;
  grid-template: 1.8rem minmax(0, 1fr) / minmax(0, 1fr);
  gap: 0.2rem;
  font-size: 0.85rem;
}

header {
  gap: 0.5rem;
  white-space: nowrap;
}

b {
  flex: none;
  max-width: 12rem;
  font-size: 1.1rem;
  font-weight: 600;
}

.orders {
  flex: 1;
}

.idle {
  align-items: center;
  justify-content: center;
  font-size: 1.1rem;
}
</style>
