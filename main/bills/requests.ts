import { randomInt } from 'node:crypto'
import { setImmediate as nextTurn } from 'node:timers/promises'
import type { BillWriting } from '../../shared/bills/office.ts'
import type { Message } from '../../shared/message.ts'
import type { Handlers } from '../../shared/office.ts'
import { Refusal } from '../user-error.ts'
import type { BillBook } from './bill-book.ts'
import type { BillPlan } from './bill-office.ts'
import { decisionsIn, saveRules } from './goods-paperwork.ts'
import { enterOpenedFile } from './opened-file.ts'
import { practiceTrain } from './practice-train.ts'

const MOST_PRACTICE_SEED = 10_000

export interface BillsAtDesk {
  /** The queue of the shift that is being worked. */
  book: BillBook
  /** Every queue of its yard. They share the sorting plan. */
  books: BillBook[]
  by: string
  /** For the shift's log and its message line. */
  tell(news: Message): void
}

/** `atDesk` throws a `Refusal` where no bills are kept. */
export function billRequests(
  atDesk: () => BillsAtDesk,
  readBill: BillPlan['readBill'],
): Handlers<BillWriting['type']> {
  return {
    receiveBill: async ({ fileName: name, base64, options, after, once }) => {
      const [{ book, by }, bytes] = [atDesk(), Buffer.from(base64, 'base64')]
      const reading = await readBill(name, bytes, options)
      if (!reading.ok) throw new Refusal(reading.problem.code, reading.problem.params)
      const draft = {
        origin: 'file',
        by,
        content: { ...reading.bill, options },
        file: { name, bytes },
      } as const
      return once && after === undefined ? enterOpenedFile(book, draft) : book.receive(draft, after)
    },
    saveBill: (request) => {
      const { book, by, tell } = atDesk()
      const saved = book.save(request, by)
      for (const news of decisionsIn(book, request.bill, request.after, by)) tell(news)
      return saved
    },
    saveGoodsRules: ({ rules }) => {
      const { book, by, tell } = atDesk()
      for (const news of saveRules(book, rules, by)) tell(news)
    },
    removeBill: ({ after }) => atDesk().book.remove(atDesk().by, after),
    practiceBill: ({ seed = randomInt(1000, MOST_PRACTICE_SEED), once, ...wish }) => {
      const { book, by } = atDesk()
      const content = practiceTrain({ ...wish, seed }, book.yard, book.plan)
      return book.receive({ origin: 'practice', by, content }, undefined, once)
    },
    savePlan: async ({ plan }) => {
      const { book, books, by } = atDesk()
      book.savePlan(plan, by)
      for (const each of books)
        for (const { bill } of each.queue) {
          each.followPlan(bill, by)
          // A long queue must not keep a stop waiting.
          await nextTurn()
        }
    },
  }
}
