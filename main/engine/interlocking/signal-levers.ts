import { at } from '../../../shared/at.ts'
import { say, type Message } from '../../../shared/message.ts'
import type { SignalLever } from '../../../shared/plant/commands.ts'
import type { Route } from '../../../shared/plant/layout.ts'
import { railBeyond, type Signal } from '../../../shared/plant/track-plan.ts'
import { allow, refuse, type Decision } from '../decision.ts'
import { wantForGo, wantForProceed } from './aspects.ts'
import type { Interlocking } from './interlocking.ts'
import { conflictWith, drawnOutPast, isApproached } from './obstacles.ts'
import { lockOf, MANUAL_RELEASE_MS, type RouteLock } from './route-lock.ts'

/** A route that is cancelled with something this near its signal stays locked this long. */
const APPROACH = {
  dwarf: { withinM: 200, forMs: 30_000 },
  main: { withinM: 500, forMs: 60_000 },
} as const
const DISTANT_SEEN_M = 100

export function throwSignalLever(box: Interlocking, signal: Signal, to: SignalLever): Decision {
  if (to === 'stop') return signal.kind === 'main' ? cancelMain(box, signal) : cancel(box, signal)
  if (to === 'callOn' && !signal.callOn) return refuse('noCallOn', { signal: signal.id })
  if (box.leverOf(signal) !== 'stop') return refuse('signalLeverThrown', { signal: signal.id })
  const route = routeAsPointsLie(box, signal)
  if (!route) return { refusal: whyNoRoute(box, signal) }
  return signal.kind === 'main' ? clearMain(box, route) : setRoute(box, route, to)
}

/** A lever says only that a movement may start. The points say where to. */
function routeAsPointsLie({ layout, field }: Interlocking, signal: Signal): Route | undefined {
  return at(layout.routesFrom, signal.index).find(({ points }) =>
    points.every(({ lever, lie }) => field.orders.lies[lever.index] === lie),
  )
}

/** Names what is amiss for the route that follows the points the farthest. */
function whyNoRoute(box: Interlocking, signal: Signal): Message {
  const { lies } = box.field.orders
  const followed = ({ rails }: Route): number => {
    const parting = rails.findIndex((rail, index) => {
      const joint = rails[index - 1]?.[signal.facing]
      return joint?.lever && railBeyond(joint, signal.facing, at(lies, joint.lever.index)) !== rail
    })
    return parting < 0 ? Infinity : parting
  }
  const [nearest] = [...at(box.layout.routesFrom, signal.index)].sort((a, b) => followed(b) - followed(a))
  // A main route locks no track itself, and would seem to conflict with its own dwarfs.
  const conflict = nearest && signal.kind !== 'main' ? conflictWith(box, nearest) : null
  const want = conflict ?? (nearest && wantForProceed(box, nearest))
  return want ?? say('signalHasNoRoute', { signal: signal.id })
}

function setRoute(box: Interlocking, route: Route, to: SignalLever): Decision {
  // The way back takes over the locks of the way out.
  const wayOut = route.signal.callOn && drawnOutPast(box, route)
  if (wayOut && to !== 'callOn')
    return refuse('signalNeedsCallOn', {
      route: route.name,
      other: wayOut.route.name,
      signal: route.signal.id,
    })
  const refusal = conflictWith(box, route, wayOut) ?? wantForProceed(box, route)
  if (refusal) return { refusal }
  const cancelled = box.lockFrom(route.signal)
  if (cancelled) return allow(() => Object.assign(cancelled, { lever: to, endsMs: null }))
  return allow(
    () => (box.locks = [...box.locks.filter((lock) => lock !== wayOut), lockOf(route, to, box.nowMs)]),
  )
}

function clearMain(box: Interlocking, route: Route): Decision {
  const { inputs, orders } = box.field
  const { signal, parts } = route
  const dark = [signal, ...parts.map((part) => part.signal)].find(({ index }) => inputs.lampOut[index])
  if (dark) return refuse('signalCannotClear', { signal: signal.id, failed: dark.id })
  const unset = parts.find((part) => box.leverOf(part.signal) === 'stop')
  if (unset) return refuse('mainNeedsDwarf', { route: route.name, dwarf: unset.signal.id })
  const slow = parts.find((part) => orders.aspects[part.signal.index] !== 'go')
  const refusal = wantForProceed(box, route) ?? (slow && (wantForProceed(box, slow) ?? wantForGo(box, slow)))
  if (refusal) return { refusal }
  return allow(() => {
    box.mains[signal.index] = route
    for (const lock of box.locks) {
      if (!lock.isEntered && parts.includes(lock.route))
        Object.assign(lock, { heldBy: signal, holdEndsMs: null })
    }
  })
}

function cancelMain(box: Interlocking, signal: Signal): Decision {
  const held = box.locks.filter(({ heldBy, holdEndsMs }) => heldBy === signal && holdEndsMs === null)
  if (held.length === 0) return refuse('signalAtStopAlready', { signal: signal.id })
  const isPassed = held.every(({ route }) => route.signal.joint !== signal.joint)
  const forMs = isPassed ? MANUAL_RELEASE_MS : approachMs(box, signal)
  return allow(() => {
    box.mains[signal.index] = null
    for (const lock of held) {
      if (forMs > 0) lock.holdEndsMs = box.nowMs + forMs
      else lock.heldBy = null
    }
  })
}

/** Cancels a signal's route. With none set, starts the time release of one that a movement left locked. */
function cancel(box: Interlocking, signal: Signal): Decision {
  const set = box.lockFrom(signal)
  if (set?.heldBy) return refuse('dwarfHeld', { dwarf: signal.id, signal: set.heldBy.id })
  const own = box.locks.filter(({ route }) => route.signal === signal)
  const lock = set?.endsMs === null ? set : own.find(({ endsMs }) => endsMs === null)
  if (!lock) return refuse('signalAtStopAlready', { signal: signal.id })
  const forMs = releaseMs(box, lock)
  return allow(() => {
    Object.assign(lock, { lever: 'stop', endsMs: box.nowMs + forMs })
    if (forMs === 0) box.locks = box.locks.filter((each) => each !== lock)
  })
}

function releaseMs(box: Interlocking, { route, isEntered, hasCleared, lever }: RouteLock): number {
  // A lever that has fallen back with no entry did so in a power cut, when an entry could not be seen.
  if (isEntered || lever === 'stop') return MANUAL_RELEASE_MS
  return hasCleared ? approachMs(box, route.signal) : 0
}

function approachMs(box: Interlocking, signal: Signal): number {
  const { withinM, forMs } = APPROACH[signal.kind === 'dwarf' ? 'dwarf' : 'main']
  return isApproached(box, signal, Math.max(withinM, (signal.distantM ?? 0) + DISTANT_SEEN_M)) ? forMs : 0
}
