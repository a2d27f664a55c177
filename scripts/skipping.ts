import { appendFileSync } from 'node:fs'

/**
 * For tests that need something of the machine. `obstacle` says why it is not to be had, or is null. Returns whether to skip
 * them, and says so: under `npm test`, at the very end. CI must run everything, so there it fails.
 */
export function isSkipped(what: string, obstacle: string | null): boolean {
  if (obstacle === null) return false
  if (process.env.CI) throw new Error(`CI must run ${what}, but ${obstacle}.`)
  const line = `SKIPPED: ${what}, since ${obstacle}.`
  if (process.env.SKIPPED_TESTS_FILE) appendFileSync(process.env.SKIPPED_TESTS_FILE, `${line}\n`)
  else console.warn(line)
  return true
}
