import { at } from '../../../../shared/at.ts'
import type { BilledCut } from '../../../../shared/bill.ts'
import { cutsOf } from '../../../../shared/bills/lines.ts'
import type { CommandOf } from '../../../../shared/commands.ts'
import { ruledCuts } from '../../../../shared/goods/ruling.ts'
import { say, type Message } from '../../../../shared/message.ts'
import type { Registered } from '../../../../shared/register/register.ts'
import { asAnnounced } from '../../../engine/assemblies/announcement.ts'
import type { LinkedEngine } from '../../../engine/assemblies/linked-engine.ts'
import type { Control } from '../../../engine/control/control.ts'
import { whyAway } from '../../../engine/control/routing/trip.ts'
import { allow, refuse, type Decision } from '../../../engine/decision.ts'
import { leaving } from '../../../register/stock.ts'
import type { ShiftPort } from '../../desk.ts'
import { Arrivals } from '../arrivals.ts'
import { obstacleToHumping } from '../humpable.ts'
import type { RegisterBook } from '../wagons/register-book.ts'

/** On a linked field a bill moves no wagon. It is the operator's word of the train that stands at the hump. */
export class LinkedTrains extends Arrivals {
  private readonly engine: LinkedEngine

  constructor(engine: LinkedEngine, shift: ShiftPort, book: RegisterBook) {
    super(shift, book)
    this.engine = engine
  }

  get isAtHump(): boolean {
    return this.control.crest.departures.some(({ cut }) => cut)
  }

  get unhumped(): BilledCut[] {
    const ids = this.control.crest.departures.map(({ cut }) => cut?.id)
    const facts = new Map(
      this.book.register.wagons.map(({ cut, placeInCut, wagon }) => [`${cut?.id} ${placeInCut}`, wagon]),
    )
    // A wagon that has been held since it came goes back to the queue as held.
    return (this.sheet?.cuts ?? [])
      .filter(({ id }) => ids.includes(id))
      .map((cut) => ({
        ...cut,
        wagons: cut.wagons.map((wagon, place) => facts.get(`${cut.id} ${place}`) ?? wagon),
      }))
  }

  freeLengths(): { number: number; freeM: number }[] {
    const { layout, field } = this.engine
    return layout.tracks.map(({ number, index }) => ({
      number,
      freeM: Math.floor(at(field.inputs.freeM, index)),
    }))
  }

  protected get control(): Control {
    return this.engine.control
  }

  protected obstacleToWithdrawal(): Message | null {
    const { router, signal, crest } = this.control
    if (router.trip) return whyAway(router.trip)
    if (signal !== 'stop' || (this.isAtHump && crest.trainSpeedMps !== 0)) return say('stopFirst')
    return crest.gone.length > 0 ? say('cutOnHump') : null
  }

  /** The nearest wagons of a track get a bill, since people have drawn them back behind the crest. */
  confirmPullOut({ track, tracks }: CommandOf<'confirmPullOut'>): Decision {
    const { sheet, control } = this
    const wagons = this.book.at(track).slice(-tracks.length)
    if (wagons.length < tracks.length) return refuse('tooFewToDraw', { track, has: wagons.length })
    if (this.isAtHump && sheet) return refuse('trainUnfinished', { train: sheet.name })
    const train = `T${track}`
    const drawn = ruledCuts(
      cutsOf(wagons.map(({ wagon }, place) => ({ wagon, track: at(tracks, place) }))),
      this.rules,
    )
    const obstacle = this.obstacleToWithdrawal() ?? obstacleToHumping(control.layout, { cuts: drawn })
    if (obstacle) return refuse(obstacle.code, { file: train, ...obstacle.params })
    return allow(() => {
      const { cuts } = this.billAgain(train, drawn, wagons, true)
      this.place(cuts)
      this.tell('info', say('trainReady', { train, wagons: wagons.length, cuts: cuts.length }))
    })
  }

  /** The wagons of those cuts go back to the queue with their bill. */
  giveUp(cuts: readonly BilledCut[]): void {
    const ids = cuts.map(({ id }) => id)
    const wagons = this.book.at('hump').filter(({ cut }) => ids.includes(cut?.id ?? 0))
    this.book.change(...leaving(wagons, 'stepWithdrawn', { train: cuts[0]?.train ?? '?' }))
  }

  protected waiting(): Registered[] {
    const ids = this.control.crest.departures.map(({ cut }) => cut?.id)
    return this.book.at('hump').filter(({ cut }) => ids.includes(cut?.id))
  }

  protected place(cuts: readonly BilledCut[]): void {
    this.control.announce(asAnnounced(cuts))
  }

  /** A bill is withdrawn wherever the train stands, or a broken axle counter would leave no way out. */
  protected remove(train: string): void {
    const { crest } = this.control
    const [cuts, isTooFar] = [crest.departures.length, crest.isOnWeighRail]
    this.giveUp(this.unhumped)
    this.control.dismissTrain()
    this.tell('info', say('billWithdrawn', { train, cuts }))
    if (isTooFar) this.tell('warning', say('pullBehindWeighRail'))
  }
}
