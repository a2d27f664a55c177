import type { SetupMode } from '../../../shared/commands.ts'
import type { DeskIndications } from '../../../shared/indications.ts'

/** The route memory and its two selectors. Magazines are numbered from 1, and both selectors wrap. */
export class Magazines {
  mode: SetupMode = 'Ma'
  storeAt = 1
  releaseAt = 1
  private readonly tracks: (number | null)[]

  constructor(count: number) {
    this.tracks = Array<number | null>(count).fill(null)
  }

  get count(): number {
    return this.tracks.length
  }

  get areEmpty(): boolean {
    return this.tracks.every((track) => track === null)
  }

  trackIn(magazine: number): number | null {
    return this.tracks[magazine - 1] ?? null
  }

  after(magazine: number, steps = 1): number {
    return ((magazine - 1 + steps) % this.count) + 1
  }

  store(magazine: number, track: number): void {
    this.tracks[magazine - 1] = track
    this.storeAt = this.after(magazine)
  }

  cancel(magazine: number): void {
    this.tracks[magazine - 1] = null
  }

  /** Leaves both selectors on the next cut's magazine, so that keying can start afresh. */
  cancelAll(): void {
    this.tracks.fill(null)
    this.storeAt = this.releaseAt
  }

  /** A correction in one train must not leave the next one's keys going to spent magazines. */
  startAfreshIfEmpty(): void {
    if (this.areEmpty) this.storeAt = this.releaseAt
  }

  release(): void {
    this.cancel(this.releaseAt)
    this.releaseAt = this.after(this.releaseAt)
  }

  indications(): DeskIndications['setup'] {
    return { mode: this.mode, storeAt: this.storeAt, releaseAt: this.releaseAt, magazines: [...this.tracks] }
  }
}
