import { existsSync, mkdirSync } from 'node:fs'
import { userInfo } from 'node:os'
import { join, resolve } from 'node:path'
import { Archive } from '../audit/archive.ts'
import { LOG_FILE } from '../log/database.ts'
import { Log } from '../log/log.ts'
import { openForReading } from '../log/reading.ts'
import { LiveTower } from '../tower/live-tower.ts'
import { Station } from '../tower/station.ts'
import { loadSite } from './input-files.ts'
import { planYard, type ShiftOptions } from './shift-options.ts'

export interface WorkstationOptions extends ShiftOptions {
  log?: string
  inbox?: string
}

export interface Workstation {
  tower: LiveTower
  end(): void
}

/** A tower at work in the data folder, or with `log`, only the audit of that file. */
export function openWorkstation(options: WorkstationOptions): Workstation {
  if (options.log !== undefined) {
    const { database, close } = openForReading(options.log)
    return workstationOf(null, new Archive(resolve(options.log), database.name), close)
  }
  const archive = new Archive(resolve(options.data, LOG_FILE))
  const plan = {
    ...planYard(options, loadSite),
    isYardNamed: options.yard !== undefined,
    account: accountName(),
    readBill: archive.readBill.bind(archive),
  }
  const log = new Log(options.data)
  return workstationOf(new Station(log, { ...plan, inbox: inboxOf(options) }), archive, () => log.close())
}

/** One that is named is not made: it may be a share that is away, and the desk then says so. */
function inboxOf({ inbox, data }: WorkstationOptions): string {
  const folder = resolve(inbox ?? join(data, 'inbox'))
  if (inbox === undefined && !existsSync(folder)) mkdirSync(folder)
  return folder
}

function workstationOf(station: Station | null, archive: Archive, close: () => void): Workstation {
  const tower = new LiveTower(station, archive)
  return {
    tower,
    end: () => {
      tower.end()
      close()
    },
  }
}

export function accountName(): string {
  try {
    return userInfo().username
  } catch {
    // An account in a container may have no name.
    return 'unknown'
  }
}
