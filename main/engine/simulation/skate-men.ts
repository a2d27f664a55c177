import { at } from '../../../shared/at.ts'
import { clamp } from '../../../shared/numbers.ts'
import { stopLineM, type Layout, type Track } from '../../../shared/yard/layout.ts'
import type { Random } from '../random.ts'
import type { Body } from './body.ts'
import type { Forces } from './forces.ts'
import type { Stock } from './stock.ts'

const TRACK_SPACING_M = 4.5
/** A cut that will arrive slower than this is left to couple. */
const GENTLE_MPS = 0.9
/** A skate man aims short, since a gap does less harm than a blow. */
const AIMS_SHORT_M = 3
/** A skate man does not reach in front of a wheel that is nearer than this. */
const LAST_MOMENT_M = 5

export interface SkateMan {
  tracks: Track[]
  atM: number
  /** The man's place across the tracks: 0 beside his first, 1 beside the next. */
  across: number
}

interface Errand {
  body: Body
  across: number
  placeM: number
  withinS: number
}

/** The men who walk to where a cut must be braked, and lay a skate if they get there first. */
export class SkateMen {
  readonly men: SkateMan[] = []
  areStill = false
  private readonly layout: Layout
  private readonly stock: Stock
  private readonly forces: Forces
  private readonly random: Random

  constructor(layout: Layout, stock: Stock, forces: Forces, random: Random) {
    this.layout = layout
    this.stock = stock
    this.forces = forces
    this.random = random
    const { tracksPerSkateMan } = layout.yard.physics
    for (let first = 0; first < layout.tracks.length; first += tracksPerSkateMan) {
      const tracks = layout.tracks.slice(first, first + tracksPerSkateMan)
      // With no skates to lay, a man only receives the wagons, and keeps to the heads of his tracks.
      const atM = tracks.some(({ hasSkates }) => hasSkates) ? this.waitingPlaceM(tracks) : at(tracks, 0).fromM
      this.men.push({ tracks, atM, across: 0 })
    }
  }

  work(forS: number): void {
    const { walkingSpeedMps, skatePlacingSdM } = this.layout.yard.physics
    this.areStill = true
    for (const man of this.men) {
      if (!man.tracks.some(({ hasSkates }) => hasSkates)) continue
      const errand = man.tracks
        .flatMap((track, across) => (track.hasSkates ? this.errandsOn(track, across) : []))
        .filter((each) => walkM(man, each) / walkingSpeedMps <= each.withinS)
        .sort((a, b) => a.withinS - b.withinS)[0]
      const goal = errand ?? { placeM: this.waitingPlaceM(man.tracks), across: man.across }
      const share = Math.min(1, (walkingSpeedMps * forS) / Math.max(walkM(man, goal), 1e-9))
      this.areStill &&= goal.placeM === man.atM && goal.across === man.across
      man.atM += share * (goal.placeM - man.atM)
      man.across += share * (goal.across - man.across)
      // Until the cut is in its track, the man cannot judge how it runs.
      if (errand && share === 1 && errand.body.rearM > at(man.tracks, errand.across).headM) {
        errand.body.skateAtM = this.random.normal(errand.placeM, skatePlacingSdM)
      }
    }
  }

  private errandsOn(track: Track, across: number): Errand[] {
    const errands: Errand[] = []
    let obstacleM = stopLineM(track)
    for (const body of this.stock.onTrack(track)) {
      if (body.speedMps === 0) {
        obstacleM = body.rearM
        continue
      }
      const placeM = body.skateAtM === null ? this.skatePlaceM(body, track, obstacleM) : null
      if (placeM !== null) {
        errands.push({
          body,
          across,
          placeM,
          withinS: (placeM - LAST_MOMENT_M - body.firstAxleM) / body.speedMps,
        })
      }
      obstacleM = Math.min(obstacleM, this.restsAtM(body, track)) - body.lengthM
    }
    return errands
  }

  /** Where a skate would bring the body to rest at the obstacle, or null if it needs none. */
  private skatePlaceM(body: Body, track: Track, obstacleM: number): number | null {
    if (track.brake && body.rearM < track.headM) return null
    // The man expects a cut to hold its speed in the curves; in the track he sees how it slows.
    const accelerationMps2 = body.rearM > track.fromM ? this.forces.accelerationMps2(body) : 0
    const arrivalSquared = body.speedMps ** 2 + 2 * accelerationMps2 * (obstacleM - body.frontM)
    if (arrivalSquared <= GENTLE_MPS ** 2) return null
    const slideM = (arrivalSquared * this.forces.inertiaKg(body)) / (2 * this.forces.skateForceN(body))
    const placeM = obstacleM - (body.frontM - body.firstAxleM) - slideM - AIMS_SHORT_M
    return Math.max(placeM, track.headM + body.lengthM + LAST_MOMENT_M * 2)
  }

  /** Where a body's front will stop if nothing is in its way. A man can judge that only in the track. */
  private restsAtM(body: Body, track: Track): number {
    if (body.speedMps === 0) return body.frontM
    const slowingMps2 = body.rearM > track.headM ? -this.forces.accelerationMps2(body) : 0
    return slowingMps2 > 0 && !track.hasTrolley
      ? body.frontM + body.speedMps ** 2 / (2 * slowingMps2)
      : Infinity
  }

  /**
   * Cuts arrive fastest where the wagons stand nearest the hump, so that is where a skate man waits. An empty track
   * has its holding skate, so he goes no further than half way down.
   */
  private waitingPlaceM(tracks: readonly Track[]): number {
    let placeM = Math.min(...tracks.map((track) => (track.headM + stopLineM(track)) / 2))
    for (const body of this.stock.bodies) {
      const { track } = body.leg
      if (track && tracks.includes(track))
        placeM = clamp(this.restsAtM(body, track) - body.lengthM, track.fromM, placeM)
    }
    return placeM
  }
}

function walkM(man: SkateMan, goal: { placeM: number; across: number }): number {
  return Math.hypot(goal.placeM - man.atM, (goal.across - man.across) * TRACK_SPACING_M)
}
