import type { Signal } from '../../../shared/commands.ts'
import type { CircuitLamp } from '../../../shared/indications.ts'
import { round } from '../../../shared/numbers.ts'
import { leadsThrough, type Circuit, type Leg, type Lie, type Point } from '../../../shared/yard/layout.ts'
import { allow, refuse, type Decision } from '../decision.ts'
import { hasPower } from '../field.ts'
import type { Control } from './control.ts'
import { circuitLamps } from './indications.ts'
import type { Route } from './routing/route.ts'
import { frontOfTripM, pointsOf } from './routing/trips.ts'
import type { Braking } from './speed/braking.ts'

/** With one pointer nobody can hold button 17 and turn a switch, so it stays down by itself. */
const OVERRIDE_DOWN_MS = 5000

/** What the desk showed when a point was thrown with button 17. */
export interface Override {
  counter: number
  point: number
  lie: Lie
  /** The point's own circuit first, then the one before it and the two after it. */
  circuits: { id: string; showed: CircuitLamp }[]
  nearestCut: { id: number | null; distanceM: number } | null
}

export function setGroup(control: Control, id: string, forHumping: boolean): Decision {
  const { layout, field } = control
  const { humping } = control.router
  const group = layout.yard.groups.findIndex((each) => each.id === id)
  if (group < 0) return refuse('noSuchGroup', { group: id })
  if (forHumping && field.inputs.fuseBlown) return refuse('fuseIsBlown')
  if (forHumping && !field.inputs.dwarfsAtStop[group]) return refuse('groupNotProtected', { group: id })
  if (!forHumping && hasCutOnItsWay(control, group)) return refuse('groupInUse', { group: id })
  return allow(() => {
    humping[group] = forHumping
    if (!humping.includes(true)) control.setAutomatic(false)
  })
}

/** A cut is on its way both to where it was ordered and to where the points will take it. */
function hasCutOnItsWay({ layout, tracker, crest, points, router }: Control, group: number): boolean {
  if (router.trip?.track.group === group) return true
  const bound = [
    ...tracker.cuts.map((cut) => ({ route: cut.route, from: points.legAhead(cut) })),
    ...crest.onTheirWayDown.map(({ route }) => ({ route, from: layout.hump })),
  ].flatMap(({ route, from }) => (route ? [route.track, points.trackAhead(route, from)?.number] : []))
  return layout.tracks.some((track) => track.group === group && bound.includes(track.number))
}

export function setAutomatic(control: Control, on: boolean): Decision {
  if (on === control.router.automatic) return allow(() => undefined)
  if (on && control.field.inputs.fuseBlown) return refuse('fuseIsBlown')
  if (on && !control.router.isAnyGroupReady) return refuse('noGroupForHumping')
  return allow(() => control.setAutomatic(on))
}

export function giveSignal(control: Control, signal: Signal): Decision {
  const { inputs } = control.field
  if (signal !== 'stop' && inputs.emergencyStop) return refuse('emergencyStopHolds')
  if (signal !== 'stop' && inputs.fuseBlown) return refuse('fuseIsBlown')
  if (signal !== 'stop' && !hasPower(control.field)) return refuse('noPower')
  if (signal === 'slow' || signal === 'quick') {
    if (!control.router.isAnyGroupReady) return refuse('noGroupForHumping')
    const obstacle = control.mustStopNow(signal)
    if (obstacle) return { refusal: obstacle }
  }
  return allow(() => control.pusherSignal.give(signal))
}

export function adjustRetarder(control: Control, id: string, change: (braking: Braking) => void): Decision {
  const braking = control.brakings.find(({ retarder }) => retarder.id === id)
  return braking ? allow(() => change(braking)) : refuse('noSuchRetarder', { retarder: id })
}

export function setOverride(control: Control, down: boolean): Decision {
  return allow(() => (control.overrideUntilMs = down ? control.nowMs + OVERRIDE_DOWN_MS : 0))
}

export function throwPoint(control: Control, id: number, lie: Lie): Decision<{ override?: Override }> {
  const { points, nowMs } = control
  const point = control.layout.points.find((each) => each.id === id)
  if (!point) return refuse('noSuchPoint', { point: id })
  if (points.local.has(point)) return refuse('pointIsLocal', { point: id })
  if (points.ordered(point) === lie) return refuse(lie === 'plus' ? 'liesPlus' : 'liesMinus', { point: id })
  // Button 17 overrides a track circuit, and no other lock.
  if (!control.isOverrideDown || points.held.has(point)) {
    const lock = control.lockOn(point)
    return lock ? { refusal: lock } : allow(() => points.throwByHand(point, lie, nowMs))
  }
  return {
    override: describeOverride(control, point, lie),
    carryOut: () => {
      control.overrideCounter++
      control.overrideUntilMs = 0
      points.throwByHand(point, lie, nowMs)
    },
  }
}

function describeOverride(control: Control, point: Point, lie: Lie): Override {
  const lamps = circuitLamps(control).circuits
  const depth = point.circuit.depth ?? 0
  const { plus, minus } = point.branches
  const around = [
    point.circuit,
    point.leg.circuits[depth - 1],
    plus.circuits[depth + 1],
    minus.circuits[depth + 1],
  ]
  return {
    counter: control.overrideCounter + 1,
    point: point.id,
    lie,
    circuits: around
      .filter((circuit): circuit is Circuit => circuit !== undefined)
      .map(({ id, index }) => ({ id, showed: lamps[index] ?? 'dark' })),
    nearestCut: nearestCut(control, point),
  }
}

/** The foremost cut that is over the point, or on its way there. */
function nearestCut(control: Control, point: Point): Override['nearestCut'] {
  const { tracker, points, crest } = control
  const { trip } = control.router
  if (trip) {
    const distanceM = round(Math.max(0, point.tipM - frontOfTripM(control, trip)), 1)
    return pointsOf(trip).includes(point)
      ? { id: trip.kind === 'setIn' ? trip.cut.id : null, distanceM }
      : null
  }
  const isBoundFor = (route: Route | null, from: Leg): boolean => {
    const track = route && points.trackAhead(route, from)
    return leadsThrough(point.leg, from) && (!track || leadsThrough(track.leg, point.leg))
  }
  const followed = tracker.cuts
    .filter((cut) => cut.covers(point.circuit) || isBoundFor(cut.route, points.legAhead(cut)))
    .sort((a, b) => b.frontM - a.frontM)[0]
  // A cut that is past stopping, but in no circuit yet, is at about the crest.
  const departure = followed
    ? followed.departures[0]
    : crest.onTheirWayDown.find(({ route }) => isBoundFor(route, control.layout.hump))
  if (!followed && !departure) return null
  const distanceM = round(Math.max(0, point.tipM - (followed?.frontM ?? 0)), 1)
  return { id: departure?.cut?.id ?? null, distanceM }
}
