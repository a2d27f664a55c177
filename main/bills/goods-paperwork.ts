import { wagonsOf } from '../../shared/bill.ts'
import { decisionsBetween } from '../../shared/goods/decisions.ts'
import { changesBetween } from '../../shared/goods/rule-changes.ts'
import type { GoodsRule } from '../../shared/goods/rules.ts'
import type { Message } from '../../shared/message.ts'
import { contentOf } from '../log/bill-queries.ts'
import type { BillBook } from './bill-book.ts'
import type { Train } from './same-train.ts'

// What the shift's log is told when somebody changes the yard's table or decides a restriction.

/** A table that is as it was is not written again. */
export function saveRules(book: BillBook, rules: GoodsRule[], by: string): Message[] {
  const changes = changesBetween(book.rules, rules, by)
  if (changes.length > 0) book.saveRules(rules, by)
  return changes
}

/** `after` is the version that the edit began with. */
export function decisionsIn(book: BillBook, edit: Train, after: number | undefined, by: string): Message[] {
  const before = after !== undefined && contentOf(book.queries, after)?.content
  return before ? decisionsBetween(wagonsOf(before), wagonsOf(edit), { train: edit.train, by }) : []
}
