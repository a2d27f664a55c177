<script setup lang="ts">
import { computed, ref } from 'vue'
import { linkedYards } from '../../../shared/settings.ts'
import type { Design } from '../../../shared/yard/design.ts'
import { isSameYardName, type YardList } from '../../../shared/yard/office.ts'
import { YARD_LIMITS } from '../../../shared/yard/schema.ts'
import { base64Of } from '../../files.ts'
import { useAsking } from '../../stores/asking.ts'
import { useLiveTower } from '../../stores/tower.ts'
import FileButton from '../../ui/FileButton.vue'
import GuardedButton from '../../ui/GuardedButton.vue'
import ProblemText from '../../ui/ProblemText.vue'
import { inWords, t } from '../../words.ts'

interface Named {
  id: string
  name: string
}

const { list, chosen } = defineProps<{ list: YardList; chosen: string }>()
defineEmits<{ design: [from?: Design] }>()
const tower = useLiveTower()
const choosing = useAsking('chooseYard')
const adding = useAsking('addYard')
const removing = useAsking('removeYard')
const restoring = useAsking('restoreYard')
const problem = ref<string | null>(null)
/** The yard that was last removed here, which can be put back. */
const removed = ref<Named | null>(null)
const sites = computed(() => [...list.yards, ...list.stations])
const own = computed(() => sites.value.find(({ id, file }) => id === chosen && file !== null))
const displaced = computed(() => list.displaced.find(({ id }) => id === chosen))
const design = computed(() => {
  const entry = list.yards.find(({ id }) => id === chosen)
  return entry?.design && { ...entry.design, id: entry.id, name: entry.name }
})
const picked = computed({
  get: () => chosen,
  set: async (yard) => (problem.value = (await choosing.ask({ yard })) ? null : choosing.problem.value),
})

/** Yards that share a name are told apart by their ids. */
function nameOf({ id, name }: Named): string {
  return sites.value.some((other) => other.id !== id && isSameYardName(other.name, name))
    ? `${name} (${id})`
    : name
}

async function remove(site: Named): Promise<void> {
  if (removing.isBusy.value) return
  if (tower.office && linkedYards(tower.office.settings).includes(site.id))
    return void (problem.value = t('yardIsLinked', { name: site.name }))
  if (await removing.ask({ yard: site.id })) removed.value = site
  problem.value = removing.problem.value
}

async function restore(site: Named): Promise<void> {
  if (restoring.isBusy.value) return
  if (await restoring.ask({ yard: site.id })) removed.value = null
  problem.value = restoring.problem.value
}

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
            {{ t('yardChoice', { name: nameOf({ id, name }), tracks, desk: t(`desk_${desk}`) }) }}
          </option>
        </optgroup>
        <optgroup :label="t('stations')">
          <option v-for="{ id, name, trains, panel } in list.stations" :key="id" :value="id">
            {{ t('stationChoice', { name: nameOf({ id, name }), trains, panel: t(`panel_${panel}`) }) }}
          </option>
        </optgroup>
      </select>
    </label>
    <div class="row buttons" :title="t('ownYardsIn', { folder: list.folder })">
      <button type="button" @click="$emit('design')">{{ t('makeYard') }}</button>
      <button v-if="design" type="button" @click="$emit('design', design)">{{ t('editYard') }}</button>
      <FileButton type="button" @pick="add">{{ t('addYardFile') }}</FileButton>
      <GuardedButton v-if="own" :key="own.id" :title="t('removeYardTip')" @confirm="remove(own)">{{
        t('removeYard')
      }}</GuardedButton>
    </div>
    <p v-if="removed" class="row removed" role="status">
      {{ t('yardRemoved', { name: removed.name }) }}
      <button type="button" @click="restore(removed)">{{ t('restoreYard') }}</button>
    </p>
    <p v-if="displaced" class="faint">{{ t('stationDisplaced', { name: displaced.name }) }}</p>
    <ProblemText :text="problem" />
    <ProblemText v-for="(each, index) in list.problems" :key="index" :text="inWords(each)" />
  </div>
</template>

<style scoped>
.buttons {
  font-size: 0.85rem;
  white-space: nowrap;
  flex-wrap: wrap;
}

.removed {
  justify-content: space-between;
  font-size: 0.85rem;
}

.removed button {
  flex: none;
}
</style>
