<script setup lang="ts">
import { computed, reactive, ref } from 'vue'
import type { Command } from '../../../shared/commands.ts'
import { WEATHERS, type Weather } from '../../../shared/physics.ts'
import { hasHump, type Site } from '../../../shared/site.ts'
import { postsAt } from '../../../shared/telephone.ts'
import type { SeatOrder, SeatSummary } from '../../../shared/training/class.ts'
import { grouped } from '../../../shared/training/course.ts'
import { useAsking } from '../../stores/asking.ts'
import { useClassroom } from '../../stores/classroom.ts'
import { useLiveTower } from '../../stores/tower.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import GuardedButton from '../../ui/GuardedButton.vue'
import { inLanguage, inWords, t, words } from '../../words.ts'
import type { AnyFault } from '../instructor/fault-choices.ts'
import FaultsForm from '../instructor/FaultsForm.vue'
import RingForm from '../instructor/RingForm.vue'
import WeatherForm from '../instructor/WeatherForm.vue'
import { headingOf } from '../training/kinds.ts'

/** What the instructor does to one seat, or with no `seat` to all. */
const { seat } = defineProps<{ seat?: SeatSummary; site?: Site; faults?: AnyFault[]; weather?: Weather }>()
const [tower, classroom] = [useLiveTower(), useClassroom()]
const ordering = useAsking('orderSeats')
const course = useAsking('course')
const exercise = ref('')
const isOpen = reactive({ start: false, fault: false, weather: false, ring: false })
const orderedCount = ref(0)

const seats = computed(() => (seat ? [seat] : (classroom.state?.seats ?? [])))
const groups = computed(() => {
  const syllabus = tower.office?.training?.syllabuses.find(({ name }) => name === classroom.state?.syllabus)
  return grouped(
    (course.result.value?.exercises ?? []).filter(({ id }) => syllabus?.exercises.includes(id) ?? true),
  )
})
/** Seats that give the same reason share a sentence. */
const outcome = computed(() => {
  const refusals = (ordering.result.value ?? []).map(({ trainee, reason }) => ({
    trainee,
    text: inWords(reason),
  }))
  const reasons = [...new Set(refusals.map(({ text }) => text))].map(
    (text) => `${refusals.flatMap((each) => (each.text === text ? each.trainee : [])).join(', ')}: ${text}`,
  )
  const count = orderedCount.value - refusals.length
  return (
    ordering.problem.value ?? [count > 0 && t('orderTaken', { count }), ...reasons].filter(Boolean).join(' ')
  )
})

async function give(order: SeatOrder): Promise<void> {
  Object.assign(isOpen, { start: false, fault: false, weather: false, ring: false })
  const count = seats.value.length
  if (await ordering.ask({ seat: seat?.seat ?? null, order })) orderedCount.value = count
  await classroom.look()
}

const command = (given: Command): Promise<void> => give({ kind: 'command', command: given })

async function listCourse(): Promise<void> {
  await course.ask({})
  const ids = groups.value.flatMap(({ exercises }) => exercises.map(({ id }) => id))
  if (!ids.includes(exercise.value)) exercise.value = ids[0] ?? ''
}
</script>

<template>
  <div class="row orders" role="group" :aria-label="seat ? t('forOne', { name: seat.trainee }) : t('forAll')">
    <h2 v-if="!seat">{{ t('forAll') }}</h2>
    <DeskMenu
      v-model:open="isOpen.start"
      :label="t('startForSeats')"
      side="bottom"
      :disabled="seats.length === 0"
      @click="listCourse"
    >
      <form class="start" @submit.prevent="give({ kind: 'start', exercise })">
        <select v-model="exercise" :aria-label="words('exerciseColumn')">
          <optgroup v-for="group in groups" :key="headingOf(group)" :label="headingOf(group)">
            <option v-for="{ id, title } in group.exercises" :key="id" :value="id">
              {{ inLanguage(title) }}
            </option>
          </optgroup>
        </select>
        <p class="faint">{{ t('startForSeatsExplained') }}</p>
        <button class="chief" :disabled="exercise === ''">{{ t('startNow') }}</button>
      </form>
    </DeskMenu>
    <button :disabled="seats.every(({ isPaused }) => isPaused)" @click="give({ kind: 'pause', on: true })">
      {{ t('pauseSeats') }}
    </button>
    <button :disabled="!seats.some(({ isPaused }) => isPaused)" @click="give({ kind: 'pause', on: false })">
      {{ t('resumeSeats') }}
    </button>
    <DeskMenu v-model:open="isOpen.fault" :label="t('faultMenu')" side="bottom" :disabled="!site">
      <FaultsForm v-if="site" class="form" :site :present="faults" @order="command" />
    </DeskMenu>
    <DeskMenu
      v-model:open="isOpen.weather"
      :label="t('weatherMenu')"
      side="bottom"
      :disabled="!site || !hasHump(site)"
    >
      <WeatherForm class="form" :weather="weather ?? WEATHERS.summer" @order="command" />
    </DeskMenu>
    <DeskMenu v-model:open="isOpen.ring" :label="t('ringMenu')" side="bottom" :disabled="!site">
      <RingForm v-if="site" class="form" :posts="postsAt(site)" is-allowed @order="command" />
    </DeskMenu>
    <GuardedButton
      :title="t('endAttemptsTip')"
      :disabled="!seats.some(({ desk }) => desk?.exercise)"
      @confirm="give({ kind: 'end' })"
      >{{ t('endAttempts') }}</GuardedButton
    >
    <p
      class="cut-short"
      :class="{ problem: ordering.problem.value || ordering.result.value?.length }"
      role="status"
      :title="outcome"
    >
      {{ outcome }}
    </p>
  </div>
</template>

<style scoped>
.orders {
  min-width: 0;
  white-space: nowrap;
}

.start {
  display: grid;
  gap: 0.6rem;
}

.start,
.form {
  width: 24rem;
}
</style>
