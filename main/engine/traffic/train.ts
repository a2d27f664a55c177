import { at, last } from '../../../shared/at.ts'
import type { Hold } from '../../../shared/plant/indications.ts'
import type { Place } from '../../../shared/plant/reach.ts'
import type { Heading, Leg, Service, TrainKind } from '../../../shared/plant/schema.ts'
import { opposite, signOf, type End, type Joint, type Rail } from '../../../shared/plant/track-plan.ts'

/** How fast the last signal lets a train go. Below `line`, the driver goes on sight. */
export type Pace = 'line' | 'shunt' | 'caution' | 'walk'

/** Our estimates. */
export const PERFORMANCE: Record<TrainKind, { topMps: number; pullMps2: number; brakeMps2: number }> = {
  suburban: { topMps: 25, pullMps2: 0.5, brakeMps2: 0.7 },
  passenger: { topMps: 25, pullMps2: 0.3, brakeMps2: 0.6 },
  goods: { topMps: 14, pullMps2: 0.15, brakeMps2: 0.3 },
  engine: { topMps: 14, pullMps2: 0.6, brakeMps2: 0.7 },
  shunt: { topMps: 8.3, pullMps2: 0.3, brakeMps2: 0.5 },
}

export interface Train {
  id: number
  service: Service
  from: End
  dueMs: number
  leg: number
  bound: Place
  heading: Heading
  lengthM: number
  frontM: number
  /** The rails that the train stands on, front first. Empty until it has come in. */
  rails: Rail[]
  speedMps: number
  pace: Pace
  /** The train stands for its own reasons until then. Null while it waits to be told to go on. */
  waitsUntilMs: number | null
  /** The platforms and order boards that the train has stopped at. */
  called: string[]
  awaitsDeparture: boolean
  /** The train has moved since its leg began. */
  hasSetOut: boolean
  /** What holds the train. Set only while it stands. */
  hold: Hold | null
  heldSinceMs: number
  /** Where the train may pass a signal at stop. */
  permittedPast: Joint | null
  /** The signal that the train has run past, until it is allowed to go on. */
  trippedBy: string | null
  isWrecked: boolean
}

export function legOf({ service, leg }: Train): Leg {
  return at(service.legs, leg)
}

export function isInside({ rails }: Train): boolean {
  return rails.length > 0
}

export function rearM({ frontM, heading, lengthM }: Train): number {
  return frontM - signOf(heading) * lengthM
}

/** The distance from a train's front to a place. Negative once the front has passed. */
export function distanceTo({ frontM, heading }: Train, atM: number): number {
  return signOf(heading) * (atM - frontM)
}

export function spanOn(train: Train, { west, east }: Rail): [westM: number, eastM: number] {
  const ends = [train.frontM, rearM(train)]
  return [Math.max(west.atM, Math.min(...ends)), Math.min(east.atM, Math.max(...ends))]
}

/** The rail under a train's front, or the first that it will come in on. */
export function leadingRail({ rails, from, heading }: Train): Rail {
  return rails[0] ?? at(from.joint.rails[heading], 0)
}

export function isOver({ rails, heading }: Train, joint: Joint): boolean {
  return rails.some((rail, index) => index > 0 && rail[heading] === joint)
}

export function turnBack(train: Train): void {
  train.frontM = rearM(train)
  train.heading = opposite(train.heading)
  train.rails.reverse()
}

export function dropRailsBehind(train: Train): void {
  const { rails, heading, lengthM } = train
  while (rails.length > 0 && distanceTo(train, last(rails)[heading].atM) <= -lengthM) rails.pop()
}
