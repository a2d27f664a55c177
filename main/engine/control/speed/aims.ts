import { clamp } from '../../../../shared/numbers.ts'
import type { Retarder, Track } from '../../../../shared/yard/layout.ts'
import { capacityJ } from '../routing/consist.ts'
import { worseBy } from './drift.ts'
import { coastedMps, coastedSquared, forecast, type Mover } from './forecast.ts'
import { ALONG_TRACK_STEP_M, isDriven, type TrackBook } from './track-book.ts'

/** The speeds at which a cut is meant to couple: by itself, with a skate man to help, and at the very most. */
const COUPLING_MPS = { alone: 0.85, withSkates: 0.9, most: 0.8 }
/** Any slower out of a track's brake, and a cut may stop there. */
const LEAST_FROM_HEAD_MPS = 0.8
/** Where wagons are driven on, a gap does no harm. So a cut is aimed as if it ran this much better than measured. */
const MAY_RUN_BETTER = { sds: 3, besides: 0.0001, shareOfExcess: 0.4, excessFrom: 0.001 }
/** A cut's speed at its track's head: slow enough to measure well, fast enough to keep clear of the next. */
const ARRIVAL_MPS = 4.2
const ARRIVAL_AT_DOWTY_MPS = 3
/** A cut must get clear of the points at this speed, though it runs this many standard deviations worse. */
const CLEARING = { speedMps: 1.3, sds: 3 }
/** Any slower out of a retarder, and the curves make a cut's time to the next point too uncertain. A yard may allow less. */
const LEAST_EXIT_MPS = 2
/** The share of a track's brake that is planned for, and the most that is counted on. */
const SHARE_OF_BRAKE = { planned: 0.45, most: 0.75 }
/** A careful cut is braked to this share of the speed. */
export const CAREFUL_SHARE = 0.8

/** The exit speeds from a retarder among the points that would do for a cut, were it alone. */
export interface Choice {
  leastMps: number
  wantedMps: number
  mostMps: number
}

/** The speed at `fromM` that takes the cut gently up to the wagons in its track. */
function shotMps(mover: Mover, book: TrackBook, fromM: number): number {
  const { consist, running } = mover
  const share = consist.isCareful ? CAREFUL_SHARE : 1
  if (!isDriven(book.track)) {
    const couplingMps = book.track.hasSkates ? COUPLING_MPS.withSkates : COUPLING_MPS.alone
    return coastedMps(mover, Math.max(fromM, book.obstacleM - consist.noseM), share * couplingMps, fromM)
  }
  // A cut's excess resistance may be a wind that has yet to be told from cold, and that eases as it slows.
  const excess = Math.max(0, running.resistance - consist.resistance - MAY_RUN_BETTER.excessFrom)
  const { resistance } = worseBy(running, -MAY_RUN_BETTER.sds)
  const best = {
    ...running,
    resistance: resistance - MAY_RUN_BETTER.besides - MAY_RUN_BETTER.shareOfExcess * excess,
  }
  const toM = Math.max(fromM, book.rollsToM(consist) - consist.noseM)
  return share * coastedMps({ ...mover, running: best }, toM, COUPLING_MPS.most, fromM)
}

/** A cut's exit speed from the brake at the head of its track, if it gets there at about `timeS`. */
export function aimAtHead(mover: Mover, book: TrackBook, timeS: number | null): number {
  const atM = book.track.headM + mover.consist.spanM
  let speedMps = Math.max(LEAST_FROM_HEAD_MPS, shotMps(mover, book, atM))
  if (!book.latest || timeS === null) return speedMps
  for (; speedMps > LEAST_FROM_HEAD_MPS; speedMps = Math.max(LEAST_FROM_HEAD_MPS, speedMps - 0.15)) {
    const run = forecast(mover, { atM, speedMps, timeS }, () => Infinity, book.obstacleM, ALONG_TRACK_STEP_M)
    if (book.closingMps(run) <= COUPLING_MPS.most * (isDriven(book.track) ? 0.6 : 1)) break
  }
  return speedMps
}

/** The slowest that a retarder among the points lets any cut out. */
export function slowestExitMps({ exitMps }: Retarder): number {
  return Math.min(LEAST_EXIT_MPS, exitMps?.[0] ?? Infinity)
}

export function leastExitMps(mover: Mover, retarder: Retarder, track: Track): number {
  const { spanM, tailM } = mover.consist
  const clearM = Math.max(track.fromM + spanM + tailM, track.brake ? track.headM + spanM : 0)
  const running = worseBy(mover.running, CLEARING.sds)
  const speedMps = coastedMps({ ...mover, running }, clearM, CLEARING.speedMps, retarder.toM + spanM)
  return Math.max(slowestExitMps(retarder), speedMps)
}

export function choiceAt(
  mover: Mover,
  retarder: Retarder,
  book: TrackBook,
  fromHeadMps: number,
  gripAtHead: number,
): Choice {
  const { consist } = mover
  const { track } = book
  const [exitM, pastHeadM] = [retarder.toM + consist.spanM, track.headM + consist.spanM]
  const leastMps = leastExitMps(mover, retarder, track)
  const toArriveAt = (speedMps: number): number => coastedMps(mover, pastHeadM, speedMps, exitM)
  const within = (wantedMps: number, mostMps: number): Choice => ({
    leastMps,
    wantedMps: clamp(wantedMps, leastMps, Math.max(leastMps, mostMps)),
    mostMps: Math.max(leastMps, mostMps),
  })
  const below = track.leg.retarders[track.leg.retarders.indexOf(retarder) + 1]
  if (below) {
    const { wantedMps, mostMps } = choiceAt(mover, below, book, fromHeadMps, gripAtHead)
    const toLeaveAt = (speedMps: number, shareOfBrake: number): number =>
      speedMps === Infinity
        ? speedMps
        : coastedMps(
            mover,
            below.toM + consist.spanM,
            brakableMps(mover, below, speedMps, shareOfBrake),
            exitM,
          )
    return within(toLeaveAt(wantedMps, SHARE_OF_BRAKE.planned), toLeaveAt(mostMps, SHARE_OF_BRAKE.most))
  }
  const share = consist.isCareful ? CAREFUL_SHARE : 1
  if (track.dowty.length > 0) return within(toArriveAt(share * ARRIVAL_AT_DOWTY_MPS), Infinity)
  if (!track.brake) return within(shotMps(mover, book, exitM), Infinity)

  const { brake } = track
  const brakable = (shareOfBrake: number): number =>
    brakableMps(mover, brake, fromHeadMps, gripAtHead * shareOfBrake)
  const arrivalMps = Math.max(
    fromHeadMps + 0.4,
    Math.min(share * ARRIVAL_MPS, brakable(SHARE_OF_BRAKE.planned)),
  )
  return within(toArriveAt(arrivalMps), toArriveAt(brakable(SHARE_OF_BRAKE.most)))
}

/** The speed from which that share of a brake brings a cut down to `speedMps`. */
function brakableMps({ layout, consist }: Mover, brake: Retarder, speedMps: number, share: number): number {
  const mostJ = capacityJ(layout.yard.physics, consist, brake, { atM: 0, speedMps: 2 })
  return Math.sqrt(speedMps ** 2 + (2 * share * mostJ) / consist.inertiaKg)
}

/** Where a cut that is pushed over the crest begins to outrun the train: the place of its first axle. */
export function runsFreeAtM(mover: Mover): number {
  const { spanM } = mover.consist
  const stepM = Math.max(0.25, spanM / 50)
  let atM = 0
  while (atM < spanM && coastedSquared(mover, atM, 1, atM + stepM) <= 1) atM += stepM
  return atM
}
