import type { ChildProcess } from 'node:child_process'

/** Windows sends SIGHUP when the console is closed, and SIGBREAK for Ctrl-Break. */
export const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGBREAK'] as const
export type StopSignal = (typeof STOP_SIGNALS)[number]

/** Windows has no signals to send, and would kill the child in mid-shift. There the console tells every process itself. */
export function passOn(signal: StopSignal, child: ChildProcess): void {
  if (process.platform !== 'win32') child.kill(signal)
}
