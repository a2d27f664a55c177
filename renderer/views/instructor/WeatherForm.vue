<script setup lang="ts">
import { ref, watch } from 'vue'
import type { Command } from '../../../shared/commands.ts'
import type { Weather } from '../../../shared/physics.ts'
import { t } from '../../words.ts'

const { weather } = defineProps<{ weather: Weather }>()
defineEmits<{ order: [command: Command] }>()
const wanted = ref({ ...weather })
watch(
  () => JSON.stringify(weather),
  () => (wanted.value = { ...weather }),
)
</script>

<template>
  <form
    class="plate sheet"
    :aria-label="t('theWeather')"
    @submit.prevent="$emit('order', { type: 'setWeather', weather: { ...wanted } })"
  >
    <h2>{{ t('theWeather') }}</h2>
    <div class="row">
      <label class="field"
        >{{ t('temperature') }}
        <input v-model="wanted.temperatureC" type="number" min="-40" max="40" required
      /></label>
      <label class="field"
        >{{ t('headWind') }} <input v-model="wanted.headWindMps" type="number" min="-15" max="15" required
      /></label>
    </div>
    <div class="row">
      <label class="row"><input v-model="wanted.snow" type="checkbox" /> {{ t('snow') }}</label>
      <label class="row"><input v-model="wanted.heavySnow" type="checkbox" /> {{ t('heavySnow') }}</label>
      <label class="row"><input v-model="wanted.fog" type="checkbox" /> {{ t('fog') }}</label>
      <button class="pushed-right">{{ t('setWeather') }}</button>
    </div>
    <p class="faint">{{ t('snowExplained') }}</p>
  </form>
</template>

<style scoped>
.field {
  flex: 1;
}
</style>
