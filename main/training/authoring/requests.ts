import { randomInt } from 'node:crypto'
import type { Handlers } from '../../../shared/office.ts'
import { hasHump } from '../../../shared/site.ts'
import type { ExerciseSummary } from '../../../shared/training/course.ts'
import type { Draft, DraftSource, OpenedDraft } from '../../../shared/training/draft.ts'
import { idFor } from '../../../shared/yard/design.ts'
import { NO_PLAN } from '../../log/bill-queries.ts'
import { practiceNight } from '../../marshalling/practice-night.ts'
import type { Seat } from '../../shift/seat.ts'
import { Refusal } from '../../user-error.ts'
import type { WorkerPool } from '../../workers/pool.ts'
import { readExercise } from '../course/read-exercise.ts'
import { isSameName } from '../records/school-records.ts'
import type { School } from '../school.ts'
import { fileWith, nightTexts, restOfNight } from './file-text.ts'
import { compose, DRAFT_FILE, openDraft } from './form.ts'

type Requests = Handlers<'draftExercise' | 'tryExercise' | 'saveExercise' | 'exerciseFile' | 'exerciseYards'>

const idOf = ({ form: { title } }: Draft): string => idFor(title.en.trim() || title.sv, 'exercise')

/** Making an exercise with a form. */
export function authoringRequests(school: School, seat: Seat, run: WorkerPool['run']): Requests {
  const { course, situations } = school
  const inYard = (id: string, isNight: boolean): OpenedDraft => {
    const site = course.sites.find((each) => each.id === id)
    if (!site) throw new Refusal('noSuchYard', { yard: id })
    if (!hasHump(site)) {
      const first = site.plant.timetable.slice(0, 1).map(({ train }) => `send ${train}`)
      return openDraft(fileWith(site, { setup: ['timetable off', ...first] }), [])
    }
    if (!isNight) return openDraft(fileWith(site, { train: 'practice modern' }), [])
    const { timetable, bills } = practiceNight(site, NO_PLAN, randomInt(1, 10_000), 'short')
    const fields = { fill: 0, minutes: 240, subject: 'timetable', ...nightTexts(timetable, bills) }
    return openDraft(fileWith(site, fields), [])
  }
  const draftOf = async (from: DraftSource): Promise<OpenedDraft> => {
    if ('yard' in from) return inYard(from.yard, from.isNight)
    if ('exercise' in from) {
      const opened = openDraft(course.find(from.exercise).source, course.sites)
      return from.isCopy ? opened : { ...opened, draft: { ...opened.draft, replaces: from.exercise } }
    }
    const live = 'desk' in from ? seat.signedOn() : null
    const moment = live
      ? {
          shift: live.id,
          clockMs: live.clockMs,
          night: live.marshalling?.isInForce ? restOfNight(live.marshalling) : undefined,
        }
      : 'situation' in from
        ? situations.momentOf(from.situation)
        : { ...(from as Extract<DraftSource, { shift: number }>), isPlayedBack: true }
    if (moment.shift === seat.shift?.id) await seat.shift.recording.reach(moment.clockMs)
    return run({ type: 'draftFromMoment', ...moment })
  }
  return {
    draftExercise: ({ from }) => draftOf(from),
    tryExercise: ({ draft }) => {
      const { sites } = course
      const id = draft.replaces ?? course.freeId(idOf(draft))
      return run({ type: 'playDraft', source: compose(draft, id, sites), sites })
    },
    saveExercise: ({ draft }) => {
      const wanted = idOf(draft)
      const textAs = (id: string): string => compose(draft, id, course.sites)
      // A second press must not make a second exercise.
      if (draft.replaces === undefined && course.ownWith(wanted)?.source === textAs(wanted))
        return { id: wanted }
      const id = draft.replaces ?? course.freeId(wanted)
      const text = Buffer.from(textAs(id))
      const { title, yard } = readExercise(DRAFT_FILE, text, course.sites)
      const isNamesake = (other: ExerciseSummary): boolean =>
        other.id !== id && other.yard === yard.id && isSameName(other.title.en, title.en)
      if (course.list().exercises.some(isNamesake)) throw new Refusal('draftTitleTaken', { title: title.en })
      school.add(DRAFT_FILE, text)
      return { id }
    },
    exerciseFile: ({ exercise }) => {
      const { id, source } = course.find(exercise)
      return { name: `${idFor(id)}.yaml`, base64: Buffer.from(source).toString('base64') }
    },
    exerciseYards: () =>
      course.sites.map((site) => ({ id: site.id, name: site.name, hasHump: hasHump(site) })),
  }
}
