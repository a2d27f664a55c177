import { defaultWagon } from '../../../shared/bill.ts'
import { leadsThrough, type Point } from '../../../shared/yard/layout.ts'
import { Body } from './body.ts'
import type { PointMachines } from './point-machines.ts'
import type { Stock } from './stock.ts'
import type { Train } from './train.ts'
import type { Wagon, WagonMaker } from './wagon.ts'

/** A stray wagon stands with its first axle on the blades, and its second before the tip. */
const FRONT_PAST_TIP_M = 5.3
/** Nearer than this, a wagon is in the point or about to be. */
const BEFORE_CIRCUIT_M = 10

/** Wagons that a shunter has left in a point, with the hand brake on, and told nobody of. */
export class Strays {
  private readonly wagons = new Map<Point, Wagon>()
  private readonly stock: Stock
  private readonly train: Train
  private readonly points: PointMachines
  private readonly maker: WagonMaker

  constructor(stock: Stock, train: Train, points: PointMachines, maker: WagonMaker) {
    this.stock = stock
    this.train = train
    this.points = points
    this.maker = maker
  }

  /** A stray wagon counts as left in its point until it is taken away, or knocked on into a track. */
  isLeftIn(point: Point, wagon?: Wagon | null): boolean {
    if (this.wagons.size === 0) return false
    const stray = this.wagons.get(point)
    return (
      stray !== undefined &&
      stray === (wagon ?? stray) &&
      this.stock.bodies.some((body) => !body.inTrack && body.wagons.includes(stray))
    )
  }

  get left(): Wagon[] {
    return [...this.wagons].flatMap(([point, wagon]) => (this.isLeftIn(point) ? wagon : []))
  }

  leaveIn(point: Point): void {
    const wagon = this.maker.make(defaultWagon(true), null)
    const body = new Body(
      [wagon],
      point.tipM + FRONT_PAST_TIP_M,
      point.branches[this.points.nearestLie(point)],
    )
    body.settled = true
    this.stock.add(body)
    this.wagons.set(point, wagon)
  }

  takeFrom(point: Point): void {
    const stray = this.wagons.get(point)
    if (stray) this.stock.liftOut([stray])
    this.wagons.delete(point)
  }

  /** What someone who stands at the point sees in it, or in front of it. */
  bodiesAt(point: Point): Body[] {
    return [...this.stock.bodies, ...this.train.cuts].filter(
      (body) =>
        body.frontM > point.circuit.fromM - BEFORE_CIRCUIT_M &&
        body.rearM < point.circuit.toM &&
        (leadsThrough(body.leg, point.leg) || leadsThrough(point.leg, body.leg)),
    )
  }
}
