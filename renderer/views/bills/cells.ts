import {
  axlesFit,
  defaultWagon,
  HANDLINGS,
  RANGES,
  type BillWagon,
  type Handling,
} from '../../../shared/bill.ts'
import { withTrack, type BillLine } from '../../../shared/bills/lines.ts'
import { trackFinder } from '../../../shared/bills/plan.ts'
import { readRemarks } from '../../../shared/bills/remarks.ts'
import {
  MOST_CELL_CHARS,
  MOST_REMARK_CHARS,
  MOST_UNDECIDED,
  type SortingPlan,
} from '../../../shared/bills/schemas.ts'
import { markIn, NO, plainWords, tidyText, wagonNumberShown, YES } from '../../../shared/bills/text.ts'
import { goodsAsText, goodsInRemark, goodsOf, hasMarks, joinedGoods } from '../../../shared/goods/marks.ts'
import { stricterOf } from '../../../shared/goods/ruling.ts'
import { clerkEn } from '../../../shared/messages/clerk.en.ts'
import { clerkSv } from '../../../shared/messages/clerk.sv.ts'
import { round } from '../../../shared/numbers.ts'
import { figure, t } from '../../words.ts'

// What the editor's cells show, and what typing in them does.

export const FIELDS = [
  'id',
  'track',
  'destination',
  'lengthM',
  'weightT',
  'axles',
  'wheelbaseM',
  'loaded',
  'handling',
  'danger',
  'together',
] as const
/** Shown in the place of the others, since a small screen has no room for all. */
export const MORE_FIELDS = [
  'id',
  'danger',
  'goods',
  'brakedWeightT',
  'topSpeedKmh',
  'outboundTrain',
  'held',
  'defect',
  'remark',
] as const
export type Field = (typeof FIELDS | typeof MORE_FIELDS)[number]
type Choice = 'loaded' | 'handling'

export function isFigure(field: Field): field is keyof typeof RANGES {
  return field in RANGES
}

export function isChoice(field: Field): field is Choice {
  return field === 'loaded' || field === 'handling'
}

export function blankLine(): BillLine {
  return { wagon: defaultWagon(), track: null }
}

export function textOf({ wagon, track }: BillLine, field: Field): string {
  if (field === 'loaded') return t(wagon.loaded ? 'choice_loaded' : 'choice_empty')
  if (field === 'handling') return wagon.handling === 'normal' ? '' : t(`choice_${wagon.handling}`)
  if (field === 'goods') return wagon.goods ? goodsAsText(wagon.goods) : ''
  const value = field === 'track' ? track : wagon[field]
  if (typeof value !== 'number') return field === 'id' ? wagonNumberShown(value ?? '') : (value ?? '')
  return figure(value, Number.isInteger(value) && isFigure(field) && hasDecimals(field) ? 1 : undefined)
}

function hasDecimals(field: keyof typeof RANGES): boolean {
  return !RANGES[field].whole && field !== 'topSpeedKmh'
}

export function mostCharsIn(field: Field): number {
  return field === 'remark' ? MOST_REMARK_CHARS : MOST_CELL_CHARS
}

/** The next choice. */
export function cycled(line: BillLine, field: Choice): BillLine {
  const { loaded, handling } = line.wagon
  return field === 'handling'
    ? changed(line, { handling: HANDLINGS[HANDLINGS.indexOf(handling) + 1] ?? 'normal' })
    : withLoad(line, !loaded)
}

/** A weight that nobody has given follows the load. */
function withLoad(line: BillLine, loaded: boolean): BillLine {
  const { weightT } = line.wagon
  const isUsual = weightT === defaultWagon(line.wagon.loaded).weightT
  return changed(line, { loaded, weightT: isUsual ? defaultWagon(loaded).weightT : weightT })
}

/** A pasted choice, in either language. A blank cell is the usual choice. */
function withChoice(line: BillLine, field: Choice, text: string): BillLine | string {
  const word = plainWords(text)
  const names = (choice: 'loaded' | 'empty' | Handling): boolean =>
    [clerkEn, clerkSv].some((catalogue) => plainWords(catalogue[`choice_${choice}`]) === word)
  if (field === 'loaded') {
    if (text === '' || names('loaded') || YES.includes(word)) return withLoad(line, true)
    if (names('empty') || NO.includes(word)) return withLoad(line, false)
  } else {
    const handling = text === '' ? 'normal' : HANDLINGS.find(names)
    if (handling) return changed(line, { handling })
  }
  const choices = field === 'loaded' ? (['loaded', 'empty'] as const) : HANDLINGS
  return t('mustBeChoice', {
    column: t(`field_${field}`),
    choices: choices.map((each) => t(`choice_${each}`)).join(', '),
  })
}

export function copied(line: BillLine, from: BillLine, field: Field, plan: SortingPlan): BillLine | string {
  return isChoice(field)
    ? changed(line, { [field]: from.wagon[field] })
    : typed(line, field, textOf(from, field), plan)
}

/** The changed line, or why the text cannot stand there. */
export function typed(line: BillLine, field: Field, raw: string, plan: SortingPlan): BillLine | string {
  const text = tidyText(raw)
  if (text.length > mostCharsIn(field)) return t('cellTooLong', { most: mostCharsIn(field) })
  if (isChoice(field)) return withChoice(line, field, text)
  if (isFigure(field)) return withFigure(line, field, text)
  if (field === 'id') return changed(line, { id: text || null })
  if (field === 'goods') return withMarks(line, text)
  if (field === 'remark') return withRemark(line, text)
  if (field !== 'destination') return changed(line, { [field]: markIn(text) })
  const next = changed(line, { destination: text || null })
  const followsPlan = line.track === null || line.isByPlan
  return followsPlan ? withTrack(next, trackFinder(plan)(text) ?? null, 'plan') : next
}

/** What became of the tracks of wagons whose destinations were changed, or null if there is nothing to say. */
export function tracksAfter(
  before: readonly BillLine[],
  after: readonly BillLine[],
  plan: SortingPlan,
): string | null {
  const trackFor = trackFinder(plan)
  const renamed = after.flatMap((line, index) => {
    const old = before[index]
    return old?.track && old.wagon.destination !== line.wagon.destination ? { ...line, from: old.track } : []
  })
  const moved = renamed.filter(({ track, from }) => track !== from)
  const kept = renamed.filter(
    ({ track, from, wagon }) => track === from && trackFor(wagon.destination) !== track,
  )
  const listed = (lines: typeof renamed): string => [...new Set(lines.map(({ from }) => from))].join(', ')
  const sentences = [
    moved.length > 0 && t('tracksFollowed', { count: moved.length, from: listed(moved) }),
    kept.length > 0 && t('tracksKept', { count: kept.length, from: listed(kept) }),
  ]
  return sentences.filter(Boolean).join(' ') || null
}

/** What is added to a remark counts as it does in a file. It is taken back in its own column, and not with the remark. */
function withRemark(line: BillLine, text: string): BillLine {
  const { goods, handling, together, remark = '', undecided = [] } = line.wagon
  const [found, before, now] = [goodsInRemark(text), readRemarks(remark), readRemarks(text)]
  const added = now.handlings.filter((each) => !before.handlings.includes(each))
  const unclear = now.weighty.flatMap((phrase) =>
    before.weighty.includes(phrase) ? [] : phrase.slice(0, MOST_CELL_CHARS),
  )
  return changed(line, {
    remark: markIn(text),
    handling: added.reduce(stricterOf, handling),
    ...(hasMarks(found) && { goods: joinedGoods([found, goods ?? {}]) }),
    ...(now.isTogether && !before.isTogether && !together && { together: 'together' }),
    ...(unclear.length > 0 && { undecided: [...undecided, ...unclear].slice(0, MOST_UNDECIDED) }),
  })
}

function withMarks(line: BillLine, text: string): BillLine | string {
  if (!markIn(text)) return changed(line, { goods: undefined })
  const goods = goodsOf({ danger: text })
  return hasMarks(goods) ? changed(line, { goods }) : t('noMarksIn')
}

function withFigure(line: BillLine, field: keyof typeof RANGES, text: string): BillLine | string {
  const { least, most, whole } = RANGES[field]
  const value =
    text === '' ? undefined : /^\d+([.,]\d*)?$/.test(text) ? round(Number(text.replace(',', '.')), 6) : NaN
  if (value !== undefined && !(value >= least && value <= most && (!whole || Number.isInteger(value))))
    return t(whole ? 'mustBeWhole' : 'mustBeNumber', { column: t(`field_${field}`), least, most })
  if (field === 'track') return withTrack(line, value ?? null, 'hand')
  const next = changed(line, { [field]: value ?? defaultWagon(line.wagon.loaded)[field] })
  return axlesFit(next.wagon) ? next : t('axlesDoNotFit')
}

function changed(line: BillLine, changes: Partial<BillWagon>): BillLine {
  return { ...line, wagon: { ...line.wagon, ...changes } }
}
