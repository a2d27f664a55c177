import type { Message } from '../../shared/message.ts'
import type { BillVersion } from '../log/entries.ts'
import type { BillBook } from './bill-book.ts'
import { humpedWagons } from './brought-trains.ts'
import {
  followBrought,
  newsOf,
  repeats,
  replaceWaiting,
  withdrawWaiting,
  withNews,
  type FileDraft,
} from './corrections.ts'
import { earlierFile, namesakesIn } from './inbox-history.ts'
import { isSameTrain, isSurelySameTrain, isTwin } from './same-train.ts'

interface ReadFile {
  file: { name: string; bytes: Buffer; modifiedMs: number }
  content: BillVersion['content']
  /** The inbox has seen the same bytes under this name, and they have been saved anew much later. */
  isUnchanged: boolean
}

/** Queues a file from the inbox as a new bill, or as a new version of the one that it mends. Returns what it did. */
export function enterFile(book: BillBook, { file, content, isUnchanged }: ReadFile): Message {
  const { queries, trainAtHump } = book
  const draft: FileDraft = { origin: 'inbox', by: null, content, file }
  const earlier = earlierFile(queries, book.yard.id, file.name)
  const namesakes = namesakesIn(queries, book.queue, file.name, content.train)
  const unread = namesakes.filter(
    (each) => each.asRead.problem && each.wagons === 0 && each.fileName === file.name,
  )
  const passOver = (code: Message['code']): Message => {
    book.passOver(draft)
    return newsOf(code, draft)
  }

  const withdrawn = withdrawWaiting(book, draft)
  if (withdrawn) return withdrawn.news

  // A file that cannot be read never takes the place of a bill that can.
  if (content.problem) {
    if (isUnchanged && namesakes.some(({ asRead }) => asRead.problem)) return passOver('billCameAgain')
    book.receive(draft, unread[0]?.version)
    return newsOf('billArrivedUnread', draft)
  }

  const hasGrown = earlier !== null && isStartOf(earlier.bytes, file.bytes)
  const grownBill = hasGrown ? earlier.bill : null
  // A name alone is too little to replace the rest of a train that is partly humped.
  const mended = namesakes.find(
    ({ bill, asRead }) =>
      !asRead.problem &&
      (bill === grownBill ||
        (humpedWagons(queries, bill).length > 0 ? isSurelySameTrain : isSameTrain)(asRead, content)),
  )
  const enter = (): Message => {
    if (namesakes.some(({ asRead }) => isTwin(asRead, content)) || (mended && isUnchanged))
      return passOver('billCameAgain')
    if (mended) return replaceWaiting(book, draft, mended, hasGrown).news
    if (!isUnchanged && trainAtHump && repeats(book, draft, trainAtHump)) return passOver('billAtHumpAlready')
    // An unchanged file that comes much later is the next train with the same wagons.
    const late =
      !isUnchanged &&
      followBrought(book, draft, (each) => each.source?.bill === grownBill || isSameTrain(each, content))
    if (late) return late.news
    const replaced = unread.shift()
    if (replaced) return replaceWaiting(book, draft, replaced, hasGrown).news
    const news = newsOf(hasGrown ? 'billGrewTooLate' : 'billArrived', draft)
    book.receive(hasGrown ? withNews(draft, news) : draft)
    return news
  }
  const news = enter()
  for (const each of unread) book.remove(null, each.version)
  return news
}

function isStartOf(start: Buffer, whole: Buffer): boolean {
  return start.length > 0 && start.length < whole.length && start.equals(whole.subarray(0, start.length))
}
