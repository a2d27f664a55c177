import { describe, expect, test } from 'vitest'
import { LONG_WAGON, openRig } from '../../support/rig.ts'
import {
  button17,
  retarder,
  signal,
  stuckCircuit,
  throwPoint,
  WRONG_UNCOUPLING,
} from '../support/commands.ts'

const S6 = stuckCircuit('S6')
/** At a steady push, the cut behind a long wagon would be held for their track. */
const RADIO_ON = { type: 'setRadio', on: true }
const logged = (rig) => rig.query('SELECT reached FROM cut_report ORDER BY number').map((row) => row.reached)

describe('A21: a suspect circuit', () => {
  test('one that shows occupied with no cut near is reported, and its point stays locked', () => {
    const rig = openRig().cause(S6).cause(stuckCircuit('S3+')).run(2)
    expect(rig.told('pointCircuitSuspect')).toEqual([{ circuit: 'S6', point: 6 }])
    expect(rig.told('circuitSuspect')).toEqual([{ circuit: 'S3+' }])
    expect([rig.lamp('S6'), rig.point(6).locked]).toEqual(['suspect', true])
  })

  test('so is one that stays occupied after the cut is seen beyond it', () => {
    const rig = openRig().start([1]).untilAxleAt(1, 118).cause(stuckCircuit('S3')).untilAxleAt(1, 130)
    expect(rig.lamp('S3')).toBe('occupied')
    expect(rig.settle().lamp('S3')).toBe('suspect')
    expect([rig.states, rig.alarms]).toEqual([['in'], ['pointCircuitSuspect']])
  })

  test('that holds at the last point behind a long wagon, whose bogies could span the track’s own circuit', () => {
    const rig = openRig()
      .do(RADIO_ON)
      .start([{ track: 1, ...LONG_WAGON }, 1, 1])
      .untilAxleAt(1, 160)
      .cause(S6)
      .settle()
    expect([rig.states, rig.alarms]).toEqual([['in', 'in', 'in'], ['pointCircuitSuspect']])
  })

  test.each('S1/1 S1/2 S1/3 S1 S1+ S2 S2+a B2a B2b S10 S10+ S12 S15 T13'.split(' '))(
    'cuts are followed past %s, and humping goes on while the points lie right',
    (id) => {
      const rig = openRig().do(RADIO_ON).cause(stuckCircuit(id)).run(2)
      rig
        .start([13, { track: 13, cars: 3 }, { track: 13, ...LONG_WAGON }, 13])
        .settle()
        .run(30)
      expect([rig.reached, logged(rig)]).toEqual(Array(2).fill([13, 13, 13, 13]))
      expect([rig.alarms.length, rig.shown.rolling, rig.shown.setup.releaseAt]).toEqual([1, [], 5])
    },
  )

  test.each(['S1/1', 'S1/2', 'S1/3'])('a wrong uncoupling is still found with %s suspect', (id) => {
    const rig = openRig().cause(stuckCircuit(id)).cause(WRONG_UNCOUPLING).run(2)
    rig.start([1, { track: 9, cars: 3 }, 17]).settle()
    expect(rig.told('wrongUncoupling')).toEqual([{ cut: 1, counted: 4, billed: 2 }])
    expect(rig.shown.yardState.tracks[8].wagons).toBe(2)
  })

  test('a cut that couples to the one ahead in a suspect circuit is followed on with it', () => {
    const rig = openRig().cause(stuckCircuit('B1a')).run(2).do(retarder('1', 4))
    rig.startIndividually([
      { track: 4, cars: 2 },
      { track: 2, cars: 5 },
    ])
    rig
      .until(() => rig.bodyOf(1) === rig.bodyOf(2))
      .do(retarder('1', 0))
      .run(200)
    expect([rig.reached, logged(rig), rig.shown.rolling]).toEqual([[4, 4], [4, 4], []])
  })

  test('a short cut that is pushed through one between two others is not left behind in it', () => {
    const rig = openRig().cause(stuckCircuit('S3')).run(2).do(retarder('1', 4))
    rig.startIndividually([{ track: 4, loaded: 'no' }, 1, { track: 2, cars: 3 }])
    rig
      .until(() => rig.bodyOf(1) === rig.bodyOf(3))
      .do(retarder('1', 0))
      .run(200)
    expect([logged(rig), rig.shown.rolling]).toEqual([[4, 4, 4], []])
  })

  test('a long wagon that rolls free into one while the train pulls back is still known to be long', () => {
    const rig = openRig()
      .cause(stuckCircuit('S1/3'))
      .run(2)
      .start([{ track: 1, ...LONG_WAGON }, 2])
    rig.untilAxleAt(1, 8).signal('pull').untilAxleAt(1, 170.5)
    expect(rig.refusal(throwPoint(6, 'minus'))).toBe('pointStraddled')
    expect(rig.alarms).toEqual(['circuitSuspect'])
  })

  test('the signal drops before the first cut that needs the point, and after the override the operator resumes', () => {
    const rig = openRig().cause(S6).run(2).start([1, 9, 1, 2, 17]).settle()
    expect(rig.reached).toEqual([1, 9, 1, null, null])
    expect(rig.told('lockedPointToMinus')).toEqual([{ cut: 4, point: 6, circuit: 'S6' }])
    expect(rig.refusal(signal('quick'))).toBe('lockedPointToMinus')
    rig.do(button17(true), throwPoint(6, 'minus')).run(5)
    expect(rig.shown.signal).toBe('stop')
    expect(logged(rig.signal('quick').settle())).toEqual([1, 9, 1, 2, 17])
  })

  test('a cut that is already rolling is misrouted', () => {
    const rig = openRig().start([1, 2, 9]).untilAxleAt(2, 30).cause(S6).settle()
    expect(rig.reached).toEqual([1, 1, 9])
    expect(rig.told('misroute')).toEqual([{ cut: 2, ordered: 2, reached: 1 }])
  })

  test('a repair restores automatic working, and no stored route is lost', () => {
    const rig = openRig().cause(S6).run(2).start([1, 2, 1, 2]).settle()
    expect(rig.shown.setup.magazines.slice(0, 4)).toEqual([null, 2, 1, 2])
    rig.repair(S6).run(1)
    expect([rig.told('circuitSound'), rig.point(6).locked]).toEqual([[{ circuit: 'S6' }], false])
    expect(rig.signal('quick').settle().reached).toEqual([1, 2, 1, 2])
    expect(rig.shown.override.counter).toBe(0)
  })
})
