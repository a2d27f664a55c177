import type { Indications, WagonString } from '../../shared/indications.ts'
import { sum } from '../../shared/numbers.ts'
import { FAR_CIRCUIT_M } from '../../shared/yard/layout.ts'

/** What the hints and the automatic operator make of the view, as a person would. */
type View = Pick<Indications, 'moving' | 'standing' | 'pusher' | 'yard'>

const TOUCHING_M = 0.1

export function hasWagonsToPush({ moving, pusher }: View): boolean {
  return pusher !== null && moving.some((string) => Math.abs(rearOfM(string) - pusher.frontM) < TOUCHING_M)
}

export function rollsInThePoints({ moving }: View): boolean {
  return moving.some(({ speedMps, number }) => speedMps > 0 && number !== null)
}

/** The cut has left the train, and is not yet in its track. */
export function runsFree({ moving, pusher }: View, cut: number): boolean {
  return moving.some(
    ({ number, speedMps }) => number === cut && speedMps > Math.max(0, pusher?.speedMps ?? 0),
  )
}

/** A cut that is down from the crest, and no faster than the train, would have the next one run into it. */
export function creepsInThePoints({ moving, yard }: View): boolean {
  return moving.some(
    (string) =>
      string.number !== null &&
      rearOfM(string) > 0 &&
      string.speedMps > 0 &&
      string.speedMps <= yard.physics.pushQuickMps,
  )
}

/** The track whose wagons have been pushed up to its stop block, and the cut that stands against them. */
export function jam({ moving, standing, yard }: View): { track: number; cut: number } | null {
  const all = [...standing, ...moving]
  const furthestM = Math.max(...all.map(({ frontM }) => frontM))
  for (const { number: track, on, toM } of yard.tracks) {
    if (furthestM < toM) continue
    const strings = all.filter(({ leg }) => leg === on).sort((a, b) => b.frontM - a.frontM)
    let blockedM = toM + FAR_CIRCUIT_M
    for (const string of strings) {
      if (string.frontM < blockedM - TOUCHING_M) break
      if (string.number !== null) return { track, cut: string.number }
      blockedM = rearOfM(string)
    }
  }
  return null
}

function rearOfM({ frontM, wagons }: WagonString): number {
  return frontM - sum(wagons, ({ lengthM }) => lengthM)
}
