<script setup lang="ts">
import { ref } from 'vue'
import type { Command } from '../../../shared/commands.ts'
import type { Yard } from '../../../shared/yard/schema.ts'
import { t } from '../../words.ts'

const { yard } = defineProps<{ yard: Yard }>()
const emit = defineEmits<{ order: [command: Command] }>()
const track = ref(yard.tracks[0]?.number ?? 1)
const connection = ref('')

function ask(): void {
  emit('order', {
    type: 'callForWagons',
    track: track.value,
    ...(connection.value && { connection: connection.value }),
  })
}
</script>

<template>
  <form class="plate sheet" :aria-label="t('callForWagons')" @submit.prevent="ask">
    <h2>{{ t('callForWagons') }}</h2>
    <div class="row">
      <select v-model="track" :aria-label="t('columnTrack')">
        <option v-for="{ number } in yard.tracks" :key="number" :value="number">
          {{ t('track', { track: number }) }}
        </option>
      </select>
      <select v-model="connection" :aria-label="t('fetchedFrom')">
        <option value="">{{ t('fromFarEnd') }}</option>
        <option v-for="{ id } in yard.connections" :key="id" :value="id">
          {{ t('connectionNamed', { name: id }) }}
        </option>
      </select>
      <button class="pushed-right">{{ t('askForThem') }}</button>
    </div>
  </form>
</template>
