import type { PlantCommand } from '../../../shared/plant/commands.ts'
import type { RouteLock } from '../interlocking/route-lock.ts'
import type { Train } from '../traffic/train.ts'
import type { Round } from './round.ts'

/** A route that has been left locked this long behind a train is released by hand. */
const STUCK_MS = 60_000

/** Puts back whatever no train has claimed. */
export function tidyUp({ plant: { box, layout, traffic }, claimed }: Round): PlantCommand[] {
  const { orders } = box.field
  const commands: PlantCommand[] = []
  for (const lock of box.locks) {
    const { route, isEntered, heldBy, endsMs, changedMs } = lock
    const isUnused = isEntered
      ? box.nowMs - changedMs >= STUCK_MS &&
        !box.lockFrom(route.signal) &&
        !traffic.trains.some((train) => willRelease(train, lock))
      : !claimed.has(route)
    if (isUnused && endsMs === null)
      commands.push({ type: 'setSignal', signal: (heldBy ?? route.signal).id, to: 'stop' })
  }
  for (const area of layout.areas) {
    if (box.stateOf(area) === 'shunters' && !claimed.has(area))
      commands.push({ type: 'setArea', area: area.id, given: false })
  }
  for (const crossing of layout.crossings) {
    if (orders.gatesDown[crossing.index] && !claimed.has(crossing))
      commands.push({ type: 'setGates', crossing: crossing.id, down: false })
  }
  for (const [index, { id }] of layout.plant.boards.entries())
    if (orders.boards[index] !== 0 && !claimed.has(id))
      commands.push({ type: 'setBoard', board: id, form: 0 })
  return commands
}

/** A route is released from its near end, and only by a train that has yet to leave that end. */
function willRelease({ heading, rails }: Train, { route, released }: RouteLock): boolean {
  const circuit = route.sections[released]?.circuit
  return heading === route.signal.facing && rails.some((rail) => rail.circuit === circuit)
}
