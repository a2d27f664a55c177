import { isForYardmaster } from '../../../shared/marshalling/commands.ts'
import { inEnglish } from '../../../shared/message.ts'
import type { KnownBy } from '../../../shared/office.ts'
import type { Site } from '../../../shared/site.ts'
import { NO_PLAN } from '../../log/bill-queries.ts'
import type { ShiftPlan } from '../../log/entries.ts'
import { openDesk } from '../../shift/open-desk.ts'
import { Refusal } from '../../user-error.ts'
import type { Exercise } from '../course/exercise.ts'

export function planFor(
  { yard, weather, fill }: Exercise,
  seed: number,
  operator: string,
  knownBy: KnownBy,
): ShiftPlan<Site> {
  return { kind: 'training', operator, knownBy, yard, isExercise: true, conditions: { seed, weather, fill } }
}

/** Sets the exercise up in a yard that has no log, and throws a `Refusal` for the first thing that the desk does not take. */
export function rehearse(exercise: Exercise): void {
  const nothing = (): undefined => undefined
  const unlogged = { note: nothing, tell: nothing, announce: nothing, startMs: () => 0, queued: () => null }
  const desk = openDesk(planFor(exercise, exercise.seed ?? 1, '', 'program'), {
    ...unlogged,
    isExercise: () => true,
    now: () => ({ atMs: 0 }),
    operator: () => '',
    sortingPlan: () => NO_PLAN,
  })
  if (desk.kind === 'simulated') desk.openRegister({}, 0)
  for (const { command, line } of exercise.setup) {
    if (isForYardmaster(command)) continue
    const decision = desk.decide(command)
    if ('refusal' in decision)
      throw new Refusal('exerciseSetup', { file: exercise.file, line, cause: inEnglish(decision.refusal) })
    desk.carryOut(decision, false)
  }
}
