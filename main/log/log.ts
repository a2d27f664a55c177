import type { Transaction } from 'better-sqlite3'
import { at } from '../../shared/at.ts'
import type { BillSummary } from '../../shared/bills/office.ts'
import type { SortingPlan } from '../../shared/bills/schemas.ts'
import type { GoodsRule } from '../../shared/goods/rules.ts'
import type { Site } from '../../shared/site.ts'
import { VERSION } from '../package.ts'
import { queuedBill, queueOf, sortingPlanOf } from './bill-queries.ts'
import { CHAINED, hashAfter, lineOf, NO_HASH, sha256Of, type Cell } from './chain.ts'
import { cannotOpen, openForWriting, type OpenDatabase } from './database.ts'
import type { Entry, Paperwork, QueuedBill, ShiftLog, ShiftPlan, ShiftStart, Takeover } from './entries.ts'
import { goodsRulesOf, uncoveredOnLink } from './goods-queries.ts'
import { Queries, SHIFT_MARKS } from './queries.ts'
import { changeRows, handoverRows, stateRow } from './register-rows.ts'
import { rowsOf, type Row } from './rows.ts'

/** The one writer of a data folder's log. What a call has written is on disk when it returns. */
export class Log implements ShiftLog {
  readonly folder: string
  readonly queries: Queries
  readonly wallMs: () => number
  private readonly open: OpenDatabase
  private readonly transaction: Transaction<(work: () => unknown) => unknown>

  constructor(folder: string, wallMs: () => number = Date.now) {
    this.folder = folder
    this.wallMs = wallMs
    this.open = openForWriting(folder)
    this.queries = new Queries(this.open.database)
    this.transaction = this.open.database.transaction((work: () => unknown) => work())
    try {
      this.noteUncleanStops(wallMs())
    } catch (error) {
      this.close()
      throw cannotOpen(this.open.database.name, error)
    }
  }

  get isOpen(): boolean {
    return this.open.database.open
  }

  get nextCutId(): number {
    return this.queries.count('SELECT max(id) FROM cuts') + 1
  }

  queue({ yard, kind }: ShiftPlan<Site>): BillSummary[] {
    return queueOf(this.queries, yard.id, kind)
  }

  queued(version: number, plan: ShiftPlan<Site>): QueuedBill | null {
    const isWaiting = this.queue(plan).some((each) => each.version === version)
    return isWaiting ? queuedBill(this.queries, version) : null
  }

  sortingPlan(yard: string): SortingPlan {
    return sortingPlanOf(this.queries, yard)
  }

  goodsRules(yard: string): GoodsRule[] | null {
    return goodsRulesOf(this.queries, yard)
  }

  uncoveredOnLink(yard: string): number[] {
    return uncoveredOnLink(this.queries, yard)
  }

  startShift(
    { kind, operator, knownBy, yard, conditions, device }: ShiftPlan<Site>,
    takeover: Takeover,
  ): ShiftStart {
    const wallMs = this.wallMs()
    const json = JSON.stringify(yard)
    const sha256 = sha256Of(json)
    return this.inTransaction(() => {
      const id = this.queries.count('SELECT max(id) FROM shifts') + 1
      const counterAtStart = this.queries.counterOf(yard.id, kind)
      const shift = {
        id,
        kind,
        simulated: !device,
        operator,
        yard: yard.id,
        yard_sha256: sha256,
        conditions: device ? null : JSON.stringify(conditions),
        counter_at_start: counterAtStart,
        program_version: VERSION,
      }
      const signOn = {
        known_by: knownBy,
        took_over: takeover.from,
        out_of_order: JSON.stringify(takeover.outOfOrder),
      }
      const { register } = takeover
      // The shift and its first record refer to each other.
      this.open.database.pragma('defer_foreign_keys = ON')
      const record = this.write(id, { kind: 'shiftStart', wallMs, clockMs: 0 }, (seq) => [
        ['yards', { sha256, json }],
        ['shifts', shift],
        ['sign_ons', { seq, ...signOn }],
        ...(register
          ? [stateRow(seq, { shift: id, yard: yard.id, shiftKind: kind, state: register.state })]
          : []),
        ...changeRows(seq, register?.changes[0] && register.changes),
        ...handoverRows(seq, takeover.handover),
      ])
      if (takeover.yard) this.append(id, [{ ...takeover.yard, wallMs, clockMs: 0 }])
      return { id, record, startedAtMs: wallMs, counterAtStart }
    })
  }

  append(shift: number | null, entries: readonly Entry[]): number[] {
    return this.inTransaction(() =>
      entries.map((entry) => this.write(shift, entry, (seq) => rowsOf(entry, seq))),
    )
  }

  /** Returns the number of its record. */
  file(paper: Paperwork, shift: number | null = null, clockMs = 0): number {
    return at(this.append(shift, [{ clockMs, ...paper, wallMs: this.wallMs() }]), 0)
  }

  fileTogether(papers: readonly Paperwork[]): void {
    this.append(
      null,
      papers.map((paper) => ({ clockMs: 0, ...paper, wallMs: this.wallMs() })),
    )
  }

  close(): void {
    this.open.close()
  }

  /** The log has no other writer, so a shift with no end is no longer being worked. */
  private noteUncleanStops(wallMs: number): void {
    const cutOff = this.queries.all<{ shift: number; clockMs: number }>(
      `SELECT shift, (SELECT max(clock_ms) FROM records AS own WHERE own.shift = records.shift) AS clockMs
       FROM records WHERE ${SHIFT_MARKS} GROUP BY shift HAVING count(*) = 1`,
    )
    for (const { shift, clockMs } of cutOff) this.append(shift, [{ kind: 'uncleanStop', wallMs, clockMs }])
  }

  private inTransaction<Result>(work: () => Result): Result {
    return this.transaction.immediate(work) as Result
  }

  /** The hash covers what was meant to be written, not what is read back: a row planted beforehand stays out of it. */
  private write(
    shift: number | null,
    { kind, wallMs, clockMs }: { kind: string; wallMs: number; clockMs: number },
    rowsFor: (seq: number) => Row[],
  ): number {
    const { queries } = this
    const last = queries.one<{ seq: number; hash: Buffer }>(
      'SELECT seq, hash FROM chain ORDER BY seq DESC LIMIT 1',
    )
    const seq = Math.max(last?.seq ?? 0, queries.count('SELECT max(seq) FROM records')) + 1
    const record: Row = ['records', { seq, shift, kind, wall_ms: wallMs, clock_ms: clockMs }]
    const lines = [record, ...rowsFor(seq)].map((row) => this.insert(row, seq)).join('')
    queries
      .prepared('INSERT INTO chain (seq, hash) VALUES (?, ?)')
      .run(seq, hashAfter(last?.hash ?? NO_HASH, lines))
    return seq
  }

  /** Returns the row's line in the hash. */
  private insert([table, row]: Row, seq: number): string {
    const columns = Object.keys(row)
    // Many shifts share a yard.
    const verb = table === 'yards' ? 'INSERT OR IGNORE' : 'INSERT'
    const sql = `${verb} INTO ${table} (${columns.join()}) VALUES (${columns.map(() => '?').join()})`
    this.queries.prepared(sql).run(Object.values(row).map(asStored))
    return lineOf(table, [seq, ...CHAINED[table].columns.map((column) => asStored(row[column] ?? null))])
  }
}

/** UTF-8 cannot hold half a surrogate pair, so such text would not be read back as it was hashed. */
function asStored(value: Cell | boolean): Cell {
  if (typeof value === 'string') return value.replace(/\p{Surrogate}/gu, '\uFFFD')
  return typeof value === 'boolean' ? Number(value) : value
}
