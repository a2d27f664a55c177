import { wagonsOf } from '../../shared/bill.ts'
import { isSame } from '../../shared/bills/merge.ts'
import { say, type Message } from '../../shared/message.ts'
import type { BillVersion } from '../log/entries.ts'
import type { Queries } from '../log/queries.ts'
import type { BillBook } from './bill-book.ts'
import {
  isPartlyHumped,
  isSameTrain,
  namesakesIn,
  wasChangedByHand,
  type EarlierFile,
} from './inbox-history.ts'

interface ReadFile {
  file: { name: string; bytes: Buffer; modifiedMs: number }
  content: BillVersion['content']
  earlier: EarlierFile | null
}

/** Queues a file from the inbox as a new bill, or as a new version of the one that it mends. Returns what it did. */
export function enterFile(queries: Queries, book: BillBook, { file, content, earlier }: ReadFile): Message {
  const params = { file: file.name, train: content.train, wagons: wagonsOf(content).length }
  const namesakes = namesakesIn(queries, book.queue, file.name, content.train)
  const isTwin = namesakes.some(({ asRead }) =>
    content.problem
      ? asRead.problem && earlier?.bytes.equals(file.bytes)
      : asRead.train === content.train && isSame(asRead.cuts, content.cuts),
  )
  const unread = namesakes.filter(
    (each) => each.asRead.problem && each.wagons === 0 && each.fileName === file.name,
  )
  const hasGrown = earlier !== null && isStartOf(earlier.bytes, file.bytes)
  // A file that cannot be read never takes the place of a bill that can.
  const mended = namesakes.find(
    ({ bill, asRead }) =>
      !content.problem &&
      !asRead.problem &&
      ((hasGrown && bill === earlier.bill) || isSameTrain(asRead, content)) &&
      !isPartlyHumped(queries, bill),
  )
  const replaced = isTwin ? undefined : (mended ?? unread[0])
  const news = say(isTwin ? 'billCameAgain' : codeFor(content, replaced !== undefined, hasGrown), params)
  if (!isTwin) {
    const warnings = [...content.warnings]
    if (replaced && wasChangedByHand(queries, replaced.bill))
      warnings.unshift(say(hasGrown ? 'billEditsReplaced' : 'billEditsCorrected', { file: file.name }))
    const isPlain = news.code === 'billArrived' || news.code === 'billArrivedUnread'
    const version = { ...content, warnings, ...(!isPlain && { news: [news] }) }
    book.receive({ origin: 'inbox', by: null, content: version, file }, replaced?.version)
  }
  if (!content.problem) for (const each of unread) if (each !== replaced) book.remove(null, each.version)
  return news
}

function codeFor({ problem }: ReadFile['content'], replaces: boolean, hasGrown: boolean): Message['code'] {
  if (problem) return 'billArrivedUnread'
  if (replaces) return hasGrown ? 'billGrew' : 'billCorrected'
  return hasGrown ? 'billGrewTooLate' : 'billArrived'
}

function isStartOf(start: Buffer, whole: Buffer): boolean {
  return start.length > 0 && start.length < whole.length && start.equals(whole.subarray(0, start.length))
}
