import { rm, stat, statfs } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { say } from '../../shared/message.ts'
import type { Results } from '../../shared/office.ts'
import type { BackupResult, Installation } from '../../shared/settings.ts'
import { BACKUP_FOLDER, backupStem } from '../log/backup.ts'
import type { Log } from '../log/log.ts'
import { clearPartials } from '../log/partial-backups.ts'
import { causeOf, Refusal } from '../user-error.ts'
import type { WorkerPool } from '../workers/pool.ts'
import { readLedger, writeLedger, type Ledger } from './ledger.ts'

const DAY_MS = 24 * 3_600_000
const RETRY_MS = 3_600_000
/** A backup must never take the room that the log itself needs. */
const SPARE_BYTES = 200_000_000
const MEGABYTE = 1_000_000

type Failure = NonNullable<BackupResult['failure']>

/** Makes checked backups when they are due or asked for, and clears its own old ones away. */
export class BackupKeeper {
  private readonly log: Log
  private readonly workers: WorkerPool
  private readonly chosen: () => Installation['backups']
  private readonly complain: (error: unknown) => void
  private readonly ledger: Ledger
  private underWay: Promise<BackupResult> | null = null
  private isCancelled = false

  constructor(
    log: Log,
    workers: WorkerPool,
    chosen: BackupKeeper['chosen'],
    complain: BackupKeeper['complain'],
  ) {
    this.log = log
    this.workers = workers
    this.chosen = chosen
    this.complain = complain
    this.ledger = readLedger(log.folder)
    const { begun } = this.ledger
    clearPartials(join(log.folder, BACKUP_FOLDER))
    if (begun) clearPartials(dirname(begun))
  }

  get folder(): string {
    return resolve(this.chosen().folder ?? join(this.log.folder, BACKUP_FOLDER))
  }

  get latest(): BackupResult | null {
    return this.ledger.latest
  }

  /** One that is asked for is never cleared away. Rejects with a `Refusal`. */
  async backUpNow(): Promise<Results['backUp']> {
    if (this.underWay) throw new Refusal('alreadyUnderWay')
    const { file, isSound, failure } = await this.begin(false)
    if (!failure) return { file, isSound }
    throw new Refusal('backupFailed', { file, cause: String(failure.params.cause) })
  }

  /** The worker pool knows of a backup only once the copying has begun. */
  cancel(): void {
    this.isCancelled = true
    this.workers.cancel('backUp')
  }

  async afterSignOff(): Promise<void> {
    if (!this.chosen().atSignOff) return
    // One that began before the sign-off does not hold it.
    await this.underWay?.catch(() => undefined)
    await this.beginUnasked()
  }

  /** A day is counted from the latest copy, or from the log's beginning. */
  async backUpIfDue(): Promise<void> {
    const { copiedAtMs, latest } = this.ledger
    // Either way, since the clock may have been set back.
    const isPast = (thenMs: number, forMs: number): boolean => Math.abs(this.log.wallMs() - thenMs) >= forMs
    const sinceMs =
      copiedAtMs ?? this.log.queries.value<number>('SELECT wall_ms FROM records ORDER BY seq LIMIT 1')
    if (!this.chosen().daily || sinceMs === null || !isPast(sinceMs, DAY_MS)) return
    if (!latest || isPast(latest.atMs, RETRY_MS)) await this.beginUnasked()
  }

  private async beginUnasked(): Promise<void> {
    // A backup rejects only when it is cancelled, and the automatic one then waits for its next turn.
    if (!this.underWay) await this.begin(true).catch(() => (this.ledger.copiedAtMs = this.log.wallMs()))
  }

  private begin(isAutomatic: boolean): Promise<BackupResult> {
    this.isCancelled = false
    return (this.underWay = this.backUp(isAutomatic).finally(() => (this.underWay = null)))
  }

  private async backUp(isAutomatic: boolean): Promise<BackupResult> {
    const { ledger, folder } = this
    const atMs = this.log.wallMs()
    const file = await freeName(join(folder, backupStem(atMs, isAutomatic ? '-auto' : '')))
    const result: BackupResult = { atMs, file, isSound: false, failure: null }
    try {
      result.failure = await this.obstacleIn(folder)
      if (this.isCancelled) throw new Refusal('cancelled')
      if (!result.failure) {
        this.note({ begun: file })
        result.isSound = (await this.workers.run({ type: 'checkedCopy', copy: file })).isSound
        ledger.copiedAtMs = atMs
        if (isAutomatic) await this.addAndClear(result).catch(this.complain)
      }
    } catch (error) {
      const reason = error instanceof Refusal ? error.reason : null
      if (reason?.code === 'cancelled') throw error
      result.failure =
        reason?.code === 'backupFailed' ? reason : say('backupFailed', { file, cause: causeOf(error) })
    }
    this.note({ begun: null, latest: result })
    if (!result.isSound) this.complain(`${file}: ${result.failure?.params.cause ?? 'it fails the check'}`)
    return result
  }

  /** Each has a `cause`, for those who are told in English. */
  private async obstacleIn(folder: string): Promise<Failure | null> {
    const isThere = await exists(folder)
    // Made anew, the folder of a disk that is unplugged would land on this computer's own.
    if (!isThere && this.chosen().folder !== null)
      return { code: 'backupFolderAway', params: { folder, cause: 'its folder is not there' } }
    const { bavail, bsize } = await statfs(isThere ? folder : dirname(folder))
    const sizes = await Promise.all(['', '-wal'].map((suffix) => sizeOf(this.workers.file + suffix)))
    const neededBytes = sizes.reduce((sum, size) => sum + size, SPARE_BYTES)
    if (bavail * bsize >= neededBytes) return null
    const megabytes = Math.ceil(neededBytes / MEGABYTE)
    return { code: 'backupNoRoom', params: { folder, megabytes, cause: `it needs ${megabytes} MB free` } }
  }

  /** A copy that fails the check never pushes out one that passed it. */
  private async addAndClear({ file, isSound }: BackupResult): Promise<void> {
    const { ledger } = this
    const { size, mtimeMs } = await stat(file)
    ledger.made.push({ file, bytes: size, modifiedMs: mtimeMs, isSound })
    const alike = ledger.made.filter(
      (each) => each.isSound === isSound && dirname(each.file) === dirname(file),
    )
    const found = await Promise.all(alike.map((each) => stat(each.file).catch(() => null)))
    // One that is missing may be on another disk, which takes turns with this. One that has changed is someone else's.
    const own = alike.filter(
      ({ bytes, modifiedMs }, index) => found[index]?.size === bytes && found[index].mtimeMs === modifiedMs,
    )
    for (const old of own.slice(0, -this.chosen().keep)) {
      await rm(old.file)
      ledger.made = ledger.made.filter((each) => each !== old)
    }
  }

  /** A data folder that is full must not stop a backup to another disk. */
  private note(changes: Partial<Ledger>): void {
    try {
      writeLedger(this.log.folder, Object.assign(this.ledger, changes))
    } catch (error) {
      this.complain(error)
    }
  }
}

async function freeName(stem: string): Promise<string> {
  let file = `${stem}.sqlite`
  for (let count = 2; await exists(file); count++) file = `${stem}-${count}.sqlite`
  return file
}

function exists(path: string): Promise<boolean> {
  return stat(path).then(Boolean, () => false)
}

function sizeOf(file: string): Promise<number> {
  return stat(file).then(
    ({ size }) => size,
    () => 0,
  )
}
