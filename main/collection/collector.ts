import { resolve } from 'node:path'
import type { Collected } from '../../shared/audit/towers.ts'
import type { Paperwork } from '../log/entries.ts'
import { COLLECTED_FOLDER, logsAt } from '../log/finding.ts'
import { reasonFor, Refusal } from '../user-error.ts'
import type { WorkerPool } from '../workers/pool.ts'

/** In a data folder: the trainees' logs, and an office's own copies. */
export const NO_TOWERS = ['class', COLLECTED_FOLDER]

const refused = (file: string, error: unknown): Collected => ({
  file,
  tower: null,
  newRecords: 0,
  outcome: 'refused',
  problem: reasonFor(error),
})

interface How {
  isWatched?: boolean
  /** Also in a large log, every record that the office has is checked again. */
  checksAll?: boolean
  progress?(share: number): void
}

/** Takes towers' logs into an office, one lot at a time. */
export class Collector {
  private readonly run: WorkerPool['run']
  private readonly file: (papers: Paperwork[]) => void
  private turn: Promise<unknown> = Promise.resolve()

  /** `file` writes all of the papers, or throws. */
  constructor(run: WorkerPool['run'], file: Collector['file']) {
    this.run = run
    this.file = file
  }

  /** Each path is a log, or a folder that has some. One that is refused keeps no other out. */
  async fromPaths(paths: readonly string[], how: How): Promise<Collected[]> {
    const unread: Collected[] = []
    const files = paths.flatMap((path) => {
      try {
        const found = logsAt(resolve(path), NO_TOWERS)
        if (found.length === 0) throw new Refusal('noLogsThere', { path })
        return found
      } catch (error) {
        unread.push(refused(path, error))
        return []
      }
    })
    return [...(await this.fromFiles([...new Set(files)], how)), ...unread]
  }

  fromFiles(files: string[], how: How): Promise<Collected[]> {
    const done = this.turn.then(() => this.collect(files, how))
    this.turn = done.catch(() => undefined)
    return done
  }

  /** The longest log comes first, so that earlier backups beside it are known for what they are. */
  private async collect(files: string[], how: How): Promise<Collected[]> {
    const { isWatched, checksAll, progress } = how
    const upToDate: string[] = []
    const all: Collected[] = []
    for (const other of files.length > 1 ? await this.run({ type: 'longestFirst', files }) : files) {
      try {
        const { collected, mark, finding, isUpToDate } = await this.run(
          { type: 'collectLog', other, upToDate, isWatched, checksAll },
          progress,
        )
        const papers: Paperwork[] = []
        if (mark) papers.push({ kind: 'collection', ...mark })
        if (finding) papers.push({ kind: 'finding', ...finding })
        if (papers.length > 0) this.file(papers)
        if (isUpToDate && collected.tower) upToDate.push(collected.tower)
        all.push(collected)
      } catch (error) {
        all.push(refused(other, error))
        if (reasonFor(error).code === 'cancelled') break
      }
    }
    // The work list and the period report then need not wait.
    if (all.some(({ newRecords }) => newRecords > 0))
      await this.run({ type: 'digestTowers' }, progress).catch(() => undefined)
    return all
  }
}
