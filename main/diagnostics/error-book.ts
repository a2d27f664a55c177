import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { z } from 'zod'
import { MOST_ERROR_CHARS } from '../../shared/office.ts'
import { writeWhole } from '../files.ts'
import { UserError } from '../user-error.ts'

const ERRORS_FILE = 'errors.json'
const MOST_ERRORS = 50
/** A failure that comes again and again must not keep the tower's thread at the disk. */
const SAME_WITHIN_MS = 60_000

const errorsSchema = z.array(z.object({ time: z.string(), where: z.string(), text: z.string() }))

/** The program's own latest failures, kept beside the settings for support. It never throws. */
export class ErrorBook {
  private readonly file: string

  constructor(folder: string) {
    this.file = join(folder, ERRORS_FILE)
  }

  /** Newest first. */
  get latest(): z.infer<typeof errorsSchema> {
    try {
      return errorsSchema.parse(JSON.parse(readFileSync(this.file, 'utf8')))
    } catch {
      return []
    }
  }

  note(where: string, error: unknown): void {
    const text = textOf(error).slice(0, MOST_ERROR_CHARS)
    const { latest } = this
    const isRecent = (time: string): boolean => Math.abs(Date.now() - Date.parse(time)) < SAME_WITHIN_MS
    if (latest.some((each) => each.text === text && isRecent(each.time))) return
    const errors = [{ time: new Date().toISOString(), where, text }, ...latest].slice(0, MOST_ERRORS)
    try {
      writeWhole(this.file, JSON.stringify(errors, null, 2))
    } catch {
      // The failure may be the disk's.
    }
  }
}

function textOf(error: unknown): string {
  if (error instanceof UserError) return error.message
  return error instanceof Error ? (error.stack ?? error.message) : String(error)
}
