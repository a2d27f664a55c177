import type { Saying } from '../../shared/telephone.ts'
import type { Control } from '../engine/control/control.ts'

/** What the desk shows to be out of order, each as what the operator would say about it. */
export function symptomsAt({ layout, field, circuits, points, speed, crest }: Control): Saying[] {
  const { emergencyStop, fuseBlown, mainsOn } = field.inputs
  const found: Saying[] = []
  if (emergencyStop) found.push({ phrase: 'resetStop' })
  if (fuseBlown) found.push({ phrase: 'replaceFuse' })
  if (!mainsOn) found.push({ phrase: 'askMains' })
  if (crest.isWeighRailOut) found.push({ phrase: 'repairWeighRail' })
  for (const circuit of layout.circuits)
    if (circuits.isSuspect(circuit)) found.push({ phrase: 'repairCircuit', subject: circuit.id })
  for (const point of layout.points)
    if (points.hasFailed(point) || points.isSlow(point))
      found.push({ phrase: 'repairPoint', subject: point.id })
  for (const { watch, retarder } of speed.brakings)
    if (watch.trouble) found.push({ phrase: 'repairRetarder', subject: retarder.id })
  return found
}

/** The points whose circuits show a vehicle that the desk knows nothing of. */
export function suspectPoints({ layout, circuits }: Control): number[] {
  return layout.points.filter(({ circuit }) => circuits.isSuspect(circuit)).map(({ id }) => id)
}
