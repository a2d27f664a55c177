import type { Reel } from '../../shared/playback/reel.ts'
import { packReel, packReelApart } from './packing.ts'

/** Packs a shift's reels in their order, and hands each on. At most one is away on another thread. */
export class ReelPacker {
  /** Resolves once every reel so far has been handed on. */
  done = Promise.resolve()
  private away: { reel: Reel; handOn(packed: Uint8Array): void } | null = null
  private readonly mayWait: boolean

  /** `mayWait`: the shift goes by the real clock, and so must not be held up. */
  constructor(mayWait: boolean) {
    this.mayWait = mayWait
  }

  pack(reel: Reel, handOn: (packed: Uint8Array) => void): void {
    this.finish()
    if (!this.mayWait) return handOn(packReel(reel))
    const away = (this.away = { reel, handOn })
    this.done = packReelApart(reel).then(
      (packed) => void (this.away === away && this.finish(packed)),
      () => this.finish(),
    )
  }

  /** Hands on the reel that is away, without waiting for it. */
  finish(packed?: Uint8Array): void {
    const { away } = this
    this.away = null
    away?.handOn(packed ?? packReel(away.reel))
  }
}
