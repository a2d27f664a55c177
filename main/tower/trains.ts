import { at } from '../../shared/at.ts'
import { wagonsOf, type Bill, type BillCut } from '../../shared/bill.ts'
import type { Severity } from '../../shared/indications.ts'
import { say, type Message } from '../../shared/message.ts'
import { sum } from '../../shared/numbers.ts'
import { readTextBill } from '../bills/read-bill.ts'
import { referenceTrain } from '../bills/reference-train.ts'
import { whyAway } from '../engine/control/trips.ts'
import { allow, refuse, type Decision } from '../engine/decision.ts'
import type { Engine } from '../engine/engine.ts'
import { seededRandom } from '../engine/random.ts'
import type { BilledCut } from '../engine/simulation/wagon.ts'
import { lookOut } from '../engine/simulation/window.ts'
import type { ArrivingTrain, QueuedBill } from '../log/entries.ts'
import { obstacleToHumping } from './humpable.ts'
import { TrainSheet } from './train-sheet.ts'

export type Tell = (severity: Severity, message: Message) => void
export type DrawnCut = BillCut & Pick<BilledCut, 'staysCoupled'>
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
    return this.bring(
      referenceTrain(`P${this.practiceTrains + 1}`, tracks, random, this.engine.layout.yard.traffic),
      null,
    )
  }

  /** The bill for what the pusher holds, now that it has coupled on. */
  rebill(name: string, drawn: readonly DrawnCut[]): ArrivingTrain {
    const cuts = this.numbered(name, drawn)
    this.nextCutId += cuts.length
    this.sheet = new TrainSheet(name, cuts, true)
    this.engine.rebillTrain(cuts)
    return { name, cuts, warnings: [], file: null }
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
    // A track that is shut off for the signal box's engine has an alarm of its own.
    if (simulation.crew.visited?.number === track) return null
    const cut = control.crest.next?.cut
    return !cut || cut.staysCoupled ? null : say('crewInTrack', { track, cut: cut.number })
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
    if (
      this.isAtHump &&
      sheet &&
      (sheet.isDrawnOut || engine.control.crest.departures.length < sheet.cuts.length)
    ) {
      return refuse('trainUnfinished', { train: sheet.name })
    }
    const obstacle = this.obstacleToWithdrawal()
    if (obstacle) return { refusal: obstacle }
    if (this.isAtHump && sheet && !engine.control.magazines.areEmpty)
      return refuse('routesStored', { train: sheet.name })

    const cuts = this.numbered(bill.train, bill.cuts)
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

  private numbered(train: string, cuts: readonly DrawnCut[]): BilledCut[] {
    return cuts.map(({ track, wagons, staysCoupled }, index) => ({
      id: this.nextCutId + index,
      train,
      number: index + 1,
      track: track ?? 0,
      wagons,
      ...(staysCoupled && { staysCoupled }),
    }))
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
    if (control.trip) return whyAway(control.trip)
    if (control.signal !== 'stop' || (first && simulation.train.speedMps !== 0)) return say('stopFirst')
    const derailment = this.derailment(false)
    if (derailment) return derailment
    const counterM = at(layout.humpCircuits, 0).fromM
    if (first && first.firstAxleM >= counterM) return say('pullBackFirst')
    const isOnHump = simulation.stock.bodies.some((body) => body.lastAxleM < counterM)
    return isOnHump || control.crest.gone.length > 0 ? say('cutOnHump') : null
  }

  private takeAway(): void {
    const isMeantToLeave = this.engine.simulation.train.wagons.every(({ cut }) => cut?.staysCoupled)
    const cuts = this.engine.withdrawTrain().length
    this.tell(
      'info',
      say(isMeantToLeave ? 'drawnTrainLeft' : 'trainWithdrawn', { train: this.sheet?.name ?? '?', cuts }),
    )
    this.sheet = null
  }
}
