import { mkdirSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { linesOf } from '../../shared/bills/lines.ts'
import { asFile, read, tafMessage, tafWagon } from '../support/bills.ts'
import { billOf } from '../support/rig.ts'
import { openTower } from '../support/tower.ts'

const FIRST = 'Train 200\nwagon,track\nX1,1\nX2,2\nX3,3\n'
const CORRECTED = 'Train 200\nwagon,track\nX1,1\nX2,4\nX3,3\nX4,5\n'
const WITHDRAW = { type: 'withdrawTrain' }

const opened = (rig) =>
  Promise.all(rig.office.bills.queue.map(({ version }) => rig.read({ type: 'openBill', version })))
const waiting = async (rig) =>
  (await opened(rig)).map(({ content }) =>
    linesOf(content.cuts)
      .map(({ wagon, track }) => `${wagon.id}:${track}`)
      .join(' '),
  )
const newsOf = async (rig) => (await opened(rig)).at(-1).content.news?.map(({ code }) => code)
const bring = (rig) => rig.do({ type: 'bringBill', version: rig.office.bills.queue[0].version })
const openFile = (rig, text) => rig.ask({ type: 'receiveBill', ...asFile(text), once: true })

async function look(rig) {
  for (let count = 0; count < 2; count++, rig.steadyMs += 2000) await rig.tower.lookInInbox()
}

function put(rig, text, name = 'a.csv') {
  const file = join(rig.folder, 'inbox', name)
  mkdirSync(join(rig.folder, 'inbox'), { recursive: true })
  writeFileSync(file, text)
  utimesSync(file, 1e9 + rig.steadyMs / 1000, 1e9 + rig.steadyMs / 1000)
  return look(rig)
}

describe('a file that the inbox has seen', () => {
  test('does nothing at a restart, though it was never queued', async () => {
    const rig = openTower()
    await put(rig, FIRST)
    await put(rig, FIRST, 'b.csv')
    await put(rig, CORRECTED)
    const bill = await read(CORRECTED.replace('X4,5', 'X4,6'))
    await rig.write({ type: 'saveBill', bill, after: rig.office.bills.queue[0].version })
    await look(rig.restart())
    expect([await waiting(rig), rig.shown.notices]).toEqual([['X1:1 X2:4 X3:3 X4:6'], []])
    expect((await rig.read({ type: 'earlierBills', yard: 'gavle', kind: 'duty' })).bills).toEqual([])
    expect(await rig.read({ type: 'verify' })).toMatchObject({ ok: true })
    await put(rig, FIRST.replace('X1,1', 'X1,9'), 'b.csv')
    expect(await waiting(rig)).toEqual(['X1:9 X2:2 X3:3'])
  })

  test('is not taken again at another yard', async () => {
    const rig = openTower()
    await put(rig, FIRST)
    rig.plan.yard = { ...rig.plan.yard, id: 'other' }
    await look(rig.restart())
    expect([rig.office.desk.yard, await waiting(rig)]).toEqual(['other', []])
  })
})

test('a TAF TSI deletion in the inbox withdraws the bill of its train, and no other', async () => {
  const rig = openTower()
  const message = tafMessage([tafWagon(1)])
  await put(rig, FIRST)
  await put(rig, message, 'b.xml')
  await put(rig, message.replace('<Operational', '<MessageStatus>3</MessageStatus>$&'), 'c.xml')
  await look(rig.restart())
  expect(await waiting(rig)).toEqual(['X1:1 X2:2 X3:3'])
  expect((await rig.read({ type: 'earlierBills', yard: 'gavle', kind: 'duty' })).bills).toMatchObject([
    { train: '88' },
  ])
})

describe.each([
  ['in the inbox', put],
  ['that is opened', openFile],
])('a file %s', (_, give) => {
  test('replaces the bill that waits, is not queued beside its train, and stands in for that once corrected', async () => {
    const rig = openTower()
    await give(rig, FIRST.replace('X1,1', 'X1,8'))
    await give(rig, FIRST)
    expect([await waiting(rig), await newsOf(rig)]).toEqual([['X1:1 X2:2 X3:3'], ['billCorrected']])
    await give(bring(rig), FIRST, 'b.csv')
    expect(await waiting(rig)).toEqual([])
    await give(rig, CORRECTED)
    expect(await newsOf(rig)).toEqual(['billCorrectsAtHump'])
    rig.do(WITHDRAW)
    expect([await waiting(rig), await newsOf(rig)]).toEqual([
      ['X1:1 X2:4 X3:3 X4:5'],
      ['billCorrectionStands'],
    ])
    await give(bring(rig), FIRST)
    expect([await waiting(bring(rig)), rig.shown.train.cuts.length]).toEqual([[], 3])
  })
})

test('a correction does not bring back a wagon that has been humped, and warns once its train has gone', async () => {
  const rig = openTower()
  await put(rig, FIRST)
  bring(rig).do({ type: 'storeFromBill' }).turnGroups().do({ type: 'setAutomatic', on: true })
  rig.signal('quick').untilAxleAt(1, -2).signal('stop').settle()
  await put(rig, CORRECTED)
  expect([rig.told('billCorrectsAtHump').length, await waiting(rig.do(WITHDRAW))]).toEqual([
    1,
    ['X2:4 X3:3 X4:5'],
  ])
  await put(rig, FIRST)
  expect(await waiting(rig)).toEqual(['X2:2 X3:3'])
  await rig.write({ type: 'removeBill', after: rig.office.bills.queue[0].version })
  await put(rig, CORRECTED)
  expect(await newsOf(rig)).toEqual(['billCorrectsBrought'])
})

test('a train that is loaded twice comes back once, and a namesake with no numbers is kept, with a word', async () => {
  const rig = openTower().do(billOf([4]), billOf([4]))
  expect(await waiting(rig)).toEqual([])
  await openFile(rig.do(WITHDRAW), 'Train test\n5')
  expect([await waiting(rig), await newsOf(rig)]).toEqual([['null:4', 'null:5'], ['billHasNamesake']])
})

test('after a speed-up, bills have the times of the desk’s messages', async () => {
  const rig = openTower()
  const toldAt = (code) =>
    rig.shown.shift.startedAtMs + rig.shown.notices.find(({ message }) => message.code === code).clockMs
  await put(rig.run(5), FIRST)
  const [{ deskMs, cameAtMs }] = rig.office.bills.queue
  expect([deskMs, cameAtMs]).toEqual([toldAt('billArrived'), deskMs - 5000])
  bring(rig.run(5))
  const [earlier] = (await rig.read({ type: 'earlierBills', yard: 'gavle', kind: 'duty' })).bills
  const humped = await rig.read({ type: 'openHumped', record: earlier.record })
  expect([earlier.deskMs, humped.deskMs, humped.versions[0].deskMs]).toEqual([
    toldAt('trainReady'),
    earlier.deskMs,
    deskMs,
  ])
})
