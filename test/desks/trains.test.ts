import { describe, expect, test } from 'vitest'
import { cutsToHump, lacksOfRoom } from '../../shared/hump/room.ts'
import { button17, key, throwPoint, WRONG_UNCOUPLING } from '../engine/support/commands.ts'
import { billOf, EMPTY_WAGON, equipped, gavle, openRig } from '../support/rig.ts'

const WITHDRAW = { type: 'withdrawTrain' }
const STORE = { type: 'storeFromBill' }
const PRACTICE = { type: 'loadPracticeTrain' }

const csv = (text) => ({
  type: 'loadBill',
  fileName: 'odd.csv',
  base64: Buffer.from(text).toString('base64'),
})
const column = (rig, name) => rig.shown.train.cuts.map((row) => row[name])

describe('the bill’s rows', () => {
  test('a row has its cut’s wagons, length and weight', () => {
    const rig = openRig().do(
      billOf([
        { track: 4, cars: 3 },
        { track: 9, ...EMPTY_WAGON },
      ]),
    )
    expect(rig.shown.train.cuts).toMatchObject([
      {
        number: 1,
        track: 4,
        wagons: 3,
        lengthM: 31.5,
        weightT: 84,
        state: 'waiting',
        magazine: 1,
        stored: null,
      },
      {
        number: 2,
        track: 9,
        wagons: 1,
        lengthM: 10.5,
        weightT: 11,
        reached: null,
        magazine: 2,
        stored: null,
      },
    ])
    expect(rig.told('trainReady')).toEqual([{ train: 'test', wagons: 4, cuts: 2 }])
  })

  test('a cut is waiting, then rolling, then in', () => {
    const rig = openRig().start([4, 9, 17, 5])
    expect(rig.untilAxleAt(1, 2).states).toEqual(['rolling', 'waiting', 'waiting', 'waiting'])
    expect(column(rig, 'magazine')).toEqual([null, 2, 3, 4])
    expect(rig.untilAxleAt(1, 200).states).toEqual(['in', 'rolling', 'rolling', 'rolling'])
    expect(column(rig.settle(), 'reached')).toEqual([4, 9, 17, 5])
  })

  test('magazines follow the release selector, as far as they go round', () => {
    const rig = openRig({ yard: gavle((file) => (file.desk.magazines = 5)) }).do(billOf([1, 2, 3, 4, 5, 6]))
    expect(column(rig.keys('Sv', 4), 'magazine')).toEqual([4, 5, 1, 2, 3, null])
  })

  test('a cut that came down in two parts shows the part that went wrong', () => {
    const rig = openRig()
      .cause(WRONG_UNCOUPLING)
      .start([1, { track: 9, cars: 3 }])
      .settle()
    expect(rig.row(2)).toMatchObject({ state: 'misrouted', reached: 1 })
  })

  test('a cut that stalls at the head of a track, and is pulled with it, counts as fetched', () => {
    const rig = openRig({ yard: equipped() })
      .startIndividually([
        { track: 1, cars: 50 },
        { track: 1, cars: 9 },
      ])
      .untilTold('stall')
      .run(300)
    expect(rig.haveDone({ kind: 'pull', track: 1 }).row(2)).toMatchObject({ state: 'fetched', reached: 1 })
  })

  test('cut ids go on through trains and restarts', () => {
    const rig = openRig().do(billOf([1, 2]), billOf([3]))
    expect(column(rig, 'id')).toEqual([3])
    rig.restart()
    expect(column(rig.do(billOf([1])), 'id')).toEqual([4])
  })
})

describe('keys and the bill', () => {
  test('a key that differs from the bill is taken, and pointed out', () => {
    const rig = openRig()
      .do(billOf([4, 9]))
      .keys('Ma', 4, 19)
    expect(rig.told('keyDiffers')).toEqual([{ magazine: 2, stored: 19, track: 9, cut: 2 }])
    expect(column(rig, 'stored')).toEqual([4, 19])
  })

  test('so is a route laid in IR; a refused key and a selecting key are not', () => {
    const rig = openRig()
      .do(billOf([4]))
      .turnGroups()
      .keys('Mv', 1)
      .keys('Sv', 1)
      .keys('IR', 4, 5)
    expect(rig.keys('Ma').refusal(key(30))).toBe('noSuchTrack')
    expect([rig.told('routeDiffers'), rig.told('keyDiffers')]).toEqual([
      [{ stored: 5, track: 4, cut: 1 }],
      [],
    ])
  })

  test('a key in IR for a cut that has gone with no route is held against that cut’s line', () => {
    const rig = openRig()
      .do(billOf([4, 9]))
      .turnGroups()
      .keys('IR')
      .do(throwPoint(1, 'minus'))
      .signal('slow')
      .untilAxleAt(1, 0)
      .do(key(4))
    expect(rig.told('routeDiffers')).toEqual([])
  })

  test('storing from the bill fills the empty magazines, and leaves what was keyed by hand', () => {
    const rig = openRig()
    expect(rig.refusal(STORE)).toBe('noCutsWaiting')
    rig
      .do(billOf([4, 9, 17]))
      .keys('Mv', 2)
      .keys('Ma', 19)
      .do(STORE)
    expect([column(rig, 'stored'), rig.shown.setup.storeAt]).toEqual([[4, 19, 17], 4])
    expect(rig.refusal(STORE)).toBe('nothingToStore')
  })

  test('the next train can be keyed straight away, wherever the last key of the one before went', () => {
    const rig = openRig().prepare([4, 9, 17]).keys('Mv', 1).do({ type: 'cancelOne' }).keys('Ma', 5)
    rig
      .signal('quick')
      .settle()
      .do(billOf([20, 21]))
      .keys('Ma', 20, 21)
    expect(column(rig, 'stored')).toEqual([20, 21])
  })
})

describe('bringing a train', () => {
  test.each([
    ['cutForUnknownTrack', billOf([1, 25])],
    ['cutWithoutTrack', csv('wagon,track\nA1,3\nA2,')],
    ['trainTooLong', csv('track,cars\n1,50\n2,50\n3,50\n4,51')],
    ['cutTooLong', billOf([{ track: 1, cars: 53 }])],
    ['billEmpty', csv('')],
  ])('%s is refused, and the train that stands there stays', (code, command) => {
    const rig = openRig().prepare([7, 8])
    const { train, setup } = rig.shown
    expect(rig.refusal(command)).toBe(code)
    expect(rig.shown).toMatchObject({ train, setup })
    expect(rig.query('SELECT train FROM bills')).toHaveLength(1)
  })

  test('of several warnings, the last one stands for them all', () => {
    const rig = openRig({ fill: 1, seed: 5 })
    const [a, b] = rig.shown.yardState.tracks
      .toSorted((one, other) => one.freeM - other.freeM)
      .slice(0, 2)
      .map(({ number }) => number)
      .sort((one, other) => one - other)
    const lastAfter = (text) => rig.do(csv(text)).shown.notices.at(-1).message
    expect(lastAfter(`track,cars\n${b},20\n${a},20`)).toEqual({
      code: 'trainLacksRoom',
      params: { train: 'odd', count: 2, tracks: `${a}, ${b}` },
    })
    expect(rig.told('lackOfRoom').map(({ track }) => track)).toEqual([a, b])
    expect(lastAfter(`track,cars,colour\n${a},20,red`)).toMatchObject({
      code: 'trainLacksRoomAndWarns',
      params: { tracks: `${a}`, warnings: 1 },
    })
    const roomy = rig.shown.yardState.tracks.find(({ freeM }) => freeM > 100).number
    expect(lastAfter(`track,colour,smell\n${roomy},red,tar`)).toMatchObject({
      code: 'trainHasWarnings',
      params: { warnings: 2 },
    })
  })

  test('that warning names the same tracks as the desk holds cuts for', () => {
    const { shown } = openRig({ fill: 1, seed: 6 }).do(PRACTICE)
    const held = lacksOfRoom(shown, cutsToHump(shown)).map(({ track }) => track)
    expect(shown.notices.at(-1).message.params.tracks).toBe(held.join(', '))
  })

  test('practice trains differ from each other, and are the same for the same seed', () => {
    const rig = openRig().do(PRACTICE)
    const first = column(rig, 'track')
    expect([rig.shown.train.name, first.length]).toEqual(['P1', 35])
    expect(column(rig.do(PRACTICE), 'track')).not.toEqual(first)
    expect(column(openRig().do(PRACTICE), 'track')).toEqual(first)
  })

  test('a train that has not been begun gives way, unless its routes would be lost', () => {
    const rig = openRig().prepare([7, 8])
    expect([rig.refusal(billOf([20])), column(rig, 'stored')]).toEqual(['routesStored', [7, 8]])
    rig.do({ type: 'cancelAll' }, billOf([20]))
    expect([column(rig, 'stored'), rig.told('trainWithdrawn')]).toEqual([
      [null],
      [{ train: 'test', cuts: 2 }],
    ])
  })

  test('one that is moving or partly humped does not', () => {
    const rig = openRig().start([1, 9, 17, 5]).run(5)
    expect(rig.refusal(billOf([20]))).toBe('stopFirst')
    expect(
      rig
        .untilAxleAt(1, 0)
        .signal('stop')
        .settle()
        .refusal(billOf([20])),
    ).toBe('trainUnfinished')
  })

  test('the next may come while the last cuts still roll, and they keep their routes', () => {
    const rig = openRig().start([1, 9]).untilTold('lastCutGone').start([17, 5]).settle()
    expect(rig.query('SELECT reached FROM cut_report ORDER BY cut').map((row) => row.reached)).toEqual([
      1, 9, 17, 5,
    ])
    expect(rig.alarms).toEqual([])
  })
})

describe('withdrawing a train', () => {
  test('the cuts not humped go with it, and so do their routes', () => {
    const rig = openRig().start([1, 9, 17, 5]).untilAxleAt(1, -2).signal('stop').settle().do(WITHDRAW)
    expect(rig.told('trainWithdrawn')).toEqual([{ train: 'test', cuts: 3 }])
    expect(rig.shown).toMatchObject({ train: null, pusher: null, moving: [{ number: null }] })
    expect(rig.shown.setup.magazines).toEqual(Array(40).fill(null))
    expect(rig.refusal(WITHDRAW)).toBe('noTrain')
    expect(rig.start([20, 3]).settle().reached).toEqual([20, 3])
  })

  test('it must be at rest, with no cut on the hump', () => {
    const rig = openRig().start([1, 9, 17]).untilAxleAt(1, -2)
    expect(rig.refusal(WITHDRAW)).toBe('stopFirst')
    expect(rig.signal('stop').refusal(WITHDRAW)).toBe('stopFirst')
    expect(
      rig
        .until(() => rig.shown.pusher.speedMps === 0)
        .run(0.1)
        .refusal(WITHDRAW),
    ).toBe('cutOnHump')
  })

  test('one that stands over the crest is pulled back first', () => {
    const rig = openRig()
      .start([{ track: 1, cars: 30 }])
      .untilAxleAt(1, 14)
      .signal('stop')
      .run(10)
    expect(rig.refusal(WITHDRAW)).toBe('pullBackFirst')
    rig.signal('pull').run(40).signal('stop').run(30).do(WITHDRAW)
    expect([rig.shown.rolling, rig.alarms]).toEqual([[], []])
    expect(rig.start([20, 3]).settle().states).toEqual(['in', 'in'])
  })
})

describe('a lost display', () => {
  test('the signal goes to stop, rolling cuts keep their routes, and the desk is otherwise as it was', () => {
    const rig = openRig().start([1, 9, 17, 5]).untilAxleAt(1, 20)
    const { setup, train, automatic, groups, points } = rig.shown
    rig.shift.displayLost()
    expect(rig.shown).toMatchObject({ signal: 'stop', setup, train, automatic, groups, points })
    expect([rig.settle().reached, rig.alarms]).toEqual([[1, 9, null, null], ['displayLost']])
    expect(rig.signal('quick').settle().reached).toEqual([1, 9, 17, 5])
  })

  test('a pull is stopped too', () => {
    const rig = openRig().prepare([1]).signal('pull')
    rig.shift.displayLost()
    expect([rig.shown.signal, rig.alarms]).toEqual(['stop', ['displayLost']])
  })

  test('button 17 comes up, and with the train at rest it is no alarm', () => {
    const rig = openRig().do(button17(true))
    rig.shift.displayLost()
    expect(rig.do(throwPoint(1, 'minus')).shown.override).toEqual({ down: false, counter: 0 })
    expect([rig.told('displayLost'), rig.alarms]).toEqual([[{}], []])
  })
})
