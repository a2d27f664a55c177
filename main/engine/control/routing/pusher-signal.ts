import { say } from '../../../../shared/message.ts'
import type { Field } from '../../field.ts'
import type { Departure } from './crest.ts'
import type { Reporter } from './events.ts'

/** A careful cut is braked lower, so the signal is held at slow until the cut behind it is on its way too. */
export class CarefulPace {
  /** The operator has signalled quick, and gets it back afterwards. */
  resumesQuick = false
  private careful: { number: number; isFollowed: boolean } | null = null
  private readonly field: Field
  private readonly reporter: Reporter

  constructor(field: Field, reporter: Reporter) {
    this.field = field
    this.reporter = reporter
  }

  sent({ cut }: Departure): void {
    if (cut?.handling === 'careful') this.careful = { number: cut.number, isFollowed: false }
    else if (this.careful?.isFollowed === false) this.careful.isFollowed = true
    else this.careful = null
  }

  step(isAnyRolling: boolean): void {
    const { orders } = this.field
    if (!isAnyRolling) this.careful = null
    if (this.careful && orders.signal === 'quick') {
      orders.signal = 'slow'
      this.resumesQuick = true
      this.reporter.tell('info', say('slowForCareful', { cut: this.careful.number }))
    } else if (this.resumesQuick && (!this.careful || orders.signal !== 'slow')) {
      this.resumesQuick = false
      if (orders.signal === 'slow') orders.signal = 'quick'
    }
  }
}
