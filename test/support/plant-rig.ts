import { readFileSync } from 'node:fs'
import { nextMove } from '../../main/engine/dispatcher/dispatcher.ts'
import { Plant } from '../../main/engine/assemblies/plant.ts'
import { plantSchema } from '../../shared/plant/schema.ts'
import { PlantChecker } from './plant-checker.ts'
import { Track } from './plant-track.ts'

export const STATIONS = ['sundbyberg', 'greene-junction']
export const HOUR_MS = 3_600_000
/** More moves than this in one second are a dispatcher going round in circles. */
const MOST_MOVES = 60

const files = new Map()

export function plantData(id) {
  const url = new URL(`../../shared/stations/${id}.json`, import.meta.url)
  if (!files.has(id)) files.set(id, plantSchema.parse(JSON.parse(readFileSync(url, 'utf8')).plant))
  return files.get(id)
}

/** A plant under the checker, with its timetable off unless it is asked for. `changes` replace parts of its file. */
export class PlantRig {
  reports = []
  isAutomatic = false

  constructor(id, { seed = 1, hasTimetable = false, changes = {} } = {}) {
    this.data = { ...plantData(id), ...changes }
    this.plant = new Plant(this.data, seed)
    this.box = this.plant.box
    this.traffic = this.plant.traffic
    this.checker = new PlantChecker(new Track(this.data), this.box.field)
    this.traffic.timetable.isOn = hasTimetable
  }

  get nowMs() {
    return this.plant.nowMs
  }

  get breaches() {
    return this.checker.breaches.map(({ text }) => text)
  }

  /** Returns the refusal, or why the lever is idle, or null. */
  try(command) {
    const decision = this.plant.decide(command)
    if (decision.refusal) return decision.refusal
    decision.carryOut()
    this.checker.look(this.traffic.trains, this.nowMs)
    return decision.idle ?? null
  }

  do(...commands) {
    for (const command of commands) {
      const refusal = this.try(command)
      if (refusal) throw new Error(`${JSON.stringify(command)} was refused: ${JSON.stringify(refusal)}`)
    }
    return this
  }

  step() {
    for (const { message } of this.plant.step()) this.reports.push(message)
    this.checker.look(this.traffic.trains, this.nowMs)
    if (this.isAutomatic && this.nowMs % 1000 === 0) this.dispatch()
  }

  dispatch() {
    for (let moves = 0, move; (move = nextMove(this.plant)); moves++) {
      if (moves === MOST_MOVES) throw new Error(`The dispatcher never ends: ${JSON.stringify(move)}`)
      this.do(move.command)
    }
  }

  wait(seconds) {
    for (const endMs = this.nowMs + seconds * 1000; this.nowMs < endMs;) this.step()
    return this
  }

  /** Returns whether it came true in time. */
  runUntil(isTrue, withinS) {
    for (const endMs = this.nowMs + withinS * 1000; !isTrue() && this.nowMs < endMs;) this.step()
    return Boolean(isTrue())
  }

  until(isTrue, withinS = 1200) {
    if (!this.runUntil(isTrue, withinS)) throw new Error(`Not within ${withinS} s: ${isTrue}`)
    return this
  }

  fault(kind, at, present = true) {
    this.traffic.apparatus.decide(at ? { kind, at } : { kind }, present).carryOut()
    return this
  }

  /** Throws the levers that do not stand as in "3+ 5-", and waits for the points. */
  lay(lies) {
    for (const each of lies.split(' '))
      this.try(lever(each.slice(0, -1), each.endsWith('+') ? 'plus' : 'minus'))
    return this.wait(3.4)
  }

  lower(...crossings) {
    return this.do(...crossings.map((id) => gates(id, true))).wait(15.2)
  }

  clear(...signals) {
    return this.do(...signals.map((id) => signal(id, 'clear')))
  }

  /** Sends a train of the timetable, and returns it. */
  send(train) {
    this.do({ type: 'sendTrain', train })
    return this.traffic.trains.find(({ service }) => service.train === train)
  }

  /** Lets the dispatcher work until no train is left. Returns those that are left after that time. */
  finish(withinS = 3600) {
    this.isAutomatic = true
    this.runUntil(() => this.traffic.trains.length === 0, withinS)
    return this.traffic.trains
      .filter(({ dueMs }) => dueMs <= this.nowMs)
      .map(
        ({ service, frontM, hold }) =>
          `${service.train} at ${Math.round(frontM)}: ${hold?.kind} ${hold?.name}`,
      )
  }

  aspect(id) {
    return this.box.field.orders.aspects[this.data.signals.findIndex((each) => each.id === id)]
  }

  isOccupied(circuit) {
    return this.box.field.inputs.occupied[this.checker.track.circuits.indexOf(circuit)]
  }

  /** What the machine shows for one of its `levers`, `signals`, `gates` or `circuits`. */
  shown(list, id) {
    const { levers, signals, crossings, circuits } = this.checker.track
    const index = { levers, signals, gates: crossings, circuits }[list].findIndex(
      (each) => (each.id ?? each) === id,
    )
    return this.plant.indications()[list][index]
  }

  get routes() {
    return this.plant.indications().routes.map(({ name }) => name)
  }

  get codes() {
    return this.reports.map(({ code }) => code)
  }
}

export const lever = (lever, lie) => ({ type: 'setLever', lever, lie })
export const signal = (signal, to) => ({ type: 'setSignal', signal, to })
export const gates = (crossing, down) => ({ type: 'setGates', crossing, down })
