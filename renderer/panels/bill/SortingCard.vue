<script setup lang="ts">
import { computed, useTemplateRef, watchPostEffect } from 'vue'
import type { SortingIndication } from '../../../shared/planner/commands.ts'
import { readTrips } from '../../../shared/planner/notation.ts'
import { useTower } from '../../stores/tower.ts'
import GuardedButton from '../../ui/GuardedButton.vue'
import { useHinted } from '../../ui/hinted.ts'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import { t } from '../../words.ts'

const { sorting } = defineProps<{ sorting: SortingIndication }>()
const { shown, send } = useTower()
const hinted = useHinted()
const coupling = computed(() => {
  const read = readTrips(sorting.trips[sorting.made] ?? '')
  return 'value' in read && !shown.drawingOut ? read.value.find(({ couples }) => couples) : undefined
})
const list = useTemplateRef('list')
watchPostEffect(() => list.value?.children[sorting.made]?.scrollIntoView({ block: 'nearest' }))
</script>

<template>
  <section class="plate card" :aria-label="t('planFor', { train: sorting.train })">
    <header class="row">
      <h2 class="cut-short">{{ t('planFor', { train: sorting.train }) }}</h2>
      <span class="faint pushed-right">{{
        t('tripsMade', { made: sorting.made, of: sorting.trips.length })
      }}</span>
    </header>
    <p v-scroll-stop v-if="sorting.state === 'sorted'" class="sorted scrolls" role="status">
      {{ t('planSorted', { held: sorting.held }) }}
    </p>
    <template v-else>
      <ol v-scroll-stop ref="list" class="scrolls digits">
        <li
          v-for="(trip, index) in sorting.trips"
          :key="index"
          :class="{ made: index < sorting.made }"
          :aria-current="index === sorting.made"
        >
          {{ trip }}
        </li>
      </ol>
      <p v-if="sorting.state === 'astray'" class="problem" role="status">{{ t('planAstray') }}</p>
      <footer class="row">
        <label class="row" :title="t('workByItselfTip')">
          <input
            type="checkbox"
            :checked="sorting.isAutomatic"
            @change="send({ type: 'setPlanAutomatic', on: !sorting.isAutomatic })"
          />
          {{ t('planByItself') }}
        </label>
        <button
          v-if="coupling && !sorting.isAutomatic"
          :class="hinted('drawOut')"
          :title="t('fetchTripTip')"
          @click="send({ type: 'drawOut', track: coupling.track, wagons: coupling.cars })"
        >
          {{ t('fetchTrip', { trip: sorting.trips[sorting.made] ?? '' }) }}
        </button>
        <GuardedButton
          :class="hinted('endPlan')"
          :title="t('giveUpPlanTip')"
          @confirm="send({ type: 'endPlan' })"
          >{{ t('giveUp') }}</GuardedButton
        >
      </footer>
    </template>
  </section>
</template>

<style scoped>
header,
footer {
  font-size: 0.78rem;
  white-space: nowrap;
}

.scrolls {
  max-height: 3.4rem;
}

ol {
  display: flex;
  flex-wrap: wrap;
  gap: 0.1rem;
  color: var(--white);
}

li {
  padding: 0.05rem 0.2rem;
  border-radius: 0.12rem;
}

.made {
  color: var(--faint);
  text-decoration: line-through;
}

[aria-current='true'] {
  background: var(--ivory);
  color: var(--ink);
}

.sorted {
  color: var(--white);
  font-size: 0.95rem;
}

label {
  flex: 1;
  gap: 0.25rem;
}

button {
  padding: 0.15rem 0.35rem;
}
</style>
