import { plainWords } from '../../../../shared/bills/text.ts'
import { COLUMN_NAMES } from './column-names.ts'

export type Field = keyof typeof COLUMN_NAMES

/** In metres, tonnes or km/h. Plain `tons` are tonnes, unless `settleUnits` finds them beside feet. */
export const UNITS = {
  length: { m: 1, dm: 0.1, cm: 0.01, mm: 0.001, ft: 0.3048 },
  weight: { t: 1, tons: 1, kg: 0.001, lb: 0.00045359237, short_tons: 0.90718474 },
  speed: { kmh: 1, mph: 1.609344 },
} as const
export type Unit = keyof typeof UNITS.length | keyof typeof UNITS.weight | keyof typeof UNITS.speed

const UNIT_WORDS: Record<Unit, string> = {
  m: 'm|meter|meters|metre|metres',
  dm: 'dm',
  cm: 'cm',
  mm: 'mm',
  ft: 'ft|feet|foot|fot',
  t: 't|tonne|tonnes|tonnen|metric tons',
  tons: 'ton|tons',
  kg: 'kg|kilo',
  lb: 'lb|lbs|pounds',
  short_tons: 'short tons|short ton|us tons',
  kmh: 'km h|kmh|kph|km t|km tim',
  mph: 'mph',
}

const MEASURES: Partial<Record<Field, keyof typeof UNITS>> = {
  length: 'length',
  wheelbase: 'length',
  weight: 'weight',
  tare: 'weight',
  load: 'weight',
  braked_weight: 'weight',
  top_speed: 'speed',
}

export interface Column {
  field: Field
  /** As the file has it. */
  heading: string
  unit?: Unit
  /** The figure is for all the wagons of its row together. */
  isTotal?: boolean
  /** Its 1 and 0 are answers. */
  isYesOrNo?: boolean
}

/** Null for one that is left out. */
export type Columns = (Column | null)[]

/** A table may have several of each of these. Their cells are joined. */
export const JOINED_FIELDS: readonly Field[] = [
  'remark',
  'handling',
  'goods',
  'danger',
  'danger_un',
  'danger_class',
  'danger_label',
]

export function has(columns: Columns, field: Field): boolean {
  return columns.some((column) => column?.field === field)
}

function byWord<Key extends string>(lists: Record<Key, string>): Map<string, Key> {
  const entries = Object.entries(lists) as [Key, string][]
  return new Map(entries.flatMap(([key, words]) => words.split('|').map((word) => [word, key] as const)))
}

const FIELD_NAMED = byWord(COLUMN_NAMES)
const UNIT_NAMED = byWord(UNIT_WORDS)
const WITH_UNIT = new RegExp(`^(.+?)(?: (?:in|i))? (${[...UNIT_NAMED.keys()].join('|')})$`)
const LONGEST_HEADING = 60

export function unitNamed(text: string): Unit | undefined {
  return UNIT_NAMED.get(plainWords(text))
}

export function measureOf(field: Field): keyof typeof UNITS | undefined {
  return MEASURES[field]
}

export function columnNamed(heading: string): Column | null {
  if (heading.length > LONGEST_HEADING) return null
  // A capital inside a heading may begin a word, as in "lengthM", or not, as in "LüP".
  const [apart, asWritten] = [
    plainWords(heading.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')),
    plainWords(heading),
  ]
  return columnOf(apart, heading) ?? (apart === asWritten ? null : columnOf(asWritten, heading))
}

function columnOf(words: string, heading: string): Column | null {
  const named = FIELD_NAMED.get(words)
  if (named) return { field: named, heading }
  if (/^(tons|tonnes)$/.test(words)) return { field: 'weight', heading, unit: unitNamed(words) }
  if (words === 'feet') return { field: 'length', heading, unit: 'ft' }
  // Further columns of one kind are numbered, as "Remark 2" is.
  const numbered = FIELD_NAMED.get(words.replace(/ \d$/, ''))
  if (numbered && JOINED_FIELDS.includes(numbered)) return { field: numbered, heading }
  const [, name = words, unitWord = ''] = WITH_UNIT.exec(words) ?? []
  const own = name.replace(/^(total|totalt|cut|summa) ?/, '')
  const found = FIELD_NAMED.get(own)
  const unit = UNIT_NAMED.get(unitWord)
  // "Last" says whether a wagon is loaded, and "Last (t)" with how much.
  const field = found === 'loaded' && unit ? 'load' : found
  const measure = field && measureOf(field)
  if (!field || (unit ? !measure || !(unit in UNITS[measure]) : !measure && field !== 'axles')) return null
  return { field, heading, unit, isTotal: own !== name }
}

/** The heading that means just this. */
export function plainHeading({ field, unit, isTotal }: Column): string {
  return [isTotal && 'total', field === 'load' ? 'load_weight' : field, unit].filter(Boolean).join('_')
}

/** How well a line does as a heading: 0 if it names none of the columns that say which wagon goes where. */
function headingScore(cells: readonly string[]): number {
  const fields = new Set(cells.flatMap((cell) => columnNamed(cell)?.field ?? []))
  const hasKey = (['track', 'wagon', 'destination'] as const).some((field) => fields.has(field))
  return hasKey && !cells.some((cell) => /^[\d\s.,-]+$/.test(cell) && fields.size < 2) ? fields.size : 0
}

/** The index of the line that is most like a heading, or -1. */
export function bestHeading(lines: readonly (readonly string[])[]): { index: number; score: number } {
  const scores = lines.slice(0, MOST_LINES_ABOVE_HEADING).map(headingScore)
  const score = Math.max(0, ...scores)
  return { index: score > 0 ? scores.indexOf(score) : -1, score }
}

export const MOST_LINES_ABOVE_HEADING = 30
