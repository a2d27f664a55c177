import { isAbsolute } from 'node:path'
import { z } from 'zod'
import { describeIssues } from '../../shared/describe-issues.ts'
import { NO_OFFSETS } from '../../shared/link/device-tables.ts'
import { DEVICE_ADDRESS_FORM, readDeviceAddress } from '../../shared/link/field-link.ts'
import { installationSchema, preferencesSchema, type Settings } from '../../shared/settings.ts'
import { DEFAULT_YARD } from '../../shared/yards/index.ts'
import { parseJson } from '../json.ts'
import { decodeText } from '../text.ts'

export const SETTINGS_FORMAT = 1
export const MOST_SETTINGS_BYTES = 100_000

export const USUAL_SETTINGS: Settings = {
  language: null,
  sound: null,
  units: 'yard',
  dataFolder: null,
  inbox: null,
  backups: { folder: null, daily: true, atSignOff: false, keep: 7 },
  link: { on: false, address: '', yard: DEFAULT_YARD, offsets: NO_OFFSETS },
  earlierDataFolders: [],
}

const settingsSchema = z.object({
  version: z.literal(SETTINGS_FORMAT).optional(),
  ...preferencesSchema.shape,
  ...installationSchema.shape,
  earlierDataFolders: z.array(z.string()),
})

type Fields = Record<string, unknown>

export interface SettingsReading {
  settings: Settings
  /** All that the file holds. */
  fields: Fields
  unknownKeys: string[]
}

/** A setting that is left out has its usual value. */
export function readSettings(bytes: Uint8Array): SettingsReading | { problem: string } {
  if (bytes.length > MOST_SETTINGS_BYTES) return { problem: 'it is far too large' }
  const decoded = decodeText(bytes)
  if (!decoded) return { problem: 'it is not text' }
  // A letter that is misread would name another folder.
  if (decoded.guessed) return { problem: 'its letters are in an unknown code page: save it as UTF-8' }
  if (decoded.text.trim() === '') return { problem: 'it is empty' }
  const parsed = parseJson(decoded.text)
  if (!('value' in parsed)) return { problem: `line ${parsed.line} is not JSON (${parsed.cause})` }
  const fields = parsed.value
  if (!isFields(fields)) return { problem: 'it is not a JSON object' }
  if (typeof fields.version === 'number' && fields.version > SETTINGS_FORMAT) {
    return {
      problem: `a newer Rangertorn wrote it (format ${fields.version}; this one knows ${SETTINGS_FORMAT})`,
    }
  }
  const checked = settingsSchema.safeParse(laidOver(USUAL_SETTINGS, fields))
  if (!checked.success) return { problem: describeIssues(checked.error).join('; ') }
  const settings = settingsSchema.omit({ version: true }).parse(checked.data)
  const known = keysOf({ version: SETTINGS_FORMAT, ...settings })
  const unknownKeys = keysOf(fields).filter((key) => !known.includes(key))
  const [problem] = [...misspellings(unknownKeys, known), ...faultsIn(settings)]
  return problem === undefined ? { settings, fields, unknownKeys } : { problem }
}

/** Groups are merged too, so that what only `under` has is kept at every depth. */
export function laidOver(under: object, over: object): Fields {
  const merged = new Map<string, unknown>(Object.entries(under))
  for (const [key, value] of Object.entries(over)) {
    const before = merged.get(key)
    if (value !== undefined)
      merged.set(key, isFields(before) && isFields(value) ? laidOver(before, value) : value)
  }
  return Object.fromEntries(merged)
}

function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function keysOf(fields: Fields): string[] {
  return Object.entries(fields).flatMap(([key, value]) =>
    key in USUAL_SETTINGS && isFields(value) ? Object.keys(value).map((inner) => `${key}.${inner}`) : key,
  )
}

/** Taken for an unknown key, "datafolder" would have the tower work in another log without a word. */
function* misspellings(unknown: string[], known: string[]): Iterable<string> {
  const bare = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, '')
  for (const key of unknown) {
    const meant = [...known, ...Object.keys(USUAL_SETTINGS)].find((each) => bare(each) === bare(key))
    if (meant === key) yield `"${key}" must stand inside its group`
    else if (meant) yield `"${key}" must be spelt "${meant}"`
  }
}

function* faultsIn({ dataFolder, inbox, backups, link }: Settings): Iterable<string> {
  for (const [key, folder] of Object.entries({ dataFolder, inbox, 'backups.folder': backups.folder })) {
    if (folder !== null && !isAbsolute(folder)) yield `${key}: "${folder}" is not a whole path`
  }
  if (link.on && !readDeviceAddress(link.address)) yield `link.address: it must be ${DEVICE_ADDRESS_FORM}`
}
