import { say, type Message } from '../../../../shared/message.ts'
import type { Track } from '../../../../shared/yard/layout.ts'
import type { AnnouncedCut, Departure } from './crest.ts'
import type { Route } from './route.ts'

/** The pusher's trip down into a track. Its route stays locked, and nothing is humped, until the train is back. */
export type Trip = SetIn | DrawOut

/** With a no-hump cut, or with one that is to cover a no-hump wagon. */
export interface SetIn {
  kind: 'setIn'
  departure: Departure
  cut: AnnouncedCut
  route: Route
  track: Track
  startedAtMs: number
  isSetDown: boolean
}

/** For the nearest wagons there. */
export interface DrawOut {
  kind: 'drawOut'
  route: Route
  track: Track
  wagons: number
  isCoupled: boolean
}

export function whyAway(trip: Trip): Message {
  return trip.kind === 'setIn'
    ? say('settingIn', { cut: trip.cut.number })
    : say('drawingOut', { track: trip.track.number })
}
