import type { Check } from '../../../shared/audit/report.ts'
import { phrase, type Phrase } from '../../../shared/audit/words.ts'
import { ChainReader, hashAfter, NO_HASH } from '../../log/chain.ts'
import { isDamage } from '../../log/database.ts'
import type { Queries } from '../../log/queries.ts'
import { readLog } from '../../log/reading.ts'
import { causeOf, DamagedLog, Refusal } from '../../user-error.ts'
import { sequelOf } from '../aftermath.ts'
import { previousOnCounter } from '../shift-report.ts'
import { spanOf } from '../shifts.ts'
import { counterProblems, fileProblems, schemaProblems, strayRows, type Finding } from './soundness.ts'

const MOST_PROBLEMS = 20
/** Half a hash is still far too much to forge, and is less to type. */
const SEAL_DIGITS = { least: 32, most: 64 }
/** The share of the time that goes to the hashes. The rest is SQLite's own check of the file. */
const CHAIN_SHARE = 0.75

type Range = [first: number, last: number]

export interface VerifyOptions {
  seal?: string
  /** Checks only what this shift's report relies on. */
  shift?: number
  /** Checks only the records from this one on, against the hash that is stored before it. */
  from?: number
  /** May throw, to cancel. */
  progress?(share: number): void
}

export function verify(
  queries: Queries,
  { seal, shift, from, progress = () => undefined }: VerifyOptions = {},
): Check {
  const walk = new Walk(queries, seal === undefined ? null : readSeal(seal))
  let others: Finding[] = []
  try {
    others = schemaProblems(queries)
    if (from !== undefined) walk.along([from, Number.MAX_SAFE_INTEGER])
    else if (shift === undefined) {
      const latest = queries.count('SELECT max(seq) FROM records')
      walk.along([Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER], (seq) =>
        progress(CHAIN_SHARE * Math.min(1, seq / latest)),
      )
      others.push(...strayRows(queries), ...counterProblems(queries))
      others.push(...fileProblems(queries, (share) => progress(CHAIN_SHARE + (1 - CHAIN_SHARE) * share)))
    } else for (const range of rangesOf(queries, shift)) walk.along(range)
  } catch (error) {
    // With a table gone or changed the rest cannot be read, and that has been found already.
    if (error instanceof Refusal || (!isDamage(error) && others.length === 0)) throw error
    others.push({ record: null, problem: phrase('fileDamaged', { cause: causeOf(error) }) })
  }
  if (walk.seal !== null && walk.sealedRecord === null) {
    others.push({
      record: null,
      problem: shift === undefined ? phrase('sealNotFound') : phrase('sealNotOfShift', { shift }),
    })
  }
  if (shift === undefined && walk.records + walk.shiftsBeforeChain + others.length === 0)
    others.push({ record: null, problem: phrase('logIsEmpty') })
  const findings = [...walk.findings, ...others]
  const more = findings.length + walk.unlisted - MOST_PROBLEMS
  return {
    ok: findings.length === 0,
    records: walk.records,
    overrides: walk.overrides,
    seal: walk.lastHash && Buffer.from(walk.lastHash).toString('hex'),
    problems: [
      ...findings.slice(0, MOST_PROBLEMS).map(({ problem }) => problem),
      ...(more > 0 ? [phrase('moreProblems', { more })] : []),
    ],
    firstBadRecord: findings.find(({ record }) => record !== null)?.record ?? null,
    sealedRecord: walk.sealedRecord,
    shiftsBeforeChain: walk.shiftsBeforeChain,
  }
}

export function verifyFile(file: string, options: VerifyOptions): Promise<Check> {
  return readLog(file, (queries) => verify(queries, options)).catch((error: unknown) => {
    if (error instanceof DamagedLog) return unreadable(String(error.cause))
    throw error
  })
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

/** Each record is held against the stored hash before it, so one bad record does not put the blame on the rest. */
class Walk {
  readonly findings: Finding[] = []
  readonly seal: string | null
  unlisted = 0
  records = 0
  overrides = 0
  shiftsBeforeChain = 0
  lastHash: Uint8Array | null = null
  sealedRecord: number | null = null
  private readonly queries: Queries
  private reader: ChainReader | undefined

  constructor(queries: Queries, seal: string | null) {
    this.queries = queries
    this.seal = seal
  }

  along([first, last]: Range, reached?: (seq: number) => void): void {
    const { queries } = this
    const hashesIn = queries.prepared('SELECT seq, hash FROM chain WHERE seq BETWEEN ? AND ?').raw()
    let expected = Math.max(1, first)
    let previous =
      expected === 1 ? NO_HASH : queries.value<Buffer>('SELECT hash FROM chain WHERE seq = ?', expected - 1)
    for (const { from, to, texts } of (this.reader ??= new ChainReader(queries.database)).batches(
      first,
      last,
    )) {
      const hashes = new Map(hashesIn.all(from, to) as [number, Buffer][])
      for (const seq of [...new Set([...texts.keys(), ...hashes.keys()])].sort((a, b) => a - b)) {
        if (seq > expected)
          this.find(
            expected,
            phrase(seq > expected + 1 ? 'recordsMissing' : 'recordMissing', {
              record: expected,
              last: seq - 1,
            }),
          )
        this.check(seq, texts.get(seq) ?? '', hashes.get(seq), seq === expected ? previous : null)
        previous = hashes.get(seq) ?? null
        expected = Math.max(expected, seq + 1)
      }
      reached?.(to)
    }
    if (last < Number.MAX_SAFE_INTEGER && expected <= last)
      this.find(expected, phrase('recordMissing', { record: expected }))
  }

  private check(seq: number, lines: string, stored: Buffer | undefined, previous: Uint8Array | null): void {
    if (!lines.startsWith('records'))
      return this.find(seq, phrase(stored ? 'recordMissing' : 'rowsWithoutRecord', { record: seq }))
    this.records++
    if (lines.includes('\noverrides[')) this.overrides++
    else if (lines.includes('\nshifts[') && !lines.includes('\nsign_ons[')) this.shiftsBeforeChain++
    if (!stored || seq < 1) return this.find(seq, phrase('recordUnchained', this.describe(seq)))
    if (previous && !hashAfter(previous, lines).equals(stored)) {
      const params = this.describe(seq)
      this.find(seq, phrase('shift' in params ? 'recordChanged' : 'staffRecordChanged', params))
    } else if (!previous && this.findings.length === 0)
      this.find(seq - 1, phrase('recordMissing', { record: seq - 1 }))
    this.lastHash = stored
    if (this.seal && stored.toString('hex').startsWith(this.seal)) this.sealedRecord = seq
  }

  private describe(record: number): Phrase['params'] {
    const { kind = '', shift } =
      this.queries.one<{ kind: string; shift: number | null }>(
        'SELECT kind, shift FROM records WHERE seq = ?',
        record,
      ) ?? {}
    return { record, kind, ...(shift && { shift }) }
  }

  private find(record: number, problem: Phrase): void {
    if (this.findings.length < MOST_PROBLEMS) this.findings.push({ record, problem })
    else this.unlisted++
  }
}
