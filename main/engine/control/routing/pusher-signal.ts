import type { Signal } from '../../../../shared/commands.ts'
import { say } from '../../../../shared/message.ts'
import type { Field } from '../../field.ts'
import type { Departure } from './crest.ts'
import type { Reporter } from './events.ts'

/** The one owner of the pusher's signal. All else asks it, and the linter refuses any other assignment. */
export class PusherSignal {
  /** The operator has signalled quick, and the signal goes back to that once a careful cut is seen off. */
  private resumesQuick = false
  private careful: { number: number; isFollowed: boolean } | null = null
  private readonly field: Field
  private readonly tell: Reporter['tell']

  constructor(field: Field, tell: Reporter['tell']) {
    this.field = field
    this.tell = tell
  }

  give(signal: Signal): void {
    this.field.orders.signal = signal
    this.resumesQuick = false
  }

  sent({ cut }: Departure): void {
    if (cut?.handling === 'careful') this.careful = { number: cut.number, isFollowed: false }
    else if (this.careful?.isFollowed === false) this.careful.isFollowed = true
    else this.careful = null
  }

  /** A careful cut is braked lower, so the signal is held at slow until the cut behind it is on its way too. */
  step(isAnyRolling: boolean): void {
    if (!isAnyRolling) this.careful = null
    if (this.careful && this.field.orders.signal === 'quick') {
      this.give('slow')
      this.resumesQuick = true
      this.tell('info', say('slowForCareful', { cut: this.careful.number }))
    } else if (this.resumesQuick && !this.careful) this.give('quick')
  }
}
