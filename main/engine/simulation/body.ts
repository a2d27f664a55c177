import { at, last } from '../../../shared/at.ts'
import type { Leg, Track } from '../../../shared/yard/layout.ts'
import type { Wagon } from './wagon.ts'

export interface Axle {
  /** Behind the body's front buffers. */
  offsetM: number
  loadKg: number
}

/** Wagons that move as one: a cut, cuts that have caught up, or a string standing in a track. */
export class Body {
  wagons: Wagon[] = []
  /** Each wagon's front, behind the body's. */
  wagonOffsetsM: number[] = []
  axles: Axle[] = []
  lengthM = 0
  massKg = 0
  /** Mass times rolling resistance, summed over the wagons. */
  resistingKg = 0
  derailed = false
  /** From the front buffers to the first axle, and to the last. */
  private firstOffsetM = 0
  private lastOffsetM = 0

  /** A field that begins as `undefined` would make V8 allocate at each step. */
  frontM = 0
  speedMps = 0
  /** The leg that the first axle is on; the rest are on the way that leads to it. */
  leg: Leg
  /** The body is at rest with nothing but a blow to start it, so it need not be stepped. */
  settled = false
  /** For each leg of the path: the share of the nominal loss in curves that the body meets this time. */
  passageFactors: number[] = []
  retarderFriction = 1
  /** The factor on the force of the brake at the head of the track, as `retarderFriction` is for the rest. */
  trackFriction = 1
  /** The train has caught up with this body. */
  overtaken = false
  /** Where a skate has been laid for this body. The first axle carries the skate along from there. */
  skateAtM: number | null = null
  /** The speed of the trolley that is up against one of the body's wheels, or 0. */
  pushedAtMps = 0
  /** The body's front can strike nothing short of here. */
  clearToM = -Infinity

  constructor(wagons: readonly Wagon[], frontM: number, leg: Leg) {
    this.frontM = frontM
    this.leg = leg
    this.append(wagons)
  }

  get rearM(): number {
    return this.frontM - this.lengthM
  }

  get firstAxleM(): number {
    return this.frontM - this.firstOffsetM
  }

  get lastAxleM(): number {
    return this.frontM - this.lastOffsetM
  }

  /** Whether the whole body is in a track, past the last point's fouling mark. */
  get inTrack(): boolean {
    return clearsLastPoint(this.leg, this.rearM)
  }

  get isAtStopBlock(): boolean {
    return this.leg.track !== null && this.frontM >= this.leg.track.farCircuit.toM
  }

  /** The track that a wagon stands in, clear of both the fouling mark and the last circuit. */
  trackUnder(index: number): Track | null {
    const { track } = this.leg
    const { lengthM, axleOffsetsM } = at(this.wagons, index)
    const frontM = this.wagonFrontM(index)
    const isIn =
      track && clearsLastPoint(this.leg, frontM - lengthM) && frontM - last(axleOffsetsM) >= track.fromM
    return isIn ? track : null
  }

  wagonFrontM(index: number): number {
    return this.frontM - (this.wagonOffsetsM[index] ?? NaN)
  }

  append(wagons: readonly Wagon[]): void {
    for (const wagon of wagons) {
      const loadKg = wagon.massKg / wagon.axleOffsetsM.length
      for (const offsetM of wagon.axleOffsetsM) this.axles.push({ offsetM: this.lengthM + offsetM, loadKg })
      this.wagons.push(wagon)
      this.wagonOffsetsM.push(this.lengthM)
      this.lengthM += wagon.lengthM
      this.massKg += wagon.massKg
      this.resistingKg += (wagon.massKg * wagon.resistance) / 1000
      this.derailed ||= wagon.derailed
    }
    this.firstOffsetM = at(this.axles, 0).offsetM
    this.lastOffsetM = last(this.axles).offsetM
  }

  /** In N/kN. */
  addResistance(wagons: readonly Wagon[], resistance: number): void {
    for (const wagon of wagons) {
      wagon.resistance += resistance
      this.resistingKg += (wagon.massKg * resistance) / 1000
    }
  }

  /** Derails the wagon nearest a place; the others stop with it. */
  derailAt(positionM: number): Wagon {
    const index = this.wagons.findIndex((wagon, each) => this.wagonFrontM(each) - wagon.lengthM <= positionM)
    const wagon = this.wagons[index] ?? last(this.wagons)
    wagon.derailed = this.derailed = true
    this.speedMps = 0
    return wagon
  }

  /** The bodies that remain, each where it stands, when some wagons are lifted out. */
  without(taken: (wagon: Wagon) => boolean): Body[] {
    const pieces: Body[] = []
    let piece: Body | null = null
    for (const [index, wagon] of this.wagons.entries()) {
      if (taken(wagon)) piece = null
      else if (piece) piece.append([wagon])
      else {
        piece = new Body([wagon], this.wagonFrontM(index), this.leg)
        while (piece.leg.origin && piece.firstAxleM < piece.leg.origin.point.tipM) {
          piece.leg = piece.leg.origin.point.leg
        }
        piece.passageFactors = this.passageFactors.slice(0, piece.leg.path.length)
        piece.retarderFriction = this.retarderFriction
        piece.trackFriction = this.trackFriction
        pieces.push(piece)
      }
    }
    return pieces
  }
}

export function clearsLastPoint(leg: Leg, rearM: number): boolean {
  return leg.track !== null && rearM >= (leg.origin?.point.foulingM ?? 0)
}
