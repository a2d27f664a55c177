<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { BillSummary } from '../../../shared/bills/office.ts'
import { readTracks } from '../../../shared/planner/notation.ts'
import { useAsking } from '../../stores/asking.ts'
import { usePlanner } from '../../stores/planner.ts'
import { useLiveTower } from '../../stores/tower.ts'
import DeskMenu from '../../ui/DeskMenu.vue'
import NearestWagons from '../../ui/NearestWagons.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { t } from '../../words.ts'
import { wagonCount } from '../bills/shown.ts'
import { RANDOM_GROUPS, randomExample, TRACKS_EXAMPLE, WORKED_EXAMPLES } from './examples.ts'
import RegisterForm from './RegisterForm.vue'
import type { Form } from './task-form.ts'

const tower = useLiveTower()
const planner = usePlanner()
const looking = useAsking('standing')
const open = ref({ bills: false, tracks: false, register: false, examples: false })
const queue = computed(() => tower.office?.bills?.queue ?? [])
const occupied = computed(() => looking.result.value?.filter(({ wagons }) => wagons.length > 0) ?? [])
const chosen = ref<number>()
const standing = computed(() => occupied.value.find(({ track }) => track === chosen.value))

watch(
  () => open.value.tracks,
  async (isOpen) => {
    if (isOpen && tower.hump && (await looking.ask({})) && !standing.value)
      chosen.value = occupied.value[0]?.track
  },
)

async function takeBill(bill: BillSummary): Promise<void> {
  if (await planner.takeBill(bill)) open.value.bills = false
}

function takeNearest(count: number): void {
  if (!standing.value) return
  const { track, wagons } = standing.value
  const lines = wagons.slice(-count).map(({ wagon, billTrack }) => ({ wagon, track: billTrack }))
  planner.take({ name: `T${track}`, lines, standsOn: track })
  const read = readTracks(planner.form.tracks)
  if ('problem' in read || read.value.every(({ number }) => number !== track))
    planner.form.tracks = `${track} ${planner.form.tracks}`
  open.value.tracks = false
}

function takeExample(fields: Partial<Form>): void {
  planner.fillIn(fields)
  open.value.examples = false
}
</script>

<template>
  <div class="takes">
    <DeskMenu v-model:open="open.bills" side="bottom" :label="t('fromBill')">
      <p v-if="!tower.hump">{{ t('signOnToTake') }}</p>
      <p v-else-if="queue.length === 0">{{ t('noBillsToTake') }}</p>
      <ul v-else>
        <li v-for="bill in queue" :key="bill.version">
          <button class="line-item" :disabled="bill.wagons === 0" @click="takeBill(bill)">
            <b>{{ bill.train }}</b> <span class="faint">{{ wagonCount(bill.wagons) }}</span>
          </button>
        </li>
      </ul>
      <ProblemText :text="planner.takeProblem" />
    </DeskMenu>
    <DeskMenu v-model:open="open.tracks" side="bottom" :label="t('fromTrack')">
      <p v-if="!tower.hump">{{ t('signOnToTake') }}</p>
      <template v-else-if="standing">
        <select v-model="chosen" :aria-label="t('sortingTracks')">
          <option v-for="{ track, wagons } in occupied" :key="track" :value="track">
            {{ t('track', { track }) }}: {{ wagonCount(wagons.length) }}
          </option>
        </select>
        <NearestWagons
          :key="standing.track"
          :most="standing.wagons.length"
          :action="t('takeThem')"
          @choose="takeNearest"
        />
      </template>
      <p v-else-if="!looking.isBusy.value">{{ looking.problem.value ?? t('noWagonsToTake') }}</p>
    </DeskMenu>
    <DeskMenu v-model:open="open.register" side="bottom" :label="t('fromRegister')">
      <RegisterForm @taken="open.register = false" />
    </DeskMenu>
    <DeskMenu v-model:open="open.examples" side="bottom" :label="t('examples')">
      <ul>
        <li v-for="(example, index) in WORKED_EXAMPLES" :key="index">
          <button class="line-item" @click="takeExample(example)">
            {{ t('paperExample', { number: index + 1 }) }}
          </button>
        </li>
        <li>
          <button class="line-item" @click="takeExample(TRACKS_EXAMPLE)">{{ t('tracksExample') }}</button>
        </li>
        <li v-for="groups in RANDOM_GROUPS" :key="groups">
          <button class="line-item" @click="takeExample(randomExample(groups))">
            {{ t('randomExample', { groups }) }}
          </button>
        </li>
      </ul>
    </DeskMenu>
  </div>
</template>

<style scoped>
.takes {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 0.25rem;
}

.takes :deep(button) {
  white-space: nowrap;
}
</style>
