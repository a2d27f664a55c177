import { appendFileSync, mkdirSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { wagonsOf } from '../../shared/bill.ts'
import { doubtsAbout } from '../../shared/bills/doubts.ts'
import { asFile, BILL_OF, read, shapeOf, SMALL } from '../support/bills.ts'
import { openTower } from '../support/tower.ts'

const PLAN = {
  destinations: [
    { name: 'Boden', track: 3 },
    { name: 'Mora', track: 20 },
  ],
  outOfUse: [],
  shed: [],
}
const ask = (rig, request) => rig.ask(request)
const receive = (rig, text, more) => ask(rig, { type: 'receiveBill', ...asFile(text), ...more })
const open = (rig, version) => rig.read({ type: 'openBill', version })
const queueOf = (rig) => rig.office.bills.queue.map(({ train, wagons }) => `${train}: ${wagons}`)
const hump = (rig, version) =>
  rig
    .do({ type: 'bringBill', version }, { type: 'storeFromBill' })
    .turnGroups()
    .do({ type: 'setAutomatic', on: true })

describe('the queue', () => {
  test('keeps every version of a bill and its file, and outlasts the program', async () => {
    const rig = await openTower().write({ type: 'savePlan', plan: PLAN })
    const text = 'destination,track\nBODEN,\nboden,\nMora,5\nKil,'
    const { bill, version } = await receive(rig, text)
    const edited = await ask(rig, { type: 'saveBill', bill: await read('Train 9\n1 2'), after: version })
    const { versions } = await open(rig.restart(), edited.version)
    expect(versions.map(({ origin, by, file }) => [origin, by, file])).toEqual([
      ['file', 'tower', 'train.csv'],
      ['plan', 'tower', null],
      ['editor', 'tower', null],
    ])
    const shapes = await Promise.all(
      versions.map(async (each) => shapeOf((await open(rig, each.version)).content)),
    )
    expect(shapes).toEqual(['nullx1 nullx1 5x1 nullx1', '3x2 5x1 nullx1', '1x1 2x1'])
    expect(await rig.read({ type: 'billFile', record: bill })).toEqual({
      name: 'train.csv',
      base64: asFile(text).base64,
    })
    expect([queueOf(rig), rig.office.bills.plan]).toEqual([['9: 2'], PLAN])
  })

  test('takes no change to, and brings no train from, a version that is not the latest', async () => {
    const rig = openTower()
    const { version } = await receive(rig, SMALL)
    const removed = await ask(rig, { type: 'removeBill', after: version })
    expect(await rig.denial({ type: 'saveBill', bill: await read('1'), after: version })).toBe(
      'billNotWaiting',
    )
    for (const each of [version, removed.version, 1])
      expect(rig.refusal({ type: 'bringBill', version: each })).toBe('billNotWaiting')
    expect((await rig.read({ type: 'earlierBills', yard: 'gavle', kind: 'duty' })).bills).toMatchObject([
      { train: 'train', wagons: 6, wasBrought: false },
    ])
  })

  test.each([
    ['destination\nKil', 'cutNotInPlan'],
    ['25', 'cutForUnknownTrack'],
    [BILL_OF.CSV(201), 'trainTooLong'],
  ])('keeps a bill that cannot be humped (%#)', async (text, code) => {
    const rig = openTower()
    expect(rig.refusal({ type: 'bringBill', version: (await receive(rig, text)).version })).toBe(code)
    expect(queueOf(rig)).toHaveLength(1)
  })

  test('takes no file that cannot be read, and no plan with a track that is missing', async () => {
    const rig = openTower()
    expect(await rig.denial({ type: 'receiveBill', ...asFile('track\nseven') })).toBe('billNotWhole')
    expect(
      await rig.denial({ type: 'savePlan', plan: { ...PLAN, destinations: [{ name: 'Kil', track: 25 }] } }),
    ).toBe('noSuchTrack')
    expect(
      await rig.denial({
        type: 'savePlan',
        plan: { ...PLAN, destinations: [...PLAN.destinations, { name: 'MORA', track: 1 }] },
      }),
    ).toBe('destinationTwice')
    expect(rig.query('SELECT * FROM records WHERE shift IS NULL')).toEqual([])
  })

  test('takes the same new bill only once from a request that says so', async () => {
    const rig = await openTower().write({ type: 'savePlan', plan: PLAN })
    const requests = [
      { type: 'saveBill', bill: await read('Train 9\n1 2') },
      { type: 'receiveBill', ...asFile('destination\nBoden') },
      { type: 'practiceBill', wagons: 5, cuts: 3, hasSpecial: false, seed: 4 },
    ]
    for (const request of requests) {
      const [first, second] = await Promise.all([1, 2].map(() => ask(rig, { ...request, once: true })))
      expect(second).toEqual({ ...first, wasWaiting: true })
    }
    await rig.write(requests[0], { type: 'saveBill', bill: await read('Train 9\n1 3'), once: true })
    expect(queueOf(rig)).toEqual(['9: 2', 'train: 1', 'P4: 5', '9: 2', '9: 2'])
  })

  test('of a trainee is apart from that of duty', async () => {
    const rig = openTower()
    const { version } = await receive(rig, SMALL)
    await rig.handOver({ name: 'Pia' }, { kind: 'training' })
    expect([queueOf(rig), rig.refusal({ type: 'bringBill', version })]).toEqual([[], 'billNotWaiting'])
  })

  test('gives a train that is still at the hump after a crash', async () => {
    const rig = openTower()
    hump(rig, (await receive(rig, SMALL)).version).crash()
    expect([queueOf(rig), rig.shown.train.cuts.map(({ stored }) => stored)]).toEqual([[], [7, 2, 24, 9]])
  })
})

test('afterwards a bill shows ordered against reached, and each track what stands on it', async () => {
  const rig = openTower()
  const text = 'wagon,track,danger\nA1,3,UN 1203\nA2,20,\nA3,3,\nA4,9,'
  const { version } = await receive(rig, text)
  rig
    .do({ type: 'bringBill', version })
    .keys('Ma', 3, 21, 3)
    .turnGroups()
    .do({ type: 'setAutomatic', on: true })
    .signal('quick')
    .settle()
  const [{ record }] = (await rig.read({ type: 'earlierBills', yard: 'gavle', kind: 'duty' })).bills
  const { cuts, versions } = await rig.read({ type: 'openHumped', record })
  expect(cuts.map(({ track, ordered, reached, wasHumped }) => [track, ordered, reached, wasHumped])).toEqual([
    [3, 3, 3, true],
    [20, 21, 21, true],
    [3, 3, 3, true],
    [9, null, null, false],
  ])
  expect([wagonsOf({ cuts }), versions.length]).toEqual([wagonsOf(await read(text)), 1])
  expect(rig.row(1).danger).toBe('UN 1203')
  const standing = (await rig.run(60).ask({ type: 'standing' })).flatMap(({ track, wagons }) =>
    wagons.map(({ wagon, billTrack }) => [track, wagon.id, billTrack]),
  )
  expect(standing).toEqual([
    [3, 'A1', 3],
    [3, 'A3', 3],
    [21, 'A2', 20],
  ])
})

test('a practice train has the size that is asked for, sound numbers, the plan’s destinations and no closed track', async () => {
  const rig = await openTower().write({ type: 'savePlan', plan: { ...PLAN, outOfUse: [1, 2] } })
  const wish = { type: 'practiceBill', wagons: 120, cuts: 90, hasSpecial: true, seed: 5 }
  const [{ content }, again] = [
    await open(rig, (await ask(rig, wish)).version),
    await open(rig, (await ask(rig, wish)).version),
  ]
  const wagons = wagonsOf(content)
  expect([wagons.length, content.cuts.length, doubtsAbout(wagons), again.content]).toEqual([
    120,
    90,
    [],
    content,
  ])
  expect(
    content.cuts.filter(
      ({ track, wagons: [{ destination }] }) => track < 3 || (track === 3) !== (destination === 'Boden'),
    ),
  ).toEqual([])
  expect(new Set(wagons.map(({ handling }) => handling)).size).toBe(3)
  expect(rig.refusal({ type: 'bringBill', version: again.version })).toBeNull()
})

describe('the inbox', () => {
  function withInbox() {
    const rig = openTower()
    const folder = join(rig.folder, 'inbox')
    mkdirSync(folder)
    const wait = async (seconds) => {
      for (let second = 0; second <= seconds; second++, rig.steadyMs += 1000) await rig.tower.lookInInbox()
    }
    return { rig, folder, wait, file: join(folder, '4711.csv') }
  }

  test('takes a file once it has been still, only once, and puts it away later', async () => {
    const { rig, folder, file, wait } = withInbox()
    for (const name of [file, `${file}.part`, join(folder, '~$4711.xlsx')]) writeFileSync(name, SMALL)
    await wait(1)
    expect(queueOf(rig)).toEqual([])
    await wait(1)
    expect([queueOf(rig), rig.told('billArrived')]).toEqual([
      ['4711: 6'],
      [{ file: '4711.csv', train: '4711', wagons: 6 }],
    ])
    rig.restart()
    await wait(610)
    expect([queueOf(rig), readdirSync(join(folder, 'read'))]).toEqual([['4711: 6'], ['4711.csv']])
  })

  test('waits for a line that is half written, though it could be read', async () => {
    const { rig, file, wait } = withInbox()
    writeFileSync(file, 'track\n7\n2')
    await wait(10)
    appendFileSync(file, '4\n')
    await wait(3)
    expect(shapeOf((await open(rig, rig.office.bills.queue[0].version)).content)).toBe('7x1 24x1')
    expect(rig.query('SELECT * FROM bill_versions')).toHaveLength(1)
  })

  test('makes a new version of a file that grows, and a new bill of one that grows too late', async () => {
    const { rig, file, wait } = withInbox()
    const put = (text) => (writeFileSync(file, text), wait(3))
    await put('track\n7\n')
    await put('track\n7\n8\n')
    expect([queueOf(rig), rig.told('billGrew').length]).toEqual([['4711: 2'], 1])
    await rig.write({ type: 'removeBill', after: rig.office.bills.queue[0].version })
    await put('track\n7\n8\n9\n')
    expect([queueOf(rig), rig.told('billGrewTooLate').length]).toEqual([['4711: 3'], 1])
  })

  test('queues a file that is saved again only once, until much later and its train has gone', async () => {
    const { rig, folder, file, wait } = withInbox()
    const save = (atS, name = file) => {
      writeFileSync(name, 'Train 88\n7 8\n')
      utimesSync(name, atS, atS)
      return wait(3)
    }
    for (const atS of [1e9, 1e9 + 5, 1e9 + 3600]) await save(atS)
    await save(1e9, join(folder, '4711 (1).csv'))
    expect([queueOf(rig), rig.told('billCameAgain').length]).toEqual([['88: 2'], 2])
    rig.do({ type: 'bringBill', version: rig.office.bills.queue[0].version })
    await save(1e9 + 60)
    expect(queueOf(rig)).toEqual([])
    await save(1e9 + 86_400)
    expect(queueOf(rig)).toEqual(['88: 2'])
  })

  test('puts a corrected file in the place of the wrong one, and another train behind it', async () => {
    const { rig, folder, wait } = withInbox()
    const put = (name, text) => (writeFileSync(join(folder, name), text), wait(16))
    const shapes = () =>
      Promise.all(
        rig.office.bills.queue.map(async ({ version }) => shapeOf((await open(rig, version)).content)),
      )
    await put('a.csv', 'Train 1\nwagon,track\nA1,7\nA2,8\n')
    await put('b.csv', 'track\n3\n')
    await put('a.csv', 'Train 1\nwagon,track\nA1,17\nA2,8\n')
    await put('b.csv', 'track\n14\n')
    expect([await shapes(), rig.told('billCorrected').length]).toEqual([['17x1 8x1', '14x1'], 2])
    await put('a.csv', 'Train 1\nwagon,track\nA1,seven\nA2,8\n')
    expect(await shapes()).toEqual(['17x1 8x1', '14x1', ''])
    await put('a.csv', 'Train 1\nwagon,track\nA1,7\nA2,9\n')
    expect(await shapes()).toEqual(['7x1 9x1', '14x1'])
    await put('a mended.csv', 'Train 1\nwagon,track\nA1,7\nA2,10\n')
    await put('a.csv', 'Train 1\nwagon,track\nB1,1\nB2,2\n')
    expect(await shapes()).toEqual(['7x1 10x1', '14x1', '1x1 2x1'])
    const { content, versions } = await open(rig, rig.office.bills.queue[0].version)
    expect([content.news, versions.length]).toMatchObject([[{ code: 'billCorrected' }], 4])
  })

  test('says on the bill that a file which grew has replaced changes made by hand', async () => {
    const { rig, file, wait } = withInbox()
    const put = (text) => (writeFileSync(file, text), wait(3))
    const latest = () => open(rig, rig.office.bills.queue[0].version)
    await put('track\n7\n')
    await put('track\n7\n8\n')
    const { version, content } = await latest()
    expect(content.warnings).toEqual([])
    await rig.write({ type: 'saveBill', bill: { train: 'Changed', cuts: content.cuts }, after: version })
    await put('track\n7\n8\n9\n')
    expect((await latest()).content.warnings).toMatchObject([{ code: 'billEditsReplaced' }])
  })

  test('queues a file that cannot be read with its problem, so that its columns can be named', async () => {
    const { rig, file, wait } = withInbox()
    const text = 'Vaunu;Raide\n1;7\n'
    writeFileSync(file, text)
    await wait(16)
    const [{ version }] = rig.office.bills.queue
    expect((await open(rig, version)).content.problem.code).toBe('billNoHeading')
    expect(rig.refusal({ type: 'bringBill', version })).toBe('billNoWagons')
    await receive(rig, text, { options: { columns: ['wagon', 'track'] }, after: version })
    expect(queueOf(rig)).toEqual(['train: 1'])
    const { content } = await open(rig, rig.office.bills.queue[0].version)
    expect(content.options).toEqual({ columns: ['wagon', 'track'] })
  })

  test('says once that its folder is away, and goes on when it is back', async () => {
    const { rig, folder, file, wait } = withInbox()
    rmSync(folder, { recursive: true })
    await wait(5)
    expect([rig.told('inboxFailed').length, rig.office.bills.inbox.problem.code]).toEqual([1, 'inboxFailed'])
    mkdirSync(folder)
    writeFileSync(file, SMALL)
    await wait(3)
    expect([queueOf(rig), rig.office.bills.inbox.problem]).toEqual([['4711: 6'], null])
  })
})
