import { wagonsOf } from '../../shared/bill.ts'
import type { Saved } from '../../shared/bills/office.ts'
import { say, type Message, type MessageCode } from '../../shared/message.ts'
import { asLastRead } from '../log/bill-queries.ts'
import type { BillBook, Draft } from './bill-book.ts'
import { humpedWagons, type BroughtTrain } from './brought-trains.ts'
import { followingPlan } from './plan-tracks.ts'
import { isTwin } from './same-train.ts'

// What a file does to the train that it corrects, whether it came to the inbox or was opened by hand.

export type FileDraft = Required<Draft>

export interface Entered {
  saved: Saved
  news: Message
}

export function newsOf(code: MessageCode, { file, content }: FileDraft): Message {
  return say(code, { file: file.name, train: content.train, wagons: wagonsOf(content).length })
}

export function withNews(draft: FileDraft, ...news: Message[]): FileDraft {
  return { ...draft, content: { ...draft.content, news: [...(draft.content.news ?? []), ...news] } }
}

/** Whether the file says just what a train was brought with, or what that train's own file said. */
export function repeats(book: BillBook, { content }: FileDraft, brought: BroughtTrain): boolean {
  const { source } = brought
  const asRead = source && asLastRead(book.queries, source.bill, source.version)
  if (asRead && asRead.train === brought.train && isTwin(asRead, content)) return true
  return isTwin(brought, followingPlan(content, book.plan) ?? content)
}

/** The file becomes a version of a waiting bill. Wagons of it that have been humped do not come back. */
export function replaceWaiting(book: BillBook, draft: FileDraft, waiting: Saved, hasGrown = false): Entered {
  const isAtHump = book.trainAtHump?.source?.bill === waiting.bill
  const gone = isAtHump ? [] : humpedWagons(book.queries, waiting.bill)
  const plain = hasGrown ? 'billGrew' : 'billCorrected'
  const news = newsOf(isAtHump ? 'billCorrectsAtHump' : gone.length > 0 ? 'billCorrectedRest' : plain, draft)
  const saved = book.receive(withNews(overEdits(book, draft, waiting, hasGrown), news), waiting.version)
  return { saved: gone.length > 0 ? book.leaveOut(gone, saved, draft.by) : saved, news }
}

/** The waiting bill that a message takes back: the latest of that train. The file is kept, and is no bill. */
export function withdrawWaiting(book: BillBook, draft: FileDraft): Entered | null {
  const { problem } = draft.content
  const train = problem?.code === 'billWithdrawal' ? problem.params.train : null
  const waiting = book.queue.reverse().find((each) => each.train === train)
  if (!waiting) return null
  book.passOver(draft)
  const news = say('billWithdrawnBySender', { file: draft.file.name, train: waiting.train })
  return { saved: book.remove(draft.by, waiting.version), news }
}

/** Queues a file whose train has left the queue, with a warning. Null if `isIt` picks no such train. */
export function followBrought(
  book: BillBook,
  draft: FileDraft,
  isIt: (brought: BroughtTrain) => boolean,
): Entered | null {
  const { trainAtHump } = book
  const brought = [...(trainAtHump ? [trainAtHump] : []), ...book.broughtLately(draft.content.train)].find(
    isIt,
  )
  if (!brought) return null
  const isAtHump = brought === trainAtHump
  const news = newsOf(isAtHump ? 'billCorrectsAtHump' : 'billCorrectsBrought', draft)
  if (isAtHump)
    return {
      saved: book.receiveCorrection(withNews(overEdits(book, draft, brought.source), news), brought),
      news,
    }
  // With nobody signed on, the train may still be at the hump, and be taken away by the next shift.
  const content = { ...draft.content, corrects: brought.record }
  return { saved: book.receive(withNews({ ...draft, content }, news)), news }
}

/** Adds a warning, if the bill that the file replaces has been changed by hand. */
function overEdits(book: BillBook, draft: FileDraft, replaced: Saved | null, hasGrown = false): FileDraft {
  if (!replaced || !wasChangedByHand(book, replaced.bill)) return draft
  const warning = say(hasGrown ? 'billEditsReplaced' : 'billEditsCorrected', { file: draft.file.name })
  return { ...draft, content: { ...draft.content, warnings: [warning, ...draft.content.warnings] } }
}

/** Since a file last gave the bill a version. Saying how the file is to be read counts too. */
function wasChangedByHand({ queries }: BillBook, bill: number): boolean {
  const origin = queries.value<string>(
    `SELECT origin FROM bill_versions WHERE bill = ? AND origin NOT IN ('plan', 'returned') ORDER BY seq DESC LIMIT 1`,
    bill,
  )
  return origin === 'editor' || asLastRead(queries, bill)?.options !== undefined
}
