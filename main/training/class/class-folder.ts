import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { z } from 'zod'
import { tidyName } from '../../../shared/office.ts'
import { seatIdSchema } from '../../../shared/training/class.ts'
import { idFor } from '../../../shared/yard/design.ts'
import { writeWhole } from '../../files.ts'
import { sha256Of } from '../../log/chain.ts'
import { LOG_FILE } from '../../log/database.ts'
import { orNull } from '../../shift/recovery.ts'

/** A class that was cut off is taken up again on the same working day. */
const RESUMED_WITHIN_MS = 12 * 3_600_000

const rollSchema = z.object({
  code: z.string(),
  syllabus: z.string().nullable(),
  seats: z.array(z.object({ trainee: z.string(), tokenHash: z.string() })),
})

/** Who sits in the class that is open. */
export type Roll = z.infer<typeof rollSchema>

/** The same for a trainee in every class, however the name is typed. */
export function seatIdOf(trainee: string): string {
  const plain = tidyName(trainee).normalize('NFKC').toLowerCase()
  return `${idFor(plain, 'trainee')}-${sha256Of(plain).slice(0, 8)}`
}

/** `class` in the data folder: a data folder for each trainee who has sat in a class, and the open class's roll. */
export class ClassFolder {
  private readonly folder: string
  private readonly rollFile: string

  constructor(dataFolder: string) {
    this.folder = join(dataFolder, 'class')
    this.rollFile = join(this.folder, 'roll.json')
  }

  /** Those that have a log. */
  get seats(): string[] {
    const names = orNull(() => readdirSync(this.folder)) ?? []
    return names.filter((name) => seatIdSchema.safeParse(name).success && existsSync(this.logOf(name)))
  }

  folderOf(seat: string): string {
    return join(this.folder, seat)
  }

  logOf(seat: string): string {
    return join(this.folder, seat, LOG_FILE)
  }

  /** Of a class that was not ended. */
  readRoll(): Roll | null {
    return orNull(() =>
      Date.now() - statSync(this.rollFile).mtimeMs < RESUMED_WITHIN_MS
        ? rollSchema.parse(JSON.parse(readFileSync(this.rollFile, 'utf8')))
        : null,
    )
  }

  /** The class goes on without its roll, but could not be taken up after a crash. */
  writeRoll(roll: Roll): void {
    orNull(() => {
      mkdirSync(this.folder, { recursive: true })
      writeWhole(this.rollFile, JSON.stringify(roll, null, 2))
    })
  }

  removeRoll(): void {
    orNull(() => rmSync(this.rollFile, { force: true }))
  }
}
