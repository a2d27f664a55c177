import type { ListPrinting } from '../../shared/marshalling/office.ts'
import type { Replanned, Replanning, Workload } from '../../shared/marshalling/plan.ts'
import type { Message, MessageParams } from '../../shared/message.ts'
import type { Reading, Results } from '../../shared/office.ts'
import type { Site } from '../../shared/site.ts'
import type { OpenedDraft, Trial } from '../../shared/training/draft.ts'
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
export type WorkerJob = Reading | Chore
export type JobOf<Type extends WorkerJob['type']> = Extract<WorkerJob, { type: Type }>

/** A timetable and its arrivals' bills, as an exercise file has them. */
export interface NightTexts {
  timetable: string
  bills: Record<string, string>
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

/** For a job that reads the log. */
export function reading<Asked, Result>(
  work: (queries: Queries, job: Asked, context: JobContext) => Result | Promise<Result>,
): (job: Asked, context: JobContext) => Promise<Result> {
  return (job, context) => readLog(context.file, (queries) => work(queries, job, context))
}

export interface Posted {
  id: number
  file: string
  job: WorkerJob
  /** Shared with the tower's thread, which sets it to 1 to cancel: a busy thread takes no messages. */
  cancelled: Int32Array
}
export type FromThread = { id: number } & ({ share: number } | { result: unknown } | { reason: Message })
