import { z } from 'zod'
import { plantFaults } from '../plant/faults.ts'

const name = z.string().min(1).max(40)

export const CIRCUIT_FAULTS = ['stuckCircuit', 'lostShunt', 'rustyRail'] as const
export const POINT_FAULTS = ['stuckPoint', 'slowPoint', 'strayWagon'] as const
export const RETARDER_FAULTS = ['weakRetarder', 'radarOut'] as const
export const PLAIN_FAULTS = [
  'blownFuse',
  'emergencyStop',
  'mainsFailure',
  'wrongUncoupling',
  'badRunner',
  'weighRailOut',
] as const

const humpFaults = [
  z.strictObject({ kind: z.enum(CIRCUIT_FAULTS), circuit: name }),
  z.strictObject({ kind: z.enum(POINT_FAULTS), point: z.int().min(1) }),
  z.strictObject({ kind: z.enum(RETARDER_FAULTS), retarder: name }),
  z.strictObject({ kind: z.enum(PLAIN_FAULTS) }),
] as const

export const faultSchema = z.discriminatedUnion('kind', [...humpFaults, ...plantFaults])

/** One at the hump. */
export type Fault = z.infer<(typeof humpFaults)[number]>

/** The circuit, point or retarder that it is in. Empty for a fault that has no place. */
export function subjectOf(fault: Fault): string | number {
  if ('retarder' in fault) return fault.retarder
  return 'circuit' in fault ? fault.circuit : 'point' in fault ? fault.point : ''
}
