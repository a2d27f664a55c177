<script setup lang="ts">
import { computed, nextTick, reactive, ref, useTemplateRef, watch } from 'vue'
import { at } from '../../../../shared/at.ts'
import { MOST_TRAIN_NAME_CHARS } from '../../../../shared/register/commands.ts'
import { purposeText } from '../../../../shared/register/describe.ts'
import type { ShownWagon } from '../../../../shared/register/lists.ts'
import { mustStay } from '../../../../shared/register/register.ts'
import { useLiveTower } from '../../../stores/tower.ts'
import { t, words } from '../../../words.ts'
import PlaceChoice from './PlaceChoice.vue'
import { commandFor, CONTROLS, markActionsFor, nameIn, type Action, type Answers } from '../actions.ts'
import CorrectionForm from './CorrectionForm.vue'
import DestinationInput from './DestinationInput.vue'
import FactsForm from './FactsForm.vue'
import { useShownRegister } from '../shown-register.ts'
import { useOrder } from '../../../stores/ordering.ts'

const { wagons } = defineProps<{ wagons: ShownWagon[] }>()
const emit = defineEmits<{ done: [] }>()
const tower = useLiveTower()
const { yard, picture } = useShownRegister()
const { order, refusal, problem, isBusy, forget } = useOrder()
const buttons = useTemplateRef('buttons')
const action = ref<Action | null>(null)
const answers = reactive<Answers>({ destination: '', track: 0, index: null, train: '' })

const first = computed(() => at(wagons, 0))
const offered = computed((): Action[] => {
  const [{ place }, isOne] = [first.value, wagons.length === 1]
  const canSetOut = isOne && (place === 'hump' || (place !== 'unlocated' && !tower.hump?.link))
  const moving: Action[] =
    place === 'hump' || tower.hump?.exercise ? [] : ['move', 'left', ...(isOne ? ['facts' as const] : [])]
  return [...markActionsFor(wagons), ...(canSetOut ? ['setOut' as const] : []), ...moving]
})
const others = computed(() =>
  (yard.value?.tracks.find(({ place }) => place === answers.track)?.wagons ?? []).filter(({ key }) =>
    wagons.every((own) => own.key !== key),
  ),
)
const nameOf = (each: Action): string =>
  t(each === 'move' && first.value.place === 'unlocated' ? 'action_place' : `action_${each}`)
const isHinted = (each: Action): boolean =>
  tower.hump?.hint.control === CONTROLS[each] &&
  tower.hump?.hint.message.params.wagon === first.value.wagon.id
const unturned = computed(
  () => refusal.value?.code === 'groupNotForHumping' && String(refusal.value.params.group),
)

function begin(chosen: Action): void {
  const { place, belongsOn, billedFor, wagon } = first.value
  const usual =
    chosen === 'setOut'
      ? (isHinted(chosen) && tower.hump?.hint.message.params.track) ||
        (belongsOn ?? picture.value?.plan.repair)
      : typeof place === 'number'
        ? place
        : billedFor
  const track =
    yard.value?.tracks.find((each) => each.place === usual)?.place ?? (chosen === 'setOut' ? -1 : 0)
  Object.assign(answers, { destination: '', track, index: null, train: wagon.outboundTrain ?? '' })
  forget()
  action.value = chosen
}

async function end(isDone: boolean): Promise<void> {
  const index = offered.value.indexOf(action.value ?? 'hold')
  action.value = null
  if (isDone) emit('done')
  await nextTick()
  buttons.value?.querySelectorAll('button')[Math.max(0, index)]?.focus()
}

async function submit(why: string): Promise<void> {
  const names = wagons.map((each) => nameIn(picture.value?.wagons ?? [], each))
  if (
    action.value &&
    action.value !== 'facts' &&
    (await order(commandFor(action.value, names, answers, why)))
  )
    await end(true)
}

watch(
  () => answers.track,
  () => (answers.index = null),
)
watch(
  () => first.value.key,
  () => wagons.length === 1 && (action.value = null),
)
</script>

<template>
  <FactsForm v-if="action === 'facts'" :described="first" @done="end" />
  <CorrectionForm
    v-else-if="action"
    :key="action"
    :title="nameOf(action)"
    :why-label="action === 'setOut' ? undefined : t(action === 'defective' ? 'whatIsWrong' : 'whyCorrected')"
    :problem
    :is-busy
    :is-hinted="isHinted(action)"
    @submit="submit"
    @cancel="end(false)"
  >
    <p class="faint">{{ t(`actionTip_${action}`) }}</p>
    <p v-if="action === 'left' && wagons.some(({ wagon }) => mustStay(wagon))" class="caution">
      {{ t('leavesThoughHeld') }}
    </p>
    <button
      v-if="unturned"
      type="button"
      @click="order({ type: 'setGroup', group: unturned, position: 'hump' })"
    >
      {{ t('turnGroup', { group: unturned }) }}
    </button>
    <DestinationInput v-if="action === 'readdress'" v-model="answers.destination" is-required />
    <label v-if="action === 'move' || action === 'setOut'" class="field">
      {{ t('toTrack') }}
      <select v-model="answers.track" required>
        <option v-if="action === 'move'" :value="0">{{ t('placeUnlocated') }}</option>
        <option v-for="each in yard?.tracks" :key="each.place" :value="each.place">
          {{
            [t('track', { track: each.place }), purposeText(each, words)]
              .filter(Boolean)
              .join(', ')
              .slice(0, 40)
          }}
        </option>
      </select>
    </label>
    <PlaceChoice v-if="action === 'move'" v-model="answers.index" :others />
    <label v-if="action === 'left'" class="field">
      {{ t('leftInTrain') }}
      <input v-model="answers.train" :maxlength="MOST_TRAIN_NAME_CHARS" autocomplete="off" />
    </label>
  </CorrectionForm>
  <div
    v-else
    ref="buttons"
    class="actions"
    role="group"
    :aria-label="t('correctWagons', { count: wagons.length })"
  >
    <button
      v-for="each in offered"
      :key="each"
      :class="{ hinted: isHinted(each) }"
      :title="t(`actionTip_${each}`)"
      @click="begin(each)"
    >
      {{ nameOf(each) }}…
    </button>
  </div>
</template>
