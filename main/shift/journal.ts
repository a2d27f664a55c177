import type { Notice, Severity } from '../../shared/indications.ts'
import { say, type Message } from '../../shared/message.ts'
import type { Entry, Happening, ShiftLog } from '../log/entries.ts'
import { causeOf } from '../user-error.ts'

const NOTICES_KEPT = 50

/** What a shift has in memory only, since the log cannot be written. */
export interface Unwritten {
  shift: number
  cause: string
  entries: readonly Entry[]
}

/** A shift's way to the log and to the message line. What the disk will not take waits here for it. */
export class Journal {
  /** Why the log cannot be written, or null while it can. */
  failure: Message | null = null
  notices: Notice[] = []
  /** The number of the latest record that the journal has written. */
  latestRecord = 0
  /** How many happenings the journal has been told of. */
  noted = 0
  private waiting: Entry[] = []
  private readonly log: ShiftLog
  private readonly shift: number
  private readonly clockMs: () => number
  private readonly listen: (happening: Happening) => void

  constructor(log: ShiftLog, shift: number, clockMs: () => number, listen: Journal['listen']) {
    this.log = log
    this.shift = shift
    this.clockMs = clockMs
    this.listen = listen
  }

  get unwritten(): Unwritten | null {
    const { shift, failure, waiting } = this
    return failure && { shift, cause: String(failure.params.cause), entries: waiting }
  }

  /** Notes what has already happened, to be written by the next `flush`. */
  note(happening: Happening): void {
    this.waiting.push(this.stamp(happening))
    this.noted++
    this.listen(happening)
  }

  tell(severity: Severity, message: Message): void {
    this.note({ kind: 'event', severity, message })
    this.show(severity, message)
  }

  show(severity: Severity, message: Message): void {
    const notice = {
      id: (this.notices.at(-1)?.id ?? 0) + 1,
      clockMs: this.clockMs(),
      severity,
      message,
    }
    this.notices = [...this.notices.slice(1 - NOTICES_KEPT), notice]
  }

  /** Writes what waits, and then what is about to happen. If that fails, the latter is dropped and must not happen. */
  flush(aboutToHappen: readonly Happening[] = []): void {
    if (this.waiting.length + aboutToHappen.length === 0) return
    const entries = [...this.waiting, ...aboutToHappen.map((happening) => this.stamp(happening))]
    try {
      this.latestRecord = this.log.append(this.shift, entries).at(-1) ?? this.latestRecord
    } catch (error) {
      const isNews = !this.failure
      this.failure = say('logFailed', { cause: causeOf(error) })
      if (isNews) this.tell('alarm', this.failure)
      return
    }
    this.waiting = []
    if (this.failure) this.tell('info', say('logWorksAgain'))
    this.failure = null
  }

  private stamp(happening: Happening): Entry {
    return { ...happening, wallMs: this.log.wallMs(), clockMs: this.clockMs() }
  }
}
