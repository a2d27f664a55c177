import { say, type Message } from '../../../shared/message.ts'
import type { Signal } from '../../../shared/commands.ts'
import { round } from '../../../shared/numbers.ts'
import type { Point, Track } from '../../../shared/yard/layout.ts'
import type { Control } from './control.ts'
import type { AnnouncedCut, Departure } from './crest.ts'
import type { Passage } from './events.ts'
import { obstacleOnRoute } from './obstacles.ts'
import type { Route } from './route.ts'

/** The pusher's trip with a no-hump cut. Its route stays locked, and nothing is humped, until the train is back. */
export interface Trip {
  departure: Departure
  cut: AnnouncedCut
  route: Route
  track: Track
  startedAtMs: number
  isSetDown: boolean
}

/** What the shunter says when he has uncoupled. */
export interface SetDown {
  track: number
  lengthM: number
  massKg: number
}

/** The trip that the next cut would make, or why it cannot. */
export function planTrip(control: Control): Trip | Message {
  const { crest, tracker, points, layout, nextRoute: route, field } = control
  const departure = crest.next
  const cut = departure?.cut
  if (control.trip) return say('settingIn', { cut: control.trip.cut.number })
  if (!departure || cut?.handling !== 'no-hump') return say('nothingToSetIn')
  if (field.inputs.emergencyStop) return say('emergencyStopHolds')
  if (field.inputs.fuseBlown) return say('fuseIsBlown')
  if (control.signal !== 'stop') return say('stopFirst')
  if (tracker.cuts.length > 0 || crest.gone.length > 0) return say('pointsNotClear', { cut: cut.number })
  const track = points.trackAhead(route, layout.hump)
  if (!track) return say('noRoute', { cut: cut.number })
  return (
    control.obstacleOnNextRoute() ?? {
      departure,
      cut,
      route,
      track,
      startedAtMs: control.nowMs,
      isSetDown: false,
    }
  )
}

export function obstacleToTrip(control: Control, trip: Trip, signal: Signal): Message | null {
  if (signal === 'stop' || signal === 'pull') return null
  if (trip.isSetDown) return say('pullBackNext', { cut: trip.cut.number })
  // No circuit is found suspect under the train, so one that has just stuck shows only by holding its point.
  const held = pointsOf(trip).find(
    (point) => (trip.route.lieAt(point) ?? control.points.ordered(point)) !== control.points.ordered(point),
  )
  return (
    obstacleOnRoute(control, trip.route, trip.cut.number) ??
    (held ? say('pointLocked', { point: held.id, circuit: held.circuit.id }) : null)
  )
}

export function pointsOf({ track }: Trip): Point[] {
  return track.leg.path.flatMap(({ point }) => point ?? [])
}

/** As far as the circuits show the train to have come. */
export function frontOfTripM({ circuits }: Control, { track }: Trip): number {
  const shown = track.leg.circuits.filter((each) => circuits.isOccupied(each) && !circuits.isSuspect(each))
  return shown.at(-1)?.toM ?? 0
}

/** It does not roll, so it has no speeds, and its length and weight are the shunter's word. */
export function passageOf({ cut, route, startedAtMs }: Trip, setDown: SetDown, nowMs: number): Passage {
  return {
    cut: cut.id,
    ordered: route.track,
    reached: setDown.track,
    changedByHand: route.byHand.size > 0 && setDown.track !== route.track,
    axles: cut.axles,
    weighedT: round(setDown.massKg / 1000, 1),
    lengthM: round(setDown.lengthM, 1),
    startedAtMs,
    endedAtMs: nowMs,
    entrySpeedMps: null,
    exitSpeedMps: null,
  }
}
