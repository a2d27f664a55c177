import { AUDIT_ONLY } from '../../../shared/display/tower-link.ts'
import { openWorkstation, type OpenedWorkstation, type WorkstationOptions } from '../open-workstation.ts'
import { serveDesk } from '../web/server.ts'
import { openBrowser, runUntilStopped } from './running.ts'

interface ServeOptions extends WorkstationOptions {
  port?: number
  open: boolean
  json?: boolean
}

export async function serve(options: ServeOptions): Promise<void> {
  let opened: OpenedWorkstation | undefined
  const { address, close } = await serveDesk(
    options.port,
    () => (opened = openWorkstation(options, () => ({ kind: 'browser' }))).workstation,
  )
  if (opened) runUntilStopped(opened, close)

  console.log(options.json ? JSON.stringify({ address }) : address)
  console.error(
    options.log === undefined
      ? `The desk is at that address. With ${AUDIT_ONLY} after it, a page has the audit view alone. ` +
          `The log is in ${opened?.dataFolder}. Ctrl-C ends the shift.`
      : `The audit view of ${options.log} is at that address. The file is only read. Ctrl-C ends.`,
  )
  if (options.open) await openBrowser(address)
}
