import { t } from '../../words.ts'

const LENGTHS = ['m', 'cm', 'mm', 'ft'] as const
const WEIGHTS = ['t', 'kg', 'lb', 'short_tons'] as const
const FIELDS = [
  'wagon',
  'track',
  'destination',
  'cut',
  'cars',
  'position',
  'length',
  'weight',
  'tare',
  'load_weight',
  'axles',
  'wheelbase',
  'braked_weight',
  'top_speed',
  'loaded',
  'empty',
  'handling',
  'careful',
  'no_hump',
  'undecided',
  'goods',
  'danger',
  'together',
  'remark',
  'train',
  'outbound_train',
  'held',
  'defect',
] as const
const UNITS: Partial<Record<(typeof FIELDS)[number], readonly string[]>> = {
  length: LENGTHS,
  wheelbase: ['m'],
  weight: WEIGHTS,
  tare: ['t', 'kg'],
  load_weight: ['t', 'kg'],
  braked_weight: ['t', 'kg'],
  top_speed: ['kmh', 'mph'],
}
const HEADINGS = [
  ...FIELDS.flatMap((field) => UNITS[field]?.map((unit) => `${field}_${unit}`) ?? field),
  ...['total_length_m', 'total_weight_t', 'total_axles'],
]

/** What a column of a file can be read as, with the heading that it has now. */
export function columnChoices(current: string): { value: string; text: string }[] {
  return [...new Set(['', ...HEADINGS, current])].map((value) => ({ value, text: nameOf(value) }))
}

function nameOf(heading: string): string {
  const own = heading.replace(/^total_/, '')
  const field = FIELDS.find((each) => own === each || own.startsWith(`${each}_`))
  if (!field) return t('columnUnused')
  const unit = own
    .slice(field.length + 1)
    .replace('_', ' ')
    .replace('kmh', 'km/h')
  const name = t(`column_${field}`) + (unit && ` (${unit})`)
  return own === heading ? name : t('columnTotal', { column: name })
}
