import { at } from '../../../../shared/at.ts'
import { say } from '../../../../shared/message.ts'
import { leadsThrough, partingPoint, type Leg, type Track } from '../../../../shared/yard/layout.ts'
import { lengthOfM } from '../routing/consist.ts'
import type { Routing } from '../routing/router.ts'
import { worseBy } from './drift.ts'
import { forecast, furthestM } from './forecast.ts'
import { marginBetween } from './margins.ts'
import type { Planning } from './planning.ts'
import type { Run } from './run.ts'

/** A cut is taken to stall only if it would, though it ran this many standard deviations better than measured. */
const SURE_SDS = 2
/** Long before the circuits can tell, the radar sees a cut that a retarder holds fast. */
const STANDS_AFTER_S = 2
const TRACKS_TRIED = 4

/** Sends a rolling cut to the nearest other track, if its own is full or a stalled cut is in its way. Returns whether it did. */
export function leadAway(speed: Planning, run: Run): boolean {
  const { control } = speed
  const { layout, points, router, reporter } = control
  const { cut } = run
  const { route } = cut
  const bound = run.leg.track
  // A route that the operator has laid or changed by hand is the operator's affair.
  if (
    !bound ||
    !router.automatic ||
    route.track === null ||
    route.byHand.size > 0 ||
    cut.stalled ||
    cut.reached
  )
    return false
  const from = points.legAhead(cut)
  // A cut that has caught up goes wherever the cut ahead does.
  if (!from.point || cut.caughtUp) return false

  const stalled = speed.runs.slice(0, speed.runs.indexOf(run)).flatMap((other) => {
    const rearM = restsWithRearAtM(speed, other)
    return rearM === null ? [] : { other, rearM }
  })
  const inTheWay = (leg: Leg): Run | undefined =>
    stalled.find(
      ({ other, rearM }) => rearM < (partingPoint(leg, other.leg)?.foulingM ?? leg.track?.headM ?? 0),
    )?.other
  const hasRoom = (track: Track): boolean => {
    const book = at(speed.books, track.index)
    return speed.roomM(book, run) >= Math.min(lengthOfM(run.consist), book.emptyM)
  }
  const blocker = inTheWay(bound.leg)
  if (!blocker && hasRoom(bound)) return false

  const open = layout.tracks
    .filter((track) => track !== bound && leadsThrough(track.leg, from) && isOpen(control, track, from))
    .filter((track) => hasRoom(track) && !inTheWay(track.leg))
    .sort((a, b) => Math.abs(a.number - bound.number) - Math.abs(b.number - bound.number))
  const track = open.slice(0, TRACKS_TRIED).find((each) => keepsItsDistance(speed, run, each)) ?? open[0]
  if (!track) return false
  route.ledTo = track.number
  const params = { cut: cut.name, ordered: route.track, track: track.number }
  reporter.tell(
    'alarm',
    blocker ? say('ledPastStalled', { ...params, other: blocker.cut.name }) : say('ledFromFull', params),
  )
  return true
}

/** Null for a cut that will get on. */
function restsWithRearAtM({ control: { layout, nowMs }, runs }: Planning, run: Run): number | null {
  const { cut, consist } = run
  if (!cut.whole || cut.reached) return null
  if (cut.stalled) return cut.rear.fromM - consist.tailM
  if (run.standingS > STANDS_AFTER_S) return run.lastAxleM - consist.tailM
  const isPushedOn = runs.some((other) => other !== run && other.cut.caughtUp && other.leg === run.leg)
  if (!run.foreseen?.stops || isPushedOn) return null
  const mover = run.mover(layout)
  const best = forecast(
    { ...mover, running: worseBy(mover.running, -SURE_SDS) },
    run.start(nowMs),
    () => Infinity,
  )
  return best.stops ? furthestM(best) - consist.spanM - consist.tailM : null
}

/** The track's group is set for humping, no crew is in the track, and each point on the way can lie right. */
function isOpen(control: Routing, track: Track, from: Leg): boolean {
  const { points, field, nowMs } = control
  if (control.uncovered.has(track.number)) return false
  if (control.router.groupLamp(track.group) !== 'steady' || field.inputs.crewInTrack[track.index])
    return false
  return track.leg.path.slice(from.path.length - 1).every(({ point }) => {
    if (!point || points.ordered(point) === point.lieToward.get(track.number)) return true
    return !points.isOutOfOrder(point) && (point !== from.point || points.lock(point, nowMs + 500) === null)
  })
}

function keepsItsDistance({ control: { layout, nowMs }, runs }: Planning, run: Run, { leg }: Track): boolean {
  const own = forecast({ ...run.mover(layout), leg }, run.start(nowMs), () => Infinity)
  const ahead = runs.slice(0, runs.indexOf(run))
  return ahead.every(({ foreseen }) => !foreseen || marginBetween(foreseen, own).seconds > 0)
}
