import type { DepartureList } from '../../shared/marshalling/departure-list.ts'
import type { MarshallingPlan } from '../../shared/marshalling/plan.ts'
import type { Timetable } from '../../shared/marshalling/timetable.ts'
import type { ShiftKind } from '../../shared/office.ts'
import { billedCuts, contentOf, queueOf } from '../log/bill-queries.ts'
import type { ArrivingTrain, TimetableOwner } from '../log/entries.ts'
import type { Queries } from '../log/queries.ts'
import { unpacked } from '../log/register-rows.ts'
import type { Kept, Progress } from './progress.ts'
import type { WaitingBill } from './workload.ts'

// What the log has of timetables and departures.

interface Part {
  record: number
  shift: number
  atMs: number
  clockMs: number
  content: Buffer
}

function latest(queries: Queries, { yard, keptFor }: TimetableOwner, part: string): Part | undefined {
  return queries.one<Part>(
    `SELECT seq AS record, shift, at_ms AS atMs, clock_ms AS clockMs, content FROM marshalling CROSS JOIN records USING (seq)
     WHERE yard = ? AND kept_for = ? AND part = ? ORDER BY seq DESC LIMIT 1`,
    yard,
    keptFor,
    part,
  )
}

/** Null if no timetable is in force. `unheard` is a train that was brought just as the program died. */
export function keptIn(
  queries: Queries,
  owner: TimetableOwner,
): (Kept & { unheard?: Pick<ArrivingTrain, 'name' | 'cuts'> }) | null {
  const [timetable, progress, plan] = ['timetable', 'progress', 'plan'].map((part) =>
    latest(queries, owner, part),
  )
  const rows = timetable && unpacked<Timetable>(timetable.content)
  if (!rows?.rows.length || !progress) return null
  const { shift, record, atMs, clockMs } = progress
  const endMs = queries.count(
    "SELECT max(clock_ms) FROM records WHERE shift = ? AND seq >= ? AND kind NOT IN ('reason', 'review')",
    shift,
    record,
  )
  const bill = queries.one<{ seq: number; train: string }>(
    `SELECT seq, train FROM bills CROSS JOIN records USING (seq)
     WHERE seq > ? AND shift = ? AND seq NOT IN (SELECT seq FROM register_changes WHERE seq > ?) ORDER BY seq DESC LIMIT 1`,
    record,
    shift,
    record,
  )
  return {
    timetable: rows,
    progress: unpacked<Progress>(progress.content),
    plan: plan && plan.record > (timetable?.record ?? 0) ? unpacked<MarshallingPlan>(plan.content) : null,
    nowMs: atMs + endMs - clockMs,
    unheard: bill && { name: bill.train, cuts: billedCuts(queries, bill.seq, bill.train) },
  }
}

export function leftTrain(queries: Queries, yard: string, run: string, leftMs: number): DepartureList | null {
  const list = queries.value<Buffer>(
    `SELECT list FROM departures CROSS JOIN records USING (seq) CROSS JOIN shifts ON shifts.id = shift
     WHERE run = ? AND left_ms = ? AND yard = ? ORDER BY seq DESC LIMIT 1`,
    run,
    leftMs,
    yard,
  )
  return list && unpacked<DepartureList>(list)
}

export function leftTrainAt(queries: Queries, record: number): DepartureList | null {
  const list = queries.value<Buffer>('SELECT list FROM departures WHERE seq = ?', record)
  return list && unpacked<DepartureList>(list)
}

/** Gives the queue as it is at each call. A version never changes, so each is read only once. */
export function queuedBills(queries: Queries, yard: string, kind: ShiftKind): () => WaitingBill[] {
  let read = new Map<number, WaitingBill>()
  return () => {
    const bills = queueOf(queries, yard, kind).flatMap(({ version }) => {
      const bill = read.get(version)?.bill ?? contentOf(queries, version)?.content
      return bill && bill.cuts.length > 0 ? { bill, version } : []
    })
    read = new Map(bills.map((each) => [each.version, each]))
    return bills
  }
}
