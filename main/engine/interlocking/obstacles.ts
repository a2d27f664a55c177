import { at } from '../../../shared/at.ts'
import { say, type Message } from '../../../shared/message.ts'
import type { Area, Route } from '../../../shared/plant/layout.ts'
import {
  NO_CIRCUIT,
  opposite,
  type Crossing,
  type Joint,
  type Lever,
  type Signal,
} from '../../../shared/plant/track-plan.ts'
import type { Interlocking } from './interlocking.ts'
import { heldSections, type RouteLock } from './route-lock.ts'

/** What keeps a lever from being thrown. Null if it is free. */
export function lockOnLever(box: Interlocking, lever: Lever): Message | null {
  const { id, index } = lever
  const route = routeHolding(box, lever)
  if (route) return say('leverInRoute', { lever: id, route: route.name })
  const area = box.layout.areas.find(
    (each) =>
      box.stateOf(each) !== 'machine' &&
      (each.levers.includes(lever) || each.guards.some((guard) => guard.lever === lever)),
  )
  if (area) return returning(box, area) ?? say('leverInArea', { lever: id, area: area.id })
  const circuit = lever.circuits.find((each) => box.field.inputs.occupied[each])
  if (circuit !== undefined)
    return say('leverOccupied', { lever: id, circuit: at(box.layout.circuits, circuit) })
  const heldMs = at(box.heldUntilMs, index) - box.nowMs
  return heldMs > 0 ? say('leverHeld', { lever: id, seconds: Math.ceil(heldMs / 1000) }) : null
}

function returning({ shutUntilMs, nowMs }: Interlocking, { id, index }: Area): Message | null {
  const untilMs = at(shutUntilMs, index)
  return untilMs === null
    ? null
    : say('areaReturning', { area: id, seconds: Math.ceil((untilMs - nowMs) / 1000) })
}

function routeHolding({ locks }: Interlocking, lever: Lever): Route | undefined {
  return locks.find((lock) => heldSections(lock).some(({ levers }) => levers.includes(lever)))?.route
}

/** What keeps the gates of a crossing down. Null if they may rise. */
export function holdOnGates(box: Interlocking, crossing: Crossing): Message | null {
  const lock = box.locks.find((each) => heldSections(each).some((held) => held.crossings.includes(crossing)))
  if (lock) return say('gatesInRoute', { crossing: crossing.id, route: lock.route.name })
  const rail = crossing.rails.find(({ circuit }) => box.field.inputs.occupied[circuit])
  return rail
    ? say('gatesOccupied', { crossing: crossing.id, circuit: at(box.layout.circuits, rail.circuit) })
    : null
}

/** The route or the area that has some of a route's track. Null if none has. */
export function conflictWith(box: Interlocking, route: Route, apartFrom?: RouteLock): Message | null {
  for (const { circuit } of route.sections) {
    const other = box.locks.find((lock) => lock !== apartFrom && isInTheWay(lock, route, circuit))
    if (other) {
      const params = { other: other.route.name, circuit: at(box.layout.circuits, circuit) }
      return say('routeConflicts', { route: route.name, ...params })
    }
    const area = box.layout.areas.find(
      (each) => box.stateOf(each) !== 'machine' && each.circuits.includes(circuit),
    )
    if (area) return returning(box, area) ?? say('routeInArea', { route: route.name, area: area.id })
  }
  return null
}

/** One movement may follow another, but only where the first has already been. */
function isInTheWay(lock: RouteLock, route: Route, circuit: number): boolean {
  const index = lock.route.sections.findIndex((section) => section.circuit === circuit)
  if (index < lock.released) return false
  if (lock.route === route) return false
  return lock.route.signal.facing !== route.signal.facing || !lock.seen[index]
}

/** The route of a movement that has drawn out past a signal and stands under it, with its tail on the plant. */
export function drawnOutPast(
  { locks, field }: Interlocking,
  { signal, rails }: Route,
): RouteLock | undefined {
  return locks.find(
    (lock) =>
      lock.hasPassed &&
      lock.route.signal.facing !== signal.facing &&
      lock.route.rails.includes(at(rails, 0)) &&
      heldSections(lock).every(
        ({ circuit, levers }) =>
          field.inputs.occupied[circuit] &&
          (levers.length === 0 || rails.some((rail) => rail.circuit === circuit)),
      ),
  )
}

export function routeIn(box: Interlocking, area: Area): Route | undefined {
  const isInside = (lock: RouteLock): boolean =>
    area.dwarfs.includes(lock.route.signal) ||
    heldSections(lock).some(
      ({ circuit, levers }) =>
        area.circuits.includes(circuit) || levers.some((lever) => area.levers.includes(lever)),
    )
  return box.locks.find(isInside)?.route
}

/** Whether something may be within that distance before a signal. Where no circuit can tell, something may. */
export function isApproached({ field }: Interlocking, { joint, facing }: Signal, withinM: number): boolean {
  const back = opposite(facing)
  const isAnyBefore = (from: Joint): boolean => {
    if (Math.abs(from.atM - joint.atM) >= withinM) return false
    if (from.end) return from.end.use !== 'out'
    const lie = from.lever && from.lever.kind !== 'spring' && field.inputs.detected[from.lever.index]
    const rails = from.rails[back]
    const leading = rails.length > 1 && lie ? [at(rails, lie === 'plus' ? 0 : 1)] : rails
    return leading.some(
      (rail) => rail.circuit === NO_CIRCUIT || field.inputs.occupied[rail.circuit] || isAnyBefore(rail[back]),
    )
  }
  return !field.inputs.powerOn || isAnyBefore(joint)
}
