import type { Severity } from '../../shared/indications.ts'
import type { Message } from '../../shared/message.ts'
import type { Cause, KnownBy, Role, ShiftKind, Verdict } from '../../shared/office.ts'
import type { Yard } from '../../shared/yard/schema.ts'
import type { Override } from '../engine/control/automatic-panel.ts'
import type { Passage } from '../engine/control/events.ts'
import type { CutOutcome } from '../engine/simulation/observer.ts'
import type { Conditions } from '../engine/simulation/simulation.ts'
import type { BilledCut } from '../engine/simulation/wagon.ts'

export interface ShiftPlan {
  /** Each yard has one override counter for duty and one for training. */
  kind: ShiftKind
  operator: string
  knownBy: KnownBy
  yard: Yard
  conditions: Conditions
}

export interface Takeover {
  /** Null for a new yard. */
  from: number | null
  outOfOrder: Message[]
}

export interface Shift {
  id: number
  startedAtMs: number
  counterAtStart: number
}

export interface ArrivingTrain {
  name: string
  cuts: BilledCut[]
  warnings: Message[]
  /** Null for a practice train. */
  file: { name: string; bytes: Uint8Array } | null
}

/** One thing that happened in a shift. Times are by the shift's clock. */
export type Happening =
  | { kind: 'command'; type: string; json: string; refusal: Message | null }
  /** Straight after its command. */
  | { kind: 'override'; override: Override }
  | { kind: 'bill'; train: ArrivingTrain }
  | { kind: 'passage'; passage: Passage }
  | { kind: 'outcome'; outcome: CutOutcome }
  | { kind: 'event'; severity: Severity; message: Message }
  | { kind: 'playback'; fromMs: number; toMs: number; rebuilt: boolean; reel: Uint8Array }
  | { kind: 'shiftEnd'; counter: number; byHand: boolean; outOfOrder: Message[] }

/** What is added about a shift afterwards, or belongs to none. */
export type Paperwork =
  | { kind: 'uncleanStop' }
  | { kind: 'reason'; override: number; cause: Cause; text: string }
  | { kind: 'review'; override: number; auditor: string; knownBy: KnownBy; verdict: Verdict; note: string }
  | { kind: 'staffChange'; name: string; role: Role | null; pin: string | null; by: string; knownBy: KnownBy }
  | { kind: 'pinCheck'; name: string; passed: boolean }

export type Entry = (Happening | Paperwork) & { wallMs: number; clockMs: number }

/** What a tower needs of its log. */
export interface ShiftLog {
  /** The id that the next billed cut will get. */
  readonly nextCutId: number
  startShift(plan: ShiftPlan, takeover: Takeover, wallMs: number): Shift
  /** Writes all of the entries, or throws and writes none. Returns their records' numbers. */
  append(shift: number, entries: readonly Entry[]): number[]
}
