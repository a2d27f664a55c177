import type { Command } from '../../../shared/commands.ts'
import { hasControlFor } from '../../../shared/hump/desks.ts'
import { placesFor } from '../../../shared/plant/faults.ts'
import { trackPlanOf } from '../../../shared/plant/track-plan.ts'
import type { Plant } from '../../../shared/plant/schema.ts'
import { isForRegister } from '../../../shared/register/commands.ts'
import { hasHump, type Site } from '../../../shared/site.ts'
import { SAYINGS } from '../../../shared/telephone.ts'
import { layOut } from '../../../shared/yard/layout.ts'
import type { Yard } from '../../../shared/yard/schema.ts'

type Names = Record<string, (string | number)[]>

/** What an exercise begins with: the train's count of cuts, and the numbers of all its wagons. */
export interface Given {
  cuts: number
  wagons: (string | null)[]
}

/** Whether a command names something that the yard, the stock or the train does not have. */
export function absentFrom(yard: Site, { cuts, wagons }: Given, command: Command | null): boolean {
  if (!command) return false
  const numbers =
    command.type === 'setOut'
      ? [command.wagon]
      : isForRegister(command) && 'wagons' in command
        ? command.wagons
        : []
  if (numbers.some((number) => !wagons.includes(number))) return true
  if (!hasControlFor(yard, command)) return true
  const isAtHump = command.type === 'signal' || command.type === 'askConductor'
  const known: Names = {
    ...(hasHump(yard) && namesAtHump(yard, cuts, command)),
    ...(yard.plant && !isAtHump && namesInPlant(yard.plant, command)),
  }
  if (command.type === 'say' && !SAYINGS[command.phrase].about) return command.subject !== undefined
  if (command.type === 'say' && command.subject === undefined) return true
  const named =
    command.type === 'say'
      ? { [SAYINGS[command.phrase].about ?? '']: command.subject }
      : command.type === 'setFault'
        ? command.fault
        : command
  return Object.entries(named).some(
    ([what, name]) => name !== undefined && known[what]?.every((each) => String(each) !== String(name)),
  )
}

function namesInPlant(plant: Plant, command: Command): Names {
  const plan = trackPlanOf(plant)
  const ids = (items: { id: string }[]): string[] => items.map(({ id }) => id)
  return {
    lever: ids(plan.levers),
    signal: ids(plan.signals),
    crossing: ids(plan.crossings),
    section: plan.circuits,
    area: ids(plant.areas),
    board: ids(plant.boards),
    block: plant.routes.flatMap(({ needs }) => needs ?? []),
    train: plant.timetable.map(({ train }) => train),
    at: command.type === 'setFault' && 'at' in command.fault ? placesFor(plan, command.fault.kind) : [],
  }
}

function namesAtHump(yard: Yard, cuts: number, command: Command): Names {
  const pointCircuits = yard.circuits.filter(({ on, fromM, toM }) =>
    yard.points.some((point) => point.on === on && point.tipM > fromM && point.tipM < toM),
  )
  const isForPoints = command.type === 'setFault' && ['lostShunt', 'rustyRail'].includes(command.fault.kind)
  return {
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
    connection: (yard.connections ?? []).map(({ id }) => id),
    track: yard.tracks.map(({ number }) => number),
    cut: Array.from({ length: cuts }, (_, index) => index + 1),
  }
}
