import { SAFE_SCAN_MS, type LinkState } from '../../../shared/link/field-link.ts'
import { sum } from '../../../shared/numbers.ts'
import { layOut, type Layout } from '../../../shared/yard/layout.ts'
import type { Yard } from '../../../shared/yard/schema.ts'
import { goBlind, loseCount, stepUnfollowed, takeStock } from '../control/blindness.ts'
import { Control } from '../control/control.ts'
import type { ControlEvent } from '../control/routing/events.ts'
import {
  restingInputs,
  restingOrders,
  STEP_MS,
  type CrewWord,
  type FieldInputs,
  type FieldOrders,
} from '../field.ts'

const LAG_S = SAFE_SCAN_MS / 1000
/** A cut that has been sent over the crest has reached the circuits by then, and one that rolls has changed one. */
const AT_REST_AFTER_MS = 20_000
/** Wheels that stand on rust make a circuit flicker for ever. */
const LONGEST_SETTLING_MS = 120_000
/** More axles than any train brings in half a second. */
const MOST_AXLES_AT_ONCE = 8
/** More than a train has, which is the most that can have passed while the link was down. */
const MOST_AXLES_UNSEEN = 2000
const COUNTERS = ['weighRailAxles', 'humpAxles'] as const

/** The shunter's two keys, for a cut that is set in. */
export interface ShunterKeys {
  isSetDown: boolean
  isPusherBack: boolean
}

/** Control wired to a device that it may lose touch with. Like all of the engine, it does no I/O and keeps no time. */
export class LinkedEngine {
  readonly layout: Layout
  readonly field: { inputs: FieldInputs; orders: FieldOrders; words: CrewWord[]; lagS: number }
  readonly control: Control
  state: LinkState = 'down'
  keys: ShunterKeys = { isSetDown: false, isPusherBack: false }
  private settling = { forMs: 0, quietMs: 0 }
  /** After a break the trolleys stand, until the operator has signalled the pusher. */
  private holdsTrolleys = true

  constructor(yard: Yard) {
    const layout = (this.layout = layOut(yard))
    this.field = { inputs: restingInputs(layout), orders: restingOrders(layout), words: [], lagS: LAG_S }
    this.control = new Control(layout, this.field)
    this.forgetInputs()
  }

  get nowMs(): number {
    return this.control.nowMs
  }

  lose(): void {
    if (this.state === 'down') return
    this.state = 'down'
    this.holdsTrolleys = true
    goBlind(this.control)
    this.forgetInputs()
  }

  holdTrolleys(): void {
    this.holdsTrolleys = true
    this.field.orders.winding.fill(0)
  }

  /** A slow device may take one scan to report a wagon, and another to throw a point, so control throws none so late. */
  allowForScan(scanMs: number): void {
    this.field.lagS = scanMs > SAFE_SCAN_MS ? (2 * scanMs) / 1000 : LAG_S
  }

  /** Whether the counters can have come to these readings by counting. */
  followsOn(read: Readonly<FieldInputs>): boolean {
    const most = this.state === 'down' ? MOST_AXLES_UNSEEN : MOST_AXLES_AT_ONCE
    return COUNTERS.every((name) => Math.abs(this.countedSince(read, name)) <= most)
  }

  /** What the device has just been read to show. */
  see(read: Readonly<FieldInputs>, { isSetDown, isPusherBack }: ShunterKeys): void {
    const { inputs } = this.field
    const counts = COUNTERS.map((name) => [name, inputs[name] + this.countedSince(read, name)])
    // Copies, since the next reading comes in parts.
    const own = Object.entries(read).map(([name, value]) => [name, Array.isArray(value) ? [...value] : value])
    Object.assign(inputs, Object.fromEntries([...own, ...counts]))
    this.keys = { isSetDown, isPusherBack }
  }

  /** After `see`. Everything is left as the device has it. Returns how many waiting cuts were given up with the count. */
  regain(asItStands: Readonly<FieldOrders>, hasKeptCount: boolean): number {
    const { pointLie, hump, supply, heating } = asItStands
    Object.assign(this.field.orders, { pointLie: [...pointLie], hump, supply, heating })
    this.layout.useHump(hump)
    this.state = 'settling'
    this.settling = { forMs: 0, quietMs: 0 }
    return hasKeptCount ? 0 : loseCount(this.control)
  }

  react(): ControlEvent[] {
    if (this.state === 'up') this.control.react()
    return this.control.events.splice(0)
  }

  step(): ControlEvent[] {
    const { control } = this
    if (this.state === 'down') control.nowMs += STEP_MS
    else if (this.state === 'settling') this.settle()
    else {
      this.field.words = this.shunterSays()
      control.step()
      this.holdsTrolleys &&= control.signal === 'stop'
      if (this.holdsTrolleys) this.field.orders.winding.fill(0)
    }
    return control.events.splice(0)
  }

  /** The registers have 16 bits, and go round. */
  private countedSince(read: Readonly<FieldInputs>, name: (typeof COUNTERS)[number]): number {
    return ((read[name] - this.field.inputs[name]) << 16) >> 16
  }

  private settle(): void {
    const { control, settling, field } = this
    settling.forMs += STEP_MS
    settling.quietMs = stepUnfollowed(control) ? 0 : settling.quietMs + STEP_MS
    const isClear = this.layout.circuits.every(
      ({ index, depth }) => depth === null || !field.inputs.circuitOccupied[index],
    )
    const isEmpty = isClear && control.crest.gone.length === 0
    if (!isEmpty && settling.quietMs < AT_REST_AFTER_MS && settling.forMs < LONGEST_SETTLING_MS) return
    takeStock(control)
    // The first cut must not be held for room that has yet to be measured. The trolleys still stand.
    control.speed.glanceAtTracks()
    field.orders.winding.fill(0)
    this.state = 'up'
  }

  private shunterSays(): CrewWord[] {
    const { trip } = this.control.router
    if (trip?.kind !== 'setIn') return []
    const lengthM = sum(trip.cut.wagons, (wagon) => wagon.lengthM)
    const massKg = sum(trip.cut.wagons, ({ weightT }) => weightT * 1000)
    const setDown = { kind: 'setDown', track: trip.track.number, lengthM, massKg } as const
    const words: CrewWord[] = this.keys.isSetDown && !trip.isSetDown ? [setDown] : []
    return this.keys.isPusherBack ? [...words, { kind: 'pusherBack' }] : words
  }

  /** Unknown counts as the worst that it could be. */
  private forgetInputs(): void {
    const { inputs } = this.field
    Object.assign(inputs, {
      circuitOccupied: inputs.circuitOccupied.map(() => true),
      pointDetected: inputs.pointDetected.map(() => null),
      radarMps: inputs.radarMps.map(() => null),
      freeM: inputs.freeM.map(() => 0),
      dwarfsAtStop: inputs.dwarfsAtStop.map(() => false),
      humpSet: null,
    })
    this.control.circuits.showUnjudged()
  }
}
