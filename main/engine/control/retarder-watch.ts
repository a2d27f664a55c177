import type { RetarderIndication } from '../../../shared/indications.ts'
import { say } from '../../../shared/message.ts'
import type { Retarder } from '../../../shared/yard/layout.ts'
import { RADAR_REACH_M, STEP_S } from '../field.ts'
import type { Reporter } from './events.ts'
import type { FollowedCut } from './followed-cut.ts'

/** Less braking than this says nothing about the retarder. */
const TELLING_MPS = 0.6
/** Errors in weight and friction leave more than this share of the braking that was ordered. */
const WEAK_BELOW_SHARE = 0.5
const WEAK_AFTER_CUTS = 2
const BLIND_AFTER_S = 1

/** Holds what a retarder's radar shows against what the circuits and the orders say that it should. */
export class RetarderWatch {
  trouble: RetarderIndication['trouble'] = undefined
  private orderedMps = 0
  private missingMps = 0
  private weakCuts = 0
  private unseenS = 0
  private readonly retarder: Retarder
  private readonly reporter: Reporter

  constructor(retarder: Retarder, reporter: Reporter) {
    this.retarder = retarder
    this.reporter = reporter
  }

  /** Over one step: the speed that the beams should have taken off, and what the radar then added back. */
  braked(orderedMps: number, correctionMps: number): void {
    if (this.trouble === 'noRadar') this.trouble = undefined
    if (this.orderedMps + orderedMps < 0.01) return
    this.orderedMps += orderedMps
    this.missingMps += correctionMps
  }

  /** The radar has not had the cut at all. */
  missed(cut: FollowedCut): void {
    const { id, fromM, toM } = this.retarder
    const isSurelyInBeam =
      cut.front.fromM >= fromM - RADAR_REACH_M && cut.front.fromM < toM && cut.enteredAtMs !== null
    if (
      !isSurelyInBeam ||
      cut.stalled ||
      (this.unseenS += STEP_S) < BLIND_AFTER_S ||
      this.trouble === 'noRadar'
    )
      return
    this.trouble = 'noRadar'
    this.reporter.tell('alarm', say('radarOut', { retarder: id, cut: cut.name }))
  }

  cutGone(): void {
    if (this.orderedMps > TELLING_MPS) {
      const isWeak = 1 - this.missingMps / this.orderedMps < WEAK_BELOW_SHARE
      this.weakCuts = isWeak ? this.weakCuts + 1 : 0
      if (this.weakCuts === WEAK_AFTER_CUTS)
        this.reporter.tell('alarm', say('retarderWeak', { retarder: this.retarder.id }))
      this.trouble = this.weakCuts >= WEAK_AFTER_CUTS ? 'weak' : undefined
    }
    this.orderedMps = this.missingMps = this.unseenS = 0
  }
}
