import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import { PACKAGE_ROOT } from '../../package.ts'
import type { FromSeat, SeatErrand, SeatPlan, SeatRules, ToSeat } from './seat-words.ts'

/** A seat that outgrows this is ended alone. */
const HEAP = { maxYoungGenerationSizeMb: 4, maxOldGenerationSizeMb: 192 }
/** A seat speaks twice a second, but planning a night or a start among fifteen others can keep it busy. */
const SILENT_FOR_MS = 30_000
const ENDS_WITHIN_MS = 5000

/** One run of a seat's thread, from its start until it is ended or fails. */
export class SeatThread {
  /** Resolves when the thread is gone, and has let go of its log. */
  readonly gone: Promise<unknown>
  private readonly worker: Worker
  private readonly waiting = new Map<number, (result: unknown) => void>()
  private readonly watchdog: NodeJS.Timeout
  private readonly hasClosed = new Int32Array(new SharedArrayBuffer(4))
  private errands = 0
  private isEnding = false
  private isGone = false

  constructor(
    plan: SeatPlan,
    hear: (word: Exclude<FromSeat, { id: number }>) => void,
    fail: (cause: unknown) => void,
  ) {
    let cause: unknown = 'The seat fell silent.'
    this.worker = new Worker(join(PACKAGE_ROOT, 'out', 'main', 'seat.cjs'), {
      workerData: plan,
      resourceLimits: HEAP,
    })
    this.watchdog = setTimeout(() => void this.worker.terminate(), SILENT_FOR_MS)
    this.worker.on('message', (word: FromSeat) => {
      if (!this.isEnding) this.watchdog.refresh()
      if (!('id' in word)) return hear(word)
      this.waiting.get(word.id)?.(word.result)
      this.waiting.delete(word.id)
    })
    this.worker.on('error', (error) => (cause = error))
    this.gone = new Promise((resolve) => this.worker.once('exit', resolve)).then(() => {
      this.isGone = true
      clearTimeout(this.watchdog)
      for (const answer of this.waiting.values()) answer(undefined)
      if (!this.isEnding) fail(cause)
    })
  }

  /** Undefined if the thread is gone before it answers. */
  send<Result>(errand: SeatErrand): Promise<Result | undefined> {
    if (this.isGone) return Promise.resolve(undefined)
    this.post({ id: ++this.errands, ...errand })
    return new Promise((resolve) => this.waiting.set(this.errands, resolve as (result: unknown) => void))
  }

  rule(rules: SeatRules): void {
    this.post({ rules })
  }

  /** An attempt that is under way gets its result. */
  end(): void {
    if (this.isEnding) return
    this.isEnding = true
    this.post({ end: this.hasClosed })
    setTimeout(() => void this.worker.terminate(), ENDS_WITHIN_MS).unref()
  }

  /** Holds up the calling thread, for a program that is about to exit. */
  waitUntilClosed(untilMs: number): void {
    if (!this.isGone) Atomics.wait(this.hasClosed, 0, 0, Math.max(0, untilMs - performance.now()))
  }

  private post(word: ToSeat): void {
    this.worker.postMessage(word)
  }
}
