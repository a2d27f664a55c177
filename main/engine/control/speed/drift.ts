import { clamp } from '../../../../shared/numbers.ts'
import type { Consist } from '../routing/consist.ts'

/** About how fast cuts are while they are measured. */
const MEASURED_AT_MPS = 4
/** Before the first cut, the day is taken to be cool and could be anything. */
const AT_FIRST = { cold: 0.0007, coldSd: 0.0013, airSd: 50 }
/** How much the weather may change from one cut to the next. */
const WANDER = { coldSd: 0.00006, airSd: 1 }
/** A wind that the cuts bear out by fewer standard deviations is taken for calm, which is far more usual. */
const WIND_FROM_SDS = 2.8
/** A cut further out than this has something wrong with itself, or the weather has turned. */
const STRANGE_SDS = 3.5

/** How a cut runs, as far as it is known. */
export interface Running {
  /** The rolling resistance, as a share of the cut's weight. */
  resistance: number
  resistanceSd: number
  headWindMps: number
}

/**
 * Learns cold and wind from how much worse than usual the earlier cuts ran: a Kalman filter of two states.
 * Cold holds back all cuts alike, and wind the light ones most. `air` is what the wind adds to the speed's square.
 */
export class Drift {
  cuts = 0
  private cold = AT_FIRST.cold
  private air = 0
  private variance = { cold: AT_FIRST.coldSd ** 2, air: AT_FIRST.airSd ** 2, both: 0 }
  private strangeCuts = 0
  private readonly gravityMps2: number

  constructor(gravityMps2: number) {
    this.gravityMps2 = gravityMps2
  }

  get headWindMps(): number {
    if (Math.abs(this.air) < WIND_FROM_SDS * Math.sqrt(this.variance.air)) return 0
    return clamp(Math.sqrt(Math.max(0, MEASURED_AT_MPS ** 2 + this.air)) - MEASURED_AT_MPS, -15, 15)
  }

  /** How a cut that has yet to be measured is likely to run. */
  expected(consist: Consist, headWindMps = this.headWindMps): Running {
    const perAir = consist.dragN / (consist.massKg * this.gravityMps2)
    const { cold, air, both } = this.variance
    const airInWind = (MEASURED_AT_MPS + headWindMps) ** 2 - MEASURED_AT_MPS ** 2
    return {
      resistance: consist.resistance + this.cold + perAir * (this.air - airInWind),
      resistanceSd: Math.sqrt(consist.resistanceSd ** 2 + cold + 2 * perAir * both + perAir ** 2 * air),
      headWindMps,
    }
  }

  learn(consist: Consist, measured: Running): void {
    const { variance } = this
    const expected = this.expected(consist, measured.headWindMps)
    const surprise = measured.resistance - expected.resistance
    const spread = expected.resistanceSd ** 2 + measured.resistanceSd ** 2
    this.cuts++
    if (surprise ** 2 > STRANGE_SDS ** 2 * spread) {
      if (++this.strangeCuts > 1)
        this.variance = { cold: AT_FIRST.coldSd ** 2, air: AT_FIRST.airSd ** 2, both: 0 }
      return
    }
    this.strangeCuts = 0
    const perAir = consist.dragN / (consist.massKg * this.gravityMps2)
    const [withCold, withAir] = [
      variance.cold + perAir * variance.both,
      variance.both + perAir * variance.air,
    ]
    this.cold += (withCold * surprise) / spread
    this.air += (withAir * surprise) / spread
    variance.cold += WANDER.coldSd ** 2 - withCold ** 2 / spread
    variance.air += WANDER.airSd ** 2 - withAir ** 2 / spread
    variance.both -= (withCold * withAir) / spread
  }
}

/** How a cut would run if its resistance were `sds` standard deviations higher. */
export function worseBy(running: Running, sds: number): Running {
  return { ...running, resistance: running.resistance + sds * running.resistanceSd }
}
