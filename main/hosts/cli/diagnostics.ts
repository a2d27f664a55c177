import type { Command } from 'commander'
import { join, resolve } from 'node:path'
import type { SettingsState } from '../../../shared/settings.ts'
import { readLedger } from '../../backups/ledger.ts'
import { diagnose, diagnosticsName } from '../../diagnostics/diagnostics.ts'
import { ErrorBook } from '../../diagnostics/error-book.ts'
import { readLogFacts } from '../../diagnostics/log-facts.ts'
import { writeOutput } from '../../files.ts'
import { BACKUP_FOLDER } from '../../log/backup.ts'
import { LOG_FILE } from '../../log/database.ts'
import { arrange } from '../../settings/arrangement.ts'
import { SettingsFile } from '../../settings/settings-file.ts'
import { causeOf } from '../../user-error.ts'
import { accountName } from '../account.ts'
import { namedDataFolder, settingsFolderFor, USUAL_DATA_FOLDER } from '../data-folder.ts'

/** The command only reads, so it works beside a running workstation, and where none will start. */
export function addDiagnosticsCommand(command: Command): void {
  command
    .description('write a file for support, with no names and no PINs')
    .option('--out <file>', 'the file (default: rangertorn-diagnostics-TIME.json, here)')
    .action(async () => {
      const { out = diagnosticsName(), json } = command.optsWithGlobals<{ out?: string; json?: boolean }>()
      writeOutput(out, await diagnoseFolder(namedDataFolder(command)))
      console.log(json ? JSON.stringify({ file: out }) : `The diagnostics are in ${out}.`)
    })
}

function diagnoseFolder(named: string | undefined): Promise<string> {
  const folder = settingsFolderFor(named)
  const settings = settingsIn(folder, named)
  const logFile = resolve(('tower' in settings && settings.tower?.next.dataFolder) || folder, LOG_FILE)
  return diagnose({
    host: { kind: 'command line' },
    account: accountName(),
    settings,
    logFile,
    logFacts: readLogFacts(logFile),
    errors: new ErrorBook(folder),
  })
}

function settingsIn(folder: string, named: string | undefined): SettingsState | { problem: string } {
  try {
    const { path, settings, unknownKeys } = new SettingsFile(folder).load()
    const next = arrange(settings, { dataFolder: named }, USUAL_DATA_FOLDER)
    const tower: SettingsState['tower'] = {
      running: next,
      next,
      flagged: named === undefined ? [] : ['dataFolder'],
      usualDataFolder: USUAL_DATA_FOLDER,
      backupFolder: settings.backups.folder ?? join(next.dataFolder, BACKUP_FOLDER),
      latestBackup: readLedger(next.dataFolder).latest,
    }
    return { file: path, chosen: settings, unknownKeys, tower }
  } catch (error) {
    return { problem: causeOf(error) }
  }
}
