import { Command } from 'commander'
import { openWorkstation } from '../../main/hosts/open-workstation.ts'
import { withShiftOptions } from '../../main/hosts/shift-options.ts'
import { serveDesk } from '../../main/hosts/web/server.ts'

/**
 * What `rangertorn serve` puts together, in the test's own process. The real clock runs as ever, but nothing is
 * loaded anew for each workstation, and the test can let the yard's time pass. One is open at a time.
 */
export async function serveAtHand(folder, ...args) {
  const options = withShiftOptions(new Command(), '').parse(args, { from: 'user' }).opts()
  // A workstation leaves its idle threads to end with the process, and this process goes on.
  const threads = []
  const noteThread = (thread) => threads.push(thread)
  process.on('worker', noteThread)

  let opened
  const open = () => (opened = openWorkstation({ ...options, data: folder }, () => ({ kind: 'browser' })))
  const { address, close } = await serveDesk(0, () => open().workstation)

  /** Returns the shift's clock, as the displays were then sent it. */
  function advance(forMs) {
    const { workstation } = opened
    workstation.tower.advance(forMs)
    // A new display makes the workstation tell the others what has changed. The loss of an instructor's stops nothing.
    let sentMs
    workstation.attach(({ clock }) => (sentMs = clock?.clockMs ?? 0), 'instructor')()
    return sentMs
  }

  async function stop() {
    opened?.end()
    opened = null
    close()
    process.off('worker', noteThread)
    await Promise.all(threads.map((thread) => thread.terminate()))
  }

  return { address, advance, stop }
}
