import type { Equipment, Yard } from './schema.ts'

/** How far ahead of a retarder its radar sees. */
export const RADAR_REACH_M = 10
/** Wagons are meant to stand this far short of a track's far end, since each blow moves them on. */
export const FAR_END_MARGIN_M = 30
/** A brake or a zone of units must leave this much of its track behind it. */
const LEAST_TRACK_LEFT_M = 80
const MOST_DOWTY_PER_M = 2

export type DowtyZone = Extract<Equipment, { kind: 'dowty' }>
type Brake = Extract<Equipment, { kind: 'trackRetarder' | 'huber' }>

export function equipmentOf({ equipment = [{ kind: 'skateMen' }] }: Yard, track: number): Equipment[] {
  return equipment.filter(({ tracks }) => tracks?.includes(track) ?? true)
}

export function isBrake(item: Equipment): item is Brake {
  return item.kind === 'trackRetarder' || item.kind === 'huber'
}

export function isDowty(item: Equipment): item is DowtyZone {
  return item.kind === 'dowty'
}

export function brakeEndM({ physics }: Yard, { kind, fromM }: Brake): number {
  return fromM + (kind === 'huber' ? physics.huberBrakeM : physics.trackRetarderM)
}

function lastCircuitEndM({ circuits }: Yard, leg: string): number {
  return Math.max(...circuits.filter(({ on }) => on === leg).map(({ toM }) => toM))
}

export function brakeName(track: number): string {
  return `R${track}`
}

export function* checkEquipment(yard: Yard): Generator<string> {
  for (const { kind, tracks = [] } of yard.equipment ?? []) {
    for (const number of tracks.filter((each) => !yard.tracks.some((track) => track.number === each)))
      yield `equipment ${kind}: there is no track ${number}`
  }
  // What is wrong on every track is said once.
  const firstTrackWith = new Map<string, number>()
  for (const track of yard.tracks) {
    for (const problem of problemsOn(yard, track))
      firstTrackWith.set(problem, firstTrackWith.get(problem) ?? track.number)
  }
  for (const [problem, track] of firstTrackWith) yield `equipment on track ${track}: ${problem}`
}

function* problemsOn(yard: Yard, { number, on, toM }: Yard['tracks'][number]): Generator<string> {
  const items = equipmentOf(yard, number)
  const [brakes, zones] = [items.filter(isBrake), items.filter(isDowty)]
  const headM = lastCircuitEndM(yard, on)
  // A track with no circuit has been complained of already.
  if (headM === -Infinity) return
  if (brakes.length > 1) yield 'it has more than one brake'
  if (brakes.length > 0 && zones.length > 0) yield 'it has both a brake and Dowty units'
  if (brakes.length > 0 && yard.retarders.some(({ id }) => id === brakeName(number)))
    yield `its brake is called ${brakeName(number)}, and so is a retarder`
  for (const brake of brakes) {
    if (brake.fromM < headM + RADAR_REACH_M)
      yield `its ${brake.kind} must begin at ${headM + RADAR_REACH_M} m or later, so that its radar is in the track`
    if (brakeEndM(yard, brake) > toM - LEAST_TRACK_LEFT_M)
      yield `its ${brake.kind} must end ${LEAST_TRACK_LEFT_M} m or more short of the far end`
  }
  for (const [index, zone] of zones.entries()) {
    const name = `the Dowty zone from ${zone.fromM} m`
    const perM = zone.retardersPerM + zone.boostersPerM
    if (zone.toM <= zone.fromM) yield `${name} ends before it begins`
    if (zone.fromM < headM || zone.toM > toM) yield `${name} must lie between ${headM} and ${toM} m`
    if (perM === 0 || perM > MOST_DOWTY_PER_M)
      yield `${name} must have some units, and at most ${MOST_DOWTY_PER_M} a metre`
    if (zones.slice(0, index).some((other) => other.fromM < zone.toM && zone.fromM < other.toM))
      yield `${name} overlaps another`
  }
}
