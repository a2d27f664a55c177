import type { Job } from '../commands.ts'
import { hasLevers } from './desks.ts'
import { boundFor, type BillRow, type Indications } from '../indications.ts'
import { sum } from '../numbers.ts'

/** Room kept past the head of a track: for a skate's slide, and since control knows the length only to a section. */
export const SPARE_M = 30

type View = Pick<Indications, 'yard' | 'yardState' | 'train' | 'link'>

export interface LackOfRoom {
  track: number
  wagons: number
  freeM: number
  /** The length of the cuts that are rolling there, or are yet to. */
  comingM: number
  /** The waiting cuts that do not fit. */
  cuts: BillRow[]
  /** What would make room. */
  job: Extract<Job, { track: number }>
}

/** The cuts that are yet to go over the hump. */
export function cutsToHump({ train }: View): BillRow[] {
  return train?.cuts.filter(({ state, staysCoupled }) => state === 'waiting' && !staysCoupled) ?? []
}

/** The tracks that cannot take what `waiting` has for them, in the order of their numbers. */
export function lacksOfRoom(
  { yard, yardState, train, link }: View,
  waiting: readonly BillRow[],
): LackOfRoom[] {
  const rolling = train?.cuts.filter(({ state }) => state === 'rolling') ?? []
  // Levers are lined for one cut after another, so the bill says more than they do.
  const trackOf = (cut: BillRow): number => (hasLevers(yard) ? cut.track : boundFor(cut))
  return yardState.tracks.flatMap(({ number: track, wagons, freeM, gapsM }): LackOfRoom[] => {
    // No room can be made in an empty track. A link counts no wagons.
    if (wagons === 0 && !link) return []
    let comingM = sum(rolling, (cut) => (cut.track === track ? cut.lengthM : 0))
    const cuts = waiting.filter((cut) => trackOf(cut) === track && SPARE_M + (comingM += cut.lengthM) > freeM)
    const kind = SPARE_M + comingM <= freeM + gapsM ? 'closeUp' : 'pull'
    return cuts.length > 0 ? [{ track, wagons, freeM, comingM, cuts, job: { kind, track } }] : []
  })
}
