import type { CircuitLamp } from '../indications.ts'
import type { Message } from '../message.ts'
import type { Lie } from '../yard/layout.ts'
import type { OrderForm, SignalLever } from './commands.ts'
import type { PlantFailure } from './faults.ts'
import type { Heading, Leg, TrainKind } from './schema.ts'

export type Aspect = 'stop' | 'caution' | 'go' | 'restricting' | 'outOfUse'
export type Gates = 'up' | 'moving' | 'down'
/** Who works an area. It is still shut off for a time after it has been taken back. */
export type AreaState = 'machine' | 'shunters' | 'returning'

export function isProceed(aspect: Aspect | undefined): boolean {
  return aspect === 'go' || aspect === 'caution' || aspect === 'restricting'
}

export interface LeverIndication {
  /** How the lever itself stands. It differs from `ordered` if it was thrown while locked. */
  stands: Lie
  ordered: Lie
  detected: Lie | null
  locked: boolean
  released: boolean
  failed: boolean
}

export interface SignalIndication {
  lever: SignalLever
  aspect: Aspect
  departure: boolean
  failed: boolean
}

export interface LockedRoute {
  name: string
  signal: string
  /** The rails that it still holds. */
  rails: number[]
  /** Null unless it has been left locked: the signal whose time release would free it. */
  releasedBy: string | null
  /** Null unless a time release runs. */
  releasesInS: number | null
}

/** What an interlocking machine shows. Lists follow the order of the track plan. */
export interface MachineIndications {
  circuits: CircuitLamp[]
  levers: LeverIndication[]
  signals: SignalIndication[]
  routes: LockedRoute[]
  gates: { down: boolean; booms: Gates; locked: boolean; failed: boolean }[]
  areas: AreaState[]
  boards: OrderForm[]
  consents: string[]
  powerOn: boolean
}

export type TrainState = 'due' | 'outside' | 'running' | 'calling' | 'held' | 'wrecked'

/** What a driver stands waiting for, and its name. `road` is a signal at proceed that leads the wrong way. */
export interface Hold {
  kind: 'signal' | 'road' | 'departure' | 'crossing' | 'points' | 'vehicle' | 'tripped' | 'repeater'
  name: string
}

/** A train that is in the plant or soon due. */
export interface TrainRow {
  id: number
  train: string
  kind: TrainKind
  /** The train's time in the timetable, as "HH:MM". */
  at: string
  from: string
  to: string
  via: string | null
  by: NonNullable<Leg['by']>
  orders: OrderForm
  state: TrainState
  heading: Heading
  hold: Hold | null
  /** The first signal that it has yet to pass. */
  nextSignal: string | null
  /** Each rail that it stands on, front first, with the metres that it covers. */
  on: [rail: number, westM: number, eastM: number][]
}

export interface Tally {
  trains: number
  completed: number
  collisions: number
  derailments: number
  signalsPassedAtStop: number
}

export interface PlantIndications extends MachineIndications {
  /** Minutes since midnight, by the timetable's clock. */
  minute: number
  trains: TrainRow[]
  tally: Tally
  /** The automatic dispatcher works the machine. */
  isAutomatic: boolean
  hasTimetable: boolean
  /** The manual blocks that have been asked for, and not yet given. */
  asked: string[]
  faults: PlantFailure[]
}

/** Leave to pass what holds a train, at a walk. It is counted and audited as an override. */
export interface Permission {
  counter: number
  train: string
  /** The signal or the crossing. */
  past: string
  /** The route that was locked beyond it. */
  route: string | null
  /** What the machine showed to be out of order on the way to the next signal. */
  failures: Message[]
  circuits: { id: string; showed: CircuitLamp }[]
}
