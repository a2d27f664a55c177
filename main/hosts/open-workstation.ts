import { existsSync, mkdirSync } from 'node:fs'
import { isAbsolute, relative, resolve, sep } from 'node:path'
import type { Offsets } from '../../shared/link/device-tables.ts'
import type { DeviceAddress, LinkPlan } from '../../shared/link/field-link.ts'
import type { Replanning } from '../../shared/marshalling/plan.ts'
import { DEFAULT_YARD } from '../../shared/yards/index.ts'
import { ErrorBook } from '../diagnostics/error-book.ts'
import { waitForHeldFilesAtMost } from '../files.ts'
import { LOG_FILE } from '../log/database.ts'
import { Log } from '../log/log.ts'
import { openForReading } from '../log/reading.ts'
import { arrange, linkOf } from '../settings/arrangement.ts'
import { SettingsFile } from '../settings/settings-file.ts'
import { causeOf, UserError } from '../user-error.ts'
import { WorkerPool } from '../workers/pool.ts'
import { readersOffice, towersOffice } from '../workstation/back-office.ts'
import type { ClassHosting } from '../workstation/class-office.ts'
import { Housekeeping, type HousekeepingPlan } from '../workstation/housekeeping.ts'
import { logSettings } from '../workstation/logged-settings.ts'
import { Tower, type TowerPlan } from '../workstation/tower.ts'
import { Workstation } from '../workstation/workstation.ts'
import { accountName } from './account.ts'
import { OWN_SERVER } from './class/server.ts'
import { chosenDataFolder, settingsFolderFor, USUAL_DATA_FOLDER } from './data-folder.ts'
import { loadSite, loadYard } from './input-files.ts'
import { planYard, type ShiftOptions } from './shift-options.ts'
import { rescue } from './unwritten-records.ts'

/** The yard runs on this thread, and a device takes the desk to be gone after 500 ms. */
const HELD_FILE_WAIT_MS = 200

export interface WorkstationOptions extends Omit<ShiftOptions, 'data'> {
  /** Left out, the settings name the data folder. */
  data?: string
  log?: string
  inbox?: string
  newYard?: boolean
  namedConditions?: TowerPlan['namedConditions']
  link?: DeviceAddress
  offsets?: Offsets
  /** Set where an installer looks after the program's folder. */
  programFolder?: string
  /** Set where the program is started for a class alone. */
  classHosting?: ClassHosting
}

export interface OpenedWorkstation {
  workstation: Workstation
  /** Null where a log is only being read. */
  dataFolder: string | null
  /** Returns what the user must be told if the log would not take the shift's last records, and otherwise null. */
  end(): string | null
}

/** A workstation with a tower at work in the data folder, or with `log`, only the audit of that file. */
export function openWorkstation(
  options: WorkstationOptions,
  describeHost: HousekeepingPlan['describeHost'],
): OpenedWorkstation {
  if (options.offsets && !options.link)
    throw new UserError('--offsets goes with --link. A link that is in the settings has its offsets there.')
  const folder = settingsFolderFor(options.data)
  const housekeeping = {
    file: new SettingsFile(folder),
    flags: {},
    usualDataFolder: USUAL_DATA_FOLDER,
    errors: new ErrorBook(folder),
    account: accountName(),
    describeHost,
  }
  return options.log === undefined ? openTower(options, housekeeping) : openReader(options.log, housekeeping)
}

function openTower(options: WorkstationOptions, housekeeping: HousekeepingPlan): OpenedWorkstation {
  const { settings } = housekeeping.file.load()
  const data = options.data ?? chosenDataFolder(housekeeping.file)
  refuseInsideProgram(data, options.programFolder)
  const flags = {
    dataFolder: options.data,
    inbox: options.inbox,
    link: options.link && {
      yard: loadYard(options.yard ?? DEFAULT_YARD, data).id,
      device: { ...options.link, offsets: options.offsets },
    },
  }
  const link = linkOf(settings, flags)
  if (link && !flags.link) checkLinkedYard(link, data, housekeeping.file)
  const workers = new WorkerPool(resolve(data, LOG_FILE))
  const plan = {
    ...planYard({ ...options, data }, loadSite),
    isYardNamed: options.yard !== undefined,
    account: housekeeping.account,
    readBill: workers.readBill.bind(workers),
    solve: (replanning: Replanning) => workers.run({ type: 'planYard', ...replanning }),
    inbox: arrange(settings, flags, USUAL_DATA_FOLDER).inbox,
    newYard: options.newYard,
    namedConditions: options.namedConditions,
    link,
    isLive: true,
    startsNoShift: options.classHosting !== undefined,
  }
  const log = new Log(data)
  waitForHeldFilesAtMost(HELD_FILE_WAIT_MS)
  // An inbox that is named is not made: it may be a share that is away, and the desk then says so.
  if ((flags.inbox ?? settings.inbox) === null && !existsSync(plan.inbox)) mkdirSync(plan.inbox)
  logSettings(log, settings, flags, null)
  const tower = new Tower(log, plan)
  const keeping = new Housekeeping(log, workers, { ...housekeeping, flags, staff: tower.staff })
  const workstation = new Workstation(
    tower,
    towersOffice(tower, workers, keeping, options.classHosting ?? OWN_SERVER),
  )
  return opened(workstation, data, () => log.close())
}

function openReader(file: string, housekeeping: HousekeepingPlan): OpenedWorkstation {
  try {
    housekeeping.file.load()
  } catch (error) {
    // Only the language is wanted of them, and a backup must open whatever else is broken.
    console.error(causeOf(error))
  }
  const { database, close } = openForReading(file)
  const workers = new WorkerPool(resolve(file), database.name)
  return opened(
    new Workstation(null, readersOffice(workers, new Housekeeping(null, workers, housekeeping))),
    null,
    close,
  )
}

function refuseInsideProgram(data: string, programFolder: string | undefined): void {
  const way = programFolder === undefined ? '..' : relative(programFolder, resolve(data))
  if (way.split(sep)[0] === '..' || isAbsolute(way)) return
  throw new UserError(
    `The data folder ${resolve(data)} is inside the program’s own, which an upgrade empties. Name another.`,
  )
}

function checkLinkedYard({ yard }: LinkPlan, data: string, { path }: SettingsFile): void {
  try {
    loadYard(yard, data)
  } catch (error) {
    throw new UserError(`The field link in ${path} is for a yard that cannot be worked. ${causeOf(error)}`)
  }
}

function opened(workstation: Workstation, dataFolder: string | null, close: () => void): OpenedWorkstation {
  return {
    workstation,
    dataFolder,
    end: () => {
      const unwritten = workstation.end()
      close()
      return unwritten && dataFolder !== null ? rescue(unwritten, dataFolder) : null
    },
  }
}
