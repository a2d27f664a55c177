import { describe, expect, test } from 'vitest'
import { AutomaticOperator } from '../../main/automation/automatic-operator.ts'
import { humpTrain } from '../../main/automation/hump-run.ts'
import { button17, EMERGENCY_STOP, retarder, throwPoint } from '../engine/support/commands.ts'
import { billOf, EMPTY_WAGON, equipped, gavle, HEAVY_WAGON, LONG_WAGON, openRig } from '../support/rig.ts'

const PRACTICE = { type: 'loadPracticeTrain' }
const spread = (count, ...kinds) =>
  Array.from({ length: count }, (_, index) => ({
    track: ((index * 7) % 24) + 1,
    ...kinds[index % kinds.length],
  }))

const AWKWARD = {
  'one cut': [[5]],
  '200 wagons in 200 cuts': [spread(200)],
  '80 wagons for one track, which holds 52': [Array(80).fill(7)],
  'long cuts': [spread(4, { cars: 45 })],
  'long cuts with single wagons between': [spread(8, { cars: 20 }, EMPTY_WAGON)],
  'long wagons': [spread(20, LONG_WAGON)],
  'good and bad runners by turns': [spread(24, HEAVY_WAGON, EMPTY_WAGON)],
  'full tracks': [spread(24, { cars: 5 }), { fill: 1 }],
  winter: [spread(24, {}, EMPTY_WAGON, { cars: 3 }), { weather: 'winter', fill: 0.6 }],
  'five magazines': [spread(16), { yard: gavle((file) => (file.desk.magazines = 5)) }],
}

describe('awkward trains', () => {
  test.each(Object.keys(AWKWARD))('%s: every cut reaches its track', (name) => {
    const [cuts, conditions] = AWKWARD[name]
    const rig = openRig(conditions).do(billOf(cuts))
    const report = humpTrain(rig.shift)
    expect(report).toMatchObject({ misrouted: 0, stalled: 0, derailed: 0, overruns: 0 })
    expect(report.cuts.map(({ reached }) => reached)).toEqual(cuts.map((cut) => cut.track ?? cut))
    expect([rig.alarms, new Set(rig.states)]).toEqual([[], new Set(['in'])])
  })
})

describe('the reference train', () => {
  test.each([1, 2, 3])(
    'with seed %i it is humped faster than a fixed push could, and every cut is gently in its track',
    (seed) => {
      const report = humpTrain(openRig({ seed, fill: 0.6 }).do(PRACTICE).shift)
      expect(report).toMatchObject({ simulated: true, misrouted: 0, stalled: 0, derailed: 0 })
      expect(report.cuts).toHaveLength(35)
      expect(report.seconds).toBeLessThan(470)
      // 50 wagons of at least 9 m cannot pass the crest sooner at 1.7 m/s.
      expect(report.seconds).toBeGreaterThan(265)
      expect(
        report.cuts.filter(({ couplingSpeed, gap }) => couplingSpeed > 1.25 || gap > 5).length,
      ).toBeLessThan(2)
    },
  )

  test('its cuts crash into their tracks when it is pushed at 1.7 m/s with no braking', () => {
    const yard = gavle((file) =>
      Object.assign(file, { physics: { pushQuickMps: 1.7 }, equipment: undefined }),
    )
    const cuts = [1, 2, 3].flatMap((seed) => {
      const rig = openRig({ seed, yard, fill: 0.6 }).do(
        PRACTICE,
        ...['1', '2', '3'].map((id) => retarder(id, 0)),
      )
      return humpTrain(rig.shift, 'fixed').cuts
    })
    expect(cuts.filter(({ couplingSpeed }) => couplingSpeed > 2).length).toBeGreaterThan(cuts.length / 4)
  })
})

describe('mishaps', () => {
  test('a stalled cut is fetched and counted, and the rest are humped', () => {
    const rig = openRig().do(retarder('1', 4), billOf([1, 9, 17, 10, 18, 11, 19, 12, 20]))
    expect(humpTrain(rig.shift)).toMatchObject({ misrouted: 0, stalled: 1, derailed: 0 })
    expect(rig.states).toEqual(['fetched', ...Array(8).fill('in')])
  })

  test('long cuts that do not run in winter are fetched, and not pushed into one track', () => {
    const rig = openRig({ weather: 'winter', yard: equipped() }).do(billOf(spread(3, { cars: 45 })))
    expect(humpTrain(rig.shift, 'fixed')).toMatchObject({ misrouted: 0, stalled: 3, derailed: 0 })
    expect([1, 8, 15].map((track) => rig.shown.yardState.tracks[track - 1].wagons)).toEqual([45, 45, 45])
  })

  test('a track that the train has jammed is pulled', () => {
    const rig = openRig({ weather: 'winter' }).start(spread(2, { cars: 45 }))
    humpTrain(rig.untilTold('notParted').signal('quick').untilTold('pusherHeld').shift)
    expect([rig.told('pulled')[0], rig.simulation.train.cuts]).toEqual([{ track: 1, wagons: 45 }, []])
  })

  test('a derailed cut is rerailed and counted', () => {
    const rig = openRig().start([13, 1, 2, 3]).untilAxleAt(1, 121).do(button17(true), throwPoint(10, 'minus'))
    expect(humpTrain(rig.shift)).toMatchObject({ misrouted: 0, stalled: 0, derailed: 1 })
    expect(rig.states).toEqual(['fetched', 'in', 'in', 'in'])
  })

  test('what it cannot clear ends the run, with the reason', () => {
    const rig = openRig()
      .do(billOf([1]))
      .cause(EMERGENCY_STOP)
    expect(() => humpTrain(rig.shift)).toThrow(/could not be humped. The emergency stop holds/)
  })
})

test('it works with nothing but commands and indications that have come over a wire', () => {
  const rig = openRig().do(billOf([3, 12, 22]))
  const overWire = (value) => JSON.parse(JSON.stringify(value))
  const operator = new AutomaticOperator({
    command: (command) => overWire(rig.shift.command(overWire(command))),
    indications: () => overWire(rig.shown),
  })
  rig.until(() => !operator.glance(), { everyS: 1 })
  expect(rig.reached).toEqual([3, 12, 22])
  expect(rig.query('SELECT type FROM commands WHERE refusal IS NOT NULL')).toEqual([])
})
