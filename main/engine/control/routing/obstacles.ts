import { at } from '../../../../shared/at.ts'
import { say, type Message } from '../../../../shared/message.ts'
import { partingPoint, type Leg } from '../../../../shared/yard/layout.ts'
import type { Route } from './route.ts'
import type { Routing } from './router.ts'

export function obstacleAtHump({ field: { inputs, orders }, layout }: Routing): Message | null {
  if (inputs.humpSet !== orders.hump)
    return say('junctionNotSet', { point: layout.yard.lowHump?.junction ?? '?' })
  return inputs.trimming && inputs.approachOccupied ? say('trimmerAtWork') : null
}

/** What is in the way of the cuts that have been sent off, but that a train at rest may still be holding. */
export function obstacleToPushingOn(control: Routing): Message | null {
  const { crest, tracker, points } = control
  const obstacles = [
    ...tracker.cuts.map((cut) =>
      cut.whole ? null : obstacleOnRoute(control, cut.route, cut.name, points.legAhead(cut)),
    ),
    ...crest.onTheirWayDown.map(
      ({ route, cut }) => route && obstacleOnRoute(control, route, cut?.number ?? '?'),
    ),
  ]
  return obstacles.find((obstacle) => obstacle !== null) ?? null
}

/** What would keep a cut that is sent on `route` from rolling safely to its track. */
export function obstacleOnRoute(
  control: Routing,
  route: Route,
  cut: number | string,
  from: Leg = control.layout.hump,
): Message | null {
  const { layout, points, tracker } = control
  let leg = from
  if (points.shut.has(leg)) return say('trackShutOff', { cut, track: route.track ?? '?' })
  while (leg.point) {
    const { point } = leg
    const lie = route.lieAt(point) ?? points.ordered(point)
    if (points.shut.has(point.branches[lie])) return say('trackShutOff', { cut, track: route.track ?? '?' })
    if (points.local.has(point)) return say('pointIsLocal', { point: point.id })
    if (points.trailed.has(point)) return say('pointTrailed', { point: point.id })
    if (points.isAstray(point)) return say('pointAstray', { point: point.id })
    if (points.hasFailed(point) && points.detected(point) !== lie) {
      return say(lie === 'plus' ? 'failedPointToPlus' : 'failedPointToMinus', { point: point.id, cut })
    }
    if (points.isOutOfOrder(point) && points.ordered(point) !== lie) {
      const code = lie === 'plus' ? 'lockedPointToPlus' : 'lockedPointToMinus'
      return say(code, { point: point.id, circuit: point.circuit.id, cut })
    }
    leg = point.branches[lie]
  }
  if (leg.track && control.router.groupLamp(leg.track.group) !== 'steady') {
    return say('groupNotForHumping', {
      track: leg.track.number,
      group: at(layout.yard.groups, leg.track.group).id,
    })
  }
  // A cut that has stopped with its tail on the hump is not in the way: the train can push it on.
  const inTheWay = tracker.cuts.find(
    (other) =>
      other.stalled &&
      other.whole &&
      other.rear.fromM < (partingPoint(leg, other.front.leg)?.foulingM ?? Infinity),
  )
  return inTheWay ? say('wayBlocked', { cut, other: inTheWay.name }) : null
}

/** Why the next cut cannot take the route that the desk has for it, or null if it can. */
export function obstacleOnNextRoute(control: Routing): Message | null {
  const { crest, router, layout } = control
  const { nextRoute: route } = router
  const { kind } = layout.yard.desk
  const cut = crest.next?.cut?.number ?? '?'
  if (router.automatic && route.track === null)
    return say(kind === 'plugBoard' ? 'emptyRow' : 'emptyMagazine', { magazine: router.nextMagazine, cut })
  // A point thrown by hand for the cut shows that the operator is laying its way.
  const isLaid = kind === 'levers' || route.track !== null || route.byHand.size > 0
  return crest.next && !isLaid ? say('noRoute', { cut }) : obstacleOnRoute(control, route, cut)
}
