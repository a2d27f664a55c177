import type { BillWagon } from '../../../shared/bill.ts'
import { hasLevers } from '../../../shared/hump/desks.ts'
import type { HumpStep } from '../../../shared/marshalling/plan.ts'
import type { Layout } from '../../../shared/yard/layout.ts'

// How long the hump is taken. The figures are fitted to the automatic operator at Gävle, with a margin.

const TO_BEGIN_S = { hump: 150, pullOut: 780 } as const
const PER_METRE_S = { hump: 1.1, pullOut: 1.1 } as const
/** A no-hump wagon is set in by the pusher, and so is the wagon that covers it. */
const PER_NO_HUMP_S = 1500

export function humpTimeMs(kind: HumpStep['kind'], wagons: readonly BillWagon[], slowness: number): number {
  const lengthM = wagons.reduce((all, wagon) => all + wagon.lengthM, 0)
  const setIn = wagons.filter(({ handling }) => handling === 'no-hump').length
  return Math.round(TO_BEGIN_S[kind] + slowness * PER_METRE_S[kind] * lengthM + PER_NO_HUMP_S * setIn) * 1000
}

/** With levers the train is pushed slowly. Without track retarders, each cut must wait for the skate men. */
export function slownessAt({ yard }: Layout): number {
  if (hasLevers(yard)) return 5
  return yard.equipment?.some(({ kind }) => kind === 'trackRetarder') ? 1 : 1.8
}
