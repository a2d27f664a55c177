<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { stepText } from '../../../../shared/register/describe.ts'
import { placesIn, type ListedYard } from '../../../../shared/register/lists.ts'
import type { Step } from '../../../../shared/register/register.ts'
import { useAsking } from '../../../stores/asking.ts'
import { useYardView } from '../../../stores/register.ts'
import { useLiveTower } from '../../../stores/tower.ts'
import { dateAndTime, t, words } from '../../../words.ts'
import { useShownRegister } from '../shown-register.ts'
import FactsForm from '../corrections/FactsForm.vue'
import WagonActions from '../corrections/WagonActions.vue'
import WagonFacts from './WagonFacts.vue'

/** With `leftBy`, the wagon left the yard by that record. */
const { yard, wagonKey, leftBy } = defineProps<{ yard: ListedYard; wagonKey: string; leftBy?: number }>()
defineEmits<{ play: [step: Step] }>()
const tower = useLiveTower()
const view = useYardView()
const { which, isLive } = useShownRegister()
const { result: story, ask, problem } = useAsking('wagonStory')
const departed = useAsking('departedWagons')

const place = computed(() =>
  leftBy ? undefined : placesIn(yard).find(({ wagons }) => wagons.some(({ key }) => key === wagonKey)),
)
const shown = computed(() => place.value?.wagons.find(({ key }) => key === wagonKey))
const where = computed(() => {
  if (!shown.value || !place.value) return t(leftBy ? 'wagonHasLeft' : 'wagonNotHere')
  const { place: at, position, cut } = shown.value
  if (typeof at === 'number')
    return t('standsOnTrack', { track: at, position, of: place.value.wagons.length })
  return at === 'hump'
    ? t('standsAtHump', { train: cut?.train ?? '?', cut: cut?.number ?? '?' })
    : t('placeUnlocated')
})

const isPuttingBack = ref(false)
const leftTrack = computed(() => Number(story.value?.steps.at(-1)?.message.params.track) || undefined)
function putBack(isDone: boolean): void {
  isPuttingBack.value = false
  if (isDone) Object.assign(view, { opened: null, search: story.value?.wagon.id ?? '' })
}

watch(
  [shown, which],
  async ([now], [before]) => {
    if (now || leftBy)
      return void ask({ ...which.value, key: wagonKey, record: leftBy ?? which.value.record })
    // It has left while it was being looked at, so its story is now in the log.
    const text = before?.wagon.id
    if (!text || !(await departed.ask({ ...which.value, text }))) return
    const left = departed.result.value?.find(
      ({ key, record }) => key === wagonKey && record <= (view.record ?? Infinity),
    )
    if (left) view.opened = { key: wagonKey, record: left.record }
  },
  { immediate: true },
)
</script>

<template>
  <div class="scrolls whole">
    <WagonFacts v-if="shown" :shown :where />
    <WagonFacts v-else-if="story" :shown="story" :where />
    <p v-else role="status">{{ problem ?? where }}</p>
    <WagonActions v-if="shown && isLive" :wagons="[shown]" />
    <template v-else-if="story && leftBy && isLive && !tower.hump?.exercise">
      <FactsForm v-if="isPuttingBack" :known="story.wagon" :track="leftTrack" @done="putBack" />
      <p v-else class="actions">
        <button :title="t('putBackTip')" @click="isPuttingBack = true">{{ t('putBack') }}</button>
      </p>
    </template>
    <template v-if="story && (shown || leftBy)">
      <h3>{{ t('wagonStory') }}</h3>
      <ol :aria-label="t('wagonStory')">
        <li v-for="(step, index) in story.steps" :key="index">
          <span class="row">
            <time class="digits faint">{{ dateAndTime(step.atMs) }}</time>
            <span v-if="step.shift !== undefined" class="faint">{{ t('inShift', { id: step.shift }) }}</span>
            <button
              v-if="step.shift !== undefined"
              class="pushed-right"
              :aria-label="`${t('playback')}: ${dateAndTime(step.atMs)}`"
              :title="t('playbackTip')"
              @click="$emit('play', step)"
            >
              {{ t('playback') }}
            </button>
          </span>
          {{ stepText(step, words) }}
        </li>
      </ol>
    </template>
  </div>
</template>

<style scoped>
.whole {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 0.5rem;
  margin: -0.25rem;
  padding: 0.25rem;
}

li {
  padding: 0.2rem 0 0.3rem 0.5rem;
  border-left: 0.12rem solid var(--rim);
}

li:last-child {
  border-color: var(--white);
}

li button {
  min-height: 1.5rem;
  padding-block: 0;
  font-size: 0.78rem;
}
</style>
