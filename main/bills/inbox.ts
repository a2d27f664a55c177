import { createReadStream, type Stats } from 'node:fs'
import { mkdir, readdir, rename, stat } from 'node:fs/promises'
import { join, parse } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { REVIEW_FILE_ENDING } from '../../shared/audit/towers.ts'
import { MOST_BILL_BYTES } from '../../shared/bill.ts'
import { say, type Message } from '../../shared/message.ts'
import { causeOf, codeOf, UserError } from '../user-error.ts'

const READ_FOLDER = 'read'
/** A file is taken when it has not changed for this long. */
const STILL_MS = 2000
/** One that cannot be read, or whose last line has no end, is given longer. */
const DOUBTFUL_MS = 15_000
/** Until then it stays where it is, so that whatever is still added to it is seen. */
export const PUT_AWAY_MS = 10 * 60_000
/** What programs call a file while they write it, and what systems leave in every folder. */
const NOT_YET =
  /^[.~]|[~#]$|\.(tmp|temp|part|partial|crdownload|filepart|swp|lock|lck)$|^(thumbs\.db|desktop\.ini)$/i

export interface Arrival {
  name: string
  bytes: Buffer
  modifiedMs: number
  /** The file has been unchanged for so long that it must be taken as it is. */
  isFinal: boolean
}

interface Watched {
  stamp: string
  /** By our own clock, since a file's time comes from another computer's. */
  sinceMs: number
  dueMs: number
  isTaken: boolean
}

/**
 * A folder that bills and reviews are put in. It is looked at, not listened to, since a network share sends no news. A share can
 * also take seconds to answer, so the tower's thread never waits for it.
 */
export class Inbox {
  readonly folder: string
  problem: Message | null = null
  private watched = new Map<string, Watched>()
  private readonly take: (arrival: Arrival) => Promise<boolean>
  private readonly isForUs: (name: string) => boolean

  /** `take` returns false for a file that may not be whole yet. */
  constructor(
    folder: string,
    take: Inbox['take'],
    isForUs = (name: string) => !name.toLowerCase().endsWith(REVIEW_FILE_ENDING),
  ) {
    this.isForUs = isForUs
    this.folder = folder
    this.take = take
  }

  /** Oldest file first. One that fails is tried again, and does not hold up the others. */
  async look(nowMs: number): Promise<void> {
    let problem: Message | null = null
    const failed = (error: unknown): void =>
      void (problem ??= say('inboxFailed', { cause: causeOf(error).replace(/\.$/, '') }))
    try {
      for (const { name, modifiedMs, file } of await this.survey(nowMs)) {
        await this.attend(name, modifiedMs, file, nowMs).catch(failed)
      }
    } catch (error) {
      failed(error)
    }
    this.problem = problem
  }

  private async survey(nowMs: number): Promise<{ name: string; modifiedMs: number; file: Watched }[]> {
    const names = (await readdir(this.folder)).filter((name) => !NOT_YET.test(name) && this.isForUs(name))
    const allStats = await Promise.all(names.map((name) => statsOf(join(this.folder, name))))
    const found = names.flatMap((name, index) => {
      const stats = allStats[index]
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
    // One byte more than a bill may have is enough to tell that the file is too large.
    const bytes = await buffer(createReadStream(path, { end: MOST_BILL_BYTES })).catch((error: unknown) => {
      throw new UserError(`${path} cannot be read: ${causeOf(error)}.`)
    })
    if (stampOf(await stat(path)) !== file.stamp) return
    file.isTaken = await this.take({ name, bytes, modifiedMs, isFinal: stillMs >= DOUBTFUL_MS })
    file.dueMs = file.isTaken ? PUT_AWAY_MS : DOUBTFUL_MS
  }

  private async putAway(name: string): Promise<void> {
    const folder = join(this.folder, READ_FOLDER)
    const { name: stem, ext } = parse(name)
    await mkdir(folder, { recursive: true })
    let to = join(folder, name)
    for (let copy = 2; await statsOf(to); copy++) to = join(folder, `${stem} (${copy})${ext}`)
    await rename(join(this.folder, name), to)
  }
}

/** Null if there is no such file. */
async function statsOf(path: string): Promise<Stats | null> {
  try {
    return await stat(path)
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return null
    throw error
  }
}

function stampOf({ size, mtimeMs }: { size: number; mtimeMs: number }): string {
  return `${size} ${mtimeMs}`
}
