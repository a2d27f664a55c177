<script setup lang="ts">
import { ref, watchEffect } from 'vue'
import { t } from '../words.ts'

/** Asks how many of a track's wagons are meant. */
const { most } = defineProps<{ most: number; action: string }>()
defineEmits<{ choose: [count: number] }>()
const count = ref(0)
watchEffect(() => (count.value = most))
</script>

<template>
  <form class="row" @submit.prevent.stop="$emit('choose', count)">
    <label class="field"
      >{{ t('nearestWagons') }} <input v-model="count" type="number" min="1" :max="most" required
    /></label>
    <button class="chief">{{ action }}</button>
  </form>
</template>

<style scoped>
form {
  align-items: end;
}

label {
  flex: 1;
}

button {
  height: 1.75rem;
}
</style>
