import { last } from '../at.ts'
import { flankAt, nameOfEnd, settingsAlong, written, type Setting } from './route-table.ts'
import type { Plant, RouteRow } from './schema.ts'
import {
  named,
  NO_CIRCUIT,
  opposite,
  PlantFault,
  railBeyond,
  trackPlanOf,
  type Crossing,
  type Joint,
  type Lever,
  type Rail,
  type Signal,
  type TrackPlan,
} from './track-plan.ts'

/** One track circuit of a route, with all that is released together with it. */
export interface Section {
  circuit: number
  levers: Lever[]
  crossings: Crossing[]
}

export interface Route {
  index: number
  /** Such as "21–23". */
  name: string
  signal: Signal
  rails: Rail[]
  end: Joint
  points: Setting[]
  flank: Setting[]
  sections: Section[]
  needs: string[]
  /** For a main signal, the routes of its dwarfs. Otherwise the route itself. */
  parts: Route[]
}

export interface Area {
  index: number
  id: string
  levers: Lever[]
  dwarfs: Signal[]
  circuits: number[]
  guards: Setting[]
}

export interface PlantLayout extends TrackPlan {
  plant: Plant
  routes: Route[]
  /** For each signal. */
  routesFrom: Route[][]
  areas: Area[]
}

/** Throws a `PlantFault` for the first thing that does not fit. */
export function layOutPlant(plant: Plant): PlantLayout {
  const plan = trackPlanOf(plant)
  const routes = plant.routes.map((row, index) => routeOf(plan, row, index))
  const routesFrom = plan.signals.map((signal) => routes.filter((route) => route.signal === signal))
  for (const route of routes)
    route.parts = route.signal.kind === 'main' ? dwarfRoutesOf(route, routesFrom) : [route]
  const areas = plant.areas.map(({ id, levers, dwarfs, circuits, guards }, index) => ({
    index,
    id,
    levers: levers.map((each) => named(plan.levers, each, 'lever')),
    dwarfs: dwarfs.map((each) => named(plan.signals, each, 'signal')),
    circuits: circuits.map((each) => {
      if (!plan.circuits.includes(each)) throw new PlantFault(`there is no track circuit "${each}"`)
      return plan.circuits.indexOf(each)
    }),
    guards: settingsIn(plan, guards),
  }))
  return { ...plan, plant, routes, routesFrom, areas }
}

function settingsIn({ levers }: TrackPlan, text = ''): Setting[] {
  return (text.match(/\S+/g) ?? []).map((each) => ({
    lever: named(levers, each.slice(0, -1), 'lever'),
    lie: each.endsWith('+') ? 'plus' : 'minus',
  }))
}

function routeOf(plan: TrackPlan, row: RouteRow, index: number): Route {
  const [signal, name] = [named(plan.signals, row.from, 'signal'), `${row.from}–${row.to}`]
  const { facing } = signal
  const [listed, flank] = [settingsIn(plan, row.points), settingsIn(plan, row.flank)]
  const rails: Rail[] = []
  let end = signal.joint
  do {
    const { lever } = end
    const rail = railBeyond(end, facing, listed.find((each) => each.lever === lever)?.lie ?? null)
    if (!rail) break
    rails.push(rail)
    end = rail[facing]
  } while (!nameOfEnd(signal, end))
  if (nameOfEnd(signal, end) !== row.to)
    throw new PlantFault(
      `route ${name}: its points lead to ${nameOfEnd(signal, end) ?? 'no signal or exit'}, over "${written(settingsAlong(rails, facing))}"`,
    )
  const points = settingsAlong(rails, facing)
  const inOrder = (settings: Setting[]): string =>
    written([...settings].sort((a, b) => a.lever.index - b.lever.index))
  if (inOrder(points) !== inOrder(listed))
    throw new PlantFault(`route ${name}: its points must be "${written(points)}"`)
  const sections = sectionsOf(plan, rails, signal, flank)
  return { index, name, signal, rails, end, points, flank, sections, needs: row.needs ?? [], parts: [] }
}

function sectionsOf(plan: TrackPlan, rails: Rail[], { facing }: Signal, flank: Setting[]): Section[] {
  const sections: Section[] = []
  for (const rail of rails.filter(({ circuit }) => circuit !== NO_CIRCUIT)) {
    if (sections.at(-1)?.circuit !== rail.circuit)
      sections.push({ circuit: rail.circuit, levers: [], crossings: [] })
    const [section, joint] = [last(sections), rail[facing]]
    section.crossings.push(...plan.crossings.filter((crossing) => crossing.rails.includes(rail)))
    if (!joint.lever) continue
    const guards = flankAt(joint, rails).map(({ lever }) => lever)
    section.levers.push(joint.lever, ...guards.filter((each) => flank.some(({ lever }) => lever === each)))
  }
  // Protection that belongs to no point in particular is held to the last.
  const unplaced = flank.filter(({ lever }) => sections.every(({ levers }) => !levers.includes(lever)))
  last(sections).levers.push(...unplaced.map(({ lever }) => lever))
  return sections
}

function dwarfRoutesOf({ name, rails, signal: { facing } }: Route, routesFrom: Route[][]): Route[] {
  return rails.flatMap((rail) => {
    const dwarf = rail[opposite(facing)].signal[facing]
    const part =
      dwarf && routesFrom[dwarf.index]?.find((route) => route.rails.every((each) => rails.includes(each)))
    if (dwarf && !part) throw new PlantFault(`route ${name}: dwarf signal ${dwarf.id} has no route along it`)
    return part ?? []
  })
}
