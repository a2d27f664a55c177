<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { MOST_CELL_CHARS } from '../../../shared/bills/schemas.ts'
import {
  LIMITS,
  stationsIn,
  weekdayOf,
  type Limits,
  type Row,
} from '../../../shared/marshalling/timetable.ts'
import { MOST_TRAIN_NAME_CHARS } from '../../../shared/register/commands.ts'
import { language, t } from '../../words.ts'

const { row, number } = defineProps<{ row: Row; number: number }>()
const emit = defineEmits<{ change: [row: Row]; remove: [] }>()
const LIMIT_LABELS = {
  maxLengthM: 'rowLength',
  maxWeightT: 'rowWeight',
  leastBrakePercent: 'rowBrakes',
} as const

const valueOf = ({ target }: Event): string => (target instanceof HTMLInputElement ? target.value : '')
const change = (fields: object): void => emit('change', { ...row, ...fields })
const named = (label: string): string => t('ofRow', { label, number })
/** 1 January 2024 was a Monday. */
const days = computed(() =>
  [1, 2, 3, 4, 5, 6, 7].map((day) => ({
    day,
    name: new Date(2024, 0, day).toLocaleDateString(language.value, { weekday: 'long' }),
  })),
)

function toggle(day: number): void {
  // A train that begins to repeat still runs on the date that it had.
  const before = row.weekdays ?? [weekdayOf(row.date)].filter((own) => own !== day)
  const weekdays = days.value.flatMap((each) =>
    before.includes(each.day) !== (each.day === day) ? each.day : [],
  )
  change({ weekdays: weekdays.length > 0 ? weekdays : undefined })
}

// The text is left as it is being typed, for as long as it means the row's stations.
const stations = ref('')
watch(
  () => (row.kind === 'departure' ? row.stations.join(' > ') : ''),
  (text) => stationsIn(stations.value).join(' > ') !== text && (stations.value = text),
  { immediate: true },
)
const setLimit = (name: keyof Limits, event: Event): void =>
  change({ [name]: Number(valueOf(event)) || undefined })
</script>

<template>
  <tr>
    <th scope="row">{{ number }}. {{ t(`rowKind_${row.kind}`) }}</th>
    <td>
      <input
        class="train"
        :value="row.train"
        required
        pattern=".*\S.*"
        :maxlength="MOST_TRAIN_NAME_CHARS"
        :aria-label="named(t('boardTrain'))"
        @input="change({ train: valueOf($event) })"
      />
    </td>
    <td>
      <input
        type="date"
        :value="row.date"
        required
        min="1971-01-01"
        max="9999-12-31"
        :aria-label="named(t('rowDate'))"
        @change="change({ date: valueOf($event) })"
      />
    </td>
    <td>
      <input
        class="time"
        :value="row.time"
        required
        pattern="([01][0-9]|2[0-3]):[0-5][0-9]"
        placeholder="18:40"
        :title="t('timeAs')"
        :aria-label="named(t('stepTime'))"
        @input="change({ time: valueOf($event) })"
      />
    </td>
    <td :title="t('rowDaysTip')">
      <button
        v-for="{ day, name } in days"
        :key="day"
        type="button"
        class="day"
        :aria-pressed="row.weekdays?.includes(day) ?? false"
        :aria-label="named(name)"
        :data-letter="name[0]"
        @click="toggle(day)"
      />
    </td>
    <td class="wide">
      <input
        v-if="row.kind === 'arrival'"
        :value="row.bill"
        :maxlength="MOST_CELL_CHARS"
        :placeholder="t('billByNumber')"
        :aria-label="named(t('bill'))"
        @input="change({ bill: valueOf($event) || undefined })"
      />
      <input
        v-else
        v-model="stations"
        required
        :placeholder="t('stationsAs')"
        :aria-label="named(t('boardStations'))"
        @input="change({ stations: stationsIn(valueOf($event)) })"
      />
    </td>
    <td v-for="(label, name) in LIMIT_LABELS" :key="name">
      <input
        v-if="row.kind === 'departure'"
        class="limit"
        type="number"
        step="any"
        :min="LIMITS[name].least"
        :max="LIMITS[name].most"
        :value="row[name]"
        :aria-label="named(t(label))"
        @change="setLimit(name, $event)"
      />
    </td>
    <td>
      <button
        type="button"
        class="remove"
        :aria-label="named(t('removeRow'))"
        :title="t('removeRow')"
        @click="emit('remove')"
      />
    </td>
  </tr>
</template>

<style scoped>
input {
  width: 100%;
  height: 1.5rem;
  padding-block: 0;
  border-color: #00000030;
  background: #ffffff55;
  color: var(--ink);
}

input::placeholder {
  color: #54584d;
}

input:user-invalid {
  border-color: #8c241a;
}

[type='date'] {
  width: 8.2rem;
}

.train,
.limit {
  width: 5rem;
}

.time {
  width: 4rem;
}

.wide {
  width: 100%;
}

button {
  width: 1.5rem;
  height: 1.5rem;
  padding: 0;
  border-color: #00000030;
  background: none;
  box-shadow: none;
  color: var(--ink);
  vertical-align: middle;
}

.day::before {
  content: attr(data-letter);
  text-transform: uppercase;
}

.day[aria-pressed='true'] {
  background: var(--ink);
  color: var(--white);
}

.remove::before {
  content: '×';
}
</style>
