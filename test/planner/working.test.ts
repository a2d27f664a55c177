import { expect, test } from 'vitest'
import { optimise } from '../../main/planner/optimiser.ts'
import { readTrips } from '../../shared/planner/notation.ts'
import { standAndWork, standingTask, withinStates } from '../support/planner.ts'
import { openTower } from '../support/tower.ts'

const on = (rig, track) =>
  rig.simulation.stock.wagonsOn(rig.shift.desk.engine.layout.tracks[track - 1]).map(({ billed }) => billed.id)

function planned(standing, more) {
  const task = standingTask(standing, '10-12', more)
  const { trips, minutes } = optimise(task, withinStates(5000))
  const [stock, plan] = standAndWork(task, trips)
  return { rig: openTower().do(stock), plan, minutes }
}

function work({ rig, plan }) {
  return rig.do(plan).until(() => !rig.shift.desk.sorting.isAutomatic, { everyS: 5, withinS: 7200 })
}

test('the desk forms two trains on their tracks, puts the other wagons back, and takes about the estimated time', () => {
  const ready = planned('10: 0 A2 0 B1 11: A1 B2', { formOn: 'A=12 B=11' })
  const rig = work(ready)
  expect([10, 11, 12].map((track) => on(rig, track))).toEqual([
    ['W1', 'W3'],
    ['W4', 'W6'],
    ['W5', 'W2'],
  ])
  expect([rig.told('planFormed'), rig.shown.sorting, rig.alarms]).toEqual([
    [
      { train: 'A', track: 12, order: 'A1 A2' },
      { train: 'B', track: 11, order: 'B1 B2' },
    ],
    null,
    [],
  ])
  expect(Math.abs(rig.shift.clockMs / 60_000 / ready.minutes - 1)).toBeLessThan(0.2)
})

test('a single train from two tracks ends with the pusher, also where the last trip puts a wagon back', () => {
  const ready = planned('10: 0 2 11: 1 0')
  const rig = work({
    ...ready,
    plan: { ...ready.plan, trips: readTrips('11+1 12-1 10+1 11+1 12+1 11-1').value },
  })
  expect([on(rig, 10), on(rig, 11), rig.shown.sorting.state, rig.shown.sorting.held]).toEqual([
    ['W1'],
    ['W4'],
    'sorted',
    '1 2',
  ])
})

test('such a plan is refused unless its wagons really stand there', () => {
  const { rig, plan } = planned('10: 1 11: 2')
  expect(rig.refusal({ ...plan, isStanding: false })).toBe('planNeedsRealWagons')
  rig.do({ type: 'moveWagons', wagons: ['W2'], track: 12, why: 'Seen' })
  expect(rig.refusal(plan)).toBe('planNotStanding')
})
