import { traitOf } from '../../shared/command-table.ts'
import type { Command } from '../../shared/commands.ts'
import { glanceMs } from '../../shared/hump/desks.ts'
import { say, type Message } from '../../shared/message.ts'
import type { SimulatedDesk } from '../desks/hump/simulated/simulated-desk.ts'
import { nextStep } from '../guidance/next-step.ts'
import type { Shift } from '../shift/shift.ts'
import { attendToTimetable } from '../shift/timetabled.ts'

/** Storing the routes, three groups, the automatics and the signal. */
const MOST_PRESSES_AT_ONCE = 8
const BARRING = /^hint(BarForTrain|LayAway|OpenAgain)/

/** Lets time pass while a plan works by itself. At each glance it does what the hint says, as a person would. */
export function advanceByPlan(shift: Shift<SimulatedDesk>, forMs: number): void {
  const everyMs = glanceMs(shift.plan.yard)
  let leftMs = forMs
  while (leftMs > 0 && isAutomatic(shift)) {
    const [stepMs, glance] = [Math.min(leftMs, everyMs), Math.floor(shift.clockMs / everyMs)]
    shift.advance(stepMs)
    leftMs -= stepMs
    if (Math.floor(shift.clockMs / everyMs) === glance) continue
    for (let presses = 0; presses < MOST_PRESSES_AT_ONCE && pressOnce(shift); presses++);
  }
  if (leftMs > 0 || forMs === 0) shift.advance(leftMs)
}

function isAutomatic({ desk, marshalling }: Shift<SimulatedDesk>): boolean {
  return desk.sorting.isAutomatic || marshalling?.isAutomatic === true
}

/** Returns whether there was anything to do. */
function pressOnce(shift: Shift<SimulatedDesk>): boolean {
  if (!isAutomatic(shift)) return false
  attendToTimetable(shift)
  const scene = shift.scene()
  const { command, control, message } = nextStep(scene)
  const { hasLevers } = shift.desk.engine.control
  if (!scene.shown.push?.byRadio && !hasLevers)
    return shift.command({ type: 'setRadio', on: true }, { byPlan: true }).accepted
  // No waiting mends a route that differs from the bill.
  const needsPerson = /Differs$|^moveDecide$/.test(message.code)
  if (command ? command.type === 'setRate' : !needsPerson) return false
  const isPlanned = control === 'plannedMove' || (scene.shown.marshalling && BARRING.test(message.code))
  if (
    command &&
    (isPlanned || isRoutine(command, message)) &&
    shift.command(command, { byPlan: true }).accepted
  )
    return true
  shift.command(
    { type: shift.desk.sorting.isAutomatic ? 'setPlanAutomatic' : 'workTimetable', on: false },
    { byPlan: true },
  )
  shift.tell('warning', say('planNeedsOperator'))
  return false
}

/** A point that is thrown to try it, or by override, is for a person to decide. */
function isRoutine(command: Command, { code }: Message): boolean {
  const isLining = code.startsWith('hintLever') || code === 'hintLine'
  return traitOf(command, 'byPlan') && (command.type !== 'throwPoint' || isLining)
}
