import type { Collected } from '../../shared/audit/towers.ts'
import type { ListPrinting } from '../../shared/marshalling/office.ts'
import type { Replanned, Replanning, Workload } from '../../shared/marshalling/plan.ts'
import type { Message, MessageParams } from '../../shared/message.ts'
import type { Reading, Results } from '../../shared/office.ts'
import type { Site } from '../../shared/site.ts'
import type { OpenedDraft, Trial } from '../../shared/training/draft.ts'
import type { CopyMark, Judgement, NewFinding, OfficeReview, SentReview } from '../log/audit-rows.ts'
import type { CheckedPart } from '../log/checked-part.ts'
import { collectedFile } from '../log/finding.ts'
import type { Queries } from '../log/queries.ts'
import { readLog } from '../log/reading.ts'
import type { NewRecords } from '../log/school-rows.ts'

/** What the program itself asks a thread for, and no display can. */
type Chore =
  | { type: 'checkedCopy'; copy: string }
  | { type: 'logFacts' }
  | ({ type: 'planYard' } & Replanning)
  | { type: 'tryMethods'; workload: Workload }
  | ({ type: 'printList' } & ListPrinting)
  | { type: 'readOtherLog'; other: string; seal?: string }
  | {
      type: 'draftFromMoment'
      shift: number
      clockMs: number
      record?: number
      night?: NightTexts
      isPlayedBack?: boolean
    }
  | { type: 'playDraft'; source: string; sites: Site[] }
  | { type: 'checkFile' }
  | { type: 'verifyParts'; latest: number; seal: string | null; next: Int32Array }
  | { type: 'findLogs'; folder: string }
  | { type: 'longestFirst'; files: string[] }
  /** `upToDate` has the copies whose latest record has been met in an earlier file of the same lot. */
  | { type: 'collectLog'; other: string; upToDate: string[]; isWatched?: boolean; checksAll?: boolean }
  | { type: 'digestTowers' }
  | { type: 'worksAtTower'; tower: string; name: string }
  | { type: 'officeReview'; tower: string; review: Judgement & { record: number; workedBy?: string } }
  | { type: 'unsentReviews'; tower: string }
export type WorkerJob = Reading | Chore
export type JobOf<Type extends WorkerJob['type']> = Extract<WorkerJob, { type: Type }>

/** A timetable and its arrivals' bills, as an exercise file has them. */
export interface NightTexts {
  timetable: string
  bills: Record<string, string>
}

/** What came of a file that was to be collected, and what the office's log is to be told. */
export interface Examined {
  collected: Collected
  mark?: CopyMark
  finding?: NewFinding
  /** The file has all that the office has. */
  isUpToDate: boolean
}

/** What the diagnostics say of the log. */
export interface LogFacts {
  format: number
  sqlite: string | null
  bytes: number
  writeAheadBytes: number
  records: number
  shifts: number
  uncleanStops: number
  /** Newest first. */
  alarms: { wallMs: number; shift: number | null; code: string; params: MessageParams }[]
  /** Everyone that the log knows, so that they can be struck out. */
  names: string[]
}

export interface JobResults extends Pick<Results, Reading['type']> {
  checkedCopy: { isSound: boolean }
  logFacts: LogFacts
  planYard: Replanned
  tryMethods: Results['compareMethods']
  printList: Results['printDeparture']
  readOtherLog: NewRecords
  draftFromMoment: OpenedDraft
  playDraft: Trial
  checkFile: { damage: string | null }
  verifyParts: CheckedPart[]
  findLogs: string[]
  longestFirst: string[]
  collectLog: Examined
  digestTowers: null
  worksAtTower: boolean
  officeReview: OfficeReview
  unsentReviews: SentReview[]
}

/** What a job has at hand on its thread. */
export interface JobContext {
  file: string
  /** Throws a `Refusal` once the job has been cancelled. */
  progress(share: number): void
  /** For a job that has an answer to give even when it is cancelled. */
  show(share: number): void
  isCancelled(): boolean
}

/** A feature's share of the map from job to work. */
export type Jobs<Types extends WorkerJob['type'] = WorkerJob['type']> = {
  [Type in Types]: (job: JobOf<Type>, context: JobContext) => JobResults[Type] | Promise<JobResults[Type]>
}

/** A job that names a tower is about the office's copy of that one's log. */
export function fileFor(job: object, { file }: JobContext): string {
  return 'tower' in job && typeof job.tower === 'string' ? collectedFile(file, job.tower) : file
}

/** For a job that reads the log. */
export function reading<Asked extends object, Result>(
  work: (queries: Queries, job: Asked, context: JobContext) => Result | Promise<Result>,
): (job: Asked, context: JobContext) => Promise<Result> {
  return (job, context) => readLog(fileFor(job, context), (queries) => work(queries, job, context))
}

export interface Posted {
  id: number
  file: string
  job: WorkerJob
  /** Shared with the tower's thread, which sets it to 1 to cancel: a busy thread takes no messages. */
  cancelled: Int32Array
}
export type FromThread = { id: number } & ({ share: number } | { result: unknown } | { reason: Message })
