import type { Physics } from '../../../shared/physics.ts'
import type { DowtyZone } from '../../../shared/yard/equipment.ts'
import { stopLineM, type Track } from '../../../shared/yard/layout.ts'
import type { Body } from './body.ts'

/** Our assumption: just so far under the speed of the retarding units that one boost does not set them off. */
const BOOSTS_BELOW_MPS = 0.9
/** Wagons that reach this near the stop line are driven no further, or a whole track would creep to its end. */
export const DRIVES_END_M = 40

function isDriven(body: Body, track: Track): boolean {
  return body.frontM < stopLineM(track) - DRIVES_END_M
}

/** What the Dowty units did to a body that has just come `movedM`: each acts once on each axle that passes it. */
export function dowtyWorkJ(physics: Physics, body: Body, track: Track, movedM: number): number {
  const { dowtyRetardsAboveMps, dowtyRetardingJ, dowtyIdlingJ, dowtyBoostJ } = physics
  const takenJ = body.speedMps > dowtyRetardsAboveMps ? dowtyRetardingJ : dowtyIdlingJ
  const givenJ = body.speedMps < BOOSTS_BELOW_MPS && isDriven(body, track) ? dowtyBoostJ : 0
  let workJ = 0
  for (const zone of track.dowty) {
    if (body.frontM < zone.fromM || body.rearM - movedM > zone.toM) continue
    for (const { offsetM } of body.axles) {
      const axleM = body.frontM - offsetM
      const passed = (perM: number): number =>
        unitsUpTo(zone, perM, axleM) - unitsUpTo(zone, perM, axleM - movedM)
      workJ += givenJ * passed(zone.boostersPerM) - takenJ * passed(zone.retardersPerM)
    }
  }
  return workJ
}

function unitsUpTo({ fromM, toM }: DowtyZone, perM: number, positionM: number): number {
  return Math.floor(Math.max(0, Math.min(positionM, toM) - fromM) * perM)
}

/** The pull of Huber's propulsion, as a mass. It acts on the axles that are past the brake. */
export function propulsionKg(physics: Physics, body: Body, track: Track): number {
  if (body.speedMps >= physics.huberPropelsBelowMps || !isDriven(body, track)) return 0
  let loadKg = 0
  for (const axle of body.axles) if (body.frontM - axle.offsetM >= track.headM) loadKg += axle.loadKg
  return (loadKg * physics.huberPropulsion) / 1000
}
