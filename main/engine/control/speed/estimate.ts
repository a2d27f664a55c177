import { CURVE_M, type Layout, type Leg } from '../../../../shared/yard/layout.ts'
import { STEP_S } from '../../field.ts'
import { fallenJ, turnedJ, type Consist } from '../routing/consist.ts'
import type { Running } from './drift.ts'

/** The gradient under a cut is worked out anew this often. */
const STEPS_PER_SLOPE = 5
/** A circuit's edge is timed to the step; this is what else may be off. */
const EDGE_SD_M = 0.01
/** Each of these is what the model may miss in a second. */
const WANDER = { rollingMps: 0.0005, shareOfBraking: 0.012, grip: 0.03 }
const GRIP_SD = 0.12
/** A reading further out than this means that the model is wrong, as for a cut with its brakes on. */
const STRANGE_SDS = 4.5
const DOUBT = { speedMps: 0.15, resistance: 0.003 }

const X = 0
const V = 1
const R = 2
const G = 3
const STATES = 4

/**
 * A Kalman filter for one cut: the place of its first axle, its speed, its rolling resistance, and the grip
 * that the brake gets on it. The circuits' edges give places, and the radar speeds.
 */
export class Estimate implements Running {
  atM = 0
  speedMps = 0
  resistance = 0
  /** The share of a brake's rated force that the cut meets. */
  grip = 1
  readonly headWindMps: number
  accelerationMps2 = 0
  private readonly covariance = new Array<number>(STATES * STATES).fill(0)
  private slopeN = 0
  private curvesN = 0
  private steps = 0

  constructor(atM: number, speedMps: number, speedSd: number, running: Running) {
    this.atM = atM
    this.speedMps = speedMps
    this.resistance = running.resistance
    this.headWindMps = running.headWindMps
    this.doubt(X, (speedMps * STEP_S) ** 2 / 12)
    this.doubt(V, speedSd ** 2)
    this.doubt(R, running.resistanceSd ** 2)
    this.doubt(G, GRIP_SD ** 2)
  }

  get resistanceSd(): number {
    return Math.sqrt(Math.max(0, this.between(R, R)))
  }

  /** Moves the estimate one step on. `brakingN` is what a sound brake would be giving the cut. */
  roll(layout: Layout, consist: Consist, leg: Leg, brakingN: number): void {
    const { gravityMps2, passageSd } = layout.yard.physics
    const { massKg, inertiaKg, dragN, spanM } = consist
    if (this.steps++ % STEPS_PER_SLOPE === 0) this.feelRail(layout, consist, leg)
    const airMps = this.speedMps + this.headWindMps
    const resistingN = this.resistance * massKg * gravityMps2 + dragN * airMps * Math.abs(airMps)
    const forceN = this.slopeN - this.curvesN - resistingN - this.grip * brakingN
    const afterMps = Math.max(0, this.speedMps + (forceN / inertiaKg) * STEP_S)
    this.accelerationMps2 = (afterMps - this.speedMps) / STEP_S
    this.atM += ((this.speedMps + afterMps) / 2) * STEP_S
    this.speedMps = afterMps

    const byResistance = (-massKg * gravityMps2 * STEP_S) / inertiaKg
    const byGrip = (-brakingN * STEP_S) / inertiaKg
    const { covariance } = this
    for (let row = 0; row < STATES * STATES; row += STATES) carryOn(covariance, row, 1, byResistance, byGrip)
    for (let column = 0; column < STATES; column++) carryOn(covariance, column, STATES, byResistance, byGrip)
    const inCurves =
      ((passageSd * this.curvesN) / inertiaKg) ** 2 * ((CURVE_M + spanM) / Math.max(1, afterMps))
    const inBrake = ((WANDER.shareOfBraking * brakingN) / inertiaKg) ** 2
    this.doubt(V, (WANDER.rollingMps ** 2 + inCurves + inBrake) * STEP_S)
    if (brakingN > 0) this.doubt(G, WANDER.grip ** 2 * STEP_S)
  }

  /** For a cut that is still up against the train, whose speed says nothing of how it runs. */
  bePushed(speedMps: number): void {
    this.speedMps = speedMps
    this.accelerationMps2 = 0
    this.startAnew(V, 0.05)
  }

  /** The next brake has a friction of its own. */
  meetBrake(usualGrip: number): void {
    this.grip = usualGrip
    this.startAnew(G, GRIP_SD)
  }

  /** Corrects the estimate: the cut's first axle was at `placeM`, `agoS` seconds ago. */
  seePlace(placeM: number, agoS: number): void {
    const sinceS = agoS + STEP_S / 2
    const nowM = placeM + this.speedMps * sinceS - (this.accelerationMps2 * sinceS ** 2) / 2
    this.correct(X, nowM - this.atM, (this.speedMps * STEP_S) ** 2 / 12 + EDGE_SD_M ** 2)
  }

  seeSpeed(speedMps: number, sdMps: number): void {
    this.correct(V, speedMps - this.speedMps, sdMps ** 2 + 1e-6)
  }

  private feelRail(layout: Layout, consist: Consist, leg: Leg): void {
    const { atM } = this
    const aheadM = Math.max(0.01, this.speedMps * STEP_S * STEPS_PER_SLOPE)
    this.slopeN = (fallenJ(layout, consist, atM + aheadM) - fallenJ(layout, consist, atM)) / aheadM
    this.curvesN = (turnedJ(layout, consist, leg, atM + aheadM) - turnedJ(layout, consist, leg, atM)) / aheadM
  }

  private between(a: number, b: number): number {
    return this.covariance[a * STATES + b] ?? 0
  }

  private doubt(state: number, variance: number): void {
    this.covariance[state * STATES + state] = this.between(state, state) + variance
  }

  private startAnew(state: number, sd: number): void {
    for (let other = 0; other < STATES; other++)
      this.covariance[state * STATES + other] = this.covariance[other * STATES + state] = 0
    this.doubt(state, sd ** 2)
  }

  private correct(state: typeof X | typeof V, surprise: number, noise: number): void {
    if (surprise ** 2 > STRANGE_SDS ** 2 * (this.between(state, state) + noise)) {
      this.doubt(state, surprise ** 2)
      this.doubt(V, DOUBT.speedMps ** 2)
      if (state === X) this.doubt(R, DOUBT.resistance ** 2)
      else this.doubt(G, GRIP_SD ** 2)
    }
    const spread = this.between(state, state) + noise
    const seen = [
      this.between(state, X),
      this.between(state, V),
      this.between(state, R),
      this.between(state, G),
    ] as const
    this.atM += (seen[X] * surprise) / spread
    this.speedMps = Math.max(0, this.speedMps + (seen[V] * surprise) / spread)
    this.resistance += (seen[R] * surprise) / spread
    this.grip = Math.max(0.05, this.grip + (seen[G] * surprise) / spread)
    for (let a = 0; a < STATES; a++) {
      for (let b = 0; b < STATES; b++)
        this.covariance[a * STATES + b] = this.between(a, b) - ((seen[a] ?? 0) * (seen[b] ?? 0)) / spread
    }
  }
}

/** One row or column of the covariance, a step on: speed adds to place, and resistance and grip to speed. */
function carryOn(cells: number[], first: number, stride: number, byResistance: number, byGrip: number): void {
  const speed = cells[first + V * stride] ?? 0
  cells[first] = (cells[first] ?? 0) + STEP_S * speed
  cells[first + V * stride] =
    speed + byResistance * (cells[first + R * stride] ?? 0) + byGrip * (cells[first + G * stride] ?? 0)
}
