import { brakedLower, handlingOf, type BilledCut } from '../../../shared/bill.ts'
import { sum } from '../../../shared/numbers.ts'
import type { AnnouncedCut } from '../control/routing/crest.ts'

/** What control is told of a bill. */
export function asAnnounced(cuts: readonly BilledCut[]): AnnouncedCut[] {
  const handled = cuts.map((cut) => ({ ...cut, handling: handlingOf(cut.wagons) }))
  const lower = brakedLower(handled)
  return handled.map(({ id, number, track, wagons, handling, staysCoupled }, index) => ({
    id,
    number,
    billTrack: track,
    axles: sum(wagons, (each) => each.axles),
    wagons: wagons.map(({ lengthM, weightT, axles, loaded, wheelbaseM }) => ({
      lengthM,
      weightT,
      axles,
      loaded,
      wheelbaseM,
    })),
    handling: staysCoupled ? 'no-hump' : lower[index] ? 'careful' : handling,
    staysCoupled: staysCoupled ?? false,
    leverTrack: track,
  }))
}
