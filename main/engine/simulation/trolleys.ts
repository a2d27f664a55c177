import { at } from '../../../shared/at.ts'
import { stopLineM, type Layout, type Track } from '../../../shared/yard/layout.ts'
import type { FieldInputs, FieldOrders } from '../field.ts'
import type { Body } from './body.ts'
import type { Stock } from './stock.ts'
import { DRIVES_END_M } from './track-drives.ts'

/** A trolley creeps near the stop line, since it cannot brake what it has pushed. Our assumptions. */
const CREEP_SHARE = 0.5
const CUTS_OUT_SHORT_M = 5

/** The ASEA rope trolleys. Their rollers push a wheel from behind, and fold down for one that overtakes them. */
export class Trolleys {
  private readonly layout: Layout
  private readonly stock: Stock
  private readonly inputs: FieldInputs
  private readonly orders: FieldOrders

  constructor(layout: Layout, stock: Stock, inputs: FieldInputs, orders: FieldOrders) {
    this.layout = layout
    this.stock = stock
    this.inputs = inputs
    this.orders = orders
  }

  work(forS: number, hasPower: boolean): void {
    const { trolleyAtM, trolleyCutOut } = this.inputs
    for (const body of this.stock.bodies) body.pushedAtMps = 0
    for (const track of this.layout.tracks) {
      const { index } = track
      const winding = track.hasTrolley && hasPower ? this.orders.winding[index] : 0
      if (winding !== 1) trolleyCutOut[index] = false
      if (winding === 1 && !trolleyCutOut[index]) this.push(track, forS)
      if (winding === -1) {
        const backM = this.layout.yard.physics.trolleyReturnMps * forS
        trolleyAtM[index] = Math.max(track.fromM, at(trolleyAtM, index) - backM)
      }
    }
  }

  private push(track: Track, forS: number): void {
    const { trolleyPushMps, trolleyMostKg } = this.layout.yard.physics
    const { trolleyAtM, trolleyCutOut } = this.inputs
    const atM = at(trolleyAtM, track.index)
    const body = this.nearestAhead(track, atM)
    const wheelM = body ? wheelAheadM(body, atM) : stopLineM(track)
    const toStopLineM = stopLineM(track) - (body?.frontM ?? atM)
    const reachM = atM + trolleyPushMps * forS
    trolleyAtM[track.index] = Math.min(wheelM, reachM)
    // The trolley's place is a glance old, so a wheel that it is pushing is just `reachM` on.
    if (wheelM > reachM + 0.01) return
    if (!body || body.derailed || body.massKg > trolleyMostKg || toStopLineM < CUTS_OUT_SHORT_M) {
      trolleyCutOut[track.index] = true
    } else {
      body.pushedAtMps = trolleyPushMps * (toStopLineM < DRIVES_END_M ? CREEP_SHARE : 1)
      body.settled = false
    }
  }

  private nearestAhead({ leg }: Track, atM: number): Body | null {
    let nearest: Body | null = null
    for (const body of this.stock.bodies) {
      if (body.leg === leg && body.firstAxleM >= atM && body.frontM < (nearest?.frontM ?? Infinity))
        nearest = body
    }
    return nearest
  }
}

function wheelAheadM({ axles, frontM }: Body, atM: number): number {
  return frontM - (axles.filter(({ offsetM }) => frontM - offsetM >= atM).at(-1)?.offsetM ?? 0)
}
