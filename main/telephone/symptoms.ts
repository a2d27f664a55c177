import type { Saying } from '../../shared/telephone.ts'
import type { Control } from '../engine/control/control.ts'

/** What the desk shows to be out of order, each as what the operator would say about it. */
export function symptomsAt({ layout, field, circuits, points, speed, crest }: Control): Saying[] {
  const { emergencyStop, fuseBlown, mainsOn } = field.inputs
  const plain = {
    resetStop: emergencyStop,
    replaceFuse: fuseBlown,
    askMains: !mainsOn,
    repairWeighRail: crest.isWeighRailOut,
  }
  return [
    ...(['resetStop', 'replaceFuse', 'askMains', 'repairWeighRail'] as const).flatMap((phrase) =>
      plain[phrase] ? { phrase } : [],
    ),
    ...layout.circuits.flatMap((circuit): Saying[] =>
      circuits.isSuspect(circuit) ? [{ phrase: 'repairCircuit', subject: circuit.id }] : [],
    ),
    ...layout.points.flatMap((point): Saying[] =>
      points.hasFailed(point) || points.isSlow(point) ? [{ phrase: 'repairPoint', subject: point.id }] : [],
    ),
    ...speed.brakings.flatMap(({ watch, retarder }): Saying[] =>
      watch.trouble ? [{ phrase: 'repairRetarder', subject: retarder.id }] : [],
    ),
  ]
}

/** The points whose circuits show a vehicle that the desk knows nothing of. */
export function suspectPoints({ layout, circuits }: Control): number[] {
  return layout.points.flatMap(({ id, circuit }) => (circuits.isSuspect(circuit) ? id : []))
}
