<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue'
import { defaultWagon } from '../../../shared/bill.ts'
import type { Command } from '../../../shared/commands.ts'
import type { Message } from '../../../shared/message.ts'
import { replay } from '../../../shared/planner/check.ts'
import { lackingRoom, roomNeeded } from '../../../shared/planner/room.ts'
import { isPlain, startingOn, type Task, type Trip } from '../../../shared/planner/task.ts'
import { trackNumbered } from '../../../shared/yard/layout.ts'
import { usePlanner } from '../../stores/planner.ts'
import { useLiveTower, useTower } from '../../stores/tower.ts'
import { useViews } from '../../stores/views.ts'
import GuardedButton from '../../ui/GuardedButton.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { inWords, t, words } from '../../words.ts'
import { USUAL_NAME } from './task-form.ts'

const { task, trips } = defineProps<{ task: Task; trips: Trip[] }>()
const { shown, layout } = useTower()
const { order } = useLiveTower()
const views = useViews()
const planner = usePlanner()
const automatic = ref(true)
const refusal = shallowRef<Message | null>(null)
const isStanding = computed(() => planner.isStanding)
const needs = computed(() => roomNeeded(task, replay(task, trips, false).stands, isStanding.value))
const lacks = computed(() => lackingRoom(needs.value, shown.yardState))
const unknown = computed(() => trips.find(({ track }) => !trackNumbered(layout, track))?.track)
const mayBePulled = (track: number): boolean =>
  !(isStanding.value && startingOn(task, track).length > 0) &&
  shown.yardState.tracks.some(({ number, wagons }) => number === track && wagons > 0)
const isInHand = (track: number): boolean =>
  shown.yardState.jobs.some(({ job }) => 'track' in job && job.track === track)

async function give(command: Command): Promise<boolean> {
  const answer = await order(command)
  refusal.value = answer && !answer.accepted ? answer.reason : null
  return answer?.accepted ?? false
}

async function begin(): Promise<void> {
  const cars = task.cars.map(({ station, track, train }, place) => ({
    station,
    track,
    train,
    wagon: planner.source?.lines[place]?.wagon ?? { ...defaultWagon(), destination: String(station) },
  }))
  const { home, trains, lowestNext } = task
  const train = planner.form.name.trim() || USUAL_NAME
  if (
    await give({
      type: 'workPlan',
      train,
      cars,
      home,
      trains,
      isStanding: isStanding.value,
      lowestNext,
      trips,
      automatic: automatic.value,
    })
  )
    views.chosen = 'desk'
}
</script>

<template>
  <ProblemText v-if="unknown" :text="words('noSuchTrack', { track: unknown })" />
  <p v-else-if="!isStanding && !isPlain(task)" class="work">{{ words('planNeedsRealWagons') }}</p>
  <div v-else class="work">
    <p>
      {{ t('workPlanExplained') }}
      {{ isStanding ? '' : t('workPlanPlaces', { track: task.home }) }}
      {{ planner.source && planner.isQueued ? t('workPlanBillStays') : '' }}
    </p>
    <div v-for="{ track, freeM, neededM } in lacks" :key="track" class="row">
      <span class="problem">{{ t('trackLacksRoom', { track, free: freeM, length: neededM }) }}</span>
      <span v-if="isInHand(track)" class="pushed-right">{{ t('crewIsOnIt') }}</span>
      <GuardedButton
        v-else-if="mayBePulled(track)"
        class="pushed-right"
        @confirm="give({ type: 'orderJob', job: { kind: 'pull', track } })"
        >{{ t('havePulled') }}</GuardedButton
      >
    </div>
    <label class="row" :title="t('workByItselfTip')"
      ><input v-model="automatic" type="checkbox" /> {{ t('workByItself') }}</label
    >
    <ProblemText :text="refusal && inWords(refusal)" />
    <p v-if="lacks.length > 0">{{ t('roomAdvice') }}</p>
    <button class="chief" :disabled="lacks.length > 0" @click="begin">{{ t('beginPlan') }}</button>
  </div>
</template>

<style scoped>
.work {
  display: grid;
  gap: 0.6rem;
  width: 25rem;
  line-height: 1.3;
}
</style>
