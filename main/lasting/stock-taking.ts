import { at } from '../../shared/at.ts'
import type { BilledCut, BillWagon } from '../../shared/bill.ts'
import type { SetupMode } from '../../shared/commands.ts'
import { round } from '../../shared/numbers.ts'
import type { Layout, Leg, Lie } from '../../shared/yard/layout.ts'
import type { Departure } from '../engine/control/routing/crest.ts'
import { clearsLastPoint } from '../engine/simulation/body.ts'
import type {
  Fate,
  LastingPositions,
  LastingRoutes,
  LastingString,
  LastingWagon,
  LastingWagons,
} from './format.ts'

/** What stock is taken from. The simulation's own objects fit, and so do those of a saved desk of release 0.8.0. */
export interface Stocktake {
  free: readonly SeenString[]
  train: readonly SeenString[]
  /** A wagon that has been left in a point lasts as its fault. */
  strays: readonly SeenWagon[]
  /** What today's cold adds to every wagon's resistance. */
  coldResistance: number
  sheet: {
    name: string
    isDrawnOut: boolean
    cuts: readonly BilledCut[]
    fates: ReadonlyMap<number, Fate>
  } | null
  outcomeOf(cut: number): { endedAtMs: number | null; reached: number | null } | undefined
}

interface SeenString {
  leg: Leg
  frontM: number
  speedMps: number
  derailed: boolean
  wagons: readonly SeenWagon[]
}

interface SeenWagon {
  key?: string | null
  billed: BillWagon
  cut: BilledCut | null
  resistance: number
  derailed: boolean
}

export function lastingWagonsOf(seen: Stocktake): LastingWagons {
  const { free, train, strays, coldResistance, sheet, outcomeOf } = seen
  const onBill = new Set(sheet?.cuts.map(({ id }) => id))
  const lasting = ({ key, billed, cut, resistance, derailed }: SeenWagon): LastingWagon => ({
    ...(key && { key }),
    billed,
    cut: cut && nameOf(cut),
    resistance: round(resistance - coldResistance, 2),
    ...(derailed && { derailed }),
  })
  const standing: [atM: number, LastingString][] = []
  const atHump: LastingWagon[] = []
  for (const string of [...free, ...train]) {
    const { leg, speedMps, derailed } = string
    const isFree = !train.includes(string)
    let latest: LastingString | undefined
    for (const { wagons, frontM, rearM } of cutsIn(string)) {
      const id = wagons[0]?.cut?.id ?? 0
      // A cut with no outcome had ended its run before the yard was last taken from the log.
      const { endedAtMs, reached = null } = outcomeOf(id) ?? {}
      const isClear = clearsLastPoint(leg, rearM)
      const hasLeftHump = isFree ? isClear || endedAtMs !== null : isClear && reached !== null
      const kept = wagons.filter((wagon) => !strays.includes(wagon)).map(lasting)
      const place =
        isClear && leg.track
          ? { track: leg.track.number, frontM: speedMps === 0 ? frontM : null }
          : { leg: leg.id, frontM }
      if (kept.length === 0 || (onBill.has(id) && !hasLeftHump && !derailed)) {
        atHump.push(...kept)
        latest = undefined
      } else if (latest && 'track' in latest === isClear) latest.wagons.push(...kept)
      else standing.push([frontM, (latest = { ...place, wagons: kept })])
    }
  }
  return {
    standing: standing.sort(([a], [b]) => b - a).map(([, string]) => string),
    atHump: atHump.sort((a, b) => (a.cut?.id ?? 0) - (b.cut?.id ?? 0)),
    bill: sheet && {
      train: sheet.name,
      isDrawnOut: sheet.isDrawnOut,
      cuts: [...sheet.cuts],
      fates: Object.fromEntries(sheet.fates),
    },
  }
}

export function nameOf({
  id,
  train,
  number,
  track,
  staysCoupled,
}: BilledCut): NonNullable<LastingWagon['cut']> {
  return { id, train, number, track, ...(staysCoupled && { staysCoupled }) }
}

/** A string's wagons, cut by cut, each cut with its place. */
function cutsIn({ wagons, frontM }: SeenString): { wagons: SeenWagon[]; frontM: number; rearM: number }[] {
  const cuts: ReturnType<typeof cutsIn> = []
  for (const wagon of wagons) {
    let cut = cuts.at(-1)
    if (!cut || cut.wagons[0]?.cut !== wagon.cut) {
      const fromM = cut?.rearM ?? frontM
      cuts.push((cut = { wagons: [], frontM: fromM, rearM: fromM }))
    }
    cut.wagons.push(wagon)
    cut.rearM -= wagon.billed.lengthM
  }
  return cuts
}

/** What the stored routes are read from, in control or in a saved desk of release 0.8.0. */
export interface SeenRoutes {
  magazines: { mode: SetupMode; storeAt: number; releaseAt: number; tracks: readonly (number | null)[] }
  crest: { departures: readonly Departure[] }
  tracker: { cuts: readonly { departures: readonly Departure[] }[] }
}

/** A rolling cut lasts as one at the hump, so it gets back the magazine that has been released for it. */
export function routesOf(
  { magazines, crest, tracker }: SeenRoutes,
  { atHump }: LastingWagons,
): LastingRoutes {
  const { mode, storeAt, releaseAt, tracks } = magazines
  const isReleased = (departure: Departure): boolean =>
    departure.holdsMagazine &&
    !crest.departures.includes(departure) &&
    atHump.some(({ cut }) => cut?.id === departure.cut?.id)
  const released = new Set(tracker.cuts.flatMap(({ departures }) => departures.filter(isReleased)))
  const inOrder = [...tracks.slice(releaseAt - 1), ...tracks.slice(0, releaseAt - 1)]
  return {
    mode,
    storeAt,
    releaseAt: magazineAfter(releaseAt, -released.size, tracks.length),
    tracks: withoutEmptyEnd([...[...released].map(({ route }) => route?.track ?? null), ...inOrder]),
  }
}

export function magazineAfter(magazine: number, steps: number, count: number): number {
  return ((((magazine - 1 + steps) % count) + count) % count) + 1
}

export function withoutEmptyEnd(tracks: readonly (number | null)[]): (number | null)[] {
  const kept = Array.from(tracks, (track) => track ?? null)
  while (kept.at(-1) === null) kept.pop()
  return kept
}

export function positionsOf(
  { points, retarders, yard }: Layout,
  lies: readonly Lie[],
  humping: readonly boolean[],
  brakings: readonly Omit<LastingPositions['retarders'][number], 'id'>[],
): LastingPositions {
  return {
    pointsAtMinus: points.flatMap(({ id, index }) => (lies[index] === 'minus' ? id : [])),
    groupsForHumping: yard.groups.flatMap(({ id }, index) => (humping[index] ? id : [])),
    retarders: retarders.map(({ id, index }) => {
      const { setting, exitSpeedMps, predicts } = at(brakings, index)
      return { id, setting, exitSpeedMps, predicts }
    }),
  }
}
