import { expect } from '@playwright/test'
import { EventEmitter, once } from 'node:events'

const LONGEST_RUN_MS = 30 * 60_000

/**
 * Lets a yard's time pass in steps, each as soon as the page has heard of the last. So a slow machine is shown all
 * that a quick one is. To be made before the page opens the desk.
 */
export class YardClock {
  #advance
  #heardMs = 0
  #frames = new EventEmitter()

  /** `advance` lets that much time pass, and returns the clock that the displays were then sent. */
  constructor(page, advance) {
    this.#advance = advance
    page.on('websocket', (socket) => socket.on('framereceived', ({ payload }) => this.#hear(payload)))
  }

  /** Runs until the page shows this. What lasts less than two steps may be missed. */
  async runUntil(shown, stepMs = 15_000) {
    for (let passedMs = 0; passedMs < LONGEST_RUN_MS; passedMs += stepMs) {
      if (await shown.first().isVisible()) return
      const sentMs = this.#advance(stepMs)
      while (this.#heardMs < sentMs) await once(this.#frames, 'heard')
    }
    await expect(shown.first(), 'after half an hour in the yard').toBeVisible()
  }

  #hear(frame) {
    const clock = JSON.parse(frame).update?.clock
    if (clock) this.#heardMs = clock.clockMs
    this.#frames.emit('heard')
  }
}
