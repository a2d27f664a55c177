import { isAtHump, type Shown } from '../indications.ts'

/** What is under way, and would be cut short by quitting. */
export type Motion = 'humping' | 'trains'

/** There is something for the stop key to stop. */
export function isPusherAtWork(shown: Shown): boolean {
  if (!isAtHump(shown)) return false
  const { signal, conductor, pullBack, link } = shown
  if (link?.tested) return true
  return [signal, conductor?.asked, pullBack?.repeater].some((each) => each && each !== 'stop')
}

export function motionOf(shown: Shown): Motion | null {
  // A yard that is not simulated has no view from the window, so the desk's own count of cuts is asked too.
  const isHumping =
    isAtHump(shown) &&
    (isPusherAtWork(shown) ||
      Boolean(shown.pusher?.speedMps) ||
      shown.moving.some(({ speedMps, number }) => speedMps > 0 && number !== null) ||
      shown.rolling.some(({ stalled }) => !stalled))
  if (isHumping) return 'humping'
  return shown.plant?.trains.some(({ state }) => state === 'running' || state === 'calling') ? 'trains' : null
}
