import type { Signal } from '../../../../shared/commands.ts'
import { hasLevers } from '../../../../shared/hump/desks.ts'
import { say, type Message } from '../../../../shared/message.ts'
import { round } from '../../../../shared/numbers.ts'
import type { Point, Track } from '../../../../shared/yard/layout.ts'
import { hasPower, type SetDown } from '../../field.ts'
import { holdForCover } from './cover.ts'
import type { Passage } from './events.ts'
import { obstacleAtHump, obstacleOnNextRoute, obstacleOnRoute } from './obstacles.ts'
import { Route } from './route.ts'
import type { Routing } from './router.ts'
import { whyAway, type DrawOut, type SetIn, type Trip } from './trip.ts'

function obstacleToStarting(control: Routing): Message | null {
  const { field } = control
  if (field.inputs.emergencyStop) return say('emergencyStopHolds')
  if (field.inputs.fuseBlown) return say('fuseIsBlown')
  if (!hasPower(field)) return say('noPower')
  if (field.orders.signal !== 'stop') return say('stopFirst')
  return obstacleAtHump(control) ?? (field.inputs.trimming ? say('trimmerAtWork') : null)
}

/** The trip that the next cut would make, or why it cannot. */
export function planSetIn(control: Routing): SetIn | Message {
  const { crest, tracker, points, layout } = control
  const route = control.router.nextRoute
  const departure = crest.next
  const cut = departure?.cut
  if (control.router.trip) return whyAway(control.router.trip)
  const hold = holdForCover(control)
  if (!departure || !cut || (cut.handling !== 'no-hump' && !hold)) return say('nothingToSetIn')
  const obstacle = obstacleToStarting(control)
  if (obstacle) return obstacle
  if (tracker.cuts.length > 0 || crest.gone.length > 0) return say('pointsNotClear', { cut: cut.number })
  const track = points.trackAhead(route, layout.hump)
  if (!track) return say('noRoute', { cut: cut.number })
  if (hold && hold.params.track !== track.number) return say('leversNotLined', hold.params)
  const startedAtMs = control.nowMs
  return (
    obstacleOnNextRoute(control) ?? {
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
export function planDrawOut(
  control: Routing & { speed: { runs: unknown[] } },
  track: Track,
  wagons: number,
): DrawOut | Message {
  const { crest, tracker, speed } = control
  if (control.router.trip) return whyAway(control.router.trip)
  const waiting = crest.departures.find(({ cut, route }) => cut && !route && !cut.staysCoupled)?.cut
  if (waiting) return say('humpBeforeDrawing', { cut: waiting.number })
  const trip: DrawOut = {
    kind: 'drawOut',
    route: new Route(hasLevers(control.layout.yard) ? null : track.number),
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

function obstacleOnWay(control: Routing, trip: Trip): Message | null {
  const isDiverted = control.points.trackAhead(trip.route, control.layout.hump) !== trip.track
  if (hasLevers(control.layout.yard) && isDiverted) return say('leversNotLined', { track: trip.track.number })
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

export function obstacleToTrip(control: Routing, trip: Trip, signal: Signal): Message | null {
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
  return track.leg.path.map(({ point }) => point).filter((point) => point !== null)
}

/** As far as the circuits show the train to have come. */
export function frontOfTripM({ circuits }: Routing, { track }: Trip): number {
  const shown = track.leg.circuits.filter((each) => circuits.isOccupied(each) && !circuits.isSuspect(each))
  return shown.at(-1)?.toM ?? 0
}

/** A cut that is set in does not roll: it has no speeds, and its length and weight are the shunter's word. */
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
