<script setup lang="ts">
import { t } from '../../words.ts'

const { order } = defineProps<{ order: string[]; train?: { name: string; letter: string } }>()
const emit = defineEmits<{ change: [order: string[]] }>()

const nameOf = (place: string): string => place || t('noPlace')

function move(from: number, by: number): void {
  const changed = [...order]
  changed.splice(Math.max(0, from + by), 0, ...changed.splice(from, 1))
  emit('change', changed)
}
</script>

<template>
  <p v-if="train && train.name !== train.letter" class="faint">
    {{ t('trainLettered', { train: train.name }) }}
  </p>
  <ol class="scrolls" :aria-label="train ? t('stationOrderOf', { train: train.name }) : t('stationOrder')">
    <li v-for="(place, index) in order" :key="place" class="row">
      <b>{{ train?.letter }}{{ index + 1 }}</b>
      <span class="cut-short">{{ nameOf(place) }}</span>
      <button
        type="button"
        class="pushed-right"
        :aria-label="t('stationEarlier', { place: nameOf(place) })"
        :disabled="index === 0"
        @click="move(index, -1)"
      >
        ▲
      </button>
      <button
        type="button"
        :aria-label="t('stationLater', { place: nameOf(place) })"
        :disabled="index === order.length - 1"
        @click="move(index, 1)"
      >
        ▼
      </button>
    </li>
  </ol>
</template>

<style scoped>
p,
ol {
  flex: none;
}

ol {
  max-height: 11rem;
}

b {
  min-width: 1.2rem;
  text-align: right;
}

button {
  padding: 0.2rem 0.5rem;
  font-size: 0.7rem;
}
</style>
