import { at, last } from '../../shared/at.ts'
import { interpolate } from '../../shared/numbers.ts'
import { waitingPlaceM, type Leg } from '../../shared/yard/layout.ts'
import { RailPlan, styleOf } from './rail-plan.ts'
import type { Spot } from './use-canvas.ts'

/** The window takes in this much of the train before the crest. */
const APPROACH_M = 90
/** In percent of the window's height: the furthest and the nearest track, and how far the crest rises above them. */
const [FAR_Y, NEAR_Y, CREST_RISE] = [17, 87, 24]
const LABELLED_TRACKS = 6

/** The yard from the tower: from the side and above, with the gradients steepened and the long tracks shortened. */
export class WindowPlan extends RailPlan {
  readonly fromM = Math.min(-APPROACH_M, waitingPlaceM(this.layout.yard) - 25)
  readonly toM = Math.max(...this.layout.tracks.map(({ farCircuit }) => farCircuit.toM))
  /** From the furthest to the nearest. */
  readonly tracks = [...this.layout.tracks].sort((a, b) => this.rowOf(a.leg) - this.rowOf(b.leg))
  private readonly scale: [number, number][] = [
    [this.fromM, 100],
    [Math.max(...this.layout.tracks.map(({ fromM }) => fromM)), 44],
    [this.toM, 2.2],
  ]
  protected readonly bendsM = [
    ...this.scale.map(([m]) => m),
    ...this.layout.yard.profile.map(({ toM }) => toM),
  ]
  private readonly heightsM = [this.fromM, ...this.bendsM].map((positionM) => this.layout.heightAt(positionM))
  private readonly lowestM = Math.min(...this.heightsM)
  private readonly fallM = Math.max(0.1, Math.max(...this.heightsM) - this.lowestM)
  private readonly legs = new Map(this.layout.legs.map((leg) => [leg.id, leg]))

  protected place(positionM: number, row: number): Spot {
    const rise = (CREST_RISE * (this.layout.heightAt(positionM) - this.lowestM)) / this.fallM
    return {
      x: interpolate(this.scale, positionM),
      y: FAR_Y + ((NEAR_Y - FAR_Y) * row) / this.lastRow - rise,
    }
  }

  legNamed(id: string): Leg {
    return this.legs.get(id) ?? this.layout.hump
  }

  /** The way down to the furthest track, and to the nearest. */
  edges(): [Spot[], Spot[]] {
    const wayTo = (leg: Leg): Spot[] => this.line(leg, this.fromM, this.toM)
    return [wayTo(at(this.tracks, 0).leg), wayTo(last(this.tracks).leg)]
  }

  trackLabels(): { number: number; style: Record<string, string> }[] {
    const every = Math.ceil(this.tracks.length / LABELLED_TRACKS)
    return this.tracks
      .filter((_, index) => index === 0 || (index + 1) % every === 0)
      .map(({ number, leg }) => ({ number, style: styleOf({ x: 1.1, y: this.spot(leg, this.toM).y }) }))
  }

  gradientLabels(): { fallPerMille: number; style: Record<string, string> }[] {
    return this.layout.yard.profile
      .filter(({ toM, fallPerMille }) => toM > this.fromM && fallPerMille !== 0)
      .map(({ fromM, toM, fallPerMille }) => {
        const x = (interpolate(this.scale, fromM) + interpolate(this.scale, toM)) / 2
        return { fallPerMille, style: { left: `${x}%`, top: 'calc(100% - 0.45rem)' } }
      })
  }
}
