<script setup lang="ts" generic="Value extends string | number">
import { computed } from 'vue'

export interface Position<Value> {
  value: Value
  text: string
  /** A plain word under a text that is the real desk's abbreviation. */
  gloss?: string
  tip: string
  hinted?: boolean
}

const { positions, value } = defineProps<{ label: string; positions: Position<Value>[]; value: Value }>()
const emit = defineEmits<{ turn: [value: Value] }>()

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }

const tabStop = computed(() => positions.find((position) => position.value === value) ?? positions[0])

function turnByArrow(event: KeyboardEvent, from: number): void {
  const to = from + (STEPS[event.key] ?? NaN)
  const position = positions[to]
  if (!position || !(event.currentTarget instanceof Element)) return
  event.preventDefault()
  event.currentTarget.parentElement?.querySelectorAll('button')[to]?.focus()
  emit('turn', position.value)
}
</script>

<template>
  <div class="positions" role="radiogroup" :aria-label="label">
    <button
      v-for="(position, index) in positions"
      :key="position.value"
      type="button"
      role="radio"
      :class="{ hinted: position.hinted }"
      :aria-checked="position.value === value"
      :tabindex="position === tabStop ? 0 : -1"
      :title="position.tip"
      @click="emit('turn', position.value)"
      @keydown="turnByArrow($event, index)"
    >
      {{ position.text }}
      <small v-if="position.gloss" aria-hidden="true">{{ position.gloss }}</small>
    </button>
  </div>
</template>

<style scoped>
.positions {
  display: flex;
}

button {
  flex: 1 0 auto;
  min-width: 1.6rem;
  padding: 0 0.33rem;
  border-radius: 0;
}

small {
  display: block;
  font-size: 0.72rem;
  font-weight: 500;
  line-height: 0.9;
}

button.hinted {
  z-index: 1;
}

button:first-child {
  border-radius: 0.2rem 0 0 0.2rem;
}

button:last-child {
  border-radius: 0 0.2rem 0.2rem 0;
}

button[aria-checked='true'] {
  background: var(--ivory);
  color: var(--ink);
  font-weight: 600;
}
</style>
