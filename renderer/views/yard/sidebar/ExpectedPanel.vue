<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { ExpectedTrain } from '../../../../shared/register/office.ts'
import { useAsking } from '../../../stores/asking.ts'
import { useYardView } from '../../../stores/register.ts'
import { vArrows } from '../../../ui/focus/arrows.ts'
import { t, words } from '../../../words.ts'
import { markActionsFor, markCorrection, type MarkAction } from '../actions.ts'
import CorrectionForm from '../corrections/CorrectionForm.vue'
import DestinationInput from '../corrections/DestinationInput.vue'
import { useShownRegister } from '../shown-register.ts'
import WagonFacts from './WagonFacts.vue'
import WagonLine from './WagonLine.vue'

/** With `index`, one wagon of the train is open. */
const { bill, index } = defineProps<{ bill: number; index?: number }>()
const view = useYardView()
const { expected, isLive } = useShownRegister()
const { ask, problem, isBusy } = useAsking('correctExpected')
const action = ref<MarkAction | null>(null)
const destination = ref('')

const waiting = computed(() => expected.value.find((each) => each.bill === bill))
const line = computed(() => (index === undefined ? undefined : waiting.value?.wagons[index]))
watch(
  () => [bill, index],
  () => (action.value = null),
)

async function submit(train: ExpectedTrain, chosen: MarkAction, why: string): Promise<void> {
  const correction = markCorrection(chosen, destination.value)
  if (await ask({ version: train.version, place: index ?? 0, correction, why })) action.value = null
}
</script>

<template>
  <p v-if="!waiting" role="status">{{ t('trainNoLongerWaits') }}</p>
  <template v-else-if="line">
    <WagonFacts
      :shown="line"
      :where="t('expectedIn', { train: waiting.train, position: (index ?? 0) + 1 })"
    />
    <CorrectionForm
      v-if="action"
      :title="t(`action_${action}`)"
      :why-label="t(action === 'defective' ? 'whatIsWrong' : 'whyCorrected')"
      :problem
      :is-busy
      @submit="submit(waiting, action, $event)"
      @cancel="action = null"
    >
      <DestinationInput v-if="action === 'readdress'" v-model="destination" is-required />
    </CorrectionForm>
    <div v-else-if="isLive" class="actions">
      <button
        v-for="each in markActionsFor([line])"
        :key="each"
        :title="t(`actionTip_${each}`)"
        @click="action = each"
      >
        {{ t(`action_${each}`) }}…
      </button>
    </div>
  </template>
  <template v-else>
    <h2 class="cut-short">{{ words('listTitle', { train: waiting.train }) }}</h2>
    <p>{{ t('trainIsExpected', { count: waiting.wagons.length }) }}</p>
    <div v-arrows class="scrolls">
      <WagonLine
        v-for="(each, place) in waiting.wagons"
        :key="place"
        :shown="each"
        :where="each.track === null ? '' : t('track', { track: each.track })"
        @click="view.opened = { bill, index: place }"
      />
    </div>
  </template>
</template>
