import type { Answer } from '../../shared/commands.ts'
import { HEARTBEAT_MS, type Update } from '../../shared/indications.ts'
import type { DisplayRole } from '../../shared/display/tower-link.ts'
import { say, type Message, type MessageCode } from '../../shared/message.ts'
import { isPusherAtWork, motionOf, type Motion } from '../../shared/display/motion.ts'
import {
  requestSchema,
  type Asker,
  type Handlers,
  type Office,
  type Reply,
  type Request,
} from '../../shared/office.ts'
import { checkInput } from '../checked-input.ts'
import type { Unwritten } from '../shift/journal.ts'
import type { Shift } from '../shift/shift.ts'
import { because, reasonFor } from '../user-error.ts'
import { Intake, MOST_WAITING_INPUTS, type Sender } from './intake.ts'
import { handle } from './requests.ts'
import type { Tower } from './tower.ts'

const TICK_MS = 50
const INBOX_MS = 1000
const CATCH_UP_MS = 2000
/** After a sleep or a stall of the machine the yard goes on from where it was, and does not race to catch up. */
const LONGEST_TICK_MS = 250
/** Once nothing but the clock has changed for this long, the tower is looked at less often, to spare the processor. */
const QUIET_AFTER_MS = 2000
const QUIET_LOOK_MS = 200
const TOO_MANY = say('tooManyWaiting', { most: MOST_WAITING_INPUTS })

type Display = (update: Update) => void

/** What a workstation has besides its tower: the handlers of requests, who may ask what, and the rest of what displays are told. */
export interface BackOffice {
  handlers: Partial<Handlers>
  /** Why a request that has no handler is refused. */
  otherwise: MessageCode
  office(towers: Tower['office']): Office
  /** Throws a `Refusal` if the sender may not ask that. */
  admit?(request: Request, sender: Sender): Asker
  obstacleTo?(command: unknown, sender: Sender): Message | null
  noteFailure?(request: string, error: unknown): void
  end?(): void
}

/** The running program: it runs a tower against the real clock, keeps its displays up to date, and answers them. */
export class Workstation {
  private readonly tower: Tower | null
  private readonly backOffice: BackOffice
  /** For each display: whether it shows the desk, and not only the office. */
  private readonly displays = new Map<Display, boolean>()
  private readonly sent = new Map<string, string>()
  private shownShift: Shift | null = null
  private readonly intake = new Intake()
  private readonly timers: NodeJS.Timeout[]
  private tickedAtMs = performance.now()
  private lookedAtMs = 0
  private stirredAtMs = 0
  private sentAtMs = 0

  /** With no tower, a log is only read. */
  constructor(tower: Tower | null, backOffice: BackOffice) {
    this.tower = tower
    this.backOffice = backOffice
    this.timers = [
      setInterval(() => this.tick(), TICK_MS),
      setInterval(() => void tower?.lookInInbox(), INBOX_MS),
      setInterval(() => tower?.seat.catchUp(), CATCH_UP_MS),
    ]
  }

  get motion(): Motion | null {
    const shown = this.tower?.shift?.indications()
    return shown ? motionOf(shown) : null
  }

  /** What waits in memory because the log cannot be written. */
  get unwritten(): Unwritten | null {
    return this.tower?.seat.latest?.unwritten ?? null
  }

  get isAtStation(): boolean {
    return this.tower?.shift?.desk.kind === 'station'
  }

  get isPusherAtWork(): boolean {
    const shown = this.tower?.shift?.indications()
    return shown !== undefined && isPusherAtWork(shown)
  }

  /** Each sender's commands are taken in order, but for a stop behind a burst. */
  command(input: unknown, sender: Sender = this): Promise<Answer> {
    const answering = this.intake.command(sender, input, (obstacle) => {
      const answer = this.tower?.command(input, obstacle ?? this.backOffice.obstacleTo?.(input, sender))
      this.publish()
      return answer ?? { accepted: false, ...because(say('onlyReading')) }
    })
    return answering ?? Promise.resolve({ accepted: false, ...because(TOO_MANY) })
  }

  ask(input: unknown, sender: Sender = this): Promise<Reply> {
    return (
      this.intake.request(sender, () => this.reply(input, sender)) ??
      Promise.resolve({ ok: false, ...because(TOO_MANY) })
    )
  }

  /** Stops the pusher, with an alarm, for a cause that only the host knows of. */
  halt(alarm: Message): void {
    this.intake.notePusherStopped()
    this.tower?.shift?.halt(alarm)
    this.publish()
  }

  /** For whoever started the program, who has its data folder and so needs no PIN. */
  askForHost(request: Request): Promise<Reply> {
    return this.reply(request, null)
  }

  /** Sends the display everything, then the changes. The host calls what is returned when the display is gone. */
  attach(display: Display, role: DisplayRole = 'desk'): () => void {
    const showsDesk = role !== 'audit'
    this.publish()
    this.displays.set(display, showsDesk)
    display(showsDesk ? this.everything() : { office: this.office() })
    return () => {
      if (!this.displays.delete(display) || role !== 'desk') return
      this.intake.notePusherStopped()
      this.tower?.shift?.displayLost()
    }
  }

  /** Returns what the log would not take. It is lost with the program, unless the host keeps it. */
  end(): Unwritten | null {
    this.standStill()
    this.tower?.seat.close()
    return this.tower?.seat.catchUp() ?? null
  }

  /** After a failure of the program. The shift is left unended, so the next start goes on from the log. */
  abandon(): void {
    this.standStill()
    try {
      this.tower?.shift?.displayLost()
    } finally {
      // The link has a clock of its own, and a device must not go on hearing a tower that has failed.
      this.tower?.seat.link?.close()
    }
  }

  private standStill(): void {
    for (const timer of this.timers) clearInterval(timer)
    this.intake.close()
    this.displays.clear()
    this.backOffice.end?.()
  }

  private async reply(input: unknown, sender: Sender | null): Promise<Reply> {
    const { data: request, cause } = checkInput(requestSchema, input)
    if (!request) return { ok: false, ...because(say('malformedRequest', { cause })) }
    try {
      const { handlers, admit, otherwise } = this.backOffice
      return {
        ok: true,
        result: await handle(handlers, request, sender ? admit?.(request, sender) : undefined, otherwise),
      }
    } catch (error) {
      const reason = reasonFor(error)
      if (reason.code === 'requestFailed') this.backOffice.noteFailure?.(request.type, error)
      return { ok: false, ...because(reason) }
    } finally {
      this.publish()
    }
  }

  private office(): Office {
    return this.backOffice.office(
      this.tower?.office ?? { desk: null, staff: [], bills: null, training: null },
    )
  }

  private everything(): Update {
    return { ...this.tower?.shift?.indications(), office: this.office() }
  }

  private tick(): void {
    const nowMs = performance.now()
    const shift = this.tower?.shift
    if (shift) this.tower?.advance(Math.min(nowMs - this.tickedAtMs, LONGEST_TICK_MS) * shift.rate)
    this.tickedAtMs = nowMs
    const isQuiet = nowMs - this.stirredAtMs > QUIET_AFTER_MS && nowMs - this.lookedAtMs < QUIET_LOOK_MS
    if (this.displays.size > 0 && !isQuiet) this.publish()
  }

  /** Tells the displays what has changed. */
  publish(): void {
    const shift = this.tower?.shift ?? null
    const isNewShift = shift !== this.shownShift
    if (isNewShift) this.sent.clear()
    this.shownShift = shift
    const changed = Object.entries(this.everything()).filter(([key, value]) => {
      // The yard is large, and stays the same through a shift.
      if ((key as keyof Update) === 'yard') return isNewShift
      const json = JSON.stringify(value)
      return this.sent.get(key) !== json && this.sent.set(key, json)
    })
    const nowMs = performance.now()
    this.lookedAtMs = nowMs
    if (changed.some(([key]) => (key as keyof Update) !== 'clock')) this.stirredAtMs = nowMs
    if (changed.length === 0 && nowMs - this.sentAtMs < HEARTBEAT_MS - QUIET_LOOK_MS - TICK_MS) return
    this.sentAtMs = nowMs
    const update: Update = Object.fromEntries(changed)
    for (const [display, showsDesk] of this.displays) display(showsDesk ? update : { office: update.office })
  }
}
