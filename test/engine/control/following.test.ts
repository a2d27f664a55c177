import { describe, expect, test } from 'vitest'
import { gavle, HEAVY_WAGON, LONG_WAGON, openRig } from '../../support/rig.ts'
import { Checker } from '../support/checker.ts'
import { exitSpeed, retarder, signal, stuckPoint, throwPoint, WRONG_UNCOUPLING } from '../support/commands.ts'

/** The first cut is braked to a crawl and the second not at all, so that they meet before point 6 parts them. */
function withCatchUp(behind) {
  const rig = openRig().start([1, 2, ...behind])
  // Set any earlier, the desk would foresee it and stop the hump.
  rig.untilAxleAt(1, 60).do(exitSpeed('1', 1.5))
  rig.until(() => rig.bodyOf(1).lastAxleM > 114).do(retarder('1', 0))
  return rig.until(() => rig.bodyOf(2).lastAxleM > 114).do(retarder('1', 'A'), exitSpeed('1', 3))
}

describe('A20: a catch-up and a misroute', () => {
  test('both are reported, with the track reached, and the cuts behind keep their own routes', () => {
    const rig = withCatchUp([17, 9, 20, 2, 1]).settle()
    // The last cut is held until the two that ran together are seen to be clear of their track's head.
    rig.until(() => rig.refusal({ type: 'signal', signal: 'quick' }) === null, { everyS: 5 }).settle()
    expect(rig.told('catchUp')).toMatchObject([{ cut: 2, ahead: 1 }])
    expect(rig.told('misroute')).toEqual([{ cut: 2, ordered: 2, reached: 1 }])
    expect(rig.reached).toEqual([1, 1, 17, 9, 20, 2, 1])
    expect(rig.query('SELECT reached FROM cut_report ORDER BY number').map((row) => row.reached)).toEqual(
      rig.reached,
    )
    expect(rig.row(2)).toMatchObject({ state: 'misrouted', reached: 1 })
  })
})

describe('A20: a stall', () => {
  const stalled = (behind) =>
    openRig()
      .do(retarder('1', 4))
      .start([1, ...behind])
      .untilTold('stall')

  test('it is reported with its circuit, and puts the signal to stop', () => {
    const rig = stalled([9, 17, 10, 18, 11, 19, 12, 20])
    expect(rig.told('stall')).toEqual([{ cut: 1, circuit: 'B1b' }])
    expect([rig.shown.signal, rig.row(1).state, rig.shown.rolling[0].stalled]).toEqual([
      'stop',
      'stalled',
      true,
    ])
  })

  test('cuts for other ways may go on, but none is sent after the stalled one', () => {
    const rig = stalled([9, 17, 10, 18, 11, 19, 12, 20, 2]).settle().signal('quick').settle()
    expect(rig.reached).toEqual([null, 9, 17, 10, 18, 11, 19, 12, 20, null])
    expect(rig.told('wayBlocked')).toEqual([{ cut: 10, other: 1 }])
    expect(rig.refusal(signal('slow'))).toBe('wayBlocked')
  })

  test('a cut that rolls on again is followed to its track', () => {
    const rig = stalled([]).do(retarder('1', 0)).run(200)
    expect([rig.states, rig.reached]).toEqual([['in'], [1]])
  })

  test('a long cut that stands with the train has not stalled', () => {
    const rig = openRig()
      .start([{ track: 1, cars: 30 }, 9])
      .untilAxleAt(1, 14)
      .signal('stop')
      .run(60)
    expect([rig.shown.rolling.length, rig.alarms]).toEqual([1, []])
    expect(rig.signal('quick').settle().reached).toEqual([1, 9])
  })
})

describe('A20: a wrong uncoupling', () => {
  test('a cut that takes the next one along is reported, and the cuts behind keep their routes', () => {
    const rig = openRig().cause(WRONG_UNCOUPLING).start([1, 9, 17, 5, 12]).untilTold('wrongUncoupling')
    expect(rig.told('wrongUncoupling')).toEqual([{ cut: 1, counted: 4, billed: 2 }])
    expect(rig.shown.signal).toBe('stop')
    expect(rig.settle().signal('quick').settle().reached).toEqual([1, 1, 17, 5, 12])
    expect(rig.told('misroute')).toEqual([{ cut: 2, ordered: 9, reached: 1 }])
  })

  test('when it takes only the first wagon of the next, the rest of that cut still goes to its own track', () => {
    const rig = openRig()
      .cause(WRONG_UNCOUPLING)
      .start([1, { track: 9, cars: 3 }, 17, 5, 12])
      .settle()
    expect(rig.told('wrongUncoupling')).toEqual([{ cut: 1, counted: 4, billed: 2 }])
    const { tracks } = rig.signal('quick').settle().shown.yardState
    expect([1, 9, 17, 5, 12].map((number) => tracks[number - 1].wagons)).toEqual([2, 2, 1, 1, 1])
  })
})

describe('A20: a cut that does not run away from the next', () => {
  test('it is reported as soon as the next one follows it down, and that one can be pulled back', () => {
    const rig = openRig({ weather: 'winter' })
      .start([1, 8].map((track) => ({ track, cars: 45 })))
      .untilTold('notParted')
    expect([rig.told('notParted'), rig.shown.signal]).toEqual([[{ cut: 2, ahead: 1 }], 'stop'])
    rig.signal('pull').run(60).signal('stop').run(60)
    expect(rig.states).toEqual(['stalled', 'waiting'])
    rig
      .haveDone({ kind: 'fetch', cut: rig.row(1).id })
      .signal('quick')
      .untilAxleAt(2, 170)
    expect(rig.bodyOf(2).leg.track.number).toBe(8)
  })
})

describe('A20: no false wrong uncoupling', () => {
  test.each([
    ['short', { cars: 14, loaded: 'no' }],
    ['long', { cars: 8, ...LONG_WAGON }],
  ])(
    'a cut of %s wagons that creeps on behind a stalled one, its tail on the hump, is one cut',
    (_, wagons) => {
      const rig = openRig().do(retarder('2', 4))
      const checker = new Checker(rig)
      rig.start([
        { track: 9, cars: 2, loaded: 'no' },
        { track: 10, ...wagons },
      ])
      rig.untilTold('stall').run(60).do(retarder('2', 0)).run(400)
      expect([rig.told('wrongUncoupling'), rig.told('derailment'), checker.verdict()]).toEqual([[], [], []])
      expect(rig.states).toEqual(['in', 'misrouted'])
    },
  )
})

describe('A20: a point that does not finish its throw', () => {
  test('it is reported and goes back, and the cut runs safely to a wrong track', () => {
    const rig = openRig().cause(stuckPoint(6)).start([1, 2, 9]).untilTold('pointFailed').run(1)
    expect(rig.told('pointFailed')).toEqual([{ point: 6 }])
    expect(rig.point(6)).toMatchObject({ failed: true, detected: 'plus', ordered: 'plus' })
    expect(rig.settle().reached).toEqual([1, 1, 9])
    expect(rig.alarms).toEqual(['pointFailed', 'misroute'])
  })

  test('no cut that needs it is sent until it has been repaired and seen to work', () => {
    const rig = openRig().cause(stuckPoint(6)).prepare([2]).run(3)
    expect(rig.refusal(signal('quick'))).toBe('failedPointToMinus')
    expect(rig.do(throwPoint(6, 'minus')).run(3).point(6)).toMatchObject({ failed: true, detected: 'plus' })
    expect(rig.repair(stuckPoint(6)).do(throwPoint(6, 'minus')).run(1).point(6).failed).toBe(false)
    expect(rig.signal('quick').settle().reached).toEqual([2])
  })
})

describe('A20: no throw that cannot finish', () => {
  // Gävle's own points are quick enough for any cut that has yet to show in their circuits.
  const yard = gavle(({ points }) => points.forEach((point) => (point.throwS = 0.8)))
  const fastest = () =>
    openRig({ yard })
      .do(retarder('2', 0))
      .start([{ track: 13, ...HEAVY_WAGON }])

  test('a manual throw is refused before the circuit shows the cut, if the blades would be late', () => {
    const rig = fastest().untilAxleAt(1, 125)
    rig.until(() => rig.point(12).locked, { everyS: 0.02 })
    expect(rig.lamp('S12')).toBe('route')
    expect(rig.refusal(throwPoint(12, 'minus'))).toBe('pointTooLate')
  })

  test.each([1, 2, 10, 12, 15])(
    'the last throw of point %i that is taken finishes before the first axle',
    (id) => {
      const trial = fastest()
      trial.untilAxleAt(1, trial.truthOfCircuit(`S${id}`).fromM - 8)
      const lockedAtMs = trial.until(() => trial.point(id).locked, { everyS: 0.02 }).shift.desk.engine.nowMs
      const rig = fastest()
      rig.shift.advance(lockedAtMs - 20)
      rig.do(throwPoint(id, 'minus')).settle()
      expect([rig.alarms, rig.told('divertedByHand').length]).toEqual([[], 1])
    },
  )
})

describe('A20: a 26 m wagon', () => {
  test('a point between its bogies shows clear, but is thrown neither by hand nor for the next cut', () => {
    const rig = openRig()
      .start([{ track: 1, ...LONG_WAGON }, 2])
      .untilAxleAt(1, 170.5)
    expect(rig.lamp('S6')).not.toBe('occupied')
    expect(rig.point(6)).toMatchObject({ locked: true, ordered: 'plus' })
    expect(rig.refusal(throwPoint(6, 'minus'))).toBe('pointStraddled')
    expect(rig.settle().reached).toEqual([1, 2])
  })

  test('a train of them, alone and in groups, is followed as the cuts that it is', () => {
    const tracks = [1, 2, 17, 9, 3, 24, 23]
    const rig = openRig()
    const checker = new Checker(rig)
    rig.start(tracks.map((track, index) => ({ track, cars: 1 + (index % 3), ...LONG_WAGON }))).settle()
    expect([rig.reached, rig.alarms, checker.verdict()]).toEqual([tracks, [], []])
    expect(rig.query('SELECT axles FROM passages').map(({ axles }) => axles)).toEqual([4, 8, 12, 4, 8, 12, 4])
  })
})
