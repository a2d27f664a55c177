import { say, type Message } from '../../../../../shared/message.ts'
import { leadsThrough, type Leg, type Point, type Track } from '../../../../../shared/yard/layout.ts'
import type { Control } from '../../../../engine/control/control.ts'

/** Why the rail from a leg onward cannot be shut off from the hump now. Null if it can. */
export function obstacleToShutting(control: Control, leg: Leg): Message | null {
  const { points, tracker, crest, router, circuits, layout } = control
  const { origin } = leg
  if (origin) {
    const { point, lie } = origin
    const away = lie === 'plus' ? 'minus' : 'plus'
    if (points.local.has(point)) return say('pointIsLocal', { point: point.id })
    if (points.ordered(point) !== away || points.detected(point) !== away)
      return say(`layAway_${away}`, { point: point.id })
  } else if (control.signal !== 'stop') return say('stopFirst')
  const isBeyond = (track: Track | null | undefined): boolean =>
    Boolean(track && leadsThrough(track.leg, leg))
  const isComing =
    isBeyond(router.trip?.track) ||
    tracker.cuts.some((cut) => isBeyond(points.trackAhead(cut.route, points.legAhead(cut)))) ||
    crest.onTheirWayDown.some(({ route }) => route && isBeyond(points.trackAhead(route, layout.hump)))
  if (isComing) return say('cutIsComing')
  const occupied = layout.circuits.find(
    (circuit) =>
      circuit.depth !== null &&
      !circuit.leg.track &&
      leadsThrough(circuit.leg, leg) &&
      circuits.isOccupied(circuit),
  )
  return occupied ? say('shuntingWayOccupied', { circuit: occupied.id }) : null
}

/** The points between a connection and a track. */
export function pointsBetween(from: Leg, { leg }: Track): Point[] {
  return leg.path.slice(from.path.length).flatMap(({ origin }) => origin?.point ?? [])
}

/** The first point on the way to the track that is not both proved to lie for it and in the desk's hands. */
export function pointAmiss({ points }: Control, from: Leg, track: Track): Point | undefined {
  return pointsBetween(from, track).find((point) => {
    const lie = point.lieToward.get(track.number)
    return points.ordered(point) !== lie || points.detected(point) !== lie || points.local.has(point)
  })
}
