import { lengthOf, MOST_WAGONS, type BillWagon } from '../../shared/bill.ts'
import { say, type Message } from '../../shared/message.ts'
import { naming, type Change, type StockTaken } from '../../shared/register/changes.ts'
import { placeParams } from '../../shared/register/describe.ts'
import { numberOf } from '../../shared/register/numbers.ts'
import {
  unbilledKey,
  type Register,
  type Registered,
  type StockTrack,
} from '../../shared/register/register.ts'
import { trackNumbered, type Layout, type Track } from '../../shared/yard/layout.ts'

// Taking stock: whether a list of standing wagons can be true, and what it changes in the register.

/** A wagon as a stock list has it. `line` is its line in the file, or else its place in the list, from 1. */
export interface StockLine {
  line: number
  track: number | null
  wagon: BillWagon
}

/** The most that can stand in a track with neither end fouled. It is more than the desk lets roll in. */
export function wholeLengthM({ fromM, toM }: Track): number {
  return toM - fromM
}

export function linesIn(tracks: readonly StockTrack[]): StockLine[] {
  return tracks
    .flatMap(({ track, wagons }) => wagons.map((wagon) => ({ track, wagon })))
    .map((each, index) => ({ ...each, line: index + 1 }))
}

export function tracksOf(lines: readonly StockLine[]): StockTrack[] {
  const tracks = new Map<number | null, BillWagon[]>()
  for (const { track, wagon } of lines) {
    if (!tracks.has(track)) tracks.set(track, [])
    tracks.get(track)?.push(wagon)
  }
  return [...tracks].map(([track, wagons]) => ({ track, wagons }))
}

/** The first fault of a stock list. Its message lacks the name of the file, and whether `line` counts lines. */
export function faultInStock(layout: Layout, lines: readonly StockLine[]): Message | null {
  const firstLines = new Map<string, number>()
  const filledM = new Map<number, number>()
  for (const [index, { line, track: number, wagon }] of lines.entries()) {
    if (index === MOST_WAGONS) return say('stockTooMany', { line, most: MOST_WAGONS })
    const bare = numberOf(wagon)
    const first = bare === null ? undefined : firstLines.get(bare)
    if (first !== undefined) return say('stockRepeats', { line, wagon: wagon.id ?? '', first })
    if (bare !== null) firstLines.set(bare, line)
    if (number === null) continue
    const track = trackNumbered(layout, number)
    if (!track) return say('stockNoSuchTrack', { line, track: number, yard: layout.yard.name })
    filledM.set(number, (filledM.get(number) ?? 0) + wagon.lengthM)
    if ((filledM.get(number) ?? 0) <= wholeLengthM(track) + 1e-6) continue
    const length = Math.ceil(lengthOf(lines.flatMap((each) => (each.track === number ? each.wagon : []))))
    return say('stockOverflows', { line, track: number, length, most: Math.floor(wholeLengthM(track)) })
  }
  return null
}

/** A wagon that the register has only at the hump cannot also stand in a track. */
export function clashWithHump({ wagons }: Register, lines: readonly StockLine[]): Message | null {
  const numbersOf = (isAtHump: boolean): Set<string | null> =>
    new Set(
      wagons.flatMap(({ place, wagon }) => ((place === 'hump') === isAtHump ? (numberOf(wagon) ?? []) : [])),
    )
  const [atHump, standing] = [numbersOf(true), numbersOf(false)]
  const found = lines.find(({ wagon }) => atHump.has(numberOf(wagon)) && !standing.has(numberOf(wagon)))
  return found ? say('stockAtHump', { line: found.line, wagon: found.wagon.id ?? '' }) : null
}

/** The registered wagon that each listed one is, by its number. One that has none is known by its place and its facts. */
export function matchesIn({ wagons }: Register, tracks: readonly StockTrack[]): Map<BillWagon, Registered> {
  const standing = wagons.filter(({ place }) => place !== 'hump')
  const byNumber = new Map(standing.map((each) => [numberOf(each.wagon), each]))
  const matches = new Map<BillWagon, Registered>()
  for (const { track, wagons: listed } of tracks) {
    const there = standing.filter(({ place }) => place === (track ?? 'unlocated'))
    for (const [index, wagon] of listed.entries()) {
      const [number, inPlace] = [numberOf(wagon), there[index]]
      const isAlike =
        inPlace?.wagon.id === wagon.id &&
        inPlace.wagon.lengthM === wagon.lengthM &&
        inPlace.wagon.weightT === wagon.weightT
      const known = number === null ? isAlike && inPlace : byNumber.get(number)
      if (known) matches.set(wagon, known)
    }
  }
  return matches
}

/** The train at the hump is no part of the stock. Every other wagon that the list lacks leaves the register. */
export function changesByStock(
  register: Register,
  { tracks, by, why, atMs }: Omit<StockTaken, 'atMs'> & { atMs?: number },
): Change[] {
  const matches = matchesIn(register, tracks)
  const kept = new Set(matches.values())
  const told = { signed: { by, why }, ...(atMs !== undefined && { atMs }) }
  const gone = register.wagons.filter((each) => each.place !== 'hump' && !kept.has(each))
  let added = 0
  const keyed = tracks.map(({ track, wagons }) => ({
    track,
    wagons: wagons.map((wagon) => ({
      key: matches.get(wagon)?.key ?? unbilledKey(register, added++),
      wagon,
    })),
  }))
  return [
    ...leaving(gone, 'stepNotInStock').map((change) => ({ ...change, ...told })),
    { kind: 'stock', tracks: keyed, message: say('stepInStock'), ...told },
  ]
}

/** One change for each place that the wagons leave from, so that each story names its own. */
export function leaving(
  wagons: readonly Registered[],
  code: Message['code'],
  params: Message['params'] = {},
): Extract<Change, { kind: 'leave' }>[] {
  return [...new Set(wagons.map(({ place }) => place))].map((place) => ({
    kind: 'leave',
    ...naming(wagons.filter((each) => each.place === place)),
    message: say(code, { ...params, ...placeParams(place) }),
  }))
}
