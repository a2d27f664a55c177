import { traitOf } from '../../shared/command-table.ts'
import { say } from '../../shared/message.ts'
import {
  requestSchema,
  type Handlers,
  type Reply,
  type RequestOf,
  type Results,
} from '../../shared/office.ts'
import type { ClassState, Showing } from '../../shared/training/class.ts'
import type { ClassRequest } from '../../shared/training/office.ts'
import { checkInput } from '../checked-input.ts'
import { ClassFolder } from '../training/class/class-folder.ts'
import { Classroom, type ClassPort } from '../training/class/classroom.ts'
import type { Bringer } from '../training/records/bringing.ts'
import { seedsOf } from '../training/records/school-records.ts'
import { because, reasonFor, Refusal } from '../user-error.ts'
import type { WorkerPool } from '../workers/pool.ts'
import type { Tower } from './tower.ts'

/** A server that trainees can reach. */
export interface ClassDoor {
  /** Each without a path. */
  origins: string[]
  isOnNetwork: boolean
  close(): void
}

/** What a host lends to a class. */
export interface ClassHosting {
  /** Null where the address has been settled already. */
  hosts(): string[] | null
  /** Rejects with a `Refusal`. */
  open(where: { host?: string; port?: number }, classroom: () => Classroom | null): Promise<ClassDoor>
}

type Recording = RequestOf<'seatReport' | 'seatPlayback'>

/** Opens and ends a workstation's class, and answers its instructor. */
export class ClassOffice {
  private open: { classroom: Classroom; door: ClassDoor } | null = null
  /** Opening and ending take their turns, so that a double click opens one class. */
  private turn: Promise<unknown> = Promise.resolve()
  private readonly tower: Tower
  private readonly workers: WorkerPool
  private readonly hosting: ClassHosting
  private readonly port: ClassPort

  constructor(
    tower: Tower,
    workers: WorkerPool,
    bringer: Bringer,
    hosting: ClassHosting,
    noteFailure: (cause: unknown) => void,
  ) {
    const { log, staff, school, seat } = tower
    const folder = new ClassFolder(log.folder)
    this.tower = tower
    this.workers = workers
    this.hosting = hosting
    this.port = {
      folder,
      noteFailure,
      identify: async (person) => {
        const { name, knownBy } = await staff.identify(person)
        return { name, isProven: knownBy === 'pin' }
      },
      planFor: (trainee) => ({
        yard: seat.yard.site,
        mother: { folder: log.folder, seeds: seedsOf(log.queries, trainee) },
      }),
      syllabusNamed: (name) => school.registrar.syllabuses.find((each) => each.name === name) ?? null,
      answer: (request, showing) => this.answerSeat(request, showing),
      attemptsOf: (trainee) =>
        workers.run({ type: 'results', trainees: [trainee] }).then(
          ({ rows }) => rows[0]?.attempts ?? [],
          () => [],
        ),
      bringResults: async (id) => {
        const { problem } = await bringer.fromLog(folder.logOf(id), id)
        if (problem && log.isOpen) noteFailure(because(problem).text)
      },
    }
    // A kill may have come between a seat's result and its being brought in.
    for (const id of folder.seats) void this.port.bringResults(id)
  }

  get isOpen(): boolean {
    return this.open !== null
  }

  readonly requests: Handlers<ClassRequest['type']> = {
    openClass: (request) => this.inTurn(() => this.openClass(request)),
    closeClass: () =>
      this.inTurn(async () => {
        const { open } = this
        this.open = null
        await open?.classroom.end()
        return void open?.door.close()
      }),
    classState: () => ({ state: this.open && this.state }),
    classHosts: () => ({ hosts: this.hosting.hosts() }),
    setClassSyllabus: ({ syllabus }) => void this.classroom.setSyllabus(this.nameOf(syllabus)),
    watchSeat: ({ seat, version }) => this.classroom.find(seat).picture.changesSince(version),
    orderSeats: async ({ seat, order }) => {
      const isInstructors = order.kind !== 'command' || traitOf(order.command, 'inExercise') === 'assists'
      if (!isInstructors) throw new Refusal('notForInstructor')
      const seats = seat === null ? this.classroom.seats : [this.classroom.find(seat)]
      const answers = await Promise.all(
        seats.map(async (each) => ({ trainee: each.trainee, reason: await each.obey(order) })),
      )
      return answers.flatMap(({ trainee, reason }) => (reason ? { trainee, reason } : []))
    },
    manageSeat: async ({ seat: id, action }) => {
      const seat = this.classroom.find(id)
      if (action === 'readmit') seat.isOpenToName = true
      else if (action === 'restart') seat.start()
      else if (seat.isInExam) throw new Refusal('examUnderWay')
      else await this.classroom.dismiss(seat)
    },
    seatReport: (request) => this.freshRecording(request) as Promise<Results['seatReport']>,
    seatPlayback: (request) => this.freshRecording(request) as Promise<Results['seatPlayback']>,
    showToClass: ({ showing }) => {
      if (showing) this.mustBeTraining(showing)
      this.classroom.show(showing)
    },
  }

  /** To be called when a syllabus has been changed. */
  tellRules(): void {
    this.open?.classroom.tellRules()
  }

  end(): void {
    this.open?.classroom.endAtOnce()
    this.open?.door.close()
    this.open = null
  }

  private get classroom(): Classroom {
    if (!this.open) throw new Refusal('noClass')
    return this.open.classroom
  }

  private get state(): ClassState {
    const { state } = this.classroom
    const { origins = [], isOnNetwork = false } = this.open?.door ?? {}
    return { ...state, isOnNetwork, addresses: origins.map((origin) => `${origin}/${state.code}`) }
  }

  private nameOf(syllabus: string | null): string | null {
    return syllabus === null ? null : this.tower.school.registrar.find(syllabus).name
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const done = this.turn.then(work)
    this.turn = done.catch(() => undefined)
    return done
  }

  private async openClass({ seats, syllabus, ...where }: RequestOf<'openClass'>): Promise<ClassState> {
    // Sixteen yards could keep the link's heartbeat from its turn.
    if (this.tower.seat.link) throw new Refusal('notDuringLinkedShift')
    if (!this.open) {
      const chosen = syllabus === undefined ? undefined : this.nameOf(syllabus)
      const door = await this.hosting.open(where, () => this.open?.classroom ?? null)
      this.open = { door, classroom: new Classroom(this.port, seats, chosen) }
    }
    return this.state
  }

  /** No duty shift is shown in a class. */
  private mustBeTraining({ seat, shift }: Pick<Showing, 'seat' | 'shift'>): void {
    const kind = this.tower.log.queries.value<string>('SELECT kind FROM shifts WHERE id = ?', shift)
    if (seat === null && kind !== 'training') throw new Refusal('onlyInTraining')
  }

  private async freshRecording(request: Recording): Promise<unknown> {
    this.mustBeTraining(request)
    const live = this.open?.classroom.seats.find(({ id }) => id === request.seat)
    await live?.recordUpTo(request.shift, 'clockMs' in request ? request.clockMs : Infinity)
    return this.recording(request)
  }

  private recording({ seat, ...asked }: Recording): Promise<unknown> {
    const file = seat === null ? this.workers.file : this.port.folder.logOf(seat)
    return 'clockMs' in asked
      ? this.workers.runOn(file, { ...asked, type: 'playback' })
      : this.workers.runOn(file, { ...asked, type: 'openShift' })
  }

  /** A seat may read another's recording only while the instructor shows it. */
  private answerSeat(input: unknown, showing: Showing | null): Promise<Reply> | null {
    const { type } = Object(input) as { type?: unknown }
    if (type !== 'seatReport' && type !== 'seatPlayback') return null
    const request = checkInput(requestSchema, input).data as Recording | undefined
    const isShown = request && showing && request.seat === showing.seat && request.shift === showing.shift
    if (!isShown) return Promise.resolve({ ok: false, ...because(say('notAtSeat')) })
    return this.recording(request).then(
      (result) => ({ ok: true, result }) as Reply,
      (error: unknown) => ({ ok: false, ...because(reasonFor(error)) }),
    )
  }
}
