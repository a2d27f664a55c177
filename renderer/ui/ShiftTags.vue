<script setup lang="ts">
import type { ShiftKind } from '../../shared/office.ts'
import { t, words } from '../words.ts'

defineProps<{ shift: { simulated: boolean; isOnSimulator?: boolean | null; kind: ShiftKind } }>()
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
/* It names the kind of yard, and must not look like a lamp for contact. */
.linked {
  color: var(--faint);
}

.training {
  color: var(--guide);
}
</style>
