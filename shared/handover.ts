import type { Indications } from './indications.ts'
import { say, type Message } from './message.ts'
import { layOut } from './yard/layout.ts'

/** What one operator must tell the next: what the desk shows to be wrong, and what is known from the yard. */
export function outOfOrder(shown: Indications): Message[] {
  const { faults, mishaps } = shown.yardState
  const { circuits, points, brakes } = layOut(shown.yard)
  const stuckCircuits = faults.flatMap((fault) => ('circuit' in fault ? fault.circuit : []))
  const stuckPoints = faults.flatMap((fault) =>
    'point' in fault && fault.kind !== 'strayWagon' ? fault.point : [],
  )
  return [
    ...(shown.emergencyStop ? [say('outEmergencyStop')] : []),
    ...(shown.fuseBlown ? [say('outFuse')] : []),
    ...(shown.power?.mainsOn === false ? [say('outMains')] : []),
    ...(faults.some(({ kind }) => kind === 'weighRailOut') ? [say('outWeighRail')] : []),
    ...brakes
      .filter(({ id }) => faults.some((fault) => 'retarder' in fault && fault.retarder === id))
      .map(({ id }) => say('outRetarder', { retarder: id })),
    ...circuits
      .filter(({ id, index }) => shown.circuits[index] === 'suspect' || stuckCircuits.includes(id))
      .map(({ id, point }) =>
        point ? say('outPointCircuit', { circuit: id, point: point.id }) : say('outCircuit', { circuit: id }),
      ),
    ...points
      .filter(({ id, index }) => shown.points[index]?.failed || stuckPoints.includes(id))
      .map(({ id }) => say('outPoint', { point: id })),
    ...points
      .filter(({ index }) => shown.points[index]?.local)
      .map(({ id }) => say('outLocal', { point: id })),
    ...mishaps.map(({ kind, train, number, onTrack, billTrack }) =>
      kind === 'misrouted'
        ? say('outMisrouted', { train, cut: number, reached: onTrack ?? '?', track: billTrack })
        : say(kind === 'stalled' ? 'outStalled' : 'outDerailed', { train, cut: number }),
    ),
  ]
}
