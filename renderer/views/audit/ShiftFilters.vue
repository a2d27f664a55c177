<script setup lang="ts">
import { computed } from 'vue'
import type { ShiftList } from '../../../shared/audit/report.ts'
import { SHIFT_KINDS } from '../../../shared/office.ts'
import { useAudit } from '../../stores/audit.ts'
import { t, words } from '../../words.ts'

const { operators, yards } = defineProps<Pick<ShiftList, 'operators' | 'yards'>>()
const audit = useAudit()

const choices = computed(() => [
  {
    field: 'operator',
    label: words('operator'),
    options: operators.map((name) => ({ id: name, name })),
  } as const,
  { field: 'yard', label: words('yard'), options: yards } as const,
  {
    field: 'kind',
    label: t('kindOfShift'),
    options: SHIFT_KINDS.map((id) => ({ id, name: words(`kind_${id}`) })),
  } as const,
])

function setDay(end: 'from' | 'to', { target }: Event): void {
  if (target instanceof HTMLInputElement) audit.filter[end] = target.value || undefined
}
</script>

<template>
  <div class="filters">
    <label v-for="end in ['from', 'to'] as const" :key="end" class="field">
      {{ t(end) }}
      <input type="date" max="9999-12-31" :value="audit.filter[end]" @change="setDay(end, $event)" />
    </label>
    <label v-for="{ field, label, options } in choices" :key="field" class="field">
      {{ label }}
      <select v-model="audit.filter[field]">
        <option :value="undefined">{{ t('all') }}</option>
        <option v-for="{ id, name } in options" :key="id" :value="id">{{ name }}</option>
      </select>
    </label>
    <button :disabled="Object.values(audit.filter).every((value) => !value)" @click="audit.filter = {}">
      {{ t('clearFilter') }}
    </button>
  </div>
</template>

<style scoped>
.filters {
  display: grid;
  grid-template-columns: repeat(2, minmax(0, 1fr));
  align-items: end;
  gap: 0.3rem 0.4rem;
}

button {
  height: 1.75rem;
}
</style>
