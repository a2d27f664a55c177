<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { lengthOf } from '../../../shared/bill.ts'
import { cutsOf } from '../../../shared/bills/lines.ts'
import { wagonNumberShown } from '../../../shared/bills/text.ts'
import { goodsText } from '../../../shared/goods/describe.ts'
import { useAsking } from '../../stores/asking.ts'
import { useBills } from '../../stores/bills.ts'
import { useTower } from '../../stores/tower.ts'
import HandlingMarks from '../../ui/HandlingMarks.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import { vArrows } from '../../ui/focus/arrows.ts'
import { figure, t, words } from '../../words.ts'
import BillPapers from './BillPapers.vue'
import FetchMenu from './FetchMenu.vue'
import { sizeShown, wagonCount } from './shown.ts'
import TrainDrawing from './TrainDrawing.vue'

const { shown } = useTower()
const bills = useBills()
const { ask, result, problem } = useAsking('standing')
const chosen = ref(shown.yard.tracks[0]?.number ?? 0)
watch(
  () => shown.register?.revision,
  () => ask({}),
  { immediate: true },
)

const wagons = computed(() => result.value?.find(({ track }) => track === chosen.value)?.wagons ?? [])
const bill = computed(() => ({
  train: t('track', { track: chosen.value }),
  cuts: cutsOf(wagons.value.map(({ wagon, billTrack }) => ({ wagon, track: billTrack }))),
}))
</script>

<template>
  <div class="list-and-sheet">
    <ul v-arrows class="plate sheet scrolls" :aria-label="t('page_tracks')">
      <li v-for="{ track, wagons: standing } in result" :key="track">
        <button class="line-item" :aria-current="track === chosen" @click="chosen = track">
          <b>{{ t('track', { track }) }}</b>
          <span :class="{ problem: standing.some(({ billTrack }) => (billTrack ?? track) !== track) }">{{
            wagonCount(standing.length)
          }}</span>
          <span class="faint">{{ Math.round(lengthOf(standing.map(({ wagon }) => wagon))) }} m</span>
        </button>
      </li>
    </ul>
    <section class="plate sheet" :aria-label="bill.train">
      <header class="row bill-tools">
        <h2 class="bill-title">{{ bill.train }}</h2>
        <span v-if="shown.shift.simulated" class="tag">{{ t('simulated') }}</span>
        <span>{{ sizeShown(bill.cuts) }}</span>
        <span class="pushed-right" />
        <BillPapers :bill />
        <FetchMenu v-if="!shown.link" :track="chosen" :standing="wagons.length" />
        <button class="chief" :disabled="wagons.length === 0" @click="bills.add({ type: 'saveBill', bill })">
          {{ t('queueAsBill') }}
        </button>
      </header>
      <ProblemText :text="problem" />
      <TrainDrawing :cuts="bill.cuts" />
      <p class="faint">{{ t(wagons.length === 0 ? 'nothingStands' : 'standingExplained') }}</p>
      <div v-scroll-stop v-if="wagons.length > 0" class="ledger">
        <table>
          <thead>
            <tr>
              <th class="figure" scope="col">{{ t('field_place') }}</th>
              <th
                v-for="heading in ['listWagon', 'listDestination', 'listLoad'] as const"
                :key="heading"
                scope="col"
              >
                {{ words(heading) }}
              </th>
              <th class="figure" scope="col">{{ t('field_lengthM') }}</th>
              <th class="figure" scope="col">{{ t('field_weightT') }}</th>
              <th scope="col">{{ t('cameWith') }}</th>
              <th class="figure" scope="col">{{ t('forTrack') }}</th>
            </tr>
          </thead>
          <tbody>
            <tr
              v-for="({ wagon, train, billTrack }, index) in wagons"
              :key="index"
              :class="{ astray: (billTrack ?? chosen) !== chosen }"
            >
              <th class="figure" scope="row">{{ index + 1 }}</th>
              <td>{{ wagonNumberShown(wagon.id ?? '–') }}</td>
              <td>
                <HandlingMarks
                  :handling="wagon.handling"
                  :danger="goodsText(wagon)"
                  is-spelled-out
                  :together="!!wagon.together"
                />
                {{ wagon.destination }}
              </td>
              <td>{{ t(wagon.loaded ? 'choice_loaded' : 'choice_empty') }}</td>
              <td class="figure">{{ figure(wagon.lengthM, 1) }}</td>
              <td class="figure">{{ figure(wagon.weightT, 1) }}</td>
              <td>{{ train ?? t('stoodHere') }}</td>
              <td class="figure strong">{{ billTrack }}</td>
            </tr>
          </tbody>
        </table>
      </div>
    </section>
  </div>
</template>

<style scoped>
ul {
  gap: 0;
}

.line-item {
  display: grid;
  grid-template-columns: 1fr auto 3.2rem;
  text-align: right;
}

b {
  font-weight: 600;
  text-align: left;
}

.line-item span {
  text-align: right;
}
</style>
