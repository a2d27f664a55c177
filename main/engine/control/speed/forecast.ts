import type { DowtyZone } from '../../../../shared/yard/equipment.ts'
import type { Layout, Leg, Retarder } from '../../../../shared/yard/layout.ts'
import { capacityJ, fallenJ, turnedJ, type Consist } from '../routing/consist.ts'
import type { Running } from './drift.ts'

/** Braking is planned to be over this far before a brake's end. */
export const RESERVE_M = 1.5
/** A brake waits until it needs this share of what it has left: a cut braked late keeps clear of the next. */
export const GRIPS_AT_SHARE = 0.55
/** A step of the beams is more than is needed, so a cut is mostly a little ahead of that plan. */
const BRAKED_TO_SHARE = 0.45
/** A long cut gains speed again on the gradient, but is never braked to less than this share of its exit speed. */
export const LEAST_SHARE_OF_AIM = 0.8
/** The beams' delay makes a brake grip about this much earlier. */
const LOOKS_AHEAD_M = 1.5
/** How far past the head of its track a cut is followed. */
const PAST_HEAD_M = 45
const BOOSTED_SHARE = 0.85
const LEAST_STEP_M = 4
const STEPS_PER_LENGTH = 12

/** A cut on its way: all that its motion depends on. */
export interface Mover {
  layout: Layout
  consist: Consist
  /** The leg that the cut will end on. */
  leg: Leg
  running: Running
}

export interface Start {
  atM: number
  speedMps: number
  timeS: number
}

/** When, and how fast, a cut's first axle passes evenly spaced places, as far as the cut gets. */
export interface Forecast {
  consist: Consist
  leg: Leg
  fromM: number
  stepM: number
  timesS: number[]
  speedsMps: number[]
  stops: boolean
}

/** The speed that a brake will let the cut out at. Infinity if it stays released. */
export type Aims = (brake: Retarder) => number

function freeEnergyJ({ layout, consist, leg }: Mover, atM: number): number {
  return fallenJ(layout, consist, atM) - turnedJ(layout, consist, leg, atM)
}

function resistingN({ layout, consist, running }: Mover, speedMps: number): number {
  const airMps = speedMps + running.headWindMps
  return (
    running.resistance * consist.massKg * layout.yard.physics.gravityMps2 +
    consist.dragN * airMps * Math.abs(airMps)
  )
}

/** The square of an unbraked cut's speed at `toM`, ahead or behind. Below zero, the cut never gets there. */
export function coastedSquared(mover: Mover, fromM: number, speedMps: number, toM: number): number {
  const steps = Math.min(8, Math.ceil(Math.abs(toM - fromM) / 25))
  const stepM = (toM - fromM) / steps
  const perJ = 2 / mover.consist.inertiaKg
  let squared = speedMps ** 2
  let energyJ = freeEnergyJ(mover, fromM)
  for (let step = 1; step <= steps; step++) {
    const nextJ = freeEnergyJ(mover, fromM + step * stepM)
    const midway =
      squared + (perJ * (nextJ - energyJ - stepM * resistingN(mover, Math.sqrt(Math.max(0, squared))))) / 2
    squared += perJ * (nextJ - energyJ - stepM * resistingN(mover, Math.sqrt(Math.max(0, midway))))
    energyJ = nextJ
  }
  return squared
}

export function coastedMps(mover: Mover, fromM: number, speedMps: number, toM: number): number {
  return Math.sqrt(Math.max(0, coastedSquared(mover, fromM, speedMps, toM)))
}

export function forecast(
  mover: Mover,
  start: Start,
  aims: Aims,
  toM?: number,
  leastStepM = LEAST_STEP_M,
): Forecast {
  const { layout, consist, leg } = mover
  const endM = toM ?? (leg.track?.headM ?? 0) + consist.spanM + PAST_HEAD_M
  const stepM = Math.max(leastStepM, consist.spanM / STEPS_PER_LENGTH)
  const perJ = 2 / consist.inertiaKg
  const grips = leg.brakes.map((brake) => ({ brake, aimMps: aims(brake) }))
  const leftJ = (brake: Retarder, atM: number, reserveM: number): number =>
    capacityJ(layout.yard.physics, consist, brake, { atM, speedMps: Infinity }, reserveM)
  const dowty = leg.track?.dowty ?? []
  let { atM, speedMps, timeS } = start
  let energyJ = freeEnergyJ(mover, atM)
  const timesS = [timeS]
  const speedsMps = [speedMps]
  while (atM < endM) {
    atM += stepM
    const nextJ = freeEnergyJ(mover, atM)
    let squared = speedMps ** 2 + perJ * (nextJ - energyJ - stepM * resistingN(mover, speedMps))
    for (const { brake, aimMps } of grips) {
      const [exitM, leastSquared] = [brake.toM + consist.spanM, (LEAST_SHARE_OF_AIM * aimMps) ** 2]
      if (atM <= brake.fromM || atM - stepM >= exitM || squared <= leastSquared) continue
      const toGoM = Math.max(0, exitM - atM)
      const gainJ = freeEnergyJ(mover, atM + toGoM) - nextJ - toGoM * resistingN(mover, aimMps)
      const brakableJ = BRAKED_TO_SHARE * leftJ(brake, atM + LOOKS_AHEAD_M, RESERVE_M)
      const ceiling = Math.max(leastSquared, aimMps ** 2 + perJ * (brakableJ - gainJ))
      const mostJ = leftJ(brake, atM - stepM, 0) - leftJ(brake, atM, 0)
      squared = Math.min(squared, Math.max(ceiling, squared - perJ * mostJ))
    }
    if (dowty.length > 0) squared = pastDowty(mover, dowty, atM, squared, stepM)
    if (squared <= 0) return { consist, leg, fromM: start.atM, stepM, timesS, speedsMps, stops: true }
    const nextMps = Math.sqrt(squared)
    timeS += (2 * stepM) / (speedMps + nextMps)
    speedMps = nextMps
    energyJ = nextJ
    timesS.push(timeS)
    speedsMps.push(speedMps)
  }
  return { consist, leg, fromM: start.atM, stepM, timesS, speedsMps, stops: false }
}

/** The units bring a faster cut down to their own speed, and boosters keep a slower one going. */
function pastDowty(
  { layout, consist }: Mover,
  zones: DowtyZone[],
  atM: number,
  squared: number,
  stepM: number,
): number {
  const { dowtyRetardsAboveMps, dowtyRetardingJ } = layout.yard.physics
  let [takenJ, leastMps] = [0, 0]
  for (const { fromM, toM, retardersPerM, boostersPerM } of zones) {
    const axles = consist.axles.filter(({ behindM }) => atM - behindM >= fromM && atM - behindM < toM).length
    takenJ += axles * retardersPerM * stepM * dowtyRetardingJ
    if (axles > 0 && boostersPerM > 0) leastMps = BOOSTED_SHARE * dowtyRetardsAboveMps
  }
  const slowed = Math.max(dowtyRetardsAboveMps ** 2, squared - (2 * takenJ) / consist.inertiaKg)
  return Math.max(leastMps ** 2, Math.min(squared, slowed))
}

export function furthestM({ fromM, stepM, timesS }: Forecast): number {
  return fromM + stepM * (timesS.length - 1)
}

/** When a cut's first axle is at a place: -Infinity if that is behind it, and Infinity if it stops short. */
export function timeAtS(run: Forecast, atM: number): number {
  const { fromM, stepM, timesS, speedsMps, stops } = run
  if (atM < fromM) return -Infinity
  const place = (atM - fromM) / stepM
  const index = Math.floor(place)
  if (index + 1 < timesS.length) {
    const beforeS = timesS[index] ?? 0
    return beforeS + ((timesS[index + 1] ?? 0) - beforeS) * (place - index)
  }
  return stops ? Infinity : (timesS.at(-1) ?? 0) + (atM - furthestM(run)) / (speedsMps.at(-1) ?? 1)
}

export function speedAtMps({ fromM, stepM, speedsMps }: Forecast, atM: number): number {
  return speedsMps[Math.max(0, Math.round((atM - fromM) / stepM))] ?? 0
}
