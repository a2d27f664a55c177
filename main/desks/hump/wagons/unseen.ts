import { DEFAULT_WAGON, RANGES, type BillWagon } from '../../../../shared/bill.ts'
import { say } from '../../../../shared/message.ts'
import { clamp, round } from '../../../../shared/numbers.ts'
import type { Control } from '../../../engine/control/control.ts'
import type { Passage } from '../../../engine/control/routing/events.ts'
import type { RegisterBook } from './register-book.ts'

// Wagons that control has lost sight of, or was never told of.

/** A wagon counts as at the hump only for as long as control has its cut waiting or rolling. */
export function unlocateUnseen(book: RegisterBook, { crest, tracker }: Control): void {
  for (const followed of tracker.cuts.filter(({ stalled }) => stalled))
    for (const departure of followed.departures) {
      const places = followed.placesOf(departure)
      const stalled = book
        .at('hump')
        .filter(({ cut, placeInCut = 0 }) => cut?.id === departure.cut?.id && places.includes(placeInCut))
      book.move(stalled, 'unlocated', say('stepStalled', { circuit: followed.front.id }))
    }
  const known = new Set(
    [...crest.departures, ...tracker.cuts.flatMap(({ departures }) => departures)].map(({ cut }) => cut?.id),
  )
  book.move(
    book.at('hump').filter(({ cut }) => !known.has(cut?.id)),
    'unlocated',
    say('stepNotSeen'),
  )
}

/** All that the wires tell of axles that no bill announced. They may be several wagons. */
export function asMeasured({ axles, lengthM, weighedT }: Passage): BillWagon {
  const within = (value: number, of: 'lengthM' | 'weightT' | 'axles'): number =>
    clamp(round(value, 1), RANGES[of].least, RANGES[of].most)
  return {
    id: null,
    destination: null,
    lengthM: within(Math.max(lengthM + 2 * DEFAULT_WAGON.overhangM, axles * 3), 'lengthM'),
    weightT: within(weighedT, 'weightT'),
    axles: within(axles, 'axles'),
    loaded: true,
    handling: 'normal',
  }
}
