import { at } from '../../../shared/at.ts'
import { clamp } from '../../../shared/numbers.ts'
import type { Layout, Lie, Point } from '../../../shared/yard/layout.ts'
import { STEP_S } from '../field.ts'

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
  /** The end that it last reached. */
  restsAt: Lie
}

export class PointMachines {
  readonly detected: (Lie | null)[]
  private readonly machines: Machine[]

  constructor(layout: Layout) {
    this.machines = layout.points.map((point) => ({
      point,
      travel: 0,
      stuckAt: null,
      isSlow: false,
      restsAt: 'plus',
    }))
    this.detected = layout.points.map(() => 'plus')
  }

  step(orders: readonly Lie[], snowCover = 0): void {
    const { detected } = this
    for (let index = 0; index < this.machines.length; index++) {
      if (detected[index] === orders[index]) continue
      const machine = at(this.machines, index)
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
