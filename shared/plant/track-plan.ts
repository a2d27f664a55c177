import type { Lie } from '../yard/layout.ts'
import type { Heading, Plant } from './schema.ts'

/** How far from a point two vehicles on its branches touch. */
export const FOULING_M = 25
export const NO_CIRCUIT = -1

export class PlantFault extends Error {}

export interface Rail {
  index: number
  /** Null on a link. */
  line: string | null
  circuit: number
  west: Joint
  east: Joint
}

export interface Joint {
  index: number
  atM: number
  row: number
  /** The rails that leave it with each heading. At a point, plus comes first. */
  rails: Record<Heading, Rail[]>
  /** Of the point or the scotch block that lies here. */
  lever: Lever | null
  block: Plant['blocks'][number] | null
  /** The dwarf or home signal for each heading, and the main signal that stands with it. */
  signal: Record<Heading, Signal | null>
  main: Record<Heading, Signal | null>
  end: End | null
}

export interface Lever {
  index: number
  id: string
  kind: 'motor' | 'hand' | 'spring'
  joints: Joint[]
  circuits: number[]
  holdS: number
}

export type Signal = Plant['signals'][number] & { index: number; joint: Joint }
export type End = NonNullable<Plant['lines'][number]['west']> & { joint: Joint; side: Heading }
export type Crossing = Plant['crossings'][number] & { index: number; rails: Rail[] }
export type Stand = Plant['stands'][number] & Record<Heading, Joint>

/** A plant's lines and links as a graph. Lists follow the order of the file. */
export interface TrackPlan {
  joints: Joint[]
  rails: Rail[]
  circuits: string[]
  levers: Lever[]
  signals: Signal[]
  crossings: Crossing[]
  ends: End[]
  stands: Stand[]
}

export function opposite(heading: Heading): Heading {
  return heading === 'east' ? 'west' : 'east'
}

export function signOf(heading: Heading): 1 | -1 {
  return heading === 'east' ? 1 : -1
}

/** The lie that a joint must have to be passed from one rail to another. Null if it has no lever. */
export function lieBetween(joint: Joint, from: Rail | null, to: Rail | null): Lie | null {
  if (!joint.lever) return null
  const link = joint.rails.east[1] ?? joint.rails.west[1]
  return joint.block || link === from || link === to ? 'minus' : 'plus'
}

/** The rail that a movement takes from a joint, as its point lies. */
export function railBeyond(joint: Joint, heading: Heading, lie: Lie | null): Rail | undefined {
  const rails = joint.rails[heading]
  return rails.length > 1 && lie === 'minus' ? rails[1] : rails[0]
}

export function named<Item extends { id: string }>(items: readonly Item[], id: string, what: string): Item {
  const item = items.find((each) => each.id === id)
  if (!item) throw new PlantFault(`there is no ${what} "${id}"`)
  return item
}

/** Throws a `PlantFault` for the first thing that does not fit. */
export function trackPlanOf(plant: Plant): TrackPlan {
  const builder = new Builder(plant)
  for (const line of plant.lines) builder.layLine(line)
  for (const link of plant.links) builder.layLink(link)
  for (const block of plant.blocks) builder.placeBlock(block)
  for (const signal of plant.signals) builder.placeSignal(signal)
  return builder.finish()
}

class Builder {
  private readonly plant: Plant
  private readonly onLines = new Map<string, Joint>()
  private readonly plan: TrackPlan = {
    joints: [],
    rails: [],
    circuits: [],
    levers: [],
    signals: [],
    crossings: [],
    ends: [],
    stands: [],
  }

  constructor(plant: Plant) {
    this.plant = plant
  }

  layLine({ id, row, fromM, circuits, ...ends }: Plant['lines'][number]): void {
    const { plant, plan } = this
    const marksM = [
      ...plant.links.flatMap(({ west, east }) => [west, east].flatMap(([on, atM]) => (on === id ? atM : []))),
      ...plant.blocks.flatMap(({ on, atM }) => (on === id ? atM : [])),
    ]
    const first = this.addJoint(fromM, row, id)
    let west = first
    for (const [name, toM] of circuits) {
      if (toM <= west.atM) throw new PlantFault(`the circuits of line ${id} do not go from west to east`)
      if (name !== null && !plan.circuits.includes(name)) plan.circuits.push(name)
      const withinM = new Set(marksM.filter((atM) => atM > west.atM && atM < toM))
      for (const atM of [...[...withinM].sort((a, b) => a - b), toM]) {
        const east = this.addJoint(atM, row, id)
        this.addRail(west, east, name === null ? NO_CIRCUIT : plan.circuits.indexOf(name), id)
        west = east
      }
    }
    if (ends.west) plan.ends.push((first.end = { ...ends.west, joint: first, side: 'west' }))
    if (ends.east) plan.ends.push((west.end = { ...ends.east, joint: west, side: 'east' }))
  }

  /** Each half belongs to the circuit at its own end. */
  layLink({ id, kind = 'motor', ...ends }: Plant['links'][number]): void {
    const [west, east] = [this.jointAt(...ends.west, `link ${id}`), this.jointAt(...ends.east, `link ${id}`)]
    if (east.atM - west.atM < 2 * FOULING_M)
      throw new PlantFault(`link ${id} must run at least ${2 * FOULING_M} m from west to east`)
    const [before, after] = [west.rails.west[0], east.rails.east[0]]
    if (!before || !after || west.end || east.end) throw new PlantFault(`link ${id} leads off its line`)
    const middle = this.addJoint((west.atM + east.atM) / 2, (west.row + east.row) / 2, null)
    this.addRail(west, middle, before.circuit, null)
    this.addRail(middle, east, after.circuit, null)
    const joints = [west, east].filter(({ rails }) => rails.east.length + rails.west.length > 2)
    if (joints.length === 0) return
    const lever: Lever = { index: this.plan.levers.length, id, kind, joints: [], circuits: [], holdS: 0 }
    this.plan.levers.push(lever)
    for (const joint of joints) this.connect(lever, joint)
  }

  placeBlock(block: Plant['blocks'][number]): void {
    const lever = named(this.plan.levers, block.lever, 'lever')
    const joint = this.jointAt(block.on, block.atM, `scotch block ${block.id}`)
    this.connect(lever, joint)
    joint.block = block
    lever.holdS = Math.max(lever.holdS, block.holdS ?? 0)
  }

  placeSignal(row: Plant['signals'][number]): void {
    const { id, facing } = row
    const joint = this.jointAt(row.on, row.atM, `signal ${id}`)
    const [ahead, behind] = [joint.rails[facing][0], joint.rails[opposite(facing)][0]]
    if (!ahead || !behind || ahead.circuit === behind.circuit || ahead.circuit === NO_CIRCUIT)
      throw new PlantFault(`signal ${id} must stand where a track circuit begins`)
    const post = row.kind === 'main' ? joint.main : joint.signal
    if (post[facing]) throw new PlantFault(`signals ${post[facing].id} and ${id} stand in the same place`)
    this.plan.signals.push((post[facing] = { ...row, index: this.plan.signals.length, joint }))
  }

  finish(): TrackPlan {
    const { plant, plan } = this
    plan.crossings = plant.crossings.map((crossing, index) => ({
      ...crossing,
      index,
      rails: crossing.lines.map((on) => {
        const rail = railAt(plan, on, crossing.atM)
        if (!rail || rail.circuit === NO_CIRCUIT)
          throw new PlantFault(`crossing ${crossing.id} is not on a track circuit of line ${on}`)
        return rail
      }),
    }))
    plan.stands = plant.stands.map((stand) => ({
      ...stand,
      west: this.jointAt(stand.on, stand.fromM, `stand ${stand.id}`),
      east: this.jointAt(stand.on, stand.toM, `stand ${stand.id}`),
    }))
    for (const { id, kind, joint, facing } of plan.signals) {
      if (kind === 'main' && joint.signal[facing]?.kind !== 'dwarf')
        throw new PlantFault(`main signal ${id} has no dwarf signal beside it`)
    }
    for (const lever of plan.levers) for (const joint of lever.joints) checkCovered(lever, joint)
    return plan
  }

  private connect(lever: Lever, joint: Joint): void {
    if (joint.lever) throw new PlantFault(`levers ${joint.lever.id} and ${lever.id} work the same place`)
    joint.lever = lever
    lever.joints.push(joint)
    const circuit = joint.rails.east[0]?.circuit ?? NO_CIRCUIT
    if (!lever.circuits.includes(circuit)) lever.circuits.push(circuit)
  }

  private jointAt(on: string, atM: number, what: string): Joint {
    const joint = this.onLines.get(`${on} ${atM}`)
    if (!joint) throw new PlantFault(`${what}: line ${on} has no circuit joint or point at ${atM} m`)
    return joint
  }

  private addJoint(atM: number, row: number, line: string | null): Joint {
    const joint: Joint = {
      index: this.plan.joints.length,
      atM,
      row,
      rails: { east: [], west: [] },
      lever: null,
      block: null,
      signal: { east: null, west: null },
      main: { east: null, west: null },
      end: null,
    }
    this.plan.joints.push(joint)
    if (line !== null) this.onLines.set(`${line} ${atM}`, joint)
    return joint
  }

  private addRail(west: Joint, east: Joint, circuit: number, line: string | null): void {
    const rail = { index: this.plan.rails.length, line, circuit, west, east }
    this.plan.rails.push(rail)
    west.rails.east.push(rail)
    east.rails.west.push(rail)
  }
}

export function railAt({ rails }: TrackPlan, on: string, atM: number): Rail | undefined {
  return rails.find(({ line, west, east }) => line === on && west.atM <= atM && atM < east.atM)
}

/** A vehicle that fouls a point must occupy its circuit. */
function checkCovered(lever: Lever, joint: Joint): void {
  const circuit = joint.rails.east[0]?.circuit
  const reaches = (rail: Rail, heading: Heading, metres: number): boolean =>
    rail.circuit === circuit &&
    (Math.abs(rail[heading].atM - joint.atM) >= metres ||
      rail[heading].rails[heading].every((next) => reaches(next, heading, metres)))
  const isCovered = (['east', 'west'] as const).every((heading) => {
    const rails = joint.rails[heading]
    return rails.every((rail) => reaches(rail, heading, rails.length > 1 ? FOULING_M : 0))
  })
  if (circuit === NO_CIRCUIT || !isCovered)
    throw new PlantFault(
      `lever ${lever.id}: one track circuit must cover the place at ${joint.atM} m, and ${FOULING_M} m of each branch`,
    )
}
