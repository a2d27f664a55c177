import { statSync } from 'node:fs'
import type { MessageParams } from '../../shared/message.ts'
import { parsedOr } from '../audit/moments.ts'
import { versionOf } from '../log/migrate.ts'
import { SHIFT_MARKS } from '../log/queries.ts'
import { readLog } from '../log/reading.ts'
import type { LogFacts } from '../workers/jobs.ts'

const MOST_ALARMS = 50

export function readLogFacts(file: string): Promise<LogFacts> {
  const bytesOf = (path: string): number => statSync(path, { throwIfNoEntry: false })?.size ?? 0
  return readLog(file, (queries) => ({
    format: versionOf(queries.database),
    sqlite: queries.value<string>('SELECT sqlite_version()'),
    bytes: bytesOf(file),
    writeAheadBytes: bytesOf(`${file}-wal`),
    records: queries.count('SELECT max(seq) FROM records'),
    shifts: queries.count('SELECT count(*) FROM shifts'),
    uncleanStops: queries.count(`SELECT count(*) FROM records WHERE ${SHIFT_MARKS} AND kind = 'uncleanStop'`),
    alarms: queries
      .all<{ wallMs: number; shift: number | null; code: string; params: string }>(
        `SELECT wall_ms AS wallMs, shift, code, params FROM events CROSS JOIN records USING (seq)
         WHERE severity = 'alarm' ORDER BY events.seq DESC LIMIT ?`,
        MOST_ALARMS,
      )
      .map((alarm) => ({ ...alarm, params: parsedOr<MessageParams>(alarm.params, {}) })),
    names: queries
      .all<{ name: string }>(
        `SELECT name FROM staff_changes UNION SELECT changed_by FROM staff_changes UNION SELECT auditor FROM reviews
         UNION SELECT operator FROM shifts WHERE id NOT IN
           (SELECT shift FROM sign_ons CROSS JOIN records USING (seq) WHERE known_by = 'program')`,
      )
      .map(({ name }) => name),
  }))
}
