import { at } from '../../../shared/at.ts'
import { say, type MessageCode, type MessageParams } from '../../../shared/message.ts'
import type { PlantLayout } from '../../../shared/plant/layout.ts'
import { NO_CIRCUIT } from '../../../shared/plant/track-plan.ts'
import type { PlantField, Report } from './field.ts'

/** The motor is cut off then, so that mended points cannot move later, under a train. */
const THROW_LIMIT_MS = 6000
const GATES_LIMIT_MS = 30_000

/** Finds the failures that control can detect, and reports each once. */
export class Watch {
  /** For each lever and crossing: since when it has not been as ordered. Null while it is. */
  readonly leverAmissMs: (number | null)[]
  readonly gatesAmissMs: (number | null)[]
  readonly leverFailed: boolean[]
  readonly gatesFailed: boolean[]
  readonly lampOut: boolean[]
  readonly suspect: boolean[]
  private readonly layout: PlantLayout
  private readonly field: PlantField
  /** For each circuit: those from which a vehicle can come into it. Null if one can come unseen. */
  private readonly neighbours: (number[] | null)[]
  private readonly before: boolean[]
  private hadPower = true
  private reports: Report[] = []

  constructor(layout: PlantLayout, field: PlantField) {
    this.layout = layout
    this.field = field
    this.leverAmissMs = layout.levers.map(() => null)
    this.gatesAmissMs = layout.crossings.map(() => null)
    this.leverFailed = layout.levers.map(() => false)
    this.gatesFailed = layout.crossings.map(() => false)
    this.lampOut = layout.signals.map(() => false)
    this.suspect = layout.circuits.map(() => false)
    this.before = [...field.inputs.occupied]
    this.neighbours = layout.circuits.map((_, circuit) => neighboursOf(layout, circuit))
  }

  step(nowMs: number): Report[] {
    const { inputs, orders } = this.field
    this.reports = []
    if (inputs.powerOn !== this.hadPower) this.tell(!inputs.powerOn, 'plantPowerFailed', 'plantPowerBack', {})
    if (inputs.powerOn) {
      this.watchLevers(nowMs)
      this.watchGates(nowMs)
      this.watchLamps()
      this.watchCircuits()
    } else orders.driving.fill(false)
    this.hadPower = inputs.powerOn
    return this.reports
  }

  private watchLevers(nowMs: number): void {
    const { inputs, orders } = this.field
    for (const { index, id } of this.layout.levers) {
      const isAmiss = !orders.released[index] && inputs.detected[index] !== orders.lies[index]
      const sinceMs = (this.leverAmissMs[index] = isAmiss ? (this.leverAmissMs[index] ?? nowMs) : null)
      const isLate = sinceMs !== null && nowMs - sinceMs >= THROW_LIMIT_MS
      if (!isAmiss || isLate) orders.driving[index] = false
      const hasFailed = isLate || (isAmiss && at(this.leverFailed, index))
      if (hasFailed !== this.leverFailed[index])
        this.tell(hasFailed, 'leverFailed', 'leverSound', { lever: id })
      this.leverFailed[index] = hasFailed
    }
  }

  private watchGates(nowMs: number): void {
    const { inputs, orders } = this.field
    for (const { index, id } of this.layout.crossings) {
      const isAmiss = inputs.gates[index] !== (orders.gatesDown[index] ? 'down' : 'up')
      const sinceMs = (this.gatesAmissMs[index] = isAmiss ? (this.gatesAmissMs[index] ?? nowMs) : null)
      const hasFailed = sinceMs !== null && (at(this.gatesFailed, index) || nowMs - sinceMs >= GATES_LIMIT_MS)
      if (hasFailed !== this.gatesFailed[index])
        this.tell(hasFailed, 'gatesFailed', 'gatesSound', { crossing: id })
      this.gatesFailed[index] = hasFailed
    }
  }

  private watchLamps(): void {
    for (const { index, id } of this.layout.signals) {
      const isOut = this.field.inputs.lampOut[index] === true
      if (isOut !== this.lampOut[index]) this.tell(isOut, 'signalFailed', 'signalSound', { signal: id })
      this.lampOut[index] = isOut
    }
  }

  private watchCircuits(): void {
    const { occupied } = this.field.inputs
    for (let index = 0; index < occupied.length; index++) {
      const isOccupied = occupied[index] === true
      if (isOccupied === this.before[index]) continue
      this.before[index] = isOccupied
      // Trains may have moved while the power was off.
      const isSuspect =
        isOccupied && this.hadPower && this.neighbours[index]?.every((each) => !occupied[each]) === true
      if (isSuspect !== this.suspect[index])
        this.tell(isSuspect, 'trackSuspect', 'circuitSound', { circuit: at(this.layout.circuits, index) })
      this.suspect[index] = isSuspect
    }
  }

  private tell(hasFailed: boolean, failure: MessageCode, recovery: MessageCode, params: MessageParams): void {
    const message = say(hasFailed ? failure : recovery, params)
    this.reports.push({ severity: hasFailed ? 'alarm' : 'info', message })
  }
}

function neighboursOf({ rails }: PlantLayout, circuit: number): number[] | null {
  const joints = rails.flatMap((rail) => (rail.circuit === circuit ? [rail.west, rail.east] : []))
  const next = joints.flatMap((joint) =>
    [...joint.rails.west, ...joint.rails.east].map((rail) => rail.circuit),
  )
  if (joints.some(({ end }) => end) || next.includes(NO_CIRCUIT)) return null
  return [...new Set(next)].filter((each) => each !== circuit)
}
