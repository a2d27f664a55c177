import { format } from 'date-fns/format'
import { existsSync, mkdirSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { Settings } from '../../shared/settings.ts'
import { readInput, renameFile, writeOutput } from '../files.ts'
import { UserError } from '../user-error.ts'
import {
  laidOver,
  MOST_SETTINGS_BYTES,
  readSettings,
  SETTINGS_FORMAT,
  USUAL_SETTINGS,
  type SettingsReading,
} from './read-settings.ts'

const SETTINGS_FILE = 'settings.json'
const NOTHING_CHOSEN: SettingsReading = { settings: USUAL_SETTINGS, fields: {}, unknownKeys: [] }

/** The usual settings would not do in its place: they may name another log, with no staff list and no field link. */
export class DamagedSettings extends UserError {
  readonly file: string
  readonly problem: string

  constructor(file: string, problem: string) {
    super(
      `The settings in ${file} cannot be used: ${problem}. The file has been left as it is. ` +
        'Mend it, or move it away to start with the usual settings.',
    )
    this.file = file
    this.problem = problem
  }

  setAside(): void {
    renameFile(
      this.file,
      this.file.replace(/json$/, `damaged-${format(Date.now(), 'yyyy-MM-dd-HHmmss')}.json`),
    )
  }
}

/** The settings of one folder. There is no file until something has been chosen. */
export class SettingsFile {
  readonly path: string
  private reading = NOTHING_CHOSEN

  /** The usual settings hold until the file is loaded. */
  constructor(folder: string) {
    this.path = resolve(folder, SETTINGS_FILE)
  }

  get settings(): Settings {
    return this.reading.settings
  }

  get unknownKeys(): string[] {
    return this.reading.unknownKeys
  }

  /** Throws `DamagedSettings`. */
  load(): this {
    const reading = existsSync(this.path)
      ? readSettings(readInput(this.path, MOST_SETTINGS_BYTES))
      : NOTHING_CHOSEN
    if ('problem' in reading) throw new DamagedSettings(this.path, reading.problem)
    this.reading = reading
    return this
  }

  /** The file is read again first, since a person or another window may have changed it meanwhile. */
  change(changes: Partial<Settings>): void {
    const { fields, settings } = this.load().reading
    const whole = laidOver(laidOver({ version: SETTINGS_FORMAT, ...settings }, fields), changes)
    mkdirSync(dirname(this.path), { recursive: true })
    writeOutput(this.path, `${JSON.stringify(whole, null, 2)}\n`)
    this.load()
  }
}
