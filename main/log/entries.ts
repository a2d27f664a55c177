import type { Bill, BilledCut } from '../../shared/bill.ts'
import type { BillSummary, OpenedBill, Origin } from '../../shared/bills/office.ts'
import type { SortingPlan } from '../../shared/bills/schemas.ts'
import type { DeviceAddress } from '../../shared/link/field-link.ts'
import type { GoodsRule } from '../../shared/goods/rules.ts'
import type { HandoverList } from '../../shared/handover.ts'
import type { Severity } from '../../shared/indications.ts'
import type { DepartureList } from '../../shared/marshalling/departure-list.ts'
import type { Message } from '../../shared/message.ts'
import type { KnownBy, Role, ShiftKind } from '../../shared/office.ts'
import type { Permission } from '../../shared/plant/indications.ts'
import type { Change, StockTaken } from '../../shared/register/changes.ts'
import type { Register } from '../../shared/register/register.ts'
import type { Site } from '../../shared/site.ts'
import type { Utterance } from '../../shared/telephone.ts'
import type { Yard } from '../../shared/yard/schema.ts'
import type { Override } from '../engine/control/automatic-panel.ts'
import type { Passage } from '../engine/control/routing/events.ts'
import type { CutOutcome } from '../engine/simulation/observer.ts'
import type { Conditions } from '../engine/simulation/simulation.ts'
import type { AuditPaper } from './audit-rows.ts'
import type { ExerciseHappening, SchoolPaper } from './school-rows.ts'

export interface ShiftPlan<At extends Site = Yard> {
  /** Each yard has one override counter for duty and one for training. */
  kind: ShiftKind
  operator: string
  knownBy: KnownBy
  yard: At
  conditions: Conditions
  /** The yard is that device, and `conditions` say nothing of it. */
  device?: DeviceAddress
  /** An exercise has a yard of its own, which knows nothing of the real one's sorting plan and rules. */
  isExercise?: true
}

export interface Takeover {
  /** Null for a new yard. */
  from: number | null
  outOfOrder: Message[]
  /** The yard as the shift finds it. Written with the start, so that no kill leaves a shift without its yard. */
  yard?: Extract<Happening, { kind: 'yardState' }>
  /** At a hump: the register as it was left, and what has changed in it since. */
  register?: { state: RegisterState; changes: Change[] }
  handover?: HandoverList
}

export interface TimetableOwner {
  yard: string
  /** The shifts that go on with the timetable. Null if none does. */
  keptFor: ShiftKind | 'linked' | null
}

export interface RegisterState {
  register: Register
  /** The versions of the bills in the queue. */
  waiting: number[]
}

export interface ShiftStart {
  id: number
  /** The number of the shift's first record. */
  record: number
  startedAtMs: number
  counterAtStart: number
}

export interface ArrivingTrain {
  name: string
  cuts: BilledCut[]
  warnings: Message[]
  /** Null for a train with no file behind it. The bytes of one from the queue are in the log already. */
  file: { name: string; bytes: Uint8Array | null } | null
  source?: { bill: number; version: number }
  /** Only where the wagons are in the yard already: the key of each in the register. */
  keys?: string[]
}

export interface BillVersion {
  /** Null for a bill's first version, whose own record gives the bill its number. */
  bill: number | null
  yard: string
  shiftKind: ShiftKind
  /** `passedOver` keeps a file from the inbox that was not queued. It is no bill, and is listed nowhere. */
  origin: Origin | 'passedOver'
  by: string | null
  /** `corrects` is the record of the train that was at the hump when this correction of it came. */
  content: OpenedBill['content'] & { corrects?: number }
  /** By the clock of the shift that was being worked, since a speed-up sets the desk's time apart from the computer's. */
  clockMs?: number
  file?: { name: string; bytes: Uint8Array; modifiedMs?: number }
}

export interface QueuedBill {
  bill: number
  content: Bill
  fileName: string | null
}

/** One thing that happened in a shift. Times are by the shift's clock. */
export type Happening =
  | { kind: 'command'; type: string; json: string; refusal: Message | null }
  /** Straight after its command. */
  | { kind: 'override'; override: Override }
  | { kind: 'permission'; permission: Permission }
  | { kind: 'bill'; train: ArrivingTrain }
  /** With `changes` where the passage alone would not tell which wagons went. */
  | { kind: 'passage'; passage: Passage; changes?: Change[] }
  | { kind: 'registerChange'; changes: Change[] }
  | { kind: 'registerState'; shift: number; yard: string; shiftKind: ShiftKind; state: RegisterState }
  | {
      kind: 'marshalling'
      owner: TimetableOwner
      part: 'timetable' | 'progress' | 'plan'
      atMs: number
      content: object
    }
  | { kind: 'departure'; list: DepartureList }
  | { kind: 'outcome'; outcome: CutOutcome }
  | { kind: 'event'; severity: Severity; message: Message }
  | { kind: 'call'; utterance: Utterance }
  | ExerciseHappening
  | { kind: 'playback'; fromMs: number; toMs: number; rebuilt: boolean; reel: Uint8Array }
  | { kind: 'yardState'; format: number; json: string }
  | { kind: 'shiftEnd'; counter: number; byHand: boolean; outOfOrder: Message[]; handover?: HandoverList }

/** What is added about a shift afterwards, or belongs to none. */
export type Paperwork =
  | { kind: 'uncleanStop' }
  | SchoolPaper
  | AuditPaper
  | { kind: 'staffChange'; name: string; role: Role | null; pin: string | null; by: string; knownBy: KnownBy }
  | { kind: 'pinCheck'; name: string; passed: boolean }
  | ({ kind: 'billVersion' } & BillVersion)
  | { kind: 'sortingPlan'; yard: string; by: string; plan: SortingPlan }
  | { kind: 'goodsRules'; yard: string; by: string; rules: GoodsRule[] }
  | ({ kind: 'stockTaken'; yard: string; shiftKind: ShiftKind } & Omit<StockTaken, 'atMs'>)

export type Entry = (Happening | Paperwork) & { wallMs: number; clockMs: number }

/** What a shift needs of its log. */
export interface ShiftLog {
  readonly wallMs: () => number
  /** The id that the next billed cut will get. */
  readonly nextCutId: number
  /** Null unless it is the latest version of a bill that waits in that shift's queue. */
  queued(version: number, plan: ShiftPlan<Site>): QueuedBill | null
  queue(plan: ShiftPlan<Site>): BillSummary[]
  sortingPlan(yard: string): SortingPlan
  /** Null while the yard has the default table. */
  goodsRules(yard: string): GoodsRule[] | null
  uncoveredOnLink(yard: string): number[]
  startShift(plan: ShiftPlan<Site>, takeover: Takeover): ShiftStart
  /** Writes all of the entries, or throws and writes none. Returns their records' numbers. */
  append(shift: number, entries: readonly Entry[]): number[]
}
