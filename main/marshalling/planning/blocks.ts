import { lengthOf, mustStayTogether, weightOf, type BillWagon } from '../../../shared/bill.ts'
import type { Departure, Workload, WorkloadWagon } from '../../../shared/marshalling/plan.ts'

/** Wagons that must stay together, or one wagon. The planner moves nothing smaller. */
export interface Block extends Omit<WorkloadWagon, 'wagon'> {
  names: string[]
  wagons: BillWagon[]
  lengthM: number
  weightT: number
  /** Null while it is booked on none. */
  train: Outbound | null
  /** The place of the block's station among those that its train has wagons for, from 0. */
  station: number
  /** Blocks stand in the order of their ranks. It is the station, unless the protective distance needs more order. */
  rank: number
  /** How many of its train's blocks have a lower rank. */
  ahead: number
}

/** A departure, with what is booked on it. */
export interface Outbound {
  departure: Departure
  /** In the order of their ranks. */
  blocks: Block[]
  lengthM: number
}

export function blocksOf(names: readonly string[], { wagons }: Workload): Block[] {
  const groups: [string, WorkloadWagon][][] = []
  for (const name of names) {
    const known = wagons[name]
    if (!known) throw new RangeError(`The workload has no wagon ${name}`)
    if (!mustStayTogether(groups.at(-1)?.at(-1)?.[1].wagon, known.wagon)) groups.push([])
    groups.at(-1)?.push([name, known])
  }
  return groups.map((group) => {
    const own = group.map(([, { wagon }]) => wagon)
    return {
      names: group.map(([name]) => name),
      wagons: own,
      arrivesAtMs: group[0]?.[1].arrivesAtMs ?? null,
      home: group[0]?.[1].home,
      pinnedTo: group.find(([, { pinnedTo }]) => pinnedTo)?.[1].pinnedTo,
      lengthM: lengthOf(own),
      weightT: weightOf(own),
      train: null,
      station: 0,
      rank: 0,
      ahead: 0,
    }
  })
}

export function lengthOfBlocks(blocks: readonly Block[]): number {
  return blocks.reduce((all, { lengthM }) => all + lengthM, 0)
}

/** How many blocks at a track's far end stand as the beginning of their train, with none missing among them. */
export function formedCount(standing: readonly Block[]): number {
  const train = standing[0]?.train
  const count = standing.findIndex((block, place) => !train || block.train !== train || block.ahead > place)
  return count < 0 ? standing.length : count
}
