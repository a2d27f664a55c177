<script setup lang="ts">
import { computed } from 'vue'
import type { Job } from '../../../shared/commands.ts'
import type { Mishap } from '../../../shared/indications.ts'
import { t } from '../../words.ts'
import JobButton from './JobButton.vue'

const URGENCY = { derailed: 0, stalled: 1, misrouted: 2 }

const { mishaps } = defineProps<{ mishaps: Mishap[] }>()

/** What holds up the humping comes first, and then the newest. */
const inOrder = computed(() =>
  [...mishaps].sort((a, b) => URGENCY[a.kind] - URGENCY[b.kind] || b.cut - a.cut),
)

function remedy({ kind, cut }: Mishap): Job {
  return { kind: kind === 'derailed' ? 'rerail' : 'fetch', cut }
}
</script>

<template>
  <ul v-if="mishaps.length > 0">
    <li v-for="mishap in inOrder" :key="mishap.cut" class="row">
      <span>
        <small>{{ t('ofTrain', { train: mishap.train }) }}</small>
        {{
          t(`mishap_${mishap.kind}`, {
            cut: mishap.number,
            billTrack: mishap.billTrack,
            track: mishap.onTrack ?? '',
          })
        }}
      </span>
      <JobButton class="pushed-right" :job="remedy(mishap)" />
    </li>
  </ul>
</template>

<style scoped>
small {
  color: var(--faint);
}

ul {
  display: grid;
  flex: none;
  gap: 0.3rem;
  max-height: 12rem;
  overflow-y: auto;
  color: var(--amber);
}
</style>
