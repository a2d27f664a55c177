import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { humpTrain } from '../../main/automation/hump-run.ts'
import { billOf, LONG_WAGON, openRig } from '../support/rig.ts'
import { openTower, override } from '../support/tower.ts'

const noHump = (track, more = {}) => ({ track, handling: 'no-hump', ...more })
const SET_IN = { type: 'setIn' }
const untilStopped = (rig) => rig.until(() => rig.shown.signal === 'stop', { everyS: 1 })
const setIn = (rig) => untilStopped(untilStopped(rig.do(SET_IN)).signal('pull'))

/** Fails if a no-hump wagon is ever free of the pusher short of its track. */
function watchForRolling(rig) {
  rig.watchers.push(() => {
    const rolling = rig.simulation.stock.bodies.find(
      ({ inTrack, wagons }) => !inTrack && wagons.some(({ billed }) => billed.handling === 'no-hump'),
    )
    if (rolling) throw new Error('A no-hump wagon is loose among the points')
  })
  return rig
}

describe('a careful cut', () => {
  test('is marked, and leaves the retarder slower than the same cut otherwise does', () => {
    const [usual, careful] = ['normal', 'careful'].map((handling) =>
      openRig()
        .do({ type: 'setExitSpeed', retarder: '1', speedMps: 3 })
        .start([{ track: 5, handling }])
        .settle(),
    )
    expect(careful.row(1).handling).toBe('careful')
    expect(usual.shift.desk.outcomes()[0].exitSpeedMps).toBeCloseTo(3, 0)
    expect(careful.shift.desk.outcomes()[0].exitSpeedMps).toBeLessThan(
      usual.shift.desk.outcomes()[0].exitSpeedMps - 0.4,
    )
    expect(careful.reached).toEqual([5])
  })

  test('has the next cut for its track braked lower too', () => {
    const rig = openRig().do(billOf([{ track: 5, handling: 'careful' }, 12, 5, 20, 5]))
    expect(humpTrain(rig.shift, 'fixed').cuts.map(({ exitSpeed }) => exitSpeed < 2.7)).toEqual([
      true,
      false,
      true,
      false,
      false,
    ])
  })

  const signalWhenGone = (rig, cut) =>
    rig.until(() => rig.states[cut - 1] === 'rolling').run(0.1).shown.signal

  test('holds the signal at slow until the cut behind it is on its way', () => {
    const rig = openRig().start([12, { track: 5, handling: 'careful' }, 6, 20, 13])
    expect([1, 2, 3, 4].map((cut) => signalWhenGone(rig, cut))).toEqual(['quick', 'slow', 'slow', 'quick'])
    expect([rig.told('slowForCareful'), rig.settle().reached]).toEqual([[{ cut: 2 }], [12, 5, 6, 20, 13]])
  })

  test.each(['slow', 'stop'])('never has quick come back after the operator has signalled %s', (signal) => {
    const rig = openRig().start([{ track: 5, handling: 'careful' }, 6, 20, 13, 2, 9, 17, 24])
    signalWhenGone(rig, 1)
    expect(rig.signal(signal).run(70).shown.signal).toBe(signal)
  })
})

describe('a no-hump cut', () => {
  test('stops the pusher before it, with no alarm, and cannot be pushed over', () => {
    const rig = watchForRolling(openRig())
      .start([3, noHump(12), 20])
      .settle()
    expect([rig.states, rig.alarms, rig.told('noHumpNext')]).toEqual([
      ['in', 'waiting', 'waiting'],
      [],
      [{ cut: 2 }],
    ])
    expect(rig.refusal({ type: 'signal', signal: 'slow' })).toBe('noHumpNext')
    expect(rig.shown.hint.control).toBe('setIn')
  })

  test('is set down a metre from the wagons in its track, and the rest are humped after it', () => {
    const rig = watchForRolling(openRig({ fill: 0.6 }))
      .start([3, noHump(12, { cars: 2 }), 20, 13])
      .settle()
    setIn(rig)
    expect(rig.states).toEqual(['in', 'in', 'waiting', 'waiting'])
    expect(rig.shift.desk.engine.observer.gapM(rig.row(2).id)).toBeCloseTo(1, 0)
    expect(rig.shift.desk.outcomes().slice(1)).toMatchObject([
      { reached: 12, couplingSpeedMps: null },
      { crestAtMs: null, entrySpeedMps: null },
      { reached: null },
    ])
    rig.signal('quick').settle()
    expect([rig.reached, rig.alarms]).toEqual([[3, 12, 20, 13], []])
    expect(rig.query('SELECT ordered, reached, axles FROM passages ORDER BY cut')[1]).toEqual({
      ordered: 12,
      reached: 12,
      axles: 4,
    })
  })

  test('has its route locked and the retarders open until the pusher is back, even with nothing left of the train', () => {
    const rig = openRig()
      .prepare([noHump(24)])
      .do({ type: 'setRetarder', retarder: '3', setting: 4 }, SET_IN)
      .run(90)
    expect(rig.shown.retarders[2].step).toBe(0)
    untilStopped(rig)
    expect(rig.shown.settingIn).toEqual({ number: 1, track: 24, isSetDown: true })
    const refused = [
      { type: 'throwPoint', point: 1, lie: 'minus' },
      { type: 'signal', signal: 'slow' },
      billOf([1]),
      { type: 'orderJob', job: { kind: 'pull', track: 24 } },
      { type: 'setGroup', group: 'C', position: 'off' },
    ]
    expect(refused.map((command) => rig.refusal(command))).toEqual([
      'pointHeldForTrip',
      'pullBackNext',
      'settingIn',
      'settingIn',
      'groupInUse',
    ])
    rig.signal('pull').until(() => rig.lamp('S1') === 'occupied')
    untilStopped(rig).start([5]).settle()
    expect([rig.reached, rig.alarms]).toEqual([[5], []])
  })

  test('can be stopped on the way, and brought back to wait as before', () => {
    const rig = openRig()
      .prepare([noHump(2), 9])
      .do(SET_IN)
      .run(80)
      .signal('stop')
      .run(15)
    expect(rig.shown.pusher.speedMps).toBe(0)
    untilStopped(rig.signal('pull'))
    expect([rig.states, rig.row(1).stored, rig.shown.settingIn]).toEqual([['waiting', 'waiting'], 2, null])
    setIn(rig).signal('quick').settle()
    expect([rig.reached, rig.alarms]).toEqual([[2, 9], []])
  })

  test('waits for the cuts ahead, for a route, and for room', () => {
    const rig = openRig()
      .start([{ track: 4, cars: 3 }, noHump(4)])
      .untilTold('noHumpNext')
      .run(10)
    expect(rig.refusal(SET_IN)).toBe('pointsNotClear')
    expect(rig.settle().refusal(SET_IN)).toBe('trackNotAtRest')
    expect(
      openRig()
        .do(billOf([noHump(4)]))
        .turnGroups()
        .refusal(SET_IN),
    ).toBe('noRoute')
    expect(
      openRig({ fill: 0.6 })
        .prepare([noHump(3, { cars: 45 })])
        .refusal(SET_IN),
    ).toBe('noRoomToSetIn')
    expect(openRig().prepare([4]).refusal(SET_IN)).toBe('nothingToSetIn')
  })

  test('is stopped short of a point that fails', () => {
    const rig = openRig()
      .cause({ kind: 'stuckPoint', point: 6 })
      .do(billOf([noHump(2)]))
      .turnGroups()
      .keys('IR', 2)
      .do(SET_IN)
      .run(30)
    expect([rig.shown.signal, rig.alarms, rig.shown.hint.control]).toEqual([
      'stop',
      ['pointFailed'],
      'signal:pull',
    ])
  })

  test('is derailed by an override under it, which the record shows, and work goes on after rerailing', () => {
    const rig = openRig()
      .prepare([noHump(24), 3])
      .do(SET_IN)
    rig
      .untilAxleAt(1, 48)
      .do(...override(1))
      .run(10)
    expect(rig.query('SELECT nearest_cut, nearest_cut_m FROM overrides')).toEqual([
      { nearest_cut: 1, nearest_cut_m: 0 },
    ])
    expect(rig.alarms).toContain('derailment')
    untilStopped(rig.haveDone({ kind: 'rerail', cut: 1 }).signal('pull'))
      .signal('quick')
      .settle()
    expect(rig.states).toEqual(['fetched', 'in'])
  })

  test('is taken on after a crash', () => {
    const rig = openTower()
      .prepare([noHump(7), 3])
      .do(SET_IN)
      .run(100)
      .signal('slow')
      .crash()
    expect(rig.shown).toMatchObject({ signal: 'stop', settingIn: { number: 1, isSetDown: false } })
    expect(untilStopped(rig.signal('quick')).states).toEqual(['in', 'waiting'])
  })

  test('is set in by the automatic operator, wherever it stands in the train', () => {
    const cut = fc.record({
      track: fc.integer({ min: 1, max: 24 }),
      cars: fc.integer({ min: 1, max: 4 }),
      handling: fc.constantFrom('normal', 'careful', 'no-hump'),
      isLong: fc.boolean(),
    })
    const seeds = fc.integer({ min: 1, max: 1e6 })
    return fc.assert(
      fc.property(fc.array(cut, { minLength: 1, maxLength: 5 }), seeds, (cuts, seed) => {
        const rig = openRig({ seed, fill: 0.9 }).do(
          billOf(cuts.map(({ isLong, ...plain }) => ({ ...plain, ...(isLong && LONG_WAGON) }))),
        )
        const report = humpTrain(rig.shift)
        for (const [index, { handling, track }] of cuts.entries()) {
          if (handling !== 'no-hump') continue
          expect(report.cuts[index]).toMatchObject({
            reached: track,
            stalled: false,
            derailed: false,
          })
          expect(report.cuts[index].entrySpeed).toBeLessThanOrEqual(1.7)
        }
      }),
      { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.SHIFTS ?? 6) },
    )
  })
})

describe('wagons that must stay together', () => {
  test('keep a bill that parts them from the hump', () => {
    expect(
      openRig().refusal(
        billOf([
          { track: 3, together: 'a' },
          { track: 3, together: 'a' },
        ]),
      ),
    ).toBe('cutPartsGroup')
  })

  test('are not where the uncoupler slips, and neither is a no-hump wagon', () => {
    const rig = watchForRolling(openRig())
      .cause({ kind: 'wrongUncoupling' })
      .start([3, { track: 12, cars: 2, together: 'a' }, noHump(20)])
      .settle()
    expect([rig.reached, rig.row(2).together]).toEqual([[3, 12, null], true])
  })
})
