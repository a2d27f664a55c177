<script setup lang="ts">
import type { ShiftKind } from '../../shared/office.ts'
import { t, words } from '../words.ts'

defineProps<{ shift: { simulated: boolean; isOnSimulator?: boolean; kind: ShiftKind } }>()
</script>

<template>
  <span v-if="shift.simulated" class="tag" :title="t('simulatedTip')">{{ t('simulated') }}</span>
  <span v-else class="tag linked" :title="t('linkedTip')">{{
    t(shift.isOnSimulator ? 'linkedToSimulatorTag' : 'linkedTag')
  }}</span>
  <span v-if="shift.kind === 'training'" class="tag training" :title="t('kindTip_training')">{{
    words('kind_training')
  }}</span>
</template>

<style scoped>
.linked {
  color: var(--green);
}

.training {
  color: var(--guide);
}
</style>
