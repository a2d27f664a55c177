import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import type { BillReading } from '../../shared/bills/office.ts'
import type { ReadOptions } from '../../shared/bills/schemas.ts'
import type { Office, Reading, Results } from '../../shared/office.ts'
import type { LogFacts } from '../diagnostics/log-facts.ts'
import { PACKAGE_ROOT } from '../package.ts'
import { causeOf, Refusal } from '../user-error.ts'
import type { Errand, Outcome, Word } from '../hosts/worker.ts'

/** A thread holds some tens of megabytes, and most of a shift passes with no audit. */
const IDLE_MS = 5 * 60_000
/** Each of these has a thread of its own, so that the audit view goes on answering meanwhile. */
const SLOW: Reading['type'][] = ['verify', 'backUp', 'report', 'printBill', 'printTrips', 'charts']

/** A check makes millions of short-lived objects. Left to itself, the heap would grow by 200 MB to hold them. */
const HEAP = { maxYoungGenerationSizeMb: 4, maxOldGenerationSizeMb: 256 }

type Result = Results[Reading['type']]
type Job = keyof Office['progress']

/** The tower's way to read its log without holding up the yard: other threads do it. */
export class Archive {
  readonly file: string
  progress: Office['progress'] = {}
  private readonly readable: string
  private readonly threads = new Map<string, Thread>()
  private readonly cancelFlags = new Map<Job, Int32Array>()

  /** `readable` is where the log can be read, if that is an upgraded copy of `file`. */
  constructor(file: string, readable = file) {
    this.file = file
    this.readable = readable
  }

  /** Rejects with a `Refusal`. */
  async read(request: Reading, progress?: (share: number) => void): Promise<Result> {
    const isLong =
      request.type === 'backUp' ||
      request.type === 'planTrips' ||
      (request.type === 'verify' && request.shift === undefined)
    const answering = isLong
      ? this.runLong(request.type, request, progress)
      : this.threadFor(SLOW.includes(request.type) ? 'slow' : 'quick').run(this.errandFor(request))
    return (await answering) as Result
  }

  /** Copies the log to a new file, and checks all of the copy. */
  async makeCheckedCopy(copy: string): Promise<{ isSound: boolean }> {
    return (await this.runLong('backUp', { type: 'checkedCopy', copy })) as { isSound: boolean }
  }

  async logFacts(): Promise<LogFacts> {
    return (await this.threadFor('slow').run(this.errandFor({ type: 'logFacts' }))) as LogFacts
  }

  async readBill(fileName: string, bytes: Uint8Array, options?: ReadOptions): Promise<BillReading> {
    const base64 = Buffer.from(bytes).toString('base64')
    return (await this.read({ type: 'previewBill', fileName, base64, options })) as BillReading
  }

  cancel(job: Job): void {
    const flag = this.cancelFlags.get(job)
    if (flag) Atomics.store(flag, 0, 1)
  }

  close(): void {
    for (const job of this.cancelFlags.keys()) this.cancel(job)
  }

  private errandFor(request: Errand['request']): Omit<Errand, 'id'> {
    return { file: this.readable, request, cancelled: new Int32Array(new SharedArrayBuffer(4)) }
  }

  private async runLong(job: Job, request: Errand['request'], progress?: Waiting['show']): Promise<Outcome> {
    if (this.cancelFlags.has(job)) throw new Refusal('alreadyUnderWay')
    const errand = this.errandFor(request)
    const show = (share?: number): void => void (this.progress = { ...this.progress, [job]: share })
    this.cancelFlags.set(job, errand.cancelled)
    show(0)
    try {
      return await this.threadFor(job).run(errand, progress ?? show)
    } finally {
      this.cancelFlags.delete(job)
      show()
    }
  }

  private threadFor(name: string): Thread {
    const known = this.threads.get(name)
    const thread =
      known && !known.hasEnded ? known : new Thread(name === 'quick' || name === 'slow' ? IDLE_MS : 0)
    this.threads.set(name, thread)
    return thread
  }
}

interface Waiting {
  resolve(result: Outcome): void
  reject(refusal: Refusal): void
  show?(share: number): void
}

class Thread {
  hasEnded = false
  private readonly worker = new Worker(join(PACKAGE_ROOT, 'out', 'main', 'audit.cjs'), {
    resourceLimits: HEAP,
  })
  private readonly waiting = new Map<number, Waiting>()
  private readonly idleMs: number
  private errands = 0
  private idle: NodeJS.Timeout | undefined

  constructor(idleMs: number) {
    this.idleMs = idleMs
    this.worker.on('message', (word: Word) => this.hear(word))
    this.worker.on('error', (error) => {
      this.hasEnded = true
      for (const { reject } of this.waiting.values())
        reject(new Refusal('requestFailed', { cause: causeOf(error) }))
    })
  }

  run(errand: Omit<Errand, 'id'>, show?: Waiting['show']): Promise<Outcome> {
    clearTimeout(this.idle)
    this.worker.ref()
    return new Promise((resolve, reject) => {
      this.waiting.set(++this.errands, { resolve, reject, show })
      this.worker.postMessage({ ...errand, id: this.errands } satisfies Errand)
    })
  }

  private hear(word: Word): void {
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
