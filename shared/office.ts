import { z } from 'zod'
import {
  atTower,
  auditorsRequests,
  caseWritings,
  collectionReadings,
  noteSchema as note,
  VERDICTS,
  type CollectionResults,
} from './audit/office.ts'
import type {
  Check,
  ReportFile,
  Screening,
  ShiftList,
  ShiftReport,
  StaffChange,
  Trends,
  WagonFinds,
} from './audit/report.ts'
import type { AuditDesk } from './audit/towers.ts'
import type { Phrase } from './audit/words.ts'
import {
  billReadings,
  billWritings,
  type BillDesk,
  type BillQuestion,
  type BillResults,
  type Download,
} from './bills/office.ts'
import type { ShiftCharts } from './hump/charts.ts'
import type { LiveWires } from './link/field-link.ts'
import { MOST_HANDOVER_CHARS, type HandoverList } from './handover.ts'
import { LANGUAGES } from './language/languages.ts'
import {
  boardQuestions,
  marshallingReadings,
  marshallingWritings,
  type MarshallingReading,
  type MarshallingResults,
} from './marshalling/office.ts'
import type { Message } from './message.ts'
import { nameSchema as name, personSchema as person, pinSchema as pin } from './person.ts'
import { plannerReadings, type BestPlan, type PlannerQuestion } from './planner/office.ts'
import {
  correctExpectedRequest,
  registerReadings,
  type RegisterQuestion,
  type RegisterResults,
} from './register/office.ts'
import { installationSchema, preferencesSchema, type Objection, type SettingsState } from './settings.ts'
import type { AtSeat } from './training/class.ts'
import type { TrainingDesk } from './training/course.ts'
import {
  classRequests,
  schoolRequests,
  trainingReadings,
  trainingWritings,
  type TrainingResults,
} from './training/office.ts'
import { checkYardRequest, yardWritings, type YardList, type YardVerdict } from './yard/office.ts'

// The tower's paperwork: shifts, staff, reasons, bills and the audit. None of it moves anything in the yard.
// Paperwork has a channel of its own, since a command is logged as it came, and a request may hold a PIN.

export { MOST_NOTE_CHARS } from './audit/office.ts'
export { LANGUAGES, type Language } from './language/languages.ts'
export { MOST_NAME_CHARS } from './person.ts'

export const SHIFT_KINDS = ['duty', 'training'] as const
export const ROLES = ['operator', 'instructor', 'auditor'] as const
export const CAUSES = ['failedCircuit', 'failedSignal', 'wrongRoute', 'test', 'mistake', 'other'] as const
export const REPORT_FORMATS = ['pdf', 'csv', 'json'] as const
export const MOST_ERROR_CHARS = 2000
export const PIN_DIGITS = { least: 4, most: 12 } as const

export type ShiftKind = (typeof SHIFT_KINDS)[number]
export type Role = (typeof ROLES)[number]
export type Cause = (typeof CAUSES)[number]
export type Verdict = (typeof VERDICTS)[number]
export type ReportFormat = (typeof REPORT_FORMATS)[number]
/** How the tower knew who someone was. `account` is the computer's; `program` is the automatic operator. */
export type KnownBy = 'pin' | 'name' | 'account' | 'program'

const id = z.int().min(1)
/** Days are the computer's local ones, and both are included. */
const shiftFilter = z.strictObject({
  from: z.iso.date().optional(),
  to: z.iso.date().optional(),
  operator: z.string().optional(),
  yard: z.string().optional(),
  kind: z.enum(SHIFT_KINDS).optional(),
})

const writings = [
  z.strictObject({
    type: z.literal('signOn'),
    person,
    kind: z.enum(SHIFT_KINDS),
    newYard: z.boolean().optional(),
    /** The person has read the handover. Otherwise it waits at the desk. */
    hasReadHandover: z.boolean().optional(),
  }),
  /** `note` is for the next operator. */
  z.strictObject({ type: z.literal('signOff'), note: z.string().trim().max(MOST_HANDOVER_CHARS).optional() }),
  z.strictObject({ type: z.literal('giveReason'), override: id, cause: z.enum(CAUSES), text: note }),
  z.strictObject({
    type: z.literal('review'),
    override: id,
    person,
    verdict: z.enum(VERDICTS),
    note,
    workedBy: name.optional(),
  }),
  ...caseWritings,
  z.strictObject({
    type: z.literal('changeStaff'),
    person,
    name,
    /** Null takes the name off the list. */
    role: z.enum(ROLES).nullable(),
    /** Null takes the PIN away. Left out, it stays as it is. */
    newPin: pin.nullable().optional(),
  }),
  ...trainingWritings,
  ...yardWritings,
  correctExpectedRequest,
  ...marshallingWritings,
] as const

const readings = [
  z.strictObject({ type: z.literal('listShifts'), ...atTower, filter: shiftFilter, before: id.optional() }),
  z.strictObject({ type: z.literal('openShift'), ...atTower, shift: id }),
  z.strictObject({
    type: z.literal('playback'),
    ...atTower,
    shift: id,
    clockMs: z.number(),
    record: id.optional(),
  }),
  /** With a cut's id, the charts are of the shift in which it rolled, if that was an earlier one. */
  z.strictObject({ type: z.literal('charts'), ...atTower, shift: id, cut: id.optional() }),
  z.strictObject({ type: z.literal('trends'), ...atTower, filter: shiftFilter }),
  z.strictObject({ type: z.literal('findWagon'), ...atTower, number: z.string().max(100) }),
  z.strictObject({ type: z.literal('staffChanges') }),
  z.strictObject({
    type: z.literal('verify'),
    ...atTower,
    seal: z.string().max(200).optional(),
    shift: id.optional(),
    onBothCores: z.boolean().optional(),
  }),
  z.strictObject({
    type: z.literal('report'),
    ...atTower,
    shift: id,
    format: z.enum(REPORT_FORMATS),
    language: z.enum(LANGUAGES),
  }),
  z.strictObject({ type: z.literal('backUp') }),
  ...trainingReadings,
  ...collectionReadings,
] as const

/** About the program itself. None of it is written to the log. */
const housekeeping = [
  z.strictObject({ type: z.literal('setPreferences'), preferences: preferencesSchema.partial() }),
  z.strictObject({
    type: z.literal('saveSettings'),
    /** Needed where there is a staff list. */
    person: person.optional(),
    installation: installationSchema,
    /** The user has been told that the log stays in the data folder that is left. */
    leavesLog: z.boolean().optional(),
  }),
  z.strictObject({ type: z.literal('humpYards') }),
  z.strictObject({ type: z.literal('diagnostics'), browser: z.string().max(1000).optional() }),
  z.strictObject({ type: z.literal('reportError'), text: z.string().max(MOST_ERROR_CHARS) }),
] as const

export const requestSchema = z.discriminatedUnion('type', [
  ...housekeeping,
  ...writings,
  ...readings,
  ...billWritings,
  ...billReadings,
  ...plannerReadings,
  ...registerReadings,
  ...marshallingReadings,
  ...boardQuestions,
  checkYardRequest,
  z.strictObject({ type: z.literal('standing') }),
  /** What the next operator would be told, if the shift ended now. */
  z.strictObject({ type: z.literal('handoverNow') }),
  /** Every input and output of a linked field, as it is now. */
  z.strictObject({ type: z.literal('liveWires') }),
  z.strictObject({ type: z.literal('course') }),
  ...schoolRequests,
  ...classRequests,
  ...auditorsRequests,
  z.strictObject({
    type: z.literal('cancel'),
    job: z.enum(['verify', 'backUp', 'planTrips', 'planYard', 'playDraft', 'collectLog']),
  }),
])

export type Request = z.infer<typeof requestSchema>
export type Writing = z.infer<(typeof writings)[number]>
export type Reading =
  | z.infer<(typeof readings)[number]>
  | BillQuestion
  | PlannerQuestion
  | RegisterQuestion
  | MarshallingReading
export type HousekeepingRequest = z.infer<(typeof housekeeping)[number]>
export type RequestOf<Type extends Request['type']> = Extract<Request, { type: Type }>
export type Person = z.infer<typeof person>
export type ShiftFilter = z.infer<typeof shiftFilter>

export interface Results
  extends
    Record<Writing['type'] | 'cancel', null>,
    BillResults,
    RegisterResults,
    MarshallingResults,
    CollectionResults,
    TrainingResults {
  handoverNow: HandoverList
  liveWires: LiveWires
  listShifts: ShiftList
  openShift: ShiftReport
  playback: Screening
  charts: ShiftCharts
  trends: Trends
  findWagon: WagonFinds
  staffChanges: StaffChange[]
  verify: Check
  report: ReportFile
  /** A copy that fails the check of the whole log is kept all the same. */
  backUp: { file: string; isSound: boolean }
  planTrips: BestPlan
  printTrips: Download
  checkYard: YardVerdict
  setPreferences: null
  /** Nothing was saved if there are any. */
  saveSettings: { objections: Objection[] }
  humpYards: { id: string; name: string }[]
  diagnostics: Download
  reportError: null
}

/** The display that a request comes from. */
export interface Asker {
  display: object
  /** Whose PIN it has given. */
  instructor: string | null
}

/** A feature's share of the map from request to handler. A request that has no handler does not compile. */
export type Handlers<Types extends Request['type'] = Request['type']> = {
  [Type in Types]: (request: RequestOf<Type>, asker?: Asker) => Handled<Type> | Promise<Handled<Type>>
}
type Handled<Type extends Request['type']> = Results[Type] extends null ? undefined : Results[Type]

export type Reply<Type extends Request['type'] = Request['type']> =
  | { ok: true; result: Results[Type] }
  | { ok: false; reason: Message; text: string }

export interface Member {
  name: string
  role: Role
  hasPin: boolean
}

/** What the next operator is told. */
export interface Handover {
  counter: number
  previous: { shift: number; operator: string; wasCutOff: boolean; seal: string } | null
  /** Null if there is no yard to go on with. */
  yard: { outOfOrder: Message[]; train: string | null; cutsLeft: number; routesStored: number } | null
  /** All that is to be read and acknowledged. It has `outOfOrder` among its items. */
  list: HandoverList
  /** Only where the yard is not quite as it was left: what differs, and why. */
  changes?: Message[]
  /** The address of the device that the shift will be linked to, if it will. */
  device?: string
}

/** An override of the operator's that has no reason, or whose reason an auditor has queried. */
export interface Unexplained {
  override: number
  number: number
  /** 0 for a permission. */
  point: number
  /** Only for a permission: the train, and the signal or crossing that it was let past. */
  permission?: { train: string; past: string }
  shift: number
  /** In ISO 8601, by the computer's clock and by the desk's. */
  time: string
  deskTime: string
  query: string | null
}

export interface QueriedMishap {
  mishap: number
  shift: number
  deskTime: string
  message: Phrase
  query: string
}

/** What every display is kept told of, also while nobody is signed on. */
export interface Office {
  logFile: string
  /** Null where a log is only being read, with no tower behind it. */
  desk: {
    yardName: string
    /** The id of the yard that the next shift will have, and while nobody is signed on, those to choose from. */
    yard: string
    yards: YardList | null
    /** `isByAccount`: only where the shift began unasked, under the computer's account. */
    shift: { id: number; kind: ShiftKind; operator: string; isByAccount?: true } | null
    /** Only while the flag for a new yard awaits the first sign-on. */
    isNewYardAskedFor?: true
    /** Only on duty at a yard that asks for an assessment which the operator lacks. */
    assessmentWarnings?: Message[]
    /** Null while someone is signed on. */
    handovers: Record<ShiftKind, Handover> | null
    /** Only while the operator has yet to acknowledge it. */
    unreadHandover?: HandoverList
    unexplained: Unexplained[]
    /** Only where there are any: the operator's mishaps that an auditor has asked about. */
    queriedMishaps?: QueriedMishap[]
  } | null
  staff: Member[]
  /** Null while nobody is signed on, and in an exercise. */
  bills: BillDesk | null
  /** Null where a log is only being read. */
  training: TrainingDesk | null
  /** Left out where a log is only being read, and at a class's seat. */
  audit?: AuditDesk
  /** Only at a class's seat. */
  seat?: AtSeat
  settings: SettingsState
  /** How far each long job has come, from 0 to 1. */
  progress: Partial<Record<RequestOf<'cancel'>['job'], number>>
}

/** A name as it is stored: one space between words, and no character that does not show. */
export function tidyName(typed: string): string {
  return typed
    .normalize('NFC')
    .replace(/\s+/g, ' ')
    .replace(/[\p{C}\p{DI}]/gu, '')
    .replace(/ +/g, ' ')
    .trim()
}

export function isSamePerson(a: string, b: string): boolean {
  const [first, second] = [a, b].map((each) => tidyName(each).normalize('NFKC').toLowerCase())
  return first === second
}
