import type { BilledCut } from '../../shared/bill.ts'
import type { Command, Job, Signal } from '../../shared/commands.ts'
import type { BillRow } from '../../shared/indications.ts'
import { say, type Message } from '../../shared/message.ts'
import { sum } from '../../shared/numbers.ts'
import { SAYINGS, type Saying, type SayingCode } from '../../shared/telephone.ts'
import type { Layout } from '../../shared/yard/layout.ts'
import type { Engine } from '../engine/assemblies/engine.ts'
import type { Decision } from '../engine/decision.ts'
import { lookOut } from '../engine/simulation/window.ts'
import { faultsMendedBy } from './errands.ts'

/** The man in the signal box. */
export interface Box {
  answer(saying: Saying): Message
  offers(): Saying[]
  /** Null unless his engine stands at a signal. */
  driverSays(): Message | null
}

/** What the people on the telephone know, and can have done. */
export interface Surroundings {
  engine: Engine
  box: Box
  /** Of the train at the hump. */
  cutNumbered(number: number): BilledCut | undefined
  rows(): BillRow[]
  decide(command: Command): Decision
}

const BY_RADIO: Partial<Record<SayingCode, Signal>> = {
  radioStop: 'stop',
  radioSlow: 'slow',
  radioQuick: 'quick',
  radioPull: 'pull',
}

/** Why the operator cannot even say it, or null. */
export function unknownSubject(layout: Layout, { phrase, subject }: Saying): Message | null {
  const { about } = SAYINGS[phrase]
  const isIn = (ids: readonly (string | number)[]): boolean =>
    ids.some((id) => String(id) === String(subject))
  const name = subject ?? ''
  switch (about) {
    case 'point':
      return isIn(layout.points.map(({ id }) => id)) ? null : say('noSuchPoint', { point: name })
    case 'circuit':
      return isIn(layout.circuits.map(({ id }) => id)) ? null : say('noSuchCircuit', { circuit: name })
    case 'retarder':
      return isIn(layout.brakes.map(({ id }) => id)) ? null : say('noSuchRetarder', { retarder: name })
    case 'track':
      return isIn(layout.tracks.map(({ number }) => number)) ? null : say('noSuchTrack', { track: name })
    default:
      return null
  }
}

/** Does what can be done on the spot, and returns the answer. Null for what takes an errand. */
export function answerAtOnce(yard: Surroundings, saying: Saying): Message | null {
  const { simulation, control, layout } = yard.engine
  const { phrase } = saying
  const number = Number(saying.subject)
  const signal = BY_RADIO[phrase]
  if (signal)
    return order(
      yard,
      { type: 'signal', signal },
      say(control.hasLevers && signal !== 'stop' ? 'heardWaitsForConductor' : `heardPusher_${signal}`),
    )
  switch (phrase) {
    case 'closeUp':
    case 'pull':
      return orderJob(yard, { kind: phrase, track: number })
    case 'fetch':
    case 'rerail': {
      const mishaps = simulation.crew.mishaps().filter((each) => each.number === number)
      const cut = Math.max(0, ...mishaps.map((each) => each.cut))
      return cut ? orderJob(yard, { kind: phrase, cut }) : say('nothingToFetch')
    }
    case 'askRoom': {
      const track = lookOut(simulation, layout).yardState.tracks.find((each) => each.number === number)
      return say('heardRoom', {
        track: number,
        wagons: track?.wagons ?? 0,
        free: track?.freeM ?? 0,
        gaps: track?.gapsM ?? 0,
      })
    }
    case 'askBill':
      return billLeft(yard.rows())
    case 'askCollection':
    case 'askShunting':
    case 'askConsent':
    case 'callOff':
      return yard.box.answer(saying)
    case 'waitAtSignal':
      return say('heardVeryWell')
    case 'permitPassing':
      return say('heardNeedsDwarf')
    case 'askDwarfs': {
      const open = layout.yard.groups.find((_, group) => !simulation.inputs.dwarfsAtStop[group])
      return open ? say('groupNotProtected', { group: open.id }) : say('heardDwarfsAtStop')
    }
    case 'askWeather': {
      const { temperatureC: temperature, headWindMps: wind, snow, heavySnow } = simulation.weather
      return say(snow || heavySnow ? 'heardSnow' : 'heardWeather', { temperature, wind })
    }
    case 'inspectPoint':
    case 'clearPoint':
      return control.signal === 'stop' ? null : say('heardStopFirst')
    case 'throwLocally':
      return [...control.points.local].some(({ id }) => id === number)
        ? null
        : say('heardNotReleased', { point: number })
    case 'connectLocomotive':
      if (layout.yard.battery !== 'floating') return say('heardNoCharging')
      return simulation.inputs.mainsOn ? say('heardMainsOn') : null
    case 'inspectLoad':
      return yard.rows().some((row) => row.number === number && row.reached !== null)
        ? null
        : say('heardCutNotIn', { cut: number })
    case 'resetStop':
    case 'askMains':
      return faultsMendedBy(saying).some((fault) => simulation.faults.has(fault))
        ? null
        : say(phrase === 'askMains' ? 'heardMainsOn' : 'heardNotPressed')
    default:
      return null
  }
}

function order(yard: Surroundings, command: Command, assent: Message): Message {
  const decision = yard.decide(command)
  if ('refusal' in decision) return decision.refusal
  decision.carryOut()
  return assent
}

function orderJob(yard: Surroundings, job: Job): Message {
  return order(yard, { type: 'orderJob', job }, say('heardEngineSent'))
}

function billLeft(rows: readonly BillRow[]): Message {
  const left = rows.filter(({ state }) => state === 'waiting')
  const marked = left.find(({ handling }) => handling !== 'normal')
  const params = { cuts: left.length, wagons: sum(left, ({ wagons }) => wagons) }
  if (left.length === 0) return say('heardNoTrain')
  if (!marked) return say('heardBill', params)
  return say(marked.handling === 'careful' ? 'heardBillCareful' : 'heardBillNoHump', {
    ...params,
    cut: marked.number,
  })
}
