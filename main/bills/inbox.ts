import { existsSync, mkdirSync, readdirSync, renameSync, statSync } from 'node:fs'
import { join, parse } from 'node:path'
import { MOST_BILL_BYTES } from '../../shared/bill.ts'
import { say, type Message } from '../../shared/message.ts'
import { readInput } from '../files.ts'
import { causeOf } from '../user-error.ts'

const READ_FOLDER = 'read'
/** A file is taken when it has not changed for this long. */
const STILL_MS = 2000
/** One that cannot be read, or whose last line has no end, is given longer. */
const DOUBTFUL_MS = 15_000
/** Until then it stays where it is, so that whatever is still added to it is seen. */
const PUT_AWAY_MS = 10 * 60_000
/** What programs call a file while they write it, and what systems leave in every folder. */
const NOT_YET =
  /^[.~]|[~#]$|\.(tmp|temp|part|partial|crdownload|filepart|swp|lock|lck)$|^(thumbs\.db|desktop\.ini)$/i

export interface Arrival {
  name: string
  bytes: Buffer
  modifiedMs: number
  /** It has been still for so long that it must be taken as it is. */
  isFinal: boolean
}

interface Watched {
  stamp: string
  /** By our own clock, since a file's time comes from another computer's. */
  sinceMs: number
  dueMs: number
  isTaken: boolean
}

/** A folder that bills are put in. It is looked at, not listened to, since a network share sends no news. */
export class Inbox {
  readonly folder: string
  problem: Message | null = null
  private watched = new Map<string, Watched>()
  private readonly take: (arrival: Arrival) => Promise<boolean>

  /** `take` returns false for a file that may not be whole yet. */
  constructor(folder: string, take: Inbox['take']) {
    this.folder = folder
    this.take = take
  }

  /** Oldest file first. One that fails is tried again, and does not hold up the others. */
  async look(nowMs: number): Promise<void> {
    let problem: Message | null = null
    const failed = (error: unknown): void =>
      void (problem ??= say('inboxFailed', { cause: causeOf(error).replace(/\.$/, '') }))
    try {
      for (const { name, modifiedMs, file } of this.survey(nowMs)) {
        await this.attend(name, modifiedMs, file, nowMs).catch(failed)
      }
    } catch (error) {
      failed(error)
    }
    this.problem = problem
  }

  private survey(nowMs: number): { name: string; modifiedMs: number; file: Watched }[] {
    const found = readdirSync(this.folder).flatMap((name) => {
      const stats = NOT_YET.test(name)
        ? undefined
        : statSync(join(this.folder, name), { throwIfNoEntry: false })
      if (!stats?.isFile() || stats.size === 0) return []
      const stamp = stampOf(stats)
      const known = this.watched.get(name)
      const file = known?.stamp === stamp ? known : { stamp, sinceMs: nowMs, dueMs: STILL_MS, isTaken: false }
      return { name, modifiedMs: Math.round(stats.mtimeMs), file }
    })
    this.watched = new Map(found.map(({ name, file }) => [name, file]))
    return found.sort((a, b) => a.modifiedMs - b.modifiedMs || a.name.localeCompare(b.name))
  }

  private async attend(name: string, modifiedMs: number, file: Watched, nowMs: number): Promise<void> {
    const path = join(this.folder, name)
    const stillMs = nowMs - file.sinceMs
    if (stillMs < file.dueMs) return
    if (file.isTaken) return this.putAway(name)
    const bytes = readInput(path, MOST_BILL_BYTES)
    if (stampOf(statSync(path)) !== file.stamp) return
    file.isTaken = await this.take({ name, bytes, modifiedMs, isFinal: stillMs >= DOUBTFUL_MS })
    file.dueMs = file.isTaken ? PUT_AWAY_MS : DOUBTFUL_MS
  }

  private putAway(name: string): void {
    const folder = join(this.folder, READ_FOLDER)
    const { name: stem, ext } = parse(name)
    mkdirSync(folder, { recursive: true })
    let to = join(folder, name)
    for (let copy = 2; existsSync(to); copy++) to = join(folder, `${stem} (${copy})${ext}`)
    renameSync(join(this.folder, name), to)
  }
}

function stampOf({ size, mtimeMs }: { size: number; mtimeMs: number }): string {
  return `${size} ${mtimeMs}`
}
