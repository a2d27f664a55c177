import { describe, expect, test } from 'vitest'
import { taskOf, workPlan } from '../support/planner.ts'
import { billOf, openRig } from '../support/rig.ts'
import { BERIT, OLLE, openTower } from '../support/tower.ts'

const TASK = taskOf('2 1x2 3', 2, { home: 10 })
/** Wagon 4 stays with the pusher throughout. */
const TRIPS = '10+4 11-1 10-2 11+1 10+2'
const PLAN = workPlan(TASK, TRIPS)

const held = (rig) => rig.simulation.train.wagons.map(({ billed }) => billed.id)
const on = (rig, track) =>
  rig.simulation.stock.wagonsOn(rig.shift.desk.engine.layout.tracks[track - 1]).map(({ billed }) => billed.id)
const untilHandedBack = (rig) =>
  rig.until(() => !rig.shift.desk.sorting.isAutomatic, { everyS: 1, withinS: 7200 })
const untilStopped = (rig) => rig.until(() => rig.shown.signal === 'stop', { everyS: 1 })
const drawOut = (track, wagons, cuts) => ({ type: 'drawOut', track, wagons, cuts })
const fetch = (rig, ...what) => untilStopped(untilStopped(rig.do(drawOut(...what))).signal('pull'))
const goOn = (rig) => untilHandedBack(rig.do({ type: 'setPlanAutomatic', on: true }))

/** Three wagons humped to track 10 one by one, and at rest there. */
function withWagons(rig = openRig()) {
  const base64 = Buffer.from('cut,wagon,track\n1,A,10\n2,B,10\n3,C,10').toString('base64')
  rig.do({ type: 'loadBill', fileName: 'a.csv', base64 }, { type: 'storeFromBill' }).turnGroups()
  return rig.do({ type: 'setAutomatic', on: true }).signal('quick').settle().run(600)
}

describe('the pusher fetches wagons', () => {
  test('as many as are counted, from the near end, and they can be humped again', () => {
    const rig = fetch(withWagons(), 10, 2, [
      { track: 3, wagons: 1 },
      { track: 12, wagons: 1 },
    ])
    expect([held(rig), on(rig, 10), rig.shown.drawingOut, rig.shown.train.name]).toEqual([
      ['B', 'C'],
      ['A'],
      null,
      'T10',
    ])
    rig.do({ type: 'storeFromBill' }, { type: 'setAutomatic', on: true }).signal('quick').settle()
    expect([on(rig, 3), on(rig, 12), rig.alarms]).toEqual([['B'], ['C'], []])
  })

  test('with its route locked, and comes back empty if it is called back too soon', () => {
    const rig = withWagons().do(drawOut(10, 3)).run(60)
    const other = rig.point(11).ordered === 'plus' ? 'minus' : 'plus'
    expect([rig.refusal({ type: 'throwPoint', point: 11, lie: other }), rig.refusal(billOf([1]))]).toEqual([
      'pointHeldForDrawing',
      'drawingOut',
    ])
    untilStopped(rig.signal('stop').run(30).signal('pull'))
    expect([held(rig), on(rig, 10), rig.shown.drawingOut]).toEqual([[], ['A', 'B', 'C'], null])
  })

  test('unless they are not there, or the hump is in use', () => {
    const rig = withWagons()
    expect(
      [
        drawOut(10, 4),
        drawOut(99, 1),
        drawOut(10, 1, [{ track: 3, wagons: 2 }]),
        drawOut(10, 1, [{ track: 99, wagons: 1 }]),
      ].map((each) => rig.refusal(each)),
    ).toEqual(['tooFewToDraw', 'noSuchTrack', 'tooManyBilled', 'cutForUnknownTrack'])
    expect(rig.do(billOf([1])).refusal(drawOut(10, 1))).toBe('humpBeforeDrawing')
  })
})

describe('a plan that works by itself', () => {
  test('makes a bill of each round, ends with the train in order, and can then be set in', async () => {
    const rig = untilHandedBack(openTower({ weather: 'winter', fill: 0.3 }).do(PLAN))
    expect(held(rig)).toEqual(['W2', 'W3', 'W1', 'W4'])
    expect(rig.row(1)).toMatchObject({ destination: '1, 2, 3', staysCoupled: true })
    expect(rig.shown.sorting).toMatchObject({ state: 'sorted', made: 5, held: '1x2 2 3' })
    expect(rig.query("SELECT billed, reached FROM cut_report WHERE train = 'P/1' ORDER BY number")).toEqual([
      { billed: 11, reached: 11 },
      { billed: 10, reached: 10 },
      { billed: 10, reached: null },
    ])
    expect(rig.query("SELECT type FROM commands WHERE json NOT LIKE '%byPlan%'")).toEqual([
      { type: 'workPlan' },
    ])

    rig.do({ type: 'storeFromBill' }, { type: 'setAutomatic', on: true }, { type: 'setIn' })
    untilStopped(untilStopped(rig).signal('pull'))
    expect([on(rig, 10).slice(-4), rig.shown.sorting, rig.alarms]).toEqual([
      ['W2', 'W3', 'W1', 'W4'],
      null,
      [],
    ])
    expect((await rig.read({ type: 'verify' })).problems).toEqual([])
  })

  test('sorts wagons that stand on a track, and refuses if they are others', async () => {
    const rig = withWagons(openTower())
    const cars = rig.simulation.stock
      .wagonsOn(rig.shift.desk.engine.layout.tracks[9])
      .slice(-2)
      .map(({ billed }, place) => ({ station: 2 - place, wagon: billed }))
    const plan = workPlan(taskOf('2 1', 2, { home: 10 }), '10+1 11-1 10+1 11+1', { isStanding: true })
    expect(rig.refusal(plan)).toBe('planNotStanding')
    untilHandedBack(rig.do({ ...plan, cars }))
    expect([held(rig), on(rig, 10)]).toEqual([['C', 'B'], ['A']])
  })

  test('hands the desk back at a stop, a crash and a handover, and goes on only when told to', async () => {
    const rig = (await openTower().handOver({ name: BERIT.name })).do(PLAN).run(60).signal('stop').run(60)
    const stopped = () =>
      expect([rig.run(30).shown.signal, rig.shown.sorting.isAutomatic]).toEqual(['stop', false])
    stopped()
    rig.do({ type: 'setPlanAutomatic', on: true }).until(() => rig.shown.sorting.made === 2, { everyS: 1 })
    const before = [held(rig), rig.shown.sorting.made]
    rig.do({ type: 'note', text: 'A record to come back to' }).crash()
    expect([held(rig), rig.shown.sorting.made]).toEqual(before)
    stopped()
    rig
      .do({ type: 'setPlanAutomatic', on: true })
      .until(() => rig.shown.drawingOut?.isCoupled, { everyS: 1 })
      .signal('stop')
      .run(30)
    await rig.handOver({ name: OLLE.name })
    stopped()
    expect(held(goOn(rig))).toEqual(['W2', 'W3', 'W1', 'W4'])
  })

  test('asks for the operator when a route that was keyed differs from its bill', () => {
    const rig = openTower().do(PLAN)
    goOn(rig.until(() => rig.shown.drawingOut?.isCoupled, { everyS: 1 }).keys('Ma', 5, 5, 5))
    expect([rig.told('planNeedsOperator').length, rig.shown.hint.message.code]).toEqual([1, 'hintDiffers'])
  })

  test('notices a wrong uncoupling, and does not call the train sorted', () => {
    const rig = untilHandedBack(openTower().do(PLAN).cause({ kind: 'wrongUncoupling' }))
    for (let tries = 0; tries < 3 && rig.shown.sorting.state === 'working'; tries++) goOn(rig).run(60)
    expect([rig.shown.sorting.state, rig.told('planDone'), rig.refusal(drawOut(11, 1))]).toEqual([
      'astray',
      [],
      'planAstrayOnTrack',
    ])
    expect(rig.do({ type: 'endPlan' }).told('planGivenUp')).toEqual([{ train: 'P' }])
  })
})

test.each([
  ['planWrongOrder', workPlan(TASK, '10+4')],
  ['tripTooFewOnTrack', workPlan(TASK, '10+5')],
  ['noSuchTrack', workPlan(TASK, TRIPS.replaceAll('11', '77'))],
  ['drawingPartsGroup', workPlan(TASK, TRIPS, { wagon: { together: 'a' } })],
  ['planLacksRoom', workPlan(taskOf('1x60', 1, { home: 10 }), '10+60')],
])('a plan is refused, and no wagon is put in the yard: %s', (code, plan) => {
  const rig = openRig()
  expect([rig.refusal(plan), rig.bodies, rig.shown.sorting]).toEqual([code, [], null])
})

test('a plan has the hump to itself', () => {
  const rig = openRig()
    .do({ ...PLAN, automatic: false })
    .turnGroups()
  expect([PLAN, billOf([1]), drawOut(10, 3)].map((each) => rig.refusal(each))).toEqual(
    Array(3).fill('planUnderWay'),
  )
  expect(rig.do({ type: 'endPlan' }, billOf([1])).refusal(PLAN)).toBe('planNeedsHump')
})
