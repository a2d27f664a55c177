import type { Hump, Yard } from '../yard/schema.ts'

/** Where a cut's front buffers were, with straight lines between. Times are by the shift's clock. */
export interface Trace {
  id: number
  number: number
  /** The one that it was last seen on. */
  leg: string
  lengthM: number
  timesS: number[]
  placesM: number[]
}

/** From one cut's last axle leaving a point's circuit to the next one's first axle entering it, where the two part. */
export interface PointMargin {
  point: number
  ahead: number
  behind: number
  leftS: number
  seconds: number
}

export interface TrainCharts {
  name: string
  /** Only in a yard that has two. */
  hump?: Hump
  traces: Trace[]
  margins: PointMargin[]
}

/** How the cuts of a shift ran. */
export interface ShiftCharts {
  shift: number
  yard: Yard
  simulated: boolean
  trains: TrainCharts[]
  /** By radar: exit speed less the speed aimed for, for each cut that a brake gripped by itself. */
  exitErrors: { retarder: string; errorsMps: number[] }[]
  /** Each cut's hardest. */
  couplingsMps: number[]
}

/** When its front first came to a place. Null if it never did. */
export function timeAtPlaceS({ timesS, placesM }: Trace, placeM: number): number | null {
  const next = placesM.findIndex((each) => each >= placeM)
  const [fromM, toM, fromS, toS] = [placesM[next - 1], placesM[next], timesS[next - 1], timesS[next]]
  if (fromM === undefined || toM === undefined || fromS === undefined || toS === undefined) return null
  return fromS + ((toS - fromS) * (placeM - fromM)) / (toM - fromM)
}

/**
 * Each straight line of the trace gives a mean speed. Within it, the speed is taken to change as gently as it does
 * toward either neighbour, which keeps a short, hard braking where it was.
 */
export function speedsAlong({ timesS, placesM }: Trace): { placeM: number; speedMps: number }[] {
  const lines = placesM.flatMap((toM, index) => {
    const [fromM, fromS, toS] = [placesM[index - 1], timesS[index - 1], timesS[index]]
    if (fromM === undefined || fromS === undefined || toS === undefined || toS - fromS < 0.5) return []
    return {
      midM: (fromM + toM) / 2,
      midS: (fromS + toS) / 2,
      forS: toS - fromS,
      meanMps: (toM - fromM) / (toS - fromS),
    }
  })
  return lines.flatMap(({ midM, midS, forS, meanMps }, index) => {
    const [before = 0, after = 0] = [lines[index - 1], lines[index + 1]].map(
      (other) => other && (other.meanMps - meanMps) / (other.midS - midS),
    )
    const mps2 = before * after <= 0 ? 0 : Math.abs(before) < Math.abs(after) ? before : after
    return [-0.35 * forS, 0.35 * forS].map((offS) => ({
      placeM: midM + meanMps * offS,
      speedMps: meanMps + mps2 * offS,
    }))
  })
}
