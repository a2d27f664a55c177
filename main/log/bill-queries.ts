import { gunzipSync } from 'node:zlib'
import type { BilledCut, BillWagon, Handling } from '../../shared/bill.ts'
import type { BillSummary } from '../../shared/bills/office.ts'
import type { SortingPlan } from '../../shared/bills/schemas.ts'
import type { ShiftKind } from '../../shared/office.ts'
import type { BillVersion, QueuedBill } from './entries.ts'
import { SHIFT_MARKS, type Queries } from './queries.ts'

/** The latest version of each bill that has not gone to the hump, or has come back, for a query with `:yard` and `:kind`. */
export const UNHUMPED = `bill_versions WHERE seq IN (
  SELECT max(seq) FROM bill_versions AS own WHERE yard = :yard AND shift_kind = :kind GROUP BY bill
  HAVING max(seq) > coalesce((SELECT max(brought.seq) FROM bill_sources AS brought WHERE brought.bill = own.bill), 0))`

/** What the desk's clock showed at a row of `records`. It is the computer's time where no desk was being worked. */
export const DESK_MS = `iif(records.shift IS NULL AND records.clock_ms = 0, records.wall_ms, records.clock_ms + (
  SELECT wall_ms FROM records AS start INDEXED BY shift_marks
  WHERE ${SHIFT_MARKS} AND kind = 'shiftStart' AND start.seq <= records.seq ORDER BY start.shift DESC LIMIT 1))`

export const NO_PLAN: SortingPlan = { destinations: [], outOfUse: [], shed: [] }

/** Oldest first. */
export function queueOf(queries: Queries, yard: string, kind: ShiftKind): BillSummary[] {
  return queries.all<BillSummary>(
    `SELECT bill, seq AS version, train, wagons, (SELECT wall_ms FROM records WHERE seq = bill) AS cameAtMs,
       (SELECT ${DESK_MS} FROM records WHERE records.seq = bill) AS deskMs,
       (SELECT origin FROM bill_versions AS first WHERE first.seq = bill_versions.bill) AS origin,
       bill_versions.origin AS latestOrigin
     FROM ${UNHUMPED} AND bill_versions.origin NOT IN ('removed', 'passedOver') ORDER BY bill`,
    { yard, kind },
  )
}

export function contentOf(
  queries: Queries,
  version: number,
): (Pick<BillVersion, 'content'> & { bill: number }) | null {
  const row = queries.one<{ bill: number; train: string; content: Buffer }>(
    'SELECT bill, train, content FROM bill_versions WHERE seq = ?',
    version,
  )
  if (!row) return null
  const rest = JSON.parse(gunzipSync(row.content).toString()) as BillVersion['content']
  return { bill: row.bill, content: { ...rest, train: row.train } }
}

/** The latest file that was read for a bill, up to a version. */
function fileOf(
  queries: Queries,
  bill: number,
  version = Number.MAX_SAFE_INTEGER,
): { seq: number; name: string } | undefined {
  return queries.one(
    'SELECT seq, name FROM bill_versions CROSS JOIN bill_files USING (seq) WHERE bill = ? AND seq <= ? ORDER BY seq DESC LIMIT 1',
    bill,
    version,
  )
}

export function bytesOf(queries: Queries, file: number): Buffer {
  return gunzipSync(queries.value<Buffer>('SELECT file FROM bill_files WHERE seq = ?', file) ?? Buffer.of())
}

export function queuedBill(queries: Queries, version: number): QueuedBill | null {
  const found = contentOf(queries, version)
  return found && { ...found, fileName: fileOf(queries, found.bill, version)?.name ?? null }
}

/** A bill as its latest file was read, up to a version. Null if it has had no file. */
export function asLastRead(queries: Queries, bill: number, version?: number): BillVersion['content'] | null {
  const file = fileOf(queries, bill, version)
  return (file && contentOf(queries, file.seq)?.content) ?? null
}

/** As it stood at a record, or else as it stands now. */
export function sortingPlanOf(queries: Queries, yard: string, record = Number.MAX_SAFE_INTEGER): SortingPlan {
  const json = queries.value<string>(
    'SELECT json FROM sorting_plans WHERE yard = ? AND seq <= ? ORDER BY seq DESC LIMIT 1',
    yard,
    record,
  )
  return json === null ? NO_PLAN : (JSON.parse(json) as SortingPlan)
}

/** The cuts of a train that was brought to the hump, by the number of its bill's record. */
export function billedCuts(queries: Queries, bill: number, train: string): BilledCut[] {
  return queries
    .all<Omit<BilledCut, 'wagons' | 'train'>>(
      'SELECT id, number, track FROM cuts WHERE bill = ? ORDER BY number',
      bill,
    )
    .map((cut) => ({ ...cut, train, wagons: wagonsOfCut(queries, bill, cut.id) }))
}

export function wagonsOfCut(queries: Queries, record: number, cut: number): BillWagon[] {
  type Row = Pick<BillWagon, 'id' | 'destination' | 'lengthM' | 'weightT' | 'axles'> & {
    loaded: number
    handling: Handling
    wheelbaseM: number | null
    danger: string | null
    together: string | null
    facts: string | null
  }
  const rows = queries.all<Row>(
    `SELECT number AS id, destination, length_m AS lengthM, weight_t AS weightT, axles, loaded, handling, wheelbase_m AS wheelbaseM, danger, together,
       facts.json AS facts
     FROM wagons LEFT JOIN wagon_marks AS marks ON (marks.seq, marks.cut, marks.place) = (?, wagons.cut, wagons.place)
     LEFT JOIN wagon_facts AS facts ON (facts.seq, facts.cut, facts.place) = (?, wagons.cut, wagons.place)
     WHERE wagons.cut = ? ORDER BY wagons.place`,
    record,
    record,
    cut,
  )
  return rows.map(({ loaded, wheelbaseM, danger, together, facts, ...plain }) => ({
    ...plain,
    loaded: loaded === 1,
    ...(wheelbaseM !== null && { wheelbaseM }),
    ...(danger !== null && { danger }),
    ...(together !== null && { together }),
    ...(facts !== null && (JSON.parse(facts) as Partial<BillWagon>)),
  }))
}
