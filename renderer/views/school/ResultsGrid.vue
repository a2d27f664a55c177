<script setup lang="ts">
import { computed } from 'vue'
import { elapsed } from '../../../shared/audit/times.ts'
import { sum } from '../../../shared/numbers.ts'
import { standingOf } from '../../../shared/training/course.ts'
import { standingText, verdictText } from '../../../shared/training/describe.ts'
import type { ResultsTable, SchoolAttempt } from '../../../shared/training/results.ts'
import type { Syllabus } from '../../../shared/training/syllabus.ts'
import { vArrows } from '../../ui/focus/arrows.ts'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import '../../ui/ledger.css'
import { inLanguage, t, words } from '../../words.ts'
import AssessMenu from './AssessMenu.vue'

const { table } = defineProps<{ table: ResultsTable; syllabus?: Syllabus }>()
defineEmits<{ open: [attempts: SchoolAttempt[], best: SchoolAttempt] }>()

const rows = computed(() =>
  table.rows.map((row) => ({
    ...row,
    cells: table.exercises.map(({ id }) => {
      const attempts = row.attempts.filter(({ exercise }) => exercise === id)
      return {
        id,
        attempts,
        best: standingOf(attempts, id).best,
        time: elapsed(sum(attempts, ({ seconds }) => seconds)),
      }
    }),
  })),
)
</script>

<template>
  <div v-scroll-stop class="ledger">
    <table :aria-label="words('resultsTitle')">
      <thead>
        <tr>
          <th scope="col" class="name">{{ words('traineeColumn') }}</th>
          <th v-if="syllabus" scope="col">{{ t('assessmentColumn') }}</th>
          <th v-for="{ id, title } in table.exercises" :key="id" scope="col" class="exercise">
            {{ inLanguage(title) }}
          </th>
        </tr>
      </thead>
      <tbody v-arrows>
        <tr v-for="{ trainee, cells, standing } in rows" :key="trainee">
          <th scope="row" class="name strong">{{ trainee }}</th>
          <td v-if="syllabus && standing" :class="{ doubted: standing.state === 'lapsed' }">
            <span class="row">
              <AssessMenu :key="syllabus.name" :trainee :syllabus :standing :exercises="table.exercises" />
              {{ standingText(standing, words) }}
            </span>
          </td>
          <td v-for="{ id, attempts, best, time } in cells" :key="id" class="exercise">
            <button
              v-if="best"
              class="cell"
              :class="best.passed ? (best.assisted ? 'helped' : 'passed') : 'failed'"
              :title="t('openDebrief')"
              @click="$emit('open', attempts, best)"
            >
              <b>{{ verdictText(best, words) }} · {{ best.score }}</b>
              <small>{{ t('triesAndTime', { tries: attempts.length, time }) }}</small>
            </button>
            <template v-else>–</template>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.ledger table {
  width: auto;
  min-width: 60%;
}

.ledger .exercise {
  min-width: 8rem;
  max-width: 11rem;
  padding: 0.15rem;
  text-align: center;
  white-space: normal;
}

.ledger .name {
  position: sticky;
  left: 0;
  z-index: 1;
  min-width: 10rem;
  max-width: 14rem;
  background: #c9c9b7;
}

.ledger thead .name {
  z-index: 3;
  background: #b9b9a6;
}

.cell {
  display: grid;
  width: 100%;
  padding: 0.15rem 0.3rem;
  border-color: transparent;
  box-shadow: none;
  color: var(--ink);
  white-space: nowrap;
}

.passed {
  background: #a9d3ae;
}

.helped {
  background: #f0c869;
}

.failed {
  background: #8c241a;
  color: var(--white);
}

b {
  font-weight: 600;
}

small {
  font-size: 0.78rem;
}
</style>
