import type { Command } from '../../shared/commands.ts'
import { glanceMs } from '../../shared/desks.ts'
import { say, type Message } from '../../shared/message.ts'
import { nextStep } from '../guidance/hump-hints.ts'
import type { Tower } from '../shift/tower.ts'

/** Storing the routes, three groups, the automatics and the signal. */
const MOST_PRESSES_AT_ONCE = 8

/** Lets time pass while a plan works by itself. At each glance it does what the hint says, as a person would. */
export function advanceByPlan(tower: Tower, forMs: number): void {
  const everyMs = glanceMs(tower.plan.yard)
  let leftMs = forMs
  while (leftMs > 0 && tower.workings.sorting.isAutomatic) {
    const [stepMs, glance] = [Math.min(leftMs, everyMs), Math.floor(tower.clockMs / everyMs)]
    tower.advance(stepMs)
    leftMs -= stepMs
    if (Math.floor(tower.clockMs / everyMs) === glance) continue
    for (let presses = 0; presses < MOST_PRESSES_AT_ONCE && pressOnce(tower); presses++);
  }
  if (leftMs > 0 || forMs === 0) tower.advance(leftMs)
}

/** Returns whether there was anything to do. */
function pressOnce(tower: Tower): boolean {
  if (!tower.workings.sorting.isAutomatic) return false
  const scene = tower.scene()
  const { command, message } = nextStep(scene)
  const { hasLevers } = tower.engine.control
  if (!scene.shown.push?.byRadio && !hasLevers)
    return tower.command({ type: 'setRadio', on: true }, true).accepted
  // No waiting mends a route that differs from the bill.
  if (command ? command.type === 'setRate' : !message.code.endsWith('Differs')) return false
  if (command && isRoutine(command, message) && tower.command(command, true).accepted) return true
  tower.command({ type: 'setPlanAutomatic', on: false }, true)
  tower.tell('warning', say('planNeedsOperator'))
  return false
}

/** Calls, overrides and taking wagons away are for a person to decide. */
function isRoutine(command: Command, { code }: Message): boolean {
  if (command.type === 'throwPoint') return code.startsWith('hintLever') || code === 'hintLine'
  if (command.type === 'orderJob') return command.job.kind === 'closeUp' || command.job.kind === 'fetch'
  return [
    'drawOut',
    'signal',
    'storeFromBill',
    'setGroup',
    'setAutomatic',
    'setRadio',
    'setIn',
    'askConductor',
    'setRetarder',
  ].includes(command.type)
}
