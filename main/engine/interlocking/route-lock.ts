import { at } from '../../../shared/at.ts'
import type { SignalLever } from '../../../shared/plant/commands.ts'
import type { Route, Section } from '../../../shared/plant/layout.ts'
import { NO_CIRCUIT, opposite, type Signal } from '../../../shared/plant/track-plan.ts'

/** By then a movement that has come into a route's last circuit is taken to have stopped. */
export const ARRIVAL_MS = 45_000
/** For a route that a movement has entered, and not released. */
export const MANUAL_RELEASE_MS = 120_000

/** The route of a dwarf or a home signal, from the throw of its lever until its last section is released. */
export interface RouteLock {
  route: Route
  /** The signal's lever, which falls back to stop as a movement enters. */
  lever: SignalLever
  /** A driver may have seen the signal at proceed. */
  hasCleared: boolean
  isEntered: boolean
  /** The circuit before the signal has been free since the entry, so the whole movement has passed. */
  hasPassed: boolean
  /** How many sections have been released. */
  released: number
  /** For each section: the movement has come into it. */
  seen: boolean[]
  changedMs: number
  /** When a time release ends. */
  endsMs: number | null
  /** The main signal that rests on this route, and when that signal's time release ends. */
  heldBy: Signal | null
  holdEndsMs: number | null
}

export function lockOf(route: Route, lever: SignalLever, nowMs: number): RouteLock {
  return {
    route,
    lever,
    hasCleared: false,
    isEntered: false,
    hasPassed: false,
    released: 0,
    seen: route.sections.map(() => false),
    changedMs: nowMs,
    endsMs: null,
    heldBy: null,
    holdEndsMs: null,
  }
}

export function heldSections({ route, released }: RouteLock): Section[] {
  return route.sections.slice(released)
}

export function isSpent({ route, released, endsMs }: RouteLock, nowMs: number): boolean {
  return released === route.sections.length || (endsMs !== null && nowMs >= endsMs)
}

/** Follows a movement through the route, and releases the sections behind it. */
export function follow(lock: RouteLock, occupied: boolean[], before: boolean[], nowMs: number): void {
  const { sections, signal } = lock.route
  const first = at(sections, 0).circuit
  const rear = signal.joint.rails[opposite(signal.facing)][0]?.circuit ?? NO_CIRCUIT
  // Onto an occupied track, only the tail's leaving the circuit before the signal shows the entry.
  const isEntry = occupied[first] && (!before[first] || (before[rear] && !occupied[rear]))
  if (!lock.isEntered && (isEntry || hasEnteredUnseen(lock, occupied, before))) {
    Object.assign(lock, { isEntered: true, lever: 'stop', endsMs: null, heldBy: null, holdEndsMs: null })
  }
  for (let index = lock.released; index < sections.length; index++) {
    const { circuit } = at(sections, index)
    // A circuit that was occupied already, or becomes so out of turn, has failed or has another vehicle in it.
    const isInTurn =
      index === lock.released || (occupied[at(sections, index - 1).circuit] && !before[circuit])
    if (lock.isEntered && occupied[circuit] && isInTurn) lock.seen[index] = true
    if (occupied[circuit] === before[circuit]) continue
    lock.changedMs = nowMs
    if (lock.endsMs !== null) lock.endsMs = nowMs + MANUAL_RELEASE_MS
  }
  if (!lock.isEntered) return
  if (!occupied[rear]) lock.hasPassed = true
  while (lock.hasPassed && isLeft(lock, occupied, nowMs)) {
    lock.released++
    lock.changedMs = nowMs
  }
}

/** Only a power cut puts a lever back with no entry and no time release. A movement may have come far in it. */
function hasEnteredUnseen(
  { route, lever, endsMs }: RouteLock,
  occupied: boolean[],
  before: boolean[],
): boolean {
  if (lever !== 'stop' || endsMs !== null) return false
  return route.sections.some(({ circuit }) => occupied[circuit] && !before[circuit])
}

/** A circuit that goes free with nothing beyond it may only have lost its vehicle, and releases nothing. */
function isLeft(
  { route, released, seen, changedMs }: RouteLock,
  occupied: boolean[],
  nowMs: number,
): boolean {
  const [section, next] = [route.sections[released], route.sections[released + 1]]
  if (!section || !seen[released]) return false
  const isFree = !occupied[section.circuit]
  if (next) return isFree && occupied[next.circuit] === true
  const isPlain = section.levers.length === 0 && section.crossings.length === 0
  if (isPlain) return isFree || nowMs - changedMs >= ARRIVAL_MS
  const isLastCircuit = route.rails.at(-1)?.circuit === NO_CIRCUIT
  const beyond = isLastCircuit ? NO_CIRCUIT : (route.end.rails[route.signal.facing][0]?.circuit ?? NO_CIRCUIT)
  return isFree && (beyond === NO_CIRCUIT || occupied[beyond] === true)
}
