import { randomBytes } from 'node:crypto'
import type { Reply } from '../../../shared/office.ts'
import type { ClassState, Joining, Showing } from '../../../shared/training/class.ts'
import type { SchoolAttempt } from '../../../shared/training/results.ts'
import { sha256Of } from '../../log/chain.ts'
import { Refusal } from '../../user-error.ts'
import { seatIdOf, type ClassFolder } from './class-folder.ts'
import { ClassSeat } from './class-seat.ts'
import { CodeGuard, newCode } from './code-guard.ts'
import type { SeatPlan, SeatRules } from './seat-words.ts'

const ENDS_WITHIN_MS = 5000

/** What a class needs of its school. */
export interface ClassPort {
  folder: ClassFolder
  /** Rejects with a `Refusal`. `isProven` is set if a PIN was given. */
  identify(joining: Joining): Promise<{ name: string; isProven: boolean }>
  planFor(trainee: string): Omit<SeatPlan, 'folder' | 'trainee'>
  syllabusNamed(name: string | null): SeatRules['syllabus']
  answer(request: unknown, showing: Showing | null): Promise<Reply> | null
  attemptsOf(trainee: string): Promise<SchoolAttempt[]>
  bringResults(seat: string): Promise<unknown>
  noteFailure(cause: unknown): void
}

/** A class that is open: its code, and who sits in it. */
export class Classroom {
  readonly code: string
  readonly guard: CodeGuard
  private readonly port: ClassPort
  private readonly mostSeats: number
  private readonly taken = new Map<string, ClassSeat>()
  /** The seats whose threads are still letting go of their logs. */
  private readonly leaving = new Map<string, Promise<unknown>>()
  private syllabus: string | null
  private showing: Showing | null = null
  private isOver = false

  /** A class that was cut off goes on with its code and its seats. */
  constructor(port: ClassPort, mostSeats: number, syllabus: string | null | undefined) {
    const roll = port.folder.readRoll()
    this.port = port
    this.mostSeats = mostSeats
    this.code = roll?.code ?? newCode()
    this.guard = new CodeGuard(this.code)
    this.syllabus = syllabus === undefined ? (roll?.syllabus ?? null) : syllabus
    for (const { trainee, tokenHash } of roll?.seats.slice(0, mostSeats) ?? [])
      this.seat(trainee, tokenHash, true)
    this.keepRoll()
  }

  get seats(): ClassSeat[] {
    return [...this.taken.values()]
  }

  get state(): Omit<ClassState, 'addresses' | 'isOnNetwork'> {
    const { code, mostSeats, showing } = this
    const syllabus = this.port.syllabusNamed(this.syllabus)?.name ?? null
    return { code, mostSeats, showing, syllabus, seats: this.seats.map(({ summary }) => summary) }
  }

  find(seat: string): ClassSeat {
    const found = this.taken.get(seat)
    if (!found) throw new Refusal('noSuchSeat')
    return found
  }

  withToken(token: string): ClassSeat | undefined {
    const hash = sha256Of(token)
    return this.seats.find(({ tokenHash }) => tokenHash === hash)
  }

  /** Returns the token of the trainee's seat, or rejects with a `Refusal`. `from` is the address that asks. */
  async join(joining: Joining, from: string): Promise<string> {
    this.guard.check(joining.code, from)
    const { name, isProven } = await this.port.identify(joining)
    const id = seatIdOf(name)
    await this.leaving.get(id)
    if (this.isOver) throw new Refusal('noClass')
    const own = this.taken.get(id)
    const held = joining.token === undefined ? undefined : this.withToken(joining.token)
    if (joining.token !== undefined && held && held === own) return joining.token
    if (own && !isProven && !own.isOpenToName) throw new Refusal('seatTaken', { name: own.trainee })
    if (!own && this.taken.size >= this.mostSeats) throw new Refusal('classFull', { count: this.mostSeats })
    const token = randomBytes(16).toString('hex')
    if (own) Object.assign(own, { tokenHash: sha256Of(token), isOpenToName: false }).dropDisplays()
    else this.seat(name, sha256Of(token))
    this.keepRoll()
    return token
  }

  /** The trainee's log is kept, for the next time that they join. */
  async dismiss(seat: ClassSeat): Promise<void> {
    this.taken.delete(seat.id)
    this.keepRoll()
    const gone = Promise.resolve(seat.end(this.isOver ? 'class' : 'seat')?.gone)
    this.leaving.set(seat.id, gone)
    await gone
    this.leaving.delete(seat.id)
    await this.port.bringResults(seat.id)
  }

  setSyllabus(name: string | null): void {
    this.syllabus = name
    this.keepRoll()
    this.tellRules()
  }

  show(showing: Showing | null): void {
    this.showing = showing
    this.tellRules()
  }

  tellRules(): void {
    for (const seat of this.seats) seat.tellRules()
  }

  /** Resolves when every result is in the school's log. */
  async end(): Promise<void> {
    this.isOver = true
    this.port.folder.removeRoll()
    await Promise.all(this.seats.map((seat) => this.dismiss(seat)))
  }

  /** For a program that is about to exit. The last results are brought in at its next start. */
  endAtOnce(): void {
    this.isOver = true
    this.port.folder.removeRoll()
    const untilMs = performance.now() + ENDS_WITHIN_MS
    for (const thread of this.seats.map((seat) => seat.end('class'))) thread?.waitUntilClosed(untilMs)
  }

  private seat(trainee: string, tokenHash: string, isAway = false): void {
    const { port } = this
    const id = seatIdOf(trainee)
    const seat: ClassSeat = new ClassSeat(
      { id, tokenHash, isAway },
      {
        plan: () => ({ ...port.planFor(trainee), trainee, folder: port.folder.folderOf(id) }),
        rules: () => ({ syllabus: port.syllabusNamed(this.syllabus), showing: this.showing }),
        answer: (request) => port.answer(request, seat.isInExam ? null : this.showing),
        attemptsElsewhere: () =>
          port.attemptsOf(trainee).then((all) => all.filter((each) => each.seat !== id)),
        hasResult: () => void port.bringResults(id),
        noteFailure: port.noteFailure,
      },
    )
    this.taken.set(id, seat)
  }

  private keepRoll(): void {
    const seats = this.seats.map(({ trainee, tokenHash }) => ({ trainee, tokenHash }))
    if (!this.isOver) this.port.folder.writeRoll({ code: this.code, syllabus: this.syllabus, seats })
  }
}
