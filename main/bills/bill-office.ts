import { MOST_BILL_BYTES, wagonsOf } from '../../shared/bill.ts'
import { MOST_WAITING, type BillDesk, type BillReading, type OpenedBill } from '../../shared/bills/office.ts'
import type { ReadOptions } from '../../shared/bills/schemas.ts'
import { tidyText } from '../../shared/bills/text.ts'
import type { Severity } from '../../shared/indications.ts'
import { say, type Message } from '../../shared/message.ts'
import type { ShiftKind } from '../../shared/office.ts'
import { bytesOf } from '../log/bill-queries.ts'
import type { Queries } from '../log/queries.ts'
import { Refusal } from '../user-error.ts'
import type { BillBook } from './bill-book.ts'
import { Inbox, type Arrival } from './inbox.ts'

export interface BillPlan {
  /** The folder to watch. */
  inbox?: string
  /** Reading a bill may take a second, so a host has it done off the tower's thread. */
  readBill(fileName: string, bytes: Uint8Array, options?: ReadOptions): Promise<BillReading>
}

/** Where bills come in, wait and are changed, until they go to the hump. */
export class BillOffice {
  /** Counts up whenever the queue or the plan may have changed. */
  changes = 0
  /** The chosen yard's bill books, for duty and for training. */
  books: Record<ShiftKind, BillBook>
  private readonly queries: Queries
  private readonly readBill: BillPlan['readBill']
  private readonly tell: (severity: Severity, message: Message) => void
  private readonly inbox: Inbox | null
  private isLooking = false

  constructor(queries: Queries, books: BillOffice['books'], plan: BillPlan, tell: BillOffice['tell']) {
    this.queries = queries
    this.books = books
    this.readBill = plan.readBill
    this.tell = tell
    this.inbox = plan.inbox === undefined ? null : new Inbox(plan.inbox, (arrival) => this.take(arrival))
  }

  desk(kind: ShiftKind): BillDesk {
    const { queue, plan } = this.books[kind]
    const inbox =
      this.inbox && kind === 'duty' ? { folder: this.inbox.folder, problem: this.inbox.problem } : null
    return { queue, plan, inbox }
  }

  async lookInInbox(nowMs: number): Promise<void> {
    const { inbox } = this
    if (!inbox || this.isLooking) return
    const before = JSON.stringify(inbox.problem)
    this.isLooking = true
    await inbox.look(nowMs)
    this.isLooking = false
    if (JSON.stringify(inbox.problem) === before) return
    this.changes++
    if (inbox.problem) this.tell('warning', inbox.problem)
  }

  /** The inbox is the real yard's, so its bills are for duty. One that cannot be read is queued too, with its problem. */
  private async take({ name, bytes, modifiedMs, isFinal }: Arrival): Promise<boolean> {
    const book = this.books.duty
    const kept = bytes.length > MOST_BILL_BYTES ? Buffer.of() : bytes
    const earlier = this.earlierFile(name)
    if (earlier?.modifiedMs === modifiedMs && earlier.bytes.equals(kept)) return true
    if (book.queue.length >= MOST_WAITING) throw new Refusal('queueFull', { most: MOST_WAITING })
    const reading = await this.readBill(name, bytes)
    const isByLine = reading.seen.form === 'table' || reading.seen.form === 'shorthand'
    if (!isFinal && (!reading.ok || (isByLine && !/[\r\n]\0*$/.test(bytes.subarray(-4).toString('latin1')))))
      return false

    // One file name may be used for train after train, so only a file that has grown is the same bill.
    const isMore =
      earlier !== null &&
      earlier.bytes.length > 0 &&
      earlier.bytes.length < bytes.length &&
      earlier.bytes.equals(bytes.subarray(0, earlier.bytes.length))
    const after = isMore ? book.queue.find(({ bill }) => bill === earlier.bill)?.version : undefined
    const content: OpenedBill['content'] = reading.ok
      ? reading.bill
      : { train: tidyText(name) || '?', cuts: [], warnings: [], problem: reading.problem }
    if (after && this.wasChangedByHand(after))
      content.warnings = [say('billEditsReplaced', { file: name }), ...content.warnings]
    book.receive({ origin: 'inbox', by: null, content, file: { name, bytes: kept, modifiedMs } }, after)
    this.changes++
    const params = { file: name, train: content.train, wagons: wagonsOf(content).length }
    if (!reading.ok) this.tell('warning', say('billArrivedUnread', { file: name }))
    else if (isMore) this.tell('warning', say(after ? 'billGrew' : 'billGrewTooLate', params))
    else this.tell('info', say('billArrived', params))
    return true
  }

  /** Since the inbox last gave the bill a version. */
  private wasChangedByHand(version: number): boolean {
    const origin = this.queries.value<string>(
      `SELECT origin FROM bill_versions WHERE bill = (SELECT bill FROM bill_versions WHERE seq = ?) AND origin != 'plan'
       ORDER BY seq DESC LIMIT 1`,
      version,
    )
    return origin !== 'inbox'
  }

  private earlierFile(name: string): { bill: number; modifiedMs: number; bytes: Buffer } | null {
    const row = this.queries.one<{ seq: number; bill: number; modifiedMs: number }>(
      `SELECT seq, bill, modified_ms AS modifiedMs FROM bill_files CROSS JOIN bill_versions USING (seq)
       WHERE name = ? AND origin = 'inbox' AND yard = ? ORDER BY seq DESC LIMIT 1`,
      name,
      this.books.duty.yard.id,
    )
    return row ? { ...row, bytes: bytesOf(this.queries, row.seq) } : null
  }
}
