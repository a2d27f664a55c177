import { at } from '../../../shared/at.ts'
import { leadsThrough, type Layout, type Retarder } from '../../../shared/yard/layout.ts'
import { RADAR_REACH_M, STEP_S, WEIGH_CONTACTS_KG, type FieldInputs } from '../field.ts'
import type { Random } from '../random.ts'
import type { Body } from './body.ts'
import type { Wagon } from './wagon.ts'

const TEST_SHUNT_S = 0.5

/** Counts axles past a place, up or down. Each wagon remembers its share, so none is counted twice. */
class AxleCounter {
  count = 0
  latestLoadKg = 0
  private readonly atM: number
  private readonly name: keyof Wagon['axlesPast']

  constructor(name: keyof Wagon['axlesPast'], atM: number) {
    this.name = name
    this.atM = atM
  }

  watch(body: Body): void {
    if (body.frontM < this.atM || body.rearM > this.atM) return
    for (const [index, wagon] of body.wagons.entries()) {
      const frontM = body.wagonFrontM(index)
      // A string that reaches back to the hump has wagons in it that never came this way.
      if (frontM - wagon.lengthM > this.atM) continue
      let past = 0
      for (const offsetM of wagon.axleOffsetsM) if (frontM - offsetM >= this.atM) past++
      const before = wagon.axlesPast[this.name]
      if (past === before) continue
      wagon.axlesPast[this.name] = past
      this.count += past - before
      this.latestLoadKg = wagon.massKg / wagon.axleOffsetsM.length
    }
  }
}

/** Turns where the axles are into what the wires show: late, noisy and sometimes untrue. */
export class Sensors {
  /** These go by index. */
  readonly stuckCircuits = new Set<number>()
  readonly deadCircuits = new Set<number>()
  readonly deadRadars = new Set<number>()
  /** For each circuit that the maintainer has his test wire across: for how many more steps. */
  private readonly tested = new Map<number, number>()
  private readonly layout: Layout
  private readonly inputs: FieldInputs
  private readonly random: Random
  private readonly shunted: Uint8Array
  /** For how many steps each circuit's relay has disagreed with its rail. */
  private readonly lagSteps: Uint16Array
  private readonly radarEchoes: (number | null)[][]
  private readonly weighRail: AxleCounter
  private readonly humpCounter: AxleCounter

  constructor(layout: Layout, inputs: FieldInputs, random: Random) {
    this.layout = layout
    this.inputs = inputs
    this.random = random
    this.shunted = new Uint8Array(layout.circuits.length)
    this.lagSteps = new Uint16Array(layout.circuits.length)
    const radarSteps = Math.round(layout.yard.physics.radarDelayS / STEP_S)
    this.radarEchoes = layout.retarders.map(() => Array<number | null>(radarSteps).fill(null))
    this.weighRail = new AxleCounter('weighRail', layout.yard.hump.weighRailM)
    this.humpCounter = new AxleCounter('humpCounter', at(layout.humpCircuits, 0).fromM)
  }

  step(free: readonly Body[], train: readonly Body[], locomotive?: Body): void {
    this.shunted.fill(0)
    if (locomotive) this.shunt(locomotive)
    const inZone: Body[] = []
    for (const body of free) {
      const { track } = body.leg
      if (track && body.frontM > track.toM && body.firstAxleM > track.toM)
        this.shunted[track.farCircuit.index] = 1
      if (!track || body.rearM < track.fromM) inZone.push(body)
    }
    for (const body of train) {
      if (body.frontM < this.layout.yard.hump.weighRailM) break
      inZone.push(body)
    }
    for (const body of inZone) {
      this.shunt(body)
      this.weighRail.watch(body)
      this.humpCounter.watch(body)
    }
    this.falsify()
    this.workRelays()
    for (const retarder of this.layout.retarders) this.readRadar(retarder, inZone)

    this.inputs.humpAxles = this.humpCounter.count
    if (this.inputs.weighRailAxles !== this.weighRail.count) {
      this.inputs.weighRailAxles = this.weighRail.count
      this.inputs.weighRailContacts = WEIGH_CONTACTS_KG.filter(
        (kg) => this.weighRail.latestLoadKg >= kg,
      ).length
    }
  }

  /** A circuit that the desk has stopped believing is trusted again once it has been seen to work. */
  test(circuit: number): void {
    this.tested.set(circuit, TEST_SHUNT_S / STEP_S)
  }

  private falsify(): void {
    for (const [circuit, steps] of this.tested) {
      this.shunted[circuit] = 1
      if (steps > 1) this.tested.set(circuit, steps - 1)
      else this.tested.delete(circuit)
    }
    for (const circuit of this.deadCircuits) this.shunted[circuit] = 0
    for (const circuit of this.stuckCircuits) this.shunted[circuit] = 1
  }

  private shunt(body: Body): void {
    const { circuits } = body.leg
    let depth = circuits.length - 1
    for (const { offsetM } of body.axles) {
      const axleM = body.frontM - offsetM
      while (depth >= 0 && axleM < at(circuits, depth).fromM) depth--
      if (depth < 0) return
      const circuit = at(circuits, depth)
      if (axleM < circuit.toM) this.shunted[circuit.index] = 1
    }
  }

  private workRelays(): void {
    const { circuitOccupyS, circuitClearS } = this.layout.yard.physics
    const shown = this.inputs.circuitOccupied
    for (let index = 0; index < shown.length; index++) {
      const shunted = this.shunted[index] === 1
      if (shunted === shown[index]) {
        this.lagSteps[index] = 0
        continue
      }
      const lag = at(this.lagSteps, index)
      const due = lag >= Math.round((shunted ? circuitOccupyS : circuitClearS) / STEP_S)
      if (due) shown[index] = shunted
      this.lagSteps[index] = due ? 0 : lag + 1
    }
  }

  private readRadar(retarder: Retarder, bodies: readonly Body[]): void {
    let foremost: Body | null = null
    for (const body of bodies) {
      const inBeam = body.firstAxleM >= retarder.fromM - RADAR_REACH_M && body.lastAxleM < retarder.toM
      if (inBeam && leadsThrough(body.leg, retarder.leg) && body.frontM > (foremost?.frontM ?? -Infinity)) {
        foremost = body
      }
    }
    if (this.deadRadars.has(retarder.index)) foremost = null
    const echoes = at(this.radarEchoes, retarder.index)
    echoes.push(foremost && this.random.normal(foremost.speedMps, this.layout.yard.physics.radarNoiseMps))
    this.inputs.radarMps[retarder.index] = echoes.shift() ?? null
  }
}
