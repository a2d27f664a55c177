import type {
  BillQuestion,
  BillResults,
  Download,
  EarlierBill,
  HumpedBill,
  HumpedCut,
  OpenedBill,
  VersionNote,
} from '../../shared/bills/office.ts'
import { bytesOf, DESK_MS, UNHUMPED, wagonsOfCut } from '../log/bill-queries.ts'
import type { Queries } from '../log/queries.ts'
import { Refusal } from '../user-error.ts'
import { markedContentOf } from './plan-tracks.ts'

const EARLIER_AT_A_TIME = 50

export function openBill(queries: Queries, version: number): OpenedBill {
  const found = markedContentOf(queries, version)
  if (!found) throw new Refusal('noSuchBill', { record: version })
  return { ...found, version, versions: versionsOf(queries, found.bill) }
}

function versionsOf(queries: Queries, bill: number | null): VersionNote[] {
  return queries.all(
    `SELECT seq AS version, wall_ms AS atMs, ${DESK_MS} AS deskMs, origin, changed_by AS "by", wagons, name AS file
     FROM bill_versions CROSS JOIN records USING (seq) LEFT JOIN bill_files USING (seq) WHERE bill = ? ORDER BY seq`,
    bill,
  )
}

/** Of a version, or of a bill that went straight to the hump. */
export function originalFile(queries: Queries, record: number): Download {
  const queued = queries.value<string>('SELECT name FROM bill_files WHERE seq = ?', record)
  if (queued !== null) return { name: queued, base64: bytesOf(queries, record).toString('base64') }
  const direct = queries.one<{ name: string; file: Buffer }>(
    'SELECT file_name AS name, file FROM bills WHERE seq = ? AND file NOT NULL',
    record,
  )
  if (!direct) throw new Refusal('noSuchBill', { record })
  return { name: direct.name, base64: direct.file.toString('base64') }
}

/** Newest first. */
export function earlierBills(
  queries: Queries,
  { yard, kind, before = Number.MAX_SAFE_INTEGER }: Extract<BillQuestion, { type: 'earlierBills' }>,
): BillResults['earlierBills'] {
  const newest = `ORDER BY record DESC LIMIT ${EARLIER_AT_A_TIME + 1}`
  const rows = queries.all<Omit<EarlierBill, 'wasBrought'> & { wasBrought: number }>(
    `SELECT record, wall_ms AS atMs, ${DESK_MS} AS deskMs, train, wagons, wasBrought FROM (
       SELECT * FROM (
         SELECT seq AS record, train, 1 AS wasBrought, (SELECT count(*) FROM cuts JOIN wagons ON cut = cuts.id WHERE bill = seq) AS wagons
         FROM bills CROSS JOIN records USING (seq) CROSS JOIN shifts ON shifts.id = shift
         WHERE yard = :yard AND shifts.kind = :kind AND seq < :before ${newest})
       UNION ALL SELECT seq, train, 0, wagons FROM ${UNHUMPED} AND origin = 'removed' AND seq < :before ${newest}
     ) JOIN records ON seq = record ORDER BY record DESC`,
    { yard, kind, before },
  )
  const bills = rows.slice(0, EARLIER_AT_A_TIME).map((row) => ({ ...row, wasBrought: row.wasBrought === 1 }))
  return { bills, hasMore: rows.length > bills.length }
}

export function openHumped(queries: Queries, record: number): HumpedBill {
  const head = queries.one<
    Pick<HumpedBill, 'train' | 'atMs' | 'deskMs' | 'shift' | 'file'> &
      Record<'bill' | 'version', number | null> & { simulated: number }
  >(
    `SELECT train, wall_ms AS atMs, ${DESK_MS} AS deskMs, shift, simulated, bill, version, iif(file IS NULL, NULL, file_name) AS file
     FROM bills JOIN records USING (seq) JOIN shifts ON id = shift LEFT JOIN bill_sources USING (seq) WHERE seq = ?`,
    record,
  )
  if (!head) throw new Refusal('noSuchBill', { record })
  const { bill, version, simulated, ...plain } = head
  return {
    ...plain,
    record,
    simulated: simulated === 1,
    cuts: cutsOf(queries, record),
    byPlan: (version !== null && markedContentOf(queries, version)?.content.byPlan) || [],
    versions: versionsOf(queries, bill),
  }
}

function cutsOf(queries: Queries, record: number): HumpedCut[] {
  type Row = Pick<HumpedCut, 'track' | 'ordered' | 'reached' | 'couplingMps'> &
    Record<'cut' | 'parts' | 'tracks' | 'stalled' | 'derailed', number>
  const rows = queries.all<Row>(
    `SELECT cut, billed AS track, ordered, coalesce(reached, simulated_reached) AS reached, coupling_mps AS couplingMps, parts,
       (SELECT count(DISTINCT reached) FROM passages WHERE cut = cut_report.cut) AS tracks, stalled, derailed
     FROM cut_report WHERE bill = ? ORDER BY number`,
    record,
  )
  return rows.map(({ cut, parts, tracks, stalled, derailed, ...plain }) => ({
    ...plain,
    wagons: wagonsOfCut(queries, record, cut),
    wasHumped: parts > 0 || plain.reached !== null || stalled === 1 || derailed === 1,
    isParted: tracks > 1,
    mishap: derailed ? 'derailed' : stalled ? 'stalled' : null,
  }))
}
