import { describe, expect, test } from 'vitest'
import { linesOf, markedCutsOf } from '../../shared/bills/lines.ts'
import { rebased } from '../../shared/bills/merge.ts'
import { columnIn, leavesValue } from '../../shared/bills/pasted.ts'
import { destinationsIn, removedTracks, stillHolds, withTrackMoved } from '../../shared/bills/plan.ts'
import { asFile, read, shapeOf } from '../support/bills.ts'
import { openTower } from '../support/tower.ts'

const planOf = (tracks) => ({
  type: 'savePlan',
  plan: {
    destinations: Object.entries(tracks).map(([name, track]) => ({ name, track })),
    outOfUse: [],
    shed: [],
  },
})
const latest = (rig) => rig.read({ type: 'openBill', version: rig.office.bills.queue[0].version })
const newsOf = ({ content }) => (content.news ?? []).map(({ code }) => code)

/** Saves as the editor does, after `change` has had the lines of the version that was opened. */
function edit(rig, { version, content }, change, train = content.train) {
  const lines = structuredClone(linesOf(content.cuts, content.byPlan))
  change(lines)
  const { cuts, byPlan } = markedCutsOf(lines)
  return rig.ask({ type: 'saveBill', bill: { train, cuts }, byPlan, after: version, merge: true })
}

describe('tracks that came from the sorting plan', () => {
  const BILL = 'wagon,destination,track\nA1,Boden,\nA2,Boden,3\nA3,Mora,\nA4,Kil,'
  const withBill = () =>
    openTower().write(planOf({ Boden: 3, Mora: 20 }), { type: 'receiveBill', ...asFile(BILL) })

  test('follow it, with a word, while those of the file stay', async () => {
    const rig = await withBill()
    await rig.restart().write(planOf({ Boden: 5, Kil: 9 }))
    const { content } = await latest(rig)
    expect([shapeOf(content), content.news]).toEqual([
      '5x1 3x1 nullx1 9x1',
      [
        { code: 'billFollowedPlan', params: { destination: 'Boden', from: 3, track: 5 } },
        { code: 'billLeftPlan', params: { destination: 'Mora', from: 20 } },
      ],
    ])
    const { version } = await latest(await rig.write(planOf({ Boden: 5, Kil: 9, Sala: 1 })))
    expect(version).toBeLessThan(rig.query('SELECT max(seq) AS seq FROM sorting_plans')[0].seq)
  })

  test('are given to a copy of the first version, and only the latest move is told of', async () => {
    const rig = await withBill()
    await rig.write(planOf({ Boden: 12, Mora: 20 }), planOf({ Boden: 14, Mora: 20 }))
    const { bill, content } = await latest(rig)
    expect(content.news.map(({ params }) => params.track)).toEqual([14])
    const { cuts } = (await rig.read({ type: 'openBill', version: bill })).content
    const { version } = await rig.ask({ type: 'saveBill', bill: { train: 'Copy', cuts }, once: true })
    expect(shapeOf((await rig.read({ type: 'openBill', version })).content)).toBe('14x1 3x1 20x1 nullx1')
    expect([content.cuts, cuts].map((each) => stillHolds(content.news[0], linesOf(each)))).toEqual([
      true,
      false,
    ])
  })

  test('stay once they are given by hand, and go on following after another program’s edit', async () => {
    const rig = await withBill()
    await edit(rig, await latest(rig), (lines) => Object.assign(lines[0], { isByPlan: false }))
    const { version, content } = await latest(rig)
    await rig.write({ type: 'saveBill', bill: { ...content, train: 'Other' }, after: version })
    expect(shapeOf((await latest(await rig.write(planOf({ Boden: 5, Mora: 21 })))).content)).toBe(
      '3x2 21x1 nullx1',
    )
  })

  test('follow in the other queue too, and in a train that comes back from the hump', async () => {
    const rig = await withBill()
    await rig.handOver({ name: 'Pia' }, { kind: 'training' })
    await rig.write(planOf({ Boden: 5, Mora: 20, Kil: 9 }))
    await rig.handOver({ name: 'Pia' })
    rig.do({ type: 'bringBill', version: (await latest(rig)).version })
    await rig.write(planOf({ Boden: 5, Mora: 22, Kil: 9 }))
    const [{ record }] = (await rig.read({ type: 'earlierBills', yard: 'gavle', kind: 'duty' })).bills
    expect((await rig.read({ type: 'openHumped', record })).byPlan).toEqual([0, 2, 3])
    const back = await latest(rig.do({ type: 'withdrawTrain' }))
    expect([shapeOf(back.content), newsOf(back)]).toEqual([
      '5x1 3x1 22x1 9x1',
      ['billReturned', 'billFollowedPlan'],
    ])
  })

  test('are known in a bill that was stored without their marks', async () => {
    const rig = await openTower().write(planOf({ Boden: 3, Mora: 20 }))
    const file = async (bill, origin, text) =>
      rig.log.file({
        kind: 'billVersion',
        bill,
        yard: 'gavle',
        shiftKind: 'duty',
        origin,
        by: 'x',
        content: await read(text),
      })
    const bill = await file(null, 'file', 'destination,track\nBoden,\nMora,20')
    await file(bill, 'plan', 'destination,track\nBoden,3\nMora,20')
    await file(bill, 'editor', 'destination,track\nMora,20\nBoden,3')
    expect(shapeOf((await latest(await rig.write(planOf({ Boden: 5, Mora: 21 })))).content)).toBe('20x1 5x1')
  })
})

describe('a bill that is edited in two windows', () => {
  const BILL = 'wagon,track\nA,1\nB,2\nC,3\nD,4'
  const track = (place, number) => (lines) => (lines[place].track = number)
  const danger = (place) => (lines) => (lines[place].wagon.danger = '!')
  const add = (place, id) => (lines) => lines.splice(place, 0, { track: 9, wagon: { ...lines[0].wagon, id } })
  const shown = ({ content }) =>
    linesOf(content.cuts)
      .map(({ wagon, track }) => `${wagon.id}${track}${wagon.danger ?? ''}`)
      .join(' ')

  async function opened() {
    const rig = await openTower().write({ type: 'receiveBill', ...asFile(BILL) })
    return { rig, base: await latest(rig) }
  }

  test.each([
    ['two wagons', track(0, 7), track(3, 8), 'A7 B2 C3 D8', 'billEditsJoined'],
    ['two cells of a wagon', track(1, 7), danger(1), 'A1 B7! C3 D4', 'billEditsJoined'],
    ['a new wagon and a cell behind it', add(1, 'X'), danger(1), 'A1 X9 B2! C3 D4', 'billEditsJoined'],
    [
      'a deleted wagon and a cell behind it',
      (lines) => lines.shift(),
      danger(2),
      'B2 C3! D4',
      'billEditsJoined',
    ],
    ['two new wagons', add(4, 'X'), add(4, 'Y'), 'A1 B2 C3 D4 X9 Y9', 'billEditsJoined'],
    ['one cell', track(1, 7), track(1, 8), 'A1 B8 C3 D4', 'billEditsClashed'],
    ['a turned train and a cell', (lines) => lines.reverse(), danger(0), 'A1! B2 C3 D4', 'billEditsClashed'],
  ])('stays one bill: %s', async (_, first, second, result, news) => {
    const { rig, base } = await opened()
    const earlier = await edit(rig, base, first, 'Renamed')
    await edit(rig, base, second)
    const bill = await latest(rig)
    expect([rig.office.bills.queue.length, bill.content.train, shown(bill), newsOf(bill)]).toEqual([
      1,
      'Renamed',
      result,
      [news],
    ])
    expect(bill.versions.map(({ version }) => version)).toContain(earlier.version)
  })

  test('is not said to be, when it has only followed the plan meanwhile', async () => {
    const rig = await openTower().write(planOf({ Boden: 3 }), {
      type: 'receiveBill',
      ...asFile('wagon,destination\nA,Boden'),
    })
    const base = await latest(rig)
    await edit(await rig.write(planOf({ Boden: 5 })), base, danger(0))
    const bill = await latest(rig)
    expect([shown(bill), newsOf(bill)]).toEqual(['A5!', ['billFollowedPlan']])
  })

  test('keeps a change that comes after its train has gone to the hump as a copy, and says so', async () => {
    const { rig, base } = await opened()
    await edit(rig.do({ type: 'bringBill', version: base.version }), base, track(0, 7))
    const bill = await latest(rig)
    expect([shown(bill), newsOf(bill)]).toEqual(['A7 B2 C3 D4', ['billEditedTooLate']])
  })
})

test.each([
  ['\r\n\r\nUN 1203\r\n\r\n', ['', '', 'UN 1203', '']],
  ['\nUN 1203; UN 1830', ['', 'UN 1203; UN 1830']],
  ['12,3\n9,5\n', ['12,3', '9,5']],
  ['7\n', null],
  ['wagon\ttrack\nA\t1', null],
  ['wagon,track\nA,1', null],
])('%j pasted into a cell is the column %j', (text, cells) => {
  expect(columnIn(text)).toEqual(cells)
})

test('a list of destinations is parted at commas, semicolons and cells, but not at spaces', () => {
  expect(destinationsIn('Kiruna, Gällivare;Upplands Väsby\r\nKil\t,')).toEqual([
    'Kiruna',
    'Gällivare',
    'Upplands Väsby',
    'Kil',
  ])
})

test('a blank pasted cell leaves what a wagon must have, and clears what it need not', () => {
  const fields = ['lengthM', 'weightT', 'axles', 'loaded', 'track', 'danger', 'handling']
  expect(fields.filter((field) => leavesValue(field, ' '))).toEqual(fields.slice(0, 4))
  expect(leavesValue('weightT', '30')).toBe(false)
})

test('undoing keeps a change from another window, and ends where it would take that back', () => {
  const draft = (text) => ({
    train: '1',
    lines: text.split(' ').map(([id, track]) => ({ wagon: { id }, track: Number(track) })),
  })
  const past = ['A1 B2 C3', 'A1 B2 C4', 'A5 B2 C4'].map(draft)
  expect(rebased(past, draft('A5 C4'), draft('A5 C9'))).toEqual(['A1 B2 C9', 'A5 B2 C9'].map(draft))
})

test('the plan’s entries for a track that the yard has lost are found, and can be moved', () => {
  const plan = { ...planOf({ Boden: 3, Kil: 3, Mora: 1 }).plan, shed: [4] }
  expect(removedTracks(plan, [1, 2])).toEqual([3, 4])
  expect(withTrackMoved(plan, 3, 2).destinations.map(({ track }) => track)).toEqual([2, 2, 1])
})
