import { stat } from 'node:fs/promises'
import type { Message } from '../../shared/message.ts'
import { reasonFor } from '../user-error.ts'
import type { WorkerPool } from '../workers/pool.ts'
import type { Collector } from './collector.ts'

interface Seen {
  stamp: string
  isCollected: boolean
  problem: Message | null
}

/** A folder that towers' backups are put in. It may be a slow share, so it is read on another thread. */
export class WatchedFolder {
  readonly folder: string
  private readonly run: WorkerPool['run']
  private readonly collector: Collector
  private seen = new Map<string, Seen>()
  private failure: Message | null = null
  private isLooking = false

  constructor(folder: string, run: WorkerPool['run'], collector: Collector) {
    this.folder = folder
    this.run = run
    this.collector = collector
  }

  /** Why the folder or its files could not be read. Findings are in the office's log instead. */
  get problems(): Message[] {
    return [this.failure, ...[...this.seen.values()].map(({ problem }) => problem)].flatMap(
      (problem) => problem ?? [],
    )
  }

  /** A file is collected once it is as it was at the look before, since it may still be being copied. */
  async look(): Promise<void> {
    if (this.isLooking) return
    this.isLooking = true
    try {
      const still = await this.survey()
      if (still.length > 0) await this.collect(still)
      this.failure = null
    } catch (error) {
      this.failure = reasonFor(error)
    } finally {
      this.isLooking = false
    }
  }

  private async survey(): Promise<string[]> {
    const before = this.seen
    const now = new Map<string, Seen>()
    for (const file of await this.run({ type: 'findLogs', folder: this.folder })) {
      const [stamp, known] = [await stampOf(file), before.get(file)]
      now.set(file, known?.stamp === stamp ? known : { stamp, isCollected: false, problem: null })
    }
    this.seen = now
    return [...now].flatMap(([file, seen]) => (seen === before.get(file) && !seen.isCollected ? file : []))
  }

  private async collect(files: string[]): Promise<void> {
    for (const { file, tower, problem } of await this.collector.fromFiles(files, { isWatched: true })) {
      const seen = this.seen.get(file)
      if (seen) Object.assign(seen, { isCollected: true, problem: tower === null ? problem : null })
    }
  }
}

/** A log in use has its news in the file beside it, which a reader leaves empty. */
async function stampOf(file: string): Promise<string> {
  const all = await Promise.all([file, `${file}-wal`].map((each) => stat(each).catch(() => null)))
  return all.map((stats) => (stats?.size ? `${stats.size} ${stats.mtimeMs}` : '')).join()
}
