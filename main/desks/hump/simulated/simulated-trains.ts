import { at } from '../../../../shared/at.ts'
import type { BilledCut } from '../../../../shared/bill.ts'
import type { SortingPlan } from '../../../../shared/bills/schemas.ts'
import type { WagonMix } from '../../../../shared/bills/wagon-mix.ts'
import { say, type Message } from '../../../../shared/message.ts'
import { mustStay, type Registered } from '../../../../shared/register/register.ts'
import { fittedNow, giveDestinations } from '../../../bills/practice-wagons.ts'
import { madeUpTrain } from '../../../bills/made-up-train.ts'
import type { Engine } from '../../../engine/assemblies/engine.ts'
import type { Control } from '../../../engine/control/control.ts'
import { whyAway } from '../../../engine/control/routing/trip.ts'
import { andThen, refuse } from '../../../engine/decision.ts'
import { seededRandom } from '../../../engine/random.ts'
import { lookOut } from '../../../engine/simulation/window.ts'
import type { ShiftPort } from '../../desk.ts'
import { Arrivals, type Arrival, type DrawnCut } from '../arrivals.ts'
import { named } from '../wagons/corrections.ts'
import type { RegisterBook } from '../wagons/register-book.ts'
import type { WagonReports } from './wagon-reports.ts'

/** Brings simulated trains to the hump, and takes them away. */
export class Trains extends Arrivals {
  practiceTrains = 0
  private readonly engine: Engine
  private readonly seed: number
  private readonly reports: WagonReports

  constructor(engine: Engine, seed: number, shift: ShiftPort, book: RegisterBook, reports: WagonReports) {
    super(shift, book)
    this.reports = reports
    this.engine = engine
    this.seed = seed
  }

  practise(mix: WagonMix | undefined, plan: SortingPlan): Arrival {
    const { yard } = this.engine.layout
    const tracks = this.engine.layout.tracks.filter(({ number }) => !plan.outOfUse.includes(number))
    if (tracks.length < 2) return refuse('tooFewTracks')
    const numbers = tracks.map(({ number }) => number)
    const random = seededRandom(this.seed + this.practiceTrains, 'trains')
    const bill = madeUpTrain(`P${this.practiceTrains + 1}`, numbers, random, { mix, traffic: yard.traffic })
    const cuts = fittedNow(tracks, bill.cuts, this.freeLengths())
    giveDestinations(cuts, yard, plan, random)
    return andThen(this.bring({ ...bill, cuts }, null), () => this.practiceTrains++)
  }

  /** The bill for what the pusher holds, now that it has coupled on. */
  rebill(name: string, drawn: readonly DrawnCut[]): void {
    const wagons = this.reports.entered(
      this.engine.simulation.train.wagons,
      'hump',
      say('stepFoundByShunter'),
    )
    this.engine.rebillTrain(this.billAgain(name, drawn, wagons, true).cuts)
  }

  get isAtHump(): boolean {
    return this.engine.simulation.train.cuts.length > 0
  }

  /** As a train is that a plan has sorted. */
  private get isMeantToLeave(): boolean {
    return this.engine.simulation.train.wagons.every(({ cut }) => cut?.staysCoupled)
  }

  get unhumped(): BilledCut[] {
    const { wagons } = this.engine.simulation.train
    if (this.isMeantToLeave) return []
    return [...new Set(wagons.flatMap(({ cut }) => cut ?? []))].map((cut) => ({
      ...cut,
      wagons: wagons.filter((wagon) => wagon.cut === cut).map(({ billed }) => billed),
    }))
  }

  /** Why the next cut must wait, if the crew is in the track that it is routed to. */
  get crewInTheWay(): Message | null {
    const { control, simulation } = this.engine
    const { track } = control.router.nextRoute
    if (track === null || control.router.trip || !simulation.crew.isInTrack(track)) return null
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

  protected obstacleToWithdrawal(): Message | null {
    const { control, simulation, layout } = this.engine
    const first = simulation.train.cuts[0]
    if (control.router.trip) return whyAway(control.router.trip)
    if (control.signal !== 'stop' || (first && simulation.train.speedMps !== 0)) return say('stopFirst')
    const derailment = this.derailment(false)
    if (derailment) return derailment
    const held = this.isMeantToLeave ? this.waiting().filter(({ wagon }) => mustStay(wagon)) : []
    if (held.length > 0) return say('heldWagonsInTrain', named(held))
    const counterM = at(layout.humpCircuits, 0).fromM
    if (first && first.firstAxleM >= counterM) return say('pullBackFirst')
    const isOnHump = simulation.stock.bodies.some((body) => body.lastAxleM < counterM)
    return isOnHump || control.crest.gone.length > 0 ? say('cutOnHump') : null
  }

  protected get control(): Control {
    return this.engine.control
  }

  protected freeLengths(): { number: number; freeM: number; wagons: number }[] {
    return lookOut(this.engine.simulation, this.engine.layout).yardState.tracks
  }

  protected waiting(): Registered[] {
    return this.book.withKeys(this.engine.simulation.train.wagons.map(({ key }) => key))
  }

  protected place(cuts: readonly BilledCut[], keys: readonly string[]): void {
    this.engine.bringTrain(cuts)
    for (const [place, wagon] of this.engine.simulation.train.wagons.entries()) wagon.key = at(keys, place)
  }

  protected remove(train: string): void {
    const { isMeantToLeave } = this
    this.reports.hearLeft(
      this.engine.simulation.train.wagons,
      isMeantToLeave ? 'stepLeftWithPusher' : 'stepWithdrawn',
      { train },
    )
    const cuts = this.engine.withdrawTrain().length
    this.tell('info', say(isMeantToLeave ? 'drawnTrainLeft' : 'trainWithdrawn', { train, cuts }))
  }
}
