import { isMap, parseDocument, type Document, type Pair } from 'yaml'
import { inEnglish, say, type Message } from '../../../shared/message.ts'
import { sum } from '../../../shared/numbers.ts'
import { hasHump, type Site } from '../../../shared/site.ts'
import type { Text } from '../../../shared/training/course.ts'
import { endingOf, type Draft, type ExerciseForm, type OpenedDraft } from '../../../shared/training/draft.ts'
import { reasonFor, Refusal } from '../../user-error.ts'
import { refusedIn } from '../attempt/setting.ts'
import type { Exercise, ExerciseFile } from '../course/exercise.ts'
import { readExercise } from '../course/read-exercise.ts'
import { Source } from '../course/source.ts'
import { UNWRITTEN, YAML_STYLE } from './file-text.ts'

// From an exercise file to the author's form, and back. What the form does not have stays as it is, comments and all.

export const DRAFT_FILE = 'draft.yaml'
const CAUSE = /^cause /
const SEND = /^send (\S+)$/

/** One step that follows the desk's hints is the form's own. Any other was written by the author. */
function hasOwnSteps({ steps: [first, ...more], kind }: ExerciseFile): boolean {
  return kind === 'lesson' || more.length > 0 || !first?.hints || first.do.length > 0
}

export function openDraft(base: string, sites: readonly Site[], remarks: Message[] = []): OpenedDraft {
  const { yard: site, night, setup } = readExercise(DRAFT_FILE, Buffer.from(base), sites)
  const fields = new Source(DRAFT_FILE, base).fields()
  const { exam, minutes, par = null, weather, goals } = fields
  const written = (text: Text): Text => (text.en === UNWRITTEN ? { en: '', sv: '' } : text)
  const isForThisDesk = ({ desks }: { desks?: string[] }): boolean =>
    !desks || (hasHump(site) && desks.includes(site.desk.kind))
  const form: ExerciseForm = {
    title: written(fields.title),
    brief: written(fields.brief),
    exam,
    minutes,
    par,
    weather,
    goals,
    subject: fields.subject ?? (exam ? 'exam' : 'other'),
    trains: hasHump(site)
      ? [fields.train ?? [], fields.laterTrains].flat()
      : fields.setup.flatMap((action) => SEND.exec(action)?.[1] ?? []),
    faults: fields.setup.filter((action) => CAUSE.test(action)),
    events: fields.events
      .filter(isForThisDesk)
      .map(({ when, do: always, oneOf }) => ({ when, do: always, oneOf })),
  }
  return {
    draft: { base, form },
    site,
    hasTimetable: fields.timetable !== undefined,
    hasOwnSteps: hasOwnSteps(fields),
    timetable: (night?.timetable.rows ?? []).map(({ train, kind, time }) => ({ train, kind, time })),
    remarks: [...(hasHump(site) ? [stockRemark(fields, setup)] : []), ...remarks],
  }
}

function stockRemark({ fill }: ExerciseFile, setup: Exercise['setup']): Message {
  const tracks = setup.flatMap((part) =>
    'command' in part && part.command.type === 'takeStock' ? part.command.tracks : [],
  )
  const count = sum(tracks, ({ wagons }) => wagons.length)
  return count === 0 && fill !== 0 ? say('draftMadeUp') : say('draftStock', { count })
}

/** The file that a draft comes to. Throws a `Refusal` for what the form lacks. */
export function compose({ base, form }: Draft, id: string, sites: readonly Site[]): string {
  const { site, hasTimetable, hasOwnSteps: keepsSteps } = openDraft(base, sites)
  const before = new Source(DRAFT_FILE, base).fields()
  const trains = form.trains.filter((train) => train.trim() !== '')
  const [title, brief] = [inBoth(form.title), inBoth(form.brief)]
  if (!title) throw new Refusal('draftNeedsTitle')
  if (!brief) throw new Refusal('draftNeedsBrief')
  if (trains.length === 0 && !hasTimetable && !(keepsSteps && before.stock))
    throw new Refusal('draftNeedsTrain')
  if (form.exam && !form.events.some(({ oneOf }) => new Set(oneOf).size > 1))
    throw new Refusal('draftExamMustVary')

  const file = parseDocument(base)
  const set = (fields: Record<string, unknown>): void => setFields(file, fields)
  set({
    id,
    title,
    brief,
    subject: form.subject,
    exam: form.exam || undefined,
    minutes: form.minutes,
    par: form.par ?? undefined,
  })
  if (form.exam) set({ seed: undefined })
  const setup = before.setup.filter((action) => !CAUSE.test(action) || form.faults.includes(action))
  if (hasHump(site)) set({ setup, weather: form.weather, train: trains[0], laterTrains: trains.slice(1) })
  else
    set({
      setup: [...setup.filter((action) => !SEND.test(action)), ...trains.map((train) => `send ${train}`)],
    })
  set({
    events: form.events.map(withoutEmpty),
    goals: form.goals.map((goal) =>
      withoutEmpty({ ...goal, say: inBoth(goal.say), should: inBoth(goal.should) }),
    ),
  })
  const until = [
    ...new Set([
      ...endingOf({ site, hasTimetable }, trains),
      'all reported',
      ...form.goals.flatMap(({ when }) => when),
    ]),
  ]
  if (!keepsSteps) set({ steps: [{ until, hints: true }] })
  const text = file.toString(YAML_STYLE)
  checkInFormsWords(text, sites)
  return text
}

/** The reader names a line in a file that the author has not seen, so the form's own parts are named instead. */
function checkInFormsWords(text: string, sites: readonly Site[]): void {
  try {
    const [first] = refusedIn(readExercise(DRAFT_FILE, Buffer.from(text), sites))
    const train = first && placeIn(text, first.line, 'train')
    if (train) throw new Refusal('draftTrainWrong', { number: train, cause: inEnglish(first.refusal) })
  } catch (error) {
    const { code, params } = reasonFor(error)
    const event = code === 'exerciseAbsent' && placeIn(text, Number(params.line), 'events')
    if (code === 'exerciseTrain')
      throw new Refusal('draftTrainUnread', { number: placeIn(text, Number(params.line), 'train') })
    throw event ? new Refusal('draftEventAbsent', { number: event, value: String(params.value) }) : error
  }
}

/** From 1: the train or the event that a line is in. 0 for none. */
function placeIn(text: string, line: number, part: 'train' | 'events'): number {
  const source = new Source(DRAFT_FILE, text)
  const { train, laterTrains, events } = source.fields()
  if (part === 'events') return events.filter((_, place) => source.lineOf(['events', place]) <= line).length
  const paths = [
    ...(train === undefined ? [] : [['train']]),
    ...laterTrains.map((_, place) => ['laterTrains', place]),
  ]
  return paths.findIndex((path) => source.lineOf(path) === line) + 1
}

/** A text that is given in one language stands for both. */
function inBoth({ en, sv }: Text): Text | string | undefined {
  const [english, swedish] = [en.trim(), sv.trim()]
  return english && swedish && english !== swedish
    ? { en: english, sv: swedish }
    : english || swedish || undefined
}

function withoutEmpty(fields: object): object {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => !Array.isArray(value) || value.length > 0),
  )
}

/** The long tables come last, so that a reader meets the exercise itself first. */
const LAST_FIELDS = [
  'setup',
  'events',
  'goals',
  'steps',
  'train',
  'laterTrains',
  'stock',
  'timetable',
  'bills',
  'yardFile',
]

function setFields(file: Document, fields: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined || (Array.isArray(value) && value.length === 0)) file.delete(name)
    else file.set(name, file.createNode(value))
  }
  const placeOf = ({ key }: Pair): number => LAST_FIELDS.indexOf(String(key))
  if (isMap(file.contents)) file.contents.items.sort((a, b) => placeOf(a) - placeOf(b))
}
