import { shallowRef, watch, type ShallowRef } from 'vue'
import type { Indications } from '../../shared/indications.ts'

/** Updates come far more often than this, so wagons do not roll on in a window that has lost the tower. */
const FURTHEST_MS = 150

/** Where the computer is set to spare animations, as over a remote desktop, wagons are drawn once for each update. */
const lessMotion = matchMedia('(prefers-reduced-motion: reduce)')

/** What moves, as it was last placed, and the yard's seconds since. */
export interface Motion extends Pick<
  Indications,
  'moving' | 'pusher' | 'skateMen' | 'trolleys' | 'settingIn' | 'drawingOut' | 'connections'
> {
  aheadS: number
}

/** Changes once in each of the screen's frames while anything moves, and not at all otherwise. */
export function useGlide(shown: Indications): Readonly<ShallowRef<Motion>> {
  const placed = (): Omit<Motion, 'aheadS'> => ({
    moving: shown.moving,
    pusher: shown.pusher,
    skateMen: shown.skateMen,
    trolleys: shown.trolleys,
    settingIn: shown.settingIn,
    drawingOut: shown.drawingOut,
    connections: shown.connections,
  })
  const motion = shallowRef({ ...placed(), aheadS: 0 })
  let placedAtMs = 0
  let isTicking = false

  function tick(): void {
    const sinceMs = performance.now() - placedAtMs
    const rate = shown.exercise?.isWaiting ? 0 : shown.clock.rate
    motion.value = { ...placed(), aheadS: (Math.min(sinceMs, FURTHEST_MS) * rate) / 1000 }
    isTicking = sinceMs < FURTHEST_MS && !lessMotion.matches
    if (isTicking) requestAnimationFrame(tick)
  }

  watch(placed, () => {
    placedAtMs = performance.now()
    if (!isTicking) requestAnimationFrame(tick)
    isTicking = true
  })
  return motion
}
