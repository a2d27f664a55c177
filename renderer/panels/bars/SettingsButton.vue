<script setup lang="ts">
import { computed } from 'vue'
import { usePreferences } from '../../stores/preferences.ts'
import { useLiveTower } from '../../stores/tower.ts'
import { useViews } from '../../stores/views.ts'
import { t } from '../../words.ts'

const tower = useLiveTower()
const views = useViews()
const preferences = usePreferences()
const hasBackupFailed = computed(() => tower.office?.settings.tower?.latestBackup?.isSound === false)
</script>

<template>
  <button
    class="row"
    :class="{ chief: views.current === 'settings', troubled: hasBackupFailed || preferences.problem }"
    :aria-label="hasBackupFailed ? `${t('do_settings')}: ${t('backupAlert')}` : t('do_settings')"
    :aria-current="views.current === 'settings'"
    :title="`${t('do_settings')}. ${t('settingsTip')}`"
    @click="views.chosen = 'settings'"
  >
    <svg viewBox="-10 -10 20 20" aria-hidden="true">
      <circle r="5" stroke-width="3.6" />
      <circle r="7.6" stroke-width="3.4" pathLength="16" stroke-dasharray="1" stroke-dashoffset="0.5" />
    </svg>
    <span v-if="hasBackupFailed" role="alert">{{ t('backupAlert') }}</span>
  </button>
</template>

<style scoped>
button {
  flex: none;
  gap: 0.3rem;
  height: 1.6rem;
  padding: 0 0.35rem;
}

.troubled {
  background: var(--amber);
  color: var(--ink);
  font-weight: 600;
}

svg {
  width: 0.95rem;
  fill: none;
  stroke: currentColor;
}
</style>
