<script setup lang="ts">
import { useTemplateRef } from 'vue'

defineOptions({ inheritAttrs: false })
const emit = defineEmits<{ pick: [files: File[]] }>()
const picker = useTemplateRef('picker')

function hand(): void {
  if (!picker.value) return
  emit('pick', [...(picker.value.files ?? [])])
  // So that the same file can be picked again, once corrected.
  picker.value.value = ''
}
</script>

<template>
  <button v-bind="$attrs" @click="picker?.click()"><slot /></button>
  <input ref="picker" type="file" multiple hidden @change="hand" />
</template>
