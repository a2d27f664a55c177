import { plainWords } from '../../../shared/bills/text.ts'

const NAMES = {
  train: 'train|train no|train nr|train number|number|tåg|tågnr|tåg nr|tågnummer|zug|zugnr|zug nr|zugnummer',
  arrives: 'arrives|arrival|arrival time|arrive|arr|eta|ankomst|ankomsttid|ankommer|ank|ankunft|an',
  departs: 'departs|departure|departure time|depart|dep|etd|avgång|avgångstid|avgår|avg|abfahrt|ab',
  date: 'date|datum',
  days: 'days|weekdays|runs|runs on|repeats|repeat|day|dagar|veckodagar|gångdagar|går|verkehrstage|tage',
  bill: 'bill|bill file|file|sedel|rangersedel|fil|wagenliste',
  stations: 'stations|station|stops|destinations|route|stationer|destinationer|orter|bahnhöfe|ziele',
  max_length_m: 'max length|maximum length|length limit|max längd|maxlängd|största längd|max länge',
  max_weight_t: 'max weight|maximum weight|weight limit|max vikt|maxvikt|största vikt|max gewicht',
  least_brake_percent:
    'least brake percent|least brake percentage|least brake|min brake percent|min brake|brake percent|brake percentage|' +
    'bromstal|minsta bromstal|bromsprocent|minsta bromsprocent|mindestbremshundertstel',
  remark: 'remark|remarks|note|notes|comment|anm|anmärkning|kommentar|bemerkung',
} as const

export type Field = keyof typeof NAMES

const FIELDS = new Map(
  Object.entries(NAMES).flatMap(([field, names]) =>
    names.split('|').map((name) => [plainWords(name), field as Field] as const),
  ),
)
/** In metres and in tonnes. */
const UNITS: Record<string, number> = {
  m: 1,
  meter: 1,
  metres: 1,
  ft: 0.3048,
  feet: 0.3048,
  t: 1,
  ton: 1,
  tonnes: 1,
  kg: 0.001,
}

export interface Column {
  field: Field
  heading: string
  factor: number
}

export function columnNamed(heading: string): Column | null {
  const words = plainWords(heading)
  const [, name = '', unit = ''] = /^(.*) (\S+)$/.exec(words) ?? []
  const field = FIELDS.get(words) ?? (Object.hasOwn(UNITS, unit) ? FIELDS.get(name) : undefined)
  return field ? { field, heading, factor: FIELDS.has(words) ? 1 : (UNITS[unit] ?? 1) } : null
}

export function isHeading(cells: readonly string[]): boolean {
  const fields = cells.map((cell) => columnNamed(cell)?.field)
  return fields.includes('train') && (fields.includes('arrives') || fields.includes('departs'))
}
