<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue'
import { last } from '../../../shared/at.ts'
import { useAsking } from '../../stores/asking.ts'
import { useYardView } from '../../stores/register.ts'
import { dateAndTime, t } from '../../words.ts'
import { useShownRegister } from './shown-register.ts'

const view = useYardView()
const { which, picture } = useShownRegister()
const { result: stretch, ask } = useAsking('registerStretch')
const finding = useAsking('openRegister')

const marks = computed(() => stretch.value?.marks ?? [])
/** The last position of the last stretch is the present. */
const hasPresent = computed(() => stretch.value?.later === null)
const most = computed(() => Math.max(0, marks.value.length - (hasPresent.value ? 0 : 1)))
const position = computed(() => {
  const { record } = view
  return record === null
    ? most.value
    : Math.max(0, marks.value.filter((mark) => mark.record <= record).length - 1)
})
const atMs = computed(() => (view.record === null ? undefined : marks.value[position.value]?.atMs))
const text = computed(() => (atMs.value === undefined ? t('thePresent') : dateAndTime(atMs.value)))

watch(
  [which, picture],
  ([{ record, ...register }], before) => {
    const earlier = { ...before[0], record: undefined }
    const isInStretch =
      record !== undefined &&
      JSON.stringify(register) === JSON.stringify(earlier) &&
      marks.value.some((mark) => mark.record === record)
    if (!isInStretch) void ask({ ...register, record })
  },
  { immediate: true },
)

const timeField = useTemplateRef('timeField')
watch(
  () => view.record,
  (record) => record === null && timeField.value && (timeField.value.value = ''),
)

function goTo(to: number): void {
  const { earlier = null, later = null } = stretch.value ?? {}
  if (to < 0) view.record = earlier ?? marks.value[0]?.record ?? null
  else view.record = marks.value[to]?.record ?? later
}

async function goToTime({ target }: Event): Promise<void> {
  const time = target instanceof HTMLInputElement ? new Date(target.value).getTime() : NaN
  // A year that is still being typed.
  if (Number.isNaN(time) || time < 0) return
  if (await finding.ask({ ...which.value, record: undefined, atMs: time + 999 }))
    view.record = finding.result.value?.record ?? null
}
</script>

<template>
  <section class="plate row time" :class="{ past: view.record !== null }" :aria-label="t('pastMoments')">
    <template v-if="stretch && marks.length > 0">
      <button
        data-repeats
        :disabled="stretch.earlier === null"
        :title="t('earlierShiftTip')"
        @click="view.record = stretch.earlier"
      >
        {{ t('earlierShift') }}
      </button>
      <button
        data-repeats
        :aria-label="t('changeBack')"
        :title="t('changeBack')"
        :disabled="position === 0 && stretch.earlier === null"
        @click="goTo(position - 1)"
      >
        ‹
      </button>
      <input
        type="range"
        min="0"
        :max="most"
        :value="position"
        :aria-label="t('pastMoments')"
        :aria-valuetext="text"
        :title="t('sliderTip', { from: dateAndTime(marks[0]?.atMs ?? 0), to: dateAndTime(last(marks).atMs) })"
        @input="goTo(($event.target as HTMLInputElement).valueAsNumber)"
      />
      <button
        data-repeats
        :aria-label="t('changeOn')"
        :title="t('changeOn')"
        :disabled="view.record === null"
        @click="goTo(position + 1)"
      >
        ›
      </button>
      <button
        data-repeats
        :disabled="stretch.later === null"
        :title="t('laterShiftTip')"
        @click="view.record = stretch.later"
      >
        {{ t('laterShift') }}
      </button>
      <output class="cut-short">
        <b class="digits">{{ text }}</b> · {{ t('shift', { id: stretch.shift, operator: stretch.operator }) }}
      </output>
      <input
        ref="timeField"
        type="datetime-local"
        step="1"
        max="9999-12-31T23:59"
        :aria-label="t('goToTime')"
        :title="t('goToTime')"
        @change="goToTime"
      />
      <button
        :class="{ chief: view.record !== null }"
        :disabled="view.record === null"
        @click="view.record = null"
      >
        {{ t('backToPresent') }}
      </button>
    </template>
    <span v-else class="faint">{{ t('noPastYet') }}</span>
  </section>
</template>

<style scoped>
.time {
  gap: 0.3rem;
  padding: 0 0.4rem;
  white-space: nowrap;
}

.past {
  background: #4a3c17;
  box-shadow: inset 0 0 0 1px var(--amber);
}

button {
  min-width: 1.6rem;
  height: 1.5rem;
  padding-block: 0;
}

[type='range'] {
  flex: 1;
  height: 1.5rem;
  padding: 0;
}

[type='datetime-local'] {
  height: 1.5rem;
  padding-block: 0;
}

output {
  width: 16.5rem;
}

b {
  color: var(--white);
  font-weight: 500;
}
</style>
