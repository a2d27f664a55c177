import { say } from '../../../../shared/message.ts'
import type { Change } from '../../../../shared/register/changes.ts'
import { unbilledKey } from '../../../../shared/register/register.ts'
import { trackNumbered, type Layout } from '../../../../shared/yard/layout.ts'
import type { Passage } from '../../../engine/control/routing/events.ts'
import type { RegisterBook } from '../wagons/register-book.ts'
import { asMeasured } from '../wagons/unseen.ts'
import type { WagonYard } from '../wagons/wagon-yard.ts'
import type { CoverBook } from './cover-book.ts'

/** On a linked field a correction moves no wagon. It is the operator's word of how the yard stands. */
export class LinkedWagons implements WagonYard {
  private readonly book: RegisterBook
  private readonly layout: Layout
  private readonly covers: CoverBook

  constructor(book: RegisterBook, layout: Layout, covers: CoverBook) {
    this.book = book
    this.layout = layout
    this.covers = covers
  }

  /** The desk has come back with no bill, and the yard's file may have lost a track. */
  begin(): void {
    const { book, layout } = this
    book.move(book.at('hump'), 'unlocated', say('stepBillNotKept'))
    const astray = book.register.wagons.filter(
      ({ place }) => typeof place === 'number' && !trackNumbered(layout, place),
    )
    book.move(astray, 'unlocated', say('stepTrackGone'))
  }

  obstacleToMoving(): null {
    return null
  }

  obstacleToStock(): null {
    return null
  }

  obstacleToLeaving(): null {
    return null
  }

  unlistedM(): number {
    return 0
  }

  /** A no-hump wagon that the register has nearest the hump needs cover. Only the operator's word takes that need away. */
  follow(change: Change): void {
    const tracks =
      change.kind === 'stock'
        ? change.tracks.map(({ track }) => track)
        : change.kind === 'describe'
          ? this.book.withKeys(change.wagons.map(({ key }) => key)).map(({ place }) => place)
          : 'to' in change
            ? [change.to]
            : []
    for (const track of tracks)
      if (typeof track === 'number' && this.book.at(track).at(-1)?.wagon.handling === 'no-hump')
        this.covers.uncover(track)
  }

  dropDoubles(): void {
    // The wagon has left its old place by itself, or it could not have come again.
  }

  hearUnbilled(passage: Passage): void {
    const { book } = this
    const wagons = [{ key: unbilledKey(book.register, 0), wagon: asMeasured(passage) }]
    book.change({ kind: 'enter', wagons, to: passage.reached ?? 'unlocated', message: say('stepUnbilled') })
  }
}
