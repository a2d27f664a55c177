import type { Command, Signal } from './commands.ts'
import { isForPlant } from './plant/commands.ts'
import { isInPlant } from './plant/faults.ts'
import { hasHump, type Site } from './site.ts'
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
  setBar: WITH_AUTOMATICS,
  setConnection: WITH_AUTOMATICS,
  setDwarf: WITH_AUTOMATICS,
  giveConsent: WITH_AUTOMATICS,
  callForWagons: WITH_AUTOMATICS,
}

export function hasLevers({ desk }: Yard): boolean {
  return desk.kind === 'levers'
}

/** What every desk has, besides the machine of its interlocking and its faults. */
const EVERYWHERE: Command['type'][] = [
  'call',
  'dial',
  'hold',
  'hangUp',
  'say',
  'note',
  'ringAs',
  'acknowledge',
  'setRate',
]

export function hasControlFor(yard: Site, command: Command): boolean {
  if (isForPlant(command) || (command.type === 'setFault' && isInPlant(command.fault)))
    return yard.plant !== undefined
  if (!hasHump(yard)) return EVERYWHERE.includes(command.type)
  if (command.type === 'pullBack') return hasLevers(yard) && yard.plant?.pullBack !== undefined
  if (command.type === 'setGroup' && command.position === 'shunt')
    return !hasLevers(yard) && (yard.connections ?? []).some(({ group }) => group === command.group)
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
export function glanceMs(yard: Site): number {
  return hasHump(yard) && hasLevers(yard) ? 200 : 1000
}
