import { isMap, isNode, isScalar, LineCounter, parseDocument, type Document } from 'yaml'
import type { z } from 'zod'
import { USUAL_TRAINS, WAGON_MIXES } from '../../../shared/bills/wagon-mix.ts'
import type { Command, CommandOf } from '../../../shared/commands.ts'
import { ruledCuts, rulesAt } from '../../../shared/goods/ruling.ts'
import { inEnglish, type MessageCode, type MessageParams } from '../../../shared/message.ts'
import { wagonsOf } from '../../../shared/bill.ts'
import { emptyRegister } from '../../../shared/register/register.ts'
import { MOST_EXERCISE_BYTES } from '../../../shared/training/course.ts'
import { layOut } from '../../../shared/yard/layout.ts'
import { readSite } from '../../../shared/yard/read.ts'
import { hasHump, type Site } from '../../../shared/site.ts'
import { SHIPPED_SITES } from '../../../shared/yards/index.ts'
import { readTextAsStock, readTextBill } from '../../bills/read-bill.ts'
import { previewStock } from '../../register/stock-file.ts'
import { linesIn } from '../../register/stock.ts'
import { decodeText } from '../../text.ts'
import { causeOf, Refusal } from '../../user-error.ts'
import { actionsIn, commandOf, MODEL_REASON, weatherOf, type Action } from './actions.ts'
import { conditionIn, type Condition } from './conditions.ts'
import { inNight, nightIn } from './exercise-night.ts'
import { exerciseFileSchema, type Exercise } from './exercise.ts'
import { absentFrom } from './references.ts'

type Path = readonly PropertyKey[]

/** A bill that names no train is called after its file. */
const UNNAMED_TRAIN = '101.txt'

/** Knows where in a file each value stands. */
class Source {
  readonly value: unknown
  private readonly file: string
  private readonly lines = new LineCounter()
  private readonly document: Document

  constructor(file: string, text: string) {
    this.file = file
    try {
      this.document = parseDocument(text, { lineCounter: this.lines, prettyErrors: false, logLevel: 'error' })
      const [fault] = [...this.document.errors, ...this.document.warnings]
      if (fault)
        throw new Refusal('exerciseNotYaml', {
          file,
          line: this.lines.linePos(fault.pos[0]).line,
          cause: fault.message,
        })
      this.value = this.document.toJS({ maxAliasCount: 50 })
    } catch (error) {
      throw error instanceof Refusal
        ? error
        : new Refusal('exerciseNotYaml', { file, line: 1, cause: causeOf(error) })
    }
  }

  /** Of the nearest thing that the file has. */
  lineOf(path: Path): number {
    const parent: unknown =
      path.length > 1 ? this.document.getIn(path.slice(0, -1), true) : this.document.contents
    const key = isMap(parent)
      ? parent.items.find((pair) => isScalar(pair.key) && pair.key.value === path.at(-1))?.key
      : undefined
    const node = key ?? this.document.getIn(path, true)
    if (isNode(node) && node.range) return this.lines.linePos(node.range[0]).line
    return path.length > 0 ? this.lineOf(path.slice(0, -1)) : 1
  }

  refuse(path: Path, code: MessageCode, params: MessageParams = {}): never {
    throw new Refusal(code, { file: this.file, line: this.lineOf(path), ...params })
  }

  refuseIssue(issue: z.core.$ZodIssue): never {
    const { path, message: cause } = issue
    if (issue.code === 'unrecognized_keys') {
      const [field = ''] = issue.keys
      this.refuse([...path, field], 'exerciseFieldUnknown', { field: field.slice(0, 40) })
    }
    const field = path.filter((part) => typeof part === 'string').at(-1)
    if (field === undefined) this.refuse(path, 'exerciseNotFields')
    if (field === 'format' && this.document.has(field)) this.refuse(path, 'exerciseFormat')
    const isThere = this.document.hasIn(path) || isScalar(this.document.getIn(path.slice(0, -1), true))
    this.refuse(path, isThere ? 'exerciseFieldWrong' : 'exerciseFieldMissing', { field, cause })
  }
}

/** Throws a `Refusal` that names the line and the cause. */
export function readExercise(file: string, bytes: Uint8Array): Exercise {
  if (bytes.length > MOST_EXERCISE_BYTES)
    throw new Refusal('exerciseTooLarge', { file, most: MOST_EXERCISE_BYTES / 1000 })
  const decoded = decodeText(bytes)
  if (!decoded || decoded.guessed) throw new Refusal('exerciseNotText', { file })
  const text = decoded.text.normalize('NFC').replace(/\r\n?/g, '\n')
  const source: Source = new Source(file, text)
  const parsed = exerciseFileSchema.safeParse(source.value)
  if (!parsed.success) {
    // A misspelt field is also a missing one, and the former says more.
    const { issues } = parsed.error
    const issue =
      issues.find(({ path }) => path[0] === 'format') ??
      issues.find(({ code }) => code === 'unrecognized_keys') ??
      issues[0]
    return issue ? source.refuseIssue(issue) : source.refuse([], 'exerciseNotFields')
  }
  const { data } = parsed
  const yard =
    yardNamed(data.yard, data.magazines) ??
    source.refuse(['yard'], 'exerciseYard', { yards: [...SHIPPED_SITES.keys()].join(', ') })
  const stock = data.stock === undefined ? null : stockFor(yard, data.stock, source)
  if (!hasHump(yard) && data.timetable !== undefined)
    source.refuse(['timetable'], 'exerciseFieldUnknown', { field: 'timetable' })
  const night = data.timetable === undefined ? null : nightIn(data.timetable, data.bills)
  if (night && 'cause' in night)
    source.refuse(night.path, 'exerciseTimetable', { cause: inEnglish(night.cause) })
  if (hasHump(yard) && !stock && !night && data.train === undefined)
    source.refuse([], 'exerciseFieldMissing', { field: 'train' })
  const { cuts, numbers, bringTrain } = trainFor(yard, data.train, source)
  const wagons = [
    ...numbers,
    ...(night?.bills ?? []).flatMap(wagonsOf).map(({ id }) => id),
    ...linesIn(stock?.tracks ?? []).map(({ wagon }) => wagon.id),
  ]

  const actionsAt = (path: Path, texts: string[]): Action[][] =>
    texts.map((value, index) => {
      const actions = actionsIn(value, yard) ?? source.refuse([...path, index], 'exerciseAction', { value })
      const isAbsent = actions.some((action) => absentFrom(yard, { cuts, wagons }, commandOf(action)))
      const absent = (): never => source.refuse([...path, index], 'exerciseAbsent', { value })
      if (isAbsent) absent()
      return actions.map((action) =>
        action.kind === 'press' ? { ...action, command: inNight(night, action.command) ?? absent() } : action,
      )
    })
  const commandsAt = (path: Path, texts: string[]): Command[][] =>
    actionsAt(path, texts).map((actions, index) =>
      actions.map((action) =>
        action.kind === 'press'
          ? action.command
          : source.refuse([...path, index], 'exerciseOnlyInSteps', { value: texts[index] ?? '' }),
      ),
    )
  const conditionsAt = (path: Path, texts: string[]): Condition[] =>
    texts.map((value, index) => {
      const condition =
        conditionIn(value, yard) ?? source.refuse([...path, index], 'exerciseCondition', { value })
      const cut = condition.kind === 'cut' ? condition.last : condition.kind === 'slower' ? condition.cut : 0
      const isUnknown =
        condition.kind === 'train' && !yard.plant?.timetable.some(({ train }) => train === condition.train)
      return (cut > cuts && !stock && !night) || isUnknown
        ? source.refuse([...path, index], 'exerciseAbsent', { value })
        : condition
    })
  const needs = (isSo: boolean, path: Path, field: string): void =>
    void (isSo || source.refuse(path, 'exerciseFieldMissing', { field }))

  return {
    file,
    source: text,
    id: data.id,
    kind: data.kind,
    title: data.title,
    brief: data.brief,
    yard,
    seed: data.seed ?? null,
    weather: weatherOf(data.weather) ?? source.refuse(['weather'], 'exerciseWeather'),
    fill: data.fill,
    minutes: data.minutes,
    parMinutes: data.par ?? null,
    night,
    setup: [
      ...(stock ? [{ command: stock, line: source.lineOf(['stock']) }] : []),
      ...bringTrain.map((command) => ({ command, line: source.lineOf(['train']) })),
      ...commandsAt(['setup'], data.setup).flatMap((commands, index) =>
        commands.map((command) => ({ command, line: source.lineOf(['setup', index]) })),
      ),
    ],
    events: data.events.map((event, index) => {
      const path = ['events', index]
      needs(event.do.length + event.oneOf.length > 0, path, 'do')
      const always = commandsAt([...path, 'do'], event.do).flat()
      const choices = commandsAt([...path, 'oneOf'], event.oneOf)
      return {
        when: conditionsAt([...path, 'when'], event.when),
        choices: (choices.length > 0 ? choices : [[]]).map((choice) => [...always, ...choice]),
      }
    }),
    steps: data.steps.map((step, index) => {
      const path = ['steps', index]
      needs(step.say !== undefined || data.kind !== 'lesson', path, 'say')
      needs(step.do.length + step.until.length > 0, path, 'until')
      return {
        say: step.say ?? null,
        actions: actionsAt([...path, 'do'], step.do).flat(),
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

/** A station's trains come from its timetable. */
function trainFor(
  yard: Site,
  text: string | undefined,
  source: Source,
): { cuts: number; numbers: (string | null)[]; bringTrain: Command[] } {
  if (text === undefined) return { cuts: 0, numbers: [], bringTrain: [] }
  if (!hasHump(yard)) source.refuse(['train'], 'exerciseFieldUnknown', { field: 'train' })
  const mix = WAGON_MIXES.find((each) => text.trim() === `practice ${each}`)
  if (mix)
    return { cuts: USUAL_TRAINS[mix].cuts, numbers: [], bringTrain: [{ type: 'loadPracticeTrain', mix }] }
  const train = Buffer.from(text)
  const reading = readTextBill('train', train)
  if (!reading.ok || wagonsOf(reading.bill).length === 0) source.refuse(['train'], 'exerciseTrain')
  const base64 = train.toString('base64')
  return {
    cuts: ruledCuts(reading.bill.cuts, rulesAt(layOut(yard))).length,
    numbers: wagonsOf(reading.bill).map(({ id }) => id),
    bringTrain: [{ type: 'loadBill', fileName: UNNAMED_TRAIN, base64 }],
  }
}

function yardNamed(name: string, magazines: number | undefined): Site | null {
  const reading = readSite(SHIPPED_SITES.get(name))
  if (!reading.ok) return null
  const { yard } = reading
  return magazines && hasHump(yard) && yard.desk.kind === 'magazines'
    ? { ...yard, desk: { ...yard.desk, magazines } }
    : yard
}
