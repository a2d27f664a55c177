import { sum } from '../../../shared/numbers.ts'
import { stopLineM, type Track } from '../../../shared/yard/layout.ts'
import { invariant } from '../invariant.ts'
import { Body } from './body.ts'
import type { Wagon } from './wagon.ts'

export function capacityM(track: Track): number {
  return stopLineM(track) - track.fromM
}

/** The free length of an empty track. It is measured from behind the track's brake. */
export function roomForCutsM(track: Track): number {
  return stopLineM(track) - track.headM
}

export function lengthOfM(wagons: readonly Wagon[]): number {
  return sum(wagons, (wagon) => wagon.lengthM)
}

/** Every wagon that is free of the pusher, in the order in which they came. */
export class Stock {
  bodies: Body[] = []

  /** Far end first. Includes a body whose tail is still in the points. */
  onTrack(track: Track): Body[] {
    return this.bodies.filter((body) => body.leg === track.leg).sort((a, b) => b.frontM - a.frontM)
  }

  wagonsOn(track: Track): Wagon[] {
    return this.onTrack(track).flatMap((body) => body.wagons)
  }

  check(): void {
    for (const { frontM, speedMps } of this.bodies)
      invariant(Number.isFinite(frontM) && speedMps >= 0, 'free wagons have a place, and never roll back')
  }

  add(body: Body): void {
    const [first] = body.wagons
    invariant(!this.bodies.some(({ wagons }) => first && wagons.includes(first)), 'a wagon is in one place')
    this.bodies.push(body)
    for (const each of this.bodies) each.clearToM = -Infinity
  }

  remove(body: Body): void {
    this.bodies = this.bodies.filter((each) => each !== body)
  }

  liftOut(wagons: readonly Wagon[]): void {
    const lifted = new Set(wagons)
    const taken = (wagon: Wagon): boolean => lifted.has(wagon)
    this.bodies = this.bodies.flatMap((body) =>
      body.wagons.some(taken)
        ? body.without(taken).map((piece) => Object.assign(piece, { speedMps: body.speedMps }))
        : [body],
    )
  }

  /** As `setDown`. A string too long for the usual place is pushed on, as far as the rail goes. */
  setCoupled(wagons: readonly Wagon[], track: Track): void {
    const frontM = Math.max(stopLineM(track), track.fromM + lengthOfM(wagons))
    this.setDown(wagons, track, Math.min(frontM, track.farCircuit.toM))
  }

  /** Sets wagons, coupled, at the far end of a track that has no others. */
  setDown(wagons: readonly Wagon[], track: Track, frontM = stopLineM(track)): void {
    if (wagons.length > 0) this.add(new Body(wagons, frontM, track.leg))
  }
}
