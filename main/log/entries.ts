import type { Severity } from '../../shared/indications.ts'
import type { Message } from '../../shared/message.ts'
import type { Override } from '../engine/control/automatic-panel.ts'
import type { Passage } from '../engine/control/events.ts'
import type { CutOutcome } from '../engine/simulation/observer.ts'
import type { BilledCut } from '../engine/simulation/wagon.ts'

export interface ArrivingTrain {
  name: string
  cuts: BilledCut[]
  warnings: Message[]
  /** Null for a practice train. */
  file: { name: string; bytes: Uint8Array } | null
}

/** One thing that happened in a shift. */
export type Happening =
  | { kind: 'command'; type: string; json: string; refusal: Message | null; override?: Override }
  | { kind: 'bill'; train: ArrivingTrain }
  | { kind: 'passage'; passage: Passage }
  | { kind: 'outcome'; outcome: CutOutcome }
  | { kind: 'event'; severity: Severity; message: Message }
  | { kind: 'shiftEnd'; counter: number }

export type Entry = Happening & { wallMs: number; clockMs: number }
