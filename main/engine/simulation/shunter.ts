import type { Signal } from '../../../shared/commands.ts'
import { stopLineM, type Layout } from '../../../shared/yard/layout.ts'
import { STEP_S } from '../field.ts'
import { THERE_M, type Room } from '../pusher-motion.ts'
import { Body } from './body.ts'
import type { YardEvent } from './events.ts'
import type { Stock } from './stock.ts'
import type { Train } from './train.ts'
import type { Wagon } from './wagon.ts'

/** Our assumptions. */
const UNCOUPLING_S = 15
const STOPS_SHORT_M = 1
const LOCOMOTIVE = { lengthM: 11, axleOffsetsM: [2.3, 5.5, 8.7], weightT: 50 }

interface Ride {
  cut: number
  /** The pusher itself, which only now comes over the circuits. */
  locomotive: Body
  uncouplingS: number
}

/** The man who rides down on a no-hump cut, talks the driver up to the wagons in its track, and uncouples it there. */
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

  /** The cut that he rides on, until it has been set down. */
  get cut(): Body | null {
    const first = this.train.cuts[0]
    return first && first.wagons[0]?.cut?.id === this.ride?.cut ? first : null
  }

  board(cut: number): void {
    const locomotive = new Body([locomotiveAsWagon()], this.train.pusherM ?? 0, this.layout.hump)
    this.ride = { cut, locomotive, uncouplingS: 0 }
  }

  step(ride: Ride, signal: Signal): void {
    const { train, cut } = this
    const room = this.room()
    train.drive(signal, room)
    ride.locomotive.frontM = train.pusherM ?? 0
    const isStanding = train.speedMps === 0
    const isThere = cut !== null && isStanding && room.aheadM < THERE_M
    ride.uncouplingS = isThere && signal !== 'pull' ? ride.uncouplingS + STEP_S : 0
    if (cut && ride.uncouplingS >= UNCOUPLING_S) this.setDown(ride, cut)
    else if (isStanding && signal === 'pull' && room.behindM < THERE_M) {
      this.ride = null
      train.rest()
      this.report({ kind: 'pusherBack' })
    }
  }

  private setDown(ride: Ride, cut: Body): void {
    const track = cut.trackUnder(cut.wagons.length - 1)
    ride.uncouplingS = 0
    this.train.isHeld = !track
    if (!track) return
    this.train.cuts.shift()
    this.train.rest()
    this.stock.add(cut)
    const { lengthM, massKg } = cut
    this.report({ kind: 'setDown', track: track.number, lengthM, massKg })
  }

  private room(): Room {
    const { train, cut } = this
    const frontM = train.cuts[0]?.frontM ?? train.pusherM ?? 0
    return {
      aheadM: cut ? this.obstacleM(cut) - STOPS_SHORT_M - frontM : 0,
      behindM: frontM - train.waitingPlaceM,
    }
  }

  /** The last point is far enough from the nearest wagon that can stand clear of it. */
  private obstacleM({ leg }: Body): number {
    const inView = leg.track ? this.stock.onTrack(leg.track) : []
    return Math.min(leg.track ? stopLineM(leg.track) : Infinity, ...inView.map(({ rearM }) => rearM))
  }
}

function locomotiveAsWagon(): Wagon {
  const { lengthM, axleOffsetsM, weightT } = LOCOMOTIVE
  const axles = axleOffsetsM.length
  return {
    serial: 0,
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
