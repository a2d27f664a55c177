const HALF_PERIOD_MS = 250

/** One beat for the whole page, so that lamps flash in step. While none flashes, it restyles nothing. */
export function flashLamps(): void {
  setInterval(() => document.documentElement.classList.toggle('flash-off'), HALF_PERIOD_MS)
}
