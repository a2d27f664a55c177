import { say, type Message } from '../../../shared/message.ts'
import { isProceed, type Aspect } from '../../../shared/plant/indications.ts'
import type { Route } from '../../../shared/plant/layout.ts'
import { named, type Signal } from '../../../shared/plant/track-plan.ts'
import type { Interlocking } from './interlocking.ts'
import type { RouteLock } from './route-lock.ts'

export function aspectOf(box: Interlocking, signal: Signal, lock: RouteLock | undefined): Aspect {
  const { inputs, orders } = box.field
  if (!inputs.powerOn || inputs.lampOut[signal.index]) return 'stop'
  if (signal.kind === 'main') {
    const parts = box.mains[signal.index]?.parts
    return parts?.every((part) => orders.aspects[part.signal.index] === 'go') ? 'go' : 'stop'
  }
  if (!lock) {
    const isGiven = box.layout.areas.some(
      (area) => box.stateOf(area) === 'shunters' && area.dwarfs.includes(signal),
    )
    return isGiven ? 'outOfUse' : 'stop'
  }
  if (lock.lever === 'stop' || wantForProceed(box, lock.route)) return 'stop'
  if (lock.lever === 'callOn') return 'restricting'
  if (!wantForGo(box, lock.route)) return 'go'
  const isStrict = signal.kind === 'home' || (signal.strict && occupiedIn(box, lock.route) !== undefined)
  return isStrict ? 'stop' : 'caution'
}

/** Why a route can have no aspect but stop. Null if it can. */
export function wantForProceed(box: Interlocking, route: Route): Message | null {
  const { name, points, flank, needs, signal } = route
  const isAmiss = (setting: Route['points'][number]): boolean => !box.isInPlace(setting)
  const amiss = points.find(isAmiss) ?? flank.find(isAmiss)
  if (amiss) {
    const { index, id } = amiss.lever
    const { lies, released } = box.field.orders
    const params = { route: name, lever: id }
    if (released[index]) return say('routeLeverReleased', params)
    if (lies[index] === amiss.lie) return say('routeLeverUnproved', params)
    if (flank.includes(amiss)) return say(amiss.lie === 'plus' ? 'routeFlankPlus' : 'routeFlankMinus', params)
    return say(amiss.lie === 'plus' ? 'routeNeedsPlus' : 'routeNeedsMinus', params)
  }
  const consent = needs.find((each) => !box.consents.includes(each))
  if (consent) return say('routeNeedsConsent', { route: name, consent })
  const first = signal.after && named(box.layout.signals, signal.after, 'signal')
  if (first && !isProceed(box.field.orders.aspects[first.index]))
    return say('signalClearsAfter', { signal: signal.id, first: first.id })
  return null
}

/** Why a route that is set does not give go. Null if it does. */
export function wantForGo(box: Interlocking, route: Route): Message | null {
  const { inputs, orders } = box.field
  const circuit = occupiedIn(box, route)
  if (circuit !== undefined) return say('routeOccupied', { route: route.name, circuit })
  for (const { crossings } of route.sections) {
    const open = crossings.find(({ index }) => !orders.gatesDown[index] || inputs.gates[index] !== 'down')
    const isOnItsWay = open && orders.gatesDown[open.index] && !box.watch.gatesFailed[open.index]
    if (open)
      return say(isOnItsWay ? 'routeGatesMoving' : 'routeGatesUp', { route: route.name, crossing: open.id })
  }
  const { kind, facing } = route.signal
  const next = kind === 'dwarf' && !route.end.main[facing] && route.end.signal[facing]
  if (next && next.kind === 'dwarf' && box.leverOf(next) === 'stop')
    return say('routeNextAtStop', { route: route.name, signal: next.id })
  return null
}

function occupiedIn({ field, layout }: Interlocking, { sections }: Route): string | undefined {
  const section = sections.find(({ circuit }) => field.inputs.occupied[circuit])
  return section && layout.circuits[section.circuit]
}
