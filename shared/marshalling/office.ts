import { z } from 'zod'
import type { BillWagon } from '../bill.ts'
import type { Download } from '../bills/office.ts'
import { fileFields } from '../bills/schemas.ts'
import type { Command } from '../commands.ts'
import { LANGUAGES, type Language } from '../language/languages.ts'
import type { Message } from '../message.ts'
import type { DepartureList } from './departure-list.ts'
import type { LeftBehind, Method, PlanTally, Step } from './plan.ts'
import { timetableSchema, type Timetable } from './timetable.ts'

// What a display asks about the timetable and its plan. The yardmaster's changes to the plan are commands.

export const LIST_FORMS = ['pdf', 'csv', 'taf'] as const
export type ListForm = (typeof LIST_FORMS)[number]

const company = z.string().regex(/^[0-9A-Z]{4}$/)
const country = z.string().regex(/^[A-Z]{2}$/)
const location = z.int().min(1).max(99_999)
/** What a TAF TSI message must say, and only the railway knows. */
export const tafPartiesSchema = z.strictObject({
  undertaking: company,
  manager: company,
  fromCountry: country,
  from: location,
  toCountry: country,
  to: location,
})
export type TafParties = z.infer<typeof tafPartiesSchema>

export const marshallingWritings = [
  z.strictObject({
    type: z.literal('saveTimetable'),
    timetable: timetableSchema,
    /** The `edition` that was edited. Left out, it is a new timetable, and nothing of the old one's progress is kept. */
    after: z.int().min(0).optional(),
  }),
  z.strictObject({
    type: z.literal('practiceNight'),
    seed: z.int().min(1).max(9999).optional(),
    size: z.enum(['short', 'whole']),
  }),
] as const

/** These are answered by the shift that is being worked. */
export const boardQuestions = [
  z.strictObject({ type: z.literal('openBoard') }),
  z.strictObject({ type: z.literal('departureList'), run: z.string().max(100) }),
  z.strictObject({ type: z.literal('compareMethods') }),
  z.strictObject({
    type: z.literal('printDeparture'),
    run: z.string().max(100),
    form: z.enum(LIST_FORMS),
    language: z.enum(LANGUAGES),
    parties: tafPartiesSchema.optional(),
  }),
] as const

export const marshallingReadings = [
  z.strictObject({ type: z.literal('previewTimetable'), ...fileFields }),
  z.strictObject({
    type: z.literal('exportTimetable'),
    timetable: timetableSchema,
    language: z.enum(LANGUAGES),
  }),
  /** The list of a train that has left, by its record in a shift's report. */
  z.strictObject({ type: z.literal('printLeftTrain'), record: z.int().min(1), language: z.enum(LANGUAGES) }),
] as const

export type MarshallingReading = z.infer<(typeof marshallingReadings)[number]>
export type BoardQuestion = z.infer<(typeof boardQuestions)[number]>

/** The next thing that the plan calls for. */
export interface PlannedMove {
  /** For its button, and for the hint. */
  label: Message
  message: Message
  /** Null while there is only waiting to do. */
  command: Command | null
  /** The track must be barred before the command is taken. */
  bars?: number
}

/** What the desk shows while it is worked by a timetable. */
export interface MarshallingIndication {
  /** Goes up with each change, so that a display knows when to ask for the board. */
  revision: number
  /** The timetable's clock, to the minute. */
  nowMs: number
  /** Null while the hump is at work, and when all is done. */
  next: PlannedMove | null
  isAutomatic: boolean
  isPlanning: boolean
  isDone: boolean
  /** The trains that are expected to leave late, and the most that any is. */
  late: string[]
  lateMinutes: number
  /** Of the departures in hand: how many there are and have left, and how many left late or without a wagon. */
  departures: { all: number; left: number; late: number; short: number }
  /** The tracks whose trains are ready, or are about to be reported so. */
  barred: number[]
}

interface BoardRun {
  run: string
  train: string
  dueMs: number
}

export interface BoardArrival extends BoardRun {
  state: 'noBill' | 'expected' | 'waiting' | 'atHump' | 'humped' | 'noRoom' | 'cancelled'
  delayMinutes: number
  /** Null with no bill. */
  wagons: number | null
  humpAtMs: number | null
  isPinned: boolean
}

export interface BoardDeparture extends BoardRun {
  state: 'empty' | 'forming' | 'complete' | 'ready' | 'left' | 'cancelled'
  stations: string[]
  track: number | null
  pinnedTrack?: number
  inPlace: number
  booked: number
  missed: number
  leavesAtMs: number | null
  /** How much later it could be complete, and still leave on time. Below 0 it will be late. Null once it is ready. */
  slackMinutes: number | null
  /** Why it is late, and what limits and rules it breaks. */
  lateCause: Message | null
  breaches: Message[]
}

/** A stretch of time in the chart. */
export interface Span {
  kind: Step['kind']
  track?: number
  train?: string
  fromMs: number
  toMs: number
}

export interface Board {
  nowMs: number
  timetable: Timetable
  edition: number
  method: Method
  closedTracks: number[]
  arrivals: BoardArrival[]
  departures: BoardDeparture[]
  /** What has been done lately, and what is to come, with the times that are now expected. */
  past: Span[]
  steps: Step[]
  tally: PlanTally
  lowerBound: number
  /** By the names that the steps use. `key` is the register's, once it has the wagon. */
  wagons: Record<string, { wagon: BillWagon; track: number | null; key?: string; pinnedTo?: string }>
  leftBehind: LeftBehind[]
  /** How the latest plan differs from the one before it. */
  changes: { atMs: number; messages: Message[] } | null
  problem: Message | null
}

export interface MarshallingResults {
  saveTimetable: null
  practiceNight: null
  openBoard: Board
  departureList: DepartureList
  compareMethods: Record<Method, PlanTally & { lateMinutes: number }>
  printDeparture: Download
  printLeftTrain: Download
  previewTimetable: { timetable: Timetable; warnings: Message[] }
  exportTimetable: Download
}

export interface ListPrinting {
  list: DepartureList
  form: ListForm
  language: Language
  parties?: TafParties
}
