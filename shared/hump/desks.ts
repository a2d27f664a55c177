import { traitOf } from '../command-table.ts'
import type { Command, Signal } from '../commands.ts'
import { isInPlant } from '../plant/faults.ts'
import { hasHump, type Site } from '../site.ts'
import type { Yard } from '../yard/schema.ts'

export function hasLevers({ desk }: Yard): boolean {
  return desk.kind === 'levers'
}

/** A plug board's rows are magazines too. A lever desk has one, which is never used. */
export function magazinesAt({ desk }: Yard): number {
  return desk.kind === 'magazines' ? desk.magazines : desk.kind === 'plugBoard' ? desk.rows : 1
}

export function hasControlFor(yard: Site, command: Command): boolean {
  const desks =
    command.type === 'setFault' && isInPlant(command.fault) ? ['plant'] : traitOf(command, 'desks')
  if (yard.plant && desks.includes('plant')) return true
  if (!hasHump(yard)) return false
  if (command.type === 'pullBack') return hasLevers(yard) && yard.plant?.pullBack !== undefined
  if (command.type === 'setGroup' && command.position === 'shunt')
    return !hasLevers(yard) && (yard.connections ?? []).some(({ group }) => group === command.group)
  if (command.type === 'setRetarder') return command.setting !== 'A' || !hasLevers(yard)
  if (command.type === 'signal') return command.signal === 'stop' || !hasLevers(yard)
  if (command.type === 'chooseHump' && !yard.lowHump) return false
  if (command.type === 'setSupply') return yard.battery !== 'floating'
  return desks.includes(yard.desk.kind)
}

/** How this desk gets the pusher a signal. */
export function signalling(yard: Yard, signal: Signal): Command {
  return hasLevers(yard) && signal !== 'stop' ? { type: 'askConductor', signal } : { type: 'signal', signal }
}

/** Levers and retarders that are worked by hand cannot wait a whole second. */
export function glanceMs(yard: Site): number {
  return hasHump(yard) && hasLevers(yard) ? 200 : 1000
}
