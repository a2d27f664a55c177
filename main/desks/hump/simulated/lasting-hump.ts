import { at } from '../../../../shared/at.ts'
import { lengthOf, type BilledCut } from '../../../../shared/bill.ts'
import { say, type Message } from '../../../../shared/message.ts'
import { isInPlant } from '../../../../shared/plant/faults.ts'
import { layOut, trackNumbered, type Layout, type Track } from '../../../../shared/yard/layout.ts'
import type { Yard } from '../../../../shared/yard/schema.ts'
import type { Engine } from '../../../engine/assemblies/engine.ts'
import { Body } from '../../../engine/simulation/body.ts'
import type { Wagon } from '../../../engine/simulation/wagon.ts'
import { nearestTo, placeWagons, type PlacedString } from '../../../lasting/fitting.ts'
import { cutsAtHump } from '../../../lasting/following-routes.ts'
import { placeOfFault } from '../../../lasting/following.ts'
import type {
  Fate,
  LastingRoutes,
  LastingWagon,
  LastingWagons,
  LastingYard,
} from '../../../lasting/format.ts'
import { lastingWagonsOf, positionsOf, routesOf } from '../../../lasting/stock-taking.ts'
import type { Telephone } from '../../../telephone/telephone.ts'
import { lastingOfPlant, takeUpFault, takeUpPlant } from '../../interlocking/lasting-traffic.ts'
import { TrainSheet } from '../train-sheet.ts'
import type { Connections } from './connections/connections.ts'
import type { Junction } from './junction.ts'
import type { Trains } from './simulated-trains.ts'
import type { Sorting } from './sorting.ts'

// A simulated hump as the plain data that lasts in the log, and back again.

/** What of a desk lasts. */
export interface HumpParts {
  readonly engine: Engine
  readonly trains: Trains
  readonly sorting: Sorting
  readonly connections: Connections
  readonly telephone: Telephone
  readonly junction: Junction | null
}
type Say = (message: Message) => void

export function lastingOfHump({
  engine,
  trains,
  sorting,
  connections,
  telephone,
  junction,
}: HumpParts): LastingYard {
  const { simulation, control, observer, layout } = engine
  const { hump, supply, heating, pointLie } = control.field.orders
  const wagons = lastingWagonsOf({
    free: simulation.stock.bodies,
    train: simulation.train.cuts,
    strays: simulation.strays.left,
    coldResistance: simulation.maker.coldResistance,
    sheet: trains.sheet,
    outcomeOf: (cut) => observer.outcomeOf(cut),
  })
  const { faults = [], traffic } = junction ? lastingOfPlant(junction.plant, junction.pulled) : {}
  const [local, shut] = [
    [...control.points.local].map(({ id }) => id),
    [...control.points.shut].map(({ id }) => id),
  ]
  return {
    wagons,
    routes: routesOf(control, wagons),
    switches: { hump, supply, heating, local, shut },
    positions: positionsOf(layout, pointLie, control.router.humping, control.brakings),
    faults: [...simulation.faults.present(), ...faults],
    jobs: simulation.crew.work.map(({ job }) => job),
    weather: simulation.weather,
    practiceTrains: trains.practiceTrains,
    traffic,
    underWay: [
      ...(sorting.claim ? [say('notKeptPlan', sorting.claim.params)] : []),
      ...(telephone.outside.errands.length > 0 ? [say('notKeptErrands')] : []),
      ...(connections.errand ? [say('notKeptEngine')] : []),
    ],
  }
}

/** The desk must be new. `before` is the yard file that the data was kept with. */
export function takeUpHump(desk: HumpParts, kept: LastingYard, before: Yard, tell: Say): void {
  const { engine, trains, junction } = desk
  const { simulation, layout } = engine
  const { wagons = { standing: [], atHump: [], bill: null }, routes, faults, jobs = [] } = kept
  if (kept.weather) simulation.changeWeather(kept.weather)
  trains.practiceTrains = kept.practiceTrains ?? 0
  const earlier = layOut(before)
  const strings = placeWagons(wagons, earlier, layout, tell)
  takeUpSwitches(desk, kept, strings)
  takeUpWagons(desk, wagons, strings, earlier, tell)
  if (routes) takeUpRoutes(engine, routes, tell)
  for (const fault of faults) {
    if (!isInPlant(fault)) takeUpFault(simulation.faults.decide(fault, true), fault, tell)
    else if (!junction) tell(say('notKeptFault', { place: placeOfFault(fault) }))
  }
  if (junction) takeUpPlant(junction.plant, kept, tell)
  for (const job of jobs) {
    const decision = simulation.crew.decide(job)
    if ('carryOut' in decision) decision.carryOut()
    else tell(say('notKeptJob'))
  }
}

function takeUpSwitches(
  { engine, connections }: HumpParts,
  { switches, positions }: LastingYard,
  strings: PlacedString[],
): void {
  const { control, layout } = engine
  const { orders } = control.field
  const { yard, points, legs } = layout
  if (!switches || !positions) return
  Object.assign(orders, {
    hump: yard.lowHump ? switches.hump : 'high',
    supply: switches.supply,
    heating: switches.heating,
  })
  layout.useHump(orders.hump)
  for (const point of points) {
    orders.pointLie[point.index] = positions.pointsAtMinus.includes(point.id) ? 'minus' : 'plus'
    if (control.hasPlugs && switches.local.includes(point.id)) control.points.local.add(point)
  }
  for (const leg of control.hasLevers ? [] : legs.filter(({ id }) => switches.shut.includes(id))) {
    control.points.shut.add(leg)
    if (leg.origin) orders.pointLie[leg.origin.point.index] = leg.origin.lie === 'plus' ? 'minus' : 'plus'
  }
  // Blades that lay otherwise would derail the wagons that stand over them.
  for (const { leg, frontM, wagons } of strings) {
    const rearM = frontM - lengthOf(wagons.map(({ billed }) => billed))
    for (const { origin } of leg.path)
      if (origin && rearM < origin.point.circuit.toM) orders.pointLie[origin.point.index] = origin.lie
  }
  connections.tellControl()
  const isShut = (group: string): boolean =>
    connections.sides.some((side) => side.group === group && connections.isShut(side.leg))
  for (const [index, { id }] of yard.groups.entries())
    control.router.humping[index] ||= positions.groupsForHumping.includes(id) && !isShut(id)
  for (const braking of control.brakings) {
    const { id, ...buttons } = positions.retarders.find((each) => each.id === braking.retarder.id) ?? {}
    if (id) Object.assign(braking, buttons)
    if (control.hasLevers && braking.setting === 'A') braking.setting = 0
  }
}

function takeUpWagons(
  { engine, trains }: HumpParts,
  { atHump, bill }: LastingWagons,
  strings: PlacedString[],
  earlier: Layout,
  tell: Say,
): void {
  const { simulation, layout } = engine
  const cuts = new Map<number, BilledCut>()
  /** A cut for a track that is gone is for the one that it stands in, or else for the nearest. */
  const cutOf = (kept: Omit<BilledCut, 'wagons'>, standsIn?: Track | null): BilledCut => {
    const { number: track } =
      trackNumbered(layout, kept.track) ?? standsIn ?? at(nearestTo(kept.track, earlier, layout), 0)
    const cut = cuts.get(kept.id) ?? { ...kept, track, wagons: [] }
    cuts.set(kept.id, cut)
    return cut
  }
  const make = ({ key = '', billed, cut, resistance, derailed }: LastingWagon, track?: Track | null): Wagon =>
    Object.assign(simulation.maker.make(billed, cut && cutOf(cut, track), resistance), {
      key: key || null,
      derailed: derailed === true,
    })

  const bodies = strings.map(
    ({ leg, frontM, wagons }) =>
      new Body(
        wagons.map((wagon) => make(wagon, leg.track)),
        frontM,
        leg,
      ),
  )
  for (const body of bodies) {
    // The first axle may not have come as far as the leg that the cut ahead of it is on.
    while (body.leg.origin && body.firstAxleM < body.leg.origin.point.tipM)
      body.leg = body.leg.origin.point.leg
    body.settled = true
  }
  simulation.restock(bodies)
  engine.reportCover()

  const inTrain = atHump.map((wagon) => make(wagon))
  for (const { cut, billed } of inTrain) cut?.wagons.push(billed)
  const waiting = [...new Set(inTrain.flatMap(({ cut }) => cut ?? []))]
  if (waiting.length > 0)
    engine.bringTrain(
      waiting,
      waiting.map((cut) => inTrain.filter((wagon) => wagon.cut === cut)),
    )
  for (const { id, number, track: from } of cutsAtHump(atHump)) {
    const track = cuts.get(id)?.track ?? from
    if (track !== from) tell(say('keptCutForOtherTrack', { id, cut: number, from, track }))
  }
  if (JSON.stringify(earlier.yard.tracks) !== JSON.stringify(layout.yard.tracks))
    for (const { params } of trains.lackOfRoom(waiting)) tell(say('keptWithoutRoom', params))
  if (!bill) return
  const sheet = (trains.sheet = new TrainSheet(
    bill.train,
    bill.cuts.map((cut) => ({ ...cut, track: waiting.find(({ id }) => id === cut.id)?.track ?? cut.track })),
    bill.isDrawnOut,
  ))
  for (const cut of sheet.cuts) {
    const body = bodies.find(({ wagons }) => wagons.some((wagon) => wagon.cut?.id === cut.id))
    const fate = bill.fates[cut.id] ?? (body && fateIn(body, cut))
    const standsIn = body?.inTrack ? body.leg.track?.number : undefined
    const isMoved = standsIn !== undefined && fate?.state !== 'derailed' && fate?.reached !== standsIn
    if (fate) sheet.fates.set(cut.id, isMoved ? { state: 'fetched', reached: standsIn } : fate)
  }
}

/** For a cut that control had yet to report on. */
function fateIn({ inTrack, leg }: Body, { track }: BilledCut): Fate {
  const reached = (inTrack && leg.track?.number) || null
  return { state: reached === null ? 'stalled' : reached === track ? 'in' : 'misrouted', reached }
}

function takeUpRoutes(
  { control, layout }: Engine,
  { mode, storeAt, releaseAt, tracks }: LastingRoutes,
  tell: Say,
): void {
  const { magazines } = control
  const room = control.hasLevers ? 0 : magazines.count
  magazines.releaseAt = releaseAt <= room ? releaseAt : 1
  let lost = 0
  for (const [place, track] of tracks.entries()) {
    if (track === null) continue
    if (place < room && trackNumbered(layout, track))
      magazines.store(magazines.after(magazines.releaseAt, place), track)
    else lost++
  }
  magazines.mode = control.hasPlugs || control.hasLevers ? 'Ma' : mode
  magazines.storeAt = storeAt <= room && tracks.length <= room ? storeAt : magazines.releaseAt
  if (lost > 0) tell(say('notKeptRoutes', { routes: lost }))
}
