import { randomInt } from 'node:crypto'
import { say } from '../../shared/message.ts'
import { isSamePerson, type Handlers, type KnownBy } from '../../shared/office.ts'
import { MOST_SEED, type TrainingDesk } from '../../shared/training/course.ts'
import type { Paperwork } from '../log/entries.ts'
import type { Log } from '../log/log.ts'
import { openDesk } from '../shift/open-desk.ts'
import type { Seat } from '../shift/seat.ts'
import { openNight } from '../shift/timetabled.ts'
import type { Staff } from '../staff/staff.ts'
import { Refusal } from '../user-error.ts'
import { seedForExam } from './attempt/exam.ts'
import { LiveAttempt } from './attempt/live-attempt.ts'
import { planFor, rehearse } from './attempt/setting.ts'
import { Course } from './course/course.ts'
import type { Exercise } from './course/exercise.ts'
import { Registrar } from './records/registrar.ts'
import { seedsOf } from './records/school-records.ts'
import { Situations, type SavedSituation } from './situations.ts'

const JUST_BEGUN_MS = 3000

/** For a class's seat, which has a log of its own: the school's data folder, and the seeds that its trainee has had there. */
export interface MotherSchool {
  folder: string
  seeds: Record<string, number[]>
}

type Requests = Handlers<
  | 'startExercise'
  | 'endExercise'
  | 'addExercise'
  | 'removeExercise'
  | 'saveSituation'
  | 'removeSituation'
  | 'goBack'
>

/** The course, and the attempt at one of its exercises that the seat may be given over to. */
export class School {
  readonly course: Course
  readonly registrar: Registrar
  readonly situations: Situations
  private readonly seat: Seat
  private readonly log: Log
  private readonly mother: MotherSchool | undefined
  private latest: LiveAttempt | null = null
  private revision = 0

  constructor(seat: Seat, log: Log, mother?: MotherSchool) {
    this.seat = seat
    this.log = log
    this.mother = mother
    this.course = mother
      ? new Course(mother.folder, rehearse)
      : new Course(log.folder, rehearse, seat.yard.shelf)
    this.registrar = new Registrar(log, this.course, (paper) => this.file(paper))
    this.situations = new Situations(log, (paper) => this.file(paper))
  }

  file(paper: Paperwork): number {
    const record = this.seat.file(paper)
    this.revision++
    return record
  }

  add(fileName: string, bytes: Uint8Array): void {
    this.course.add(fileName, bytes)
    this.revision++
  }

  /** Set while the shift is a lesson or an exercise. */
  get attempt(): LiveAttempt | null {
    return this.latest?.shift === this.seat.shift ? this.latest : null
  }

  get shown(): TrainingDesk {
    const justEnded = this.latest?.shift === this.seat.latest ? this.latest.resultRecord : null
    return {
      justEnded,
      situations: this.situations.listed,
      syllabuses: this.registrar.syllabuses,
      revision: this.revision,
    }
  }

  /** Whoever is signed on is signed off first. */
  begin(exercise: Exercise, trainee: string, knownBy: KnownBy, asked?: number): LiveAttempt {
    const seed = this.seedFor(exercise, trainee, asked)
    if (this.seat.shift) this.seat.signOff()
    const plan = planFor(exercise, seed, trainee, knownBy)
    const shift = this.seat.open(plan, (port) => openDesk(plan, port))
    if (exercise.night) openNight(shift, exercise.night)
    return (this.latest = new LiveAttempt(shift, exercise, seed))
  }

  requests(staff: Staff): Requests {
    return {
      startExercise: async ({ exercise: id, person, seed }) => {
        const exercise = this.course.find(id)
        const { name, knownBy } = await staff.identify(person)
        if (!this.hasJustBegun(id, name, seed)) this.begin(exercise, name, knownBy, seed)
      },
      endExercise: () => {
        if (!this.attempt) throw new Refusal('noExercise')
        this.seat.close()
      },
      addExercise: ({ fileName, base64 }) => void this.add(fileName, Buffer.from(base64, 'base64')),
      removeExercise: ({ exercise }) => {
        const syllabus = this.registrar.syllabuses.find(({ exercises }) => exercises.includes(exercise))?.name
        if (syllabus !== undefined) throw new Refusal('exerciseInSyllabus', { syllabus })
        this.course.remove(exercise)
        this.revision++
      },
      saveSituation: ({ name }) => {
        this.mustBeNoExam()
        this.situations.save(name, this.seat.signedOn(), this.attempt)
      },
      removeSituation: ({ situation }) => void this.situations.remove(situation),
      goBack: async ({ situation, person }) => {
        this.mustBeNoExam()
        const saved = this.situations.find(situation)
        const { shift } = this.seat
        if (shift) this.goBack(saved, { name: shift.plan.operator, knownBy: shift.plan.knownBy })
        else if (person) this.goBack(saved, await staff.identify(person))
        else throw new Refusal('sayWhoGoesOn')
      },
    }
  }

  private mustBeNoExam(): void {
    if (this.attempt?.exercise.isExam) throw new Refusal('examNoHelp')
  }

  private seedFor(exercise: Exercise, trainee: string, asked: number | undefined): number {
    if (!exercise.isExam) return asked ?? exercise.seed ?? randomInt(MOST_SEED)
    const earlier = [seedsOf(this.log.queries, trainee), this.mother?.seeds ?? {}].flatMap((seeds) =>
      Object.hasOwn(seeds, exercise.id) ? (seeds[exercise.id] ?? []) : [],
    )
    return seedForExam(exercise, earlier, trainee, asked)
  }

  /** A second request for the same attempt is a double click, and must not seal the first as failed. */
  private hasJustBegun(exercise: string, trainee: string, seed: number | undefined): boolean {
    const { attempt } = this
    if (attempt?.exercise.id !== exercise || !isSamePerson(attempt.shift.plan.operator, trainee)) return false
    const { did, seed: own } = attempt.state.memory
    return (seed ?? own) === own && did.length === 0 && attempt.shift.clockMs < JUST_BEGUN_MS
  }

  /** What has happened since stays in the log, so the situation goes on in a new shift. */
  private goBack(
    { name, plan: saved, desk, attempt, timetable, changes }: SavedSituation,
    who: { name: string; knownBy: KnownBy },
  ): void {
    const { seat } = this
    const before = seat.shift
    if (before?.plan.kind === 'duty') throw new Refusal('onlyInTraining')
    const wasExercise = this.attempt !== null
    const isOwn = isSamePerson(who.name, saved.operator)
    // An attempt that goes on from its own earlier moment has one result, at its end. Any other gets its result now.
    seat.close(!isOwn || this.attempt?.exercise.id !== attempt?.exercise.id)
    if (before && !wasExercise) seat.yard.handovers.bequeath(before, 'closed')
    if (!attempt) seat.yard.moveTo(saved.yard)

    const plan = { ...saved, operator: who.name, knownBy: who.knownBy }
    const keep = attempt ? undefined : seat.yard.handovers.keeperFor('training')
    const shift = seat.open(plan, (port) => openDesk(plan, port), { from: desk, isGoingBack: true, keep })
    if (!attempt) seat.goOnWithTimetable(shift, timetable)
    if (attempt?.exercise.night) openNight(shift, attempt.exercise.night, timetable)
    if (attempt) {
      const state = { ...structuredClone(attempt.state), assisted: true }
      // Nobody answers for another trainee's mistakes, or is credited with their steps.
      if (!isOwn) {
        Object.assign(state.notes, { marks: {}, overrides: [] })
        state.place.passedOver = Array.from({ length: state.place.step }, (_, step) => step)
      }
      this.latest = new LiveAttempt(shift, attempt.exercise, state.memory.seed, state)
    }
    shift.tell('info', say('wentBack', { name, shift: desk.shift }))
    for (const change of changes) shift.tell('warning', change)
  }
}
