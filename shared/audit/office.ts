import { z } from 'zod'
import type { Download } from '../bills/office.ts'
import { LANGUAGES } from '../language/languages.ts'
import { nameSchema, personSchema as person } from '../person.ts'
import { MOST_PATH_CHARS } from '../settings.ts'
import { CASE_CHOICES, type WorkList } from './cases.ts'
import { PERIOD_FORMATS, type PeriodReport } from './period.ts'
import {
  MOST_REVIEW_FILE_BYTES,
  SILENT_AFTER_DAYS,
  type Collected,
  type ReviewsTaken,
  type SettingChange,
  type TowersPage,
} from './towers.ts'

// The requests about cases, and those between an auditor's office and its towers.

export const VERDICTS = ['accepted', 'queried'] as const
export const MOST_NOTE_CHARS = 500

const id = z.int().min(1)
const path = z.string().trim().min(1).max(MOST_PATH_CHARS)
const towerId = z.string().regex(/^[0-9a-f]{16}(-\d{1,4})?$/)
export const noteSchema = z.string().trim().max(MOST_NOTE_CHARS)
export const officeKeySchema = z.string().regex(/^[0-9a-f]{64}$/)
/** For a request about a collected tower's log. Left out, it is about this computer's own. */
export const atTower = { tower: towerId.optional() }

/** `towers` may have null for this computer's own log. Left out, it is all. */
const periodChoice = {
  from: z.iso.date().optional(),
  to: z.iso.date().optional(),
  kind: z.enum(['duty', 'training']).optional(),
  towers: z.array(towerId.nullable()).max(1000).optional(),
}

export const caseWritings = [
  z.strictObject({ type: z.literal('answerMishap'), mishap: id, text: noteSchema }),
] as const

export const collectionReadings = [
  z.strictObject({
    type: z.literal('workList'),
    show: z.enum(CASE_CHOICES).optional(),
    withTraining: z.boolean().optional(),
    towers: periodChoice.towers,
  }),
  z.strictObject({ type: z.literal('period'), ...periodChoice }),
  z.strictObject({
    type: z.literal('printPeriod'),
    ...periodChoice,
    format: z.enum(PERIOD_FORMATS),
    language: z.enum(LANGUAGES),
  }),
  z.strictObject({ type: z.literal('towers') }),
  z.strictObject({ type: z.literal('settingChanges'), ...atTower }),
] as const

/** Where there is a staff list, a `person` must be an auditor. */
export const auditorsRequests = [
  /** `workedBy` is needed at the first review of a shift under the computer's account. */
  z.strictObject({
    type: z.literal('reviewCase'),
    ...atTower,
    record: id,
    person,
    verdict: z.enum(VERDICTS),
    note: noteSchema,
    workedBy: nameSchema.optional(),
  }),
  z.strictObject({
    type: z.literal('collect'),
    path,
    checksAll: z.boolean().optional(),
    person: person.optional(),
  }),
  z.strictObject({ type: z.literal('watchFolder'), folder: path.nullable(), person: person.optional() }),
  z.strictObject({
    type: z.literal('nameTower'),
    tower: towerId,
    name: nameSchema,
    silentAfterDays: z.int().min(1).max(SILENT_AFTER_DAYS.most).nullable(),
    person: person.optional(),
  }),
  z.strictObject({ type: z.literal('closeFinding'), finding: id, note: noteSchema, person }),
  z.strictObject({ type: z.literal('reviewFile'), tower: towerId }),
  z.strictObject({
    type: z.literal('takeReviews'),
    fileName: z.string().max(300),
    base64: z.string().max(2 * MOST_REVIEW_FILE_BYTES),
  }),
  z.strictObject({ type: z.literal('trustOffice'), office: officeKeySchema, isTrusted: z.boolean(), person }),
] as const

export type CollectionReading = z.infer<(typeof collectionReadings)[number]>
export type AuditorsRequest = z.infer<(typeof auditorsRequests)[number]>
export type PeriodChoice = Omit<Extract<CollectionReading, { type: 'period' }>, 'type'>

export interface CollectionResults extends Record<
  'reviewCase' | 'watchFolder' | 'nameTower' | 'closeFinding',
  null
> {
  workList: WorkList
  period: PeriodReport
  printPeriod: Download
  towers: TowersPage
  settingChanges: SettingChange[]
  collect: Collected[]
  reviewFile: Download
  takeReviews: ReviewsTaken
  /** The files that waited for that office to be trusted. */
  trustOffice: ReviewsTaken[]
}
