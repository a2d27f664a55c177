import { addMonths } from 'date-fns/addMonths'
import { dayOf } from '../../../shared/audit/times.ts'
import { say, type Message } from '../../../shared/message.ts'
import { isSamePerson, tidyName, type Handlers, type RequestOf } from '../../../shared/office.ts'
import { standingOf } from '../../../shared/training/course.ts'
import { countingPass } from '../../../shared/training/results.ts'
import {
  stateOf,
  VALID_MONTHS,
  type AssessedResult,
  type Syllabus,
} from '../../../shared/training/syllabus.ts'
import { localTime } from '../../audit/moments.ts'
import type { Paperwork } from '../../log/entries.ts'
import type { Log } from '../../log/log.ts'
import type { Staff } from '../../staff/staff.ts'
import { Refusal } from '../../user-error.ts'
import type { Course } from '../course/course.ts'
import { assessmentAmong, assessmentsIn, isSameName, resultsIn, syllabusesIn } from './school-records.ts'

const MOST_SYLLABUSES = 50

/** Keeps the syllabuses, and the assessments of those who have passed them. */
export class Registrar {
  syllabuses: Syllabus[]
  private readonly log: Log
  private readonly course: Course
  private readonly file: (paper: Paperwork) => void

  constructor(log: Log, course: Course, file: Registrar['file']) {
    this.log = log
    this.course = course
    this.file = file
    this.syllabuses = syllabusesIn(log.queries)
  }

  find(name: string): Syllabus {
    const found = this.syllabuses.find((each) => isSameName(each.name, name))
    if (!found) throw new Refusal('noSuchSyllabus', { syllabus: name })
    return found
  }

  /** What is to be pointed out when someone signs on for duty at that yard. */
  warningsAbout(name: string, yard: string): Message[] {
    const required = this.syllabuses.filter(({ requiredAt }) => requiredAt.includes(yard))
    const assessments = required.length > 0 ? assessmentsIn(this.log.queries, { trainee: name }) : []
    return required.flatMap(({ name: syllabus }) => {
      const assessment = assessmentAmong(assessments, name, syllabus)
      if (!assessment?.lapses) return say('assessmentMissing', { name, syllabus })
      const day = assessment.lapses
      return stateOf(assessment, this.today) === 'lapsed'
        ? say('assessmentLapsed', { name, syllabus, day })
        : []
    })
  }

  requests(staff: Staff): Handlers<'saveSyllabus' | 'removeSyllabus' | 'assess'> {
    const put = (name: string, syllabus: Syllabus | null, by: string | null = null): undefined => {
      this.file({ kind: 'syllabus', name, by, syllabus })
      this.syllabuses = syllabusesIn(this.log.queries)
    }
    return {
      saveSyllabus: ({ syllabus, isNew }, asker) => {
        const before = this.syllabuses.find((each) => isSameName(each.name, syllabus.name))
        const name = before?.name ?? tidyName(syllabus.name)
        const saved = { ...syllabus, name, exercises: [...new Set(syllabus.exercises)] }
        if (name === '') throw new Refusal('nameNeeded')
        if (JSON.stringify(before) === JSON.stringify(saved)) return
        if (before && isNew) throw new Refusal('syllabusNameTaken', { syllabus: name })
        if (!before && this.syllabuses.length >= MOST_SYLLABUSES)
          throw new Refusal('tooManySyllabuses', { most: MOST_SYLLABUSES })
        const known = [...this.course.list().exercises.map(({ id }) => id), ...(before?.exercises ?? [])]
        const unknown = saved.exercises.find((id) => !known.includes(id))
        if (unknown !== undefined) throw new Refusal('noSuchExercise', { exercise: unknown })
        put(name, saved, asker?.instructor)
      },
      removeSyllabus: ({ name }, asker) => put(this.find(name).name, null, asker?.instructor),
      assess: (request) => this.assess(request, staff),
    }
  }

  private get today(): string {
    return dayOf(localTime(this.log.wallMs()))
  }

  private async assess({ person, lapses, ...about }: RequestOf<'assess'>, staff: Staff): Promise<undefined> {
    const [syllabus, trainee] = [this.find(about.syllabus), tidyName(about.trainee)]
    const { name: assessor, knownBy } = await staff.identifyInstructor(person)
    if (isSamePerson(assessor, trainee)) throw new Refusal('ownAssessment', { name: assessor })
    const before = assessmentAmong(assessmentsIn(this.log.queries, { trainee }), trainee, syllabus.name)
    const signed = {
      kind: 'assessment',
      trainee,
      syllabus: syllabus.name,
      assessor,
      knownBy,
      lapses,
    } as const
    if (lapses === null) {
      if (!before) throw new Refusal('noAssessment', { name: trainee, syllabus: syllabus.name })
      return void this.file({ ...signed, results: [] })
    }
    const latest = dayOf(localTime(addMonths(this.log.wallMs(), VALID_MONTHS.most).getTime()))
    if (lapses <= this.today || lapses > latest) throw new Refusal('lapseOutOfRange', { latest })
    const results = this.passesFor(trainee, syllabus)
    const exams = results.filter(({ isExam }) => isExam)
    const isRepeat = (each: AssessedResult): boolean =>
      before?.results.some(({ seal }) => seal === each.seal) === true
    // A second press is no second assessment.
    if (before?.lapses === lapses && results.every(isRepeat)) return
    const stale = before && stateOf(before, this.today) === 'lapsed' && exams.find(isRepeat)
    if (stale) throw new Refusal('examMustBeRetaken', { name: trainee, exercise: stale.exercise })
    this.file({ ...signed, results })
  }

  private passesFor(trainee: string, { exercises, name }: Syllabus): AssessedResult[] {
    const attempts = resultsIn(this.log.queries, { trainee })
    const listed = this.course.list().exercises
    const passes = exercises.map((id) =>
      countingPass(attempts, listed.find((each) => each.id === id) ?? { id }),
    )
    const lacking = exercises.filter((_, place) => !passes[place])
    if (lacking.length > 0)
      throw new Refusal('syllabusNotPassed', { name: trainee, syllabus: name, exercises: lacking.join(', ') })
    return passes
      .flatMap((pass) => pass ?? [])
      .map(({ exercise, title, isExam = false, score, time, seal }) => {
        return { exercise, title, isExam, score, time, seal, tries: standingOf(attempts, exercise).tries }
      })
  }
}
