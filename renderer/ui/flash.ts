const HALF_PERIOD_MS = 250

/** One beat for the whole page, so that lamps flash in step. While none flashes, the page is left alone. */
export function flashLamps(): void {
  const flashing = document.getElementsByClassName('flashing')
  const { classList } = document.documentElement
  setInterval(
    () => classList.toggle('flash-off', flashing.length > 0 && !classList.contains('flash-off')),
    HALF_PERIOD_MS,
  )
}
