import { at, last } from '../at.ts'
import {
  brakeEndM,
  brakeName,
  equipmentOf,
  FAR_END_MARGIN_M,
  isBrake,
  isDowty,
  type DowtyZone,
} from './equipment.ts'
import { profileOf, stretchesFrom } from './profile.ts'
import { HUMP_LEG, type Hump, type Yard } from './schema.ts'

export type Lie = 'plus' | 'minus'

/** The circuit past a track's far end, and the rail that it covers. */
export const FAR_CIRCUIT_M = 25

export const SHORTEST_HUMP_ZONE_M = 20

/** The head lost in a point or a curve is spread over this much rail. */
export const CURVE_M = 15

export interface Curve {
  fromM: number
  /** What a usual passage loses in it. */
  headM: number
  /** The place, in a path, of the leg that it is on. */
  depth: number
}

/** The rail from one point's tip to the next tip, or to the end of a track. */
export interface Leg {
  id: string
  origin: { point: Point; lie: Lie; turnDeg: number } | null
  point: Point | null
  track: Track | null
  /** Every leg from the hump down to and including this one. */
  path: Leg[]
  /** Every circuit from the hump down to this leg's end, in order. */
  circuits: Circuit[]
  /** The retarders among the points, from the hump down to this leg's end. */
  retarders: Retarder[]
  /** The leg's `retarders`, and then the brake at the head of its track, if there is one. */
  brakes: Retarder[]
  curves: Curve[]
}

export interface Point {
  index: number
  id: number
  tipM: number
  foulingM: number
  throwS: number
  isTrailable: boolean
  leg: Leg
  circuit: Circuit
  branches: Record<Lie, Leg>
  /** How this point must lie for each track that it leads to. */
  lieToward: Map<number, Lie>
}

export interface Circuit {
  index: number
  id: string
  fromM: number
  toM: number
  leg: Leg
  point: Point | null
  /** An optical one sees the wagon's body, and the others its axles. */
  kind: 'plain' | 'impulse' | 'optical'
  /** The circuit's place on the way down: 0 is nearest the hump. A far-end circuit has none. */
  depth: number | null
}

export interface Retarder {
  index: number
  id: string
  fromM: number
  toM: number
  leg: Leg
  /** Beams have four steps, of a set force or of a share of the weight. Eddy currents are on or off. */
  kind: 'beam' | 'proportional' | 'eddy'
  /** What automatic braking keeps within. */
  exitMps?: [least: number, most: number]
}

export interface Track {
  index: number
  number: number
  group: number
  fromM: number
  toM: number
  turnDeg: number
  leg: Leg
  farCircuit: Circuit
  /** Where its free length is measured from: the end of its brake, its first Dowty unit, or else its last circuit's end. */
  headM: number
  brake: Retarder | null
  dowty: DowtyZone[]
  hasSkates: boolean
  hasTrolley: boolean
}

/** A yard file joined up into the tree that wagons roll down. */
export interface Layout {
  yard: Yard
  hump: Leg
  legs: Leg[]
  points: Point[]
  circuits: Circuit[]
  retarders: Retarder[]
  /** The retarders, and then the brakes at the heads of the tracks. */
  brakes: Retarder[]
  tracks: Track[]
  /** The short circuits between the crest and the first point or retarder. The axle counter is where they begin. */
  humpCircuits: Circuit[]
  /** From now on, heights are those of the way down from this hump. */
  useHump(hump: Hump): void
  heightAt(positionM: number): number
  meanHeight(fromM: number, toM: number): number
  /** The fall of a stretch of rail that has only one gradient, or null. */
  evenFall(fromM: number, toM: number): number | null
}

export function legId(point: number, lie: Lie): string {
  return `${point}${lie === 'plus' ? '+' : '-'}`
}

/** Expects a yard whose legs form a tree, as `readYard` makes sure. */
export function layOut(yard: Yard): Layout {
  const layout: Layout = {
    yard,
    hump: emptyLeg(HUMP_LEG),
    legs: [],
    points: [],
    circuits: [],
    retarders: [],
    brakes: [],
    tracks: [],
    humpCircuits: [],
    useHump: (hump) => void Object.assign(layout, profileOf(stretchesFrom(yard, hump))),
    ...profileOf(yard.profile),
  }
  grow(layout, layout.hump)
  layout.brakes = [...layout.retarders]
  for (const track of layout.tracks) addBrake(layout, track)
  layout.humpCircuits = inHumpZone(
    yard,
    layout.hump.circuits.filter(({ point }) => !point),
  )
  return layout
}

/** Of the circuits ahead of the first point. A retarder there ends the zone, if that leaves enough of it. */
export function inHumpZone<Item extends { fromM: number; toM: number }>(
  yard: Yard,
  circuits: Item[],
): Item[] {
  const untilM = itemsOn(yard.retarders, HUMP_LEG)[0]?.fromM ?? Infinity
  const isLongEnough = untilM - (circuits[0]?.fromM ?? 0) >= SHORTEST_HUMP_ZONE_M
  return isLongEnough ? circuits.filter(({ toM }) => toM <= untilM) : circuits
}

function emptyLeg(id: string): Leg {
  return {
    id,
    origin: null,
    point: null,
    track: null,
    path: [],
    circuits: [],
    retarders: [],
    brakes: [],
    curves: [],
  }
}

function grow(layout: Layout, leg: Leg): void {
  const { yard } = layout
  const parent = leg.origin?.point.leg
  layout.legs.push(leg)
  leg.path = [...(parent?.path ?? []), leg]
  leg.circuits = [...(parent?.circuits ?? [])]
  leg.retarders = [...(parent?.retarders ?? [])]

  for (const { id, fromM, toM, kind = 'plain' } of itemsOn(yard.circuits, leg.id)) {
    const index = yard.circuits.findIndex((circuit) => circuit.id === id)
    const circuit = { index, id, fromM, toM, leg, point: null, kind, depth: leg.circuits.length }
    layout.circuits[index] = circuit
    leg.circuits.push(circuit)
  }
  for (const { id, fromM, toM, kind, exitMps } of itemsOn(yard.retarders, leg.id)) {
    const index = yard.retarders.findIndex((retarder) => retarder.id === id)
    layout.retarders[index] = {
      index,
      id,
      fromM,
      toM,
      leg,
      kind: kind === 'proportional' ? kind : 'beam',
      exitMps,
    }
    leg.retarders.push(at(layout.retarders, index))
  }
  leg.brakes = [...leg.retarders]
  leg.curves = [...(parent?.curves ?? [])]
  if (leg.origin) {
    const { headPerPointM, headPerDegreeM } = yard.physics
    addCurve(leg, leg.origin.point.tipM, headPerPointM + headPerDegreeM * leg.origin.turnDeg)
  }

  for (const { on, atM } of yard.junctions ?? [])
    if (on === leg.id) addCurve(leg, atM, yard.physics.headPerPointM)
  leg.curves.sort((a, b) => a.fromM - b.fromM)

  const pointIndex = yard.points.findIndex((point) => point.on === leg.id)
  if (pointIndex >= 0) endAtPoint(layout, leg, pointIndex)
  else endAtTrack(layout, leg)
}

function addCurve(leg: Leg, fromM: number, headM: number): void {
  if (headM > 0) leg.curves.push({ fromM, headM, depth: leg.path.length - 1 })
}

function addBrake({ yard, brakes }: Layout, track: Track): void {
  const item = equipmentOf(yard, track.number).find(isBrake)
  if (!item) return
  track.headM = brakeEndM(yard, item)
  track.brake = {
    index: brakes.length,
    id: brakeName(track.number),
    fromM: item.fromM,
    toM: track.headM,
    leg: track.leg,
    kind: item.kind === 'huber' ? 'eddy' : 'beam',
  }
  brakes.push(track.brake)
  track.leg.brakes.push(track.brake)
}

export function itemsOn<T extends { on: string; fromM: number }>(items: T[], leg: string): T[] {
  return items.filter((item) => item.on === leg).sort((a, b) => a.fromM - b.fromM)
}

function endAtPoint(layout: Layout, leg: Leg, index: number): void {
  const {
    id,
    tipM,
    foulingM,
    throwS,
    plusTurnDeg,
    minusTurnDeg,
    trailable = false,
  } = at(layout.yard.points, index)
  const branches = { plus: emptyLeg(legId(id, 'plus')), minus: emptyLeg(legId(id, 'minus')) }
  const circuit = last(leg.circuits)
  const point: Point = {
    index,
    id,
    tipM,
    foulingM,
    throwS,
    isTrailable: trailable,
    leg,
    circuit,
    branches,
    lieToward: new Map(),
  }
  layout.points[index] = leg.point = circuit.point = point
  branches.plus.origin = { point, lie: 'plus', turnDeg: plusTurnDeg }
  branches.minus.origin = { point, lie: 'minus', turnDeg: minusTurnDeg }
  grow(layout, branches.plus)
  grow(layout, branches.minus)
}

function endAtTrack(layout: Layout, leg: Leg): void {
  const { yard } = layout
  const index = yard.tracks.findIndex((track) => track.on === leg.id)
  const { number, group, toM, turnDeg, farCircuit: id } = at(yard.tracks, index)
  const farCircuit: Circuit = {
    index: yard.circuits.length + index,
    id,
    fromM: toM,
    toM: toM + FAR_CIRCUIT_M,
    leg,
    point: null,
    kind: 'plain',
    depth: null,
  }
  layout.circuits[farCircuit.index] = farCircuit
  const fromM = last(leg.circuits).toM
  const equipment = equipmentOf(yard, number)
  const dowty = equipment.filter(isDowty).sort((a, b) => a.fromM - b.fromM)
  addCurve(leg, fromM - CURVE_M, yard.physics.headPerDegreeM * turnDeg)
  layout.tracks[index] = leg.track = {
    index,
    number,
    group: yard.groups.findIndex((each) => each.id === group),
    fromM,
    toM,
    turnDeg,
    leg,
    farCircuit,
    headM: dowty[0]?.fromM ?? fromM,
    brake: null,
    dowty,
    hasSkates: equipment.some(({ kind }) => kind === 'skateMen'),
    hasTrolley: equipment.some(({ kind }) => kind === 'trolley'),
  }
  for (const { origin } of leg.path) origin?.point.lieToward.set(number, origin.lie)
}

export function stopLineM(track: Track): number {
  return track.toM - FAR_END_MARGIN_M
}

export function trackNumbered(layout: Layout, number: number): Track | undefined {
  return layout.tracks.find((track) => track.number === number)
}

/** The circuit that follows `circuit` on the way down, or null at the head of a track. */
export function circuitAfter(circuit: Circuit, lieOf: (point: Point) => Lie): Circuit | null {
  if (circuit.depth === null) return null
  const leg = circuit.point ? circuit.point.branches[lieOf(circuit.point)] : circuit.leg
  return leg.circuits[circuit.depth + 1] ?? null
}

/** Whether a wagon on `leg` has come by way of `earlier`. */
export function leadsThrough(leg: Leg, earlier: Leg): boolean {
  return leg.path[earlier.path.length - 1] === earlier
}

/** The point where the ways to two legs divide, or null if one leads to the other. */
export function partingPoint(a: Leg, b: Leg): Point | null {
  const shared = Math.min(a.path.length, b.path.length)
  for (let depth = 1; depth < shared; depth++) {
    if (a.path[depth] !== b.path[depth]) return at(a.path, depth - 1).point
  }
  return null
}

/** From the axle counter to the first point's circuit: no wagon's axles may be further apart than this. */
export function humpZoneM(layout: Layout): number {
  return last(layout.humpCircuits).toM - at(layout.humpCircuits, 0).fromM
}

/** Where the front of a train waits to be humped: short of the weigh rail, and of the trimmer signal's circuit. */
export function waitingPlaceM({ hump }: Yard): number {
  return hump.trimmerCircuitM === undefined ? hump.weighRailM - 8 : hump.trimmerCircuitM - 15
}

/** For pictures of the way down from one hump. */
export function layOutFrom(yard: Yard, hump: Hump = 'high'): Layout {
  return layOut({ ...yard, profile: stretchesFrom(yard, hump) })
}
