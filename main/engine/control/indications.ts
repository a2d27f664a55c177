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

/** Every lamp and window of the desk. */
export function deskIndications(control: Control): DeskIndications {
  const { layout, field, speed } = control
  const { trip } = control.router
  const hold = trip ? null : holdForCover(control)?.params
  const ready = control.router.isAnyGroupReady && !field.inputs.fuseBlown
  return {
    ...circuitLamps(control),
    setup: control.magazines.indications(),
    ...(control.hasPlugs && { spentPlugs: [...control.magazines.spent] }),
    ...(layout.yard.lowHump && {
      hump: { chosen: field.orders.hump, isSet: field.inputs.humpSet === field.orders.hump },
    }),
    ...(layout.yard.hump.trimmerCircuitM !== undefined && { isTrimming: field.inputs.trimming }),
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
      const gear = { isBraking: (braking?.orderedStep ?? 0) > 0, winding: field.orders.winding[index] ?? 0 }
      if (braking?.watch.trouble) return { ...gear, trouble: braking.watch.trouble }
      return (SOUND_GEAR[2 * (gear.winding + 1) + Number(gear.isBraking)] ??= gear)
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
    power: {
      supply: field.orders.supply,
      mainsOn: field.inputs.mainsOn,
      batteryPercent: Math.ceil(field.inputs.batteryShare * 100),
      heating: field.orders.heating,
      ...(field.inputs.locomotiveCharges && { byLocomotive: true }),
    },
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
}

function retarderIndication(braking: Braking): RetarderIndication {
  const { setting, exitSpeedMps, orderedStep, watch, speedMps, predicts } = braking
  const isByHand = setting !== 'A' && speedMps !== null
  const releaseAtMps = isByHand ? braking.releaseAtMps : null
  return {
    setting,
    exitSpeedMps,
    step: orderedStep,
    ...(isByHand && { speedMps: round(speedMps, 1) }),
    ...(releaseAtMps !== null && { releaseAtMps: round(releaseAtMps, 1) }),
    ...(watch.trouble && { trouble: watch.trouble }),
    ...(predicts && { predicts }),
  }
}

function pointIndication(control: Control, point: Point): PointIndication {
  const { points } = control
  const [detected, ordered] = [points.detected(point), points.ordered(point)]
  const shown = { detected, ordered, locked: control.lockOn(point) !== null, failed: points.hasFailed(point) }
  const [isSlow, isTrailed, isLocal] = [
    points.isSlow(point),
    points.trailed.has(point),
    points.local.has(point),
  ]
  if (shown.failed || isSlow || isTrailed || isLocal)
    return {
      ...shown,
      ...(isSlow && { slow: true }),
      ...(isTrailed && { trailed: true }),
      ...(isLocal && { local: true }),
    }
  const blades = detected === null ? 0 : detected === 'plus' ? 1 : 2
  return (SOUND_POINTS[4 * blades + 2 * Number(ordered === 'plus') + Number(shown.locked)] ??= shown)
}

/** A route shows white as far as its points lie right, and lights its track's lamp when they all do. */
export function circuitLamps(control: Control): Pick<DeskIndications, 'circuits' | 'routeLamps'> {
  const { layout, circuits, points } = control
  const lamps = layout.circuits.map((): CircuitLamp => 'dark')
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
