import { isForYardmaster } from '../../../shared/marshalling/commands.ts'
import { inEnglish, type Message } from '../../../shared/message.ts'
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

/** Throws a `Refusal` for the first thing that the desk does not take. */
export function rehearse(exercise: Exercise): void {
  const [first] = refusedIn(exercise)
  if (first)
    throw new Refusal('exerciseSetup', {
      file: exercise.file,
      line: first.line,
      cause: inEnglish(first.refusal),
    })
}

/** Sets the exercise up in a yard that has no log. */
export function refusedIn(exercise: Exercise): { line: number; text?: string; refusal: Message }[] {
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
  const later = exercise.laterTrains.flatMap((train) => {
    const decision = desk.decide(train.command)
    return 'refusal' in decision ? { line: train.line, refusal: decision.refusal } : []
  })
  const refused = exercise.setup.flatMap(({ line, text, ...part }) => {
    if ('waitMs' in part) for (let leftMs = part.waitMs; leftMs > 0; leftMs -= desk.stepMs) desk.step()
    if (!('command' in part) || isForYardmaster(part.command)) return []
    const decision = desk.decide(part.command)
    if ('refusal' in decision) return { line, text, refusal: decision.refusal }
    desk.carryOut(decision, false)
    return []
  })
  return [...refused, ...later]
}
