import type { OpenedWorkstation } from '../open-workstation.ts'
import { STOP_SIGNALS } from '../stop-signals.ts'

const RECORDS_LOST = 2
/** One Ctrl-C comes as several signals: from the terminal, and from each program that started this one. */
const SAME_PRESS_MS = 1000

/** Ends the workstation, and then the program, when that is asked for. `close` closes the server. */
export function runUntilStopped(opened: OpenedWorkstation, close: () => void): void {
  let isStopping = false
  const stop = (): void => {
    if (isStopping) return
    isStopping = true
    const loss = opened.end()
    close()
    if (loss) process.stderr.write(`${loss}\n`, () => process.exit(RECORDS_LOST))
    else process.exit(0)
  }
  for (const event of [...STOP_SIGNALS.filter((signal) => signal !== 'SIGINT'), 'disconnect'])
    process.on(event, stop)
  // Only at a terminal is anybody there to answer.
  process.on(
    'SIGINT',
    process.stdin.isTTY ? askingFirst(() => opened.workstation.unwritten?.cause, stop) : stop,
  )
}

/** While records wait for the disk, the first Ctrl-C only says what a second would lose. */
function askingFirst(logFailure: () => string | undefined, stop: () => void): () => void {
  let askedAtMs: number | undefined
  return () => {
    const cause = logFailure()
    if (cause === undefined || performance.now() - (askedAtMs ?? Infinity) > SAME_PRESS_MS) return stop()
    if (askedAtMs !== undefined) return
    askedAtMs = performance.now()
    console.error(
      `The log cannot be written (${cause}), and the latest records are only in memory. Put that right, ` +
        'and they are written at once. Another Ctrl-C ends the program, with or without them in the log.',
    )
  }
}

export async function openBrowser(address: string): Promise<void> {
  const sayFailed = (): void => console.error('No browser could be opened. Open the address in one.')
  try {
    // The installed program has Electron, and so need not carry the package.
    if (process.versions.electron) return await (await import('electron')).shell.openExternal(address)
    const { default: open } = await import('open')
    const opener = await open(address)
    opener.on('error', sayFailed).on('exit', (code) => code && sayFailed())
  } catch {
    sayFailed()
  }
}
