import { at } from '../../../../shared/at.ts'
import type { Track } from '../../../../shared/yard/layout.ts'
import type { Field, Winding } from '../../field.ts'

/**
 * Works one track's rope trolley. After a cut it gets behind the nearest wagon, pushes until its winch cuts out, and
 * goes home. Cuts that would overload it together are taken down the track in two loads.
 */
export class TrolleyWork {
  private sweep: 'back' | 'push' | 'home' = 'home'
  /** The cuts that the trolley is fetching or pushing. */
  private loadKg = 0
  /** The cuts that are left behind the trolley until it has finished with its load. */
  private nextLoadKg = 0
  /** A cut may have stopped short of the head. */
  private isLeftShort = false
  private readonly track: Track
  private readonly field: Field
  private readonly mostKg: number

  constructor(track: Track, field: Field, mostKg: number) {
    this.track = track
    this.field = field
    this.mostKg = mostKg
  }

  get atM(): number {
    return at(this.field.inputs.trolleyAtM, this.track.index)
  }

  /** It has pushed on whatever had stopped short of the head. */
  get isPastHead(): boolean {
    return this.sweep === 'push' && !this.isLeftShort && this.atM > this.track.headM
  }

  canPush(massKg: number): boolean {
    return massKg <= this.mostKg
  }

  /** Whether a cut that came in now would have to stay behind the trolley. */
  leavesBehind(massKg: number): boolean {
    const isAtWork = this.sweep === 'push' && this.loadKg > 0 && this.canPush(this.loadKg)
    return isAtWork && (this.nextLoadKg > 0 || !this.canPush(this.loadKg + massKg))
  }

  /** Whether a cut can be sent after those on their way, and leave the trolley no load that is too much for it. */
  hasRoomFor(onTheirWayKg: number, massKg: number): boolean {
    const isNextLoad = this.leavesBehind(onTheirWayKg > 0 ? onTheirWayKg : massKg)
    if (isNextLoad) return this.canPush(this.nextLoadKg + onTheirWayKg + massKg)
    // Wagons that are too heavy already stay where they stop, whatever follows them.
    const aheadKg = (this.canPush(this.loadKg) ? this.loadKg : 0) + onTheirWayKg
    return aheadKg === 0 || !this.canPush(aheadKg) || this.canPush(aheadKg + massKg)
  }

  countIn(massKg: number, mayBeShort: boolean): void {
    this.isLeftShort ||= mayBeShort
    if (this.leavesBehind(massKg)) return void (this.nextLoadKg += massKg)
    this.loadKg = (this.canPush(this.loadKg) ? this.loadKg : 0) + massKg
    this.sweep = 'back'
  }

  /** The crew has closed up or pulled the track. */
  forgetLoads(): void {
    if (this.nextLoadKg > 0) this.sweep = 'back'
    this.loadKg = this.nextLoadKg = 0
  }

  /** `onDone` is called when the winch has cut out under the last load. */
  wind(onDone: () => void): Winding {
    const { track, field, atM } = this
    const behindM = this.isLeftShort ? track.fromM : track.headM + at(field.inputs.freeM, track.index)
    if (this.sweep === 'back' && atM <= behindM) {
      this.sweep = 'push'
      this.isLeftShort = false
      // A winch that has cut out must be stopped before it will start.
      return 0
    }
    if (this.sweep === 'push' && field.inputs.trolleyCutOut[track.index]) {
      this.sweep = this.nextLoadKg > 0 ? 'back' : 'home'
      this.loadKg = this.nextLoadKg
      this.nextLoadKg = 0
      if (this.sweep === 'home') onDone()
    }
    if (this.sweep === 'push') return 1
    return this.sweep === 'back' || atM > track.headM ? -1 : 0
  }
}
