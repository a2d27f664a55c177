import { format } from 'date-fns/format'
import { existsSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { resolve } from 'node:path'
import type { Unwritten } from '../shift/journal.ts'
import { codeOf } from '../user-error.ts'

/**
 * Keeps what the log would not take, as the program closes, and returns what the user must be told.
 * The file is for people: nothing vouches for it, so it is never taken into the log.
 */
export function rescue({ shift, cause, entries }: Unwritten, dataFolder: string): string {
  // The recording and the yard are made anew from the log at the next start, and a person cannot read them.
  const records = entries.filter(({ kind }) => kind !== 'playback' && kind !== 'yardState')
  const text = JSON.stringify({ shift, records }, null, 2)
  const loss =
    `The log cannot be written (${cause}), so it lacks the end of shift ${shift}. ` +
    'The next start goes on from its last record.'
  const name = `rangertorn-unwritten-${format(Date.now(), 'yyyy-MM-dd-HHmmss')}-shift-${shift}.json`
  for (const file of [dataFolder, tmpdir()].map((folder) => resolve(folder, name))) {
    if (isWritten(file, text))
      return `${loss} The records that it lacks are in ${file}. Keep that for the auditor.`
  }
  return `${loss} No file could be written either. Keep these records for the auditor:\n${text}`
}

function isWritten(file: string, text: string): boolean {
  try {
    writeFileSync(file, text, { flag: 'wx', mode: 0o600, flush: true })
    return true
  } catch (error) {
    if (codeOf(error) !== 'EEXIST' && existsSync(file)) rmSync(file)
    return false
  }
}
