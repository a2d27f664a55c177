import { at } from '../../../../shared/at.ts'
import { leadsThrough, type Point } from '../../../../shared/yard/layout.ts'
import { timeAtS, type Forecast } from './forecast.ts'

/** A circuit shows clear late, and a point must be given its order before the next cut shows. */
const CLEARING_S = 0.3
/** The cut ahead has been braked by the time that it is this near the end of the retarder. */
const RELEASED_M = 4
/** Of a long cut, this much is past the head of its track before it has been slowed. */
const SLOWED_AFTER_M = 30

/** The time to spare between two cuts, where it is least. */
export interface Margin {
  seconds: number
  /** Where the cuts would meet side to side. Null if one would run into the other. */
  fouls: Point | null
}

export function marginBetween(
  ahead: Forecast,
  behind: Forecast,
  upTo: 'pastHead' | 'track' = 'pastHead',
): Margin {
  let least: Margin = { seconds: Infinity, fouls: null }
  /** The cut behind must not reach `entersM` before the last axle of the cut ahead has reached `leavesM`. */
  const gate = (entersM: number, leavesM: number, fouls: Point | null = null): void => {
    const entersS = timeAtS(behind, entersM)
    if (!Number.isFinite(entersS)) return
    const seconds = entersS - timeAtS(ahead, leavesM + ahead.consist.spanM) - CLEARING_S
    if (seconds < least.seconds) least = { seconds, fouls }
  }
  const buffersM = ahead.consist.tailM + behind.consist.noseM
  for (const [depth, leg] of behind.leg.path.entries()) {
    if (!leadsThrough(ahead.leg, leg)) break
    const { point, track } = leg
    for (const brake of upTo === 'track' ? leg.retarders : leg.brakes)
      if (brake.leg === leg) gate(brake.fromM, brake.toM - RELEASED_M)
    if (point) gate(point.circuit.fromM, point.circuit.toM)
    if (point && !leadsThrough(ahead.leg, at(behind.leg.path, depth + 1)))
      gate(point.foulingM - behind.consist.noseM, point.foulingM + ahead.consist.tailM, point)
    if (track) {
      const slowedM = track.headM + Math.min(behind.consist.spanM, SLOWED_AFTER_M)
      gate(track.fromM, track.fromM + buffersM)
      if (upTo === 'pastHead') gate(slowedM, slowedM + buffersM)
    }
  }
  return least
}
