import type { Queued } from '../../shared/bills/office.ts'
import { asLastRead, contentOf } from '../log/bill-queries.ts'
import type { BillBook } from './bill-book.ts'
import { followBrought, newsOf, repeats, replaceWaiting, withNews, type FileDraft } from './corrections.ts'
import { followingPlan } from './plan-tracks.ts'
import { isSurelySameTrain, isTwin } from './same-train.ts'

/**
 * Queues a file that a person has opened, unless its train has a bill already. Only wagon numbers make it a
 * correction, since typed texts and files with no train's name often share a name.
 */
export function enterOpenedFile(book: BillBook, draft: FileDraft): Queued {
  const { queries, trainAtHump } = book
  const { content } = draft
  const sorted = followingPlan(content, book.plan) ?? content
  const namesakes = book.queue.reverse().flatMap(({ bill, version, train }) => {
    const found = train === content.train && contentOf(queries, version)
    return found ? { bill, version, now: found.content, asRead: asLastRead(queries, bill) } : []
  })
  const twin = namesakes.find(({ now, asRead }) => isTwin(now, sorted) || (asRead && isTwin(asRead, content)))
  if (twin) return { bill: twin.bill, version: twin.version, wasWaiting: true }
  const mended = namesakes.find(({ now, asRead }) => isSurelySameTrain(asRead ?? now, content))
  if (mended) return replaceWaiting(book, draft, mended).saved
  if (trainAtHump?.source && repeats(book, draft, trainAtHump))
    return { ...trainAtHump.source, isAtHump: true }
  // The very file of a train that has been humped is opened to hump it once more.
  const late = followBrought(
    book,
    draft,
    (each) => isSurelySameTrain(each, content) && !repeats(book, draft, each),
  )
  return (
    late?.saved ??
    book.receive(namesakes.length > 0 ? withNews(draft, newsOf('billHasNamesake', draft)) : draft)
  )
}
