<script setup lang="ts">
import type { Board } from '../../../shared/marshalling/office.ts'
import type { Step } from '../../../shared/marshalling/plan.ts'
import { vScrollStop } from '../../ui/focus/scroll-stop.ts'
import { t } from '../../words.ts'
import { colourOf, nameOf } from '../yard/wagon-looks.ts'
import { timeNear } from './times.ts'

const { board } = defineProps<{ board: Board }>()
const MOST_SHOWN = 60

/** Each wagon in its destination's colour, with the track that it goes to. */
function wagonsOf(step: Step): { track: number | ''; name: string; backgroundColor: string }[] {
  const moves =
    step.kind === 'depart' ? step.wagons.map((wagon) => ({ wagon, track: '' as const })) : step.moves
  return moves.flatMap(({ wagon, track }) => {
    const known = board.wagons[wagon]
    return known ? { track, name: nameOf(known), backgroundColor: colourOf(known.wagon.destination) } : []
  })
}
</script>

<template>
  <section class="plate sheet" :aria-label="t('boardPage_steps')">
    <p class="faint">{{ t(board.steps.length > 0 ? 'stepsExplained' : 'planIsDone') }}</p>
    <div v-scroll-stop class="ledger">
      <table>
        <thead>
          <tr>
            <th scope="col">{{ t('stepTime') }}</th>
            <th scope="col">{{ t('stepWhat') }}</th>
            <th scope="col">{{ t('columnWagons') }}</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(step, index) in board.steps.slice(0, MOST_SHOWN)" :key="index">
            <td>{{ timeNear(step.kind === 'depart' ? step.toMs : step.fromMs, board.nowMs) }}</td>
            <th scope="row" class="strong">
              {{
                t(`step_${step.kind}`, {
                  train: 'train' in step ? step.train : '',
                  track: 'track' in step ? step.track : 0,
                })
              }}
            </th>
            <td class="wagons">
              <span
                v-for="({ track, name, backgroundColor }, place) in wagonsOf(step)"
                :key="place"
                :style="{ backgroundColor }"
                :title="name"
                >{{ track }}</span
              >
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <p v-if="board.steps.length > MOST_SHOWN" class="faint">
      {{ t('andMoreWagons', { count: board.steps.length - MOST_SHOWN }) }}
    </p>
  </section>
</template>

<style scoped>
.ledger .wagons {
  width: 100%;
  white-space: normal;
}

.wagons span {
  display: inline-block;
  width: 1.45rem;
  height: 1.15rem;
  margin: 1px 1px 1px 0;
  line-height: 1.15rem;
  text-align: center;
  vertical-align: middle;
}
</style>
