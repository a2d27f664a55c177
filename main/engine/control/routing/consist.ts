import { at, last } from '../../../../shared/at.ts'
import { axleOffsetsM, type BillWagon } from '../../../../shared/bill.ts'
import { clamp, sum } from '../../../../shared/numbers.ts'
import type { Physics } from '../../../../shared/physics.ts'
import { CURVE_M, type Layout, type Leg, type Retarder } from '../../../../shared/yard/layout.ts'
import { axleForceN, STRONGEST_STEP } from '../../beams.ts'

/** What the bill says of a wagon, with its weight as the weigh rail bears it out. */
export type KnownWagon = Pick<BillWagon, 'lengthM' | 'weightT' | 'axles' | 'loaded' | 'wheelbaseM'>

/** A cut as control reckons with it. It is placed by its first axle, and lengths are behind that. */
export interface Consist {
  axles: { behindM: number; loadKg: number }[]
  wagons: { firstM: number; lastM: number; massKg: number }[]
  /** From the front buffers to the first axle, from there to the last, and from there to the rear buffers. */
  noseM: number
  spanM: number
  tailM: number
  massKg: number
  /** How far behind the first axle the cut's weight is centred. */
  centreM: number
  inertiaKg: number
  /** The air's force at 1 m/s. */
  dragN: number
  /** The usual rolling resistance of such wagons in summer, as a share of their weight. */
  resistance: number
  resistanceSd: number
  isCareful: boolean
}

export function consistOf(physics: Physics, known: readonly KnownWagon[], isCareful: boolean): Consist {
  const noseM = at(axleOffsetsM(at(known, 0)), 0)
  const axles: Consist['axles'] = []
  const wagons: Consist['wagons'] = []
  let [frontM, massKg, resistingKg, varianceKg2] = [-noseM, 0, 0, 0]
  for (const wagon of known) {
    const [offsetsM, kg] = [axleOffsetsM(wagon), wagon.weightT * 1000]
    const [mean, sd] = runnerClass(physics, wagon)
    for (const offsetM of offsetsM) axles.push({ behindM: frontM + offsetM, loadKg: kg / wagon.axles })
    wagons.push({ firstM: frontM + at(offsetsM, 0), lastM: frontM + last(offsetsM), massKg: kg })
    frontM += wagon.lengthM
    massKg += kg
    resistingKg += (kg * mean) / 1000
    varianceKg2 += ((kg * sd) / 1000) ** 2
  }
  const spanM = last(axles).behindM
  const areaM2 = physics.firstWagonDragAreaM2 * (1 + physics.otherWagonDragShare * (known.length - 1))
  return {
    axles,
    wagons,
    noseM,
    spanM,
    tailM: frontM - spanM,
    massKg,
    centreM: sum(wagons, (wagon) => (wagon.massKg * (wagon.firstM + wagon.lastM)) / 2) / massKg,
    inertiaKg: massKg + axles.length * physics.rotatingMassPerAxleKg,
    dragN: 0.5 * physics.airDensityKgM3 * areaM2,
    resistance: resistingKg / massKg,
    resistanceSd: Math.sqrt(varianceKg2) / massKg,
    isCareful,
  }
}

function runnerClass(physics: Physics, { axles, loaded }: KnownWagon): [mean: number, sd: number] {
  const merits = Number(axles >= 4) + Number(loaded)
  if (merits === 0) return [physics.badRunnerMean, physics.badRunnerSd]
  return merits === 1
    ? [physics.middleRunnerMean, physics.middleRunnerSd]
    : [physics.goodRunnerMean, physics.goodRunnerSd]
}

export function lengthOfM({ noseM, spanM, tailM }: Consist): number {
  return noseM + spanM + tailM
}

/** The energy that a cut has from its fall. A wagon's height is the mean between its end axles. */
export function fallenJ(
  { heightAt, meanHeight, evenFall, yard }: Layout,
  consist: Consist,
  atM: number,
): number {
  if (evenFall(atM - consist.spanM, atM) !== null)
    return -consist.massKg * yard.physics.gravityMps2 * heightAt(atM - consist.centreM)
  let kgM = 0
  for (const { firstM, lastM, massKg } of consist.wagons)
    kgM -= massKg * meanHeight(atM - lastM, atM - firstM)
  return kgM * yard.physics.gravityMps2
}

/** The energy that the points and curves on the way to `leg` have usually taken by then. */
export function turnedJ({ yard }: Layout, consist: Consist, { curves }: Leg, atM: number): number {
  let kgM = 0
  for (const { fromM, headM } of curves) {
    if (atM <= fromM) break
    if (atM - consist.spanM >= fromM + CURVE_M) kgM += headM * consist.massKg
    else {
      for (const { behindM, loadKg } of consist.axles)
        kgM += headM * loadKg * clamp((atM - behindM - fromM) / CURVE_M, 0, 1)
    }
  }
  return kgM * yard.physics.gravityMps2
}

/** The force of a sound brake on a cut just now. */
export function brakingN(
  physics: Physics,
  { axles }: Consist,
  brake: Retarder,
  steps: number,
  { atM, speedMps }: { atM: number; speedMps: number },
): number {
  let forceN = 0
  for (const { behindM, loadKg } of axles) {
    if (atM - behindM >= brake.fromM && atM - behindM < brake.toM)
      forceN += axleForceN(physics, brake, steps, loadKg, speedMps)
  }
  return forceN
}

/** The energy that a sound brake can still take from a cut, short of the brake's last `reserveM`. */
export function capacityJ(
  physics: Physics,
  { axles }: Consist,
  brake: Retarder,
  { atM, speedMps }: { atM: number; speedMps: number },
  reserveM = 0,
  steps = STRONGEST_STEP,
): number {
  let workJ = 0
  for (const { behindM, loadKg } of axles) {
    const leftM = brake.toM - reserveM - Math.max(atM - behindM, brake.fromM)
    if (leftM > 0) workJ += leftM * axleForceN(physics, brake, steps, loadKg, speedMps)
  }
  return workJ
}
