import '../small-heap.ts'
import { Command } from 'commander'
import { app, Menu } from 'electron'
import { dirname } from 'node:path'
import { ErrorBook } from '../../diagnostics/error-book.ts'
import { DamagedSettings } from '../../settings/settings-file.ts'
import { causeOf } from '../../user-error.ts'
import { namedDataFolder, settingsFolderFor } from '../data-folder.ts'
import { openWorkstation, type OpenedWorkstation, type WorkstationOptions } from '../open-workstation.ts'
import { refuseRepeatedFlags } from '../repeated-flags.ts'
import {
  dataOption,
  inboxOption,
  linkOption,
  logOption,
  namedConditions,
  newYardOption,
  offsetsOption,
  withShiftOptions,
} from '../shift-options.ts'
import { commandLineArguments, runCommandLine } from './command-line.ts'
import { confineSession, confineWindows } from './confinement.ts'
import { askAboutSettings, showFailure } from './dialogs.ts'
import { describeDesktop } from './host-facts.ts'
import { claimInstance } from './instance.ts'
import { Shell } from './shell.ts'
import { languageOf, programWords } from './words.ts'

const BAD_INPUT = 2

let errors: ErrorBook | undefined
let shell: Shell | undefined
let hasFailed = false

function readOptions(): WorkstationOptions {
  // The portable program runs in a temporary folder, so paths are taken from where its file lies.
  if (process.env.PORTABLE_EXECUTABLE_DIR) process.chdir(process.env.PORTABLE_EXECUTABLE_DIR)
  const command = withShiftOptions(new Command('rangertorn'), 'a new one each time')
    .addOption(dataOption())
    .addOption(logOption())
    .addOption(inboxOption())
    .addOption(linkOption())
    .addOption(offsetsOption())
    .addOption(newYardOption())
  // Chromium's own switches stand among ours.
  command.allowUnknownOption().allowExcessArguments().exitOverride()
  command.configureOutput({ outputError: () => undefined })
  refuseRepeatedFlags(command).parse(process.argv.slice(1), { from: 'user' })
  const programFolder = app.isPackaged ? dirname(process.execPath) : undefined
  const named = { data: namedDataFolder(command), namedConditions: namedConditions(command) }
  return { ...command.opts<WorkstationOptions>(), ...named, programFolder }
}

async function fail(error: unknown): Promise<void> {
  console.error(causeOf(error))
  if (hasFailed) return
  hasFailed = true
  errors?.note(shell ? 'main process' : 'start', error)
  try {
    shell?.abandon()
  } catch (further) {
    console.error(causeOf(further))
  }
  await app.whenReady()
  const words = shell?.words ?? programWords(languageOf(null))
  await showFailure(words(shell ? 'programFailed' : 'cannotStart'), error).finally(() => app.exit(BAD_INPUT))
}

/** Null if the settings are damaged, and the user would rather mend them. */
async function openOrAsk(options: WorkstationOptions): Promise<OpenedWorkstation | null> {
  try {
    return openWorkstation(options, describeDesktop)
  } catch (error) {
    if (!(error instanceof DamagedSettings)) throw error
    console.error(error.message)
    if (!(await askAboutSettings(error, programWords(languageOf(null))))) return null
    error.setAside()
    return openWorkstation(options, describeDesktop)
  }
}

async function start(): Promise<void> {
  // Left to itself, Electron would quit under the message that tells of a failure.
  app.on('window-all-closed', () => undefined)
  Menu.setApplicationMenu(null)
  const options = readOptions()
  if (!claimInstance(options)) {
    console.error('Rangertorn is running already, and has been brought to the front.')
    return app.exit(0)
  }
  errors = new ErrorBook(settingsFolderFor(options.data))
  app.on('child-process-gone', (_, { type, reason }) =>
    errors?.note(`${type} process`, `It is gone: ${reason}.`),
  )
  // Left to itself, a window would hold on to 60 MB of what its frames leave behind. Tighter limits delay the lamps.
  app.commandLine.appendSwitch('js-flags', '--heap-growing-percent=30 --max-semi-space-size=4')
  confineWindows()
  await app.whenReady()
  confineSession()
  const workstation = await openOrAsk(options)
  if (!workstation) return app.exit(BAD_INPUT)
  shell = new Shell(workstation, errors)
  shell.open()
}

const commandLine = commandLineArguments()
if (commandLine) void runCommandLine(commandLine)
else {
  process.on('uncaughtException', (error) => void fail(error))
  process.on('unhandledRejection', (error) => errors?.note('main process', error))
  start().catch(fail)
}
