import { MOST_BILL_BYTES } from '../../shared/bill.ts'
import type { BillDesk, BillReading, OpenedBill } from '../../shared/bills/office.ts'
import type { ReadOptions } from '../../shared/bills/schemas.ts'
import { tidyText } from '../../shared/bills/text.ts'
import type { Severity } from '../../shared/indications.ts'
import type { Message } from '../../shared/message.ts'
import type { ShiftKind } from '../../shared/office.ts'
import type { Queries } from '../log/queries.ts'
import type { BillBook } from './bill-book.ts'
import { enterFile } from './inbox-entry.ts'
import { lastSeen } from './inbox-history.ts'
import { Inbox, PUT_AWAY_MS, type Arrival } from './inbox.ts'

const PLAIN_NEWS: Message['code'][] = ['billArrived', 'billCameAgain', 'billAtHumpAlready']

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
    const { queue, plan, rules } = this.books[kind]
    const inbox =
      this.inbox && kind === 'duty' ? { folder: this.inbox.folder, problem: this.inbox.problem } : null
    return { queue, plan, rules, inbox }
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
    const file = { name, bytes: bytes.length > MOST_BILL_BYTES ? Buffer.of() : bytes, modifiedMs }
    const seen = lastSeen(this.queries, name)
    const isUnchanged = seen?.bytes.equals(file.bytes) === true
    // Saved again, or found again after a restart. Much later, it may be the next train with the same wagons.
    if (isUnchanged && modifiedMs - seen.modifiedMs < PUT_AWAY_MS) return true
    const reading = await this.readBill(name, bytes)
    const isByLine = reading.seen.form === 'table' || reading.seen.form === 'shorthand'
    const mayBeCutShort = !reading.ok && reading.problem.code !== 'billWithdrawal'
    if (
      !isFinal &&
      (mayBeCutShort || (isByLine && !/[\r\n]\0*$/.test(bytes.subarray(-4).toString('latin1'))))
    )
      return false
    const content: OpenedBill['content'] = reading.ok
      ? reading.bill
      : { train: tidyText(name) || '?', cuts: [], warnings: [], problem: reading.problem }
    const news = enterFile(this.books.duty, { file, content, isUnchanged })
    this.changes++
    this.tell(PLAIN_NEWS.includes(news.code) ? 'info' : 'warning', news)
    return true
  }
}
