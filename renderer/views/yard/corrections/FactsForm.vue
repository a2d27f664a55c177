<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue'
import { axlesFit, defaultWagon, HANDLINGS, RANGES, type BillWagon } from '../../../../shared/bill.ts'
import { doubtsAbout } from '../../../../shared/bills/doubts.ts'
import { MOST_CELL_CHARS } from '../../../../shared/bills/schemas.ts'
import { goodsText } from '../../../../shared/goods/describe.ts'
import { statedWagon } from '../../../../shared/goods/ruling.ts'
import type { ShownWagon } from '../../../../shared/register/lists.ts'
import { t } from '../../../words.ts'
import CorrectionForm from './CorrectionForm.vue'
import DestinationInput from './DestinationInput.vue'
import PlaceChoice from './PlaceChoice.vue'
import { useShownRegister } from '../shown-register.ts'
import { useLastKnown } from './use-last-known.ts'
import { useOrder } from '../../../stores/ordering.ts'

const FIGURES = ['lengthM', 'weightT', 'axles'] as const

const { described, known, track } = defineProps<{
  /** A wagon whose facts are corrected. Without it, one is entered. */
  described?: ShownWagon
  /** What was known of the wagon that is entered, when it was last in the yard. */
  known?: BillWagon
  track?: number
}>()
const emit = defineEmits<{ done: [isDone: boolean] }>()
const { order, problem, isBusy } = useOrder()
const { yard } = useShownRegister()
const before = shallowRef(statedWagon(described?.wagon ?? known ?? defaultWagon()))
const fieldsOf = (wagon: BillWagon): BillWagon & { id: string; destination: string; danger: string } => ({
  ...wagon,
  id: wagon.id ?? '',
  destination: wagon.destination ?? '',
  danger: goodsText(wagon),
})
const facts = ref(fieldsOf(before.value))
const onTrack = ref(track)
/** Null is nearest the hump. */
const index = ref<number | null>(null)
const others = computed(() => yard.value?.tracks.find(({ place }) => place === onTrack.value)?.wagons ?? [])
watch(onTrack, () => (index.value = null))
const misfit = ref(false)
const wrongDigit = computed(() => doubtsAbout([facts.value]).find(({ kind }) => kind === 'CheckDigit'))

// A wagon that has been here before must not come back without its goods or its hold.
const lastKnown = useLastKnown(() => (described || known ? '' : facts.value.id))
watch(lastKnown, (wagon) => wagon && (facts.value = fieldsOf((before.value = statedWagon(wagon)))))

async function submit(why: string): Promise<void> {
  const [now, was] = [facts.value, before.value]
  // The form has shown all the goods, and the restrictions that were open, so what it says now is the whole of it.
  const goods = now.danger === goodsText(was) ? { danger: was.danger } : { goods: undefined }
  const wheelbaseM = now.lengthM === was.lengthM ? was.wheelbaseM : undefined
  const wagon: BillWagon = { ...now, ...goods, wheelbaseM, undecided: undefined }
  misfit.value = !axlesFit(wagon)
  if (misfit.value) return
  const command = described
    ? ({ type: 'describeWagon', wagon: described.key, facts: wagon, why } as const)
    : ({
        type: 'enterWagon',
        facts: wagon,
        track: onTrack.value ?? 0,
        index: index.value ?? undefined,
        why,
      } as const)
  if (await order(command)) emit('done', true)
}
</script>

<template>
  <CorrectionForm
    :title="t(described ? 'action_facts' : 'enterOnTrack', { track: onTrack ?? '…' })"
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
    <p v-if="wrongDigit" class="caution">{{ t('checkDigitShouldBe', wrongDigit.params) }}</p>
    <p v-if="lastKnown" class="caution" role="status">{{ t('hasBeenHere') }}</p>
    <label v-if="known" class="field">
      {{ t('toTrack') }}
      <select v-model="onTrack" required>
        <option v-for="{ place } in yard?.tracks" :key="place" :value="place">
          {{ t('track', { track: place }) }}
        </option>
      </select>
    </label>
    <PlaceChoice v-if="!described" v-model="index" :others />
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
