const HALF_PERIOD_MS = 250

/** One beat for the whole page, so that lamps flash in step. While none flashes, the page is left alone. */
export function flashLamps(): void {
  const flashing = document.getElementsByClassName('flashing')
  const { classList } = document.documentElement
  let beat = 0
  setInterval(() => {
    beat = flashing.length > 0 ? beat + 1 : 0
    classList.toggle('flash-off', beat % 2 === 1)
    classList.toggle('slow-flash-off', beat % 6 >= 3)
  }, HALF_PERIOD_MS)
}
