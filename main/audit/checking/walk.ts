import { phrase, type Phrase } from '../../../shared/audit/words.ts'
import { ChainReader, NO_HASH, sealAfter } from '../../log/chain.ts'
import type { Flaw, Walked } from '../../log/checked-part.ts'
import type { Queries } from '../../log/queries.ts'

export const MOST_PROBLEMS = 20

export type Range = [first: number, last: number]

/** Each record is held against the stored hash before it, so one bad record does not put the blame on the rest. */
export class Walk {
  readonly flaws: Flaw[] = []
  readonly seal: string | null
  unlisted = 0
  records = 0
  overrides = 0
  shiftsBeforeChain = 0
  lastHash: string | null = null
  sealedRecord: number | null = null
  private readonly queries: Queries
  private reader: ChainReader | undefined

  constructor(queries: Queries, seal: string | null) {
    this.queries = queries
    this.seal = seal
  }

  get walked(): Walked {
    const { flaws, unlisted, records, overrides, shiftsBeforeChain, lastHash, sealedRecord } = this
    return { flaws, unlisted, records, overrides, shiftsBeforeChain, lastHash, sealedRecord }
  }

  along([first, last]: Range): void {
    const { queries } = this
    const hashesIn = queries
      .prepared(
        'SELECT json_group_array(json_array(seq, lower(hex(hash)))) FROM chain WHERE seq BETWEEN ? AND ?',
      )
      .pluck()
    let expected = Math.max(1, first)
    let previous =
      expected === 1 ? Buffer.from(NO_HASH).toString('hex') : queries.sealOf(expected - 1) || null
    for (const { from, to, texts } of (this.reader ??= new ChainReader(queries.database)).batches(
      first,
      last,
    )) {
      const hashes = new Map(JSON.parse(hashesIn.get(from, to) as string) as [number, string][])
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
    }
    if (last < Number.MAX_SAFE_INTEGER && expected <= last)
      this.find(expected, phrase('recordMissing', { record: expected }))
  }

  private check(seq: number, lines: string, stored: string | undefined, previous: string | null): void {
    if (!lines.startsWith('records'))
      return this.find(seq, phrase(stored ? 'recordMissing' : 'rowsWithoutRecord', { record: seq }))
    this.records++
    if (lines.includes('\noverrides[')) this.overrides++
    else if (lines.includes('\nshifts[') && !lines.includes('\nsign_ons[')) this.shiftsBeforeChain++
    if (stored === undefined || seq < 1) return this.find(seq, phrase('recordUnchained', this.describe(seq)))
    if (previous !== null && sealAfter(previous, lines) !== stored) {
      const params = this.describe(seq)
      this.find(seq, phrase('shift' in params ? 'recordChanged' : 'staffRecordChanged', params))
    } else if (previous === null && this.flaws.length === 0)
      this.find(seq - 1, phrase('recordMissing', { record: seq - 1 }))
    this.lastHash = stored
    if (this.seal && stored.startsWith(this.seal)) this.sealedRecord = seq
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
    if (this.flaws.length < MOST_PROBLEMS) this.flaws.push({ record, problem })
    else this.unlisted++
  }
}
