<script setup lang="ts">
import { numberText } from '../../../../shared/register/describe.ts'
import { words } from '../../../words.ts'
import { colourOf, marksOf, remarksOn, type Marked } from '../wagon-looks.ts'
import '../wagon-marks.css'

defineProps<{ shown: Marked; where?: string }>()
</script>

<template>
  <button type="button" class="line-item">
    <span class="row">
      <i
        class="wagon-mark"
        :class="marksOf(shown)"
        :style="{ backgroundColor: colourOf(shown.wagon.destination) }"
      />
      <span class="number cut-short">{{ numberText(shown.wagon, words) }}</span>
      <span class="cut-short faint">{{ shown.wagon.destination }}</span>
      <span class="pushed-right where">{{ where }}</span>
    </span>
    <small v-if="remarksOn(shown).length > 0">{{ remarksOn(shown).join('. ') }}</small>
  </button>
</template>

<style scoped>
button {
  min-width: 0;
  min-height: 1.5rem;
  padding: 0.1rem 0.25rem;
}

.number {
  flex: none;
  max-width: 9rem;
}

.where {
  white-space: nowrap;
}

small {
  display: block;
  padding-left: 1.5rem;
  color: var(--amber);
  font-size: 0.75rem;
  overflow-wrap: anywhere;
}
</style>
