import type { SetupMode } from '../../../../shared/commands.ts'
import type { DeskIndications } from '../../../../shared/indications.ts'

/** The route memory and its two selectors. Magazines are numbered from 1, and both selectors wrap. A plug board's rows are magazines too. */
export class Magazines {
  mode: SetupMode = 'Ma'
  storeAt = 1
  releaseAt = 1
  /** The track each magazine had when released. A plug stays, and serves again if the selector steps back. */
  readonly spent: (number | null)[]
  readonly tracks: (number | null)[]

  constructor(count: number) {
    this.tracks = Array<number | null>(count).fill(null)
    this.spent = [...this.tracks]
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
    this.replace(magazine, track)
    this.storeAt = this.after(magazine)
  }

  replace(magazine: number, track: number): void {
    this.tracks[magazine - 1] = track
    this.spent[magazine - 1] = null
  }

  cancel(magazine: number): void {
    this.tracks[magazine - 1] = this.spent[magazine - 1] = null
  }

  /** Leaves both selectors on the next cut's magazine, so that keying can start afresh. */
  cancelAll(): void {
    this.tracks.fill(null)
    this.spent.fill(null)
    this.storeAt = this.releaseAt
  }

  /** A correction in one train must not leave the next one's keys going to spent magazines. */
  startAfreshIfEmpty(): void {
    if (this.areEmpty) this.storeAt = this.releaseAt
  }

  release(): void {
    const track = this.trackIn(this.releaseAt)
    this.cancel(this.releaseAt)
    this.spent[this.releaseAt - 1] = track
    this.releaseAt = this.after(this.releaseAt)
  }

  stepBack(): void {
    this.releaseAt = this.after(this.releaseAt, this.count - 1)
    this.tracks[this.releaseAt - 1] ??= this.spent[this.releaseAt - 1] ?? null
    this.spent[this.releaseAt - 1] = null
  }

  /** A plug board begins each train at its first row. */
  homeIfEmpty(): void {
    if (!this.areEmpty) return
    this.releaseAt = 1
    this.cancelAll()
  }

  indications(): DeskIndications['setup'] {
    return { mode: this.mode, storeAt: this.storeAt, releaseAt: this.releaseAt, magazines: [...this.tracks] }
  }
}
