import { axlesFit, defaultWagon, HANDLINGS, RANGES, type BillWagon } from '../../../shared/bill.ts'
import type { BillLine } from '../../../shared/bills/lines.ts'
import { trackFinder } from '../../../shared/bills/plan.ts'
import type { SortingPlan } from '../../../shared/bills/schemas.ts'
import { markIn, tidyText, wagonNumberShown } from '../../../shared/bills/text.ts'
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
export type Field = (typeof FIELDS)[number]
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
  const value = field === 'track' ? track : wagon[field]
  if (typeof value !== 'number') return field === 'id' ? wagonNumberShown(value ?? '') : (value ?? '')
  return figure(value, Number.isInteger(value) && isFigure(field) && !RANGES[field].whole ? 1 : undefined)
}

/** The next choice. A weight that nobody has given follows the load. */
export function cycled(line: BillLine, field: Choice): BillLine {
  const { loaded, weightT, handling } = line.wagon
  if (field === 'handling')
    return changed(line, { handling: HANDLINGS[HANDLINGS.indexOf(handling) + 1] ?? 'normal' })
  const isUsual = weightT === defaultWagon(loaded).weightT
  return changed(line, { loaded: !loaded, weightT: isUsual ? defaultWagon(!loaded).weightT : weightT })
}

export function copied(line: BillLine, from: BillLine, field: Field, plan: SortingPlan): BillLine | string {
  return isChoice(field)
    ? changed(line, { [field]: from.wagon[field] })
    : typed(line, field, textOf(from, field), plan)
}

/** The changed line, or why the text cannot stand there. */
export function typed(
  line: BillLine,
  field: Exclude<Field, Choice>,
  raw: string,
  plan: SortingPlan,
): BillLine | string {
  const text = tidyText(raw)
  if (isFigure(field)) return withFigure(line, field, text)
  if (field === 'id') return changed(line, { id: text || null })
  if (field !== 'destination') return changed(line, { [field]: markIn(text) })
  const trackFor = trackFinder(plan)
  // A track that was typed by hand stays.
  const followsPlan = line.track === null || line.track === trackFor(line.wagon.destination)
  return {
    ...changed(line, { destination: text || null }),
    track: followsPlan ? (trackFor(text) ?? (text ? null : line.track)) : line.track,
  }
}

function withFigure(line: BillLine, field: keyof typeof RANGES, text: string): BillLine | string {
  const { least, most, whole } = RANGES[field]
  const value =
    text === '' ? undefined : /^\d+([.,]\d*)?$/.test(text) ? round(Number(text.replace(',', '.')), 6) : NaN
  if (value !== undefined && !(value >= least && value <= most && (!whole || Number.isInteger(value))))
    return t(whole ? 'mustBeWhole' : 'mustBeNumber', { column: t(`field_${field}`), least, most })
  if (field === 'track') return { ...line, track: value ?? null }
  const next = changed(line, { [field]: value ?? defaultWagon(line.wagon.loaded)[field] })
  return axlesFit(next.wagon) ? next : t('axlesDoNotFit')
}

function changed(line: BillLine, changes: Partial<BillWagon>): BillLine {
  return { ...line, wagon: { ...line.wagon, ...changes } }
}
