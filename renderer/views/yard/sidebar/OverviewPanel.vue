<script setup lang="ts">
import { computed } from 'vue'
import { isDangerous } from '../../../../shared/goods/describe.ts'
import { sum } from '../../../../shared/numbers.ts'
import { placesIn, type ListedYard, type ShownWagon } from '../../../../shared/register/lists.ts'
import { mustStay } from '../../../../shared/register/register.ts'
import { useYardView } from '../../../stores/register.ts'
import { vArrows } from '../../../ui/focus/arrows.ts'
import { t, words, type Label } from '../../../words.ts'
import { whereIs } from '../places.ts'
import { useShownRegister } from '../shown-register.ts'
import WagonLine from './WagonLine.vue'

const MOST_LISTED = 30
const MARKS = ['dangerous', 'held', 'defective', 'stranger'] as const
const GROUPS: [Label, (wagon: ShownWagon) => boolean][] = [
  ['placeUnlocated', ({ place }) => place === 'unlocated'],
  ['groupHeld', ({ wagon, isCountedThere }) => mustStay(wagon) && !isCountedThere],
  ['groupDangerous', ({ wagon, isCountedThere }) => isDangerous(wagon) && !isCountedThere],
  ['groupDoubles', ({ isCountedThere }) => isCountedThere === true],
  ['groupStrangers', ({ belongsOn }) => belongsOn !== undefined],
]

const { yard } = defineProps<{ yard: ListedYard }>()
const view = useYardView()
const { expected, picture } = useShownRegister()

const groups = computed(() => {
  const all = placesIn(yard).flatMap(({ wagons }) => wagons)
  return GROUPS.map(([name, isIn]) => ({ name, wagons: all.filter(isIn) })).filter(
    ({ wagons }) => wagons.length > 0,
  )
})
</script>

<template>
  <h2>{{ picture?.yard.name }}</h2>
  <p>
    {{ words('yardHolds', { count: yard.count, expected: sum(expected, ({ wagons }) => wagons.length) }) }}
  </p>
  <p v-if="picture && !picture.isComplete" class="caution">{{ words('registerIsIncomplete') }}</p>
  <div v-arrows class="scrolls lists">
    <section v-for="{ name, wagons } in groups" :key="name">
      <h3>{{ t(name) }} · {{ wagons.length }}</h3>
      <WagonLine
        v-for="each in wagons.slice(0, MOST_LISTED)"
        :key="each.key"
        :shown="each"
        :where="whereIs(each)"
        @click="view.opened = { key: each.key }"
      />
      <p v-if="wagons.length > MOST_LISTED" class="faint">
        {{ t('andMoreWagons', { count: wagons.length - MOST_LISTED }) }}
      </p>
    </section>
    <section v-if="expected.length > 0">
      <h3>{{ t('groupExpected') }}</h3>
      <button
        v-for="{ train, bill, wagons } in expected"
        :key="bill"
        class="line-item row"
        @click="view.opened = { bill }"
      >
        <span class="cut-short">{{ words('listTitle', { train }) }}</span>
        <i
          v-if="wagons.some(({ wagon }) => isDangerous(wagon))"
          class="wagon-mark dangerous"
          role="img"
          :aria-label="t('mark_dangerous')"
        />
        <span class="pushed-right count">{{ t('wagonCount', { count: wagons.length }) }}</span>
      </button>
    </section>
    <p v-if="groups.length + expected.length === 0" class="faint">{{ t('nothingToHeed') }}</p>
  </div>
  <p class="faint">{{ t('yardExplained') }}</p>
  <ul class="legend faint">
    <li v-for="mark in MARKS" :key="mark" class="row">
      <i class="wagon-mark" :class="mark" />{{ t(`mark_${mark}`) }}
    </li>
  </ul>
</template>

<style scoped>
.lists {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr);
  align-content: start;
  gap: 0.6rem;
}

.count {
  white-space: nowrap;
}

.legend {
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 0.15rem;
}
</style>
