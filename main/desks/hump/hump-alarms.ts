import type { Alarm } from '../../../shared/indications.ts'
import { say, type MessageCode, type MessageParams } from '../../../shared/message.ts'
import type { Control } from '../../engine/control/control.ts'
import { hasPower } from '../../engine/field.ts'
import type { Simulation } from '../../engine/simulation/simulation.ts'
import type { Outside } from '../../telephone/outside.ts'
import type { AlarmKind } from '../alarms.ts'

interface Kind extends Omit<AlarmKind, 'stands'> {
  stands?(control: Control, params: MessageParams, yard?: Simulation): boolean
}

const isSuspect: Kind['stands'] = ({ layout, circuits }, { circuit }) =>
  layout.circuits.some((each) => each.id === circuit && circuits.isSuspect(each))
const hasFailed: Kind['stands'] = ({ layout, points }, { point }) =>
  layout.points.some((each) => each.id === point && points.hasFailed(each))

const WRECK: Kind = {
  rank: 1,
  advice: 'adviceWreck',
  cause: () => 'wreck',
  stands: (_, __, yard) =>
    yard !== undefined && (yard.train.isDerailed || yard.stock.bodies.some(({ derailed }) => derailed)),
}
const GOODS: Kind = { rank: 1, advice: 'adviceGoods', cause: ({ track, wagon }) => `goods ${track} ${wagon}` }
const FORESEEN: Kind = { rank: 2, advice: 'adviceForeseen', cause: () => 'foreseen' }
const SUSPECT: Kind = {
  rank: 1,
  advice: 'adviceSuspectPoint',
  cause: ({ circuit }) => `circuit ${circuit}`,
  stands: isSuspect,
}
const LOCKED: Kind = {
  rank: 2,
  advice: 'adviceOverride',
  cause: () => 'locked',
  stands: (control, { point }) =>
    control.signal === 'stop' && control.mustStopNow('quick')?.params.point === point,
}
const FAILED: Kind = {
  rank: 2,
  advice: 'adviceRepairPoint',
  cause: ({ point }) => `point ${point}`,
  stands: hasFailed,
}
const NO_POWER: Kind = {
  rank: 2,
  advice: 'adviceBattery',
  cause: () => 'power',
  stands: ({ field }) => !hasPower(field),
}
const MISROUTE: Kind = { rank: 3, advice: 'adviceMisroute', cause: () => 'misroute' }
const RETARDER: Kind = { rank: 2, advice: 'adviceRetarder', cause: ({ retarder }) => `retarder ${retarder}` }
const STANDING: Kind = { rank: 2, advice: 'adviceFetch', cause: () => 'stall' }
const COUPLED: Kind = { rank: 2, advice: 'adviceUncoupling', cause: () => 'uncoupling' }
const UNSEEN: Kind = { rank: 1, advice: 'adviceUnseen', cause: ({ cut }) => `unseen ${cut}` }
const NO_ROUTE: Kind = { rank: 2, advice: 'adviceRoute', cause: () => 'route' }

const KINDS: Partial<Record<MessageCode, Kind>> = {
  derailment: WRECK,
  sideCollision: WRECK,
  wagonDerailed: { ...WRECK, advice: 'adviceWagonWrecked' },
  struckWagon: { ...WRECK, advice: 'adviceWagonStruck' },
  hardCoupling: { rank: 1, advice: 'adviceImpact', cause: ({ cut }) => `impact ${cut}` },
  ranToEnd: { rank: 1, advice: 'adviceImpact', cause: ({ track }) => `stop block ${track}` },
  goodsImpact: GOODS,
  goodsOverrun: GOODS,
  goodsDerailed: GOODS,
  catchUpForeseen: FORESEEN,
  collisionForeseen: FORESEEN,
  ledFromFull: { ...MISROUTE, advice: 'adviceFullTrack' },
  ledPastStalled: MISROUTE,
  weighRailOut: { rank: 3, advice: 'adviceGoOn', stands: ({ crest }) => crest.isWeighRailOut },
  emergencyStop: {
    rank: 1,
    advice: 'adviceEmergencyStop',
    stands: ({ field }) => field.inputs.emergencyStop,
  },
  pointCircuitSuspect: SUSPECT,
  circuitDead: SUSPECT,
  lockedPointToPlus: LOCKED,
  lockedPointToMinus: LOCKED,
  circuitSuspect: { ...SUSPECT, rank: 3, advice: 'adviceRepairCircuit' },
  pointFailed: FAILED,
  failedPointToPlus: FAILED,
  failedPointToMinus: FAILED,
  pointAstray: {
    ...FAILED,
    stands: ({ layout, points }, { point }) =>
      layout.points.some((each) => each.id === point && points.isAstray(each)),
  },
  cutUnseen: UNSEEN,
  cutAtCrest: UNSEEN,
  cutUncounted: { ...UNSEEN, advice: 'adviceUncounted' },
  pointSlow: {
    rank: 3,
    advice: 'adviceSlowPoint',
    stands: ({ layout, points }, { point }) =>
      layout.points.some((each) => each.id === point && points.isSlow(each)),
  },
  fuseBlown: { rank: 2, advice: 'adviceFuse', stands: ({ field }) => field.inputs.fuseBlown },
  mainsFailed: NO_POWER,
  batteryFlat: { ...NO_POWER, advice: 'adviceMains' },
  radarOut: { ...RETARDER, rank: 3, advice: 'adviceGoOn' },
  retarderWeak: RETARDER,
  stall: STANDING,
  wayBlocked: STANDING,
  cutLost: STANDING,
  pusherHeld: STANDING,
  wrongUncoupling: COUPLED,
  notParted: COUPLED,
  misroute: MISROUTE,
  offTheBill: MISROUTE,
  noRoute: NO_ROUTE,
  emptyMagazine: NO_ROUTE,
  emptyRow: NO_ROUTE,
  heldForRoom: {
    rank: 2,
    advice: 'adviceMakeRoom',
    stands: (control, { cut }) => {
      const obstacle = control.mustStopNow('quick')
      return obstacle?.code === 'heldForRoom' && obstacle.params.cut === cut
    },
  },
  trackShutOff: { ...NO_ROUTE, advice: 'adviceShutOff' },
  batteryTookOver: {
    rank: 3,
    advice: 'adviceOnBattery',
    cause: () => 'power',
    stands: ({ field }) => !field.inputs.mainsOn,
  },
}

/** What to do about a suspect point depends on what has been heard of it. */
export function asItStands(alarm: Alarm, outside: Outside): Alarm {
  const { code, params } = alarm.advice
  if (code !== SUSPECT.advice) return alarm
  const point = Number(params.point)
  if (outside.seen.get(point) === 'blocked')
    return { ...alarm, rank: 1, advice: say('adviceBlockedPoint', params) }
  return outside.examined.has(point)
    ? { ...alarm, rank: 3, advice: say('adviceExaminedPoint', params) }
    : alarm
}

export function humpAlarm(control: Control, code: MessageCode, simulation?: Simulation): AlarmKind {
  const kind = KINDS[code] ?? { rank: 2, advice: 'adviceOther' }
  return { ...kind, stands: (params) => kind.stands?.(control, params, simulation) ?? false }
}
