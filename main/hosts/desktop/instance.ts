import { app } from 'electron'
import { createHash } from 'node:crypto'
import { cpSync, existsSync, mkdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import { placeOf } from '../../drives.ts'
import { settingsFolderFor, USUAL_DATA_FOLDER } from '../data-folder.ts'
import type { WorkstationOptions } from '../open-workstation.ts'

const STORAGE = 'Local Storage'

/**
 * False if this tower is running already, and has been told to come forward. Electron's lock is on the profile,
 * so each folder that `--data` names has its own. Any number of logs may be read at once.
 */
export function claimInstance({ data, log }: WorkstationOptions): boolean {
  if (log !== undefined) {
    useProfile('reader')
    return true
  }
  const folder = placeOf(settingsFolderFor(data))
  if (folder !== placeOf(USUAL_DATA_FOLDER))
    useProfile(createHash('sha256').update(folder).digest('hex').slice(0, 16))
  return app.requestSingleInstanceLock()
}

function useProfile(name: string): void {
  const usual = app.getPath('userData')
  const own = join(usual, 'profiles', name)
  if (!existsSync(own)) {
    mkdirSync(own, { recursive: true })
    inheritStorage(usual, own)
  }
  app.setPath('userData', own)
  app.setPath('sessionData', own)
}

/** Earlier releases kept the language and the sound there, whatever the data folder. */
function inheritStorage(from: string, to: string): void {
  try {
    cpSync(join(from, STORAGE), join(to, STORAGE), {
      recursive: true,
      filter: (file) => basename(file) !== 'LOCK',
    })
  } catch {
    // There is none, and so nothing has been chosen.
  }
}
