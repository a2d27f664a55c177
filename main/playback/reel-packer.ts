import { setTimeout as sleep } from 'node:timers/promises'
import type { Reel } from '../../shared/playback/reel.ts'
import { packReel, ReelRun } from './packing.ts'

const NEXT_TURN_MS = 5

/** Packs a shift's reels in their order, and hands each on. At most one is away on another thread. */
export class ReelPacker {
  /** Resolves once every reel so far has been handed on. */
  done = Promise.resolve()
  private away: { reel: Reel; handOn(packed: Uint8Array): void } | null = null
  private run: ReelRun | null = null
  private readonly mayWait: boolean

  /** `mayWait`: the shift goes by the real clock, and so must not be held up. */
  constructor(mayWait: boolean) {
    this.mayWait = mayWait
  }

  pack(reel: Reel, handOn: (packed: Uint8Array) => void): void {
    this.finish()
    if (!this.mayWait) return handOn(packReel(reel))
    if (this.run?.isFull) this.endRun()
    const away = (this.away = { reel, handOn })
    // The turn that cut the reel has also saved the desk, and is long enough without the reel's text.
    this.done = sleep(NEXT_TURN_MS)
      .then(() => (this.away === away ? (this.run ??= new ReelRun()).pack(reel) : undefined))
      .catch(() => undefined)
      .then((packed) => void (this.away === away && this.finish(packed)))
  }

  /** Hands on the reel that is away, without waiting for it. A run cannot go on past a reel that was packed alone. */
  finish(packed?: Uint8Array): void {
    const { away } = this
    this.away = null
    if (away && !packed) this.endRun()
    away?.handOn(packed ?? packReel(away.reel))
  }

  private endRun(): void {
    this.run?.close()
    this.run = null
  }
}
