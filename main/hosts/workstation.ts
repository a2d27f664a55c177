import { userInfo } from 'node:os'
import { resolve } from 'node:path'
import { Archive } from '../audit/archive.ts'
import { LOG_FILE } from '../log/database.ts'
import { Log } from '../log/log.ts'
import { openForReading } from '../log/reading.ts'
import { LiveTower } from '../tower/live-tower.ts'
import { Station } from '../tower/station.ts'
import { planYard, type ShiftOptions } from './shift-options.ts'

export interface WorkstationOptions extends ShiftOptions {
  log?: string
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
  const plan = { ...planYard(options), account: accountName() }
  const log = new Log(options.data)
  return workstationOf(new Station(log, plan), new Archive(resolve(options.data, LOG_FILE)), () =>
    log.close(),
  )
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
