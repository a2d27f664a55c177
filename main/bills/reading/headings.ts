import { plainWords } from '../../../shared/bills/text.ts'

const NAMES = {
  wagon:
    'wagon|wagon no|wagon nr|wagon number|wagon numbers|wagon id|wagonnumber|car|car no|car number|car id|uic|uic no|uic nr|uic number|' +
    'evn|id|vehicle|vehicle number|vagn|vagnnr|vagn nr|vagnnummer|vagnsnummer|vagnsnr|vagn nummer|fordon|fordonsnummer',
  track:
    'track|track no|track nr|track number|to track|trk|spår|spar|spårnr|spår nr|spårnummer|till spår|riktningsspår|rangerspår',
  destination:
    'destination|dest|to|station|to station|destination station|till|mål|målstation|slutstation|bestämmelsestation|bestämmelseort|ort',
  cut: 'cut|cut no|cut nr|cut number|släpp|släppnr|släpp nr|slapp|avhäng',
  cars: 'cars|wagons|count|qty|quantity|no of wagons|no of cars|number of wagons|number of cars|antal|vagnar|antal vagnar',
  position: 'position|pos|seq|sequence|place|plats|ordning|löpnr|löpnummer',
  length: 'length|len|lob|length over buffers|wagon length|längd|langd|vagnlängd|längd över buffertar|löb',
  weight: 'weight|wt|gross|gross weight|mass|wagon weight|vikt|brutto|bruttovikt|vagnvikt',
  tare: 'tare|tare weight|empty weight|tara|egenvikt',
  load: 'load weight|net|net weight|payload|lastvikt|nettovikt|netto|godsvikt',
  axles: 'axles|axle|axle count|no of axles|number of axles|axlar|axelantal|antal axlar',
  wheelbase: 'wheelbase|wheel base|axelavstånd|hjulbas',
  loaded: 'loaded|load|l e|load status|loaded empty|last|lastad|l t|lastad tom|laststatus',
  empty: 'empty|tom|tomvagn',
  handling: 'handling|restriction|restrictions|hantering|växling|restriktion|restriktioner',
  careful: 'careful|care|careful shunting|försiktig|försiktigt|försiktig växling',
  no_hump: 'no hump|nohump|do not hump|vallförbud|ej över vall',
  danger:
    'danger|dangerous|dangerous goods|dg|rid|un|un no|un nr|un number|un nummer|hazmat|hazardous|farligt gods',
  together: 'together|keep together|do not part|kernel|ihop|hålls ihop|får ej skiljas|vagngrupp',
  remark: 'remark|remarks|note|notes|comment|comments|anm|anmärkning|anmärkningar|kommentar|notering',
  train: 'train|train no|train nr|train number|tåg|tågnr|tåg nr|tågnummer',
} as const

export type Field = keyof typeof NAMES

/** In metres or tonnes. */
export const UNITS = {
  length: { m: 1, dm: 0.1, cm: 0.01, mm: 0.001, ft: 0.3048 },
  weight: { t: 1, kg: 0.001, lb: 0.00045359237, short_tons: 0.90718474 },
} as const
export type Unit = keyof typeof UNITS.length | keyof typeof UNITS.weight

const UNIT_WORDS: Record<Unit, string> = {
  m: 'm|meter|meters|metre|metres',
  dm: 'dm',
  cm: 'cm',
  mm: 'mm',
  ft: 'ft|feet|foot|fot',
  t: 't|ton|tons|tonne|tonnes',
  kg: 'kg|kilo',
  lb: 'lb|lbs|pounds',
  short_tons: 'short tons|short ton|us tons',
}

const MEASURES: Partial<Record<Field, keyof typeof UNITS>> = {
  length: 'length',
  wheelbase: 'length',
  weight: 'weight',
  tare: 'weight',
  load: 'weight',
}

export interface Column {
  field: Field
  /** As the file has it. */
  heading: string
  unit?: Unit
  /** The figure is for all the wagons of its row together. */
  isTotal?: boolean
}

function byWord<Key extends string>(lists: Record<Key, string>): Map<string, Key> {
  const entries = Object.entries(lists) as [Key, string][]
  return new Map(entries.flatMap(([key, words]) => words.split('|').map((word) => [word, key] as const)))
}

const FIELD_NAMED = byWord(NAMES)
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
  const words = plainWords(heading.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' '))
  const named = FIELD_NAMED.get(words) ?? FIELD_NAMED.get(plainWords(heading))
  if (named) return { field: named, heading }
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
