<script setup lang="ts">
import { computed } from 'vue'
import type { Member } from '../../../shared/office.ts'
import PersonFields from '../../ui/PersonFields.vue'

const { staff } = defineProps<{ label: string; staff: Member[] }>()
const person = defineModel<{ name: string; pin: string }>({ required: true })
const auditors = computed(() => staff.filter(({ role }) => role === 'auditor'))
</script>

<template>
  <div class="row auditor">
    <PersonFields v-model:name="person.name" v-model:pin="person.pin" :label :choices="auditors" />
  </div>
</template>

<style scoped>
.auditor :deep(.field) {
  display: flex;
  align-items: center;
  gap: 0.4rem;
  white-space: nowrap;
}

.auditor :deep(:is(input, select)) {
  width: 9rem;
  height: 1.6rem;
  padding-block: 0;
}

.auditor :deep([type='password']) {
  width: 4.5rem;
}
</style>
