<script setup lang="ts">
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import { differsFromBill, type BillRow } from '../../../shared/indications.ts'
import { converted } from '../../../shared/language/units.ts'
import { useTower } from '../../stores/tower.ts'
import HandlingMarks from '../../ui/HandlingMarks.vue'
import { inWords, measure, t, units } from '../../words.ts'
import MarksLegend from './MarksLegend.vue'

const { cuts } = defineProps<{ cuts: BillRow[] }>()
defineEmits<{ chart: [cut: number] }>()
const { shown } = useTower()
const desk = shown.yard.desk.kind
const body = useTemplateRef('body')

const next = computed(() => cuts.find(({ state }) => state === 'waiting'))
const toKey = computed(() =>
  cuts.find(({ magazine, stored }) => magazine === shown.setup.storeAt && stored === null),
)

/** Rows that have come free in the middle of a train are for cuts far down the bill. */
const isRefilling = computed(
  () => desk === 'plugBoard' && cuts[0] !== next.value && next.value?.stored != null,
)
// The eye follows the keying while there is any, and otherwise the hump.
const inFocus = computed(
  () => ((shown.signal === 'stop' && !isRefilling.value ? toKey.value : undefined) ?? next.value)?.id,
)
watchPostEffect(() =>
  body.value?.querySelector(`[data-cut="${inFocus.value}"]`)?.scrollIntoView({ block: 'center' }),
)

function whereIs(cut: BillRow): string {
  const { state, magazine, stored, laid, reached, parted } = cut
  if (state === 'fetched' && reached === null) return t('cutTakenAway')
  if (state === 'misrouted' && parted) return t('cutParted', { track: reached ?? '' })
  const isSetIn = cut.handling === 'no-hump' || cut.staysCoupled || shown.settingIn?.number === cut.number
  if (state === 'rolling' && isSetIn) return t('cutSettingIn')
  if (state === 'waiting' && shown.cover?.held?.cut === cut.number) return t('cutHeld')
  if (state === 'waiting' && cut.staysCoupled && stored === null && laid === null) return t('cutStaysCoupled')
  if (state !== 'waiting') return t(`cut_${state}`, { track: reached ?? '' })
  if (laid !== null) return t(differsFromBill(cut) ? 'cutDiffers' : 'cutLaid', { track: laid })
  if (stored === null || magazine === null) return t(desk === 'levers' ? 'cutWaits' : 'cut_waiting')
  return t(differsFromBill(cut) ? 'cutDiffers' : desk === 'plugBoard' ? 'cutPlugged' : 'cutStored', {
    magazine,
    track: stored,
  })
}

/** Older recordings have only the bill's own text. */
function goodsIn({ goods, danger }: BillRow): string | undefined {
  return goods ?? danger
}

function detailsOf(cut: BillRow): string {
  const { lengthM, weightT, destination, handling, reasons = [] } = cut
  const care = handling === 'normal' ? null : t(`choice_${handling}`)
  const facts = [destination, measure(lengthM, 'm'), measure(weightT, 't'), care, goodsIn(cut)]
  return [facts.filter(Boolean).join(', '), ...new Set(reasons.map(inWords))].join('\n')
}
</script>

<template>
  <div class="scroll" tabindex="0" role="group" :aria-label="t('cuts')">
    <table>
      <thead>
        <tr>
          <th>{{ t('columnCut') }}</th>
          <th>{{ t('columnTrack') }}</th>
          <th>{{ t('columnWagons') }}</th>
          <th v-if="desk === 'levers'">{{ t(`columnWeight_${units}`) }}</th>
          <th class="words">{{ t('columnDestination') }}</th>
          <th class="words">{{ t('columnWhere') }}</th>
        </tr>
      </thead>
      <tbody ref="body">
        <tr
          v-for="cut in cuts"
          :key="cut.id"
          :data-cut="cut.id"
          :class="[
            cut.state,
            {
              next: cut === next,
              'to-key': cut === toKey,
              differs: differsFromBill(cut) || (cut.reached ?? cut.track) !== cut.track,
            },
          ]"
          :title="detailsOf(cut)"
          @dblclick="$emit('chart', cut.id)"
        >
          <td>{{ cut.number }}</td>
          <td class="track">{{ cut.track }}</td>
          <td>{{ cut.wagons }}</td>
          <td v-if="desk === 'levers'">{{ Math.round(converted(cut.weightT, 't', units).value) }}</td>
          <td
            class="words destination"
            :class="{ marked: cut.handling !== 'normal' || goodsIn(cut) || cut.together }"
            :data-next="t('nextCutMark')"
          >
            <HandlingMarks :handling="cut.handling" :danger="goodsIn(cut)" :together="cut.together" />
            {{ cut.destination }}
            <small v-if="goodsIn(cut)" aria-hidden="true">{{ goodsIn(cut) }}</small>
          </td>
          <td class="words where">{{ whereIs(cut) }}</td>
        </tr>
      </tbody>
    </table>
  </div>
  <MarksLegend :cuts />
</template>

<style scoped>
.scroll {
  --focus: var(--ink);
  overflow-y: auto;
  outline-offset: -0.14rem;
}

table {
  width: 100%;
  border-spacing: 0;
  font-size: 0.82rem;
  text-align: right;
  white-space: nowrap;
}

th {
  position: sticky;
  top: 0;
  border-bottom: 1px solid var(--ink);
  background: #bfbfac;
  font-size: 0.7rem;
  font-weight: 600;
}

th,
td {
  padding: 0.08rem 0.22rem;
}

td {
  border-bottom: 1px solid #00000018;
}

.words {
  text-align: left;
}

.track {
  font-size: 0.95rem;
  font-weight: 600;
}

.destination {
  width: 100%;
  max-width: 0;
  overflow: hidden;
  text-overflow: ellipsis;
}

/* A town may be cut short, but a mark goes on to the next line. */
.destination.marked {
  white-space: normal;
}

small {
  display: block;
  font-size: 0.75rem;
  font-weight: 600;
  line-height: 1.05;
  white-space: normal;
  overflow-wrap: anywhere;
}

.where {
  min-width: 4.6rem;
}

.in,
.fetched {
  color: #474b41;
}

.rolling {
  background: #e2e0cc;
}

.next .destination::before {
  content: attr(data-next);
  margin-right: 0.2rem;
  padding-inline: 0.2rem;
  border-radius: 0.12rem;
  background: var(--ink);
  color: var(--white);
  font-size: 0.72rem;
}

.to-key .track {
  box-shadow: inset 0 0 0 0.09rem var(--ink);
}

.differs {
  background: var(--amber);
}

.misrouted,
.stalled,
.derailed,
.lost {
  background: #8c241a;
  color: var(--white);
}
</style>
