<script setup lang="ts">
import { hasHump } from '../../../shared/site.ts'
import { MOST_TRAINS, type OpenedDraft } from '../../../shared/training/draft.ts'
import { t } from '../../words.ts'

const { site, timetable } = defineProps<Pick<OpenedDraft, 'site' | 'timetable'>>()
const hasTimetable = timetable.length > 0
const trains = defineModel<string[]>({ required: true })
const services = hasHump(site)
  ? []
  : [...new Map(site.plant.timetable.map((each) => [each.train, each])).values()]
</script>

<template>
  <h3>{{ t('draftTrains') }}</h3>
  <div v-if="!hasHump(site)" class="services" role="group" :aria-label="t('draftTrains')">
    <label v-for="{ train, from, at } in services" :key="train" class="row">
      <input v-model="trains" type="checkbox" :value="train" /> {{ train }}
      <span class="faint cut-short">{{ t('serviceFrom', { time: at, place: from }) }}</span>
    </label>
  </div>
  <template v-else>
    <ul v-if="hasTimetable" class="services">
      <li v-for="({ train, kind, time }, index) in timetable" :key="index">
        {{ train }} <span class="faint">{{ t(`rowKind_${kind}`) }} {{ time }}</span>
      </li>
    </ul>
    <div v-for="(train, index) in trains" :key="index" class="row">
      <textarea
        v-model="trains[index]"
        class="digits"
        wrap="off"
        :rows="train.includes('\n') ? 3 : 1"
        spellcheck="false"
        :aria-label="t('draftTrain', { number: index + 1 })"
      />
      <button
        v-if="trains.length > 1 || hasTimetable"
        type="button"
        :aria-label="`${t('removeIt')}: ${t('draftTrain', { number: index + 1 })}`"
        @click="trains.splice(index, 1)"
      >
        ×
      </button>
    </div>
    <p class="faint">{{ t(hasTimetable ? 'draftByTimetable' : 'draftTrainsExplained') }}</p>
    <button
      v-if="!hasTimetable && trains.length < MOST_TRAINS"
      type="button"
      @click="trains.push('practice modern')"
    >
      {{ t('addTrain') }}
    </button>
  </template>
</template>

<style scoped>
.services {
  display: grid;
  flex: none;
  grid-template-columns: repeat(auto-fill, minmax(13rem, 1fr));
}

textarea {
  flex: 1;
  resize: vertical;
}
</style>
