import { say, type Message, type MessageCode } from '../../../../shared/message.ts'
import { naming } from '../../../../shared/register/changes.ts'
import { unbilledKey, type Place, type Registered } from '../../../../shared/register/register.ts'
import { trackNumbered } from '../../../../shared/yard/layout.ts'
import type { Engine } from '../../../engine/assemblies/engine.ts'
import type { YardEvent } from '../../../engine/simulation/events.ts'
import type { Wagon } from '../../../engine/simulation/wagon.ts'
import { leaving } from '../../../register/stock.ts'
import type { RegisterBook } from '../wagons/register-book.ts'

/** What the people in a simulated yard tell the register. They read out the wagons that they handle, and no others. */
export class WagonReports {
  private readonly engine: Engine
  private readonly book: RegisterBook

  constructor(engine: Engine, book: RegisterBook) {
    this.engine = engine
    this.book = book
  }

  hearJob({ job, moved, handled, takenAway, byVisitor }: Extract<YardEvent, { kind: 'jobDone' }>): void {
    const track = 'track' in job ? job.track : (moved[0]?.track ?? 0)
    if ('cut' in job && takenAway) return this.hearLeft(handled, 'stepTakenForRepair')
    if (takenAway) {
      this.book.move(this.entered(handled, track), track, say('stepFound', { track }))
      const train = 'track' in job ? job.train : undefined
      this.hearLeft(handled, 'stepLeft', train ? { by: 'train', train } : { by: byVisitor ? 'box' : 'crew' })
    }
    if ('cut' in job) this.book.move(this.entered(handled, track), track, say('stepFetched', { track }))
    this.listTrack(track, 'stepFound')
  }

  hearLeft(wagons: readonly Wagon[], code: MessageCode, params: Message['params'] = {}): void {
    this.book.change(...leaving(this.book.withKeys(wagons.map(({ key }) => key)), code, params))
  }

  /** The whole track is read out, in order. What the register has there besides is missing. */
  listTrack(number: number, code: MessageCode): void {
    const { book } = this
    const track = trackNumbered(this.engine.layout, number)
    if (!track) return
    const message = say(code, { track: number })
    const there = new Set(book.at(number).map(({ key }) => key))
    const seen = this.engine.simulation.stock
      .onTrack(track)
      .flatMap((body) =>
        body.wagons.filter(({ key }, index) => there.has(key ?? '') || body.trackUnder(index)),
      )
    const listed = this.entered(seen, number, message)
    book.move(
      book.at(number).filter((each) => !listed.includes(each)),
      'unlocated',
      say('stepMissing', { track: number }),
    )
    this.putInOrder(listed, number, message)
  }

  /** Nothing is logged if the register has them so already. */
  putInOrder(listed: readonly Registered[], to: Place, message: Message): void {
    const there = this.book.at(to)
    if (listed.some((each, index) => each !== there[index]))
      this.book.change({ kind: 'move', ...naming(listed), to, index: 0, message })
  }

  /** The wagons as the register has them. Those that it has never heard of are entered first. */
  entered(wagons: readonly Wagon[], to: Place, message = say('stepFound', { track: to })): Registered[] {
    const { book } = this
    const known = new Set(book.register.wagons.map(({ key }) => key))
    const unknown = wagons
      .filter(({ key }) => key === null || !known.has(key))
      .map((wagon, place) => ({ key: (wagon.key = unbilledKey(book.register, place)), wagon: wagon.billed }))
    if (unknown.length > 0) book.change({ kind: 'enter', wagons: unknown, to, message })
    return book.withKeys(wagons.map(({ key }) => key))
  }
}
