<script setup lang="ts">
import { computed, useId } from 'vue'
import { MOST_CELL_CHARS } from '../../../../shared/bills/schemas.ts'
import { words } from '../../../words.ts'
import { useShownRegister } from '../shown-register.ts'

const MOST_OFFERED = 200

defineProps<{ isRequired?: boolean }>()
const destination = defineModel<string>({ required: true })
const { picture } = useShownRegister()
const list = useId()
const known = computed(() => {
  const { plan, wagons = [] } = picture.value ?? {}
  const names = [
    ...(plan?.destinations.map(({ name }) => name) ?? []),
    ...wagons.flatMap(({ wagon }) => wagon.destination ?? []),
  ]
  return [...new Set(names)].slice(0, MOST_OFFERED).sort()
})
</script>

<template>
  <label class="field">
    {{ words('listDestination') }}
    <input
      v-model="destination"
      :list
      :maxlength="MOST_CELL_CHARS"
      :required="isRequired"
      pattern=".*\S.*"
      autocomplete="off"
    />
  </label>
  <datalist :id="list"><option v-for="name in known" :key="name" :value="name" /></datalist>
</template>
