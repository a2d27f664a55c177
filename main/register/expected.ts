import { linesOf, markedCutsOf } from '../../shared/bills/lines.ts'
import { sortedLines } from '../../shared/bills/plan.ts'
import { say } from '../../shared/message.ts'
import type { RequestOf } from '../../shared/office.ts'
import type { ExpectedTrain, WhichRegister } from '../../shared/register/office.ts'
import { markedContentOf } from '../bills/plan-tracks.ts'
import type { BillsAtDesk } from '../bills/requests.ts'
import { contentOf, queueOf } from '../log/bill-queries.ts'
import type { Queries } from '../log/queries.ts'
import { Refusal } from '../user-error.ts'
import { inYard } from './pictures.ts'
import { stateOfYard, storedState, type OneYard } from './reading.ts'

// The wagons that are expected are those of the bills in the queue. They have no entry until their train is brought.

export function expectedTrains(queries: Queries, asked: WhichRegister): ExpectedTrain[] {
  const which = inYard(queries, asked)
  const versions =
    which.record === undefined
      ? queueOf(queries, which.yard, which.kind).map(({ version }) => version)
      : queueAt(queries, which, which.record)
  return versions.flatMap((version) => {
    const { bill = 0, content } = contentOf(queries, version) ?? {}
    const wagons = linesOf(content?.cuts ?? []).map(({ wagon, track }) => ({ wagon, track }))
    return content && wagons.length > 0 ? [{ train: content.train, bill, version, wagons }] : []
  })
}

/** The bills that waited at the stretch's beginning or have come since, as far as they still waited at the record. */
function queueAt(queries: Queries, which: OneYard, record: number): number[] {
  const state = stateOfYard(queries, which)
  if (!state) return []
  return queries
    .all<{ version: number }>(
      `SELECT version FROM (
         SELECT bill, max(seq) AS version, origin FROM bill_versions NOT INDEXED
         WHERE (seq IN (SELECT value FROM json_each(:waiting)) OR seq BETWEEN :first AND :record)
           AND yard = :yard AND shift_kind = :kind GROUP BY bill
       ) AS latest WHERE origin NOT IN ('removed', 'passedOver') AND NOT EXISTS (
         SELECT 1 FROM bill_sources WHERE bill = latest.bill AND seq BETWEEN latest.version AND :record)
       ORDER BY bill`,
      {
        waiting: JSON.stringify(storedState(queries, state).waiting),
        first: state.record,
        record,
        yard: which.yard,
        kind: which.kind,
      },
    )
    .map(({ version }) => version)
}

/** The bill gets a new version, and the shift's log has the reason. */
export function correctExpected(
  { book, by, tell }: BillsAtDesk,
  { version, place, correction, why }: RequestOf<'correctExpected'>,
): void {
  const content = markedContentOf(book.queries, version)?.content
  const lines = linesOf(content?.cuts ?? [], content?.byPlan)
  const line = lines[place]
  if (!content || !line) throw new Refusal('billNotWaiting')
  if (correction.type === 'readdressWagons') {
    const wagon = { ...line.wagon, destination: correction.destination, outboundTrain: undefined }
    lines.splice(place, 1, ...sortedLines([{ ...line, wagon }], book.plan, true))
  } else {
    const mark = correction.type === 'holdWagons' ? 'held' : 'defect'
    lines[place] = { ...line, wagon: { ...line.wagon, [mark]: correction.on ? why : undefined } }
  }
  const { cuts, byPlan } = markedCutsOf(lines)
  book.save({ bill: { train: content.train, cuts }, byPlan, after: version }, by)
  const did = 'on' in correction ? `${correction.type}${correction.on ? 'On' : 'Off'}` : 'readdress'
  const destination = 'destination' in correction ? correction.destination : ''
  tell(
    say('expectedCorrected', {
      wagon: line.wagon.id ?? String(place + 1),
      train: content.train,
      did,
      destination,
      by,
      why,
    }),
  )
}
