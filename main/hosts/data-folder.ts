import type { Command } from 'commander'
import envPaths from 'env-paths'
import { existsSync } from 'node:fs'
import { SettingsFile } from '../settings/settings-file.ts'
import { UserError } from '../user-error.ts'

export const USUAL_DATA_FOLDER = envPaths('rangertorn', { suffix: '' }).data

/** What `--data` names, if it was given. */
export function namedDataFolder(command: Command): string | undefined {
  return command.getOptionValueSourceWithGlobals('data') === 'cli'
    ? command.optsWithGlobals<{ data: string }>().data
    : undefined
}

/** A folder that `--data` names has settings of its own, so that nothing done in it touches the user's. */
export function settingsFolderFor(named: string | undefined): string {
  return named ?? USUAL_DATA_FOLDER
}

/** The data folder of a start without `--data`. */
export function chosenDataFolder(file = new SettingsFile(USUAL_DATA_FOLDER).load()): string {
  const { dataFolder } = file.settings
  if (dataFolder === null || existsSync(dataFolder)) return dataFolder ?? USUAL_DATA_FOLDER
  // Made anew, it would have an empty log in place of the one on a disk that is away.
  throw new UserError(
    `The data folder ${dataFolder} is not there. Connect its disk, or change "dataFolder" in ${file.path}.`,
  )
}
