import { Command } from 'commander'
import { app, dialog, Menu } from 'electron'
import { causeOf } from '../../user-error.ts'
import { dataOption, inboxOption, logOption, withShiftOptions } from '../shift-options.ts'
import { openWorkstation, type WorkstationOptions } from '../workstation.ts'
import { confineSession, confineWindows } from './confinement.ts'
import { openDeskWindow } from './desk-window.ts'

const BAD_INPUT = 2

function readOptions(): WorkstationOptions {
  const command = withShiftOptions(new Command('rangertorn'), 'a new one each time')
    .addOption(dataOption())
    .addOption(logOption())
    .addOption(inboxOption())
  // Chromium's own switches stand among ours.
  command.allowUnknownOption().allowExcessArguments().exitOverride()
  command.configureOutput({ outputError: () => undefined })
  return command.parse(process.argv.slice(1), { from: 'user' }).opts()
}

function fail(error: unknown): void {
  console.error(causeOf(error))
  dialog.showErrorBox('Rangertorn', causeOf(error))
  app.exit(BAD_INPUT)
}

async function start(): Promise<void> {
  confineWindows()
  Menu.setApplicationMenu(
    process.platform === 'darwin' ? Menu.buildFromTemplate([{ role: 'appMenu' }]) : null,
  )
  await app.whenReady()
  const workstation = openWorkstation(readOptions())
  app.on('window-all-closed', () => app.quit())
  app.on('will-quit', workstation.end)
  confineSession()
  openDeskWindow(workstation.tower)
}

process.on('uncaughtException', fail)
start().catch(fail)
