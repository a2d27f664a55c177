import { opposite } from '../../../shared/plant/track-plan.ts'
import type { Interlocking } from './interlocking.ts'
import { heldSections, type RouteLock } from './route-lock.ts'

// A driver knows nothing of a release by hand, so its time does not run while he still counts on the route.

/** A movement stands or runs in the route, short of some part of it. */
export function isUnderWay(box: Interlocking, lock: RouteLock): boolean {
  const { route, seen, released, isEntered } = lock
  const short = route.sections.slice(released, Math.max(released, seen.lastIndexOf(false)))
  return isEntered && short.some(({ circuit }) => hasVehicle(box, lock, circuit))
}

/** A train has passed the main signal that holds the route, and expects every dwarf at go. */
export function isRunTowards(box: Interlocking, { route, heldBy }: RouteLock): boolean {
  const inUse = box.locks.filter(
    (lock) => lock.isEntered && heldSections(lock).some(({ circuit }) => hasVehicle(box, lock, circuit)),
  )
  return (box.layout.routesFrom[heldBy?.index ?? -1] ?? []).some(({ parts }) =>
    inUse.some((lock) => parts.includes(lock.route) && parts.indexOf(lock.route) < parts.indexOf(route)),
  )
}

/** A train can run into a circuit that has failed, so it is taken to be empty only with no other sign of one. */
function hasVehicle(
  { field, watch }: Interlocking,
  { route, released }: RouteLock,
  circuit: number,
): boolean {
  const { occupied } = field.inputs
  const isBehindSignal = route.signal.joint.rails[opposite(route.signal.facing)].some(
    (rail) => occupied[rail.circuit],
  )
  return occupied[circuit] === true && (!watch.suspect[circuit] || released > 0 || isBehindSignal)
}
