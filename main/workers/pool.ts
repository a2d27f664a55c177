import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import type { BillReading } from '../../shared/bills/office.ts'
import type { ReadOptions } from '../../shared/bills/schemas.ts'
import type { Handlers, Office, Reading } from '../../shared/office.ts'
import { PACKAGE_ROOT } from '../package.ts'
import { causeOf, Refusal } from '../user-error.ts'
import type { FromThread, JobResults, Posted, WorkerJob } from './jobs.ts'

/** A thread holds some tens of megabytes, and most of a shift passes with no audit. */
const IDLE_MS = 5 * 60_000
/** Which thread takes each job. A slow one must not keep the audit view waiting, and a long one has a thread to itself. */
const THREADS: Record<WorkerJob['type'], 'quick' | 'slow' | 'office' | 'check' | LongJob> = {
  listShifts: 'quick',
  openShift: 'quick',
  playback: 'quick',
  trends: 'quick',
  findWagon: 'quick',
  staffChanges: 'quick',
  progress: 'quick',
  debrief: 'quick',
  progressReport: 'quick',
  previewBill: 'quick',
  openBill: 'quick',
  billFile: 'quick',
  earlierBills: 'quick',
  openHumped: 'quick',
  exportBill: 'quick',
  openRegister: 'quick',
  registerStretch: 'quick',
  expectedWagons: 'quick',
  wagonStory: 'quick',
  // The fire brigade's list must not wait behind a report.
  departedWagons: 'quick',
  previewStock: 'quick',
  printRegister: 'quick',
  report: 'slow',
  charts: 'slow',
  printBill: 'slow',
  printTrips: 'slow',
  logFacts: 'slow',
  previewTimetable: 'quick',
  exportTimetable: 'quick',
  printList: 'quick',
  printLeftTrain: 'quick',
  results: 'quick',
  openResult: 'quick',
  printResults: 'slow',
  printAssessment: 'slow',
  readOtherLog: 'slow',
  draftFromMoment: 'slow',
  playDraft: 'playDraft',
  towers: 'quick',
  settingChanges: 'quick',
  officeReview: 'quick',
  unsentReviews: 'quick',
  worksAtTower: 'quick',
  workList: 'office',
  period: 'office',
  printPeriod: 'office',
  checkFile: 'check',
  verifyParts: 'check',
  findLogs: 'slow',
  longestFirst: 'slow',
  collectLog: 'collectLog',
  digestTowers: 'collectLog',
  tryMethods: 'slow',
  planYard: 'planYard',
  verify: 'verify',
  backUp: 'backUp',
  checkedCopy: 'backUp',
  planTrips: 'planTrips',
} as const
/** A check makes millions of short-lived objects. Left to itself, the heap would grow by 200 MB to hold them. */
const HEAP = { maxYoungGenerationSizeMb: 4, maxOldGenerationSizeMb: 256 }

type LongJob = keyof Office['progress']

/** The handlers of all requests that are jobs. */
export function readingsBy(run: WorkerPool['run']): Handlers<Reading['type']> {
  const entries = Object.keys(THREADS).map((type) => [type, (job: WorkerJob) => run(job)])
  return Object.fromEntries(entries) as Handlers<Reading['type']>
}

/** The threads that read the log, read bills and plan trips, so that none of that holds up the yard. */
export class WorkerPool {
  readonly file: string
  progress: Office['progress'] = {}
  private readonly readable: string
  private readonly threads = new Map<string, Thread>()
  private readonly cancelFlags = new Map<LongJob, Int32Array>()

  /** `readable` is where the log can be read, if that is an upgraded copy of `file`. */
  constructor(file: string, readable = file) {
    this.file = file
    this.readable = readable
  }

  /** Rejects with a `Refusal`. */
  async run<Asked extends WorkerJob>(
    job: Asked,
    progress?: Waiting['show'],
  ): Promise<JobResults[Asked['type']]> {
    const name = job.type === 'verify' && job.shift !== undefined ? 'slow' : THREADS[job.type]
    const posted = { file: this.readable, job, cancelled: new Int32Array(new SharedArrayBuffer(4)) }
    const isLong = name !== 'quick' && name !== 'slow' && name !== 'office' && name !== 'check'
    const result = await (isLong
      ? this.runLong(name, posted, progress)
      : this.threadFor(name).run(posted, progress))
    return result as JobResults[Asked['type']]
  }

  /** For a quick look into another log than the pool's own. */
  async runOn<Asked extends WorkerJob>(file: string, job: Asked): Promise<JobResults[Asked['type']]> {
    const posted = { file, job, cancelled: new Int32Array(new SharedArrayBuffer(4)) }
    return (await this.threadFor('quick').run(posted)) as JobResults[Asked['type']]
  }

  readBill(fileName: string, bytes: Uint8Array, options?: ReadOptions): Promise<BillReading> {
    return this.run({ type: 'previewBill', fileName, base64: Buffer.from(bytes).toString('base64'), options })
  }

  cancel(job: LongJob): void {
    const flag = this.cancelFlags.get(job)
    if (flag) Atomics.store(flag, 0, 1)
  }

  close(): void {
    for (const job of this.cancelFlags.keys()) this.cancel(job)
  }

  private async runLong(
    job: LongJob,
    posted: Omit<Posted, 'id'>,
    progress?: Waiting['show'],
  ): Promise<unknown> {
    if (this.cancelFlags.has(job)) throw new Refusal('alreadyUnderWay')
    const show = (share?: number): void => void (this.progress = { ...this.progress, [job]: share })
    this.cancelFlags.set(job, posted.cancelled)
    show(0)
    try {
      return await this.threadFor(job).run(posted, progress ?? show)
    } finally {
      this.cancelFlags.delete(job)
      show()
    }
  }

  private threadFor(name: string): Thread {
    const known = this.threads.get(name)
    const thread =
      known && !known.hasEnded
        ? known
        : new Thread(['quick', 'slow', 'office', 'planYard', 'collectLog'].includes(name) ? IDLE_MS : 0)
    this.threads.set(name, thread)
    return thread
  }
}

interface Waiting {
  resolve(result: unknown): void
  reject(refusal: Refusal): void
  show?(share: number): void
}

class Thread {
  hasEnded = false
  private readonly worker = new Worker(join(PACKAGE_ROOT, 'out', 'main', 'worker.cjs'), {
    resourceLimits: HEAP,
  })
  private readonly waiting = new Map<number, Waiting>()
  private readonly idleMs: number
  private jobs = 0
  private idle: NodeJS.Timeout | undefined

  constructor(idleMs: number) {
    this.idleMs = idleMs
    this.worker.on('message', (word: FromThread) => this.hear(word))
    this.worker.on('error', (error) => {
      this.hasEnded = true
      for (const { reject } of this.waiting.values())
        reject(new Refusal('requestFailed', { cause: causeOf(error) }))
    })
  }

  run(posted: Omit<Posted, 'id'>, show?: Waiting['show']): Promise<unknown> {
    clearTimeout(this.idle)
    this.worker.ref()
    return new Promise((resolve, reject) => {
      this.waiting.set(++this.jobs, { resolve, reject, show })
      this.worker.postMessage({ ...posted, id: this.jobs } satisfies Posted)
    })
  }

  private hear(word: FromThread): void {
    const waiting = this.waiting.get(word.id)
    if ('share' in word) return waiting?.show?.(word.share)
    if ('result' in word) waiting?.resolve(word.result)
    else waiting?.reject(new Refusal(word.reason.code, word.reason.params))
    this.waiting.delete(word.id)
    if (this.waiting.size > 0) return
    this.worker.unref()
    this.idle = setTimeout(() => {
      this.hasEnded = true
      void this.worker.terminate()
    }, this.idleMs).unref()
  }
}
