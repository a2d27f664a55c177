import { AUDIT_ONLY } from '../../../shared/link.ts'
import { openWorkstation, type OpenedWorkstation, type WorkstationOptions } from '../open-workstation.ts'
import { serveDesk } from '../web/server.ts'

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
  const stop = (): void => {
    opened?.end()
    close()
    process.exit(0)
  }
  for (const event of ['SIGINT', 'SIGTERM', 'SIGHUP', 'disconnect']) process.on(event, stop)

  console.log(options.json ? JSON.stringify({ address }) : address)
  console.error(
    options.log === undefined
      ? `The desk is at that address. With ${AUDIT_ONLY} after it, a page has the audit view alone. ` +
          `The log is in ${opened?.dataFolder}. Ctrl-C ends the shift.`
      : `The audit view of ${options.log} is at that address. The file is only read. Ctrl-C ends.`,
  )
  if (options.open) await openBrowser(address)
}

async function openBrowser(address: string): Promise<void> {
  const sayFailed = (): void => console.error('No browser could be opened. Open the address in one.')
  try {
    const { default: open } = await import('open')
    const opener = await open(address)
    opener.on('error', sayFailed).on('exit', (code) => code && sayFailed())
  } catch {
    sayFailed()
  }
}
