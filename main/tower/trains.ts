import { at } from '../../shared/at.ts'
import {
  axleOffsetsM,
  MOST_WAGONS_AT_HUMP,
  mustStayTogether,
  wagonsOf,
  type Bill,
  type BillCut,
} from '../../shared/bill.ts'
import type { Severity } from '../../shared/indications.ts'
import { say, type Message } from '../../shared/message.ts'
import { round, sum } from '../../shared/numbers.ts'
import { humpZoneM, trackNumbered, type Layout } from '../../shared/yard/layout.ts'
import { readTextBill } from '../bills/read-bill.ts'
import { referenceTrain } from '../bills/reference-train.ts'
import { allow, refuse, type Decision } from '../engine/decision.ts'
import type { Engine } from '../engine/engine.ts'
import { seededRandom } from '../engine/random.ts'
import { capacityM } from '../engine/simulation/stock.ts'
import type { BilledCut } from '../engine/simulation/wagon.ts'
import { lookOut } from '../engine/simulation/window.ts'
import type { ArrivingTrain, QueuedBill } from '../log/entries.ts'
import { TrainSheet } from './train-sheet.ts'

export type Tell = (severity: Severity, message: Message) => void
type Arrival = Decision<{ train?: ArrivingTrain }>

/** Brings trains to the hump, and takes them away. */
export class Trains {
  sheet: TrainSheet | null = null
  nextCutId = 1
  private practiceTrains = 0
  private readonly engine: Engine
  private readonly tell: Tell
  private readonly seed: number

  constructor(engine: Engine, seed: number, tell: Tell) {
    this.engine = engine
    this.tell = tell
    this.seed = seed
  }

  load(name: string, bytes: Uint8Array): Arrival {
    const reading = readTextBill(name, bytes)
    return reading.ok ? this.bring(reading.bill, { name, bytes }) : { refusal: reading.problem }
  }

  fromQueue(version: number, queued: QueuedBill | null): Arrival {
    if (!queued) return refuse('billNotWaiting')
    const { bill, content, fileName } = queued
    return this.bring(content, fileName === null ? null : { name: fileName, bytes: null }, { bill, version })
  }

  practise(): Arrival {
    const tracks = this.engine.layout.tracks.map(({ number }) => number)
    const random = seededRandom(this.seed + this.practiceTrains, 'trains')
    return this.bring(referenceTrain(`P${this.practiceTrains + 1}`, tracks, random), null)
  }

  withdraw(): Decision {
    if (!this.isAtHump) return refuse('noTrain')
    const obstacle = this.obstacleToWithdrawal()
    return obstacle ? { refusal: obstacle } : allow(() => this.takeAway())
  }

  get isAtHump(): boolean {
    return this.engine.simulation.train.cuts.length > 0
  }

  /** Why the next cut must wait, if the crew is in the track that it is routed to. */
  get crewInTheWay(): Message | null {
    const { control, simulation } = this.engine
    const { track } = control.nextRoute
    if (track === null || control.trip || !simulation.crew.isInTrack(track)) return null
    const cut = control.crest.next?.cut?.number
    return cut === undefined ? null : say('crewInTrack', { track, cut })
  }

  /** A wagon off the rails keeps the train from being pushed, and one of its own from being moved at all. */
  derailment(isToPush: boolean): Message | null {
    const { train, stock } = this.engine.simulation
    const bodies = isToPush ? [...train.cuts, ...stock.bodies] : train.cuts
    const wagon = bodies.flatMap((body) => body.wagons).find(({ derailed }) => derailed)
    if (!wagon) return null
    return wagon.cut ? say('rerailFirst', { cut: wagon.cut.number }) : say('clearWagonFirst')
  }

  /** A train with no route stored and no cut humped gives way to the new one: a wrong file was picked. */
  private bring(bill: Bill, file: ArrivingTrain['file'], source?: ArrivingTrain['source']): Arrival {
    const { engine, sheet } = this
    const problem = obstacleToHumping(engine.layout, bill)
    if (problem) return refuse(problem.code, { file: file?.name ?? bill.train, ...problem.params })
    if (this.isAtHump && sheet && engine.control.crest.departures.length < sheet.cuts.length) {
      return refuse('trainUnfinished', { train: sheet.name })
    }
    const obstacle = this.obstacleToWithdrawal()
    if (obstacle) return { refusal: obstacle }
    if (this.isAtHump && sheet && !engine.control.magazines.areEmpty)
      return refuse('routesStored', { train: sheet.name })

    const cuts = bill.cuts.map(({ track, wagons }, index) => ({
      id: this.nextCutId + index,
      train: bill.train,
      number: index + 1,
      track: track ?? 0,
      wagons,
    }))
    return {
      train: { name: bill.train, cuts, warnings: bill.warnings, file, source },
      carryOut: () => {
        if (this.isAtHump) this.takeAway()
        if (!file && !source) this.practiceTrains++
        this.nextCutId += cuts.length
        this.sheet = new TrainSheet(bill.train, cuts)
        engine.bringTrain(cuts)
        const params = { train: bill.train, wagons: wagonsOf(bill).length, cuts: cuts.length }
        this.tell('info', say('trainReady', params))
        for (const warning of [...bill.warnings, ...this.lackOfRoom(cuts)]) this.tell('warning', warning)
      },
    }
  }

  private lackOfRoom(cuts: readonly BilledCut[]): Message[] {
    const { simulation, layout } = this.engine
    return lookOut(simulation, layout).yardState.tracks.flatMap(({ number, freeM }) => {
      const wagons = cuts.flatMap((cut) => (cut.track === number ? cut.wagons : []))
      const length = Math.ceil(sum(wagons, ({ lengthM }) => lengthM))
      return length > freeM ? say('lackOfRoom', { track: number, free: freeM, length }) : []
    })
  }

  private obstacleToWithdrawal(): Message | null {
    const { control, simulation, layout } = this.engine
    const first = simulation.train.cuts[0]
    if (control.trip) return say('settingIn', { cut: control.trip.cut.number })
    if (control.signal !== 'stop' || (first && simulation.train.speedMps !== 0)) return say('stopFirst')
    const derailment = this.derailment(false)
    if (derailment) return derailment
    const counterM = at(layout.humpCircuits, 0).fromM
    if (first && first.firstAxleM >= counterM) return say('pullBackFirst')
    const isOnHump = simulation.stock.bodies.some((body) => body.lastAxleM < counterM)
    return isOnHump || control.crest.gone.length > 0 ? say('cutOnHump') : null
  }

  private takeAway(): void {
    const cuts = this.engine.withdrawTrain().length
    this.tell('info', say('trainWithdrawn', { train: this.sheet?.name ?? '?', cuts }))
    this.sheet = null
  }
}

function obstacleToHumping(layout: Layout, bill: Bill): Message | null {
  const wagons = wagonsOf(bill).length
  if (wagons === 0) return say('billNoWagons')
  if (wagons > MOST_WAGONS_AT_HUMP) return say('trainTooLong', { wagons, most: MOST_WAGONS_AT_HUMP })
  for (const [index, cut] of bill.cuts.entries()) {
    const isParted = mustStayTogether(bill.cuts[index - 1]?.wagons.at(-1), cut.wagons[0])
    const problem = isParted ? say('cutPartsGroup') : obstacleToCut(layout, cut)
    if (problem) return say(problem.code, { cut: index + 1, ...problem.params })
  }
  return null
}

function obstacleToCut(layout: Layout, { track: number, wagons }: BillCut): Message | null {
  const destination = wagons[0]?.destination
  if (number === null) return destination ? say('cutNotInPlan', { destination }) : say('cutWithoutTrack')
  const track = trackNumbered(layout, number)
  if (!track) return say('cutForUnknownTrack', { track: number })
  const lengthM = sum(wagons, (wagon) => wagon.lengthM)
  if (lengthM > capacityM(track)) {
    return say('cutTooLong', { track: number, length: Math.ceil(lengthM), most: capacityM(track) })
  }
  const gapsM = wagons.flatMap((wagon) =>
    axleOffsetsM(wagon).map((offsetM, axle, all) => offsetM - (all[axle - 1] ?? -offsetM)),
  )
  const [gap, most] = [round(Math.max(...gapsM), 1), humpZoneM(layout)]
  return gap > most ? say('axlesTooFarApart', { gap, most }) : null
}
