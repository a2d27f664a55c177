import type { Statement } from 'better-sqlite3'
import { createHash } from 'node:crypto'
import { roundOrNull } from '../../shared/numbers.ts'
import type { Yard } from '../../shared/yard/schema.ts'
import type { Conditions } from '../engine/simulation/simulation.ts'
import { VERSION } from '../package.ts'
import { openForWriting, type OpenDatabase } from './database.ts'
import type { ArrivingTrain, Entry } from './entries.ts'

export interface ShiftPlan {
  /** Each yard has one override counter for duty and one for training. */
  kind: 'duty' | 'training'
  operator: string
  yard: Yard
  conditions: Conditions
}

export interface Shift {
  id: number
  startedAtMs: number
  counterAtStart: number
}

type Value = string | number | boolean | Uint8Array | null

/** The one writer of a data folder's log. What a call has written is on disk when it returns. */
export class Log {
  private readonly open: OpenDatabase
  private readonly inserts = new Map<string, Statement>()

  constructor(folder: string) {
    this.open = openForWriting(folder)
  }

  /** The id that the next billed cut will get. */
  get nextCutId(): number {
    return this.number('SELECT coalesce(max(id), 0) + 1 FROM cuts')
  }

  startShift({ kind, operator, yard, conditions }: ShiftPlan, wallMs: number): Shift {
    const json = JSON.stringify(yard)
    const sha256 = createHash('sha256').update(json).digest('hex')
    return this.open.database.transaction(() => {
      if (!this.number('SELECT count(*) FROM yards WHERE sha256 = ?', sha256))
        this.insert('yards', { sha256, json })
      const counterAtStart = this.number(
        `SELECT coalesce(max(counter), 0) FROM overrides
         CROSS JOIN records USING (seq) CROSS JOIN shifts ON shifts.id = records.shift
         WHERE shifts.yard = ? AND shifts.kind = ?`,
        yard.id,
        kind,
      )
      const id = this.insert('shifts', {
        kind,
        simulated: true,
        operator,
        yard: yard.id,
        yard_sha256: sha256,
        conditions: JSON.stringify(conditions),
        counter_at_start: counterAtStart,
        program_version: VERSION,
      })
      this.insert('records', { shift: id, kind: 'shiftStart', wall_ms: wallMs, clock_ms: 0 })
      return { id, startedAtMs: wallMs, counterAtStart }
    })()
  }

  /** Writes all of the entries, or throws and writes none. */
  append(shift: number, entries: readonly Entry[]): void {
    this.open.database.transaction(() => {
      for (const entry of entries) this.write(shift, entry)
    })()
  }

  close(): void {
    this.open.close()
  }

  private write(shift: number, entry: Entry): void {
    const record = (kind: string): number =>
      this.insert('records', { shift, kind, wall_ms: entry.wallMs, clock_ms: entry.clockMs })
    const seq = record(entry.kind)
    switch (entry.kind) {
      case 'command': {
        const { type, json, refusal, override } = entry
        const refusal_params = refusal && JSON.stringify(refusal.params)
        this.insert('commands', { seq, type, json, refusal: refusal?.code ?? null, refusal_params })
        if (!override) break
        this.insert('overrides', {
          seq: record('override'),
          command: seq,
          counter: override.counter,
          point: override.point,
          lie: override.lie,
          circuits: JSON.stringify(override.circuits),
          nearest_cut: override.nearestCut?.id ?? null,
          nearest_cut_m: override.nearestCut?.distanceM ?? null,
        })
        break
      }
      case 'bill':
        this.writeBill(seq, entry.train)
        break
      case 'passage': {
        const { passage } = entry
        this.insert('passages', {
          seq,
          cut: passage.cut,
          ordered: passage.ordered,
          reached: passage.reached,
          changed_by_hand: passage.changedByHand,
          axles: passage.axles,
          weighed_t: passage.weighedT,
          length_m: passage.lengthM,
          started_ms: passage.startedAtMs,
          ended_ms: passage.endedAtMs,
          entry_mps: passage.entrySpeedMps,
          exit_mps: passage.exitSpeedMps,
        })
        break
      }
      case 'outcome': {
        const { outcome } = entry
        this.insert('outcomes', {
          seq,
          cut: outcome.cut.id,
          reached: outcome.reached,
          crest_ms: outcome.crestAtMs,
          ended_ms: outcome.endedAtMs,
          entry_mps: roundOrNull(outcome.entrySpeedMps, 2),
          exit_mps: roundOrNull(outcome.exitSpeedMps, 2),
          coupling_mps: roundOrNull(outcome.couplingSpeedMps, 2),
          stalled: outcome.stalled,
          derailed: outcome.derailed,
          caught_up: outcome.caughtUp,
        })
        break
      }
      case 'event': {
        const { code, params } = entry.message
        this.insert('events', { seq, severity: entry.severity, code, params: JSON.stringify(params) })
        break
      }
      case 'shiftEnd':
        this.insert('shift_ends', { seq, counter: entry.counter })
    }
  }

  private writeBill(seq: number, { name, cuts, warnings, file }: ArrivingTrain): void {
    this.insert('bills', {
      seq,
      train: name,
      file_name: file?.name ?? null,
      file: file?.bytes ?? null,
      warnings: JSON.stringify(warnings),
    })
    for (const { id, number, track, wagons } of cuts) {
      this.insert('cuts', { id, bill: seq, number, track })
      for (const [index, wagon] of wagons.entries()) {
        this.insert('wagons', {
          cut: id,
          place: index + 1,
          number: wagon.id,
          destination: wagon.destination,
          length_m: wagon.lengthM,
          weight_t: wagon.weightT,
          axles: wagon.axles,
          wheelbase_m: wagon.wheelbaseM ?? null,
          loaded: wagon.loaded,
          handling: wagon.handling,
        })
      }
    }
  }

  /** Returns the new row's id. */
  private insert(table: string, row: Record<string, Value>): number {
    const columns = Object.keys(row)
    const sql = `INSERT INTO ${table} (${columns.join()}) VALUES (${columns.map(() => '?').join()})`
    const statement = this.inserts.get(sql) ?? this.open.database.prepare(sql)
    this.inserts.set(sql, statement)
    const values = Object.values(row).map((value) => (typeof value === 'boolean' ? Number(value) : value))
    return Number(statement.run(values).lastInsertRowid)
  }

  private number(sql: string, ...params: string[]): number {
    return this.open.database.prepare(sql).pluck().get(params) as number
  }
}
