import { axleOffsetsM, type BilledCut, type BillWagon } from '../../../shared/bill.ts'
import { interpolate } from '../../../shared/numbers.ts'
import type { Physics, Weather } from '../../../shared/physics.ts'
import type { Random } from '../random.ts'

export interface Wagon {
  readonly serial: number
  /** What the register knows the wagon by. Null until the tower has heard of it. */
  key: string | null
  /** The latest cut that the wagon was in. Null for a wagon that has stood in the yard without a bill. */
  cut: BilledCut | null
  /** As the register has the wagon. */
  billed: BillWagon
  readonly lengthM: number
  readonly massKg: number
  readonly loaded: boolean
  readonly axleOffsetsM: readonly number[]
  /** In N/kN, in today's weather. */
  resistance: number
  derailed: boolean
  /** How many of the wagon's axles each counter has had. */
  readonly axlesPast: { weighRail: number; humpCounter: number }
}

/** Gives each wagon its own rolling resistance. */
export class WagonMaker {
  private made = 0
  private readonly physics: Physics
  /** What today's weather adds, in N/kN. */
  coldResistance = 0
  private readonly random: Random

  constructor(physics: Physics, weather: Weather, random: Random) {
    this.physics = physics
    this.random = random
    this.adaptTo(weather)
  }

  /** Returns how much more resistance every wagon has than in the weather before. */
  adaptTo({ temperatureC }: Weather): number {
    const cold = [
      [-40, this.physics.resistanceAtMinus40],
      [-10, this.physics.resistanceAtMinus10],
      [15, 0],
    ] as const
    const before = this.coldResistance
    this.coldResistance = interpolate(cold, temperatureC)
    return this.coldResistance - before
  }

  /** `mildResistance` is the wagon's own, if it has had one. */
  make(billed: BillWagon, cut: BilledCut | null, mildResistance?: number): Wagon {
    const drawn = mildResistance ?? this.random.normal(...this.runnerClass(billed))
    return {
      serial: ++this.made,
      key: null,
      cut,
      billed,
      lengthM: billed.lengthM,
      massKg: billed.weightT * 1000,
      loaded: billed.loaded,
      axleOffsetsM: axleOffsetsM(billed),
      resistance: Math.max(this.physics.leastResistance, drawn) + this.coldResistance,
      derailed: false,
      axlesPast: { weighRail: 0, humpCounter: 0 },
    }
  }

  private runnerClass({ axles, loaded }: BillWagon): [mean: number, sd: number] {
    const { physics } = this
    const onBogies = axles >= 4
    if (onBogies && loaded) return [physics.goodRunnerMean, physics.goodRunnerSd]
    if (onBogies || loaded) return [physics.middleRunnerMean, physics.middleRunnerSd]
    return [physics.badRunnerMean, physics.badRunnerSd]
  }
}
