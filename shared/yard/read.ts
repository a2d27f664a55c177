import { at, last } from '../at.ts'
import { describeIssues } from '../describe-issues.ts'
import { checkEquipment } from './equipment.ts'
import { FAR_CIRCUIT_M, itemsOn, legId } from './layout.ts'
import { HUMP_LEG, yardSchema, type Yard } from './schema.ts'

export type YardReading = { ok: true; yard: Yard } | { ok: false; problems: string[] }

const POINT_CIRCUIT = { aheadOfTipM: 5, shortestM: 12.4, longestM: 15 }
/** Cuts are told apart by this circuit: it must span a coupling, yet clear between two cuts. */
const FIRST_CIRCUIT = { shortestM: 7, longestM: 10 }
const SHORTEST_HUMP_ZONE_M = 20
/** The pusher must be able to stop a cut that has just been counted there. */
const WEIGH_RAIL = { nearestM: -12, furthestM: -40 }
const TOLERANCE_M = 0.001

/** Checks a parsed yard file. Each problem names its place and its cause. */
export function readYard(data: unknown): YardReading {
  const parsed = yardSchema.safeParse(data)
  if (!parsed.success) return { ok: false, problems: describeIssues(parsed.error) }
  const yard = parsed.data
  // Each check relies on the ones before it.
  for (const check of [
    checkNames,
    checkTree,
    checkRail,
    checkHump,
    checkProfile,
    checkEquipment,
    checkDiagram,
  ]) {
    const problems = [...check(yard)]
    if (problems.length > 0) return { ok: false, problems }
  }
  return { ok: true, yard }
}

type Problems = Generator<string>
const differs = (a: number, b: number): boolean => Math.abs(a - b) > TOLERANCE_M

function legsOf(yard: Yard): string[] {
  return [HUMP_LEG, ...yard.points.flatMap(({ id }) => [legId(id, 'plus'), legId(id, 'minus')])]
}

function* checkNames(yard: Yard): Problems {
  const names = {
    point: yard.points.map(({ id }) => id),
    circuit: [...yard.circuits.map(({ id }) => id), ...yard.tracks.map(({ farCircuit }) => farCircuit)],
    retarder: yard.retarders.map(({ id }) => id),
    track: yard.tracks.map(({ number }) => number),
    group: yard.groups.map(({ id }) => id),
  }
  for (const [kind, list] of Object.entries<(string | number)[]>(names)) {
    for (const name of new Set(list.filter((each, index) => list.indexOf(each) < index))) {
      yield `${kind} ${name}: there are two of that name`
    }
  }
  const legs = legsOf(yard)
  const placed = [
    ...yard.points.map(({ id, on }) => ({ name: `point ${id}`, on })),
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

function* checkTree(yard: Yard): Problems {
  for (const leg of legsOf(yard)) {
    const ends = [...yard.points, ...yard.tracks].filter(({ on }) => on === leg).length
    if (ends !== 1) yield `leg ${leg}: it must end in one point or one track, but ends in ${ends}`
  }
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
    for (const { id, fromM, toM } of itemsOn(yard.retarders, leg)) {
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
    const { aheadOfTipM, shortestM, longestM } = POINT_CIRCUIT
    const lengthM = circuit.toM - circuit.fromM
    if (differs(point.tipM - circuit.fromM, aheadOfTipM)) {
      yield `point ${point.id}: its circuit ${circuit.id} must begin ${aheadOfTipM} m ahead of its tip`
    }
    if (lengthM < shortestM - TOLERANCE_M || lengthM > longestM + TOLERANCE_M) {
      yield `point ${point.id}: its circuit ${circuit.id} must be ${shortestM}-${longestM} m long`
    }
  }
  const track = yard.tracks.find(({ on }) => on === leg)
  if (track && track.toM < circuit.toM + 100) yield `track ${track.number}: it is shorter than 100 m`
  if (track && circuit.toM < (originOf(yard, leg)?.foulingM ?? 0)) {
    yield `track ${track.number}: its circuit ${circuit.id} ends before the fouling mark`
  }
}

function* checkHump(yard: Yard): Problems {
  const short = itemsOn(yard.circuits, HUMP_LEG).slice(0, -1)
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
  const { nearestM, furthestM } = WEIGH_RAIL
  if (yard.hump.weighRailM > nearestM || yard.hump.weighRailM < furthestM) {
    yield `hump: weighRailM must be between ${furthestM} and ${nearestM}`
  }
}

function* checkProfile({ profile, tracks, hump }: Yard): Problems {
  for (const [index, { fromM, toM, fallPerMille }] of profile.entries()) {
    const before = profile[index - 1]
    if (toM <= fromM) yield `profile: the stretch from ${fromM} m ends before it begins`
    if (before && differs(before.toM, fromM)) yield `profile: a gap or overlap at ${before.toM}-${fromM} m`
    if (toM > 0 && fallPerMille < 0) yield `profile: the stretch from ${fromM} m rises, past the crest`
    if (fromM < 0 && fallPerMille > 0) yield `profile: the stretch from ${fromM} m falls, before the crest`
  }
  const endM = Math.max(...tracks.map(({ toM }) => toM)) + FAR_CIRCUIT_M
  if (at(profile, 0).fromM > hump.weighRailM) yield 'profile: it begins after the weigh rail'
  if (last(profile).toM < endM) yield `profile: it ends before the tracks do, at ${endM} m`
  if (!profile.some(({ fromM, fallPerMille }) => fromM === 0 && fallPerMille >= 10)) {
    yield 'profile: a stretch that falls 10 per mille or more must begin at the crest, 0 m'
  }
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
