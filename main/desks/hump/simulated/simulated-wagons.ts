import type { BillWagon } from '../../../../shared/bill.ts'
import type { SortingPlan } from '../../../../shared/bills/schemas.ts'
import { say, type Message } from '../../../../shared/message.ts'
import { homeFinder } from '../../../../shared/register/belonging.ts'
import type { Change, ChangeOf } from '../../../../shared/register/changes.ts'
import type { Registered } from '../../../../shared/register/register.ts'
import { trackNumbered, type Track } from '../../../../shared/yard/layout.ts'
import type { Engine } from '../../../engine/assemblies/engine.ts'
import { whyAway } from '../../../engine/control/routing/trip.ts'
import { lengthOfM } from '../../../engine/simulation/stock.ts'
import type { Wagon } from '../../../engine/simulation/wagon.ts'
import type { RegisterBook } from '../wagons/register-book.ts'
import type { WagonYard } from '../wagons/wagon-yard.ts'
import type { Homes } from './drawing-out.ts'
import { registerNewYard, registerRebuiltYard } from './first-stock.ts'
import type { WagonReports } from './wagon-reports.ts'

interface Surroundings {
  seed(): number
  plan(): SortingPlan
  /** Why a plan has the yard to itself. */
  claim(): Message | null
  /** The track that the signal box's engine has been asked to. */
  visited(): Track | undefined
}

/** Makes the simulated wagons stand as the register has been corrected to have them. */
export class SimulatedWagons implements WagonYard {
  /** The yard has been taken up from the log, and is no new one. */
  isRebuilt = false
  private readonly engine: Engine
  private readonly reports: WagonReports
  private readonly book: RegisterBook
  private readonly around: Surroundings

  constructor(engine: Engine, book: RegisterBook, reports: WagonReports, around: Surroundings) {
    this.reports = reports
    this.engine = engine
    this.book = book
    this.around = around
  }

  begin(): void {
    const { engine, book, around } = this
    if (this.isRebuilt) registerRebuiltYard(engine, book, this.reports)
    else registerNewYard(engine, book, around.plan(), around.seed())
  }

  /** A track that the yard no longer has is no home. */
  homesOf(wagons: readonly Wagon[]): Homes {
    const homeOf = homeFinder(this.around.plan())
    const registered = new Map(this.book.register.wagons.map((each) => [each.key, each]))
    return new Map(
      wagons.flatMap((wagon) => {
        const known = registered.get(wagon.key ?? '')
        const home = known ? homeOf(known) : wagon.cut?.track
        return home && trackNumbered(this.engine.layout, home) ? [[wagon, home] as const] : []
      }),
    )
  }

  obstacleToMoving(keys: readonly string[], numbers: readonly number[]): Message | null {
    const { layout, simulation } = this.engine
    const wagons = this.withKeys(keys)
    const astray = wagons.find((wagon) => !this.trackOf(wagon))
    if (astray) return say('wagonAmongPoints', { wagon: astray.billed.id ?? '?' })
    const tracks = [
      ...wagons.map((wagon) => this.trackOf(wagon)),
      ...numbers.map((each) => trackNumbered(layout, each)),
    ]
    for (const track of new Set(tracks.flatMap((each) => each ?? []))) {
      const isFouled = simulation.stock.onTrack(track).some(({ derailed, inTrack }) => derailed || !inTrack)
      if (isFouled || this.isInUse(track)) return say('trackInUse', { track: track.number })
    }
    return this.obstacleAtHump()
  }

  obstacleToStock(): Message | null {
    const { layout, simulation } = this.engine
    const busy = layout.tracks.find((track) => this.isInUse(track))
    const isInPoints = simulation.stock.bodies.some(
      ({ inTrack, wagons }) => !inTrack && wagons.some(({ key }) => key),
    )
    if (busy) return say('trackInUse', { track: busy.number })
    return (
      this.obstacleAtHump() ?? (isInPoints || simulation.crew.inThePoints ? say('clearPointsFirst') : null)
    )
  }

  obstacleToLeaving(number: number): Message | null {
    const track = trackNumbered(this.engine.layout, number)
    const isWrecked = track && this.engine.simulation.stock.onTrack(track).some(({ derailed }) => derailed)
    return track && (isWrecked || this.isInUse(track)) ? say('trackInUse', { track: number }) : null
  }

  unlistedM(number: number, besides: readonly string[]): number {
    const track = trackNumbered(this.engine.layout, number)
    const listed = new Set([...besides, ...this.book.at(number).map(({ key }) => key)])
    return track
      ? lengthOfM(this.engine.simulation.stock.wagonsOn(track).filter(({ key }) => !listed.has(key ?? '')))
      : 0
  }

  follow(change: Change): void {
    if (change.kind === 'stock') this.restock(change)
    else if (change.kind === 'leave') this.engine.simulation.stock.liftOut(this.withKeys(change.keys))
    else if (change.kind === 'describe') this.describe(change)
    else if (change.kind === 'enter') this.place(this.book.withKeys(change.wagons.map(({ key }) => key)))
    else if (change.kind === 'move') this.place(this.book.withKeys(change.keys))
    this.engine.simulation.measureTracks()
  }

  /** One that cannot be lifted out just now stays, as a wagon that the tower does not know. */
  dropDoubles(keys: readonly string[]): void {
    for (const wagon of this.withKeys(keys)) {
      const track = this.trackOf(wagon)
      if (track && !this.isInUse(track)) this.engine.simulation.stock.liftOut([wagon])
      else Object.assign(wagon, { key: null, billed: { ...wagon.billed, id: null } })
    }
    this.engine.reportCover()
  }

  private obstacleAtHump(): Message | null {
    const { control, simulation } = this.engine
    if (control.router.trip) return whyAway(control.router.trip)
    const isRolling =
      control.speed.runs.length > 0 ||
      simulation.stock.bodies.some((body) => !body.inTrack && body.speedMps !== 0)
    return this.around.claim() ?? (control.signal !== 'stop' || isRolling ? say('wagonsStillRolling') : null)
  }

  private isInUse(track: Track): boolean {
    const { control, simulation } = this.engine
    return (
      simulation.crew.tracksInHand.includes(track) ||
      this.around.visited() === track ||
      control.router.trip?.track === track
    )
  }

  private withKeys(keys: readonly string[]): Wagon[] {
    const { stock, train } = this.engine.simulation
    const wanted = new Set<string | null>(keys)
    return [...stock.bodies, ...train.cuts].flatMap(({ wagons }) =>
      wagons.filter(({ key }) => wanted.has(key)),
    )
  }

  private trackOf(wagon: Wagon): Track | null {
    const body = this.engine.simulation.stock.bodies.find(({ wagons }) => wagons.includes(wagon))
    return body?.inTrack && !body.derailed ? body.leg.track : null
  }

  /** The wagon that there is, if it is built as the register has it, and otherwise a new one. */
  private wagonFor({ key, wagon: billed }: Pick<Registered, 'key' | 'wagon'>, known?: Wagon): Wagon {
    const wagon =
      known && isBuiltAlike(known.billed, billed)
        ? known
        : this.engine.simulation.maker.make(billed, known?.cut ?? null)
    return Object.assign(wagon, { key, billed, derailed: false })
  }

  private describe({ wagons, unbills }: ChangeOf<'describe'>): void {
    const { stock } = this.engine.simulation
    for (const described of wagons) {
      const [known] = this.withKeys([described.key])
      if (!known) continue
      const track = this.trackOf(known)
      if (isBuiltAlike(known.billed, described.wagon)) known.billed = described.wagon
      else if (track)
        this.reset(
          track,
          stock.wagonsOn(track).map((each) => (each === known ? this.wagonFor(described, known) : each)),
        )
      // The crew must not take a wagon that has a new address for one that has gone astray.
      if (unbills && track && known.cut?.track !== track.number) known.cut = null
    }
  }

  /** Each is set behind the wagon that the register has ahead of it. */
  private place(moved: readonly Registered[]): void {
    const { layout, simulation } = this.engine
    const number = moved[0]?.place
    const track = typeof number === 'number' && trackNumbered(layout, number)
    if (!track) return
    const known = new Map(this.withKeys(moved.map(({ key }) => key)).map((wagon) => [wagon.key, wagon]))
    for (const wagon of known.values()) if (this.trackOf(wagon) !== track) wagon.cut = null
    simulation.stock.liftOut([...known.values()])
    const listed = this.book.at(track.number)
    const ahead = listed[listed.findIndex(({ key }) => key === moved[0]?.key) - 1]
    const wagons = simulation.stock.wagonsOn(track)
    const index = ahead ? wagons.findIndex(({ key }) => key === ahead.key) + 1 || wagons.length : 0
    wagons.splice(index, 0, ...moved.map((each) => this.wagonFor(each, known.get(each.key))))
    this.reset(track, wagons)
  }

  private restock({ tracks }: ChangeOf<'stock'>): void {
    const { layout, simulation } = this.engine
    // A wagon that has been left in a point is a fault, and no part of the stock.
    const before = simulation.stock.bodies.flatMap(({ wagons }) =>
      wagons.filter((wagon) => !simulation.strays.left.includes(wagon)),
    )
    const known = new Map(before.map((wagon) => [wagon.key, Object.assign(wagon, { cut: null })]))
    simulation.stock.liftOut(before)
    for (const track of layout.tracks) {
      const listed = tracks.flatMap((each) => (each.track === track.number ? each.wagons : []))
      simulation.stock.setCoupled(
        listed.map((each) => this.wagonFor(each, known.get(each.key))),
        track,
      )
    }
  }

  private reset(track: Track, wagons: readonly Wagon[]): void {
    const { stock } = this.engine.simulation
    stock.liftOut(stock.wagonsOn(track))
    stock.setCoupled(wagons, track)
  }
}

function isBuiltAlike(a: BillWagon, b: BillWagon): boolean {
  return (['lengthM', 'weightT', 'axles', 'wheelbaseM', 'loaded'] as const).every(
    (figure) => a[figure] === b[figure],
  )
}
