import { userInfo } from 'node:os'
import { Log } from '../log/log.ts'
import { LiveTower } from '../tower/live-tower.ts'
import { Tower } from '../tower/tower.ts'
import { planShift, type ShiftOptions } from './shift-options.ts'

export interface DeskShift {
  tower: LiveTower
  end(): void
}

/** Starts the shift of whoever is signed in to the computer. */
export function startDeskShift(options: ShiftOptions): DeskShift {
  const plan = planShift('duty', accountName(), options)
  const log = new Log(options.data)
  const tower = new LiveTower(new Tower(log, plan))
  return {
    tower,
    end: () => {
      tower.end()
      log.close()
    },
  }
}

function accountName(): string {
  try {
    return userInfo().username
  } catch {
    // An account in a container may have no name.
    return 'unknown'
  }
}
