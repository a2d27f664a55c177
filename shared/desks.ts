import type { Command, Signal } from './commands.ts'
import type { DeskKind, Yard } from './yard/schema.ts'

const WITH_AUTOMATICS: DeskKind[] = ['magazines', 'plugBoard']

/** The commands that only some desks have a control for. */
const ONLY_ON: Partial<Record<Command['type'], DeskKind[]>> = {
  setMode: ['magazines'],
  pressKey: ['magazines'],
  cancelOne: ['magazines'],
  plug: ['plugBoard'],
  stepSelector: ['plugBoard'],
  chooseHump: ['plugBoard'],
  pressTrack: ['plugBoard'],
  setLocal: ['plugBoard'],
  askConductor: ['levers'],
  cancelAll: WITH_AUTOMATICS,
  storeFromBill: WITH_AUTOMATICS,
  setGroup: WITH_AUTOMATICS,
  setAutomatic: WITH_AUTOMATICS,
  setExitSpeed: WITH_AUTOMATICS,
  setPrediction: WITH_AUTOMATICS,
  setRadio: WITH_AUTOMATICS,
}

export function hasLevers({ desk }: Yard): boolean {
  return desk.kind === 'levers'
}

export function hasControlFor(yard: Yard, command: Command): boolean {
  if (command.type === 'setRetarder') return command.setting !== 'A' || !hasLevers(yard)
  if (command.type === 'signal') return command.signal === 'stop' || !hasLevers(yard)
  if (command.type === 'chooseHump' && !yard.lowHump) return false
  if (command.type === 'setSupply') return yard.battery !== 'floating'
  return ONLY_ON[command.type]?.includes(yard.desk.kind) ?? true
}

/** How this desk gets the pusher a signal. */
export function signalling(yard: Yard, signal: Signal): Command {
  return hasLevers(yard) && signal !== 'stop' ? { type: 'askConductor', signal } : { type: 'signal', signal }
}

/** Levers and retarders that are worked by hand cannot wait a whole second. */
export function glanceMs(yard: Yard): number {
  return hasLevers(yard) ? 200 : 1000
}
