import type { SortingPlan } from '../../shared/bills/schemas.ts'
import type { Command, Rate } from '../../shared/commands.ts'
import type { GoodsRule } from '../../shared/goods/rules.ts'
import type { DeskIndications, Severity, ShiftIndications } from '../../shared/indications.ts'
import type { Message } from '../../shared/message.ts'
import type { Weather } from '../../shared/physics.ts'
import type { Permission } from '../../shared/plant/indications.ts'
import type { Change, StockTaken } from '../../shared/register/changes.ts'
import type { Register, When } from '../../shared/register/register.ts'
import type { Site } from '../../shared/site.ts'
import type { TelephoneIndication } from '../../shared/telephone.ts'
import type { Snapshots } from '../engine/assemblies/snapshot.ts'
import type { Override } from '../engine/control/automatic-panel.ts'
import type { Decision } from '../engine/decision.ts'
import type { LastingYard } from '../lasting/format.ts'
import type { ArrivingTrain, Happening, QueuedBill } from '../log/entries.ts'
import type { LeftYard } from '../register/left-by-shift.ts'
import type { Panel } from '../telephone/panel.ts'
import type { Alarms } from './alarms.ts'
import type { RegisterBook } from './hump/wagons/register-book.ts'

export type Tell = (severity: Severity, message: Message) => void

/** What a command puts on disk besides itself. */
export type Decided = Decision<{
  override?: Override
  train?: ArrivingTrain
  permission?: Omit<Permission, 'counter'>
}>

export type Allowed = Extract<Decided, { carryOut: unknown }>

/** What a desk has of the shift that holds it. Functions only, since a snapshot walks all that a desk can reach. */
export interface ShiftPort {
  /** For the log alone. */
  note(happening: Happening): void
  /** For the log and the message line. */
  tell: Tell
  /** As `tell`, for news that comes between two steps and must be written at once. */
  announce: Tell
  /** The desk's own clock when the shift began. */
  startMs(): number
  /** For a wagon's story. */
  now(): When
  operator(): string
  /** A bill by its version. Null unless that is the latest of a bill that waits in this shift's queue. */
  queued(version: number): QueuedBill | null
  /** The yard's. An exercise has none. */
  sortingPlan(): SortingPlan
  /** Null while the yard has the default table, which an exercise always has. */
  goodsRules?(): GoodsRule[] | null
  /** The tracks that earlier shifts on this linked field have left with a no-hump wagon uncovered. */
  uncoveredOnLink?(): number[]
  isExercise(): boolean
}

/** What the register of a new shift begins with, besides the desk that the shift goes on with. */
export interface Inheritance {
  /** For a new desk: the register that the last shift of its sort has left. */
  left?: Register
  /** Oldest first. */
  stocks?: readonly StockTaken[]
}

/** The register as a shift finds it, what has then changed in it, and what the operator is to be told. */
export interface OpenedRegister {
  register: Register
  changes: Change[]
  news: Message[]
}

/** What a shift adds to the indications of any desk. With no weather given, that of its start is shown. */
export type ShiftShown = (weather?: Weather) => Pick<ShiftIndications, 'shift' | 'clock' | 'notices'> & {
  telephone: TelephoneIndication
}
export type BeforeHint<Whole> = Omit<Whole, 'hint'> & { telephone: TelephoneIndication }

/** The panels that a person works, and the yard behind them. A desk goes on from shift to shift. */
export interface Desk {
  readonly kind: 'simulated' | 'linked' | 'station'
  /** How fast a host should let time pass. */
  rate: Rate
  /** Of overrides and permissions. */
  counter: number
  /** The desk's clock, which runs on from shift to shift. */
  readonly nowMs: number
  readonly stepMs: number
  /** What the desk shows cannot change, except with a command or with news for the log. */
  readonly isAtRest?: boolean
  readonly alarms: Alarms
  readonly telephone: Panel
  decide(command: Command, byPlan?: boolean): Decided
  carryOut(decision: Allowed, byPlan: boolean): void
  step(): void
  /** For lamps that change too quickly to be recorded once a second. */
  lamps?(): DeskIndications
  hearAlarm?(): void
  /** Stops what must not go on unlogged or unwatched. */
  halt(): void
  /** Nothing may go on by itself for someone who has not asked for it. */
  makeSafe(): void
  /** Lets go of what needs a watching operator. Returns whether something is under way that must be halted. */
  loseDisplay?(): boolean
  /** The program is being closed in mid-shift. */
  abandon?(): void
  /** To be called before anything has happened. */
  snapshots(): Snapshots
  /** The yard as plain data. A linked desk has none, since its yard is not the program's. */
  lasting?(): LastingYard
  /** Only at a hump. */
  readonly book?: RegisterBook
  /** To be called before the shift's start is logged. */
  openRegister?(inheritance: Inheritance, atMs: number): OpenedRegister
  /** For a new desk. `before` is the yard file that the data was kept with, and `tell` hears what is not as it was. */
  takeUp?(kept: LeftYard, before: Site, tell: (message: Message) => void): void
  /** The desk has been restored, or is new. `nextCutId` is left out where the same shift goes on. */
  begin?(nextCutId?: number): void
}

export function logCalls({ board: { unlogged } }: Panel, shift: ShiftPort): void {
  if (unlogged.length > 0) for (const utterance of unlogged.splice(0)) shift.note({ kind: 'call', utterance })
}
