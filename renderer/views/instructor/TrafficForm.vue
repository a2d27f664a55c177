<script setup lang="ts">
import { ref } from 'vue'
import type { Command } from '../../../shared/commands.ts'
import type { Service } from '../../../shared/plant/schema.ts'
import LampButton from '../../ui/instruments/LampButton.vue'
import { t } from '../../words.ts'

const { timetable } = defineProps<{ timetable: Service[]; runs: boolean }>()
defineEmits<{ order: [command: Command] }>()
const train = ref(timetable[0]?.train ?? '')

function nameOf({ train: name, kind, from, legs }: Service): string {
  return `${name} ${t(`trainKind_${kind}`)}: ${[from, ...legs.map(({ to }) => to)].join(' – ')}`
}
</script>

<template>
  <form
    v-if="timetable.length > 0"
    class="plate sheet"
    :aria-label="t('traffic')"
    @submit.prevent="$emit('order', { type: 'sendTrain', train })"
  >
    <h2>{{ t('traffic') }}</h2>
    <LampButton :is-on="runs" colour="green" @click="$emit('order', { type: 'setTimetable', on: !runs })">{{
      t('runTimetable')
    }}</LampButton>
    <label class="field">
      {{ t('extraTrain') }}
      <select v-model="train">
        <option v-for="service in timetable" :key="service.train" :value="service.train">
          {{ nameOf(service) }}
        </option>
      </select>
    </label>
    <button>{{ t('sendTrain') }}</button>
  </form>
</template>
