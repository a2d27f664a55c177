<script setup lang="ts">
import { computed, onMounted, ref, useTemplateRef, watch } from 'vue'
import {
  caveatsOf,
  dangerousGoods,
  dangerousPlace,
  dangerousPosition,
  numberText,
} from '../../../shared/register/describe.ts'
import { dangerousIn } from '../../../shared/register/lists.ts'
import { SHORTCUTS } from '../../../shared/display/shortcuts.ts'
import { useProgram } from '../../stores/program.ts'
import { useRegister, type RegisterChoice as Choice } from '../../stores/register.ts'
import { useViews } from '../../stores/views.ts'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import KeyCap from '../../ui/KeyCap.vue'
import '../../ui/ledger.css'
import ProblemText from '../../ui/ProblemText.vue'
import { dateAndTime, t, words } from '../../words.ts'
import DangerousSketch from './DangerousSketch.vue'
import RegisterChoice from './RegisterChoice.vue'
import { provideRegister } from './shown-register.ts'
import { usePaper } from './use-paper.ts'

const views = useViews()
const program = useProgram()
const choice = ref<Choice | null>(null)
const register = useRegister(() => choice.value)
provideRegister(register)
const { yard, picture, expected, problem } = register
const paper = usePaper(register)
const printButton = useTemplateRef('printButton')
const printedAtMs = ref(Date.now())

const rows = computed(() => (yard.value ? dangerousIn(yard.value, expected.value) : []))
/** The real wagons come first, whatever is being worked or practised at the desk. */
const isShown = computed(
  () => picture.value && (choice.value !== null || !picture.value.hasLinked || !picture.value.isSimulated),
)
watch(picture, () => picture.value && !isShown.value && (choice.value = 'linked'))

function print(): void {
  if (!isShown.value) return
  printedAtMs.value = Date.now()
  window.desktop?.notePicking()
  // The page must have the time on it first.
  setTimeout(() => window.print())
}
watch(() => program.printsAskedFor, print)
onMounted(() => printButton.value?.focus())
</script>

<template>
  <section class="plate sheet dangerous-view" :aria-label="words('dangerousTitle')">
    <header class="row">
      <h2>{{ words('dangerousTitle') }}<template v-if="picture"> · {{ picture.yard.name }}</template></h2>
      <span class="row on-screen pushed-right">
        <RegisterChoice v-model="choice" />
        <button ref="printButton" class="chief row" @click="print">
          {{ t('printList') }} <KeyCap :name="SHORTCUTS.dangerous" />
        </button>
        <button :disabled="paper.isBusy.value" @click="paper.save('dangerous')">{{ t('saveAsPdf') }}</button>
        <button @click="views.leaveDangerous">{{ t('close') }}</button>
      </span>
    </header>
    <ProblemText :text="problem ?? paper.problem.value" />
    <template v-if="picture && yard && isShown">
      <p role="status">
        <b>{{ words('dangerousCount', { count: rows.length }) }}</b>
        {{ picture.atMs === null ? '' : words('registerLastChanged', { time: dateAndTime(picture.atMs) }) }}
        <span class="on-paper">{{ words('listPrinted', { time: dateAndTime(printedAtMs) }) }}</span>
      </p>
      <p v-for="caveat in caveatsOf(picture, words)" :key="caveat" class="caveat">{{ caveat }}</p>
      <div class="both">
        <div v-scroll-stop class="ledger" :aria-label="words('dangerousTitle')">
          <table>
            <thead>
              <tr>
                <th
                  v-for="code in [
                    'dangerousWhere',
                    'dangerousPosition',
                    'listWagon',
                    'goodsHeading',
                    'listLoad',
                  ] as const"
                  :key="code"
                  scope="col"
                >
                  {{ words(code) }}
                </th>
              </tr>
            </thead>
            <tbody>
              <tr v-for="(row, index) in rows" :key="index" :class="{ doubted: row.place === 'unlocated' }">
                <th scope="row" class="strong">{{ dangerousPlace(row, words) }}</th>
                <td>{{ dangerousPosition(row, words) }}</td>
                <td class="number">{{ numberText(row.wagon, words) }}</td>
                <td class="strong">{{ dangerousGoods(row, words) }}</td>
                <td>
                  {{
                    words('dangerousLoad', {
                      loaded: row.wagon.loaded ? 'yes' : 'no',
                      weight: row.wagon.weightT,
                    })
                  }}
                </td>
              </tr>
            </tbody>
          </table>
        </div>
        <DangerousSketch :tracks="yard.tracks" />
      </div>
      <p class="faint">{{ words('dangerousDistances') }}</p>
    </template>
  </section>
</template>

<style scoped>
section {
  font-size: 1rem;
}

h2 {
  color: var(--white);
  font-size: 1.4rem;
}

header button,
header :deep(.positions) {
  height: 2rem;
}

.chief kbd {
  color: var(--ink);
}

b,
.caveat {
  font-weight: 600;
}

.caveat {
  color: var(--amber);
}

.both {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 24rem;
  gap: 0.7rem;
  min-height: 0;
}

.ledger table {
  font-size: 1rem;
  white-space: normal;
}

.ledger tbody :is(th, td) {
  padding-block: 0.3rem;
  vertical-align: top;
}

.number {
  white-space: nowrap;
}

.on-paper {
  display: none;
}
</style>

<style>
@media print {
  :root:has(.dangerous-view) {
    font-size: 12px;
    color-scheme: light;
  }

  :root:has(.dangerous-view) :is(body, main, .dangerous-view, .both, .ledger) {
    display: block;
    height: auto;
    overflow: visible;
    box-shadow: none;
  }

  :root:has(.dangerous-view) :is(body, .dangerous-view, .dangerous-view :not(i)) {
    background: none;
    color: #000;
  }

  :root:has(.dangerous-view) :is(main > header, .on-screen) {
    display: none;
  }

  :root .dangerous-view .on-paper {
    display: inline;
  }

  .dangerous-view tr {
    break-inside: avoid;
  }

  .dangerous-view > * {
    margin-bottom: 0.6rem;
  }
}
</style>
