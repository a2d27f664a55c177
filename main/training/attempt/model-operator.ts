import { glanceMs } from '../../../shared/desks.ts'
import type { Result } from '../../../shared/training.ts'
import type { Station } from '../../workstation/tower.ts'

/** More than any step asks for at one moment. */
const MOST_PRESSES_AT_ONCE = 200

/** Plays the exercise that the station has begun, with its model solution or with nobody at the desk. */
export async function playExercise(station: Station, operator: 'model' | 'idle'): Promise<Result> {
  const { run, tower } = station
  if (!run || !tower) throw new Error('No exercise is under way')
  const { minutes, yard } = run.exercise
  const everyMs = glanceMs(yard)
  // A lesson waits for ever, so the limit is on the time at the desk.
  for (let spentMs = 0; spentMs < minutes * 60_000 && !run.isOver; spentMs += everyMs) {
    for (let presses = 0; operator === 'model' && presses < MOST_PRESSES_AT_ONCE; presses++) {
      if (run.isOver || !(await actOnce(station))) break
    }
    if (operator === 'model' && !run.hasStepsLeft) break
    run.advance(everyMs)
  }
  return run.result()
}

/** Returns whether there was anything to do. */
async function actOnce(station: Station): Promise<boolean> {
  const { run } = station
  if (!run) return false
  const { tower } = run
  const scene = tower.scene()
  const { command, control } = run.guidance(scene).advice
  const isAlone = run.exercise.kind === 'exercise'
  const [unexplained] = station.office.desk?.unexplained ?? []
  if (unexplained && (isAlone || control === 'reason')) {
    await station.write({
      type: 'giveReason',
      override: unexplained.override,
      cause: unexplained.permission ? 'failedSignal' : 'failedCircuit',
      text: '',
    })
    return true
  }
  if (isAlone && scene.shown.alarms?.some(({ acknowledged }) => !acknowledged))
    return station.command({ type: 'acknowledge' }).accepted
  if (command && command.type !== 'loadPracticeTrain')
    return station.command(command).accepted && command.type !== 'throwPoint'
  const { lines } = scene.shown.telephone
  const ringing =
    isAlone &&
    lines.every(({ state }) => state !== 'calling') &&
    lines.find(({ state }) => state === 'ringing')
  return ringing ? station.command({ type: 'call', post: ringing.post }).accepted : false
}
