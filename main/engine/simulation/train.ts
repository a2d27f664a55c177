import { at } from '../../../shared/at.ts'
import { mustStayTogether, type BilledCut } from '../../../shared/bill.ts'
import type { Signal } from '../../../shared/commands.ts'
import { waitingPlaceM, type Layout } from '../../../shared/yard/layout.ts'
import { PusherMotion, type Room } from '../pusher-motion.ts'
import { Body } from './body.ts'
import type { Forces } from './forces.ts'
import { lengthOfM } from './stock.ts'
import type { Wagon } from './wagon.ts'

/** The driver pulls the train's front no further back than this from the crest, or than where it waited. */
const PULL_LIMIT_M = -100

/** The pusher, and the cuts that it has yet to send over the crest. */
export class Train {
  /** Foremost first. */
  cuts: Body[] = []
  /** The pusher's own front buffers; null until it has had a train. */
  pusherM: number | null = null
  /** The uncoupler will part the train one wagon too late. */
  missesNextCoupling = false
  /** The next cut that runs free has its brakes dragging. */
  hasBadRunner = false
  /** The driver pushes, but something holds the train. Cleared by whoever reads it. */
  isHeld = false
  private readonly layout: Layout
  private readonly forces: Forces
  private readonly motion: PusherMotion

  constructor(layout: Layout, forces: Forces) {
    this.layout = layout
    this.forces = forces
    this.motion = new PusherMotion(layout.yard.physics)
  }

  get speedMps(): number {
    return this.motion.speedMps
  }

  get isDerailed(): boolean {
    return this.cuts.some((cut) => cut.derailed)
  }

  /** Where the front of a train waits to be humped. */
  get waitingPlaceM(): number {
    return waitingPlaceM(this.layout.yard)
  }

  bring(cuts: readonly Wagon[][]): void {
    let frontM = this.waitingPlaceM
    this.cuts = cuts.map((wagons) => {
      const body = new Body(wagons, frontM, this.layout.hump)
      frontM = body.rearM
      return body
    })
    this.pusherM = frontM
    this.motion.speedMps = 0
  }

  get wagons(): Wagon[] {
    return this.cuts.flatMap((body) => body.wagons)
  }

  /** The train, wherever it stands, is to be parted anew. */
  rebill(cuts: readonly BilledCut[]): Wagon[][] {
    const { wagons } = this
    const whole = new Body(wagons, (this.pusherM ?? 0) + lengthOfM(wagons), at(this.cuts, 0).leg)
    const parted = cuts.map((cut) => {
      const own = wagons.splice(0, cut.wagons.length)
      for (const [place, wagon] of own.entries()) Object.assign(wagon, { cut, billed: at(cut.wagons, place) })
      return own
    })
    this.cuts = cuts.flatMap((cut) => whole.without((wagon) => wagon.cut !== cut))
    return parted
  }

  withdraw(): Wagon[] {
    this.pusherM = null
    return this.cuts.splice(0).flatMap((body) => body.wagons)
  }

  /** Moves the train one step, and returns the cut that ran free of it, if one did. */
  step(signal: Signal, radioMps: number | null = null): Body | null {
    const first = this.cuts[0]
    const mayNotMove =
      !first || (signal === 'pull' && first.frontM < Math.min(PULL_LIMIT_M, this.waitingPlaceM))
    this.drive(mayNotMove ? 'stop' : signal, null, radioMps)
    // A cut that may not roll is left coupled, whatever the tower signals.
    if (first && mayNotRoll(first)) return null
    if (first && this.leavesBehind(first)) {
      first.speedMps = Math.max(0, first.speedMps)
      return this.cuts.shift() ?? null
    }
    if (!first || first.frontM <= 0 || this.speedMps <= 0 || !this.outruns(first)) return null
    if (this.missesNextCoupling && mayBeLeftCoupled(this.cuts[1]) && !first.overtaken) {
      this.leaveCoupledToNextWagon(first)
      return null
    }
    this.cuts.shift()
    return first
  }

  /** Moves the train one step, with no cut let go. */
  drive(signal: Signal, room: Room | null, radioMps: number | null = null): void {
    const movedM = this.motion.step(signal, radioMps, room)
    if (this.isDerailed || (movedM > 0 && this.cuts[0]?.isAtStopBlock)) this.halt()
    else this.moveBy(movedM)
  }

  rest(): void {
    this.motion.rest()
  }

  /** The train has reached a body ahead of it, and is stopped by it or takes it along. Returns whether it did. */
  meet(body: Body): boolean {
    this.moveBy(body.rearM - at(this.cuts, 0).frontM)
    if (body.derailed || body.isAtStopBlock) {
      this.halt()
      return false
    }
    body.settled = false
    body.overtaken = true
    body.pushedAtMps = 0
    this.cuts.unshift(body)
    return true
  }

  /** A cut that has run free, or is wholly past the crest, can be pushed but not held or pulled back. */
  private leavesBehind(cut: Body): boolean {
    const isUncoupled = cut.rearM > 0 || cut.overtaken
    return isUncoupled && (this.speedMps <= 0 || (this.pusherM ?? 0) > 0)
  }

  private outruns(cut: Body): boolean {
    return this.forces.accelerationMps2(cut) > Math.max(0, this.motion.accelerationMps2)
  }

  private leaveCoupledToNextWagon(cut: Body): void {
    const next = at(this.cuts, 1)
    const taken = at(next.wagons, 0)
    cut.append([taken])
    this.cuts.splice(1, 1, ...next.without((wagon) => wagon === taken))
    this.missesNextCoupling = false
  }

  private halt(): void {
    this.isHeld ||= this.speedMps > 0
    this.motion.speedMps = 0
    this.moveBy(0)
  }

  private moveBy(distanceM: number): void {
    if (this.pusherM !== null) this.pusherM += distanceM
    for (const cut of this.cuts) {
      cut.frontM += distanceM
      cut.speedMps = this.speedMps
    }
  }
}

function mayNotRoll({ wagons }: Body): boolean {
  return wagons.some(({ billed, cut }) => billed.handling === 'no-hump' || cut?.staysCoupled)
}

/** Wagons that may not roll or be parted are marked on the uncoupler's list, so he errs only elsewhere. */
function mayBeLeftCoupled(next: Body | undefined): boolean {
  return (
    next !== undefined &&
    !mayNotRoll(next) &&
    !mustStayTogether(next.wagons[0]?.billed, next.wagons[1]?.billed)
  )
}
