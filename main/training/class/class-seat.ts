import { join } from 'node:path'
import type { Answer } from '../../../shared/commands.ts'
import type { Update } from '../../../shared/indications.ts'
import type { DisplayRole } from '../../../shared/display/tower-link.ts'
import { say, type Message } from '../../../shared/message.ts'
import type { Reply } from '../../../shared/office.ts'
import type { AtSeat, SeatOrder, SeatSummary } from '../../../shared/training/class.ts'
import type { Attempt, Progress } from '../../../shared/training/course.ts'
import { isWithinLimits } from '../../checked-input.ts'
import { LOG_FILE } from '../../log/database.ts'
import { because } from '../../user-error.ts'
import { Allowance } from './allowance.ts'
import { SeatPicture } from './seat-picture.ts'
import { SeatThread } from './seat-thread.ts'
import type { FromSeat, SeatPlan, SeatRules } from './seat-words.ts'

/** The desk, and a window each for its diagram, bill, yard and manual. */
const MOST_DISPLAYS = 6
const FAILED = because(say('seatFailed'))

type Display = (update: Update) => void

/** What a seat needs of its class. */
export interface SeatPort {
  plan(): SeatPlan
  rules(): Pick<SeatRules, 'syllabus' | 'showing'>
  /** A request that the class answers, since it is about what the instructor shows. Null for any other. */
  answer(request: unknown): Promise<Reply> | null
  /** The trainee's results that are not in the seat's own log. */
  attemptsElsewhere(): Promise<Attempt[]>
  hasResult(): void
  noteFailure(cause: unknown): void
}

/** One trainee's place in a class. The desk runs on a thread of its own, with its own log, so that it can fail alone. */
export class ClassSeat {
  readonly id: string
  readonly trainee: string
  readonly logFile: string
  readonly picture = new SeatPicture()
  /** Far more than a key that is held down sends. */
  readonly frames = new Allowance(200, 50)
  tokenHash: string
  isOpenToName = false
  private readonly port: SeatPort
  private readonly displays = new Map<Display, { role: DisplayRole; drop(): void }>()
  private readonly requests = new Allowance(60, 10)
  /** Each begins a shift, which fills the disk quickest. */
  private readonly starts = new Allowance(10, 0.2)
  private readonly restarts = new Allowance(3, 1 / 120)
  private thread: SeatThread | null = null
  private latest: SeatSummary['latest'] = null
  private isPaused = false
  private isAway: boolean

  constructor({ id, tokenHash, isAway }: { id: string; tokenHash: string; isAway: boolean }, port: SeatPort) {
    const { trainee, folder } = port.plan()
    this.id = id
    this.trainee = trainee
    this.logFile = join(folder, LOG_FILE)
    this.tokenHash = tokenHash
    this.isAway = isAway
    this.port = port
    this.start()
  }

  get isConnected(): boolean {
    return [...this.displays.values()].some(({ role }) => role === 'desk')
  }

  get hasRoom(): boolean {
    return this.displays.size < MOST_DISPLAYS
  }

  get isInExam(): boolean {
    return this.picture.shown?.exercise?.isExam === true
  }

  get summary(): SeatSummary {
    const { id: seat, trainee, isConnected, isOpenToName, isPaused, latest, thread } = this
    const desk = thread && this.picture.small
    const cutOff = this.picture.office?.seat?.cutOff ?? null
    return { seat, trainee, cutOff, isConnected, isOpenToName, isPaused, latest, desk, hasFailed: !thread }
  }

  /** `drop` closes the display's connection. The host calls what is returned when the display is gone. */
  attach(display: Display, role: DisplayRole, drop: () => void): () => void {
    this.displays.set(display, { role, drop })
    const { whole } = this.picture
    if (whole && this.thread) display(whole)
    this.notePresence()
    return () => this.displays.delete(display) && this.notePresence(true)
  }

  dropDisplays(): void {
    for (const { drop } of this.displays.values()) drop()
  }

  async command(input: unknown): Promise<Answer> {
    return (await this.thread?.send<Answer>({ command: bounded(input) })) ?? { accepted: false, ...FAILED }
  }

  async ask(input: unknown): Promise<Reply> {
    const { type } = Object(input) as { type?: unknown }
    const isStart = type === 'startExercise' || type === 'signOn'
    if (!this.requests.take() || (isStart && !this.starts.take()))
      return { ok: false, ...because(say('seatTooFast')) }
    const reply = await (this.port.answer(input) ?? this.thread?.send<Reply>({ ask: bounded(input) }))
    if (type !== 'progress' || !reply?.ok) return reply ?? { ok: false, ...FAILED }
    return {
      ok: true,
      result: { ...(reply.result as Progress), elsewhere: await this.port.attemptsElsewhere() },
    }
  }

  /** Null if the order was carried out. */
  async obey(order: SeatOrder): Promise<Message | null> {
    if (order.kind !== 'pause') {
      const refusal = await this.thread?.send<Message | null>({ order })
      return refusal === undefined ? FAILED.reason : refusal
    }
    if (order.on && this.isInExam) return say('examNoPause')
    this.isPaused = order.on
    this.tellRules()
    return null
  }

  /** Resolves when the seat's log has the recording of that moment. */
  async recordUpTo(shift: number, clockMs: number): Promise<void> {
    await this.thread?.send({ shift, recordUpTo: clockMs })
  }

  tellRules(): void {
    this.thread?.rule({ ...this.port.rules(), isPaused: this.isPaused, isAway: this.isAway })
  }

  start(): void {
    this.thread ??= new SeatThread(
      this.port.plan(),
      (word) => this.hear(word),
      (cause) => this.fail(cause),
    )
    this.tellRules()
  }

  /** Returns the thread, which may still be closing its log. */
  end(ended: AtSeat['ended']): SeatThread | null {
    const { office } = this.picture
    this.thread?.end()
    for (const display of this.displays.keys())
      if (office?.seat) display({ office: { ...office, seat: { ...office.seat, ended } } })
    this.dropDisplays()
    return this.thread
  }

  private hear(word: Exclude<FromSeat, { id: number }>): void {
    if ('running' in word) this.picture.running = word.running
    else if ('latest' in word) {
      this.latest = word.latest
      this.port.hasResult()
    } else {
      this.picture.take(word.update)
      for (const display of this.displays.keys()) display(word.update)
    }
  }

  /** One that keeps failing waits for the instructor. */
  private fail(cause: unknown): void {
    this.thread = null
    this.port.noteFailure(cause)
    this.port.hasResult()
    if (this.restarts.take()) this.start()
  }

  private notePresence(hasLostOne = false): void {
    const isAway = !this.isConnected && (hasLostOne || this.isAway)
    if (isAway === this.isAway) return
    this.isAway = isAway
    this.tellRules()
  }
}

/** What is nested too deeply cannot be handed to another thread. */
function bounded(input: unknown): unknown {
  return isWithinLimits(input) ? input : null
}
