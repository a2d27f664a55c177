<script setup lang="ts">
import type { ShiftKind } from '../../shared/office.ts'
import { t, words } from '../words.ts'

defineProps<{ shift: { simulated: boolean; kind: ShiftKind } }>()
</script>

<template>
  <span v-if="shift.simulated" class="tag" :title="t('simulatedTip')">{{ t('simulated') }}</span>
  <span v-if="shift.kind === 'training'" class="tag training" :title="t('kindTip_training')">{{
    words('kind_training')
  }}</span>
</template>

<style scoped>
.training {
  color: var(--guide);
}
</style>
