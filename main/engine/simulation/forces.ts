import { at } from '../../../shared/at.ts'
import type { Physics, Weather } from '../../../shared/physics.ts'
import { CURVE_M, stopLineM, type Layout } from '../../../shared/yard/layout.ts'
import { STEP_S } from '../field.ts'
import type { Body } from './body.ts'
import type { Retarders } from './retarders.ts'
import { dowtyWorkJ, propulsionKg } from './track-drives.ts'

/** Newton's second law for a body on the profile. */
export class Forces {
  weather: Weather
  private readonly layout: Layout
  private readonly physics: Physics
  private readonly retarders: Retarders

  constructor(layout: Layout, weather: Weather, retarders: Retarders) {
    this.layout = layout
    this.physics = layout.yard.physics
    this.weather = weather
    this.retarders = retarders
  }

  /** Moves a free body one step. Friction can stop it, but never turns it round. */
  roll(body: Body): void {
    const accelerationMps2 = this.accelerationMps2(body)
    const beforeMps = body.speedMps
    const afterMps = Math.max(beforeMps + accelerationMps2 * STEP_S, body.pushedAtMps || -Infinity)
    if (afterMps > 0) {
      const movedM = ((beforeMps + afterMps) / 2) * STEP_S
      body.speedMps = afterMps
      body.frontM += movedM
      const { track } = body.leg
      if (!track || track.dowty.length === 0) return
      const gainedSquared = (2 * dowtyWorkJ(this.physics, body, track, movedM)) / this.inertiaKg(body)
      body.speedMps = Math.sqrt(Math.max(0, afterMps ** 2 + gainedSquared))
      return
    }
    if (beforeMps > 0) body.frontM += beforeMps ** 2 / (-2 * accelerationMps2)
    body.speedMps = 0
    body.skateAtM = null
    body.settled = beforeMps === 0 && !this.retarders.holds(body)
  }

  accelerationMps2(body: Body): number {
    const { gravityMps2, startingResistance } = this.physics
    const startingKg = body.speedMps === 0 ? (body.massKg * startingResistance) / 1000 : 0
    const { track } = body.leg
    let pullKg = this.downhillKg(body) - body.resistingKg - startingKg
    let brakingN = ridesSkate(body) ? this.skateForceN(body) : 0
    if (track?.brake?.kind === 'eddy') pullKg += propulsionKg(this.physics, body, track)
    if (!track || body.rearM <= track.headM) {
      pullKg -= this.curvesKg(body)
      brakingN += this.retarders.forceN(body)
    }
    return (pullKg * gravityMps2 - this.dragN(body) - brakingN) / this.inertiaKg(body)
  }

  inertiaKg(body: Body): number {
    return body.massKg + body.axles.length * this.physics.rotatingMassPerAxleKg
  }

  skateForceN(body: Body): number {
    return this.physics.skateShareOfAxleWeight * at(body.axles, 0).loadKg * this.physics.gravityMps2
  }

  /** Each wagon feels the mean gradient between its end axles. */
  private downhillKg(body: Body): number {
    const { heightAt, evenFall } = this.layout
    const fall = evenFall(body.lastAxleM, body.firstAxleM)
    if (fall !== null) return body.massKg * fall
    let totalKg = 0
    let index = 0
    for (const { axleOffsetsM, massKg } of body.wagons) {
      const frontM = body.wagonFrontM(index++)
      const firstM = frontM - (axleOffsetsM[0] ?? NaN)
      const lastM = frontM - (axleOffsetsM[axleOffsetsM.length - 1] ?? NaN)
      totalKg += (massKg * (heightAt(lastM) - heightAt(firstM))) / (firstM - lastM)
    }
    return totalKg
  }

  private curvesKg(body: Body): number {
    let totalKg = 0
    for (const { fromM, headM, depth } of body.leg.curves) {
      if (body.frontM < fromM || body.rearM > fromM + CURVE_M) continue
      totalKg += ((body.passageFactors[depth] ?? 1) * headM * loadOnCurveKg(body, fromM)) / CURVE_M
    }
    return totalKg
  }

  private dragN(body: Body): number {
    const { airDensityKgM3, firstWagonDragAreaM2, otherWagonDragShare } = this.physics
    const areaM2 = firstWagonDragAreaM2 * (1 + otherWagonDragShare * (body.wagons.length - 1))
    const airMps = body.speedMps + this.weather.headWindMps
    return 0.5 * airDensityKgM3 * areaM2 * airMps * Math.abs(airMps)
  }
}

/** A skate man's skate, or the holding skate that lies at each track's stop line. */
function ridesSkate({ skateAtM, firstAxleM, leg: { track } }: Body): boolean {
  return (skateAtM !== null && firstAxleM >= skateAtM) || (track !== null && firstAxleM >= stopLineM(track))
}

function loadOnCurveKg(body: Body, fromM: number): number {
  let loadKg = 0
  for (const axle of body.axles) {
    const intoM = body.frontM - axle.offsetM - fromM
    if (intoM >= 0 && intoM < CURVE_M) loadKg += axle.loadKg
  }
  return loadKg
}
