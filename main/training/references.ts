import type { Command } from '../../shared/commands.ts'
import { hasControlFor } from '../../shared/desks.ts'
import { SAYINGS } from '../../shared/telephone.ts'
import { layOut } from '../../shared/yard/layout.ts'
import type { Yard } from '../../shared/yard/schema.ts'

/** Whether a command names something that the yard or the train does not have. */
export function absentFrom(yard: Yard, cuts: number, command: Command | null): boolean {
  if (!command) return false
  if (!hasControlFor(yard, command)) return true
  const pointCircuits = yard.circuits.filter(({ on, fromM, toM }) =>
    yard.points.some((point) => point.on === on && point.tipM > fromM && point.tipM < toM),
  )
  const isForPoints = command.type === 'setFault' && ['lostShunt', 'rustyRail'].includes(command.fault.kind)
  const known: Record<string, (string | number)[]> = {
    point: yard.points.map(({ id }) => id),
    circuit: isForPoints
      ? pointCircuits.map(({ id }) => id)
      : [...yard.circuits.map(({ id }) => id), ...yard.tracks.map(({ farCircuit }) => farCircuit)],
    // Only those among the points have buttons.
    retarder: (command.type === 'setFault' || command.type === 'say'
      ? layOut(yard).brakes
      : yard.retarders
    ).map(({ id }) => id),
    group: yard.groups.map(({ id }) => id),
    track: yard.tracks.map(({ number }) => number),
    cut: Array.from({ length: cuts }, (_, index) => index + 1),
  }
  if (command.type === 'say' && !SAYINGS[command.phrase].about) return command.subject !== undefined
  const named =
    command.type === 'say'
      ? { [SAYINGS[command.phrase].about ?? '']: command.subject }
      : command.type === 'setFault'
        ? command.fault
        : command
  return Object.entries(named).some(([what, name]) =>
    known[what]?.every((each) => String(each) !== String(name)),
  )
}
