<script setup lang="ts">
import { useDesk } from '../../stores/tower.ts'
import CounterWheels from '../../ui/instruments/CounterWheels.vue'
import { useHinted } from '../../ui/hinted.ts'
import ReasonMenu from '../../views/shift/ReasonMenu.vue'
import { t } from '../../words.ts'

const desk = useDesk()
const hinted = useHinted()
</script>

<template>
  <div class="row permissions">
    <h3>{{ t('permissions') }}</h3>
    <CounterWheels
      :label="t('counter')"
      :title="t('permissionsTip')"
      :reading="desk.shown.override.counter"
    />
    <ReasonMenu
      v-if="desk.unexplained.length > 0"
      :class="hinted('reason')"
      side="right"
      :label="t(desk.unexplained[0]?.query ? 'answerQuery' : 'giveReason')"
      :count="desk.unexplained.length"
      :overrides="desk.unexplained"
    />
  </div>
</template>

<style scoped>
.permissions {
  --size: 0.85rem;
}

.permissions :deep(button) {
  border-color: var(--amber);
}
</style>
