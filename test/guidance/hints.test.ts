import { describe, expect, test } from 'vitest'
import { jam } from '../../main/guidance/from-the-window.ts'
import * as press from '../engine/support/commands.ts'
import { followHints } from '../engine/support/newcomer.ts'
import { billOf, gavle, openRig } from '../support/rig.ts'

function hint(rig) {
  const { control, message } = rig.shown.hint
  return [control, message.code, message.params]
}

describe('a first train', () => {
  test('each step is named, with the control to do it with', () => {
    const rig = openRig()
    expect(hint(rig)).toEqual(['practiceTrain', 'hintBringTrain', {}])
    expect(hint(rig.do(billOf([1, 17])))).toMatchObject(['storeFromBill', 'hintStore', { cut: 1, track: 1 }])
    expect(hint(rig.do(press.key(1)))).toMatchObject(['storeFromBill', 'hintStore', { cut: 2, track: 17 }])
    expect(hint(rig.do(press.key(17)))).toEqual(['group:A', 'hintGroup', { group: 'A' }])
    expect(hint(rig.do(press.group('A', 'hump')))).toEqual(['group:C', 'hintGroup', { group: 'C' }])
    expect(hint(rig.do(press.group('C', 'hump')))).toEqual(['automatic', 'hintAutomatic', {}])
    expect(hint(rig.do(press.automatic(true)))).toEqual(['signal:quick', 'hintSignal', {}])
    expect(hint(rig.signal('quick'))).toEqual([null, 'hintHumping', {}])
    expect(hint(rig.untilTold('lastCutGone'))).toEqual([null, 'hintHumping', {}])
    expect(hint(rig.settle())).toEqual(['practiceTrain', 'hintNextTrain', {}])
  })

  test('with the selector elsewhere, the hint says which magazine to select', () => {
    const rig = openRig()
      .do(billOf([4]))
      .keys('Mv', 9)
    expect(hint(rig)).toMatchObject(['storeFromBill', 'hintSelectMagazine', { magazine: 1, track: 4 }])
  })

  test('a key that differs from the bill is pointed out before the signal', () => {
    const rig = openRig()
      .do(billOf([4, 5]))
      .keys('Ma', 4, 6)
      .turnGroups()
      .do(press.automatic(true))
    expect(hint(rig)).toEqual([null, 'hintDiffers', { cut: 2, track: 5, magazine: 2, stored: 6 }])
  })

  test('in IR the hints name each key, and lead the train to its tracks', () => {
    const rig = openRig()
      .do(billOf([4, 20, 11]))
      .keys('IR')
      .turnGroups()
    expect(hint(rig)).toEqual(['key:4', 'hintIndividual', { track: 4, cut: 1 }])
    followHints(rig)
    expect(rig.reached).toEqual([4, 20, 11])
  })

  test('in IR the key that is named is for a cut that has already gone with no route', () => {
    const rig = openRig()
      .do(billOf([4, 20]))
      .keys('IR')
      .turnGroups()
      .do(press.throwPoint(2, 'minus'))
      .signal('slow')
      .untilAxleAt(1, 0)
    expect(hint(rig)).toEqual(['key:4', 'hintIndividual', { track: 4, cut: 1 }])
    followHints(rig)
    expect(rig.reached).toEqual([4, 20])
  })

  test('on a desk of five magazines they call for more routes in time', () => {
    const tracks = [1, 9, 17, 2, 10, 18, 3, 11]
    const rig = openRig({ yard: gavle((file) => (file.desk.magazines = 5)) }).do(billOf(tracks))
    followHints(rig)
    expect([rig.reached, rig.alarms]).toEqual([tracks, []])
  })

  test('a pause is mentioned only when something is waiting for the clock', () => {
    const rig = openRig().prepare([1]).do({ type: 'setRate', rate: 0 })
    expect(hint(rig)[1]).toBe('hintSignal')
    expect(hint(rig.signal('quick'))).toEqual(['rate:1', 'hintPaused', {}])
  })

  test('a long last cut that has stopped with the pusher needs the signal again', () => {
    const rig = openRig()
      .start([{ track: 1, cars: 30 }])
      .untilAxleAt(1, 14)
      .signal('stop')
      .run(30)
    expect(hint(rig)).toEqual(['signal:quick', 'hintSignal', {}])
  })
})

describe('after a mishap', () => {
  const TRAIN = [1, 9, 17, 10, 18, 11, 19, 12, 20, 2]
  const INSPECTION = ['hintRingInspect', 'hintWaitForCall', 'hintAnswer']
  const MISHAPS = {
    'an emergency stop': [
      (rig) => rig.cause(press.EMERGENCY_STOP),
      ['hintEmergencyStop', 'hintWaitForCall', 'hintSignal'],
    ],
    'a blown fuse': [
      (rig) => rig.cause(press.BLOWN_FUSE),
      ['hintFuse', 'hintWaitForCall', 'hintAutomatic', 'hintSignal'],
    ],
    'a pull': [(rig) => rig.signal('pull'), ['hintPulling', 'hintSignal']],
    'cancelling all': [(rig) => rig.do({ type: 'cancelAll' }), ['hintStore']],
    'a stuck circuit': [
      (rig) => rig.cause(press.stuckCircuit('S6')),
      [
        ...['hintStopForPoint', ...INSPECTION, 'hintSignal', 'hintRingCircuit'],
        ...['hintLetCutsPass', ...INSPECTION, 'hintOverride', 'hintSignal'],
      ],
    ],
    'a stall': [
      (rig) => rig.do(press.retarder('1', 4)).untilTold('stall').do(press.retarder('1', 'A')),
      ['hintFetch', 'hintWaitForCrew', 'hintSignal'],
    ],
    'a derailment': [
      (rig) => rig.untilAxleAt(1, 121).do(press.button17(true), press.throwPoint(3, 'minus')).run(1),
      ['hintRerail', 'hintWaitForCrew', 'hintSignal'],
    ],
  }

  test.each(Object.keys(MISHAPS))('%s: the hints lead on until every cut is in its track', (name) => {
    const [cause, hints] = MISHAPS[name]
    const rig = openRig().start(TRAIN).untilAxleAt(1, 60)
    cause(rig)
    expect(followHints(rig).filter((code) => code !== 'hintHumping')).toEqual([...hints, 'hintNextTrain'])
    expect(rig.shown.train.cuts.map(({ reached }) => reached)).toEqual(TRAIN)
  })

  test('a failed point is to be repaired and thrown', () => {
    const rig = openRig().cause(press.stuckPoint(6)).prepare([2]).run(3)
    expect(hint(rig)).toMatchObject(['post:maintainer', 'hintRepairPoint', { point: 6 }])
    expect(hint(rig.repair(press.stuckPoint(6)))).toMatchObject([
      'point:6:minus',
      'hintTryPoint',
      { point: 6 },
    ])
    followHints(rig)
    expect(rig.reached).toEqual([2])
  })

  test('if its circuit has failed too, that throw needs button 17', () => {
    const rig = openRig()
      .cause(press.stuckPoint(6))
      .prepare([2])
      .run(3)
      .cause(press.stuckCircuit('S6'))
      .run(2)
    const met = followHints(rig).filter((code) => !['hintWaitForCall', 'hintAnswer'].includes(code))
    expect(met.slice(0, 4)).toEqual(['hintRingInspect', 'hintRepairPoint', 'hintOverride', 'hintSignal'])
    expect(rig.reached).toEqual([2])
  })

  test('a stalled cut with no room in its track needs the track pulled first', () => {
    const rig = openRig()
      .start([{ track: 1, cars: 52 }])
      .settle()
      .run(300)
    rig.do(press.retarder('1', 4), press.automatic(false)).startIndividually([1]).untilTold('stall')
    expect(hint(rig)).toEqual(['crew', 'hintPull', { cut: 1, track: 1 }])
    expect(followHints(rig)).toEqual([
      'hintPull',
      'hintWaitForCrew',
      'hintFetch',
      'hintWaitForCrew',
      'hintNextTrain',
    ])
  })

  test('a train that has jammed a track up to the stop block needs it pulled', () => {
    const rig = openRig({ weather: 'winter' }).start([1, 8].map((track) => ({ track, cars: 45 })))
    rig.untilTold('notParted').signal('quick').untilTold('pusherHeld').run(1)
    expect(hint(rig)).toEqual(['crew', 'hintPull', { cut: 2, track: 1 }])
    expect(followHints(rig).at(-1)).toBe('hintNextTrain')
    expect(rig.simulation.train.cuts).toEqual([])
  })

  test('a jam is seen through several strings that touch, but not across a gap', () => {
    const string = (frontM, lengthM, number = null) => ({ leg: '6+', frontM, number, wagons: [{ lengthM }] })
    const standing = [string(792, 300), string(492, 200)]
    expect(jam({ yard: gavle(), standing, moving: [string(292, 400, 7)] })).toEqual({ track: 1, cut: 7 })
    expect(jam({ yard: gavle(), standing, moving: [string(290, 400, 7)] })).toBeNull()
  })

  test('a circuit that sticks under a cut looks like a stall, and is named from among the faults', () => {
    const rig = openRig().cause(press.stuckCircuit('S3-')).start([1]).untilAxleAt(1, 175)
    rig.cause(press.stuckCircuit('T1')).untilTold('stall').run(10)
    expect(hint(rig)).toEqual(['post:maintainer', 'hintRepairCircuit', { circuit: 'T1' }])
    followHints(rig)
    expect(rig.states).toEqual(['in'])
  })
})
