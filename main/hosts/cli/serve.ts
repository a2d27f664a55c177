import { startDeskShift, type DeskShift } from '../desk-shift.ts'
import type { ShiftOptions } from '../shift-options.ts'
import { serveDesk } from '../web/server.ts'

interface ServeOptions extends ShiftOptions {
  port?: number
  open: boolean
  json?: boolean
}

export async function serve(options: ServeOptions): Promise<void> {
  let shift: DeskShift | undefined
  const { address, close } = await serveDesk(options.port, () => (shift = startDeskShift(options)).tower)
  const stop = (): void => {
    shift?.end()
    close()
    process.exit(0)
  }
  for (const event of ['SIGINT', 'SIGTERM', 'SIGHUP', 'disconnect']) process.on(event, stop)

  console.log(options.json ? JSON.stringify({ address }) : address)
  console.error(`The desk is at that address. The log is in ${options.data}. Ctrl-C ends the shift.`)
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
