import { say } from '../../../../shared/message.ts'
import type { Control } from '../../../engine/control/control.ts'
import type { SetIn } from '../../../engine/control/routing/trip.ts'
import { allow, refuse, type Decision } from '../../../engine/decision.ts'
import type { Tell } from '../../desk.ts'

/**
 * Keeps account of the uncovered no-hump wagons on a linked field, where no wire tells of them. Each change is logged,
 * and the next start reads it from there.
 */
export class CoverBook {
  /** The trip that is under way, and what its track is to count as when the cut has been set down or brought back. */
  private pending: { trip: SetIn; ifSetDown: boolean; ifBroughtBack: boolean } | null = null
  /** What the register has said before the shift has begun, and so before anything can be logged. */
  private learnt: number[] | null = []
  private readonly control: Control
  private readonly tell: Tell

  constructor(control: Control, tell: Tell) {
    this.control = control
    this.tell = tell
  }

  takeUp(tracks: readonly number[]): void {
    const known = this.control.layout.tracks.filter(({ number }) => tracks.includes(number))
    this.control.setUncovered(known.map(({ number }) => number))
    const learnt = this.learnt ?? []
    this.learnt = null
    for (const track of learnt) this.mark(track, true)
  }

  /** A no-hump wagon counts from the start of its trip, since a break in the link may hide the end. */
  begin(trip: SetIn, endsInNoHump: boolean): void {
    const { number } = trip.track
    this.pending = { trip, ifSetDown: endsInNoHump, ifBroughtBack: this.control.uncovered.has(number) }
    if (endsInNoHump) this.mark(number, true)
  }

  hearShunter(word: 'setDown' | 'pusherBack'): void {
    if (!this.pending) return
    const { trip, ifSetDown, ifBroughtBack } = this.pending
    this.pending = null
    this.mark(trip.track.number, word === 'setDown' ? ifSetDown : ifBroughtBack)
  }

  /** The operator's word that the wagon has left the track, or has been covered by other means. */
  release(track: number): Decision {
    if (this.pending?.trip === this.control.router.trip && this.pending?.trip.track.number === track)
      return refuse('settingIn', { cut: this.pending.trip.cut.number })
    return this.control.uncovered.has(track)
      ? allow(() => this.mark(track, false))
      : refuse('trackNotUncovered', { track })
  }

  /** The register has a no-hump wagon nearest in the track. */
  uncover(track: number): void {
    if (this.learnt) this.learnt.push(track)
    else this.mark(track, true)
  }

  private mark(track: number, isUncovered: boolean): void {
    const { uncovered } = this.control
    if (uncovered.has(track) === isUncovered) return
    this.control.setUncovered(
      isUncovered ? [...uncovered, track] : [...uncovered].filter((each) => each !== track),
    )
    this.tell('info', say(isUncovered ? 'trackUncovered' : 'trackCovered', { track }))
  }
}
