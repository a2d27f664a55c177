import type { Answer, Command } from '../../../shared/commands.ts'
import { glanceMs } from '../../../shared/hump/desks.ts'
import type { Handlers, Office } from '../../../shared/office.ts'
import type { Result } from '../../../shared/training/course.ts'
import type { School } from '../school.ts'
import type { LiveAttempt } from './live-attempt.ts'

/** More than any step asks for at one moment. */
const MOST_PRESSES_AT_ONCE = 200

/** What the model operator needs of the tower. */
interface TowerAtHand {
  readonly school: School
  readonly office: Pick<Office, 'desk'>
  readonly requests: Handlers<'giveReason'>
  command(command: Command): Answer
}

/** Plays the exercise that has been begun, with its model solution or with nobody at the desk. `goOn` may throw, to cancel. */
export async function playExercise(
  tower: TowerAtHand,
  operator: 'model' | 'idle',
  goOn?: () => void,
): Promise<Result> {
  const { attempt } = tower.school
  if (!attempt) throw new Error('No exercise is under way')
  const { minutes, yard } = attempt.exercise
  const everyMs = glanceMs(yard)
  // A lesson waits for ever, so the limit is on the time at the desk.
  for (let spentMs = 0; spentMs < minutes * 60_000 && !attempt.isOver; spentMs += everyMs) {
    for (let presses = 0; operator === 'model' && presses < MOST_PRESSES_AT_ONCE; presses++) {
      if (attempt.isOver || !(await actOnce(tower, attempt))) break
    }
    if (operator === 'model' && !attempt.hasStepsLeft) break
    goOn?.()
    attempt.advance(everyMs)
  }
  return attempt.result()
}

/** Returns whether there was anything to do. */
async function actOnce(tower: TowerAtHand, attempt: LiveAttempt): Promise<boolean> {
  const scene = attempt.shift.scene()
  const { command, control } = attempt.guidance(scene).advice
  const isAlone = attempt.exercise.kind === 'exercise'
  const unexplained = tower.office.desk?.unexplained.find((each) => attempt.hasMade(each))
  if (unexplained && (isAlone || control === 'reason')) {
    await tower.requests.giveReason({
      type: 'giveReason',
      override: unexplained.override,
      cause: unexplained.permission ? 'failedSignal' : 'failedCircuit',
      text: '',
    })
    return true
  }
  if (isAlone && scene.shown.alarms?.some(({ acknowledged }) => !acknowledged))
    return tower.command({ type: 'acknowledge' }).accepted
  if (command && command.type !== 'loadPracticeTrain')
    return tower.command(command).accepted && command.type !== 'throwPoint'
  const { lines } = scene.shown.telephone
  const ringing =
    isAlone &&
    lines.every(({ state }) => state !== 'calling') &&
    lines.find(({ state }) => state === 'ringing')
  return ringing ? tower.command({ type: 'call', post: ringing.post }).accepted : false
}
