import { inEnglish } from '../../../shared/message.ts'
import type { KnownBy } from '../../../shared/office.ts'
import { hasHump, type Site } from '../../../shared/site.ts'
import type { ShiftPlan } from '../../log/entries.ts'
import type { Exercise } from '../exercise.ts'
import { Refusal } from '../../user-error.ts'
import { StationWorkings } from '../../desks/interlocking/station-desk.ts'
import { Workings } from '../../desks/hump/simulated/simulated-desk.ts'

export function planFor(
  { yard, weather, fill }: Exercise,
  seed: number,
  operator: string,
  knownBy: KnownBy,
): ShiftPlan<Site> {
  return { kind: 'training', operator, knownBy, yard, conditions: { seed, weather, fill } }
}

/** Sets the exercise up in a yard that has no log, and throws a `Refusal` for the first thing that the desk does not take. */
export function rehearse(exercise: Exercise): void {
  const plan = planFor(exercise, exercise.seed ?? 1, '', 'program')
  const { yard } = plan
  const workings = hasHump(yard)
    ? new Workings(
        { ...plan, yard },
        () => undefined,
        () => null,
      )
    : new StationWorkings({ ...plan, yard }, () => undefined)
  for (const { command, line } of exercise.setup) {
    const decision = workings.decide(command)
    if ('refusal' in decision)
      throw new Refusal('exerciseSetup', { file: exercise.file, line, cause: inEnglish(decision.refusal) })
    decision.carryOut()
    if ('engine' in workings) workings.engine.react()
  }
}
