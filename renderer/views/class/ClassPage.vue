<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import type { ClassState } from '../../../shared/training/class.ts'
import { useAsking } from '../../stores/asking.ts'
import { useClassroom } from '../../stores/classroom.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import { vArrows } from '../../ui/focus/arrows.ts'
import { t } from '../../words.ts'
import SyllabusChoice from '../training/SyllabusChoice.vue'
import ClassPlayback from './ClassPlayback.vue'
import SeatInFull from './SeatInFull.vue'
import SeatOrders from './SeatOrders.vue'
import SeatTile from './SeatTile.vue'
import { useSeatYards } from './use-seat-yards.ts'

/** So much of what has just happened is shown again. */
const REWIND_S = 30

const { state } = defineProps<{ state: ClassState }>()
const classroom = useClassroom()
const closing = useAsking('closeClass')
const choosing = useAsking('setClassSyllabus')
const showing = useAsking('showToClass')
const yardOf = useSeatYards(() => state.seats)
const openedId = ref<string | null>(null)
const playing = shallowRef<{ seat: string; shift: number; seconds: number } | null>(null)

const opened = computed(() => state.seats.find(({ seat }) => seat === openedId.value))
const columns = computed(() => Math.max(2, Math.ceil(Math.sqrt(state.seats.length))))
const rows = computed(() => Math.max(2, Math.ceil(state.seats.length / columns.value)))
/** The faults and posts that are offered for all are those of the first yard that is being worked. */
const site = computed(() => state.seats.map(yardOf).find(Boolean))

function play(shift: number, clockMs: number): void {
  if (opened.value)
    playing.value = { seat: opened.value.seat, shift, seconds: Math.max(0, clockMs / 1000 - REWIND_S) }
}
</script>

<template>
  <ClassPlayback
    v-if="playing"
    :seat="playing.seat"
    :shift="playing.shift"
    :from="playing"
    :back-label="opened?.trainee ?? t('allDesks')"
    @leave="playing = null"
  />
  <SeatInFull v-else-if="opened" :key="opened.seat" :seat="opened" @leave="openedId = null" @play="play" />
  <div v-else class="class">
    <section class="plate sheet" :aria-label="t('school_class')">
      <div class="row facts">
        <span class="faint">{{ t('joinAt') }}</span>
        <b class="digits" :title="state.addresses.join('\n')">{{ state.addresses[0] }}</b>
        <span class="faint">{{ t('classCode') }}</span>
        <b class="digits" data-code>{{ state.code }}</b>
        <span v-if="!state.isOnNetwork" class="tag" :title="t('onlyHereTip')">{{ t('onlyHere') }}</span>
        <span class="pushed-right faint">{{
          t('seatsTaken', { taken: state.seats.length, all: state.mostSeats })
        }}</span>
        <SyllabusChoice
          :model-value="state.syllabus"
          @update:model-value="choosing.ask({ syllabus: $event }).then(classroom.look)"
        />
        <DeskMenu :label="t('endClass')" side="bottom">
          <p class="question">{{ t('endClassQuestion') }}</p>
          <button
            class="chief"
            :disabled="closing.isBusy.value"
            @click="closing.ask({}).then(classroom.look)"
          >
            {{ t('endClass') }}
          </button>
        </DeskMenu>
      </div>
      <div class="row">
        <SeatOrders :site />
        <button v-if="state.showing" class="chief pushed-right" @click="showing.ask({ showing: null })">
          {{ t('stopShowing') }}
        </button>
      </div>
    </section>
    <div
      v-if="state.seats.length > 0"
      v-arrows
      class="tiles"
      role="group"
      :aria-label="t('allDesks')"
      :style="{ '--columns': columns, '--rows': rows }"
    >
      <SeatTile
        v-for="seat in state.seats"
        :key="seat.seat"
        :seat
        :yard="yardOf(seat)"
        @open="openedId = seat.seat"
      />
    </div>
    <p v-else class="plate sheet nobody">{{ t('nobodyJoined') }}</p>
  </div>
</template>

<style scoped>
.class {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  gap: 0.25rem;
}

.facts {
  gap: 0.6rem;
  white-space: nowrap;
}

b {
  color: var(--white);
  font-size: 1.15rem;
}

.question {
  max-width: 22rem;
}

.tiles {
  display: grid;
  grid-template: repeat(var(--rows), minmax(0, 1fr)) / repeat(var(--columns), minmax(0, 1fr));
  gap: 0.25rem;
}

.nobody {
  align-items: center;
  justify-content: center;
  font-size: 1.1rem;
}
</style>
