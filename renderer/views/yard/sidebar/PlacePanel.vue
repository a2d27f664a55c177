<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { placeParams, purposeText } from '../../../../shared/register/describe.ts'
import type { ListedPlace, ListedTrack } from '../../../../shared/register/lists.ts'
import MishapList from '../../../panels/telephone/MishapList.vue'
import TrackOrders from '../../../panels/telephone/TrackOrders.vue'
import { useYardView } from '../../../stores/register.ts'
import { useLiveTower } from '../../../stores/tower.ts'
import ProblemText from '../../../ui/ProblemText.vue'
import { t, words } from '../../../words.ts'
import FactsForm from '../corrections/FactsForm.vue'
import { useShownRegister } from '../shown-register.ts'
import { usePaper } from '../use-paper.ts'
import WagonActions from '../corrections/WagonActions.vue'
import WagonLine from './WagonLine.vue'

const { listed } = defineProps<{ listed: ListedPlace | ListedTrack }>()
const tower = useLiveTower()
const view = useYardView()
const { isLive } = useShownRegister()
const paper = usePaper()
const ticked = ref<string[]>([])
const isEntering = ref(false)

const track = computed(() => (typeof listed.place === 'number' ? listed.place : null))
const chosen = computed(() => listed.wagons.filter(({ key }) => ticked.value.includes(key)))
const hasCrew = computed(() => isLive.value && !tower.hump?.link)
const mishaps = computed(() =>
  listed.place === 'hump'
    ? []
    : (tower.hump?.yardState.mishaps ?? []).filter(({ onTrack }) => onTrack === track.value),
)
const size = computed(() => ({
  count: listed.wagons.length,
  length: Math.round(listed.lengthM),
  weight: Math.round(listed.weightT),
}))

function tickAll(): void {
  ticked.value = chosen.value.length === listed.wagons.length ? [] : listed.wagons.map(({ key }) => key)
}
watch(
  () => listed.place,
  () => ([ticked.value, isEntering.value] = [[], false]),
)
</script>

<template>
  <h2 class="cut-short">{{ words('placeName', placeParams(listed.place)) }}</h2>
  <p v-if="'use' in listed && purposeText(listed, words)" class="purpose">{{ purposeText(listed, words) }}</p>
  <p>{{ words('placeSize', size) }}</p>
  <p v-if="listed.place === 'unlocated'" class="faint">{{ t('unlocatedExplained') }}</p>
  <template v-if="hasCrew">
    <TrackOrders v-if="track !== null" :track />
    <MishapList :mishaps />
  </template>
  <FactsForm v-if="isEntering && track !== null" :track @done="isEntering = false" />
  <template v-else>
    <div v-if="track !== null" class="row">
      <button :disabled="paper.isBusy.value" :title="t('trackListTip')" @click="paper.save('tracks', track)">
        {{ words('trackListTitle') }}
      </button>
      <button v-if="isLive && !tower.hump?.exercise" :title="t('enterWagonTip')" @click="isEntering = true">
        {{ t('enterWagon') }}
      </button>
    </div>
    <ProblemText :text="paper.problem.value" />
    <label v-if="isLive && listed.wagons.length > 0" class="row faint all">
      <input type="checkbox" :checked="chosen.length === listed.wagons.length" @change="tickAll" />
      {{ t(track === null ? 'tickAll' : 'tickAllFromFarEnd') }}
    </label>
    <ol class="scrolls">
      <li v-for="each in listed.wagons" :key="each.key" class="row">
        <input
          v-if="isLive"
          v-model="ticked"
          type="checkbox"
          :value="each.key"
          :aria-label="t('tickWagon', { position: each.position })"
        />
        <WagonLine :shown="each" :where="String(each.position)" @click="view.opened = { key: each.key }" />
      </li>
    </ol>
    <WagonActions v-if="isLive && chosen.length > 0" :wagons="chosen" @done="ticked = []" />
  </template>
</template>

<style scoped>
.purpose {
  max-height: 2.6rem;
  overflow: hidden;
  color: var(--white);
}

ol {
  flex: 1 1 3rem;
}

li {
  gap: 0.1rem;
}

[type='checkbox'] {
  flex: none;
  width: 1rem;
  height: 1rem;
  margin: 0.25rem;
}

.all {
  margin-bottom: -0.4rem;
}
</style>
