import { say, type Message } from '../../../../shared/message.ts'
import type { Signal } from '../../../../shared/commands.ts'
import { round } from '../../../../shared/numbers.ts'
import type { Point, Track } from '../../../../shared/yard/layout.ts'
import { hasPower } from '../../field.ts'
import type { Control } from '../control.ts'
import type { AnnouncedCut, Departure } from './crest.ts'
import type { Passage } from './events.ts'
import { obstacleAtHump, obstacleOnRoute } from './obstacles.ts'
import { Route } from './route.ts'

/** The pusher's trip down into a track. Its route stays locked, and nothing is humped, until the train is back. */
export type Trip = SetIn | DrawOut

/** With a no-hump cut. */
export interface SetIn {
  kind: 'setIn'
  departure: Departure
  cut: AnnouncedCut
  route: Route
  track: Track
  startedAtMs: number
  isSetDown: boolean
}

/** For the nearest wagons there. */
export interface DrawOut {
  kind: 'drawOut'
  route: Route
  track: Track
  wagons: number
  isCoupled: boolean
}

/** What the shunter says when he has uncoupled. */
export interface SetDown {
  track: number
  lengthM: number
  massKg: number
}

export function whyAway(trip: Trip): Message {
  return trip.kind === 'setIn'
    ? say('settingIn', { cut: trip.cut.number })
    : say('drawingOut', { track: trip.track.number })
}

function obstacleToStarting(control: Control): Message | null {
  const { field, signal } = control
  if (field.inputs.emergencyStop) return say('emergencyStopHolds')
  if (field.inputs.fuseBlown) return say('fuseIsBlown')
  if (!hasPower(field)) return say('noPower')
  if (signal !== 'stop') return say('stopFirst')
  return obstacleAtHump(control) ?? (field.inputs.trimming ? say('trimmerAtWork') : null)
}

/** The trip that the next cut would make, or why it cannot. */
export function planSetIn(control: Control): SetIn | Message {
  const { crest, tracker, points, layout, nextRoute: route } = control
  const departure = crest.next
  const cut = departure?.cut
  if (control.trip) return whyAway(control.trip)
  if (!departure || cut?.handling !== 'no-hump') return say('nothingToSetIn')
  const obstacle = obstacleToStarting(control)
  if (obstacle) return obstacle
  if (tracker.cuts.length > 0 || crest.gone.length > 0) return say('pointsNotClear', { cut: cut.number })
  const track = points.trackAhead(route, layout.hump)
  if (!track) return say('noRoute', { cut: cut.number })
  const startedAtMs = control.nowMs
  return (
    control.obstacleOnNextRoute() ?? {
      kind: 'setIn',
      departure,
      cut,
      route,
      track,
      startedAtMs,
      isSetDown: false,
    }
  )
}

/** The track's brake is released for the pusher, so every cut must be past it first. */
export function planDrawOut(control: Control, track: Track, wagons: number): DrawOut | Message {
  const { crest, tracker, speed } = control
  if (control.trip) return whyAway(control.trip)
  const waiting = crest.departures.find(({ cut, route }) => cut && !route && !cut.staysCoupled)?.cut
  if (waiting) return say('humpBeforeDrawing', { cut: waiting.number })
  const trip: DrawOut = {
    kind: 'drawOut',
    route: new Route(control.hasLevers ? null : track.number),
    track,
    wagons,
    isCoupled: false,
  }
  const isHumping = tracker.cuts.length + crest.gone.length + speed.runs.length > 0
  return (
    obstacleToStarting(control) ??
    (isHumping ? say('cutsBeforeDrawing') : obstacleOnWay(control, trip)) ??
    trip
  )
}

function obstacleOnWay(control: Control, trip: Trip): Message | null {
  const isDiverted = control.points.trackAhead(trip.route, control.layout.hump) !== trip.track
  if (control.hasLevers && isDiverted) return say('leversNotLined', { track: trip.track.number })
  if (trip.kind === 'setIn') return obstacleOnRoute(control, trip.route, trip.cut.number)
  const obstacle = obstacleOnRoute(control, trip.route, '')
  if (obstacle?.code === 'pointIsLocal' || obstacle?.code === 'pointTrailed') return obstacle
  const { point, circuit } = obstacle?.params ?? {}
  const track = trip.track.number
  if (point !== undefined)
    return say(circuit === undefined ? 'failedPointToTrack' : 'lockedPointToTrack', {
      ...obstacle?.params,
      track,
    })
  return obstacle ?? (isDiverted ? say('drawOutDiverted', { track }) : null)
}

export function obstacleToTrip(control: Control, trip: Trip, signal: Signal): Message | null {
  if (signal === 'stop' || signal === 'pull') return null
  if (trip.kind === 'setIn' && trip.isSetDown) return say('pullBackNext', { cut: trip.cut.number })
  if (trip.kind === 'drawOut' && trip.isCoupled) return say('pullBackCoupled')
  // No circuit is found suspect under the train, so one that has just stuck shows only by holding its point.
  const held = pointsOf(trip).find(
    (point) => (trip.route.lieAt(point) ?? control.points.ordered(point)) !== control.points.ordered(point),
  )
  return (
    obstacleOnWay(control, trip) ??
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
export function passageOf({ cut, route, startedAtMs }: SetIn, setDown: SetDown, nowMs: number): Passage {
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
