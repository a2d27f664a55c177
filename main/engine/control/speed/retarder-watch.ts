import type { RetarderIndication } from '../../../../shared/indications.ts'
import { say } from '../../../../shared/message.ts'
import type { Retarder } from '../../../../shared/yard/layout.ts'
import { STEP_S } from '../../field.ts'
import type { Reporter } from '../routing/events.ts'
import type { Run } from './run.ts'

/** Less braking than this says nothing about the retarder. */
const TELLING_MPS = 0.6
/** Errors in weight and friction leave more than this share of the braking that was ordered. */
const WEAK_BELOW_SHARE = 0.5
const WEAK_AFTER_CUTS = 2
/** How much of one cut's grip goes into what is expected of the next. */
const LEARNING_SHARE = { usual: 0.15, afterChange: 0.7 }
const CHANGED_BY = 0.35
const BLIND_AFTER_S = 1

/** Holds what a retarder's radar shows against what the circuits and the orders say that it should. */
export class RetarderWatch {
  trouble: RetarderIndication['trouble'] = undefined
  /** The share of its rated force that the retarder has been giving. Wear and grease bring it down. */
  usualGrip = 1
  private orderedMps = 0
  private weakCuts = 0
  private unseenS = 0
  private readonly retarder: Retarder
  private readonly reporter: Reporter

  constructor(retarder: Retarder, reporter: Reporter) {
    this.retarder = retarder
    this.reporter = reporter
  }

  /** The radar has the cut, and over this step sound beams would have taken so much off its speed. */
  seen(orderedMps: number): void {
    if (this.trouble === 'noRadar') this.trouble = undefined
    this.orderedMps += orderedMps
  }

  /** The radar has not had the cut at all, though it must be in the beam. */
  missed({ cut }: Run): void {
    if (cut.stalled || (this.unseenS += STEP_S) < BLIND_AFTER_S || this.trouble === 'noRadar') return
    this.trouble = 'noRadar'
    this.reporter.tell('alarm', say('radarOut', { retarder: this.retarder.id, cut: cut.name }))
  }

  cutGone(grip: number | null): void {
    if (grip !== null && this.orderedMps > TELLING_MPS) {
      const hasChanged = Math.abs(grip - this.usualGrip) > CHANGED_BY
      const share = hasChanged ? LEARNING_SHARE.afterChange : LEARNING_SHARE.usual
      this.usualGrip = Math.min(1.2, this.usualGrip + share * (grip - this.usualGrip))
      this.weakCuts = grip < WEAK_BELOW_SHARE ? this.weakCuts + 1 : 0
      if (this.weakCuts === WEAK_AFTER_CUTS)
        this.reporter.tell('alarm', say('retarderWeak', { retarder: this.retarder.id }))
      this.trouble = this.weakCuts >= WEAK_AFTER_CUTS ? 'weak' : undefined
    }
    this.orderedMps = this.unseenS = 0
  }
}
