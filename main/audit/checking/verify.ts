import type { Check } from '../../../shared/audit/report.ts'
import { phrase } from '../../../shared/audit/words.ts'
import { sum } from '../../../shared/numbers.ts'
import type { CheckedPart, Flaw } from '../../log/checked-part.ts'
import { isDamage } from '../../log/database.ts'
import type { Queries } from '../../log/queries.ts'
import { readLog } from '../../log/reading.ts'
import { causeOf, DamagedLog, Refusal } from '../../user-error.ts'
import { WorkerPool } from '../../workers/pool.ts'
import { sequelOf } from '../aftermath.ts'
import { previousOnCounter } from '../shift-report.ts'
import { spanOf } from '../shifts.ts'
import { RECORDS_IN_PART, verifyParts, type Sharing } from './parts.ts'
import { schemaProblems } from './soundness.ts'
import { MOST_PROBLEMS, Walk, type Range } from './walk.ts'

/** Half a hash is still far too much to forge, and is less to type. */
const SEAL_DIGITS = { least: 32, most: 64 }

export interface VerifyOptions {
  seal?: string
  /** Checks only what this shift's report relies on. */
  shift?: number
  /** Checks only these records, each stretch against the hash that is stored before it. */
  ranges?: Range[]
  /** A large log is checked on two threads. Left out, one core is left to the yard. */
  onBothCores?: boolean
  /** May throw, to cancel. */
  progress?(share: number): void
}

export const fromRecord = (first: number): Range => [first, Number.MAX_SAFE_INTEGER]

export function verify(queries: Queries, options: VerifyOptions = {}): Check {
  return verdictOn(partsOf(queries, options, sharingFor(queries, options)), options)
}

export function verifyFile(file: string, options: VerifyOptions): Promise<Check> {
  return readLog(file, async (queries) => {
    const sharing = sharingFor(queries, options)
    if (
      !options.onBothCores ||
      options.shift !== undefined ||
      sharing.latest < 2 * RECORDS_IN_PART ||
      schemaProblems(queries).length > 0
    )
      return verify(queries, options)
    const helping = new WorkerPool(queries.database.name).run({ type: 'verifyParts', ...sharing })
    let own: CheckedPart[]
    try {
      own = partsOf(queries, options, sharing)
    } finally {
      // The other thread must let go of the file also when the check is cancelled.
      Atomics.store(sharing.next, 0, 2 ** 30)
      await helping
    }
    return verdictOn([...own, ...(await helping)], options)
  }).catch((error: unknown) => {
    if (error instanceof DamagedLog) return unreadable(String(error.cause))
    throw error
  })
}

function sharingFor(queries: Queries, { seal }: VerifyOptions): Sharing {
  const hasRecords = queries.count("SELECT count(*) FROM sqlite_schema WHERE name = 'records'") > 0
  return {
    seal: seal === undefined ? null : readSeal(seal),
    latest: hasRecords ? Math.min(queries.count('SELECT max(seq) FROM records'), 2 ** 32) : 0,
    next: new Int32Array(new SharedArrayBuffer(4)),
  }
}

function partsOf(
  queries: Queries,
  { shift, ranges, progress = () => undefined }: VerifyOptions,
  sharing: Sharing,
): CheckedPart[] {
  const walk = new Walk(queries, sharing.seal)
  let [others, parts]: [Flaw[], CheckedPart[]] = [[], []]
  try {
    others = schemaProblems(queries)
    if (ranges || shift !== undefined)
      for (const range of ranges ?? rangesOf(queries, shift ?? 0)) walk.along(range)
    else parts = verifyParts(queries, sharing, { progress })
  } catch (error) {
    // With a table gone or changed the rest cannot be read, and that has been found already.
    if (error instanceof Refusal || (!isDamage(error) && others.length === 0)) throw error
    others.push({ record: null, problem: phrase('fileDamaged', { cause: causeOf(error) }) })
  }
  return [{ part: -1, walked: walk.walked, others }, ...parts]
}

function verdictOn(parts: CheckedPart[], { seal, shift, ranges }: VerifyOptions): Check {
  const walks = parts.sort((a, b) => a.part - b.part).flatMap(({ walked }) => walked ?? [])
  const total = (count: 'records' | 'overrides' | 'shiftsBeforeChain' | 'unlisted'): number =>
    sum(walks, (walked) => walked[count])
  const sealedRecord = walks.findLast((walked) => walked.sealedRecord !== null)?.sealedRecord ?? null
  const lastHash = walks.findLast((walked) => walked.lastHash)?.lastHash
  const all = [...walks.flatMap((walked) => walked.flaws), ...parts.flatMap(({ others }) => others)]
  // Two parts can meet the same damage.
  const flaws = [
    ...new Map(
      all.map((flaw) => [flaw.problem.code === 'fileDamaged' ? '' : JSON.stringify(flaw), flaw]),
    ).values(),
  ]
  if (seal !== undefined && sealedRecord === null)
    flaws.push({
      record: null,
      problem: shift === undefined ? phrase('sealNotFound') : phrase('sealNotOfShift', { shift }),
    })
  if (shift === undefined && !ranges && total('records') + flaws.length === 0)
    flaws.push({ record: null, problem: phrase('logIsEmpty') })
  const more = flaws.length + total('unlisted') - MOST_PROBLEMS
  return {
    ok: flaws.length === 0,
    records: total('records'),
    overrides: total('overrides'),
    seal: lastHash ?? null,
    problems: [
      ...flaws.slice(0, MOST_PROBLEMS).map(({ problem }) => problem),
      ...(more > 0 ? [phrase('moreProblems', { more })] : []),
    ],
    firstBadRecord: flaws.find(({ record }) => record !== null)?.record ?? null,
    sealedRecord,
    shiftsBeforeChain: total('shiftsBeforeChain'),
  }
}

/** For a file that is too damaged to be opened. */
export function unreadable(cause: string): Check {
  const nothing = {
    records: 0,
    overrides: 0,
    seal: null,
    firstBadRecord: null,
    sealedRecord: null,
    shiftsBeforeChain: 0,
  }
  return { ok: false, ...nothing, problems: [phrase('fileDamaged', { cause })] }
}

/** As it is typed from paper: in groups, and in either case. */
function readSeal(typed: string): string {
  const { least, most } = SEAL_DIGITS
  const digits = typed.replace(/[\s-]/g, '')
  if (!new RegExp(`^[0-9a-f]{${least},${most}}$`, 'i').test(digits))
    throw new Refusal('sealMalformed', SEAL_DIGITS)
  return digits.toLowerCase()
}

/** A report reads its shift, what was added about it later, the bills of its cuts, and a little of its neighbours. */
function rangesOf(queries: Queries, shift: number): Range[] {
  const span = spanOf(queries, shift)
  const single = queries.all<{ seq: number }>(
    `SELECT seq FROM records WHERE shift = :shift AND seq > :last
     UNION SELECT reasons.seq FROM reasons WHERE override BETWEEN :first AND :last
     UNION SELECT reviews.seq FROM reviews WHERE override BETWEEN :first AND :last
     UNION SELECT bill FROM passages JOIN cuts ON id = cut WHERE seq BETWEEN :first AND :last
     UNION SELECT bill FROM overrides JOIN cuts ON id = nearest_cut WHERE seq BETWEEN :first AND :last`,
    { shift, ...span },
  )
  const neighbours = [previousOnCounter(queries, shift), sequelOf(queries, shift, span)]
  const spans = [span, ...neighbours.flatMap((other) => (other === null ? [] : spanOf(queries, other)))]
  const apart = single.filter(({ seq }) => !spans.some(({ first, last }) => seq >= first && seq <= last))
  return [
    ...spans.map(({ first, last }): Range => [first, last]),
    ...apart.map(({ seq }): Range => [seq, seq]),
  ].sort(([a], [b]) => a - b)
}
