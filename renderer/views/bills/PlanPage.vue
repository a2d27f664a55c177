<script setup lang="ts">
import { computed, reactive, shallowRef } from 'vue'
import { removedTracks, trackFinder, withDestination, withTrackMoved } from '../../../shared/bills/plan.ts'
import type { SortingPlan } from '../../../shared/bills/schemas.ts'
import { useBills } from '../../stores/bills.ts'
import { useLiveTower } from '../../stores/tower.ts'
import { t, words } from '../../words.ts'
import DestinationField from './DestinationField.vue'

const USES = ['outOfUse', 'shed'] as const
const bills = useBills()
const tower = useLiveTower()
/** What the latest change did elsewhere: the destinations that it took from other tracks, and the bills that followed. */
const effects = shallowRef<{ moved: { destination: string; from: number }[]; trains: string[] }>()

const rows = computed(() => {
  const known = bills.tracks.map(({ number }) => number)
  // Removed tracks come first, since bills are still sent to them.
  return [
    ...removedTracks(bills.plan, known).map((number) => ({
      number,
      freeM: null,
      closed: true,
      isRemoved: true,
    })),
    ...bills.tracks.map((track) => ({ ...track, isRemoved: false })),
  ]
})

/** For each removed track, the one that has been chosen in its place. */
const targets = reactive<Record<number, number>>({})

function move(from: number): Promise<boolean> {
  return change((plan) => withTrackMoved(plan, from, targets[from] ?? from))
}

async function change(to: (plan: SortingPlan) => SortingPlan): Promise<boolean> {
  const [trackBefore, queue] = [trackFinder(bills.plan), tower.office?.bills?.queue ?? []]
  const isSaved = await bills.changePlan(to)
  const moved = bills.plan.destinations.flatMap(({ name, track }) => {
    const from = trackBefore(name) ?? track
    return from === track ? [] : { destination: name, from }
  })
  const trains = (tower.office?.bills?.queue ?? [])
    .filter(
      ({ version, latestOrigin }) =>
        latestOrigin === 'plan' && queue.every((each) => each.version !== version),
    )
    .map(({ train }) => train)
  effects.value = { moved, trains }
  return isSaved
}

function add(track: number, names: readonly string[]): Promise<boolean> {
  return change((plan) => names.reduce((soFar, name) => withDestination(soFar, name, track), plan))
}

async function mark(use: (typeof USES)[number], track: number, { target }: Event): Promise<void> {
  if (!(target instanceof HTMLInputElement)) return
  const marked = target.checked ? [track] : []
  const isSaved = await change((plan) => ({
    ...plan,
    [use]: [...plan[use].filter((each) => each !== track), ...marked].sort((a, b) => a - b),
  }))
  if (!isSaved) target.checked = bills.plan[use].includes(track)
}

/** There is one repair track at most. */
async function chooseForRepair(track: number, { target }: Event): Promise<void> {
  if (!(target instanceof HTMLInputElement)) return
  const repair = target.checked ? track : undefined
  if (!(await change((plan) => ({ ...plan, repair })))) target.checked = bills.plan.repair === track
}
</script>

<template>
  <section class="plate sheet" :aria-label="t('page_plan')">
    <p>{{ t('planExplained') }}</p>
    <p class="effects cut-short" role="status">
      {{ effects?.moved.map((each) => t('destinationMoved', each)).join(' ') }}
      {{ effects?.trains.length ? t('billsFollowed', { trains: effects.trains.join(', ') }) : '' }}
    </p>
    <div class="ledger">
      <table>
        <thead>
          <tr>
            <th class="figure" scope="col">{{ words('listTrack') }}</th>
            <th class="figure" scope="col">{{ t('columnFree') }}</th>
            <th v-for="use in USES" :key="use" scope="col" :title="t(`useTip_${use}`)">
              {{ t(`use_${use}`) }}
            </th>
            <th scope="col" :title="t('useTip_repair')">{{ t('use_repair') }}</th>
            <th class="names" scope="col">{{ t('destinations') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ number, freeM, closed, isRemoved } in rows" :key="number" :class="{ doubted: closed }">
            <th class="figure strong" scope="row">{{ number }}</th>
            <td class="figure">{{ isRemoved ? '–' : (freeM ?? '?') }}</td>
            <td v-for="use in USES" :key="use" class="tick">
              <input
                type="checkbox"
                :checked="bills.plan[use].includes(number)"
                :aria-label="`${t(`use_${use}`)}: ${t('track', { track: number })}`"
                @change="mark(use, number, $event)"
              />
            </td>
            <td class="tick">
              <input
                type="checkbox"
                :checked="bills.plan.repair === number"
                :aria-label="`${t('use_repair')}: ${t('track', { track: number })}`"
                @change="chooseForRepair(number, $event)"
              />
            </td>
            <td>
              <div class="row">
                <button
                  v-for="{ name } in bills.plan.destinations.filter(({ track }) => track === number)"
                  :key="name"
                  :aria-label="t('dropDestination', { destination: name })"
                  :title="t('dropDestination', { destination: name })"
                  @click="change((plan) => withDestination(plan, name, null))"
                >
                  {{ name }} ×
                </button>
                <DestinationField v-if="!isRemoved" :track="number" :add="(names) => add(number, names)" />
                <template v-else>
                  <span class="warning">{{ t('trackRemoved', { track: number }) }}</span>
                  <template v-if="bills.plan.destinations.some(({ track }) => track === number)">
                    <select
                      v-model="targets[number]"
                      :aria-label="t('moveDestinationsTo', { track: number })"
                    >
                      <option v-for="each in bills.tracks" :key="each.number" :value="each.number">
                        {{ t('track', { track: each.number }) }}
                      </option>
                    </select>
                    <button :disabled="!targets[number]" @click="move(number)">
                      {{ t('moveDestinations') }}
                    </button>
                  </template>
                </template>
              </div>
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </section>
</template>

<style scoped>
.names {
  width: 78%;
}

.ledger .tick {
  text-align: center;
}

.tick input {
  vertical-align: middle;
  accent-color: var(--ink);
}

.row {
  flex-wrap: wrap;
  gap: 0.1rem 0.3rem;
}

button {
  padding-block: 0;
}

.effects {
  min-height: 1.2rem;
  color: var(--amber);
}
</style>
