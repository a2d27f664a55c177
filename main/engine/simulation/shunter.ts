import type { Signal } from '../../../shared/commands.ts'
import { stopLineM, type Layout, type Leg, type Track } from '../../../shared/yard/layout.ts'
import { STEP_S } from '../field.ts'
import { THERE_M, type Room } from '../pusher-motion.ts'
import { Body } from './body.ts'
import { isUncovered } from './cover.ts'
import type { YardEvent } from './events.ts'
import { leaveTaken, takeNearest, type Gathering } from './gathering.ts'
import type { Stock } from './stock.ts'
import type { Train } from './train.ts'
import type { Wagon } from './wagon.ts'

/** Our assumptions. Coupling takes as long as uncoupling. */
const UNCOUPLING_S = 15
const STOPS_SHORT_M = 1
const LOCOMOTIVE = { lengthM: 11, axleOffsetsM: [2.3, 5.5, 8.7], weightT: 50 }

interface Ride {
  /** The cut to set in, or the wagons to fetch. */
  cut: number | null
  gathering: Gathering | null
  /** The pusher itself, which only now comes over the circuits. */
  locomotive: Body
  /** How long the shunter has been at the coupling. */
  workedS: number
}

/** The man who rides down on the train, talks the driver up to the wagons in a track, and uncouples or couples there. */
export class Shunter {
  ride: Ride | null = null
  private readonly layout: Layout
  private readonly stock: Stock
  private readonly train: Train
  private readonly report: (event: YardEvent) => void

  constructor(layout: Layout, stock: Stock, train: Train, report: (event: YardEvent) => void) {
    this.layout = layout
    this.stock = stock
    this.train = train
    this.report = report
  }

  /** The cut that the shunter rides on, until it has been set down. */
  get cut(): Body | null {
    const first = this.train.cuts[0]
    return first && this.ride && first.wagons[0]?.cut?.id === this.ride.cut ? first : null
  }

  /** The pusher has come as far as it can, and is not up against the wagons that it was sent for. */
  get isHeldUp(): boolean {
    const { ride } = this
    const gathering = ride?.gathering
    return !!gathering && this.room(ride, gathering).aheadM < THERE_M && !this.isUpAgainst(ride, gathering)
  }

  boardToSetIn(cut: number): void {
    this.board(cut, null)
  }

  boardToDrawOut(track: Track, wagons: number): void {
    this.board(null, { track, wagons, taken: [], isCoupled: false })
  }

  step(ride: Ride, signal: Signal): void {
    const { train, cut } = this
    const gathering = ride.gathering?.isCoupled ? null : ride.gathering
    if (gathering && signal === 'pull' && train.speedMps <= 0) leaveTaken(gathering, this.stock, train)
    const room = this.room(ride, gathering)
    train.drive(signal, room)
    ride.locomotive.frontM = train.pusherM ?? 0
    const isStanding = train.speedMps === 0
    const isThere = (cut ?? gathering) !== null && isStanding && room.aheadM < THERE_M
    ride.workedS = isThere && signal !== 'pull' ? ride.workedS + STEP_S : 0
    if (ride.workedS >= UNCOUPLING_S) {
      ride.workedS = 0
      if (cut) this.setDown(cut)
      else if (gathering) this.couple(ride, gathering)
    } else if (isStanding && signal === 'pull' && room.behindM < THERE_M) {
      this.ride = null
      train.rest()
      this.report({ kind: 'pusherBack' })
    }
  }

  private board(cut: Ride['cut'], gathering: Ride['gathering']): void {
    this.train.pusherM ??= this.train.waitingPlaceM
    const locomotive = new Body([locomotiveAsWagon()], this.train.pusherM, this.layout.hump)
    this.ride = { cut, gathering, locomotive, workedS: 0 }
  }

  private setDown(cut: Body): void {
    const track = cut.trackUnder(cut.wagons.length - 1)
    this.train.isHeld = !track
    if (!track) return
    this.train.cuts.shift()
    this.train.rest()
    const { lengthM, massKg } = cut
    const covered = this.toBeCovered(cut.leg)
    if (covered) covered.append(cut.wagons)
    else this.stock.add(cut)
    this.report({ kind: 'setDown', track: track.number, lengthM, massKg })
  }

  /** A cut that covers a no-hump wagon is coupled to it, or the next blow would drive it against that wagon. */
  private toBeCovered({ track }: Leg): Body | null {
    const nearest = track && this.stock.onTrack(track).at(-1)
    return nearest && isUncovered(nearest) && !nearest.derailed ? nearest : null
  }

  private isUpAgainst({ locomotive }: Ride, { track }: Gathering): boolean {
    const front = this.train.cuts[0] ?? locomotive
    const nearest = this.stock.onTrack(track).at(-1)
    return nearest?.leg === front.leg && !nearest.derailed && nearest.rearM - front.frontM < THERE_M
  }

  private couple(ride: Ride, gathering: Gathering): void {
    const { stock, train } = this
    train.isHeld = !this.isUpAgainst(ride, gathering)
    if (train.isHeld || !takeNearest(gathering, stock, train) || !gathering.isCoupled) return
    train.rest()
    this.report({ kind: 'coupledOn' })
  }

  private room({ locomotive }: Ride, gathering: Gathering | null): Room {
    const { train, cut } = this
    const { frontM, leg } = train.cuts[0] ?? locomotive
    const stopsAtM = gathering
      ? this.meetsAtM(leg, gathering.track)
      : cut
        ? this.obstacleM(leg) - (this.toBeCovered(leg) ? 0 : STOPS_SHORT_M)
        : frontM
    return { aheadM: stopsAtM - frontM, behindM: frontM - train.waitingPlaceM }
  }

  /** The shunter goes right up to the wagons that he is to fetch, and stops short of any others. */
  private meetsAtM(leg: Leg, track: Track): number {
    const astray = this.stock.bodies.filter((body) => !body.inTrack && body.leg !== track.leg)
    return Math.min(
      this.obstacleM(leg) - (leg.track === track ? 0 : STOPS_SHORT_M),
      ...astray.map(({ rearM }) => rearM - STOPS_SHORT_M),
    )
  }

  /** The last point is far enough from the nearest wagon that can stand clear of it. */
  private obstacleM({ track }: Leg): number {
    if (!track) return Infinity
    const nearest = this.stock.onTrack(track).at(-1)
    return nearest && this.ride?.gathering
      ? nearest.rearM
      : Math.min(stopLineM(track), nearest?.rearM ?? Infinity)
  }
}

function locomotiveAsWagon(): Wagon {
  const { lengthM, axleOffsetsM, weightT } = LOCOMOTIVE
  const axles = axleOffsetsM.length
  return {
    serial: 0,
    key: null,
    cut: null,
    billed: { id: null, destination: null, lengthM, weightT, axles, loaded: true, handling: 'no-hump' },
    lengthM,
    massKg: weightT * 1000,
    loaded: true,
    axleOffsetsM,
    resistance: 0,
    derailed: false,
    axlesPast: { weighRail: 0, humpCounter: 0 },
  }
}
