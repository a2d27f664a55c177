import { at } from '../../shared/at.ts'
import { lengthOf } from '../../shared/bill.ts'
import type { Job } from '../../shared/commands.ts'
import { CIRCUIT_FAULTS, PLAIN_FAULTS, RETARDER_FAULTS, type Fault } from '../../shared/hump/faults.ts'
import { say } from '../../shared/message.ts'
import type { Weather } from '../../shared/physics.ts'
import type { PlantFailure } from '../../shared/plant/faults.ts'
import type { Service } from '../../shared/plant/schema.ts'
import { hasHump, type Site } from '../../shared/site.ts'
import { layOut, type Layout, type Leg, type Lie, type Point } from '../../shared/yard/layout.ts'
import { clearsLastPoint } from '../engine/simulation/body.ts'
import type { DeskFile } from './desk-file.ts'
import type { LastingPositions, LastingSwitches, LastingYard } from './format.ts'
import { pairsIn, partsIn, revive, servicesIn, type Dump } from './old-dump.ts'
import type { YardAtRecord } from './reading.ts'
import { lastingWagonsOf, positionsOf, routesOf, type SeenRoutes, type Stocktake } from './stock-taking.ts'

// Release 0.8.0 kept the yard only in its saved desk, a dump of its engine's objects. This file knows those objects.

const SAVED_DESK_FORMAT = 6

interface OldPlant {
  traffic: {
    nowMs: number
    timetable: { isOn: boolean }
    apparatus: { faults: PlantFailure[] }
    trains: { service: Service; dueMs: number }[]
  }
}

interface OldHump {
  engine: {
    simulation: {
      stock: { bodies: Stocktake['free'] }
      train: { cuts: Stocktake['train']; missesNextCoupling: boolean; hasBadRunner: boolean }
      crew: { work: { job: Job }[] }
      works: { coldResistance: number }
      forces: { weather: Weather }
      strays: { wagons: unknown[] }
      inputs: { emergencyStop: boolean; fuseBlown: boolean; mainsOn: boolean }
      orders: Pick<LastingSwitches, 'hump' | 'supply' | 'heating'> & { pointLie: Lie[] }
      sensors: Record<'stuckCircuits' | 'deadCircuits' | 'rustyCircuits' | 'deadRadars', number[]> & {
        isWeighRailOut: boolean
      }
      retarders: { weak: number[] }
      points: { machines: { stuckAt: Lie | null; isSlow: boolean }[] }
    }
    control: SeenRoutes & {
      humping: boolean[]
      points: { local: Point[]; shut: Leg[] }
      speed: { brakings: Omit<LastingPositions['retarders'][number], 'id'>[] }
    }
    observer: { watched: unknown[] }
  }
  trains: {
    practiceTrains: number
    sheet: (Omit<NonNullable<Stocktake['sheet']>, 'fates'> & { fates: unknown[] }) | null
  }
  sorting: { work: { train: string; isSorted: boolean } | null }
  junction: { plant: OldPlant; pulled: unknown } | null
  telephone: { outside: { people: { all: { errands: unknown[] }[] } } }
  connections: { errand: unknown }
}

/** Null for a saved desk of any other release. */
export function readOldDesk(file: DeskFile, site: Site): YardAtRecord | null {
  if (file.format !== SAVED_DESK_FORMAT) return null
  const { record, desk } = file
  const dump = desk.snapshot as Dump
  const layout = hasHump(site) ? layOut(site) : null
  const constants = new Map([...servicesIn(dump, site), ...(layout ? partsIn(dump, layout) : [])])
  // Of the layout's parts that are read, only the hump's own leg has no known number.
  const root = revive(dump, (number) => constants.get(number) ?? layout?.hump)
  const yard = layout
    ? atHump(root as OldHump, layout)
    : { ...atPlant((root as { work: { plant: OldPlant } }).work.plant), underWay: [] }
  return { yard, record, clockMs: desk.clockMs }
}

function atPlant({ traffic }: OldPlant, pulled?: unknown): Pick<LastingYard, 'faults' | 'traffic'> {
  const { nowMs, timetable, apparatus, trains } = traffic
  const come = trains.flatMap((train) =>
    train !== pulled && train.dueMs <= nowMs ? train.service.train : [],
  )
  return { faults: apparatus.faults, traffic: { clockMs: nowMs, hasTimetable: timetable.isOn, trains: come } }
}

function atHump(
  { engine, trains, sorting, junction, telephone, connections }: OldHump,
  layout: Layout,
): LastingYard {
  const { simulation, control } = engine
  const { stock, train, orders } = simulation
  const watched = pairsIn<number, { outcome: ReturnType<Stocktake['outcomeOf']> }>(engine.observer.watched)
  const strays = [...pairsIn<Point, Stocktake['strays'][number]>(simulation.strays.wagons)].filter(
    ([, wagon]) =>
      stock.bodies.some(
        (body) =>
          body.wagons.includes(wagon) &&
          !clearsLastPoint(body.leg, body.frontM - lengthOf(body.wagons.map(({ billed }) => billed))),
      ),
  )
  const wagons = lastingWagonsOf({
    free: stock.bodies,
    train: train.cuts,
    strays: strays.map(([, wagon]) => wagon),
    coldResistance: simulation.works.coldResistance,
    sheet: trains.sheet && { ...trains.sheet, fates: pairsIn(trains.sheet.fates) },
    outcomeOf: (cut) => watched.get(cut)?.outcome,
  })
  const { faults = [], traffic } = junction ? atPlant(junction.plant, junction.pulled) : {}
  const { local, shut } = control.points
  return {
    wagons,
    routes: routesOf(control, wagons),
    switches: {
      hump: orders.hump,
      supply: orders.supply,
      heating: orders.heating,
      local: local.map(({ id }) => id),
      shut: shut.map(({ id }) => id),
    },
    positions: positionsOf(layout, orders.pointLie, control.humping, control.speed.brakings),
    faults: [
      ...faultsIn(simulation, layout),
      ...strays.map(([{ id }]): Fault => ({ kind: 'strayWagon', point: id })),
      ...faults,
    ],
    jobs: simulation.crew.work.map(({ job }) => job),
    weather: simulation.forces.weather,
    practiceTrains: trains.practiceTrains,
    traffic,
    underWay: [
      ...(sorting.work && !sorting.work.isSorted ? [say('notKeptPlan', { train: sorting.work.train })] : []),
      ...(telephone.outside.people.all.some(({ errands }) => errands.length > 0)
        ? [say('notKeptErrands')]
        : []),
      ...(connections.errand ? [say('notKeptEngine')] : []),
    ],
  }
}

function faultsIn(
  { inputs, train, sensors, retarders, points }: OldHump['engine']['simulation'],
  layout: Layout,
): Fault[] {
  const plain = {
    emergencyStop: inputs.emergencyStop,
    blownFuse: inputs.fuseBlown,
    mainsFailure: !inputs.mainsOn,
    wrongUncoupling: train.missesNextCoupling,
    badRunner: train.hasBadRunner,
    weighRailOut: sensors.isWeighRailOut,
  }
  const inCircuits = {
    stuckCircuit: sensors.stuckCircuits,
    lostShunt: sensors.deadCircuits,
    rustyRail: sensors.rustyCircuits,
  }
  const inBrakes = { weakRetarder: retarders.weak, radarOut: sensors.deadRadars }
  return [
    ...PLAIN_FAULTS.flatMap((kind) => (plain[kind] ? { kind } : [])),
    ...CIRCUIT_FAULTS.flatMap((kind) =>
      inCircuits[kind].map((index) => ({ kind, circuit: at(layout.circuits, index).id })),
    ),
    ...RETARDER_FAULTS.flatMap((kind) =>
      inBrakes[kind].map((index) => ({ kind, retarder: at(layout.brakes, index).id })),
    ),
    ...layout.points.flatMap(({ id: point, index }): Fault[] => [
      ...(points.machines[index]?.stuckAt ? [{ kind: 'stuckPoint', point } as const] : []),
      ...(points.machines[index]?.isSlow ? [{ kind: 'slowPoint', point } as const] : []),
    ]),
  ]
}
