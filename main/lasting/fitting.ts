import { at, last } from '../../shared/at.ts'
import { say, type Message } from '../../shared/message.ts'
import { clamp, sum } from '../../shared/numbers.ts'
import { stopLineM, trackNumbered, type Layout, type Leg, type Track } from '../../shared/yard/layout.ts'
import { capacityM } from '../engine/simulation/stock.ts'
import type { LastingString, LastingWagon, LastingWagons } from './format.ts'

/** A string with its place in today's yard. */
export interface PlacedString {
  leg: Leg
  frontM: number
  wagons: LastingWagon[]
}

const MOST_NAMED = 12

/**
 * Finds a place for every standing wagon in a yard whose file may have changed. Wagons that their track no longer
 * holds go to the nearest track with room. `tell` hears of each that had to be moved or left out.
 */
export function placeWagons(
  { standing, unplaced = [] }: LastingWagons,
  before: Layout,
  layout: Layout,
  tell: (message: Message) => void,
): PlacedString[] {
  const pointsOf = ({ yard }: Layout): string => JSON.stringify([yard.points, yard.circuits])
  const counterM = at(layout.humpCircuits, 0).fromM
  const inPoints: PlacedString[] = []
  const byTrack = new Map<number, LastingString[]>()
  const put = (track: number, string: LastingString): void =>
    void byTrack.set(track, [...(byTrack.get(track) ?? []), string])
  for (const string of standing) {
    const { wagons } = string
    const leg =
      'leg' in string &&
      pointsOf(before) === pointsOf(layout) &&
      layout.legs.find(({ id }) => id === string.leg)
    if ('track' in string) put(string.track, string)
    // The next train could not be set down behind a string that reaches back over the hump.
    else if (leg && string.frontM - lengthIn(wagons) > counterM) {
      inPoints.push({ leg, frontM: string.frontM, wagons })
      tell(say('keptInPoints', listed(wagons)))
    } else {
      const track = wagons[0]?.cut?.track ?? at(layout.tracks, 0).number
      put(track, { track, frontM: null, wagons: wagons.map((wagon) => ({ ...wagon, derailed: undefined })) })
      tell(say('keptOutOfPoints', { ...listed(wagons), track }))
    }
  }
  for (const id of unplaced) {
    const wagons = standing.flatMap((string) => string.wagons.filter(({ cut }) => cut?.id === id))
    if (wagons[0]?.cut) tell(say('keptOutOfPoints', { ...listed(wagons), track: wagons[0].cut.track }))
  }

  const filled = new Map(layout.tracks.map((track) => [track, [] as PlacedString[]]))
  const surplus = [...byTrack].flatMap(([number, strings]) => {
    const [track, earlier] = [trackNumbered(layout, number), trackNumbered(before, number)]
    const wagons = strings.flatMap((string) => string.wagons)
    if (!track) return { number, wagons, cause: 'Gone' as const }
    const isUnchanged = earlier?.fromM === track.fromM && earlier.toM === track.toM
    const placed = (isUnchanged && asTheyStood(strings, track)) || closedUp(wagons, track, isUnchanged)
    filled.set(track, placed)
    return {
      number,
      wagons: wagons.slice(sum(placed, (string) => string.wagons.length)),
      cause: 'Short' as const,
    }
  })
  for (const { number, wagons, cause } of surplus) {
    for (const track of nearestTo(number, before, layout)) {
      const there = (filled.get(track) ?? []).flatMap((string) => string.wagons)
      const placed = closedUp([...there, ...wagons], track, false)
      const moved = wagons.splice(0, Math.max(0, (placed[0]?.wagons.length ?? 0) - there.length))
      if (moved.length === 0) continue
      filled.set(track, placed)
      tell(say(`keptElsewhere${cause}`, { ...listed(moved), from: number, track: track.number }))
    }
    if (wagons.length > 0) tell(say(`notKeptWagons${cause}`, { ...listed(wagons), from: number }))
  }
  return [...[...filled.values()].flat(), ...inPoints]
}

/** Today's tracks, for the wagons of one that `before` had. The same track under a new number comes first. */
export function nearestTo(number: number, before: Layout, { tracks }: Layout): Track[] {
  const leg = trackNumbered(before, number)?.leg.id
  const isRenumbered = (track: Track): boolean => track.leg.id === leg && !trackNumbered(before, track.number)
  const distance = (track: Track): number => (isRenumbered(track) ? -1 : Math.abs(track.number - number))
  return [...tracks].sort((a, b) => distance(a) - distance(b))
}

/** Null if those that have come in since do not fit behind the gaps. */
function asTheyStood(strings: readonly LastingString[], track: Track): PlacedString[] | null {
  const placed: PlacedString[] = []
  let freeToM: number | undefined
  for (const { frontM: stoodM, wagons } of strings) {
    const frontM = Math.min(stoodM ?? freeToM ?? stopLineM(track), freeToM ?? Infinity)
    if (frontM === freeToM) last(placed).wagons.push(...wagons)
    else placed.push({ leg: track.leg, frontM, wagons: [...wagons] })
    freeToM = frontM - lengthIn(wagons)
    if (stoodM === null && freeToM < track.fromM) return null
  }
  return placed
}

/** As many as the track holds, in one string. An overfull track that has not been changed stays overfull. */
function closedUp(wagons: readonly LastingWagon[], track: Track, mayOverfill: boolean): PlacedString[] {
  const roomM = mayOverfill
    ? track.farCircuit.toM - (track.leg.origin?.point.foulingM ?? 0)
    : capacityM(track)
  let lengthM = 0
  const held = wagons.filter(({ billed }) => (lengthM += billed.lengthM) <= roomM)
  const frontM = clamp(track.fromM + lengthIn(held), stopLineM(track), track.farCircuit.toM)
  return held.length > 0 ? [{ leg: track.leg, frontM, wagons: held }] : []
}

function lengthIn(wagons: readonly LastingWagon[]): number {
  return sum(wagons, ({ billed }) => billed.lengthM)
}

/** The count, and the numbers of those that have one. */
export function listed(wagons: readonly LastingWagon[]): { wagons: number; numbers: string } {
  const ids = wagons.flatMap(({ billed }) => billed.id ?? [])
  const named = ids.slice(0, MOST_NAMED).map((id) => id.replaceAll(' ', '\u00a0'))
  const shown = named.length < wagons.length ? [...named, '…'] : named
  return { wagons: wagons.length, numbers: ids.length > 0 ? ` (${shown.join(', ')})` : '' }
}
