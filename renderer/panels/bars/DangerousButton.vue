<script setup lang="ts">
import { SHORTCUTS } from '../../../shared/display/shortcuts.ts'
import { useViews } from '../../stores/views.ts'
import { t } from '../../words.ts'

const views = useViews()
</script>

<template>
  <button
    class="row"
    :aria-label="`${t('do_dangerous')}: ${SHORTCUTS.dangerous}`"
    :aria-current="views.current === 'dangerous'"
    :aria-keyshortcuts="SHORTCUTS.dangerous"
    :title="t('dangerousTip')"
    @click="views.chosen = 'dangerous'"
  >
    <i />{{ SHORTCUTS.dangerous }}
  </button>
</template>

<style scoped>
button {
  flex: none;
  gap: 0.35rem;
  height: 1.6rem;
  padding: 0 0.4rem 0 0.45rem;
}

i {
  width: 0.62rem;
  height: 0.62rem;
  background: #f08a24;
  rotate: 45deg;
}
</style>
