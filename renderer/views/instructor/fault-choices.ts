import { hasControlFor } from '../../../shared/hump/desks.ts'
import {
  CIRCUIT_FAULTS,
  PLAIN_FAULTS,
  POINT_FAULTS,
  RETARDER_FAULTS,
  subjectOf,
  type Fault,
} from '../../../shared/hump/faults.ts'
import { isAtHump, type Shown } from '../../../shared/indications.ts'
import { isInPlant, PLACED_FAULTS, placesFor, type PlantFailure } from '../../../shared/plant/faults.ts'
import type { Plant } from '../../../shared/plant/schema.ts'
import { hasHump, type Site } from '../../../shared/site.ts'
import type { Yard } from '../../../shared/yard/schema.ts'
import { layoutOf, plantLayoutOf } from '../../diagram/layouts.ts'

export type AnyFault = Fault | PlantFailure

export function placeOf(fault: AnyFault): string | number {
  if (!isInPlant(fault)) return subjectOf(fault)
  return 'at' in fault ? fault.at : ''
}

export function faultsIn(shown: Shown): AnyFault[] {
  return [...(isAtHump(shown) ? shown.yardState.faults : []), ...(shown.plant?.faults ?? [])]
}

/** For each kind of fault: every place that it can be in. */
export function faultChoices(site: Site): AnyFault[][] {
  return [...(hasHump(site) ? atHump(site) : []), ...(site.plant ? atPlant(site.plant) : [])].map((faults) =>
    faults.filter((fault) => hasControlFor(site, { type: 'setFault', fault, present: true })),
  )
}

function atHump(yard: Yard): AnyFault[][] {
  const layout = layoutOf(yard)
  const pointCircuits = layout.points.map(({ circuit }) => circuit)
  const circuits = [...pointCircuits, ...layout.circuits.filter(({ point }) => !point)]
  return [
    ...CIRCUIT_FAULTS.map((kind) =>
      (kind === 'stuckCircuit' ? circuits : pointCircuits).map(({ id }) => ({ kind, circuit: id })),
    ),
    ...POINT_FAULTS.map((kind) => layout.points.map(({ id }) => ({ kind, point: id }))),
    ...RETARDER_FAULTS.map((kind) => layout.brakes.map(({ id }) => ({ kind, retarder: id }))),
    ...PLAIN_FAULTS.map((kind) => [{ kind }]),
  ]
}

function atPlant(plant: Plant): AnyFault[][] {
  return [
    ...PLACED_FAULTS.map((kind) => placesFor(plantLayoutOf(plant), kind).map((at) => ({ kind, at }))),
    [{ kind: 'plantPowerCut' }],
  ]
}
