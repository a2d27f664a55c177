import { clamp, round } from '../numbers.ts'
import type { Design } from './design.ts'
import { FAR_END_MARGIN_M } from './equipment.ts'
import { FAR_CIRCUIT_M } from './layout.ts'
import type { YardFile } from './schema.ts'

const STEEP_M = 30
/**
 * In per mille. The tracks fall less than the best runner's resistance. Where they have no brakes, the points below
 * the last retarder fall only as much as a good runner loses in them, since nothing could take that speed out again.
 */
const FALL = {
  steep: 40,
  leastSteep: 15,
  mostSteep: 55,
  points: 7,
  mostPoints: 12,
  unbraked: 3.5,
  tracks: 0.7,
  dowty: 2,
  end: -2,
}

/** From the crest: the end of the last retarder and of the last circuit, the tracks' heads, and the furthest far end. */
type Places = Record<'fanM' | 'endM' | 'headM' | 'farM', number>

export function usualFallM(endM: number): number {
  return (STEEP_M * FALL.steep + (endM - STEEP_M) * FALL.points) / 1000
}

/** The gradients that put the crest `heightM` above the ends of the circuits. */
export function designProfile(
  heightM: number,
  equipment: Design['equipment'],
  places: Places,
): YardFile['profile'] {
  const { fanM, endM, headM, farM } = places
  const totalMm = 1000 * heightM
  const hasTrackBrakes = headM > endM
  const mostMm = hasTrackBrakes
    ? Infinity
    : FALL.mostPoints * (fanM - STEEP_M) + FALL.unbraked * (endM - fanM)
  const usualSteep = (totalMm - Math.min(mostMm, FALL.points * (endM - STEEP_M))) / STEEP_M
  const steep = clamp(usualSteep, FALL.leastSteep, Math.min(FALL.mostSteep, totalMm / STEEP_M))
  const pointsMm = totalMm - steep * STEEP_M
  const even = pointsMm / (endM - STEEP_M)
  const leastBelow = (pointsMm - FALL.mostPoints * (fanM - STEEP_M)) / (endM - fanM)
  const below = hasTrackBrakes ? even : Math.min(even, Math.max(FALL.unbraked, leastBelow))
  const ends: [toM: number, fallPerMille: number][] = [
    [-60, 0],
    [0, -10],
    [STEEP_M, steep],
    [fanM, (pointsMm - below * (endM - fanM)) / (fanM - STEEP_M)],
    [endM, below],
    [farM - FAR_END_MARGIN_M, equipment === 'dowty' ? FALL.dowty : FALL.tracks],
    [farM + FAR_CIRCUIT_M, FALL.end],
  ]
  return ends.map(([toM, fall], index) => ({
    fromM: ends[index - 1]?.[0] ?? -800,
    toM,
    fallPerMille: round(fall, 1),
  }))
}
