import type { Circuit, Layout, Leg, Retarder } from '../../../../shared/yard/layout.ts'
import { STEP_S } from '../../field.ts'
import type { Circuits } from '../routing/circuits.ts'
import type { FollowedCut } from '../routing/followed-cut.ts'
import type { Consist } from '../routing/consist.ts'
import type { Estimate } from './estimate.ts'
import type { Forecast, Mover, Start } from './forecast.ts'

/** An edge further than this from where the cut's last axle is thought to be is some other axle's. */
const OWN_REAR_M = 2
/** Reckoned this far into a circuit that does not show it, the cut is slower than was thought. */
const OVERDUE_M = 1.5
const STANDS_BELOW_MPS = 0.2

/** A cut from the axle counter until it is past the head of its track, which is further than the circuits reach. */
export class Run {
  readonly cut: FollowedCut
  readonly estimate: Estimate
  consist: Consist
  /** The leg that the cut will end on, as the points lie or will be thrown. */
  leg: Leg
  /** The weigh rail has had all of the cut's axles. */
  isWeighed = true
  /** The speed that each brake is to let the cut out at. */
  readonly aims = new Map<Retarder, number>()
  /** The brakes that have gripped the cut. Their aims stand. */
  readonly grippedBy = new Set<Retarder>()
  foreseen: Forecast | null = null
  plannedAtMs = 0
  standingS = 0
  hasLeftCircuits = false
  /** The radar of the brake at the head of the track has had the cut. */
  wasSeenAtHead = false
  /** How the cut ran has gone into what is expected of later cuts. */
  hasTaught = false
  /** The cut's `counted` when its consist was made. */
  countedAs = -1
  private seenFront: Circuit
  private seenRear: Circuit

  constructor(cut: FollowedCut, estimate: Estimate, consist: Consist, leg: Leg) {
    this.cut = cut
    this.estimate = estimate
    this.consist = consist
    this.leg = leg
    this.seenFront = this.seenRear = cut.front
  }

  get lastAxleM(): number {
    return this.estimate.atM - this.consist.spanM
  }

  mover(layout: Layout): Mover {
    const { resistance, resistanceSd, headWindMps } = this.estimate
    return {
      layout,
      consist: this.consist,
      leg: this.leg,
      running: { resistance, resistanceSd, headWindMps },
    }
  }

  start(nowMs: number): Start {
    return { atM: this.estimate.atM, speedMps: this.estimate.speedMps, timeS: nowMs / 1000 }
  }

  roll(layout: Layout, brakingN: number, trainSpeedMps: number): void {
    const { estimate, cut } = this
    estimate.roll(layout, this.consist, this.leg, brakingN)
    if (!cut.whole && estimate.speedMps < trainSpeedMps) estimate.bePushed(trainSpeedMps)
    this.standingS = estimate.speedMps < STANDS_BELOW_MPS ? this.standingS + STEP_S : 0
  }

  /** Returns whether the cut's front has come into another circuit. */
  readCircuits({ yard: { physics } }: Layout, circuits: Circuits, nowMs: number): boolean {
    const { estimate, cut, seenFront, seenRear } = this
    const { front } = cut
    // An optical circuit sees the buffers.
    const enteredM = front.fromM - (front.kind === 'optical' ? this.consist.noseM : 0)
    if (front !== seenFront && cut.enteredAtMs === nowMs) estimate.seePlace(enteredM, physics.circuitOccupyS)
    else if (estimate.atM < enteredM - OVERDUE_M) estimate.seePlace(enteredM, 0)
    else if (estimate.atM > front.toM + OVERDUE_M) {
      const furthest = circuits.furthest(cut)
      if (circuits.after(furthest) && estimate.atM > furthest.toM + OVERDUE_M)
        estimate.seePlace(furthest.toM, 0)
    }
    const hasLeft = cut.whole && circuits.hasChanged && circuits.justCleared.includes(seenRear)
    const edgeM = seenRear.toM + this.consist.spanM + (seenRear.kind === 'optical' ? this.consist.tailM : 0)
    if (hasLeft && Math.abs(estimate.atM - estimate.speedMps * physics.circuitClearS - edgeM) < OWN_REAR_M)
      estimate.seePlace(edgeM, physics.circuitClearS)
    this.seenFront = front
    this.seenRear = cut.rear
    return front !== seenFront
  }
}
