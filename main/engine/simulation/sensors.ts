import { at } from '../../../shared/at.ts'
import { RADAR_REACH_M } from '../../../shared/yard/equipment.ts'
import { leadsThrough, stopLineM, type Circuit, type Layout } from '../../../shared/yard/layout.ts'
import { STEP_S, WEIGH_CONTACTS_KG, type FieldInputs } from '../field.ts'
import type { Random } from '../random.ts'
import type { Body } from './body.ts'
import type { Wagon } from './wagon.ts'

const TEST_SHUNT_S = 0.5
/** Our assumptions: wheels on rust make contact by fits, and an impulse relay holds longer than the breaks last. */
const RUST = { contactS: 0.4, breakS: 0.5, impulseHoldsS: 0.7 }

interface Echo {
  radar: number
  /** The front of the body that the echo came from. */
  frontM: number
  speedMps: number
}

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
    let index = 0
    for (const wagon of body.wagons) {
      const frontM = body.wagonFrontM(index++)
      // A string that reaches back to the hump has wagons in it that never came this way.
      if (frontM - wagon.lengthM > this.atM) continue
      let past = 0
      // Most of a long cut has yet to come.
      if (frontM >= this.atM)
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
  /** The faulty circuits and radars, by index. */
  readonly stuckCircuits = new Set<number>()
  readonly deadCircuits = new Set<number>()
  readonly deadRadars = new Set<number>()
  readonly rustyCircuits = new Set<number>()
  isWeighRailOut = false
  /** Snow breaks the beams of the optical circuits. */
  isBlinded = false
  /** For each rusty circuit: how long wheels have been on it, and how long ago they last made contact. */
  private readonly onRust = new Map<number, { occupiedS: number; sinceContactS: number }>()
  private readonly optical: Circuit[]
  /** For each circuit that the maintainer has his test wire across: for how many more steps. */
  private readonly tested = new Map<number, number>()
  private readonly layout: Layout
  private readonly inputs: FieldInputs
  private readonly random: Random
  private readonly shunted: Uint8Array
  private readonly relays: Uint8Array
  /** For how many steps each circuit's relay has disagreed with its rail. */
  private readonly lagSteps: Uint16Array
  private isAnyLagging = false
  /** The readings of all radars that have yet to come through, oldest first. */
  private readonly echoes: Echo[][]
  private heard: Echo[] = []
  private readonly weighRail: AxleCounter
  private readonly humpCounter: AxleCounter

  constructor(layout: Layout, inputs: FieldInputs, random: Random) {
    this.layout = layout
    this.inputs = inputs
    this.random = random
    this.optical = layout.circuits.filter(({ kind }) => kind === 'optical')
    this.shunted = new Uint8Array(layout.circuits.length)
    this.relays = new Uint8Array(layout.circuits.length)
    this.lagSteps = new Uint16Array(layout.circuits.length)
    const radarSteps = Math.round(layout.yard.physics.radarDelayS / STEP_S)
    this.echoes = Array.from({ length: radarSteps }, () => [])
    this.weighRail = new AxleCounter('weighRail', layout.yard.hump.weighRailM)
    this.humpCounter = new AxleCounter('humpCounter', at(layout.humpCircuits, 0).fromM)
  }

  step(free: readonly Body[], train: readonly Body[], locomotive?: Body): void {
    this.shunted.fill(0)
    if (locomotive) this.shunt(locomotive)
    const inZone: Body[] = []
    const echoes: Echo[] = []
    for (const body of free) {
      const { track } = body.leg
      if (track && body.frontM > track.toM && body.firstAxleM > track.toM)
        this.shunted[track.farCircuit.index] = 1
      if (!track || body.rearM < track.fromM) inZone.push(body)
      else if (body.rearM < track.headM) this.reflect(body, echoes)
    }
    for (const body of train) {
      if (body.frontM < this.layout.yard.hump.weighRailM) break
      inZone.push(body)
    }
    for (const body of inZone) {
      this.shunt(body)
      this.reflect(body, echoes)
      this.weighRail.watch(body)
      this.humpCounter.watch(body)
    }
    this.falsify()
    this.workRelays()
    this.readRadars(echoes)

    this.inputs.humpAxles = this.humpCounter.count
    if (this.inputs.weighRailAxles !== this.weighRail.count) {
      this.inputs.weighRailAxles = this.weighRail.count
      this.inputs.weighRailContacts = WEIGH_CONTACTS_KG.filter(
        (kg) => !this.isWeighRailOut && this.weighRail.latestLoadKg >= kg,
      ).length
    }
  }

  /** The tracks are measured in sections, which show only whether they hold a wagon. */
  measureTracks(bodies: readonly Body[]): void {
    const { tracks, yard } = this.layout
    const nearestM = tracks.map(stopLineM)
    for (const {
      leg: { track },
      frontM,
      rearM,
    } of bodies) {
      if (track && frontM > track.headM) nearestM[track.index] = Math.min(at(nearestM, track.index), rearM)
    }
    const stepM = yard.physics.freeLengthStepM
    for (const { index, headM } of tracks)
      this.inputs.freeM[index] = Math.max(0, Math.floor((at(nearestM, index) - headM) / stepM) * stepM)
  }

  /** A circuit that the desk has stopped believing is trusted again once it has been seen to work. */
  test(circuit: number): void {
    this.tested.set(circuit, TEST_SHUNT_S / STEP_S)
  }

  private flicker(index: number): void {
    const state = this.onRust.get(index) ?? { occupiedS: 0, sinceContactS: Infinity }
    const hasWheels = this.shunted[index] === 1
    const hasContact = hasWheels && state.occupiedS % (RUST.contactS + RUST.breakS) < RUST.contactS
    state.occupiedS = hasWheels ? state.occupiedS + STEP_S : 0
    state.sinceContactS = hasContact ? 0 : state.sinceContactS + STEP_S
    const isHeld = this.layout.circuits[index]?.kind === 'impulse' && state.sinceContactS < RUST.impulseHoldsS
    this.shunted[index] = Number(hasContact || isHeld)
    this.onRust.set(index, state)
  }

  private falsify(): void {
    if (this.rustyCircuits.size > 0) for (const index of this.rustyCircuits) this.flicker(index)
    if (this.isBlinded) for (const { index } of this.optical) this.shunted[index] = 1
    if (this.tested.size + this.deadCircuits.size + this.stuckCircuits.size === 0) return
    for (const [circuit, steps] of this.tested) {
      this.shunted[circuit] = 1
      if (steps > 1) this.tested.set(circuit, steps - 1)
      else this.tested.delete(circuit)
    }
    for (const circuit of this.deadCircuits) this.shunted[circuit] = 0
    for (const circuit of this.stuckCircuits) this.shunted[circuit] = 1
  }

  private shunt(body: Body): void {
    for (const { index, leg, fromM, toM } of this.optical)
      if (body.frontM >= fromM && body.rearM < toM && leadsThrough(body.leg, leg)) this.shunted[index] = 1
    const { circuits } = body.leg
    let depth = circuits.length - 1
    let circuit = circuits[depth]
    for (const { offsetM } of body.axles) {
      const axleM = body.frontM - offsetM
      while (circuit && axleM < circuit.fromM) circuit = depth > 0 ? circuits[--depth] : undefined
      if (!circuit) return
      if (axleM < circuit.toM) this.shunted[circuit.index] = 1
    }
  }

  private workRelays(): void {
    const { circuitOccupyS, circuitClearS } = this.layout.yard.physics
    const shown = this.inputs.circuitOccupied
    const { shunted: rails, relays, lagSteps } = this
    const wasLagging = this.isAnyLagging
    this.isAnyLagging = false
    for (let index = 0, count = rails.length; index < count; index++) {
      if (rails[index] === relays[index]) {
        if (wasLagging) lagSteps[index] = 0
        continue
      }
      this.isAnyLagging = true
      const shunted = rails[index] === 1
      const lag = lagSteps[index] ?? 0
      const due = lag >= Math.round((shunted ? circuitOccupyS : circuitClearS) / STEP_S)
      if (due) shown[index] = shunted
      if (due) relays[index] = Number(shunted)
      lagSteps[index] = due ? 0 : lag + 1
    }
  }

  /** Each radar hears the foremost body in its beam. */
  private reflect(body: Body, echoes: Echo[]): void {
    const { frontM, speedMps } = body
    for (const { index, fromM, toM } of body.leg.brakes) {
      if (frontM < fromM - RADAR_REACH_M || body.rearM > toM || this.deadRadars.has(index)) continue
      if (body.firstAxleM < fromM - RADAR_REACH_M || body.lastAxleM >= toM) continue
      const other = echoes.find(({ radar }) => radar === index)
      if (!other) echoes.push({ radar: index, frontM, speedMps })
      else if (frontM > other.frontM) Object.assign(other, { frontM, speedMps })
    }
  }

  private readRadars(echoes: Echo[]): void {
    const { radarMps } = this.inputs
    this.echoes.push(echoes)
    for (const { radar } of this.heard) radarMps[radar] = null
    this.heard = this.echoes.shift() ?? []
    this.addNoise()
  }

  /** Each radar's reading of what it hears. */
  addNoise(): void {
    for (const { radar, speedMps } of this.heard)
      this.inputs.radarMps[radar] = this.random.normal(speedMps, this.layout.yard.physics.radarNoiseMps)
  }
}
