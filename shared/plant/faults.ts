import { z } from 'zod'
import type { TrackPlan } from './track-plan.ts'

export const PLACED_FAULTS = ['trackStuck', 'trackBlind', 'leverJammed', 'lampOut', 'gatesStuck'] as const

export const plantFaults = [
  z.strictObject({ kind: z.enum(PLACED_FAULTS), at: z.string().min(1).max(40) }),
  z.strictObject({ kind: z.literal('plantPowerCut') }),
] as const

export type PlantFailure = z.infer<(typeof plantFaults)[number]>
export type PlacedFault = (typeof PLACED_FAULTS)[number]

export function isInPlant(fault: { kind: string }): fault is PlantFailure {
  return fault.kind === 'plantPowerCut' || PLACED_FAULTS.some((kind) => kind === fault.kind)
}

/** The names of all that can have such a fault, in the order of the track plan. */
export function placesFor(plan: TrackPlan, kind: PlacedFault): string[] {
  if (kind === 'trackStuck' || kind === 'trackBlind') return plan.circuits
  const items = { leverJammed: plan.levers, lampOut: plan.signals, gatesStuck: plan.crossings }[kind]
  return items.map(({ id }) => id)
}
