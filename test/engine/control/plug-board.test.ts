import { expect, test } from 'vitest'
import { humpTrain } from '../../../main/automation/hump-run.ts'
import { layOut } from '../../../shared/yard/layout.ts'
import { billOf, EMPTY_WAGON, HEAVY_WAGON, openRig, shipped } from '../../support/rig.ts'
import { openTower } from '../../support/tower.ts'
import { automatic, key, retarder, signal, throwPoint } from '../support/commands.ts'

const yard = shipped('ange')
const ange = (more) => openRig({ yard, ...more })
const plug = (row, track) => ({ type: 'plug', row, track })
const hump = (hump) => ({ type: 'chooseHump', hump })
const step = (by) => ({ type: 'stepSelector', by })
const local = (point, on) => ({ type: 'setLocal', point, on })
const weather = (temperatureC, more) => ({
  type: 'setWeather',
  weather: { temperatureC, headWindMps: 0, ...more },
})

test('Ånge has 27 points of 0.5 s, and 24 tracks in two groups, each behind a retarder of 51 ft', () => {
  const { points, tracks, retarders } = layOut(yard)
  expect([points.length + yard.junctions.length, new Set(points.map(({ throwS }) => throwS))]).toEqual([
    27,
    new Set([0.5]),
  ])
  expect(tracks.map(({ leg }) => leg.retarders.map(({ id }) => id).join()).join('')).toBe(
    'N'.repeat(12) + 'S'.repeat(12),
  )
  expect(retarders.map(({ fromM, toM }) => Math.round((toM - fromM) / 0.3048))).toEqual([51, 51])
})

test('N1: a row has one plug, which routes its cut, and the setup panel’s keys are not there', () => {
  const rig = ange().do(billOf([4, 15]), plug(1, 9), plug(1, 4), plug(2, 15), plug(3, 7), plug(3, null))
  expect([rig.shown.setup.magazines.slice(0, 3), rig.told('plugDiffers').length]).toEqual([[4, 15, null], 1])
  expect([plug(26, 1), plug(1, 25), key(4)].map((each) => rig.refusal(each))).toEqual([
    'noSuchRow',
    'noSuchTrack',
    'notOnThisDesk',
  ])
  expect(rig.turnGroups().do(automatic(true)).signal('quick').settle().reached).toEqual([4, 15])
  expect(openRig().refusal(plug(1, 4))).toBe('notOnThisDesk')
})

test('N2: the plug sets the first point for its hump, the low one sends cuts slower, and a crash keeps it', () => {
  const entryMps = (rig) => rig.signal('quick').settle().shift.desk.outcomes()[0].entrySpeedMps
  const low = openTower({ yard }).prepare([4]).do(hump('low'))
  expect([low.shown.hump, low.refusal(signal('quick'))]).toEqual([
    { chosen: 'low', isSet: false },
    'junctionNotSet',
  ])
  low.run(1).do({ type: 'note', text: 'Low hump' }).crash().do(automatic(true))
  expect(entryMps(ange().prepare([4])) - entryMps(low)).toBeCloseTo(0.75, 0)
  expect(ange().start([4, 5]).run(25).refusal(hump('low'))).toBe('trainOnHump')
})

test('N3: the selector steps as a cut leaves the hump, can be corrected, wraps, and begins each train at 1', () => {
  const rig = ange({ yard: { ...yard, desk: { kind: 'plugBoard', rows: 3 } } }).prepare([1, 13, 2, 14])
  expect(rig.do(step(1)).shown).toMatchObject({
    setup: { releaseAt: 2, magazines: [null, 13, 2] },
    spentPlugs: [1, null, null],
  })
  rig
    .do(step(-1))
    .signal('slow')
    .until(() => rig.shown.setup.releaseAt === 2)
  expect(rig.shown.rolling).toHaveLength(1)
  // A used plug must not route the cut that comes round to its row.
  expect(rig.settle().told('emptyRow')).toEqual([{ magazine: 1, cut: 4 }])
  expect(rig.do(plug(1, 14)).signal('slow').settle().reached).toEqual([1, 13, 2, 14])
  expect(rig.do(billOf([5])).shown).toMatchObject({ setup: { releaseAt: 1 }, spentPlugs: [null, null, null] })
})

test('N4: a track’s button lays its route, with automatic shunting off', () => {
  const press = { type: 'pressTrack', track: 20 }
  const rig = ange()
    .do(billOf([20]))
    .turnGroups()
  expect(rig.do(automatic(true)).refusal(press)).toBe('semiAutomaticNeedsOff')
  expect(rig.do(automatic(false), press).run(1).shown.routeLamps.indexOf(true)).toBe(19)
  expect(rig.signal('quick').settle().reached).toEqual([20])
})

test('N5: a released point is the yard’s to throw, and takes no cut until it is taken back', () => {
  const rig = ange().do(local(14, true)).prepare([20])
  expect([throwPoint(14, 'minus'), signal('quick')].map((each) => rig.refusal(each))).toEqual([
    'pointIsLocal',
    'pointIsLocal',
  ])
  expect(rig.tell('skateMen', 'throwLocally', 14).answer('skateMen').run(1).point(14).detected).toBe('minus')
  expect(rig.do(local(14, false)).signal('quick').run(20).refusal(local(14, true))).toBe('stopFirst')
  expect(rig.settle().reached).toEqual([20])
})

test('N6: an optical circuit sees the wagon’s body, and heavy snow blinds it', () => {
  const rig = ange().start([4])
  rig.until(() => rig.lamp('BNa') === 'occupied', { everyS: 0.02 })
  expect(rig.bodyOf(1).firstAxleM).toBeLessThan(rig.truthOfCircuit('BNa').fromM - 1)
  rig
    .settle()
    .do(weather(-5, { heavySnow: true }), { type: 'setHeating', step: 1 })
    .run(3)
  expect(rig.told('circuitSuspect').map(({ circuit }) => circuit)).toEqual(['BNa', 'BNb', 'BSa', 'BSb'])
  expect(rig.start([16, 3]).settle().reached).toEqual([16, 3])
  expect(
    rig
      .do(weather(-5, { snow: true }))
      .run(2)
      .lamp('BNa'),
  ).toBe('dark')
})

test('N7: in snow the retarders freeze unless they are heated, and heated the yard works at -40 °C', () => {
  const exitMps = (heating) => {
    const rig = ange()
      .do(weather(-40, { snow: true }), { type: 'setHeating', step: heating })
      .run(310)
    // Its points lie for track 12 already.
    return rig.start([12]).settle().shift.desk.outcomes()[0].exitSpeedMps
  }
  // So cold a wagon is let out faster than usual, or it would stop at its track's head.
  expect([exitMps(2) < 3.5, exitMps(0) > 4]).toEqual([true, true])
})

test('a retarder takes as much off a light wagon as off a heavy one', () => {
  const [light, heavy] = [EMPTY_WAGON, HEAVY_WAGON].map((wagon) => {
    const [outcome] = ange()
      .do(retarder('N', 1))
      .start([{ track: 4, ...wagon }])
      .settle()
      .shift.desk.outcomes()
    return outcome.entrySpeedMps ** 2 - outcome.exitSpeedMps ** 2
  })
  expect(light / heavy).toBeCloseTo(1, 0)
})

test('the reference train is humped in ten minutes, at the speeds that its engineers gave', () => {
  const { seconds, misrouted, stalled, cuts } = humpTrain(
    ange({ fill: 0.6 }).do(hump('low'), { type: 'loadPracticeTrain' }).shift,
  )
  const isWithin = (mps, least, most) => mps >= least * 0.9144 && mps <= most * 0.9144
  expect([seconds <= 600, misrouted, stalled]).toEqual([true, 0, 0])
  expect(
    cuts.filter(({ entrySpeed, exitSpeed }) => isWithin(entrySpeed, 3, 6) && isWithin(exitSpeed, 2, 3))
      .length,
  ).toBeGreaterThan(31)
})
