<script setup lang="ts">
import { computed, watch } from 'vue'
import { useLiveTower } from '../../stores/tower.ts'
import { t, words } from '../../words.ts'

/** Null is the whole course. */
const name = defineModel<string | null>({ required: true })
const tower = useLiveTower()
const names = computed(() => tower.office?.training?.syllabuses.map((syllabus) => syllabus.name) ?? [])
watch(names, (all) => name.value !== null && !all.includes(name.value) && (name.value = null), {
  immediate: true,
})
</script>

<template>
  <label class="row">
    <span class="faint">{{ words('syllabusLabel') }}</span>
    <select v-model="name">
      <option :value="null">{{ t('wholeCourse') }}</option>
      <option v-for="each in names" :key="each" :value="each">{{ each }}</option>
    </select>
  </label>
</template>

<style scoped>
select {
  max-width: 14rem;
}
</style>
