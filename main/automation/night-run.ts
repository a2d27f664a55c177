import type { Command } from '../../shared/commands.ts'
import { glanceMs } from '../../shared/hump/desks.ts'
import { inEnglish } from '../../shared/message.ts'
import type { HumpScene, SimulatedDesk } from '../desks/hump/simulated/simulated-desk.ts'
import type { Advice } from '../guidance/advice.ts'
import { nextStep } from '../guidance/next-step.ts'
import type { Shift } from '../shift/shift.ts'
import { attendToTimetable } from '../shift/timetabled.ts'
import { UserError } from '../user-error.ts'

const MOST_PRESSES_AT_ONCE = 8
/** No job of the crew, and no trolley, takes this long. */
const GIVES_UP_AFTER_MS = 3 * 3_600_000

/**
 * Has the automatic operator work the shift's timetable to its end, as fast as the machine goes. It follows the hints,
 * and clears up after a mishap. `watch` is called at each glance.
 */
export function workTimetable(shift: Shift<SimulatedDesk>, watch: () => void = () => undefined): void {
  let [revision, movedMs] = [-1, 0]
  for (;;) {
    watch()
    for (let presses = 0; presses < MOST_PRESSES_AT_ONCE; presses++) {
      attendToTimetable(shift)
      const scene = shift.scene()
      const advice = nextStep(scene)
      if (shift.logFailure) throw new UserError(inEnglish(shift.logFailure))
      if (advice.message.code === 'hintTimetableDone') return
      if (revision !== shift.desk.book.revision)
        [revision, movedMs] = [shift.desk.book.revision, shift.clockMs]
      if (shift.clockMs - movedMs > GIVES_UP_AFTER_MS)
        throw new UserError(`The timetable could not be worked to its end. ${inEnglish(advice.message)}`)
      const command = commandFor(scene, advice)
      if (!command) break
      const answer = shift.command(command, { byPlan: true })
      if (
        !answer.accepted &&
        advice.control === 'plannedMove' &&
        command.type === 'loadBill' &&
        !WILL_PASS.includes(answer.reason.code)
      )
        throw new UserError(answer.text)
      if (!answer.accepted || command.type === 'throwPoint') break
    }
    shift.advance(glanceMs(shift.plan.yard))
  }
}

const WILL_PASS: string[] = ['stopFirst', 'cutOnHump', 'trainUnfinished']

function commandFor({ shown, engine }: HumpScene, { command, message }: Advice): Command | null {
  if (!engine.control.hasLevers && !shown.push?.byRadio) return { type: 'setRadio', on: true }
  // Only a person can decide that a train may leave with a breach. Its wagons wait for a later one.
  if (message.code === 'moveDecide') return { type: 'cancelRun', run: String(message.params.run), on: true }
  if (command?.type !== 'orderJob' || command.job.kind !== 'pull') return command
  // No booked wagon is sent away for want of room. The cut gets another track, and the plan is made anew.
  const cut = shown.train?.cuts.find(({ state }) => state === 'waiting')
  const open = shown.yardState.tracks.filter(({ number }) => !shown.marshalling?.barred.includes(number))
  const [roomiest] = open.sort((a, b) => b.freeM - a.freeM)
  return cut && roomiest ? { type: 'reroute', cuts: [cut.id], track: roomiest.number } : null
}
