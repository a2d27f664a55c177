import { dirname, join } from 'node:path'
import { SILENT_AFTER_DAYS, type CollectedTower, type TowerFinding } from '../../shared/audit/towers.ts'
import { say } from '../../shared/message.ts'
import { localTime, parsedOr } from '../audit/moments.ts'
import type { CopyMark } from '../log/audit-rows.ts'
import { COLLECTED_FOLDER } from '../log/finding.ts'
import type { Queries } from '../log/queries.ts'

// What an office's own log says of its towers.

const DAY_MS = 86_400_000
const TOWER_ID_DIGITS = 16
const DIGITS_IN_NAME = 4

/** A tower goes by the seal of its first record. A second version of its log has "-2" after that. */
export const towerIdOf = (copyOrSeal: string): string => copyOrSeal.slice(0, TOWER_ID_DIGITS)
export const versionIn = (copy: string): number => Number(copy.slice(TOWER_ID_DIGITS + 1) || 1)

/** The latest of each copy, in the order in which the copies were begun. */
export function marksIn(own: Queries): (CopyMark & { collectedMs: number })[] {
  return own.all(
    `SELECT copy, file, record, seal, first_ms AS firstMs, latest_ms AS latestMs, yard_name AS yardName, wall_ms AS collectedMs
     FROM (SELECT min(seq) AS first, max(seq) AS seq FROM collections GROUP BY copy)
     CROSS JOIN collections USING (seq) CROSS JOIN records USING (seq) ORDER BY first`,
  )
}

export function towersIn(own: Queries, nowMs: number): CollectedTower[] {
  const marks = marksIn(own)
  const namingOf = (copy: string): Pick<CollectedTower, 'name' | 'silentAfterDays'> | undefined =>
    own.one(
      'SELECT name, silent_after_days AS silentAfterDays FROM tower_names WHERE copy = ? ORDER BY seq DESC LIMIT 1',
      copy,
    )
  return marks
    .map(({ copy: id, record, seal, file, latestMs, collectedMs, yardName }) => {
      const [tower, version] = [towerIdOf(id), versionIn(id)]
      const versions = marks.filter(({ copy }) => towerIdOf(copy) === tower)
      const ofFirst = namingOf(tower) ?? {
        name: `${versions[0]?.yardName ?? yardName} ${tower.slice(0, DIGITS_IN_NAME)}`.trim(),
        silentAfterDays: SILENT_AFTER_DAYS.usual,
      }
      const { name, silentAfterDays } = namingOf(id) ?? {
        ...ofFirst,
        name: ofFirst.name + (version > 1 ? ` (${version})` : ''),
      }
      // An old backup that is collected today is no news, and neither is a record from a clock that is far ahead.
      const heardMs = Math.max(...versions.map((each) => Math.min(each.latestMs, each.collectedMs)))
      const isSilent = silentAfterDays !== null && nowMs - heardMs > silentAfterDays * DAY_MS
      return {
        id,
        name,
        version,
        record,
        seal,
        file,
        latest: localTime(latestMs),
        collected: localTime(collectedMs),
        silentAfterDays,
        isSilent,
      }
    })
    .sort((a, b) => a.name.localeCompare(b.name, 'sv'))
}

/** Newest first. */
export function findingsIn(own: Queries): TowerFinding[] {
  type Row = Omit<TowerFinding, 'time' | 'message' | 'closed'> & { wallMs: number; message: string }
  return own
    .all<Row>(
      `SELECT seq AS finding, copy AS tower, findings.kind, record, wall_ms AS wallMs, message, evidence
       FROM findings CROSS JOIN records USING (seq) ORDER BY seq DESC`,
    )
    .map(({ wallMs, message, evidence, ...found }) => {
      const closing = own.one<{ wallMs: number; auditor: string; note: string }>(
        'SELECT wall_ms AS wallMs, auditor, note FROM finding_closings CROSS JOIN records USING (seq) WHERE finding = ?',
        found.finding,
      )
      return {
        ...found,
        time: localTime(wallMs),
        message: parsedOr(message, say('noSuchFinding')),
        evidence: join(dirname(own.database.name), COLLECTED_FOLDER, evidence),
        closed: closing
          ? { time: localTime(closing.wallMs), auditor: closing.auditor, note: closing.note }
          : null,
      }
    })
}
