<script setup lang="ts">
import type { Office } from '../../../shared/office.ts'
import DisplaySettings from './DisplaySettings.vue'
import TowerSettings from './TowerSettings.vue'

defineProps<{ office: Office }>()
</script>

<template>
  <div class="settings">
    <DisplaySettings :settings="office.settings" />
    <TowerSettings v-if="office.settings.tower" :office :tower="office.settings.tower" />
  </div>
</template>

<style scoped>
.settings {
  display: grid;
  grid-template: minmax(0, 1fr) / 25rem minmax(0, 1fr);
  gap: 0.25rem;
  min-height: 0;
  font-size: 0.95rem;
  overflow-wrap: anywhere;
}

.settings :deep(.sheet) {
  padding: 0.7rem 0.9rem;
  overflow: auto;
}

.settings :deep(.check) {
  display: flex;
  align-items: center;
  gap: 0.5rem;
}

.settings :deep(.note) {
  color: var(--amber);
}
</style>
