import type { Area, Route } from '../../../shared/plant/layout.ts'
import type { Crossing, End, Lever, Signal } from '../../../shared/plant/track-plan.ts'
import type { Plant } from '../assemblies/plant.ts'

/** A route is set when its train is this soon ready to go. */
export const SOON_MS = 25_000
/** A train that has waited this long takes any way that is free. */
export const PATIENCE_MS = 60_000

/** One look at every train, earliest first. What an earlier train claims, a later one leaves alone. */
export interface Round {
  plant: Plant
  /** A number is a track circuit, and a string is a train-order board. */
  claimed: Set<number | Lever | Crossing | Area | Signal | Route | End | string>
}
