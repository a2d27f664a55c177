import { expect, test } from 'vitest'
import { wagonsOf } from '../../shared/bill.ts'
import { MOST_WAITING } from '../../shared/bills/office.ts'
import { asFile, read, shapeOf } from '../support/bills.ts'
import { openLinked } from '../support/link.ts'
import { billOf } from '../support/rig.ts'
import { openTower } from '../support/tower.ts'

const WITHDRAW = { type: 'withdrawTrain' }
const FIRST = 'Train 71\nwagon,track,danger\nA1,1,UN 1203\nA2,9,\nA3,17,\nA4,5,'
const queueOf = (rig) => rig.office.bills.queue.map(({ train, wagons }) => `${train}: ${wagons}`)
const bring = (rig, place) => ({ type: 'bringBill', version: rig.office.bills.queue[place].version })
const opened = (rig) => rig.read({ type: 'openBill', version: rig.office.bills.queue[0].version })

async function withTrainAtHump() {
  const rig = openTower()
  for (const text of [FIRST, 'Train 72\n3 4']) await rig.ask({ type: 'receiveBill', ...asFile(text) })
  return rig.do(bring(rig, 0))
}

test.each([
  ['the next in the queue', (rig) => bring(rig, 0), ['71: 4']],
  ['a practice train', () => ({ type: 'loadPracticeTrain' }), ['71: 4', '72: 2']],
  ['a file', () => billOf([20]), ['71: 4', '72: 2']],
  ['being taken away', () => WITHDRAW, ['71: 4', '72: 2']],
])(
  'a train that gives way to %s has its place in the queue again, also after a crash',
  async (_, command, queue) => {
    const rig = await withTrainAtHump()
    expect(queueOf(rig.do(command(rig)))).toEqual(queue)
    expect(queueOf(rig.crash())).toEqual(queue)
    const { content, versions } = await opened(rig)
    expect([content.cuts, versions.map(({ origin }) => origin)]).toEqual([
      (await read(FIRST)).cuts,
      ['file', 'returned'],
    ])
    expect(rig.do(bring(rig, 0)).shown.train.name).toBe('71')
    expect(queueOf(rig)).not.toContain('71: 4')
  },
)

test('a train that never was in the queue joins it, also when it has stood over a restart', async () => {
  const rig = openTower()
    .do(billOf([4, 9]))
    .restart()
    .do({ type: 'loadPracticeTrain' }, WITHDRAW)
  expect([queueOf(rig), shapeOf((await opened(rig)).content)]).toEqual([['test: 2', 'P1: 50'], '4x1 9x1'])
})

test('only the wagons that were not humped come back, and none for a refused command', async () => {
  const rig = await withTrainAtHump()
  rig.do({ type: 'storeFromBill' }).turnGroups().do({ type: 'setAutomatic', on: true }).signal('quick')
  expect([rig.untilAxleAt(1, -2).refusal(WITHDRAW), queueOf(rig)]).toEqual(['stopFirst', ['72: 2']])
  rig.signal('stop').settle().do(WITHDRAW)
  expect(wagonsOf((await opened(rig)).content).map(({ id }) => id)).toEqual(['A2', 'A3', 'A4'])
  rig.do(bring(rig, 0), { type: 'storeFromBill' }).signal('quick').settle()
  expect(queueOf(rig.do(bring(rig, 0)))).toEqual([])
})

test('a full queue does not hold a train at the hump, and the desk says where its bill is', async () => {
  const rig = openTower().do(billOf([4]))
  for (let count = 0; count < MOST_WAITING; count++)
    await rig.ask({ type: 'saveBill', bill: { train: 'x', cuts: [] } })
  expect(rig.do(WITHDRAW).told('billNotReturned')).toEqual([{ train: 'test' }])
  expect(rig.office.bills.queue).toHaveLength(MOST_WAITING)
})

test('a bill that is withdrawn at a linked desk comes back too', async () => {
  const rig = await (await openLinked({ cuts: [4, 9] })).untilUp()
  expect(queueOf(rig.do(billOf([4, 9]), WITHDRAW))).toEqual(['test: 2'])
})
