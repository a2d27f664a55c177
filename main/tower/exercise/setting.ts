import { inEnglish } from '../../../shared/message.ts'
import type { KnownBy } from '../../../shared/office.ts'
import type { ShiftPlan } from '../../log/entries.ts'
import type { Exercise } from '../../training/exercise.ts'
import { Refusal } from '../../user-error.ts'
import { Workings } from '../workings.ts'

export function planFor(
  { yard, weather, fill }: Exercise,
  seed: number,
  operator: string,
  knownBy: KnownBy,
): ShiftPlan {
  return { kind: 'training', operator, knownBy, yard, conditions: { seed, weather, fill } }
}

/** Sets the exercise up in a yard that has no log, and throws a `Refusal` for the first thing that the desk does not take. */
export function rehearse(exercise: Exercise): void {
  const workings = new Workings(
    planFor(exercise, exercise.seed ?? 1, '', 'program'),
    () => undefined,
    () => null,
  )
  for (const { command, line } of exercise.setup) {
    const decision = workings.decide(command)
    if ('refusal' in decision)
      throw new Refusal('exerciseSetup', { file: exercise.file, line, cause: inEnglish(decision.refusal) })
    decision.carryOut()
    workings.engine.react()
  }
}
