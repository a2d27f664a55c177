import { z } from 'zod'
import type { Screening, ShiftReport } from '../audit/report.ts'
import type { Download } from '../bills/office.ts'
import { LANGUAGES } from '../language/languages.ts'
import type { Message } from '../message.ts'
import { personSchema } from '../person.ts'
import { MOST_PATH_CHARS } from '../settings.ts'
import {
  MOST_SEATS,
  seatIdSchema,
  seatOrderSchema,
  showingSchema,
  type ClassState,
  type SeatChanges,
} from './class.ts'
import {
  courseTitles,
  MOST_EXERCISE_BYTES,
  MOST_SEED,
  type Course,
  type Debrief,
  type Progress,
} from './course.ts'
import { draftSchema, draftSourceSchema, type OpenedDraft, type Trial } from './draft.ts'
import type { Bringing, ResultsTable, SchoolDebrief } from './results.ts'
import { syllabusNameSchema, syllabusSchema } from './syllabus.ts'

// The school's paperwork, which goes by the office's channel.

const id = z.int().min(1)
const trainee = z.string().max(100)
const exercise = z.string().max(120)
const language = z.enum(LANGUAGES)
const recording = { seat: seatIdSchema.nullable(), shift: id }
/** With no `exercises`, all that have been tried. `from` is the computer's local day. */
const resultsChoice = {
  /** Each gets a row, also with no attempt. */
  expected: z.array(trainee).max(1000).optional(),
  exercises: courseTitles.optional(),
  syllabus: syllabusNameSchema.optional(),
  trainees: z.array(trainee).max(100).optional(),
  from: z.iso.date().optional(),
}

export const trainingWritings = [
  z.strictObject({
    type: z.literal('startExercise'),
    person: personSchema,
    exercise,
    seed: z.int().min(0).max(MOST_SEED).optional(),
  }),
  z.strictObject({ type: z.literal('endExercise') }),
  z.strictObject({ type: z.literal('saveSituation'), name: z.string().trim().min(1).max(60) }),
  z.strictObject({ type: z.literal('removeSituation'), situation: id }),
  /** The situation goes on under whoever is signed on. `person` is needed only while nobody is. */
  z.strictObject({ type: z.literal('goBack'), situation: id, person: personSchema.optional() }),
  z.strictObject({
    type: z.literal('addExercise'),
    fileName: z.string().min(1).max(255),
    base64: z.string().max(2 * MOST_EXERCISE_BYTES),
  }),
  z.strictObject({ type: z.literal('removeExercise'), exercise }),
  z.strictObject({
    type: z.literal('saveSyllabus'),
    syllabus: syllabusSchema,
    isNew: z.boolean().optional(),
  }),
  z.strictObject({ type: z.literal('removeSyllabus'), name: syllabusNameSchema }),
  /** With no day on which it lapses, the trainee's assessment is withdrawn. */
  z.strictObject({
    type: z.literal('assess'),
    person: personSchema,
    trainee,
    syllabus: syllabusNameSchema,
    lapses: z.iso.date().nullable(),
  }),
] as const

export const trainingReadings = [
  z.strictObject({ type: z.literal('progress'), trainee }),
  z.strictObject({ type: z.literal('debrief'), attempt: id }),
  /** With `syllabus`, nothing is listed but `course`. */
  z.strictObject({
    type: z.literal('progressReport'),
    trainee,
    language,
    course: courseTitles,
    syllabus: syllabusNameSchema.optional(),
  }),
  z.strictObject({ type: z.literal('results'), ...resultsChoice }),
  z.strictObject({
    type: z.literal('printResults'),
    ...resultsChoice,
    format: z.enum(['pdf', 'csv']),
    language,
  }),
  z.strictObject({ type: z.literal('openResult'), seal: z.string().max(64) }),
  z.strictObject({ type: z.literal('printAssessment'), trainee, syllabus: syllabusNameSchema, language }),
] as const

/** These need both the tower and a worker. */
export const schoolRequests = [
  /** The display that sends it is then the instructor's, until it sends no person. */
  z.strictObject({ type: z.literal('admitInstructor'), person: personSchema.nullable() }),
  /** What would be pointed out, if that person signed on for duty at the chosen yard. */
  z.strictObject({ type: z.literal('assessmentWarnings'), name: trainee }),
  z.strictObject({ type: z.literal('draftExercise'), from: draftSourceSchema }),
  z.strictObject({ type: z.literal('tryExercise'), draft: draftSchema }),
  z.strictObject({ type: z.literal('saveExercise'), draft: draftSchema }),
  z.strictObject({ type: z.literal('exerciseFile'), exercise }),
  z.strictObject({ type: z.literal('exerciseYards') }),
  /** `path` is a log, or a folder that has some. */
  z.strictObject({
    type: z.literal('bringResults'),
    path: z.string().trim().min(1).max(MOST_PATH_CHARS),
    seal: z.string().max(200).optional(),
  }),
] as const

export const classRequests = [
  z.strictObject({
    type: z.literal('openClass'),
    seats: z.int().min(1).max(MOST_SEATS),
    host: z.string().trim().min(1).max(253).optional(),
    port: z.int().min(0).max(65535).optional(),
    syllabus: syllabusNameSchema.nullable().optional(),
  }),
  z.strictObject({ type: z.literal('closeClass') }),
  z.strictObject({ type: z.literal('classState') }),
  z.strictObject({ type: z.literal('classHosts') }),
  z.strictObject({ type: z.literal('setClassSyllabus'), syllabus: syllabusNameSchema.nullable() }),
  z.strictObject({ type: z.literal('watchSeat'), seat: seatIdSchema, version: z.int().min(0) }),
  /** With no seat, the order is for all. */
  z.strictObject({ type: z.literal('orderSeats'), seat: seatIdSchema.nullable(), order: seatOrderSchema }),
  z.strictObject({
    type: z.literal('manageSeat'),
    seat: seatIdSchema,
    action: z.enum(['readmit', 'dismiss', 'restart']),
  }),
  z.strictObject({ type: z.literal('seatReport'), ...recording }),
  z.strictObject({
    type: z.literal('seatPlayback'),
    ...recording,
    clockMs: z.number(),
    record: id.optional(),
  }),
  z.strictObject({ type: z.literal('showToClass'), showing: showingSchema.nullable() }),
] as const

export type SchoolRequest = z.infer<(typeof schoolRequests)[number]>
export type ClassRequest = z.infer<(typeof classRequests)[number]>

export interface TrainingResults {
  course: Course
  progress: Progress
  debrief: Debrief
  progressReport: Download
  results: ResultsTable
  printResults: Download
  openResult: SchoolDebrief
  printAssessment: Download
  admitInstructor: { name: string | null }
  assessmentWarnings: Message[]
  draftExercise: OpenedDraft
  tryExercise: Trial
  saveExercise: { id: string }
  exerciseFile: Download
  exerciseYards: { id: string; name: string; hasHump: boolean }[]
  bringResults: Bringing[]
  openClass: ClassState
  closeClass: null
  /** `state` is null while no class is open. */
  classState: { state: ClassState | null }
  /** This computer's addresses on its networks. Null where the command line has settled the address. */
  classHosts: { hosts: string[] | null }
  setClassSyllabus: null
  watchSeat: SeatChanges
  /** The seats that did not take the order. */
  orderSeats: { trainee: string; reason: Message }[]
  manageSeat: null
  seatReport: ShiftReport
  seatPlayback: Screening
  showToClass: null
}
