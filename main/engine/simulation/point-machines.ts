import { at } from '../../../shared/at.ts'
import { clamp } from '../../../shared/numbers.ts'
import type { Layout, Lie, Point } from '../../../shared/yard/layout.ts'
import type { Hump } from '../../../shared/yard/schema.ts'
import { STEP_S } from '../field.ts'
import type { Body } from './body.ts'

/** The blades reach this far past the tip. */
export const BLADE_M = 5

/** A slow machine, or one in deep snow, takes this much longer. It just gets home before the desk gives up. */
const SLOW_FACTOR = 1.35
const SLOWEST_AT_COVER = 0.6

interface Machine {
  point: Point
  /** 0 at plus and 1 at minus. */
  travel: number
  /** An obstruction: the end that the blades can still reach. */
  stuckAt: Lie | null
  isSlow: boolean
  /** The end that the blades last reached. */
  restsAt: Lie
  /** The point has been run through, and stays as it lies until its order agrees. */
  isTrailed: boolean
}

export class PointMachines {
  readonly detected: (Lie | null)[]
  private readonly machines: Machine[]
  private readonly junctionThrowS: number
  /** The junction of two humps: 0 for the high one, and 1 for the low. */
  private junctionTravel = 0

  constructor(layout: Layout) {
    this.machines = layout.points.map((point) => ({
      point,
      travel: 0,
      stuckAt: null,
      isSlow: false,
      restsAt: 'plus',
      isTrailed: false,
    }))
    this.detected = layout.points.map(() => 'plus')
    this.junctionThrowS = at(layout.points, 0).throwS
  }

  step(orders: readonly Lie[], snowCover = 0): void {
    const { detected } = this
    for (const machine of this.machines) {
      const { index } = machine.point
      if (detected[index] === orders[index]) machine.isTrailed = false
      if (detected[index] === orders[index] || machine.isTrailed) continue
      const hindrance = machine.isSlow ? 1 : Math.min(1, snowCover / SLOWEST_AT_COVER)
      const throwS = machine.point.throwS * (1 + (SLOW_FACTOR - 1) * hindrance)
      const move = ((orders[index] === 'minus' ? 1 : -1) * STEP_S) / throwS
      const stuckAt = machine.stuckAt ?? (snowCover >= 1 ? machine.restsAt : null)
      const least = stuckAt === 'minus' ? 0.5 : 0
      const most = stuckAt === 'plus' ? 0.5 : 1
      machine.travel = clamp(machine.travel + move, least, most)
      this.detected[index] = machine.travel < 1e-9 ? 'plus' : machine.travel > 1 - 1e-9 ? 'minus' : null
      machine.restsAt = this.detected[index] ?? machine.restsAt
    }
  }

  /** Moves the junction one step. Returns the hump that it lies for, or null between the two. */
  stepJunction(hump: Hump): Hump | null {
    this.junctionTravel = clamp(
      this.junctionTravel + ((hump === 'low' ? 1 : -1) * STEP_S) / this.junctionThrowS,
      0,
      1,
    )
    return this.junctionTravel === 0 ? 'high' : this.junctionTravel === 1 ? 'low' : null
  }

  /** The leading wheels of a train that goes back toward the hump push trailable blades over. */
  trailUnder({ leg, lastAxleM }: Body): void {
    for (
      let { origin } = leg;
      origin && lastAxleM <= origin.point.tipM + BLADE_M;
      { origin } = origin.point.leg
    ) {
      const { point, lie } = origin
      if (!point.isTrailable || this.detected[point.index] === lie) continue
      Object.assign(at(this.machines, point.index), {
        travel: lie === 'plus' ? 0 : 1,
        restsAt: lie,
        isTrailed: true,
      })
      this.detected[point.index] = lie
    }
  }

  /** With no time passing, for a yard that is being taken up. */
  lay(lies: readonly Lie[], hump: Hump): void {
    for (const [index, lie] of lies.entries()) {
      Object.assign(at(this.machines, index), { travel: lie === 'plus' ? 0 : 1, restsAt: lie })
      this.detected[index] = lie
    }
    this.junctionTravel = hump === 'high' ? 0 : 1
  }

  /** The way that an axle takes; between the end positions it will derail anyway. */
  nearestLie(point: Point): Lie {
    return at(this.machines, point.index).travel < 0.5 ? 'plus' : 'minus'
  }

  isSlow(point: Point): boolean {
    return at(this.machines, point.index).isSlow
  }

  setSlow(point: Point, slow: boolean): void {
    at(this.machines, point.index).isSlow = slow
  }

  isStuck(point: Point): boolean {
    return at(this.machines, point.index).stuckAt !== null
  }

  setStuck(point: Point, stuck: boolean): void {
    at(this.machines, point.index).stuckAt = stuck ? this.nearestLie(point) : null
  }
}
