import type { Handlers, HousekeepingRequest, RequestOf } from '../../shared/office.ts'
import type { Arrangement, Objection, SettingsState } from '../../shared/settings.ts'
import { BackupKeeper } from '../backups/backup-keeper.ts'
import { diagnose, diagnosticsName } from '../diagnostics/diagnostics.ts'
import type { ErrorBook } from '../diagnostics/error-book.ts'
import type { Log } from '../log/log.ts'
import { arrange, type Flags } from '../settings/arrangement.ts'
import { objectionsTo, prepareFolders } from '../settings/objections.ts'
import type { SettingsFile } from '../settings/settings-file.ts'
import type { Staff } from '../staff/staff.ts'
import { Refusal } from '../user-error.ts'
import type { WorkerPool } from '../workers/pool.ts'
import { Shelf } from '../yards/shelf.ts'
import { logSettings } from './logged-settings.ts'

const BACKUP_LOOK_MS = 60_000

export interface HousekeepingPlan {
  file: SettingsFile
  flags: Flags
  usualDataFolder: string
  errors: ErrorBook
  /** Whoever is signed in to the computer. */
  account: string
  /** The tower's own `Staff`: a second would give twice the tries at a PIN. None where a log is only read. */
  staff?: Staff
  /** For the diagnostics. */
  describeHost(): object | Promise<object>
}

/** The program's own affairs: settings, backups and diagnostics. */
export class Housekeeping {
  readonly errors: ErrorBook
  /** Null where a log is only being read. */
  readonly backups: BackupKeeper | null
  private readonly log: Log | null
  private readonly workers: WorkerPool
  private readonly plan: HousekeepingPlan
  private readonly running: Arrangement
  private readonly timer: NodeJS.Timeout

  constructor(log: Log | null, workers: WorkerPool, plan: HousekeepingPlan) {
    this.log = log
    this.workers = workers
    this.plan = plan
    this.errors = plan.errors
    this.running = this.next
    const complain = (error: unknown): void => plan.errors.note('backup', error)
    this.backups = log && new BackupKeeper(log, workers, () => plan.file.settings.backups, complain)
    this.timer = setInterval(() => void this.backups?.backUpIfDue().catch(complain), BACKUP_LOOK_MS)
  }

  get state(): SettingsState {
    const { file, flags, usualDataFolder } = this.plan
    const tower = this.backups && {
      running: this.running,
      next: this.next,
      flagged: (['dataFolder', 'inbox', 'link'] as const).filter((key) => flags[key] !== undefined),
      usualDataFolder,
      backupFolder: this.backups.folder,
      latestBackup: this.backups.latest,
    }
    return { file: file.path, chosen: file.settings, unknownKeys: file.unknownKeys, tower }
  }

  readonly requests: Handlers<HousekeepingRequest['type']> = {
    setPreferences: ({ preferences }) => void this.plan.file.change(preferences),
    saveSettings: async (request) => ({ objections: await this.save(request) }),
    humpYards: () => new Shelf(this.next.dataFolder).list().yards.map(({ id, name }) => ({ id, name })),
    reportError: ({ text }) => void this.errors.note('page', text),
    diagnostics: async ({ browser }) => {
      const text = await diagnose({
        host: { ...(await this.plan.describeHost()), browser },
        account: this.plan.account,
        settings: this.state,
        logFile: this.workers.file,
        logFacts: this.workers.run({ type: 'logFacts' }),
        errors: this.errors,
      })
      return { name: diagnosticsName(), base64: Buffer.from(text).toString('base64') }
    },
  }

  end(): void {
    clearInterval(this.timer)
    this.backups?.cancel()
  }

  private get next(): Arrangement {
    return arrange(this.plan.file.settings, this.plan.flags, this.plan.usualDataFolder)
  }

  private async save({
    person,
    installation: sent,
    leavesLog = false,
  }: RequestOf<'saveSettings'>): Promise<Objection[]> {
    const { staff } = this.plan
    if (!staff || !this.log) throw new Refusal('onlyReading')
    const by = (await staff.admitKeeper(person)) ?? this.plan.account
    const { file, flags, usualDataFolder } = this.plan
    const before = file.settings
    const installation = {
      ...sent,
      link: { ...sent.link, offsets: sent.link.offsets ?? before.link.offsets },
    }
    const runningDataFolder = this.running.dataFolder
    const circumstances = { before, flags, usualDataFolder, runningDataFolder, settingsFile: file.path }
    const objections = await objectionsTo(installation, circumstances, leavesLog)
    if (objections.length === 0) objections.push(...(await prepareFolders(installation, before)))
    if (objections.length > 0) return objections

    const { dataFolder } = arrange(installation, flags, usualDataFolder)
    const left = new Set([...before.earlierDataFolders, runningDataFolder])
    left.delete(dataFolder)
    // No change may come into force that the log has not taken.
    logSettings(this.log, installation, flags, by)
    try {
      file.change({ ...installation, earlierDataFolders: [...left] })
    } catch (error) {
      logSettings(this.log, before, flags, null)
      throw error
    }
    return []
  }
}
