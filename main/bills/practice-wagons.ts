import { lengthOf, wagonsOf, type BillCut } from '../../shared/bill.ts'
import { trackFinder } from '../../shared/bills/plan.ts'
import type { SortingPlan } from '../../shared/bills/schemas.ts'
import { sum } from '../../shared/numbers.ts'
import { SPARE_M } from '../../shared/hump/room.ts'
import type { Track } from '../../shared/yard/layout.ts'
import type { Yard } from '../../shared/yard/schema.ts'
import type { Random } from '../engine/random.ts'
import { capacityM } from '../engine/simulation/stock.ts'
import { drawFrom } from './made-up-train.ts'

// What makes a reference train one to practise on in a given yard.

/** A yard is small for a train that would fill more than this share of its tracks. */
const SMALL_YARD_SHARE = 1 / 3

/** As many of each as a yard can have tracks. */
const TOWNS = (
  'Boden Luleå Umeå Vännäs Östersund Ånge Bräcke Sundsvall Härnösand Hudiksvall Söderhamn Bollnäs Ljusdal Mora Falun ' +
  'Borlänge Avesta Sala Uppsala Västerås Örebro Hallsberg Karlstad Kil Göteborg Borås Nässjö Alvesta Malmö Trelleborg ' +
  'Helsingborg Halmstad Kalmar Norrköping Linköping Eskilstuna Katrineholm Kiruna Gällivare Piteå'
).split(' ')
const COAL_TOWNS = (
  'Pittsburgh Cumberland Baltimore Youngstown Akron Cleveland Lorain Toledo Wheeling Fairmont Grafton Clarksburg ' +
  'Morgantown Uniontown Rockwood Somerset Johnstown Meyersdale Hyndman Keyser Brunswick Hagerstown Martinsburg ' +
  'Philadelphia Wilmington Washington Butler Buffalo Rochester Erie Ashtabula Willard Newark Columbus Cincinnati ' +
  'Dayton Parkersburg Benwood Glenwood Chicago'
).split(' ')

/**
 * The cuts, with no more for a track than `holdsM` gives it. A cut that does not fit goes to the track with
 * most room, and loses the wagons that do not fit there either. Cuts that all fit are left as they are.
 */
export function fittedTo(tracks: readonly Track[], cuts: readonly BillCut[], holdsM = capacityM): BillCut[] {
  const roomM = new Map(tracks.map((track) => [track.number, holdsM(track) - SPARE_M]))
  const fitted: BillCut[] = []
  for (const cut of cuts) {
    const open = [...roomM].filter(([track]) => track !== fitted.at(-1)?.track)
    const own = open.find(([track, freeM]) => track === cut.track && lengthOf(cut.wagons) <= freeM)
    const [track, freeM] = own ?? open.reduce((best, each) => (each[1] > best[1] ? each : best))
    const wagons = cut.wagons.filter((_, index) => lengthOf(cut.wagons.slice(0, index + 1)) <= freeM)
    roomM.set(track, freeM - lengthOf(wagons))
    if (wagons.length > 0) fitted.push({ track, wagons })
  }
  return fitted
}

/**
 * In a small yard, the cuts are fitted to the room that is left. In a large one, and in one that is full, they are
 * fitted to the empty tracks: a seed then always gives the same train, and making room is part of the work.
 */
export function fittedNow(
  tracks: readonly Track[],
  cuts: BillCut[],
  free: readonly { number: number; freeM: number }[],
): BillCut[] {
  const isSmall = lengthOf(wagonsOf({ cuts })) > sum(tracks, capacityM) * SMALL_YARD_SHARE
  const leftM = (track: Track): number =>
    Math.min(capacityM(track), free.find(({ number }) => number === track.number)?.freeM ?? 0)
  const fitted = isSmall ? fittedTo(tracks, cuts, leftM) : []
  return fitted.length > 0 ? fitted : fittedTo(tracks, cuts)
}

/** Each cut gets one of the plan's destinations for its track, or else a town that the plan does not have. */
export function giveDestinations(
  cuts: readonly BillCut[],
  yard: Yard,
  plan: SortingPlan,
  random: Random,
): void {
  const trackFor = trackFinder(plan)
  const towns = (yard.traffic === 'coal' ? COAL_TOWNS : TOWNS).filter((town) => trackFor(town) === undefined)
  const tracks = yard.tracks.map(({ number }) => number).filter((track) => !plan.outOfUse.includes(track))
  for (const { track, wagons } of cuts) {
    const planned = plan.destinations.filter((each) => each.track === track)
    const destination =
      planned.length > 0 ? drawFrom(planned, random).name : towns[tracks.indexOf(track ?? 0)]
    for (const wagon of wagons) wagon.destination = destination ?? null
  }
}
