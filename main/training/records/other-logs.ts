import { checkLines } from '../../../shared/audit/describe.ts'
import { wordsIn } from '../../../shared/audit/words.ts'
import { fromRecord, verify } from '../../audit/checking/verify.ts'
import type { Queries } from '../../log/queries.ts'
import { readLog } from '../../log/reading.ts'
import type { BroughtRecord, LogMark, NewRecords } from '../../log/school-rows.ts'
import { Refusal, UserError } from '../../user-error.ts'
import { assessmentsIn, resultsIn } from './school-records.ts'

export interface OtherLog {
  other: string
  /** From a trainee's printed record. A log that has it is taken, whatever has been seen of that log before. */
  seal?: string
}

/** Reads another log's results and assessments, and checks them by its chain. Throws a `Refusal` if they cannot be trusted. */
export async function newRecordsIn(own: Queries, { other: file, seal }: OtherLog): Promise<NewRecords> {
  try {
    return await readLog(file, (other) => read(own, other, file, seal))
  } catch (error) {
    if (error instanceof Refusal || !(error instanceof UserError)) throw error
    throw new Refusal('logNotTaken', { cause: error.message })
  }
}

function read(own: Queries, other: Queries, file: string, seal: string | undefined): NewRecords {
  const [log, record] = [other.sealOf(1), other.count('SELECT max(seq) FROM chain')]
  const mark = { log, record, seal: other.sealOf(record) }
  const seen = own.all<LogMark>(
    'SELECT record, seal FROM brought_logs WHERE log = ? ORDER BY record DESC',
    log,
  )
  // A copy of this very log has nothing new, unless it has been worked in since.
  if (record > 0 && own.sealOf(record) === mark.seal) return { mark, records: [] }
  const known = seen.find((each) => other.sealOf(each.record) === each.seal)
  const forked = seen.find((each) => each.record <= record && each.record > (known?.record ?? 0))
  if (forked && seal === undefined) throw new Refusal('logDoesNotGoOn', { file, record: forked.record })

  const after = known?.record ?? 0
  const records = [
    ...resultsIn(other, { after }).map((content): BroughtRecord => ({
      kind: 'result',
      content: { ...content, seat: undefined, source: undefined },
    })),
    ...assessmentsIn(other, { after }).map((content): BroughtRecord => ({ kind: 'assessment', content })),
  ].reverse()
  const isNew = ({ content }: BroughtRecord): boolean =>
    own.count('SELECT count(*) FROM brought_records WHERE seal = ?', content.seal) === 0 &&
    own.count(
      `SELECT count(*) FROM (SELECT seq FROM exercise_results UNION ALL SELECT seq FROM assessments) JOIN chain USING (seq)
       WHERE hash = unhex(?)`,
      content.seal,
    ) === 0
  const fresh = records.filter(isNew)
  if (known && fresh.length === 0 && seal === undefined) return { mark, records: [] }

  // The trainee's name is in the first record of the shift, which may have begun before what was seen last.
  const from = other.value<number>(
    'SELECT min(seq) FROM records WHERE shift = (SELECT max(shift) FROM records WHERE seq <= ?)',
    after,
  )
  const check = verify(
    other,
    seal === undefined && known ? { ranges: [fromRecord(from ?? after)] } : { seal },
  )
  if (!check.ok)
    throw new Refusal(
      check.problems.every(({ code }) => code === 'sealNotFound') ? 'logLacksSeal' : 'logFailsCheck',
      {
        file,
        cause: checkLines(check, wordsIn('en'))[1] ?? '',
      },
    )
  return { mark, records: fresh }
}
