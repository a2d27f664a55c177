import { z } from 'zod'
import { offsetsSchema } from './link/device-tables.ts'
import { LANGUAGES } from './language/languages.ts'
import type { Message, MessageParams } from './message.ts'

export const UNIT_CHOICES = ['yard', 'metric', 'us'] as const
export const MOST_KEPT_BACKUPS = 999
export const MOST_PATH_CHARS = 1000

/** Null is the usual one. */
const folder = z.string().trim().min(1).max(MOST_PATH_CHARS).nullable()

/** Anyone at the desk may change these. Null stands until a choice has been made. */
export const preferencesSchema = z.object({
  language: z.enum(LANGUAGES).nullable(),
  sound: z.boolean().nullable(),
  units: z.enum(UNIT_CHOICES),
})

/** Where there is a staff list, only an auditor may change these. */
export const installationSchema = z.object({
  dataFolder: folder,
  inbox: folder,
  backups: z.object({
    folder,
    daily: z.boolean(),
    atSignOff: z.boolean(),
    keep: z.int().min(1).max(MOST_KEPT_BACKUPS),
  }),
  link: z.object({
    on: z.boolean(),
    address: z.string().trim().max(300),
    yard: z.string().max(100),
    /** Left out, they stay as they are. */
    offsets: offsetsSchema.optional(),
  }),
})

export type Preferences = z.infer<typeof preferencesSchema>
export type Installation = z.infer<typeof installationSchema>

export interface Settings extends Preferences, Installation {
  /** Each has a log that was left there when the data folder was changed. */
  earlierDataFolders: string[]
}

/** What is settled at the start, and lasts until the program is closed. */
export interface Arrangement {
  dataFolder: string
  inbox: string
  /** `offsets` are written as for the flag, and only where there are any. */
  link: { address: string; yard: string; offsets?: string } | null
}

export interface BackupResult {
  atMs: number
  file: string
  /** Why there is no copy. */
  failure: Message | { code: 'backupFolderAway' | 'backupNoRoom'; params: MessageParams } | null
  /** The copy has passed the check of the whole log. */
  isSound: boolean
}

/** What every display is kept told of. */
export interface SettingsState {
  file: string
  chosen: Settings
  /** In the file, and kept there, but not understood. */
  unknownKeys: string[]
  /** Null where a log is only being read. */
  tower: {
    running: Arrangement
    next: Arrangement
    /** The settings that a command-line flag has settled, whatever the file says. */
    flagged: (keyof Arrangement)[]
    usualDataFolder: string
    backupFolder: string
    latestBackup: BackupResult | null
  } | null
}

export type SettingsField = 'dataFolder' | 'inbox' | 'backups' | 'link'

/** Why settings were not saved. */
export interface Objection {
  field: SettingsField
  code:
    | 'folderNotWhole'
    | 'folderUnusable'
    | 'inboxNotOwn'
    | 'dataFolderFlagged'
    | 'dataFolderOnNetwork'
    | 'dataFolderEmpty'
    | 'dataFolderHasLog'
    | 'linkAddressBad'
    | 'linkAddressMissing'
    | 'linkYardUnknown'
    | 'linkOffsetTooLarge'
  params: MessageParams
}

/** Whether an objection only asks: the change goes through when it is sent again with `leavesLog`. */
export function isQuestion({ code }: Objection): boolean {
  return code === 'dataFolderEmpty' || code === 'dataFolderHasLog'
}

/** The ids of the yards that are worked on a device, now or from the next start. */
export function linkedYards({ tower }: SettingsState): string[] {
  return [tower?.running, tower?.next].flatMap((arrangement) => arrangement?.link?.yard ?? [])
}
