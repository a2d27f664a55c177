import { z } from 'zod'
import { at, last } from '../at.ts'
import { describeIssues } from '../describe-issues.ts'
import { round } from '../numbers.ts'
import { checkPlant, isStationFile, readStation } from '../plant/read.ts'
import type { Site } from '../site.ts'
import { designSchema } from './design.ts'
import { checkEquipment } from './equipment.ts'
import { FAR_CIRCUIT_M, inHumpZone, itemsOn, legId, SHORTEST_HUMP_ZONE_M } from './layout.ts'
import { HUMP_LEG, YARD_LIMITS, yardSchema, type Yard } from './schema.ts'

export type YardReading<At = Yard> = { ok: true; yard: At } | { ok: false; problems: string[] }

const POINT_CIRCUIT = { aheadOfTipM: [4.8, 5], shortestM: 12.4, longestM: 17 } as const
/** Cuts are told apart by this circuit: it must span a coupling, yet clear between two cuts. */
const FIRST_CIRCUIT = { shortestM: 7, longestM: 10 }
/** The pusher must be able to stop a cut that has just been counted there. */
const WEIGH_RAIL = { nearestM: -12, furthestM: -40 }
const TOLERANCE_M = 0.001
const MOST_PROBLEMS = 100

/** What a file may have besides the yard: its schema for an editor, and the answers that it was made from. */
export const yardFileSchema = yardSchema.extend({
  $schema: z.string().optional(),
  design: designSchema.optional(),
})

/** Checks a parsed yard file. Each problem names its place and its cause. */
export function readYard(data: unknown): YardReading {
  const oversize = [...checkSize(data)]
  if (oversize.length > 0) return { ok: false, problems: oversize }
  const parsed = yardFileSchema.safeParse(data)
  if (!parsed.success) return { ok: false, problems: describeIssues(parsed.error, MOST_PROBLEMS) }
  const yard = { ...parsed.data }
  delete yard.$schema
  delete yard.design
  const checks = [
    checkNames,
    checkTree,
    checkRail,
    checkHump,
    checkProfile,
    checkJunctions,
    checkEquipment,
    checkConnections,
    checkDiagram,
  ]
  const problems = checks.flatMap((check) => [...check(yard)])
  if (yard.plant) problems.push(...checkPlant(yard.plant))
  return problems.length > 0 ? { ok: false, problems: problems.slice(0, MOST_PROBLEMS) } : { ok: true, yard }
}

/** Checks a parsed file of either kind: a hump yard's or a station's. */
export function readSite(data: unknown): YardReading<Site> {
  return isStationFile(data) ? readStation(data) : readYard(data)
}

type Problems = Generator<string>
const differs = (a: number, b: number): boolean => Math.abs(a - b) > TOLERANCE_M

function legsOf(yard: Yard): string[] {
  return [HUMP_LEG, ...yard.points.flatMap(({ id }) => [legId(id, 'plus'), legId(id, 'minus')])]
}

/** Before anything else, so that a huge file is not gone through. */
function* checkSize(data: unknown): Problems {
  for (const kind of ['tracks', 'groups', 'retarders', 'circuits'] as const) {
    const list = (data as Partial<Record<typeof kind, unknown>> | null | undefined)?.[kind]
    if (Array.isArray(list) && list.length > YARD_LIMITS[kind])
      yield `${kind}: there are ${list.length}, and a yard can have at most ${YARD_LIMITS[kind]}`
  }
}

function* checkNames(yard: Yard): Problems {
  const names = {
    point: [...yard.points, ...(yard.junctions ?? [])].map(({ id }) => id),
    circuit: [...yard.circuits.map(({ id }) => id), ...yard.tracks.map(({ farCircuit }) => farCircuit)],
    retarder: yard.retarders.map(({ id }) => id),
    track: yard.tracks.map(({ number }) => number),
    group: yard.groups.map(({ id }) => id),
    connection: (yard.connections ?? []).map(({ id }) => id),
  }
  for (const [kind, list] of Object.entries<(string | number)[]>(names)) {
    for (const name of new Set(list.filter((each, index) => list.indexOf(each) < index))) {
      yield `${kind} ${name}: there are two of that name`
    }
  }
  const legs = legsOf(yard)
  const placed = [
    ...yard.points.map(({ id, on }) => ({ name: `point ${id}`, on })),
    ...(yard.junctions ?? []).map(({ id, on }) => ({ name: `junction ${id}`, on })),
    ...yard.circuits.map(({ id, on }) => ({ name: `circuit ${id}`, on })),
    ...yard.retarders.map(({ id, on }) => ({ name: `retarder ${id}`, on })),
    ...yard.tracks.map(({ number, on }) => ({ name: `track ${number}`, on })),
  ]
  for (const { name, on } of placed) {
    if (!legs.includes(on)) yield `${name}: it is on "${on}", but there is no such point`
  }
  for (const { number, group } of yard.tracks) {
    if (!names.group.includes(group)) yield `track ${number}: there is no group "${group}"`
  }
  for (const group of names.group) {
    if (!yard.tracks.some((track) => track.group === group)) yield `group ${group}: it has no track`
  }
}

function* checkConnections(yard: Yard): Problems {
  const hasLevers = yard.desk.kind === 'levers'
  if (yard.plant && !hasLevers) yield 'plant: only a lever desk has an interlocking beside it'
  if (yard.connections && hasLevers) yield 'connections: a lever desk has no controls for them'
  for (const { id, on, atM, group } of yard.connections ?? []) {
    if (!itemsOn(yard.circuits, on).some(({ fromM, toM }) => fromM <= atM && atM <= toM))
      yield `connection ${id}: it is not on a circuit of leg ${on}`
    if (group !== undefined && !yard.groups.some((each) => each.id === group))
      yield `connection ${id}: there is no group "${group}"`
  }
}

function* checkTree(yard: Yard): Problems {
  for (const leg of legsOf(yard)) {
    const ends = [...yard.points, ...yard.tracks].filter(({ on }) => on === leg).length
    if (ends !== 1) yield `leg ${leg}: it must end in one point or one track, but ends in ${ends}`
  }
  const reached = new Set([HUMP_LEG])
  for (const leg of reached)
    for (const { id } of yard.points.filter(({ on }) => on === leg))
      reached.add(legId(id, 'plus')).add(legId(id, 'minus'))
  for (const { number, on } of yard.tracks)
    if (!reached.has(on)) yield `track ${number}: it cannot be reached from the hump`
  for (const point of yard.points) {
    const before = originOf(yard, point.on)
    if (before && before.tipM >= point.tipM) {
      yield `point ${point.id}: it is not further from the crest than point ${before.id}, which leads to it`
    }
    if (point.foulingM <= point.tipM) yield `point ${point.id}: its fouling mark is not past its tip`
  }
}

function originOf(yard: Yard, leg: string): Yard['points'][number] | undefined {
  return yard.points.find(({ id }) => leg === legId(id, 'plus') || leg === legId(id, 'minus'))
}

/** Control follows a cut from circuit to circuit, so they must cover the rail without a gap. */
function* checkRail(yard: Yard): Problems {
  for (const leg of legsOf(yard)) {
    const circuits = itemsOn(yard.circuits, leg)
    if (circuits.length === 0) {
      yield `leg ${leg}: it has no track circuit`
      continue
    }
    const origin = originOf(yard, leg)
    let before = origin && itemsOn(yard.circuits, origin.on).at(-1)
    for (const circuit of circuits) {
      if (circuit.toM <= circuit.fromM) yield `circuit ${circuit.id}: it ends before it begins`
      if (before && differs(before.toM, circuit.fromM)) {
        yield `circuit ${circuit.id}: it begins at ${circuit.fromM} m, but ${before.id} ends at ${before.toM} m`
      }
      before = circuit
    }
    yield* checkLegEnd(yard, leg, last(circuits))
    for (const { id, fromM, toM, exitMps } of itemsOn(yard.retarders, leg)) {
      if (exitMps && exitMps[0] > exitMps[1]) yield `retarder ${id}: its least exit speed is above its most`
      const begins = circuits.some((circuit) => !differs(circuit.fromM, fromM))
      const ends = circuits.slice(0, -1).some((circuit) => !differs(circuit.toM, toM))
      if (!begins || !ends || toM <= fromM) {
        yield `retarder ${id}: it must begin and end where circuits do, ahead of the last circuit of leg ${leg}`
      }
    }
  }
}

function* checkLegEnd(yard: Yard, leg: string, circuit: Yard['circuits'][number]): Problems {
  const point = yard.points.find(({ on }) => on === leg)
  if (point) {
    const {
      aheadOfTipM: [leastM, mostM],
      shortestM,
      longestM,
    } = POINT_CIRCUIT
    const [aheadM, lengthM] = [point.tipM - circuit.fromM, circuit.toM - circuit.fromM]
    if (aheadM < leastM - TOLERANCE_M || aheadM > mostM + TOLERANCE_M) {
      yield `point ${point.id}: its circuit ${circuit.id} must begin ${leastM}-${mostM} m ahead of its tip`
    }
    if (circuit.kind === 'optical') yield `point ${point.id}: its circuit ${circuit.id} cannot be optical`
    if (lengthM < shortestM - TOLERANCE_M || lengthM > longestM + TOLERANCE_M) {
      yield `point ${point.id}: its circuit ${circuit.id} is ${round(lengthM, 2)} m long, and must be ${shortestM}-${longestM} m`
    }
  }
  const track = yard.tracks.find(({ on }) => on === leg)
  if (track && track.toM < circuit.toM + 100) yield `track ${track.number}: it is shorter than 100 m`
  if (track && circuit.toM < (originOf(yard, leg)?.foulingM ?? 0)) {
    yield `track ${track.number}: its circuit ${circuit.id} ends before the fouling mark`
  }
}

function* checkHump(yard: Yard): Problems {
  const short = inHumpZone(yard, itemsOn(yard.circuits, HUMP_LEG).slice(0, -1))
  const first = short[0]
  if (!first || last(short).toM - first.fromM < SHORTEST_HUMP_ZONE_M) {
    yield `hump: short circuits must cover ${SHORTEST_HUMP_ZONE_M} m or more ahead of the first point's circuit`
    return
  }
  const { shortestM, longestM } = FIRST_CIRCUIT
  const lengthM = first.toM - first.fromM
  if (lengthM < shortestM || lengthM > longestM) {
    yield `circuit ${first.id}: the circuit nearest the hump must be ${shortestM}-${longestM} m long`
  }
  if (first.fromM < 10) yield `circuit ${first.id}: it must begin 10 m or more past the crest`
  for (const { id, kind } of short)
    if (kind === 'optical') yield `circuit ${id}: axles are counted here, so it cannot be optical`
  const { weighRailM, trimmerCircuitM } = yard.hump
  if (trimmerCircuitM !== undefined && (trimmerCircuitM > weighRailM - 20 || trimmerCircuitM < -300))
    yield `hump: trimmerCircuitM must be between -300 and ${weighRailM - 20}`
  const { nearestM, furthestM } = WEIGH_RAIL
  if (weighRailM > nearestM || weighRailM < furthestM) {
    yield `hump: weighRailM must be between ${furthestM} and ${nearestM}`
  }
}

function* checkStretches(name: string, profile: Yard['profile'], { circuits, physics }: Yard): Problems {
  const tracksFromM = Math.max(...circuits.map(({ toM }) => toM))
  // On a steeper rise, a wagon that has stopped would roll back.
  const steepest = round(physics.leastResistance + physics.startingResistance, 2)
  for (const [index, { fromM, toM, fallPerMille }] of profile.entries()) {
    const before = profile[index - 1]
    if (toM <= fromM) yield `${name}: the stretch from ${fromM} m ends before it begins`
    if (before && differs(before.toM, fromM)) yield `${name}: a gap or overlap at ${before.toM}-${fromM} m`
    if (toM > 0 && fallPerMille < 0 && fromM < tracksFromM)
      yield `${name}: the stretch from ${fromM} m rises, past the crest and short of the tracks`
    else if (toM > 0 && -fallPerMille > steepest)
      yield `${name}: the stretch from ${fromM} m rises more than ${steepest} per mille, so wagons would roll back`
    if (fromM < 0 && fallPerMille > 0) yield `${name}: the stretch from ${fromM} m falls, before the crest`
  }
  if (!profile.some(({ fromM, fallPerMille }) => fromM === 0 && fallPerMille >= 10)) {
    yield `${name}: a stretch that falls 10 per mille or more must begin at the crest, 0 m`
  }
}

function* checkProfile(yard: Yard): Problems {
  const { profile, tracks, hump } = yard
  yield* checkStretches('profile', profile, yard)
  const endM = Math.max(...tracks.map(({ toM }) => toM)) + FAR_CIRCUIT_M
  if (at(profile, 0).fromM > hump.weighRailM) yield 'profile: it begins after the weigh rail'
  if (last(profile).toM < endM) yield `profile: it ends before the tracks do, at ${endM} m`
}

function* checkJunctions(yard: Yard): Problems {
  const { junctions = [], lowHump, desk } = yard
  for (const { id, on, atM } of junctions) {
    if (!itemsOn(yard.circuits, on).some(({ fromM, toM }) => atM >= fromM && atM <= toM))
      yield `junction ${id}: at ${atM} m it is in no circuit of leg ${on}`
  }
  if (!lowHump) return
  yield* checkStretches('lowHump', lowHump.profile, yard)
  if (desk.kind !== 'plugBoard') yield 'lowHump: only a plug board can choose between two humps'
  const junction = junctions.find(({ id, on }) => id === lowHump.junction && on === HUMP_LEG)
  if (!junction) yield `lowHump: there is no junction ${lowHump.junction} on "hump"`
  else if (at(lowHump.profile, 0).fromM !== 0 || differs(last(lowHump.profile).toM, junction.atM))
    yield `lowHump: its profile must run from 0 m to its junction, at ${junction.atM} m`
}

function* checkDiagram(yard: Yard): Problems {
  const { rows, scale } = yard.diagram
  for (const leg of legsOf(yard)) if (rows[leg] === undefined) yield `diagram: leg ${leg} has no row`
  for (const [index, [metres, percent]] of scale.entries()) {
    const before = scale[index - 1]
    if (before && (metres <= before[0] || percent >= before[1])) {
      yield `diagram: at ${metres} m the scale does not go on leftward from the hump`
    }
  }
}
