<script setup lang="ts">
import { reactive, ref } from 'vue'
import { axlesFit, defaultWagon, HANDLINGS, RANGES, type BillWagon } from '../../../shared/bill.ts'
import { MOST_CELL_CHARS } from '../../../shared/bills/schemas.ts'
import { goodsText } from '../../../shared/goods/describe.ts'
import { statedWagon } from '../../../shared/goods/ruling.ts'
import type { ShownWagon } from '../../../shared/register/lists.ts'
import { t } from '../../words.ts'
import CorrectionForm from './CorrectionForm.vue'
import DestinationInput from './DestinationInput.vue'
import { useOrder } from './use-order.ts'

const FIGURES = ['lengthM', 'weightT', 'axles'] as const

/** Either a wagon whose facts are corrected, or the track that a new one is entered on. */
const { described, track = 0 } = defineProps<{ described?: ShownWagon; track?: number }>()
const emit = defineEmits<{ done: [isDone: boolean] }>()
const { order, problem, isBusy } = useOrder()
const before = described ? statedWagon(described.wagon) : defaultWagon()
const facts = reactive({
  ...before,
  id: before.id ?? '',
  destination: before.destination ?? '',
  danger: goodsText(before),
})
const misfit = ref(false)

async function submit(why: string): Promise<void> {
  // The form has shown all the goods, and the restrictions that were open, so what it says now is the whole of it.
  const goods = facts.danger === goodsText(before) ? { danger: before.danger } : { goods: undefined }
  const wheelbaseM = facts.lengthM === before.lengthM ? before.wheelbaseM : undefined
  const wagon: BillWagon = { ...facts, ...goods, wheelbaseM, undecided: undefined }
  misfit.value = !axlesFit(wagon)
  if (misfit.value) return
  const command = described
    ? ({ type: 'describeWagon', wagon: described.key, facts: wagon, why } as const)
    : ({ type: 'enterWagon', facts: wagon, track, why } as const)
  if (await order(command)) emit('done', true)
}
</script>

<template>
  <CorrectionForm
    :title="t(described ? 'action_facts' : 'enterOnTrack', { track })"
    :why-label="t('whyCorrected')"
    :problem="misfit ? t('axlesDoNotFit') : problem"
    :is-busy
    @submit="submit"
    @cancel="emit('done', false)"
  >
    <div class="pair">
      <label class="field"
        >{{ t('field_id') }}<input v-model="facts.id" :maxlength="MOST_CELL_CHARS" autocomplete="off"
      /></label>
      <DestinationInput v-model="facts.destination" />
    </div>
    <div class="figures">
      <label v-for="name in FIGURES" :key="name" class="field">
        {{ t(`field_${name}`) }}
        <input
          v-model.number="facts[name]"
          type="number"
          required
          :min="RANGES[name].least"
          :max="RANGES[name].most"
          :step="RANGES[name].whole ? 1 : 'any'"
        />
      </label>
    </div>
    <label class="field"
      >{{ t('field_danger') }}<input v-model="facts.danger" :maxlength="MOST_CELL_CHARS" autocomplete="off"
    /></label>
    <p v-if="before.undecided" class="caution">
      {{ t('decidedHere', { restrictions: before.undecided.join('; ') }) }}
    </p>
    <div class="pair">
      <label class="field">
        {{ t('field_handling') }}
        <select v-model="facts.handling">
          <option v-for="each in HANDLINGS" :key="each" :value="each">{{ t(`choice_${each}`) }}</option>
        </select>
      </label>
      <label class="field">
        {{ t('field_loaded') }}
        <select v-model="facts.loaded">
          <option :value="true">{{ t('choice_loaded') }}</option>
          <option :value="false">{{ t('choice_empty') }}</option>
        </select>
      </label>
    </div>
  </CorrectionForm>
</template>

<style scoped>
.pair,
.figures {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: 0.3rem;
}
</style>
