import { describe, expect, test } from 'vitest'
import { SPARE_M } from '../../../shared/hump/room.ts'
import { humpTrain } from '../../../main/automation/hump-run.ts'
import { WEATHERS } from '../../../shared/physics.ts'
import { billOf, EMPTY_WAGON, equipped, HEAVY_WAGON, LONG_WAGON, openRig } from '../../support/rig.ts'
import { exitSpeed, retarder, signal } from '../support/commands.ts'
import { followHints } from '../support/newcomer.ts'

const RADIO = { type: 'setRadio', on: true }
const PRACTICE = { type: 'loadPracticeTrain' }
const RETARDERS_ALONE = equipped([{ kind: 'trackRetarder', fromM: 222 }])
const SPREAD = [1, 9, 17, 5, 13, 21, 3, 11, 19, 7]
const speedOf = (rig) => rig.shift.desk.engine.control.speed

describe('braking that predicts', () => {
  test.each(
    Object.entries({
      loaded: {},
      empty: EMPTY_WAGON,
      heavy: HEAVY_WAGON,
      long: LONG_WAGON,
      three: { cars: 3 },
    }),
  )('the resistance of a cut (%s) is measured to 0.25 N/kN before its track’s brake', (_, cut) => {
    const rig = openRig({ seed: 4 })
      .start([{ track: 6, ...cut }])
      .untilAxleAt(1, 220)
    const { resistingKg, massKg } = rig.bodyOf(1)
    expect(Math.abs(speedOf(rig).runs[0].estimate.resistance - resistingKg / massKg)).toBeLessThan(0.00025)
  })

  test('both brakes let each cut out within 0.1 m/s of their aim', () => {
    const { cuts } = humpTrain(openRig({ seed: 2, fill: 0.6 }).do(PRACTICE).shift)
    const errors = cuts.flatMap((cut) => [
      ...(cut.exitAim ? [cut.exitSpeed - cut.exitAim] : []),
      ...(cut.trackExitAim ? [cut.trackExitSpeed - cut.trackExitAim] : []),
    ])
    expect(errors.length).toBeGreaterThan(50)
    expect(Math.max(...errors.map(Math.abs))).toBeLessThan(0.1)
  })

  test('the same cut is let out slower into a fuller track', () => {
    const exits = [0, 30].map((cars) => {
      const rig = openRig({ yard: RETARDERS_ALONE })
      const track = rig.shift.desk.engine.layout.tracks[4]
      rig.simulation.stock.setDown(
        rig.simulation.bringTrain([{ wagons: Array(cars + 1).fill(WAGON) }])[0],
        track,
      )
      rig.simulation.train.withdraw()
      return humpTrain(rig.run(1).do(billOf([{ track: 5, ...EMPTY_WAGON }])).shift).cuts[0]
    })
    expect(exits[1].trackExitSpeed).toBeLessThan(exits[0].trackExitSpeed - 0.7)
    expect(exits.map(({ couplingSpeed }) => couplingSpeed < 1.25)).toEqual([true, true])
  })

  test('with track retarders alone, few cuts couple hard and few leave a gap', () => {
    const cuts = [1, 2].flatMap(
      (seed) => humpTrain(openRig({ seed, fill: 0.6, yard: RETARDERS_ALONE }).do(PRACTICE).shift).cuts,
    )
    expect(cuts.filter(({ couplingSpeed }) => couplingSpeed > 1.25).length).toBeLessThanOrEqual(7)
    expect(cuts.filter(({ gap }) => gap > 5).length).toBeLessThanOrEqual(21)
  })

  test('a careful cut leaves its last brake slower', () => {
    const [usual, careful] = ['normal', 'careful'].map(
      (handling) => humpTrain(openRig({ fill: 0.6 }).do(billOf([{ track: 5, handling }])).shift).cuts[0],
    )
    expect(careful.exitSpeed).toBeLessThan(usual.exitSpeed - 0.2)
    expect(careful.trackExitSpeed).toBeLessThan(usual.trackExitSpeed)
  })

  test('setting an exit speed makes it fixed, and Auto has it chosen again', () => {
    const rig = openRig().do(exitSpeed('2', 2.5))
    expect(rig.shown.retarders.map(({ predicts }) => predicts)).toEqual([true, undefined, true])
    expect(rig.start([13]).settle().shift.desk.outcomes()[0].exitSpeedMps).toBeCloseTo(2.5, 1)
    rig.do({ type: 'setPrediction', retarder: '2', on: true })
    expect(rig.start([14]).settle().shift.desk.outcomes()[0].exitSpeedMps).toBeGreaterThan(3.3)
    expect(rig.refusal({ type: 'setPrediction', retarder: 'R1', on: false })).toBe('noSuchRetarder')
  })
})

const WAGON = { lengthM: 10.5, weightT: 28, axles: 2, loaded: true, handling: 'normal' }

describe('drift', () => {
  test('cold and wind are learnt from earlier cuts, and so is their end', () => {
    const rig = openRig({ weather: 'winter' })
    humpTrain(rig.do(PRACTICE).shift)
    expect(Math.abs(speedOf(rig).drift.headWindMps - WEATHERS.winter.headWindMps)).toBeLessThan(2)
    const report = humpTrain(rig.do({ type: 'setWeather', weather: WEATHERS.summer }, PRACTICE).shift)
    expect([speedOf(rig).drift.headWindMps, report.misrouted, report.stalled]).toEqual([0, 0, 0])
  })

  test('a worn retarder is made to grip earlier and harder, until it lets cuts out right again', () => {
    const rig = openRig().do(exitSpeed('1', 3.8)).cause({ kind: 'weakRetarder', retarder: '1' })
    rig.prepare([1, 5, 3, 7]).signal('slow').settle()
    const errors = rig.shift.desk.outcomes().map(({ exitSpeedMps }) => exitSpeedMps - 3.8)
    expect(errors[0]).toBeGreaterThan(0.15)
    expect(Math.abs(errors[3])).toBeLessThan(0.1)
  })
})

describe('push speed', () => {
  const leastAdvice = (cuts) => {
    const rig = openRig().do(RADIO).start(cuts)
    const advice = []
    rig.until(() => (advice.push(rig.shown.push.adviceMps ?? Infinity), rig.shown.signal === 'stop'), {
      everyS: 1,
    })
    return Math.min(...advice)
  }

  test('the advice is lower for a good runner behind a bad one to the next track than for cuts that part early', () => {
    expect(
      leastAdvice([
        { track: 1, cars: 2 },
        { track: 9, cars: 2 },
        { track: 17, cars: 2 },
      ]),
    ).toBe(1.7)
    expect(leastAdvice([{ track: 1, ...EMPTY_WAGON }, { track: 2, ...HEAVY_WAGON }, 17])).toBeLessThan(1.3)
  })

  test('there is none until the desk has a route for the next cut', () => {
    const rig = openRig()
      .do(billOf([1, 9]))
      .run(1)
    expect(rig.shown.push).toEqual({ adviceMps: null, byRadio: false })
    expect(rig.prepare([1, 9]).run(1).shown.push.adviceMps).toBeGreaterThan(1)
  })

  test('the pusher follows it only by radio, and within its signal', () => {
    const rig = openRig()
      .start(SPREAD.map((track) => ({ track, cars: 3 })))
      .run(25)
    expect([rig.shown.pusher.speedMps, rig.shown.push.adviceMps]).toEqual([1.2, 1.7])
    expect(rig.do(RADIO).run(10).shown.pusher.speedMps).toBe(1.7)
    expect(rig.signal('slow').run(10).shown.pusher.speedMps).toBe(0.8)
    expect(rig.signal('stop').run(8).shown.pusher.speedMps).toBe(0)
  })

  test('at 1.7 m/s a cut with no route is still stopped short of the crest', () => {
    const rig = openRig().do(RADIO, billOf([{ track: 1, cars: 4 }, { track: 9, cars: 4 }, 17]))
    rig.keys('Ma', 1, 9).turnGroups().do({ type: 'setAutomatic', on: true }).signal('quick').settle()
    expect([rig.alarms, rig.states]).toEqual([['emptyMagazine'], ['in', 'in', 'waiting']])
  })

  test('driving by radio is switched off for the next operator', () => {
    const rig = openRig().do(RADIO)
    rig.shift.desk.makeSafe()
    expect(rig.shown.push.byRadio).toBe(false)
  })
})

describe('foresight', () => {
  test('the hump is stopped before a cut that would catch up, and the hints lead on', () => {
    const rig = openRig({ weather: 'winter' }).start([
      { track: 1, ...EMPTY_WAGON },
      9,
      17,
      10,
      18,
      { track: 2, ...HEAVY_WAGON },
    ])
    rig.cause({ kind: 'badRunner' }).until(() => rig.shown.signal === 'stop')
    expect(rig.alarms[0]).toMatch(/Foreseen$/)
    expect(rig.refusal(signal('quick'))).toBe(rig.alarms[0])
    expect(followHints(rig)).toContain('hintLetItDrawAway')
    expect(rig.shift.desk.outcomes().filter(({ derailed }) => derailed)).toEqual([])
  })

  test('a rolling cut is led past one that stalls in its way', () => {
    const rig = openRig().start([1, 9, 17, 2])
    rig.untilAxleAt(1, 85).do(retarder('1', 4)).settle()
    expect(rig.told('ledPastStalled')).toEqual([{ cut: 4, ordered: 2, track: 9, other: 1 }])
    expect([rig.reached, rig.row(4).state, rig.told('misroute')]).toEqual([[null, 9, 17, 9], 'misrouted', []])
  })

  test('a cut that is past holding is led to the next track when its own is full, and can be fetched later', () => {
    const rig = openRig()
      .start([{ track: 6, cars: 46 }])
      .settle()
      .run(900)
    rig
      .do({ type: 'setAutomatic', on: false })
      .startIndividually([{ track: 6, cars: 3 }])
      .do({ type: 'setAutomatic', on: true })
      .settle()
      .run(30)
    expect(rig.told('ledFromFull')).toEqual([{ cut: 1, ordered: 6, track: 5 }])
    const [{ kind, cut }] = rig.shown.yardState.mishaps
    rig.haveDone({ kind: 'pull', track: 6 }).haveDone({ kind: 'fetch', cut })
    expect([kind, rig.row(1).reached, rig.shown.yardState.mishaps]).toEqual(['misrouted', 6, []])
  })
})

describe('when a sensor fails', () => {
  test('with no radar, the retarder brakes to its fixed speed by the circuits, and says so', () => {
    const rig = openRig()
      .cause({ kind: 'radarOut', retarder: '1' })
      .prepare([1, 5, 3])
      .signal('slow')
      .settle()
    expect([rig.alarms, rig.shown.retarders[0].trouble]).toEqual([['radarOut'], 'noRadar'])
    for (const { exitSpeedMps } of rig.shift.desk.outcomes().slice(1))
      expect(Math.abs(exitSpeedMps - 3)).toBeLessThan(0.5)
  })

  test('with no radar, a track’s brake still slows its cuts, and the trolley takes them on', () => {
    const rig = openRig({ fill: 0.6 }).cause({ kind: 'radarOut', retarder: 'R7' })
    const { cuts } = humpTrain(rig.do(billOf([7])).shift)
    expect([rig.told('radarOut'), rig.shown.trackGear[6].trouble]).toEqual([
      [{ retarder: 'R7', cut: 1 }],
      'noRadar',
    ])
    expect([cuts[0].trackExitSpeed < 2, cuts[0].couplingSpeed <= 1, cuts[0].gap]).toEqual([true, true, 0])
  })

  test('with no weights, all brakes keep to fixed speeds and the advice to the quicker speed, until it is repaired', () => {
    const rig = openRig().cause({ kind: 'weighRailOut' }).do(RADIO).start(SPREAD.slice(0, 4)).run(30)
    expect([rig.alarms, rig.shown.isWeighRailOut]).toEqual([['weighRailOut'], true])
    expect(rig.shown.push.adviceMps).toBeLessThanOrEqual(1.2)
    expect(followHints(rig)).toContain('hintRingWeighRail')
    for (const { exitSpeedMps, trackExitMps } of rig.run(60).shift.desk.outcomes()) {
      expect([exitSpeedMps.toFixed(1), trackExitMps.toFixed(1)]).toEqual(['3.0', '1.0'])
    }
    rig.answer('maintainer').start([1]).settle()
    expect([rig.shown.isWeighRailOut, rig.told('weighRailSound')]).toEqual([false, [{}]])
  })
})

describe('what the desk says of its tracks', () => {
  test('a cut that stops short of its track’s brake is reported, and the trolley goes back for it', () => {
    const rig = openRig().do(
      { type: 'setWeather', weather: { temperatureC: -20, headWindMps: 8 } },
      exitSpeed('1', 2.9),
    )
    rig.start([{ track: 3, ...EMPTY_WAGON }]).untilTold('stoppedAtHead')
    expect(rig.bodyOf(1).frontM).toBeLessThan(222)
    expect(rig.run(240).bodyOf(1).rearM).toBeGreaterThan(260)
  })

  test('wagons that are too heavy for the trolley are reported', () => {
    const rig = openRig({ weather: 'winter' })
      .start([{ track: 6, cars: 12 }])
      .untilTold('trolleyGaveUp')
    expect([rig.told('trolleyGaveUp'), rig.shown.yardState.tracks[5].gapsM > 50]).toEqual([
      [{ track: 6 }],
      true,
    ])
  })

  test('a cut that fits the room that is shown, less the spare, is neither held nor led away', () => {
    const rig = openRig({ fill: 1, seed: 5 })
    const { number, freeM } = rig.shown.yardState.tracks.find(({ freeM }) => freeM > 40 && freeM < 120)
    rig.start([{ track: number, cars: Math.floor((freeM - SPARE_M) / 10.5) }]).settle()
    expect([rig.reached, rig.alarms]).toEqual([[number], []])
  })
})

test('a cut that derails in the last points is not taken for a failed radar in its track', () => {
  const rig = openRig().start([1]).untilAxleAt(1, 168)
  rig.bodyOf(1).derailAt(168)
  expect(rig.run(60).told('radarOut')).toEqual([])
})
