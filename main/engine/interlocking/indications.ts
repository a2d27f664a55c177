import { at } from '../../../shared/at.ts'
import type { CircuitLamp } from '../../../shared/indications.ts'
import type { LockedRoute, MachineIndications } from '../../../shared/plant/indications.ts'
import type { Signal } from '../../../shared/plant/track-plan.ts'
import type { Interlocking } from './interlocking.ts'
import { holdOnGates, lockOnLever } from './obstacles.ts'
import { ARRIVAL_MS, heldSections, type RouteLock } from './route-lock.ts'
import { isRunTowards, isUnderWay } from './under-way.ts'

export function machineIndications(box: Interlocking): MachineIndications {
  const { layout, watch } = box
  const { inputs, orders } = box.field
  const inRoutes = new Set(box.locks.flatMap(heldSections).map(({ circuit }) => circuit))
  const lampOf = (isOccupied: boolean, circuit: number): CircuitLamp => {
    if (isOccupied) return watch.suspect[circuit] ? 'suspect' : 'occupied'
    return inRoutes.has(circuit) ? 'route' : 'dark'
  }
  return {
    circuits: inputs.occupied.map(lampOf),
    levers: layout.levers.map((lever, index) => ({
      stands: at(box.stands, index),
      ordered: at(orders.lies, index),
      detected: at(inputs.detected, index),
      locked: lockOnLever(box, lever) !== null,
      released: at(orders.released, index),
      failed: at(watch.leverFailed, index),
    })),
    signals: layout.signals.map((signal, index) => ({
      lever: box.leverOf(signal),
      aspect: at(orders.aspects, index),
      departure: at(orders.departure, index),
      failed: at(watch.lampOut, index),
    })),
    routes: box.locks.map((lock) => lockedRoute(box, lock)),
    gates: layout.crossings.map((crossing, index) => ({
      down: at(orders.gatesDown, index),
      booms: at(inputs.gates, index),
      locked: at(orders.gatesDown, index) && holdOnGates(box, crossing) !== null,
      failed: at(watch.gatesFailed, index),
    })),
    areas: layout.areas.map((area) => box.stateOf(area)),
    boards: [...orders.boards],
    consents: [...box.consents],
    powerOn: inputs.powerOn,
  }
}

/** The signal whose time release would free a route that nothing else will. */
function releaserOf(box: Interlocking, lock: RouteLock): Signal | null {
  const { route, heldBy, lever, isEntered, changedMs, endsMs, holdEndsMs } = lock
  if ((endsMs ?? holdEndsMs) !== null) return null
  if (heldBy) return box.leverOf(heldBy) === 'stop' && !isRunTowards(box, lock) ? heldBy : null
  const isInUse = isEntered && (box.nowMs - changedMs < ARRIVAL_MS || isUnderWay(box, lock))
  return lever === 'stop' && !isInUse ? route.signal : null
}

function lockedRoute(box: Interlocking, lock: RouteLock): LockedRoute {
  const { nowMs } = box
  const { name, signal, rails } = lock.route
  const held = heldSections(lock)
  const endsMs = lock.endsMs ?? lock.holdEndsMs
  return {
    name,
    signal: signal.id,
    rails: rails.flatMap((rail) => (held.some(({ circuit }) => circuit === rail.circuit) ? rail.index : [])),
    releasedBy: releaserOf(box, lock)?.id ?? null,
    releasesInS: endsMs === null ? null : Math.ceil((endsMs - nowMs) / 1000),
  }
}
