<script setup lang="ts">
import { computed } from 'vue'
import { keysAt, POSTS, type LineState } from '../../../shared/telephone.ts'
import { useDesk } from '../../stores/tower.ts'
import DeskLamp from '../../ui/instruments/DeskLamp.vue'
import { useHinted } from '../../ui/hinted.ts'
import { t, words } from '../../words.ts'

const MARKS: Record<LineState, string> = { ringing: '', calling: '…', talking: '', held: '‖' }

const { shown, send } = useDesk()
const hinted = useHinted()

/** A number of the exchange has a key for as long as it is on a line. */
const keys = computed(() => {
  const lines = shown.telephone?.lines ?? []
  const queue = lines.filter(({ state }) => state === 'ringing').map(({ post }) => post)
  return POSTS.flatMap((post) => {
    const state = lines.find((line) => line.post === post)?.state
    const mark = state === 'ringing' ? String(queue.indexOf(post) + 1) : state ? MARKS[state] : ''
    return state || keysAt(shown.yard).includes(post) ? { post, state, mark } : []
  })
})
</script>

<template>
  <div class="keys" role="group" :aria-label="t('posts')">
    <button
      v-for="{ post, state, mark } in keys"
      :key="post"
      :class="[state, hinted(`post:${post}`)]"
      :aria-label="words(`party_${post}`)"
      :aria-description="state && t(`line_${state}`)"
      :aria-pressed="state === 'talking'"
      :title="`${state ? t(`line_${state}`) + '. ' : ''}${t(`postTip_${post}`)}`"
      @click="send({ type: 'call', post })"
    >
      <DeskLamp
        :state="state === 'ringing' ? 'flashing' : state ? 'steady' : 'dark'"
        :colour="state === 'talking' ? 'green' : 'white'"
        :data-mark="mark"
      />
      <span class="cut-short">{{ words(`party_${post}`) }}</span>
    </button>
  </div>
</template>

<style scoped>
.keys {
  display: grid;
  grid-template-columns: repeat(3, auto);
  grid-auto-rows: 1.5rem;
  gap: 0.15rem;
}

button {
  display: flex;
  align-items: center;
  gap: 0.2rem;
  padding: 0 0 0 0.2rem;
  font-size: 0.72rem;
}

button:lang(sv) {
  letter-spacing: -0.025em;
}

.lamp {
  width: 0.8rem;
  height: 0.8rem;
  font-size: 0.7rem;
  font-weight: 600;
}

/* It is part of the lamp, and not of the key's name. */
.lamp::after {
  content: attr(data-mark);
}

.ringing {
  border-color: var(--amber);
  color: var(--amber);
}

.talking {
  background: var(--ivory);
  color: var(--ink);
}
</style>
