<script setup lang="ts">
import { computed, onMounted, onUnmounted } from 'vue'
import NoticeText from '../../panels/bars/NoticeText.vue'
import { role } from '../../link.ts'
import { useDesk } from '../../stores/tower.ts'
import { useViews } from '../../stores/views.ts'
import { goToHinted } from '../../ui/hinted.ts'
import { IN_YARD_VIEW } from '../../ui/shown-hint.ts'
import { inWords, t } from '../../words.ts'

// The desk's message line is out of sight here, and so is its hint.
const tower = useDesk()
const { shown } = tower
const views = useViews()
const firstSeen = shown.notices.at(-1)?.id ?? 0

const notice = computed(() => {
  const fresh = shown.notices.filter(({ id }) => id > Math.max(firstSeen, tower.actedAfterNotice)).reverse()
  return fresh.find(({ severity }) => severity !== 'info') ?? fresh[0]
})
const isHere = computed(() => IN_YARD_VIEW.test(shown.hint.control ?? ''))
const isPusherAway = computed(() => 'drawingOut' in shown && Boolean(shown.drawingOut))

onMounted(() => addEventListener('keydown', goToHinted))
onUnmounted(() => removeEventListener('keydown', goToHinted))
</script>

<template>
  <footer v-show="notice || shown.exercise || isPusherAway">
    <p role="alert" :aria-label="t('latestMessage')"><NoticeText v-if="notice" :notice /></p>
    <p v-if="shown.exercise || isPusherAway" class="hint" role="status" :aria-label="t('nextStep')">
      {{ inWords(shown.hint.message) }}
      <button v-if="!isHere && role === 'desk'" class="hinted" @click="views.chosen = 'desk'">
        {{ t('goOnAtDesk') }}
      </button>
    </p>
  </footer>
</template>

<style scoped>
footer {
  display: grid;
  flex: none;
  gap: 0.3rem;
  max-height: 11rem;
  padding: 0.4rem 0.5rem;
  overflow: hidden;
  border-radius: 0.25rem;
  background: var(--glass);
}

footer :deep(.row) {
  display: block;
}

footer :deep(.row > *) {
  margin-right: 0.4rem;
}

.hint {
  color: var(--guide);
}

button {
  display: block;
  margin-top: 0.35rem;
}
</style>
