import { at } from '../../../shared/at.ts'
import type {
  CircuitLamp,
  DeskIndications,
  PointIndication,
  RetarderIndication,
  TrackGear,
} from '../../../shared/indications.ts'
import { round } from '../../../shared/numbers.ts'
import type { Leg, Point } from '../../../shared/yard/layout.ts'
import type { Control } from './control.ts'
import { holdForCover } from './routing/cover.ts'
import type { Route } from './routing/route.ts'
import type { Braking } from './speed/braking.ts'

/** Sound points and brakes have few states. One object for each lets the recorder see at a glance that nothing has changed. */
const SOUND_POINTS: PointIndication[] = []
const SOUND_GEAR: TrackGear[] = []

/** Every lamp and window of the desk. It is asked for five times a second, and spreads would make it several times slower. */
export function deskIndications(control: Control): DeskIndications {
  const { layout, field, speed } = control
  const { trip } = control.router
  const hold = trip ? null : holdForCover(control)?.params
  const ready = control.router.isAnyGroupReady && !field.inputs.fuseBlown
  const { circuits, routeLamps } = circuitLamps(control)
  const power: DeskIndications['power'] = {
    supply: field.orders.supply,
    mainsOn: field.inputs.mainsOn,
    batteryPercent: Math.ceil(field.inputs.batteryShare * 100),
    heating: field.orders.heating,
  }
  if (field.inputs.locomotiveCharges) power.byLocomotive = true
  const shown: DeskIndications = {
    circuits,
    routeLamps,
    setup: control.magazines.indications(),
    points: layout.points.map((point) => pointIndication(control, point)),
    groups: layout.yard.groups.map((_, group) => control.router.groupLamp(group)),
    automatic: control.router.automatic ? 'steady' : ready ? 'flashing' : 'dark',
    signal: control.signal,
    emergencyStop: field.inputs.emergencyStop,
    fuseBlown: field.inputs.fuseBlown,
    override: { down: control.isOverrideDown, counter: control.overrideCounter },
    retarders: control.brakings.map(retarderIndication),
    trackGear: layout.tracks.map(({ brake, index }): TrackGear => {
      const braking = brake && speed.brakingAt(brake)
      const isBraking = (braking?.orderedStep ?? 0) > 0
      const winding = field.orders.winding[index] ?? 0
      if (braking?.watch.trouble) return { isBraking, winding, trouble: braking.watch.trouble }
      return (SOUND_GEAR[2 * (winding + 1) + (isBraking ? 1 : 0)] ??= { isBraking, winding })
    }),
    braked: speed.brakings.map(({ latest }) => latest),
    push: { adviceMps: speed.push.adviceMps, byRadio: speed.push.byRadio },
    isWeighRailOut: control.crest.isWeighRailOut,
    rolling: control.tracker.cuts.map((cut) => ({
      id: cut.departures[0]?.cut?.id ?? null,
      number: cut.number,
      circuit: cut.front.index,
      stalled: cut.stalled,
    })),
    power,
    cover:
      control.uncovered.size === 0
        ? null
        : {
            tracks: [...control.uncovered].sort((a, b) => a - b),
            held: hold ? { cut: Number(hold.cut), track: Number(hold.track) } : null,
          },
    settingIn:
      trip?.kind === 'setIn'
        ? { number: trip.cut.number, track: trip.track.number, isSetDown: trip.isSetDown }
        : null,
    drawingOut:
      trip?.kind === 'drawOut'
        ? { track: trip.track.number, wagons: trip.wagons, isCoupled: trip.isCoupled }
        : null,
  }
  if (control.hasPlugs) shown.spentPlugs = [...control.magazines.spent]
  if (layout.yard.lowHump)
    shown.hump = { chosen: field.orders.hump, isSet: field.inputs.humpSet === field.orders.hump }
  if (layout.yard.hump.trimmerCircuitM !== undefined) shown.isTrimming = field.inputs.trimming
  return shown
}

function retarderIndication(braking: Braking): RetarderIndication {
  const { setting, exitSpeedMps, orderedStep, watch, predicts } = braking
  const shown: RetarderIndication = { setting, exitSpeedMps, step: orderedStep }
  if (setting !== 'A' && braking.speedMps !== null) shown.speedMps = round(braking.speedMps, 1)
  const releaseAtMps = shown.speedMps === undefined ? null : braking.releaseAtMps
  if (releaseAtMps !== null) shown.releaseAtMps = round(releaseAtMps, 1)
  if (watch.trouble) shown.trouble = watch.trouble
  if (predicts) shown.predicts = predicts
  return shown
}

function pointIndication(control: Control, point: Point): PointIndication {
  const { points } = control
  const detected = points.detected(point)
  const ordered = points.ordered(point)
  const locked = control.lockOn(point) !== null
  const failed = points.hasFailed(point)
  const isSlow = points.isSlow(point)
  const isTrailed = points.trailed.size > 0 && points.trailed.has(point)
  const isLocal = points.local.size > 0 && points.local.has(point)
  if (failed || isSlow || isTrailed || isLocal)
    return {
      detected,
      ordered,
      locked,
      failed,
      ...(isSlow && { slow: true }),
      ...(isTrailed && { trailed: true }),
      ...(isLocal && { local: true }),
    }
  const blades = detected === null ? 0 : detected === 'plus' ? 1 : 2
  const state = 4 * blades + (ordered === 'plus' ? 2 : 0) + (locked ? 1 : 0)
  return (SOUND_POINTS[state] ??= { detected, ordered, locked, failed })
}

/** A route shows white as far as its points lie right, and lights its track's lamp when they all do. */
export function circuitLamps(control: Control): Pick<DeskIndications, 'circuits' | 'routeLamps'> {
  const { layout, circuits, points } = control
  const lamps = new Array<CircuitLamp>(layout.circuits.length).fill('dark')
  const routeLamps = layout.tracks.map(() => false)
  const follow = (route: Route, from: Leg, fromDepth: number): void => {
    if (route.track === null) return
    let leg = from
    while (leg.point) {
      const lie = route.lieAt(leg.point) ?? points.ordered(leg.point)
      if (points.detected(leg.point) !== lie) break
      leg = leg.point.branches[lie]
    }
    const toDepth = leg.circuits.length - Number(leg.point !== null)
    for (let depth = fromDepth; depth < toDepth; depth++) lamps[at(leg.circuits, depth).index] = 'route'
    if (leg.track) routeLamps[leg.track.index] = true
  }
  for (const cut of control.tracker.cuts) follow(cut.route, points.legAhead(cut), cut.rearDepth)
  for (const route of control.router.comingRoutes) follow(route, layout.hump, 0)

  for (const { index } of control.field.shunted ?? []) lamps[index] = 'occupied'
  circuits.light(lamps)
  return { circuits: lamps, routeLamps }
}
