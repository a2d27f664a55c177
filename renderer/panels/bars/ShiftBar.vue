<script setup lang="ts">
import { computed } from 'vue'
import { RATES } from '../../../shared/commands.ts'
import { isAtHump } from '../../../shared/indications.ts'
import { useDesk, useLiveTower } from '../../stores/tower.ts'
import { useHinted } from '../../ui/hinted.ts'
import PositionSwitch from '../../ui/instruments/PositionSwitch.vue'
import ShiftTags from '../../ui/ShiftTags.vue'
import HandoverMenu from '../../views/shift/HandoverMenu.vue'
import MishapAnswerMenu from '../../views/shift/MishapAnswerMenu.vue'
import SignOffMenu from '../../views/shift/SignOffMenu.vue'
import { inLanguage, inWords, t, timeOfDay } from '../../words.ts'

const { shown, send } = useDesk()
const hinted = useHinted()

const live = useLiveTower()
const unread = computed(() => live.office?.desk?.unreadHandover)
const queried = computed(() => (shown.exercise ? [] : (live.office?.desk?.queriedMishaps ?? [])))
const warnings = computed(() => live.office?.desk?.assessmentWarnings?.map(inWords).join(' '))
const isOnSimulator = computed(() => isAtHump(shown) && shown.link?.isSimulator)
const weather = computed(() => {
  // The weather is shown only at a simulated hump, since it bears only on how wagons roll.
  if (!isAtHump(shown) || shown.link) return ''
  const { temperatureC: temperature, headWindMps: wind, snow, heavySnow, fog } = shown.shift.weather
  return [
    heavySnow ? t('heavySnow') : snow && t('snow'),
    fog && t('fog'),
    t('weather', { temperature, wind }),
  ]
    .filter(Boolean)
    .join(', ')
})
const rates = computed(() =>
  RATES.filter((value) => value > 0 || !shown.exercise?.isExam).map((value) => ({
    value,
    text: value === 0 ? t('pause') : `${value}×`,
    tip: value === 0 ? t('pauseTip') : t('rateTip', { rate: value }),
    ...hinted(`rate:${value}`),
  })),
)
</script>

<template>
  <ShiftTags :shift="{ ...shown.shift, isOnSimulator }" />
  <span class="weather cut-short" :title="weather">{{ weather }}</span>
  <HandoverMenu v-if="unread" :list="unread" />
  <MishapAnswerMenu v-if="queried[0]" :asked="queried[0]" :count="queried.length" />
  <span v-if="warnings" class="tag" :title="warnings">{{ t('notAssessed') }}</span>
  <span v-if="live.seat?.isPaused" class="tag" role="status">{{ t('seatPausedNotice') }}</span>
  <span v-if="live.seat?.cutOff" class="tag" role="status" :title="t('cutOffTip')">{{
    t('wasCutOff', { title: inLanguage(live.seat.cutOff) })
  }}</span>
  <span v-if="shown.exercise || live.seat" class="cut-short">{{ shown.shift.operator }}</span>
  <SignOffMenu v-else />
  <time :title="t('clockTip')">{{ timeOfDay(shown.shift.startedAtMs + shown.clock.clockMs) }}</time>
  <PositionSwitch
    v-if="shown.shift.simulated"
    :label="t('rate')"
    :positions="rates"
    :value="shown.clock.rate"
    @turn="send({ type: 'setRate', rate: $event })"
  />
</template>

<style scoped>
.weather {
  /* It gives way before the operator's name does. */
  flex: 1 1 0;
  font-size: 0.8rem;
}

time {
  font: 500 1.05rem var(--digits);
}
</style>
