import type { Body } from './body.ts'
import type { Stock } from './stock.ts'

/** Whether whatever rolls up against the body strikes a no-hump wagon. */
export function isUncovered({ wagons }: Body): boolean {
  return wagons.at(-1)?.billed.handling === 'no-hump'
}

/** Wagons that stand loose behind a no-hump wagon are no cover, since they could be pushed against it. */
export function uncoveredTracks({ bodies }: Stock): number[] {
  return bodies.flatMap((body) => (body.leg.track && isUncovered(body) ? body.leg.track.number : []))
}
