import * as fc from 'fast-check'
import { RETARDER_SETTINGS, SETUP_MODES, SIGNALS } from '../../../shared/commands.ts'
import { RETARDER_FAULTS } from '../../../shared/hump/faults.ts'
import { WEATHERS } from '../../../shared/physics.ts'
import { KEYED_POSTS } from '../../../shared/telephone.ts'
import {
  billOf,
  EMPTY_WAGON,
  gavle,
  HEAVY_WAGON,
  LONG_WAGON,
  Rig,
  withoutPassingLamps,
} from '../../support/rig.ts'
import { Checker } from './checker.ts'
import { followHints } from './newcomer.ts'

const YARD = gavle()
const oneOf = (values) => fc.constantFrom(...values)
const upTo = (max) => fc.noBias(fc.integer({ min: 1, max }))
const command = (type, fields = {}) => fc.record({ type: fc.constant(type), ...fields })
const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })))

/** Few tracks and early points, so that the cuts, the faults and the throws meet. */
const track = fc.oneof(oneOf([1, 2, 4, 9, 17]), upTo(24))
const point = fc.oneof(oneOf([1, 2, 3, 4, 6]), upTo(23))
const circuit = fc.oneof(
  oneOf(YARD.circuits.slice(0, 20).map(({ id }) => id)),
  oneOf(YARD.circuits.map(({ id }) => id)),
)
const cut = fc
  .tuple(
    track,
    oneOf([1, 1, 1, 1, 2, 3, 6, 14, 21]),
    oneOf([{}, {}, { length_m: 12.3 }, EMPTY_WAGON, HEAVY_WAGON, LONG_WAGON]),
  )
  .map(([track, cars, wagon]) => ({ track, cars, ...wagon }))
const train = fc.array(cut, { minLength: 2, maxLength: 10, size: 'max' })
const lie = oneOf(['plus', 'minus'])

/** A step is a command, or something that is made into commands from what the desk then shows. */
export const step = weighted(
  [14, command('goOn')],
  [4, command('signal', { signal: oneOf(SIGNALS) })],
  [3, command('throwPoint', { point, lie })],
  [2, command('override', { point })],
  [1, command('setOverride', { down: fc.boolean() })],
  [3, command('setRetarder', { retarder: oneOf(['1', '2', '3']), setting: oneOf(RETARDER_SETTINGS) })],
  [1, command('setExitSpeed', { retarder: oneOf(['1', '2', '3']), speedMps: oneOf([1.5, 3, 6]) })],
  [1, command('setPrediction', { retarder: oneOf(['1', '2', '3']), on: fc.boolean() })],
  [2, command('setRadio', { on: oneOf([true, true, false]) })],
  [2, fc.oneof(command('setMode', { mode: oneOf(SETUP_MODES) }), command('pressKey', { key: upTo(26) }))],
  [1, fc.oneof(command('cancelOne'), command('cancelAll'), command('setAutomatic', { on: fc.boolean() }))],
  [1, command('setGroup', { group: oneOf(['A', 'B', 'C']), position: oneOf(['off', 'hump']) })],
  [2, command('cause', { fault: fc.record({ kind: fc.constant('stuckCircuit'), circuit }) })],
  [
    1,
    command('cause', { fault: fc.record({ kind: oneOf(['stuckPoint', 'stuckPoint', 'slowPoint']), point }) }),
  ],
  [
    1,
    command('cause', {
      fault: fc.record({ kind: oneOf(RETARDER_FAULTS), retarder: oneOf(['1', '2', '3', 'R1', 'R9']) }),
    }),
  ],
  [1, command('cause', { fault: fc.record({ kind: oneOf(['mainsFailure', 'badRunner', 'weighRailOut']) }) })],
  [1, command('setWeather', { weather: oneOf([WEATHERS.summer, { ...WEATHERS.winter, snow: true }]) })],
  [
    3,
    fc.oneof(
      command('call', { post: oneOf(KEYED_POSTS) }),
      command('sayOne', { pick: upTo(9) }),
      command('siren'),
    ),
  ],
  [
    2,
    command('cause', {
      fault: fc.record({ kind: oneOf(['wrongUncoupling', 'wrongUncoupling', 'blownFuse', 'emergencyStop']) }),
    }),
  ],
  [3, command('repairOne', { pick: upTo(9) })],
  [2, command('clearOne', { pick: upTo(9) })],
  [1, command('orderJob', { job: fc.record({ kind: oneOf(['closeUp', 'pull']), track }) })],
  [1, fc.oneof(command('withdrawTrain'), command('bring', { train }))],
)

export const randomShift = fc.record({
  seed: upTo(1_000_000),
  weather: oneOf(['summer', 'summer', 'winter']),
  fill: oneOf([0, 0.3, 1]),
  magazines: oneOf([40, 5]),
  train,
  steps: fc.array(fc.tuple(step, oneOf([0, 0.3, 2, 5, 9, 14, 30])), {
    minLength: 10,
    maxLength: 50,
    size: 'max',
  }),
})

export function commandsFor(step, { yardState, points, yard, telephone }) {
  const pick = (list) => (list.length > 0 ? [list[step.pick % list.length]] : [])
  switch (step.type) {
    case 'goOn':
      return [
        { type: 'storeFromBill' },
        ...yard.groups.map(({ id }) => ({ type: 'setGroup', group: id, position: 'hump' })),
        { type: 'setAutomatic', on: true },
        { type: 'signal', signal: 'quick' },
      ]
    case 'override': {
      const lie = points[step.point - 1].ordered === 'plus' ? 'minus' : 'plus'
      return [
        { type: 'setOverride', down: true },
        { type: 'throwPoint', point: step.point, lie },
      ]
    }
    case 'cause':
      return [{ type: 'setFault', fault: step.fault, present: true }]
    case 'sayOne':
      return pick(telephone.offers).map((offer) => ({ type: 'say', ...offer }))
    case 'repairOne':
      return pick(yardState.faults).map((fault) => ({ type: 'setFault', fault, present: false }))
    case 'clearOne':
      return pick(yardState.mishaps).flatMap(({ kind, cut }) => [
        { type: 'signal', signal: 'stop' },
        { type: 'orderJob', job: { kind: kind === 'derailed' ? 'rerail' : 'fetch', cut } },
      ])
    case 'bring':
      return [billOf(step.train)]
    default:
      return [step]
  }
}

/** Works the shift, and hands the rig and its checker to `judge`. */
export function play({ seed, weather, fill, magazines, train, steps }, judge, Kind = Rig) {
  const rig = new Kind({ seed, weather, fill, yard: { ...YARD, desk: { ...YARD.desk, magazines } } })
  // The random tests of playback and recovery bring rigs of their own, which record all.
  if (Kind === Rig) withoutPassingLamps(rig)
  try {
    const checker = new Checker(rig)
    // A first cut that has no room is held.
    rig.prepare(train).refusal({ type: 'signal', signal: 'quick' })
    for (const [step, thenS] of steps) {
      for (const command of commandsFor(step, rig.shown)) rig.refusal(command)
      rig.run(thenS)
    }
    return judge(rig, checker)
  } finally {
    rig.close()
  }
}

function followHintsToTheEnd(rig) {
  do followHints(rig)
  while (rig.settle().shown.hint.message.code.match(/hint(Next|Bring)Train/) === null)
}

/** Follows the hints to the end of the train, and then repairs what is left. */
export function putRight(rig) {
  for (const { id } of rig.plan.yard.retarders) {
    rig.do(
      { type: 'setRetarder', retarder: id, setting: 'A' },
      { type: 'setExitSpeed', retarder: id, speedMps: 4.5 },
    )
  }
  rig.do({ type: 'setOverride', down: false }, { type: 'setMode', mode: 'Ma' })
  followHintsToTheEnd(rig)
  rig.until(() => rig.shown.telephone.errands.length === 0, { everyS: 5, withinS: 3600 })
  for (const fault of rig.shown.yardState.faults) rig.repair(fault)
  rig.do({ type: 'setWeather', weather: rig.plan.conditions.weather })
  followHintsToTheEnd(rig.run(1))
  // The desk learns that a point has been repaired by seeing it finish a throw.
  for (const { id } of rig.plan.yard.points) {
    const { failed, ordered } = rig.point(id)
    if (failed) rig.do({ type: 'throwPoint', point: id, lie: ordered === 'plus' ? 'minus' : 'plus' }).run(1)
  }
}
