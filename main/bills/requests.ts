import { randomInt } from 'node:crypto'
import type { BillWriting } from '../../shared/bills/office.ts'
import type { Handlers } from '../../shared/office.ts'
import { Refusal } from '../user-error.ts'
import type { BillBook } from './bill-book.ts'
import type { BillPlan } from './bill-office.ts'
import { practiceTrain } from './practice-train.ts'

const MOST_PRACTICE_SEED = 10_000

/** `atDesk` gives the queue of the shift that is being worked and its operator, or throws a `Refusal`. */
export function billRequests(
  atDesk: () => { book: BillBook; by: string },
  readBill: BillPlan['readBill'],
): Handlers<BillWriting['type']> {
  return {
    receiveBill: async ({ fileName: name, base64, options, after }) => {
      const [{ book, by }, bytes] = [atDesk(), Buffer.from(base64, 'base64')]
      const reading = await readBill(name, bytes, options)
      if (!reading.ok) throw new Refusal(reading.problem.code, reading.problem.params)
      return book.receive(
        { origin: 'file', by, content: { ...reading.bill, options }, file: { name, bytes } },
        after,
      )
    },
    saveBill: ({ bill, after }) => atDesk().book.save(bill, atDesk().by, after),
    removeBill: ({ after }) => atDesk().book.remove(atDesk().by, after),
    practiceBill: ({ seed = randomInt(1000, MOST_PRACTICE_SEED), ...wish }) => {
      const { book, by } = atDesk()
      return book.receive({
        origin: 'practice',
        by,
        content: practiceTrain({ ...wish, seed }, book.yard, book.plan),
      })
    },
    savePlan: ({ plan }) => void atDesk().book.savePlan(plan, atDesk().by),
  }
}
