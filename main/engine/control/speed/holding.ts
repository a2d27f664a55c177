import { at } from '../../../../shared/at.ts'
import { say, type Message } from '../../../../shared/message.ts'
import { sum } from '../../../../shared/numbers.ts'
import { lengthOfM, type Consist } from '../routing/consist.ts'
import type { Departure } from '../routing/crest.ts'
import { furthestM, type Forecast } from './forecast.ts'
import type { Planning } from './planning.ts'
import { isDriven } from './track-book.ts'

/** The resistance that the weather adds, as a share of the weight. */
const COLD_FROM = 0.001

/**
 * Why the next cut must be held for the sake of its track: no brake can slow a cut that strikes before it is past the head.
 * With the automatics off it is the operator who judges the room, which control knows only to a section.
 */
export function obstacleInTrack({ control, books, runs, push, drift }: Planning): Message | null {
  const { crest, router, points, layout } = control
  const { next } = crest
  const track = router.automatic && points.trackAhead(router.nextRoute, layout.hump)
  if (!track || !next?.cut) return null
  const book = at(books, track.index)
  const rolling = runs.flatMap(({ leg, consist }) => (leg === track.leg ? consist : []))
  const comingDown = crest.onTheirWayDown.filter(
    ({ route }) => route && points.trackAhead(route, layout.hump) === track,
  )
  const aheadM = sum(rolling, lengthOfM) + sum(comingDown, billedM)
  // A cut may be longer than the whole sections of its track, and no more room can be made for it than all.
  const neededM = aheadM + Math.min(billedM(next), book.emptyM)
  const params = { cut: next.cut.number, track: track.number }
  if (book.hasCutAtHead) return say('heldForWagonsAtHead', params)
  if (book.roomM < neededM) return say('heldForRoom', params)
  const aheadKg = sum(rolling, ({ massKg }) => massKg) + sum(comingDown, billedKg)
  if (book.trolley?.hasRoomFor(aheadKg, billedKg(next)) === false) return say('heldForTrolley', params)
  const ahead = [...runs.flatMap(({ foreseen }) => foreseen ?? []), ...push.sent].filter(
    ({ leg }) => leg === track.leg,
  )
  // Where the latest cut will come to rest is only foreseen, and will then be measured to a section.
  const doubtM = book.latest || aheadM > 0 ? layout.yard.physics.freeLengthStepM : 0
  // Where wagons are driven on, a cut that stops is in the way only until it is past the head.
  const stopsInTheWay = (run: Forecast): boolean =>
    run.stops && (!isDriven(track) || furthestM(run) - run.consist.spanM < track.headM)
  const mayStopAtHead = ahead.some(stopsInTheWay) || (!isDriven(track) && book.clearM < neededM + doubtM)
  // In the cold, cuts are let out fast and so follow closely. A long one that must be slowed for the cut ahead then blocks the brake.
  const isLongAndCold = (consist: Consist): boolean =>
    consist.axles.length > 2 * consist.wagons.length &&
    drift.expected(consist).resistance - consist.resistance > COLD_FROM
  const movingAhead = rolling.length + comingDown.length + Number(book.latest !== null)
  const mayQueue =
    Boolean(track.brake) &&
    movingAhead >= 2 &&
    [...rolling, ...[...comingDown, next].map((departure) => crest.consistToCome(departure))].some(
      isLongAndCold,
    )
  return book.clearM < neededM || mayStopAtHead || mayQueue ? say('heldForWagonsAtHead', params) : null
}

function billedM({ cut }: Departure): number {
  return sum(cut?.wagons ?? [], ({ lengthM }) => lengthM)
}

function billedKg({ cut }: Departure): number {
  return sum(cut?.wagons ?? [], ({ weightT }) => weightT * 1000)
}
