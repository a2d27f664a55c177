import { wagonsOf } from '../../../shared/bill.ts'
import { USUAL_TRAINS, WAGON_MIXES } from '../../../shared/bills/wagon-mix.ts'
import type { Command, CommandOf } from '../../../shared/commands.ts'
import { ruledCuts, rulesAt } from '../../../shared/goods/ruling.ts'
import { inEnglish } from '../../../shared/message.ts'
import { emptyRegister } from '../../../shared/register/register.ts'
import { hasHump, type Site } from '../../../shared/site.ts'
import { layOut } from '../../../shared/yard/layout.ts'
import { readSite } from '../../../shared/yard/read.ts'
import { SHIPPED_SITES } from '../../../shared/yards/index.ts'
import { readTextAsStock, readTextBill } from '../../bills/read-bill.ts'
import { previewStock } from '../../register/stock-file.ts'
import { linesIn } from '../../register/stock.ts'
import { Refusal } from '../../user-error.ts'
import { readYardFile } from '../../yards/yard-file.ts'
import { actionsIn, commandOf, MODEL_REASON, weatherOf, type Action } from './actions.ts'
import { conditionIn, type Condition } from './conditions.ts'
import { inNight, nightIn } from './exercise-night.ts'
import type { Exercise, ExerciseFile } from './exercise.ts'
import { absentFrom } from './references.ts'
import { Source, textOf, type Path } from './source.ts'

/** A bill that names no train is called after its file. */
const FIRST_UNNAMED_TRAIN = 101
const LONGEST_WAIT_S = 60

/** Throws a `Refusal` that names the line and the cause. `ownSites` are the yards that it may name, besides the shipped ones. */
export function readExercise(file: string, bytes: Uint8Array, ownSites: readonly Site[] = []): Exercise {
  const text = textOf(file, bytes)
  const source: Source = new Source(file, text)
  const data = source.fields()
  const yard = withMagazines(yardOf(data, source, ownSites), data.magazines)
  const stock = data.stock === undefined ? null : stockFor(yard, data.stock, source)
  if (!hasHump(yard) && data.timetable !== undefined)
    source.refuse(['timetable'], 'exerciseFieldUnknown', { field: 'timetable' })
  const night = data.timetable === undefined ? null : nightIn(data.timetable, data.bills)
  if (night && 'cause' in night)
    source.refuse(night.path, 'exerciseTimetable', { cause: inEnglish(night.cause) })
  if (hasHump(yard) && !stock && !night && data.train === undefined)
    source.refuse([], 'exerciseFieldMissing', { field: 'train' })
  if (data.laterTrains.length > 0 && (night || data.train === undefined))
    source.refuse(['laterTrains'], 'exerciseLaterTrains')
  const trains = [data.train ?? [], data.laterTrains]
    .flat()
    .map((bill, place) => trainFor(yard, bill, place, source))
  const cuts = Math.max(0, ...trains.map((train) => train.cuts))
  const wagons = [
    ...trains.flatMap(({ numbers }) => numbers),
    ...(night?.bills ?? []).flatMap(wagonsOf).map(({ id }) => id),
    ...linesIn(stock?.tracks ?? []).map(({ wagon }) => wagon.id),
  ]

  const actionsAt = (path: Path, value: string): Action[] => {
    const actions = actionsIn(value, yard) ?? source.refuse(path, 'exerciseAction', { value })
    const isAbsent = actions.some((action) => absentFrom(yard, { cuts, wagons }, commandOf(action)))
    const absent = (): never => source.refuse(path, 'exerciseAbsent', { value })
    if (isAbsent) absent()
    return actions.map((action) =>
      action.kind === 'press' ? { ...action, command: inNight(night, action.command) ?? absent() } : action,
    )
  }
  const commandsAt = (path: Path, value: string): Command[] =>
    actionsAt(path, value).map((action) =>
      action.kind === 'press' ? action.command : source.refuse(path, 'exerciseOnlyInSteps', { value }),
    )
  const conditionsAt = (path: Path, texts: string[]): Condition[] =>
    texts.map((value, index) => {
      const condition =
        conditionIn(value, yard) ?? source.refuse([...path, index], 'exerciseCondition', { value })
      const cut = condition.kind === 'cut' ? condition.last : condition.kind === 'slower' ? condition.cut : 0
      const isUnknown =
        (condition.kind === 'train' &&
          !yard.plant?.timetable.some(({ train }) => train === condition.train)) ||
        (condition.kind === 'atTrain' && condition.train > trains.length)
      return (cut > cuts && !stock && !night) || isUnknown
        ? source.refuse([...path, index], 'exerciseAbsent', { value })
        : condition
    })
  const needs = (isSo: boolean, path: Path, field: string): void =>
    void (isSo || source.refuse(path, 'exerciseFieldMissing', { field }))
  const isForThisDesk = ({ desks }: { desks?: string[] }): boolean =>
    !desks || (hasHump(yard) && desks.includes(yard.desk.kind))
  const events = data.events.flatMap((event, index) => {
    if (!isForThisDesk(event)) return []
    const path = ['events', index]
    needs(event.do.length + event.oneOf.length > 0, path, 'do')
    const always = event.do.flatMap((value, place) => commandsAt([...path, 'do', place], value))
    const choices = event.oneOf.map((value, place) => commandsAt([...path, 'oneOf', place], value))
    return {
      when: conditionsAt([...path, 'when'], event.when),
      choices: (choices.length > 0 ? choices : [[]]).map((choice) => [...always, ...choice]),
    }
  })
  needs(data.steps.some(isForThisDesk), [], 'steps')
  const canVary = data.seed === undefined && events.some(({ choices }) => choices.length > 1)
  if (data.exam && (data.kind === 'lesson' || !canVary)) source.refuse(['exam'], 'examMustVary')

  return {
    file,
    source: text,
    id: data.id,
    kind: data.kind,
    title: data.title,
    brief: data.brief,
    subject: data.subject ?? (data.exam ? 'exam' : 'other'),
    isExam: data.exam,
    yard,
    seed: data.seed ?? null,
    weather: weatherOf(data.weather) ?? source.refuse(['weather'], 'exerciseWeather'),
    fill: data.fill,
    minutes: data.minutes,
    parMinutes: data.par ?? null,
    night,
    setup: [
      ...(stock ? [{ command: stock, line: source.lineOf(['stock']) }] : []),
      ...trains.slice(0, 1),
      ...data.setup.flatMap((value, index): Exercise['setup'] => {
        const from = { line: source.lineOf(['setup', index]), text: value }
        const seconds = Number(/^wait (\d+)$/.exec(value.trim())?.[1])
        return seconds <= LONGEST_WAIT_S
          ? [{ ...from, waitMs: seconds * 1000 }]
          : commandsAt(['setup', index], value).map((command) => ({ ...from, command }))
      }),
    ],
    laterTrains: trains.slice(1),
    events,
    steps: data.steps.flatMap((step, index) => {
      if (!isForThisDesk(step)) return []
      const path = ['steps', index]
      needs(step.say !== undefined || data.kind !== 'lesson', path, 'say')
      needs(step.do.length + step.until.length > 0, path, 'until')
      return {
        say: step.say ?? null,
        actions: step.do.flatMap((value, place) => actionsAt([...path, 'do', place], value)),
        until: conditionsAt([...path, 'until'], step.until),
        hints: step.hints,
      }
    }),
    goals: data.goals.map((goal, index) => {
      const path = ['goals', index]
      needs(goal.when.length + goal.never.length > 0, path, 'when')
      const at = (field: 'when' | 'before' | 'never'): Condition[] =>
        conditionsAt([...path, field], goal[field])
      return { ...goal, when: at('when'), before: at('before'), never: at('never') }
    }),
  }
}

function stockFor(yard: Site, text: string, source: Source): CommandOf<'takeStock'> {
  if (!hasHump(yard)) source.refuse(['stock'], 'exerciseFieldUnknown', { field: 'stock' })
  const { reading, rows } = readTextAsStock('stock', Buffer.from(text))
  if (!reading.ok) source.refuse(['stock'], 'exerciseStock', { cause: inEnglish(reading.problem) })
  try {
    const { tracks } = previewStock({ name: 'stock', bill: reading.bill, rows }, yard, emptyRegister())
    return { type: 'takeStock', tracks, why: MODEL_REASON }
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    source.refuse(['stock'], 'exerciseStock', { cause: inEnglish(error.reason) })
  }
}

/** A station's trains come from its timetable, and have no bills. */
function trainFor(
  yard: Site,
  text: string,
  place: number,
  source: Source,
): Exercise['laterTrains'][number] & { numbers: (string | null)[] } {
  const path = place === 0 ? ['train'] : ['laterTrains', place - 1]
  const line = source.lineOf(path)
  if (!hasHump(yard)) source.refuse(path, 'exerciseFieldUnknown', { field: 'train' })
  const mix = WAGON_MIXES.find((each) => text.trim() === `practice ${each}`)
  if (mix)
    return { line, cuts: USUAL_TRAINS[mix].cuts, numbers: [], command: { type: 'loadPracticeTrain', mix } }
  const train = Buffer.from(text)
  const reading = readTextBill('train', train)
  if (!reading.ok || wagonsOf(reading.bill).length === 0) source.refuse(path, 'exerciseTrain')
  return {
    line,
    cuts: ruledCuts(reading.bill.cuts, rulesAt(layOut(yard))).length,
    numbers: wagonsOf(reading.bill).map(({ id }) => id),
    command: {
      type: 'loadBill',
      fileName: `${FIRST_UNNAMED_TRAIN + place}.txt`,
      base64: train.toString('base64'),
    },
  }
}

function yardOf({ yard, yardFile }: ExerciseFile, source: Source, ownSites: readonly Site[]): Site {
  if (yardFile !== undefined) {
    const reading = readYardFile(Buffer.from(yardFile))
    return reading.ok
      ? reading.yard
      : source.refuse(['yardFile'], 'exerciseYardFile', { cause: reading.problems[0] ?? '' })
  }
  const shipped = readSite(SHIPPED_SITES.get(yard))
  const yards = [...new Set([...SHIPPED_SITES.keys(), ...ownSites.map(({ id }) => id)])].join(', ')
  return (
    (shipped.ok ? shipped.yard : ownSites.find(({ id }) => id === yard)) ??
    source.refuse(['yard'], 'exerciseYard', { yards })
  )
}

function withMagazines(yard: Site, magazines: number | undefined): Site {
  return magazines && hasHump(yard) && yard.desk.kind === 'magazines'
    ? { ...yard, desk: { ...yard.desk, magazines } }
    : yard
}
