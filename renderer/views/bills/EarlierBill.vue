<script setup lang="ts">
import { computed, watch } from 'vue'
import { handlingOf, type BillCut } from '../../../shared/bill.ts'
import type { EarlierBill, HumpedCut } from '../../../shared/bills/office.ts'
import { wagonNumberShown } from '../../../shared/bills/text.ts'
import { goodsTextOf } from '../../../shared/goods/describe.ts'
import { saveFile } from '../../files.ts'
import { useAsking } from '../../stores/asking.ts'
import { useBills } from '../../stores/bills.ts'
import { useTower } from '../../stores/tower.ts'
import HandlingMarks from '../../ui/HandlingMarks.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import { figure, t, words } from '../../words.ts'
import BillPapers from './BillPapers.vue'
import { sizeShown, wagonCount } from './shown.ts'
import TrainDrawing from './TrainDrawing.vue'
import VersionsMenu from './VersionsMenu.vue'

const { bill } = defineProps<{ bill: EarlierBill }>()
const { shown } = useTower()
const bills = useBills()
const { result: humped, ...humping } = useAsking('openHumped')
const { result: removed, ...removing } = useAsking('openBill')
const original = useAsking('billFile')

// The bill may be for the train that is being humped, so it is fetched again as the cuts move.
const news = (): string =>
  `${shown.train?.cuts.map(({ state }) => state)} ${shown.standing.length} ${shown.moving.length}`
watch(
  news,
  () => (bill.wasBrought ? humping.ask({ record: bill.record }) : removing.ask({ version: bill.record })),
  { immediate: true },
)

const plain = (cuts: readonly BillCut[]): BillCut[] => cuts.map(({ track, wagons }) => ({ track, wagons }))
const cuts = computed(() => plain(humped.value?.cuts ?? removed.value?.content.cuts ?? []))
const left = computed(() => plain(humped.value?.cuts.filter(({ wasHumped }) => !wasHumped) ?? []))
const tracksReached = computed(() =>
  left.value.length < cuts.value.length ? humped.value?.cuts.map((cut) => cut.reached) : undefined,
)
const versions = computed(() => (humped.value ?? removed.value)?.versions ?? [])
const isAstray = ({ track, reached, mishap, isParted }: HumpedCut): boolean =>
  mishap !== null || isParted || (reached ?? track) !== track
const tally = computed(() => {
  const all = humped.value?.cuts ?? []
  const right = all.filter((cut) => cut.reached !== null && !isAstray(cut)).length
  return t('tally', { right, wrong: all.length - right - left.value.length, left: left.value.length })
})

function numbersOf({ wagons }: BillCut): string {
  const numbers = wagons.flatMap(({ id }) => (id ? wagonNumberShown(id) : []))
  return numbers.length === wagons.length ? numbers.join(', ') : wagonCount(wagons.length)
}

function resultOf(cut: HumpedCut): string {
  const { track, ordered, reached, mishap, isParted, wasHumped } = cut
  if (mishap) return t(`cut_${mishap}`)
  if (reached === null) return t(wasHumped ? 'resultNotIn' : 'notHumped')
  if (isParted) return t('resultParted')
  if (reached !== track) return t(ordered === reached ? 'resultKeyedWrong' : 'resultMisrouted')
  return t(handlingOf(cut.wagons) === 'no-hump' ? 'resultSetIn' : 'resultRight')
}

/** The tracks that came from the plan follow it in the new bill too. */
function queue(isRestOnly: boolean): void {
  const isKept = (index: number): boolean => !isRestOnly || !humped.value?.cuts[index]?.wasHumped
  const planned = new Set(humped.value?.byPlan ?? removed.value?.content.byPlan)
  const byPlan = cuts.value
    .flatMap(({ wagons }, index) => wagons.map(() => index))
    .flatMap((index, place) => (isKept(index) ? planned.has(place) : []))
    .flatMap((isByPlan, place) => (isByPlan ? place : []))
  void bills.add({
    type: 'saveBill',
    bill: { train: bill.train, cuts: isRestOnly ? left.value : cuts.value },
    byPlan,
  })
}

async function saveOriginal(): Promise<void> {
  if ((await original.ask({ record: bill.record })) && original.result.value) saveFile(original.result.value)
}
</script>

<template>
  <section class="plate sheet" :aria-label="t('bill')">
    <header class="row bill-tools">
      <h2 class="bill-title cut-short">{{ bill.train }}</h2>
      <span v-if="humped?.simulated" class="tag">{{ t('simulated') }}</span>
      <span>{{ sizeShown(cuts) }}</span>
      <span class="pushed-right" />
      <button v-if="humped?.file" :title="humped.file" @click="saveOriginal">{{ t('saveOriginal') }}</button>
      <VersionsMenu v-if="versions.length > 0" :versions />
      <BillPapers :bill="{ train: bill.train, cuts }" :reached="tracksReached" />
      <button
        v-if="left.length > 0 && left.length < cuts.length"
        :title="t('queueRestTip')"
        @click="queue(true)"
      >
        {{ t('queueRest') }}
      </button>
      <button :disabled="cuts.length === 0" :title="t('queueCopyTip')" @click="queue(false)">
        {{ t('queueCopy') }}
      </button>
    </header>
    <ProblemText :text="humping.problem.value ?? removing.problem.value ?? original.problem.value" />
    <TrainDrawing :cuts />
    <p role="status">{{ humped ? tally : removed ? t('wasRemoved') : '' }}</p>
    <div v-scroll-stop v-if="humped" class="ledger">
      <table :aria-label="t('orderedAndReached')">
        <thead>
          <tr>
            <th class="figure" scope="col">{{ words('listCut') }}</th>
            <th scope="col">{{ words('listWagons') }}</th>
            <th scope="col">{{ words('listDestination') }}</th>
            <th class="figure" scope="col">{{ t('onTheBill') }}</th>
            <th class="figure" scope="col" :title="t('orderedTip')">{{ t('ordered') }}</th>
            <th class="figure" scope="col">{{ t('reachedTrack') }}</th>
            <th scope="col">{{ t('result') }}</th>
            <th class="figure" scope="col">{{ t('couplingSpeed') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(cut, index) in humped.cuts" :key="index" :class="{ astray: isAstray(cut) }">
            <th class="figure" scope="row">{{ index + 1 }}</th>
            <td class="numbers">{{ numbersOf(cut) }}</td>
            <td>
              <HandlingMarks
                :handling="handlingOf(cut.wagons)"
                :danger="goodsTextOf(cut.wagons)"
                is-spelled-out
                :together="cut.wagons.some(({ together }) => together)"
              />
              {{ cut.wagons[0]?.destination }}
            </td>
            <td class="figure strong">{{ cut.track }}</td>
            <td class="figure">{{ cut.ordered }}</td>
            <td class="figure strong">{{ cut.reached }}</td>
            <td>{{ resultOf(cut) }}</td>
            <td class="figure">
              {{
                cut.couplingMps === null
                  ? cut.reached !== null
                    ? t('notCoupled')
                    : ''
                  : figure(cut.couplingMps, 1)
              }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </section>
</template>

<style scoped>
h2 {
  max-width: 14rem;
}

.numbers {
  width: 36%;
  max-width: 0;
}
</style>
