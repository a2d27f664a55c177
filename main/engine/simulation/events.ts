import type { BilledCut } from '../../../shared/bill.ts'
import type { Job } from '../../../shared/commands.ts'
import type { Wagon } from './wagon.ts'

/** What really happened in the yard, whatever control made of it. */
export type YardEvent =
  | {
      kind: 'coupled'
      striking: Wagon
      struck: Wagon
      speedMps: number
      inTrack: boolean
      track: number | null
    }
  | { kind: 'derailed'; wagon: Wagon; point: number }
  | { kind: 'sideCollision'; striking: Wagon; struck: Wagon; point: number }
  | { kind: 'ranToEnd'; wagon: Wagon; track: number; speedMps: number }
  | { kind: 'pusherHeld' }
  /** What the uncoupler notices as a cut leaves him. */
  | { kind: 'leftCoupled' | 'brakesDrag'; wagon: Wagon }
  /** The shunter's two reports of a no-hump cut. */
  | { kind: 'setDown'; track: number; lengthM: number; massKg: number }
  | { kind: 'pusherBack' }
  /** The shunter has coupled on the wagons that the pusher was sent for. */
  | { kind: 'coupledOn' }
  /** `closedUp` are the cuts that were pushed on in their track, to make room for a fetched one. */
  | {
      kind: 'jobDone'
      job: Job
      moved: BilledCut[]
      closedUp?: BilledCut[]
      wagons: number
      /** The wagons themselves, whose numbers the crew reads out. */
      handled: Wagon[]
      takenAway: boolean
      /** The signal box's engine has coupled on to the wagons. */
      byVisitor?: boolean
    }
  | { kind: 'jobFailed'; job: Job; track: number }
