<script setup lang="ts">
import { computed, ref } from 'vue'
import type { Design } from '../../../shared/yard/design.ts'
import type { YardList } from '../../../shared/yard/office.ts'
import { YARD_LIMITS } from '../../../shared/yard/schema.ts'
import { base64Of } from '../../files.ts'
import { useAsking } from '../../stores/asking.ts'
import FileButton from '../../ui/FileButton.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { inWords, t } from '../../words.ts'

const { list, chosen } = defineProps<{ list: YardList; chosen: string }>()
defineEmits<{ design: [from?: Design] }>()
const choosing = useAsking('chooseYard')
const adding = useAsking('addYard')
const problem = ref<string | null>(null)
const design = computed(() => {
  const entry = list.yards.find(({ id }) => id === chosen)
  return entry?.design && { ...entry.design, id: entry.id, name: entry.name }
})
const picked = computed({
  get: () => chosen,
  set: async (yard) => (problem.value = (await choosing.ask({ yard })) ? null : choosing.problem.value),
})

async function add(files: File[]): Promise<void> {
  problem.value = null
  for (const file of files) {
    const base64 = await base64Of(file.slice(0, YARD_LIMITS.bytes + 1)).catch(() => null)
    if (base64 === null) problem.value = t('fileUnreadable', { file: file.name })
    else if (!(await adding.ask({ fileName: file.name, base64 }))) problem.value = adding.problem.value
  }
}
</script>

<template>
  <div class="labelled">
    <label class="field">
      {{ t('yardToWork') }}
      <select v-model="picked">
        <optgroup :label="t('humpYards')">
          <option v-for="{ id, name, tracks, desk } in list.yards" :key="id" :value="id">
            {{ t('yardChoice', { name, tracks, desk: t(`desk_${desk}`) }) }}
          </option>
        </optgroup>
        <optgroup :label="t('stations')">
          <option v-for="{ id, name, trains, panel } in list.stations" :key="id" :value="id">
            {{ t('stationChoice', { name, trains, panel: t(`panel_${panel}`) }) }}
          </option>
        </optgroup>
      </select>
    </label>
    <div class="row buttons" :title="t('ownYardsIn', { folder: list.folder })">
      <button type="button" @click="$emit('design')">{{ t('makeYard') }}</button>
      <button v-if="design" type="button" @click="$emit('design', design)">{{ t('editYard') }}</button>
      <FileButton type="button" @pick="add">{{ t('addYardFile') }}</FileButton>
    </div>
    <ProblemText :text="problem" />
    <ProblemText v-for="(each, index) in list.problems" :key="index" :text="inWords(each)" />
  </div>
</template>

<style scoped>
.buttons {
  font-size: 0.85rem;
  white-space: nowrap;
}
</style>
