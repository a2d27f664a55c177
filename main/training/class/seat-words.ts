import type { Update } from '../../../shared/indications.ts'
import type { Site } from '../../../shared/site.ts'
import type { AtSeat, SeatDesk, SeatOrder, SeatSummary } from '../../../shared/training/class.ts'
import type { Syllabus } from '../../../shared/training/syllabus.ts'
import type { MotherSchool } from '../school.ts'

// What a class's host and a seat's thread say to each other.

export interface SeatPlan {
  folder: string
  trainee: string
  /** For practice between two exercises. */
  yard: Site
  mother: MotherSchool
}

export interface SeatRules extends Pick<AtSeat, 'isPaused' | 'showing'> {
  syllabus: Syllabus | null
  /** The trainee has had a display, before a restart too, and has lost it. */
  isAway: boolean
}

/** Each is answered. A command and a request come from the trainee, unchecked. */
export type SeatErrand =
  | { command: unknown }
  | { ask: unknown }
  | { order: Exclude<SeatOrder, { kind: 'pause' }> }
  | { recordUpTo: number; shift: number }

export type ToSeat =
  | ({ id: number } & SeatErrand)
  | { rules: SeatRules }
  /** The thread sets the flag once its log is closed. */
  | { end: Int32Array }

export type FromSeat =
  | { update: Update }
  | { id: number; result: unknown }
  | Pick<SeatDesk, 'running'>
  | Pick<SeatSummary, 'latest'>
