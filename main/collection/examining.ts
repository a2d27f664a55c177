import { randomInt } from 'node:crypto'
import { existsSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import type { Check } from '../../shared/audit/report.ts'
import type { Collected, FindingKind } from '../../shared/audit/towers.ts'
import { wordsIn } from '../../shared/audit/words.ts'
import { say, type Message } from '../../shared/message.ts'
import { schemaProblems } from '../audit/checking/soundness.ts'
import { verify } from '../audit/checking/verify.ts'
import type { Range } from '../audit/checking/walk.ts'
import type { CopyMark } from '../log/audit-rows.ts'
import { backUp } from '../log/backup.ts'
import { LOG_FILE } from '../log/database.ts'
import { collectedFile } from '../log/finding.ts'
import type { Queries } from '../log/queries.ts'
import { readLog } from '../log/reading.ts'
import { DamagedLog, Refusal, UserError } from '../user-error.ts'
import type { Examined, JobOf } from '../workers/jobs.ts'
import { beginCopy, extendCopy, latestRecordIn, openCopy } from './copies.ts'
import { findingsIn, marksIn, towerIdOf } from './office-records.ts'

/** The records that the office already has are checked again: all of a month or so, and else the last and a stretch picked by chance. */
const RECHECKED = { allUpTo: 100_000, last: 5000, byChance: 20_000 }
const EVIDENCE_FOLDER = 'evidence'
const SEAL_DIGITS_IN_NAME = 8

type Job = JobOf<'collectLog'>
type Progress = (share: number) => void

/** Holds one file against what the office has seen, and keeps what is new. The caller logs the mark and the finding. */
export async function examine(own: Queries, job: Job, progress: Progress): Promise<Examined> {
  const { other: file } = job
  try {
    return await readLog(file, (source) => new Examination(own, source, job, progress).run(), 'chained')
  } catch (error) {
    if (!(error instanceof UserError) || (error instanceof Refusal && error.reason.code === 'cancelled'))
      throw error
    const outcome = error instanceof DamagedLog ? 'unsound' : 'refused'
    const problem =
      error instanceof Refusal
        ? error.reason
        : error instanceof DamagedLog
          ? say('collectDamaged', { file, cause: String(error.cause) })
          : say('logNotTaken', { cause: error.message })
    return { collected: { file, tower: null, newRecords: 0, outcome, problem }, isUpToDate: false }
  }
}

class Examination {
  private readonly own: Queries
  private readonly source: Queries
  private readonly job: Job
  private readonly progress: Progress
  private newMark: CopyMark | undefined
  private finding: Examined['finding']
  private latest = 0
  private newRecords = 0
  private isUpToDate = false
  private isSampled = false

  constructor(own: Queries, source: Queries, job: Job, progress: Progress) {
    this.own = own
    this.source = source
    this.job = job
    this.progress = progress
  }

  async run(): Promise<Examined> {
    const { own, source } = this
    const { other: file } = this.job
    const [flaw] = schemaProblems(source)
    if (flaw && /^(chain|records)$/.test(String(flaw.problem.params.name)))
      throw new DamagedLog(file, { cause: wordsIn('en')(flaw.problem.code, flaw.problem.params) })
    this.latest = latestRecordIn(source)
    if (this.latest === 0) throw new Refusal('collectEmpty', { file })
    const [firstSeal, firstMs] = [source.sealOf(1), firstMsIn(source)]
    if (firstSeal !== '' && firstSeal === own.sealOf(1)) throw new Refusal('collectOwn', { file })

    const all = marksIn(own)
    // A chain that was rewritten from its very start has another first seal, but still the time of that record.
    const known =
      all.find(({ copy }) => copy === towerIdOf(firstSeal)) ?? all.find((each) => each.firstMs === firstMs)
    const tower = towerIdOf(known?.copy ?? (firstSeal || source.sealOf(this.latest)))
    const versions = all.filter(({ copy }) => towerIdOf(copy) === tower)
    const continued = versions.findLast(({ record, seal }) => source.sealOf(record) === seal)
    const ahead = continued ? undefined : versions.find((mark) => this.isBeginningOf(mark))
    if (continued) return this.goOn(continued)
    return ahead
      ? this.fallShort(ahead)
      : this.begin(versions.length === 0 ? tower : `${tower}-${versions.length + 1}`, versions.at(-1))
  }

  private async goOn(mark: CopyMark): Promise<Examined> {
    const old = this.recheck(mark.copy, mark.record, mark.record)
    // Rows can be copied only between tables that are alike.
    if (schemaProblems(this.source).length > 0) return this.changed(mark.copy, old)
    const check = await this.extend(mark)
    if (check.ok && this.latest > mark.record) this.mark(mark.copy, mark.record)
    this.isUpToDate = check.ok
    if (!old.ok || !check.ok) return this.changed(mark.copy, old.ok ? check : old)
    const fork = findingsIn(this.own).find(
      ({ tower, kind, closed }) => tower === mark.copy && kind === 'rewritten' && !closed,
    )
    return this.result(mark.copy, fork?.message)
  }

  /** A kill may have left the copy ahead of its mark, and a copy that is lost is made anew. */
  private async extend(mark: CopyMark): Promise<Check> {
    const file = this.fileOf(mark.copy)
    const copy = openCopy(file)
    try {
      const common = copy ? Math.min(latestRecordIn(copy), this.latest) : 0
      if (copy && common >= mark.record && copy.sealOf(common) === this.source.sealOf(common))
        return extendCopy(copy, this.source)
    } finally {
      copy?.database.close()
    }
    return beginCopy(this.source, file, this.progress)
  }

  /** The log has nothing that the office lacks, and ends too early. */
  private async fallShort(mark: CopyMark): Promise<Examined> {
    const { latest: record } = this
    const { other: file, upToDate, isWatched } = this.job
    const check = this.recheck(mark.copy, record, Number.MAX_SAFE_INTEGER)
    if (!check.ok) return this.changed(mark.copy, check)
    const hasHadMore =
      this.own.count('SELECT max(record) FROM collections WHERE copy = ? AND file = ?', mark.copy, file) >
      record
    const isBackup = basename(file) !== LOG_FILE && !hasHadMore
    const isExplained =
      upToDate.some((copy) => towerIdOf(copy) === towerIdOf(mark.copy)) ||
      (isWatched && statSync(file).mtimeMs < mark.latestMs)
    if (isBackup && isExplained) return this.result(mark.copy, undefined, 'older')
    return this.report(
      mark.copy,
      'putBack',
      record,
      say('collectPutBack', { file, record, seen: mark.record }),
    )
  }

  /** A new tower, or a version that goes another way than the one `before`. */
  private async begin(copy: string, before: CopyMark | undefined): Promise<Examined> {
    const { other: file } = this.job
    const check = await beginCopy(this.source, this.fileOf(copy), this.progress)
    if (!check.ok) return this.changed(before?.copy ?? copy, check)
    this.mark(copy, 0)
    this.isUpToDate = true
    if (!before) return this.result(copy)
    const record = this.firstDifferenceFrom(before)
    const message = say('collectRewritten', { file, record })
    this.finding = { copy, found: 'rewritten', record, message, evidence: basename(this.fileOf(copy)) }
    return this.result(copy, message)
  }

  /** The records up to `known`, and whatever lies from there to `end`. One that has been found changed is always among them. */
  private recheck(copy: string, known: number, end: number): Check {
    this.isSampled = !this.job.checksAll && known > RECHECKED.allUpTo
    if (!this.isSampled) return verify(this.source, { ranges: [[1, end]] })
    const last = known - RECHECKED.last
    // A stretch may begin before the first record, so that every record has the same chance.
    const first = randomInt(1 - RECHECKED.byChance, last)
    const found = findingsIn(this.own).filter(
      ({ tower, kind, record }) => tower === copy && kind === 'changed' && record > 0 && record < last,
    )
    const ranges: Range[] = [
      ...found.map(({ record }): Range => [record, record]),
      [Math.max(1, first), Math.min(last - 1, first + RECHECKED.byChance)],
      [last, end],
    ]
    return verify(this.source, { ranges })
  }

  private changed(copy: string, { problems: [problem], firstBadRecord }: Check): Promise<Examined> {
    const cause = problem ? wordsIn('en')(problem.code, problem.params) : ''
    return this.report(
      copy,
      'changed',
      firstBadRecord ?? 0,
      say('collectChanged', { file: this.job.other, cause }),
    )
  }

  /** A finding is recorded only once, and is no problem any more when an auditor has closed it. */
  private async report(
    copy: string,
    found: FindingKind,
    record: number,
    message: Message,
  ): Promise<Examined> {
    const before = findingsIn(this.own).find(
      (each) => each.tower === copy && each.kind === found && each.record === record,
    )
    if (before)
      return this.result(
        copy,
        before.closed && (found === 'putBack' || this.isUpToDate) ? undefined : message,
      )
    const evidence = join(
      EVIDENCE_FOLDER,
      `${copy}-${found}-${record}-${this.source.sealOf(this.latest).slice(0, SEAL_DIGITS_IN_NAME)}.sqlite`,
    )
    const file = join(dirname(this.fileOf(copy)), evidence)
    if (!existsSync(file)) await backUp(this.source.database, file, this.progress)
    this.finding = { copy, found, record, message, evidence }
    return this.result(copy, message)
  }

  private result(tower: string, problem?: Message, quiet: Collected['outcome'] = 'nothingNew'): Examined {
    const { newRecords, newMark: mark, finding, isUpToDate } = this
    const outcome = problem ? 'unsound' : newRecords > 0 ? 'taken' : quiet
    return {
      collected: {
        file: this.job.other,
        tower,
        newRecords,
        outcome,
        problem: problem ?? null,
        ...(this.isSampled && { isSampled: true }),
      },
      mark,
      finding,
      isUpToDate,
    }
  }

  private mark(copy: string, from: number): void {
    const { source, latest: record } = this
    const yardName = source.value<string>(
      `SELECT coalesce(json ->> 'name', yard) FROM shifts CROSS JOIN yards ON sha256 = yard_sha256 ORDER BY kind = 'duty' DESC, id DESC LIMIT 1`,
    )
    this.newRecords = record - from
    this.newMark = {
      copy,
      file: this.job.other,
      record,
      seal: source.sealOf(record),
      yardName: yardName ?? '',
      firstMs: firstMsIn(source),
      latestMs: source.count('SELECT wall_ms FROM records WHERE seq = ?', record),
    }
  }

  private isBeginningOf({ copy, record }: CopyMark): boolean {
    const { source, latest } = this
    return latest < record && this.inCopy(copy, (kept) => kept.sealOf(latest) === source.sealOf(latest), true)
  }

  /** Every hash covers all before it, so the two chains agree up to one record, and never again. */
  private firstDifferenceFrom({ copy, record }: CopyMark): number {
    const last = Math.min(record, this.latest)
    const search = (kept: Queries): number => {
      let [alike, unlike] = [0, last]
      while (unlike - alike > 1) {
        const middle = Math.floor((alike + unlike) / 2)
        if (kept.sealOf(middle) === this.source.sealOf(middle)) alike = middle
        else unlike = middle
      }
      return unlike
    }
    return this.inCopy(copy, search, last)
  }

  private inCopy<Result>(copy: string, work: (kept: Queries) => Result, ifLost: Result): Result {
    const kept = openCopy(this.fileOf(copy))
    try {
      return kept ? work(kept) : ifLost
    } finally {
      kept?.database.close()
    }
  }

  private fileOf(copy: string): string {
    return collectedFile(this.own.database.name, copy)
  }
}

function firstMsIn(log: Queries): number {
  return log.count('SELECT wall_ms FROM records ORDER BY seq LIMIT 1')
}
