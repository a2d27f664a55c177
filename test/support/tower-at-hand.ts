import { Command } from 'commander'
import { openWorkstation } from '../../main/hosts/open-workstation.ts'
import { withShiftOptions } from '../../main/hosts/shift-options.ts'
import { serveDesk } from '../../main/hosts/web/server.ts'

const LONGEST_RUN_MS = 30 * 60_000

/**
 * What `rangertorn serve` puts together, in the test's own process. The real clock runs as ever, but nothing is
 * loaded anew for each tower, and the test can let the yard's time pass. One such tower is open at a time.
 */
export async function serveAtHand(folder, ...args) {
  const options = withShiftOptions(new Command(), '').parse(args, { from: 'user' }).opts()
  // A tower leaves its idle threads to end with the process, and this process goes on.
  const threads = []
  const noteThread = (thread) => threads.push(thread)
  process.on('worker', noteThread)

  let opened
  const open = () => (opened = openWorkstation({ ...options, data: folder }, () => ({ kind: 'browser' })))
  const { address, close } = await serveDesk(0, () => open().workstation)

  function advance(forMs) {
    opened.workstation.tower.advance(forMs)
    // A display that comes makes the workstation tell the others what has changed.
    opened.workstation.attach(() => undefined, 'audit')()
  }

  /** Lets the yard's time pass until the page shows this. What lasts less than two steps may be missed. */
  async function runUntil(shown, stepMs = 5000) {
    for (let passedMs = 0; !(await shown.first().isVisible()); passedMs += stepMs) {
      if (passedMs >= LONGEST_RUN_MS) throw new Error(`Half an hour in the yard did not bring ${shown}`)
      advance(stepMs)
    }
  }

  async function stop() {
    opened?.end()
    opened = null
    close()
    process.off('worker', noteThread)
    await Promise.all(threads.map((thread) => thread.terminate()))
  }

  return { address, runUntil, stop }
}
