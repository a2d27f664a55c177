/**
 * For tests that need something of the machine. `obstacle` says why it is not to be had, or is null. Returns whether to skip
 * them, and says so. CI must run everything, so there it fails.
 */
export function isSkipped(what: string, obstacle: string | null) {
  if (obstacle === null) return false
  if (process.env.CI) throw new Error(`${what} must run in CI, but ${obstacle}.`)
  console.warn(`SKIPPED: ${what}, since ${obstacle}.`)
  return true
}
