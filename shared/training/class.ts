import { z } from 'zod'
import { commandSchema, type Rate } from '../commands.ts'
import type { Alarm, CircuitLamp, Update } from '../indications.ts'
import type { Message } from '../message.ts'
import type { Lie } from '../yard/layout.ts'
import type { ExerciseIndication, Text } from './course.ts'
import type { SchoolAttempt } from './results.ts'

export const MOST_SEATS = 16
export const USUAL_CLASS_PORT = 4764
/** A seat sends presses and short requests, never a file. */
export const MOST_SEAT_FRAME_BYTES = 65_536

/** No two of them look alike on a whiteboard. */
export const CODE_LETTERS = 'ACDEFHJKLMNPRTUVWXY34679'
export const CODE_LENGTH = 6
/** Where the joining page posts a `Joining`. */
export const JOIN_PATH = 'join'

/** As it is typed: in any case, and perhaps in two groups. */
export function tidyCode(typed: string): string {
  return typed.replace(/[\s-]/g, '').toUpperCase()
}

export const joiningSchema = z.strictObject({
  code: z.string().max(40),
  name: z.string().max(200),
  pin: z.string().max(100).optional(),
  /** What this browser was given when it last joined. */
  token: z.string().max(100).optional(),
})

export type Joining = z.infer<typeof joiningSchema>
export type JoinAnswer = { token: string; desk: string } | { reason: Message; text: string }

export const seatIdSchema = z.string().regex(/^[a-z0-9-]{1,60}$/)

/** A playback that the instructor shows, and where it stands. A null seat is the school's own log. */
export const showingSchema = z.strictObject({
  seat: seatIdSchema.nullable(),
  shift: z.int().min(1),
  clockMs: z.number().min(0),
  isPlaying: z.boolean(),
  speed: z.literal([0.25, 1, 4, 16]),
})

export type Showing = z.infer<typeof showingSchema>

export const seatOrderSchema = z.discriminatedUnion('kind', [
  z.strictObject({ kind: z.literal('start'), exercise: z.string().max(120) }),
  z.strictObject({ kind: z.literal('end') }),
  /** The trainee cannot undo it. */
  z.strictObject({ kind: z.literal('pause'), on: z.boolean() }),
  z.strictObject({ kind: z.literal('command'), command: commandSchema }),
])

export type SeatOrder = z.infer<typeof seatOrderSchema>

/** What a trainee's display is told of the class. */
export interface AtSeat {
  trainee: string
  syllabus: string | null
  isPaused: boolean
  showing: Showing | null
  /** The title of an attempt that a failure left with no result, until the next one begins. */
  cutOff: Text | null
  /** In the last update: the class is over, or the seat has been freed. */
  ended?: 'class' | 'seat'
}

/** The score if all goes well from here on, and how much of the work is done. */
export interface RunningScore {
  score: number
  done: number
  all: number
}

/** A desk, small. */
export interface SeatDesk {
  shift: number
  yardName: string
  clockMs: number
  rate: Rate
  exercise: ExerciseIndication | null
  running: RunningScore | null
  alarms: Alarm[]
  isRinging: boolean
  /** At a hump, the diagram's lamps. At a station, the trains that have come. */
  lamps: { circuits: CircuitLamp[]; points: (Lie | null)[]; isPushing: boolean } | null
  trains: string[]
}

export interface SeatSummary {
  seat: string
  trainee: string
  isConnected: boolean
  /** The next to join under the trainee's name gets the seat. */
  isOpenToName: boolean
  isPaused: boolean
  hasFailed: boolean
  cutOff: AtSeat['cutOff']
  /** Null between two shifts. */
  desk: SeatDesk | null
  latest: Pick<SchoolAttempt, 'title' | 'passed' | 'assisted' | 'score' | 'shift'> | null
}

export interface ClassState {
  /** The addresses that trainees open. The first is the likeliest to work. */
  addresses: string[]
  code: string
  isOnNetwork: boolean
  mostSeats: number
  syllabus: string | null
  seats: SeatSummary[]
  showing: Showing | null
}

/** The parts of a seat's indications that have changed since the `version` that was named. */
export interface SeatChanges {
  version: number
  /** Null between two shifts. With `yard` it is whole. */
  update: Omit<Update, 'office'> | null
}
