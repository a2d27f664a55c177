import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { z } from 'zod'
import type { BackupResult } from '../../shared/settings.ts'
import { writeWhole } from '../files.ts'

const LEDGER_FILE = 'backups.json'

const failureSchema = z.object({
  code: z.string(),
  params: z.record(z.string(), z.union([z.string(), z.number()])),
})

const ledgerSchema = z.object({
  /** The automatic backups, oldest first. No other file is ever deleted. */
  made: z.array(
    z.object({ file: z.string(), bytes: z.number(), modifiedMs: z.number(), isSound: z.boolean() }),
  ),
  /** The one that is being made. If the program is closed meanwhile, a part of it is left. */
  begun: z.string().nullable(),
  copiedAtMs: z.number().nullable(),
  latest: z
    .object({
      atMs: z.number(),
      file: z.string(),
      isSound: z.boolean(),
      failure: z.custom<BackupResult['failure']>(
        (value) => failureSchema.nullable().safeParse(value).success,
      ),
    })
    .nullable(),
})

export type Ledger = z.infer<typeof ledgerSchema>

/** One that is missing or damaged is begun anew. The backups that it listed are then kept for good. */
export function readLedger(dataFolder: string): Ledger {
  try {
    return ledgerSchema.parse(JSON.parse(readFileSync(join(dataFolder, LEDGER_FILE), 'utf8')))
  } catch {
    return { made: [], begun: null, copiedAtMs: null, latest: null }
  }
}

export function writeLedger(dataFolder: string, ledger: Ledger): void {
  writeWhole(join(dataFolder, LEDGER_FILE), `${JSON.stringify(ledger, null, 2)}\n`)
}
