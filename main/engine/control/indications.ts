import type { CircuitLamp, DeskIndications, TrackGear } from '../../../shared/indications.ts'
import { round } from '../../../shared/numbers.ts'
import type { Circuit, Leg } from '../../../shared/yard/layout.ts'
import type { Control } from './control.ts'
import type { Route } from './routing/route.ts'

/** Every lamp and window of the desk. */
export function deskIndications(control: Control): DeskIndications {
  const { layout, field, points, speed } = control
  const { trip } = control.router
  const ready = control.router.isAnyGroupReady && !field.inputs.fuseBlown
  return {
    ...circuitLamps(control),
    setup: control.magazines.indications(),
    ...(control.hasPlugs && { spentPlugs: [...control.magazines.spent] }),
    ...(layout.yard.lowHump && {
      hump: { chosen: field.orders.hump, isSet: field.inputs.humpSet === field.orders.hump },
    }),
    ...(layout.yard.hump.trimmerCircuitM !== undefined && { isTrimming: field.inputs.trimming }),
    points: layout.points.map((point) => ({
      detected: points.detected(point),
      ordered: points.ordered(point),
      locked: control.lockOn(point) !== null,
      failed: points.hasFailed(point),
      ...(points.isSlow(point) && { slow: true as const }),
      ...(points.trailed.has(point) && { trailed: true as const }),
      ...(points.local.has(point) && { local: true as const }),
    })),
    groups: layout.yard.groups.map((_, group) => control.router.groupLamp(group)),
    automatic: control.router.automatic ? 'steady' : ready ? 'flashing' : 'dark',
    signal: control.signal,
    emergencyStop: field.inputs.emergencyStop,
    fuseBlown: field.inputs.fuseBlown,
    override: { down: control.isOverrideDown, counter: control.overrideCounter },
    retarders: control.brakings.map(({ setting, exitSpeedMps, orderedStep, watch, speedMps, predicts }) => ({
      setting,
      exitSpeedMps,
      step: orderedStep,
      ...(setting !== 'A' && speedMps !== null && { speedMps: round(speedMps, 1) }),
      ...(watch.trouble && { trouble: watch.trouble }),
      ...(predicts && { predicts }),
    })),
    trackGear: layout.tracks.map(({ brake, index }): TrackGear => {
      const braking = brake && speed.brakingAt(brake)
      const gear = { isBraking: (braking?.orderedStep ?? 0) > 0, winding: field.orders.winding[index] ?? 0 }
      return braking?.watch.trouble ? { ...gear, trouble: braking.watch.trouble } : gear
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

/** A route shows white as far as its points lie right, and lights its track's lamp when they all do. */
export function circuitLamps(control: Control): Pick<DeskIndications, 'circuits' | 'routeLamps'> {
  const { layout, circuits, points } = control
  const laid = new Set<Circuit>()
  const routeLamps = layout.tracks.map(() => false)
  const follow = (route: Route, from: Leg, fromDepth: number): void => {
    if (route.track === null) return
    let leg = from
    while (leg.point) {
      const lie = route.lieAt(leg.point) ?? points.ordered(leg.point)
      if (points.detected(leg.point) !== lie) break
      leg = leg.point.branches[lie]
    }
    for (const circuit of leg.circuits.slice(fromDepth, leg.point ? -1 : undefined)) laid.add(circuit)
    if (leg.track) routeLamps[leg.track.index] = true
  }
  for (const cut of control.tracker.cuts) follow(cut.route, points.legAhead(cut), cut.rearDepth)
  for (const route of control.router.comingRoutes) follow(route, layout.hump, 0)

  const lampOf = (circuit: Circuit): CircuitLamp => {
    if (circuits.isSuspect(circuit)) return 'suspect'
    return circuits.isOccupied(circuit) || control.field.shunted?.has(circuit)
      ? 'occupied'
      : laid.has(circuit)
        ? 'route'
        : 'dark'
  }
  return { circuits: layout.circuits.map(lampOf), routeLamps }
}
