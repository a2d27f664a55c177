import { ref, watch, type Ref } from 'vue'
import type { Indications } from '../../shared/indications.ts'

/** Updates come far more often than this, so wagons do not roll on in a window that has lost the tower. */
const FURTHEST_MS = 150

/** The yard's seconds since the wagons were last placed. It ticks with the screen's frames, while any moves. */
export function useGlide(shown: Indications): Readonly<Ref<number>> {
  const aheadS = ref(0)
  let placedAtMs = 0
  let isTicking = false

  function tick(): void {
    const sinceMs = performance.now() - placedAtMs
    aheadS.value = (Math.min(sinceMs, FURTHEST_MS) * shown.clock.rate) / 1000
    isTicking = sinceMs < FURTHEST_MS
    if (isTicking) requestAnimationFrame(tick)
  }

  watch(
    () => [shown.moving, shown.pusher, shown.skateMen],
    () => {
      placedAtMs = performance.now()
      aheadS.value = 0
      if (!isTicking) requestAnimationFrame(tick)
      isTicking = true
    },
    { flush: 'sync' },
  )
  return aheadS
}
