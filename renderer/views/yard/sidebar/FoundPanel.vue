<script setup lang="ts">
import { computed, onUnmounted, watch } from 'vue'
import { wagonNumberShown } from '../../../../shared/bills/text.ts'
import { placesIn, type ListedYard } from '../../../../shared/register/lists.ts'
import { wagonFinder } from '../../../../shared/register/search.ts'
import { useAsking } from '../../../stores/asking.ts'
import { useYardView } from '../../../stores/register.ts'
import { vArrows } from '../../../ui/focus/arrows.ts'
import ProblemText from '../../../ui/ProblemText.vue'
import { dateAndTime, inWords, t, words } from '../../../words.ts'
import { whereIs } from '../places.ts'
import { useShownRegister } from '../shown-register.ts'
import WagonLine from './WagonLine.vue'

const MOST_LISTED = 60
/** The log is not asked about every letter of a number that is being typed. */
const ASKS_AFTER_MS = 80

const { yard } = defineProps<{ yard: ListedYard }>()
const view = useYardView()
const { expected, which } = useShownRegister()
const departed = useAsking('departedWagons')

const isFound = computed(() => wagonFinder(view.search))
const found = computed(() =>
  placesIn(yard).flatMap(({ wagons }) => wagons.filter(({ wagon }) => isFound.value(wagon))),
)
const coming = computed(() =>
  expected.value.flatMap(({ train, bill, wagons }) =>
    wagons.flatMap(({ wagon }, index) => (isFound.value(wagon) ? { wagon, train, bill, index } : [])),
  ),
)
const gone = computed(() =>
  (departed.result.value ?? []).filter(({ record }) => record <= (view.record ?? Infinity)),
)

let timer: ReturnType<typeof setTimeout> | undefined
watch(
  [() => view.search, which, () => yard.count],
  ([text], [before]) => {
    clearTimeout(timer)
    if (text !== before) departed.result.value = undefined
    if (/\d/.test(text)) timer = setTimeout(() => void departed.ask({ ...which.value, text }), ASKS_AFTER_MS)
  },
  { immediate: true },
)
onUnmounted(() => clearTimeout(timer))
</script>

<template>
  <h2>{{ t('searchWagons') }}</h2>
  <p role="status">{{ t('wagonsFound', { count: found.length }) }}</p>
  <ProblemText :text="departed.problem.value" />
  <div v-arrows class="scrolls lists" data-found>
    <section v-if="found.length > 0">
      <WagonLine
        v-for="each in found.slice(0, MOST_LISTED)"
        :key="each.key"
        :shown="each"
        :where="whereIs(each)"
        @click="view.opened = { key: each.key }"
      />
      <p v-if="found.length > MOST_LISTED" class="faint">
        {{ t('andMoreWagons', { count: found.length - MOST_LISTED }) }}
      </p>
    </section>
    <section v-if="coming.length > 0">
      <h3>{{ t('groupExpected') }} · {{ coming.length }}</h3>
      <WagonLine
        v-for="{ wagon, train, bill, index } in coming.slice(0, MOST_LISTED)"
        :key="`${bill} ${index}`"
        :shown="{ wagon }"
        :where="words('listTitle', { train })"
        @click="view.opened = { bill, index }"
      />
    </section>
    <section v-if="gone.length > 0">
      <h3>{{ t('groupGone') }}</h3>
      <button
        v-for="{ record, key, number, step } in gone"
        :key="`${record} ${key}`"
        class="line-item"
        @click="view.opened = { key, record }"
      >
        <span class="row"
          >{{ wagonNumberShown(number)
          }}<time class="pushed-right faint">{{ dateAndTime(step.atMs) }}</time></span
        >
        <small class="faint">{{ inWords(step.message) }}</small>
      </button>
    </section>
  </div>
</template>

<style scoped>
.lists {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0.6rem;
}

small {
  font-size: 0.75rem;
}
</style>
