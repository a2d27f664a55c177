import { expect, test } from 'vitest'
import { shiftCharts } from '../../main/audit/charts.ts'
import { humpTrain } from '../../main/automation/hump-run.ts'
import { speedsAlong, timeAtPlaceS } from '../../shared/hump/charts.ts'
import { interpolate } from '../../shared/numbers.ts'
import { billOf, openRecordingRig } from '../support/rig.ts'

function chartsOf(rig) {
  rig.shift.recording.endReel(true)
  return shiftCharts(rig.log.queries, rig.shift.id)
}

test('a cut’s trace gives the times and speeds that it really had', () => {
  const rig = openRecordingRig().start([{ track: 5, cars: 2 }])
  const truth = [60, 160, 300].map((placeM) => {
    rig.until(() => rig.bodyOf(1).frontM >= placeM, { everyS: 0.02 })
    return { placeM, timeS: rig.shift.clockMs / 1000, speedMps: rig.bodyOf(1).speedMps }
  })
  const [trace] = chartsOf(rig.run(60)).trains[0].traces
  expect(trace).toMatchObject({ number: 1, leg: '8+', lengthM: 21 })
  const speeds = speedsAlong(trace).map(({ placeM, speedMps }) => [placeM, speedMps])
  for (const { placeM, timeS, speedMps } of truth) {
    expect(Math.abs(timeAtPlaceS(trace, placeM) - timeS)).toBeLessThan(0.3)
    expect(Math.abs(interpolate(speeds, placeM) - speedMps)).toBeLessThan(0.2)
  }
})

test('a margin is the time that the point’s circuit was clear between two cuts that part there', () => {
  const rig = openRecordingRig().start([1, 2, 17])
  rig.until(() => rig.bodyOf(1).lastAxleM >= 166.5, { everyS: 0.02 })
  const leftMs = rig.shift.clockMs
  const clearS = (rig.untilAxleAt(2, 154).shift.clockMs - leftMs) / 1000
  const { margins } = chartsOf(rig.settle()).trains[0]
  expect(margins.map(({ point, ahead, behind }) => [point, ahead, behind])).toEqual([
    [1, 2, 3],
    [6, 1, 2],
  ])
  expect(Math.abs(margins[1].seconds - clearS)).toBeLessThan(0.4)
})

test('each train has its own traces across the ends of reels, and the shift has every braking and coupling once', () => {
  const rig = openRecordingRig({ fill: 0.6 }).start([1, 9, 17]).untilAxleAt(2, 100)
  rig.shift.recording.endReel(true)
  const first = rig.settle().run(1300).shift.desk.outcomes()
  const outcomes = [...first, ...rig.start([2, 10]).settle().run(900).shift.desk.outcomes()]
  const { trains, exitErrors, couplingsMps } = chartsOf(rig)
  expect(trains.map(({ traces }) => traces.map(({ id }) => id))).toEqual([
    [1, 2, 3],
    [4, 5],
  ])
  expect(exitErrors.flatMap(({ retarder, errorsMps }) => errorsMps.map(() => retarder)).join(' ')).toBe(
    '1 1 2 2 3 R1 R2 R9 R10 R17',
  )
  expect(couplingsMps).toEqual(
    outcomes.flatMap(({ couplingSpeedMps: mps }) => (mps === null ? [] : Number(mps.toFixed(2)))),
  )
})

test('a cut that the crew lifts is traced only as far as it rolled', () => {
  const rig = openRecordingRig()
    .do({ type: 'setRetarder', retarder: '1', setting: 4 })
    .start([1])
    .untilTold('stall')
  const [{ placesM }] = chartsOf(rig.haveDone({ kind: 'fetch', cut: 1 })).trains[0].traces
  expect(Math.max(...placesM)).toBeLessThan(125)
})

test('a shift in which nothing was humped has empty charts, and one that does not exist is refused', () => {
  const rig = openRecordingRig().do({ type: 'loadPracticeTrain' }).run(5)
  expect(chartsOf(rig)).toMatchObject({ trains: [], couplingsMps: [], simulated: true })
  expect(() => shiftCharts(rig.log.queries, 9)).toThrow(/no shift 9/i)
})

test('the cuts that ride down behind a no-hump one are traced by their own runs', () => {
  const rig = openRecordingRig().do(billOf([{ track: 15, handling: 'no-hump' }, 18, 2, 9]))
  humpTrain(rig.shift)
  const { traces, margins } = chartsOf(rig).trains[0]
  const crestsS = rig.shift.desk.outcomes().map(({ crestAtMs }) => crestAtMs / 1000)
  expect(traces.map((trace, index) => Math.abs(timeAtPlaceS(trace, 0) - crestsS[index]) < 1)).toEqual(
    Array(4).fill(true),
  )
  expect(margins.map(({ seconds }) => seconds > 1)).toEqual([true, true, true])
})
