import Sqlite, { type Database } from 'better-sqlite3'
import { existsSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import type { ShiftKind } from '../../shared/office.ts'
import { sequelOf } from '../audit/aftermath.ts'
import { spanOf } from '../audit/shifts.ts'
import { LOCK_FILE } from '../log/database.ts'
import type { Queries } from '../log/queries.ts'
import { BUILD } from '../package.ts'
import { digestOf, type ShiftDigest } from './shift-digest.ts'

const CACHE_FILE = 'digests.cache'
const TABLE =
  'CREATE TABLE IF NOT EXISTS digests (seal TEXT PRIMARY KEY, stamp TEXT NOT NULL, json TEXT NOT NULL)'
/** A digest has times in the reader's zone, and is worked out by this build's rules. */
let madeBy: string | undefined

export interface ShiftChoice {
  kind?: ShiftKind
  fromMs?: number
  toMs?: number
}

/**
 * The digests of shifts, kept in the data folder since each takes some hundredths of a second to make.
 * The file is only a cache: a digest is made anew when its shift has a new record, and the file may be removed.
 */
export class Digests {
  private readonly cache: Database

  /** A log that lies in no data folder gets no file beside it. */
  constructor(ownLog: string) {
    const file = join(dirname(ownLog), CACHE_FILE)
    const isInDataFolder = existsSync(join(dirname(ownLog), LOCK_FILE))
    this.cache =
      (isInDataFolder && (openCache(file) ?? openCache(file))) || new Sqlite(':memory:').exec(TABLE)
  }

  /** Oldest first. `progress` may throw, to cancel. */
  of(
    log: Queries,
    { kind, fromMs = -Infinity, toMs = Infinity }: ShiftChoice,
    progress: (share: number) => void,
  ): ShiftDigest[] {
    const shifts = log.all<{ id: number; first: string; latest: string }>(
      `SELECT id, hex(first.hash) AS first, (SELECT hex(hash) FROM chain WHERE seq = (SELECT max(seq) FROM records WHERE shift = id)) AS latest
       FROM shifts CROSS JOIN records AS start ON start.seq = (SELECT min(seq) FROM records WHERE shift = id) CROSS JOIN chain AS first USING (seq)
       WHERE coalesce(shifts.kind = ?, 1) AND wall_ms >= ? AND wall_ms < ? ORDER BY id`,
      ...[kind ?? null, fromMs, toMs],
    )
    const find = this.cache.prepare('SELECT json FROM digests WHERE seal = ? AND stamp = ?').pluck()
    return shifts.map(({ id, first, latest }, place) => {
      // Asked for only here, since the first look at the time zone takes 30 ms of a start.
      madeBy ??= `${BUILD} ${Intl.DateTimeFormat().resolvedOptions().timeZone}`
      const stamp = `${madeBy} ${latest}`
      const json = orNothing(() => find.get(first, stamp) as string | undefined)
      const kept = json === undefined ? undefined : orNothing(() => JSON.parse(json) as ShiftDigest)
      if (kept && (kept.sequel === undefined || kept.sequel === sequelSeal(log, id))) return kept
      progress(place / shifts.length)
      const digest = digestOf(log, id, () => sequelSeal(log, id))
      orNothing(() =>
        this.cache.prepare('REPLACE INTO digests VALUES (?, ?, ?)').run(first, stamp, JSON.stringify(digest)),
      )
      return digest
    })
  }

  close(): void {
    this.cache.close()
  }
}

function sequelSeal(log: Queries, shift: number): string {
  const sequel = sequelOf(log, shift, spanOf(log, shift))
  return sequel === null ? '' : log.sealOf(log.latestRecordOf(sequel))
}

/** One that cannot be used is removed. */
function openCache(file: string): Database | undefined {
  const database = orNothing(() => new Sqlite(file))
  if (orNothing(() => database?.exec(`PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; ${TABLE}`)))
    return database
  database?.close()
  orNothing(() => rmSync(file, { force: true }))
  return undefined
}

function orNothing<Result>(work: () => Result): Result | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}
