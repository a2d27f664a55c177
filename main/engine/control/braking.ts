import { EXIT_SPEED_MPS, type RetarderSetting } from '../../../shared/commands.ts'
import { clamp } from '../../../shared/numbers.ts'
import { leadsThrough, type Layout, type Retarder } from '../../../shared/yard/layout.ts'
import { RADAR_REACH_M, STEP_S, type Field } from '../field.ts'
import type { Reporter } from './events.ts'
import type { FollowedCut } from './followed-cut.ts'
import { RetarderWatch } from './retarder-watch.ts'

const STRONGEST_STEP = 4
/** Braking is planned to be over this far before the retarder's end, for the errors in weight and place. */
const RESERVE_M = 3
/** The share of each radar reading that goes into the smoothed speed. */
const RADAR_GAIN = 0.2
/** A reading this far from the smoothed speed is of another cut. */
const OTHER_CUT_MPS = 0.8
const USUAL_RESISTANCE = 0.003
/** Braking waits until this much force is needed: a cut that is braked late keeps clear of the one behind. */
const STARTS_AT_STEPS = 1.8
/** A careful cut leaves at this share of the set speed. Much lower, and it stalls or is caught up among the points. */
const CAREFUL_SHARE = 0.8

/** One retarder's buttons and its automatics, which brake each cut toward the exit speed that is set. */
export class Braking {
  setting: RetarderSetting = 'A'
  exitSpeedMps: number = EXIT_SPEED_MPS.usual
  readonly retarder: Retarder
  readonly watch: RetarderWatch
  /** The one in its radar's beam. */
  cut: FollowedCut | null = null
  /** Its speed, by the radar. */
  speedMps: number | null = null
  private strangeReadings = 0
  /** The step that the beams are thought to press with; they follow an order with a delay. */
  private pressure = 0
  private readonly layout: Layout
  private readonly field: Field

  constructor(layout: Layout, field: Field, retarder: Retarder, reporter: Reporter) {
    this.layout = layout
    this.field = field
    this.retarder = retarder
    this.watch = new RetarderWatch(retarder, reporter)
  }

  get orderedStep(): number {
    return this.field.orders.retarderStep[this.retarder.index] ?? 0
  }

  step(cuts: readonly FollowedCut[]): void {
    const { retarderDelayS } = this.layout.yard.physics
    this.pressure += ((this.orderedStep - this.pressure) * STEP_S) / (retarderDelayS / 2)
    const cut = cuts.find((each) => this.isInBeam(each)) ?? null
    if (cut !== this.cut) this.watch.cutGone()
    if (cut !== this.cut) [this.cut, this.speedMps] = [cut, null]
    if (cut) this.readRadar(cut)
    const step = this.setting === 'A' ? (cut ? this.automaticStep(cut) : 0) : this.setting
    this.field.orders.retarderStep[this.retarder.index] = step
  }

  private isInBeam(cut: FollowedCut): boolean {
    const { leg, fromM, toM } = this.retarder
    if (cut.frontM < fromM - RADAR_REACH_M || cut.rear.fromM >= toM || !leadsThrough(cut.front.leg, leg))
      return false
    // With the next cut in the same circuit, or a fault in it, the rear is not seen to leave.
    return !cut.whole || cut.frontM - cut.lengthM < toM + 1
  }

  private readRadar(cut: FollowedCut): void {
    const readingMps = this.field.inputs.radarMps[this.retarder.index] ?? null
    if (readingMps === null) return this.speedMps === null ? this.watch.missed(cut) : undefined
    const { radarDelayS } = this.layout.yard.physics
    const brakingMps2 = this.brakingMps2(cut)
    const accelerationMps2 = this.slopeMps2(cut) - brakingMps2
    const nowMps = readingMps + accelerationMps2 * radarDelayS
    const expectedMps = this.speedMps === null ? nowMps : this.speedMps + accelerationMps2 * STEP_S
    const isStrange = Math.abs(nowMps - expectedMps) > OTHER_CUT_MPS
    const nearEnd = cut.frontM - cut.lengthM > this.retarder.toM - RESERVE_M
    if (isStrange && nearEnd && ++this.strangeReadings * STEP_S < 1) return
    this.strangeReadings = 0
    this.speedMps = Math.max(0, isStrange ? nowMps : expectedMps + RADAR_GAIN * (nowMps - expectedMps))
    if (!isStrange) this.watch.braked(brakingMps2 * STEP_S, this.speedMps - expectedMps)
    cut.seenByRadar(this.speedMps)
    if (this.retarder !== this.retarder.leg.retarders[0]) return
    if (cut.frontM >= this.retarder.fromM) cut.entrySpeedMps ??= this.speedMps
    if (cut.entrySpeedMps !== null) cut.exitSpeedMps = this.speedMps
  }

  /** The force that takes out the surplus energy over the axle-metres that are left. */
  private automaticStep(cut: FollowedCut): number {
    if (this.speedMps === null) return 0
    const { retarderStepN, retarderDelayS } = this.layout.yard.physics
    const releasedMps = this.speedMps - (this.brakingMps2(cut) * retarderDelayS) / 2
    const toGoM = Math.max(0, this.retarder.toM - (cut.frontM - cut.lengthM))
    const gainSquared = 2 * this.slopeMps2(cut) * toGoM
    const isCareful = cut.departures.some((each) => each.cut?.handling === 'careful')
    const exitMps = this.exitSpeedMps * (isCareful ? CAREFUL_SHARE : 1)
    const leastMps = Math.sqrt(exitMps ** 2 - Math.min(gainSquared, exitMps / 3))
    if (releasedMps <= leastMps + (this.orderedStep === 0 ? 0.08 : 0)) return 0

    const surplusJ = (this.inertiaKg(cut) * (releasedMps ** 2 + gainSquared - exitMps ** 2)) / 2
    const steps = surplusJ / Math.max(this.axleMetres(cut), 0.5) / retarderStepN
    if (this.orderedStep === 0 && steps < STARTS_AT_STEPS) return 0
    if (this.orderedStep > 0 && steps <= this.orderedStep + 0.1 && steps > this.orderedStep - 1.2)
      return this.orderedStep
    return clamp(Math.ceil(steps), 1, STRONGEST_STEP)
  }

  /** The axles are taken to be evenly spread over the measured length. */
  private axlePlacesM(cut: FollowedCut): number[] {
    const spacingM = cut.lengthM / Math.max(1, cut.axles - 1)
    return Array.from({ length: cut.axles }, (_, axle) => cut.frontM - axle * spacingM)
  }

  private axleMetres(cut: FollowedCut): number {
    const { fromM, toM } = this.retarder
    let metres = 0
    for (const axleM of this.axlePlacesM(cut)) metres += Math.max(0, toM - RESERVE_M - Math.max(axleM, fromM))
    return metres
  }

  private brakingMps2(cut: FollowedCut): number {
    const { retarderStepN, retarderMostShareOfWeight, gravityMps2 } = this.layout.yard.physics
    const { fromM, toM } = this.retarder
    const inside = this.axlePlacesM(cut).filter((axleM) => axleM >= fromM && axleM < toM).length
    const mostN = (retarderMostShareOfWeight * cut.weighedKg * gravityMps2) / cut.axles
    return (inside * Math.min(this.pressure * retarderStepN, mostN)) / this.inertiaKg(cut)
  }

  private slopeMps2(cut: FollowedCut): number {
    const { heightAt, yard } = this.layout
    const spanM = Math.max(1, cut.lengthM)
    const fall = (heightAt(cut.frontM - spanM) - heightAt(cut.frontM)) / spanM
    return yard.physics.gravityMps2 * (fall - USUAL_RESISTANCE)
  }

  private inertiaKg(cut: FollowedCut): number {
    return cut.weighedKg + cut.axles * this.layout.yard.physics.rotatingMassPerAxleKg
  }
}
