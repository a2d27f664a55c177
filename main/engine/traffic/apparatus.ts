import { at } from '../../../shared/at.ts'
import { clamp } from '../../../shared/numbers.ts'
import { placesFor, type PlacedFault, type PlantFailure } from '../../../shared/plant/faults.ts'
import type { PlantLayout } from '../../../shared/plant/layout.ts'
import { NO_CIRCUIT, type Joint, type Lever } from '../../../shared/plant/track-plan.ts'
import type { Lie } from '../../../shared/yard/layout.ts'
import { allow, refuse, type Decision } from '../decision.ts'
import { PLANT_STEP_MS, type PlantField } from '../interlocking/field.ts'
import type { Train } from './train.ts'

const THROW_STEPS = 3000 / PLANT_STEP_MS
const GATE_STEPS = 15_000 / PLANT_STEP_MS
/** Something between the blade and the rail stops the blade this far from where it set out. */
const JAM_STEPS = 5

/** The points, gates and track circuits on the ground, with their faults. */
export class Apparatus {
  faults: PlantFailure[] = []
  /** For each lever: the lie that someone on the ground is throwing it to. */
  readonly byHand: (Lie | null)[]
  private readonly layout: PlantLayout
  private readonly field: PlantField
  /** In steps from plus, and from up. */
  private readonly blades: number[]
  private readonly booms: number[]
  private readonly lastLies: Lie[]
  private readonly faulty: Record<PlacedFault, number[]> = {
    trackStuck: [],
    trackBlind: [],
    leverJammed: [],
    lampOut: [],
    gatesStuck: [],
  }

  constructor(layout: PlantLayout, field: PlantField) {
    this.layout = layout
    this.field = field
    this.blades = layout.levers.map(() => 0)
    this.byHand = layout.levers.map(() => null)
    this.lastLies = layout.levers.map(() => 'plus')
    this.booms = layout.crossings.map(() => 0)
  }

  /** How the point or scotch block at a joint really lies. Null between its end positions, or if there is none. */
  lieAt({ lever }: Joint): Lie | null {
    return lever && this.lieOf(lever)
  }

  lieOf({ index }: Lever): Lie | null {
    const steps = this.blades[index]
    return steps === 0 ? 'plus' : steps === THROW_STEPS ? 'minus' : null
  }

  isClosed(crossing: number): boolean {
    return this.booms[crossing] === GATE_STEPS
  }

  decide(fault: PlantFailure, present: boolean): Decision {
    const names = 'at' in fault ? placesFor(this.layout, fault.kind) : []
    if ('at' in fault && !names.includes(fault.at))
      return refuse('notOnMachine', { name: fault.at, names: names.join(', ') || '–' })
    return allow(() => {
      const isOther = (each: PlantFailure): boolean =>
        each.kind !== fault.kind || ('at' in each && 'at' in fault && each.at !== fault.at)
      this.faults = [...this.faults.filter(isOther), ...(present ? [fault] : [])]
      if (!('at' in fault)) return
      const index = names.indexOf(fault.at)
      const others = this.faulty[fault.kind].filter((each) => each !== index)
      this.faulty[fault.kind] = present ? [...others, index] : others
    })
  }

  /** Returns the levers whose blades have moved. */
  move(): Lever[] {
    const { orders, inputs } = this.field
    const moved = this.layout.levers.filter((lever) => this.moveBlades(lever))
    for (let index = 0; index < this.booms.length; index++) {
      if (!inputs.powerOn || this.faulty.gatesStuck.includes(index)) continue
      this.booms[index] = clamp(at(this.booms, index) + (orders.gatesDown[index] ? 1 : -1), 0, GATE_STEPS)
    }
    return moved
  }

  /** Without power, every track relay drops. */
  sense(trains: readonly Train[]): void {
    const { inputs } = this.field
    const { faulty } = this
    inputs.powerOn = this.faults.every(({ kind }) => kind !== 'plantPowerCut')
    inputs.occupied.fill(!inputs.powerOn)
    for (const { rails } of trains) {
      for (const { circuit } of rails)
        if (circuit !== NO_CIRCUIT && !faulty.trackBlind.includes(circuit)) inputs.occupied[circuit] = true
    }
    for (const circuit of faulty.trackStuck) inputs.occupied[circuit] = true
    for (const lever of this.layout.levers) inputs.detected[lever.index] = this.lieOf(lever)
    for (const [index, steps] of this.booms.entries())
      inputs.gates[index] = steps === 0 ? 'up' : steps === GATE_STEPS ? 'down' : 'moving'
    inputs.lampOut.fill(false)
    for (const signal of faulty.lampOut) inputs.lampOut[signal] = true
  }

  private moveBlades(lever: Lever): boolean {
    const { index } = lever
    const { orders, inputs } = this.field
    if (!orders.released[index]) this.byHand[index] = null
    const lie = orders.driving[index] && inputs.powerOn ? orders.lies[index] : this.byHand[index]
    if (!lie) return false
    const [before, isFromPlus] = [at(this.blades, index), this.lastLies[index] === 'plus']
    const isLeaving = lie !== this.lastLies[index]
    const isJammed = isLeaving && this.faulty.leverJammed.includes(index)
    if (isJammed && (isFromPlus ? before : THROW_STEPS - before) >= JAM_STEPS) return false
    this.blades[index] = clamp(before + (lie === 'minus' ? 1 : -1), 0, THROW_STEPS)
    if (this.lieOf(lever) === lie) {
      this.lastLies[index] = lie
      this.byHand[index] = null
    }
    return this.blades[index] !== before
  }
}
