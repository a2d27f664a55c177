import { randomInt } from 'node:crypto'
import { at } from '../../../shared/at.ts'
import { traitOf } from '../../../shared/command-table.ts'
import type { Command } from '../../../shared/commands.ts'
import { say, type Message } from '../../../shared/message.ts'
import { MOST_SEED } from '../../../shared/training/course.ts'
import { Refusal } from '../../user-error.ts'
import type { Exercise } from '../course/exercise.ts'
import { drawn } from './facts.ts'

/** With one choice of faults in a hundred left, so many draws miss it once in five hundred million times. */
const MOST_DRAWS = 2000

/** What the seed picks, wherever the exercise has a choice. */
export function faultsOf({ events }: Exercise, seed: number): Command[] {
  return events.flatMap(({ choices }, index) =>
    choices.length > 1 ? at(choices, drawn(seed, index, choices.length)) : [],
  )
}

/** A seed whose faults the trainee has met in none of the `earlier` seeds. Throws a `Refusal` if there is none, or `asked` is not one. */
export function seedForExam(
  exam: Exercise,
  earlier: readonly number[],
  name: string,
  asked?: number,
): number {
  const met = new Set(earlier.map((seed) => JSON.stringify(faultsOf(exam, seed))))
  for (let draws = 0; draws < MOST_DRAWS; draws++) {
    const seed = asked ?? randomInt(MOST_SEED)
    if (!met.has(JSON.stringify(faultsOf(exam, seed)))) return seed
    if (asked !== undefined) throw new Refusal('examSameFaults', { name })
  }
  throw new Refusal('examUsedUp')
}

export function obstacleInExam(command: Command): Message | null {
  if (command.type === 'setRate' && command.rate === 0) return say('examNoPause')
  return traitOf(command, 'inExercise') === 'assists' ? say('examNoHelp') : null
}
