<script setup lang="ts">
import DeskLamp from './DeskLamp.vue'

defineProps<{ isOn: boolean; colour: InstanceType<typeof DeskLamp>['colour'] }>()
</script>

<template>
  <button type="button" class="row" role="switch" :aria-checked="isOn">
    <DeskLamp :state="isOn ? 'steady' : 'dark'" :colour /><slot />
  </button>
</template>
