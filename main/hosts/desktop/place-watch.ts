import type { BrowserWindow, Rectangle } from 'electron'
import type { Place } from './window-memory.ts'

/** Time enough for the system to put its frame on a new window. */
const FRAMED_AFTER_MS = 500
const MOST_FRAME = 64

/**
 * Returns a way to read a new window's place. Some window managers put the frame where a window is asked for, and
 * then tell where its content is. Unless that step is taken off, the window creeps at every start.
 */
export function watchPlace(window: BrowserWindow, asked: Place): () => Place {
  let step: { x: number; y: number } | null = null
  let { isMaximised } = asked
  window.once('show', () => {
    if (asked.isMaximised) window.maximize()
    if (asked.isFullScreen) window.setFullScreen(true)
    setTimeout(
      () => window.isDestroyed() || (step = stepBetween(asked.bounds, window.getNormalBounds())),
      FRAMED_AFTER_MS,
    )
  })
  return () => {
    if (!step) return asked
    const [bounds, isFullScreen] = [window.getNormalBounds(), window.isFullScreen()]
    // Neither a minimised window nor one in full screen tells what it will go back to.
    if (!window.isMinimized() && !isFullScreen) isMaximised = window.isMaximized()
    return {
      bounds: { ...bounds, x: bounds.x - step.x, y: bounds.y - step.y },
      isMaximised,
      isFullScreen,
      isOpen: true,
    }
  }
}

function stepBetween(asked: Rectangle, found: Rectangle): { x: number; y: number } {
  const [x, y] = [found.x - asked.x, found.y - asked.y]
  return Math.max(Math.abs(x), Math.abs(y)) <= MOST_FRAME ? { x, y } : { x: 0, y: 0 }
}
