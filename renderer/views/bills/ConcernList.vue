<script setup lang="ts">
import { computed, reactive, ref, watch } from 'vue'
import type { Concern } from '../../../shared/bills/concerns.ts'
import { withTrack, type BillLine } from '../../../shared/bills/lines.ts'
import { withDestination } from '../../../shared/bills/plan.ts'
import { useBills } from '../../stores/bills.ts'
import { useDraft } from '../../stores/draft.ts'
import { inWords, t } from '../../words.ts'
import RestrictionChoice from './RestrictionChoice.vue'

const MOST_SHOWN = 60

const emit = defineEmits<{ point: [place: number] }>()
const bills = useBills()
const editor = useDraft()
const remembers = ref(true)
/** The tracks that the operator has picked in place of those offered. */
const picked = reactive(new Map<string, number>())
watch(
  () => editor.opened?.bill,
  () => picked.clear(),
)

const keyOf = ({ message, places, destination, restriction = '' }: Concern): string =>
  destination ?? `${message.code} ${places.slice(0, 2)} ${restriction}`
const trackFor = (concern: Concern): number | null => picked.get(keyOf(concern)) ?? concern.offer ?? null
const offered = computed(() => bills.concerns.filter((concern) => trackFor(concern) !== null))

function pick(concern: Concern, { target }: Event): void {
  if (target instanceof HTMLSelectElement) picked.set(keyOf(concern), Number(target.value))
}

/** An answer that is kept in the plan reaches the wagons from there, so that they go on following it. */
function follow(concerns: readonly Concern[]): void {
  const isLearnt = ({ destination }: Concern): boolean => destination !== undefined && remembers.value
  const learnt = concerns
    .filter(isLearnt)
    .map((each) => ({ name: each.destination ?? '', track: trackFor(each) }))
  const byHand = new Map(
    concerns.flatMap((each) => (isLearnt(each) ? [] : each.places.map((place) => [place, each] as const))),
  )
  const answered = (line: BillLine, place: number): BillLine => {
    const concern = byHand.get(place)
    if (!concern) return line
    const [{ code }, track] = [concern.message, trackFor(concern)]
    const next = withTrack(line, track, code === 'plannedTrack' && track === concern.offer ? 'plan' : 'hand')
    return code === 'groupParted' && place !== concern.places[0] ? { ...next, coupled: undefined } : next
  }
  if (byHand.size > 0) editor.change({ lines: editor.draft.lines.map(answered) })
  for (const concern of concerns) picked.delete(keyOf(concern))
  if (learnt.length > 0)
    void bills.changePlan((plan) =>
      learnt.reduce((soFar, { name, track }) => withDestination(soFar, name, track), plan),
    )
}
</script>

<template>
  <section :aria-label="t('beforeHumping')">
    <h2>{{ t('beforeHumping') }}</h2>
    <p v-if="editor.draft.lines.length === 0" class="faint">{{ t('noWagonsYet') }}</p>
    <p v-else-if="bills.concerns.length === 0" role="status">{{ t('nothingInTheWay') }}</p>
    <button v-if="offered.length > 1" @click="follow(offered)">{{ t('followAll') }}</button>
    <label v-if="bills.concerns.some(({ destination }) => destination)" class="row">
      <input v-model="remembers" type="checkbox" /> {{ t('rememberInPlan') }}
    </label>
    <ul>
      <li
        v-for="concern in bills.concerns.slice(0, MOST_SHOWN)"
        :key="keyOf(concern)"
        :class="{ blocks: concern.blocks }"
      >
        <button class="line-item" :title="t('showWagon')" @click="emit('point', concern.places[0] ?? 0)">
          {{ inWords(concern.message) }}
        </button>
        <RestrictionChoice
          v-if="concern.restriction"
          :place="concern.places[0] ?? 0"
          :restriction="concern.restriction"
        />
        <div v-if="concern.offer !== undefined" class="row">
          <select
            :value="trackFor(concern) ?? ''"
            :aria-label="t('otherTrack')"
            @change="pick(concern, $event)"
          >
            <option v-if="concern.offer === null" value="" disabled>{{ t('noTrackSpare') }}</option>
            <option v-for="{ number, freeM, closed } in bills.tracks" :key="number" :value="number">
              {{ t(closed ? 'trackClosed' : 'trackFree', { track: number, free: freeM ?? '?' }) }}
            </option>
          </select>
          <button :disabled="trackFor(concern) === null" @click="follow([concern])">
            {{ t('useTrack') }}
          </button>
        </div>
      </li>
    </ul>
    <p v-if="bills.concerns.length > MOST_SHOWN" class="faint">
      {{ t('andMore', { count: bills.concerns.length - MOST_SHOWN }) }}
    </p>
  </section>
</template>

<style scoped>
section,
ul {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.4rem;
}

li {
  padding: 0 0.3rem 0.3rem;
  border-left: 0.2rem solid var(--amber);
  background: #2f3833;
}

.blocks {
  border-left: 0.3rem double var(--red);
}

.line-item {
  padding-inline: 0.1rem;
  overflow-wrap: anywhere;
}

select {
  flex: 1;
  min-width: 0;
}
</style>
