import { expect, test } from 'vitest'
import { asFile } from '../support/bills.ts'
import { dropDeskFile } from '../support/lasting.ts'
import { bringing, inWords, numberedBill, takeStock, textOfPdf } from '../support/register.ts'
import { BERIT, OLLE, openTower } from '../support/tower.ts'

const note = 'The examiner comes at six.'

async function withMuchToTell() {
  const rig = await takeStock(
    openTower(),
    'A1,3,,UN 1017',
    'A2,3',
    'B1,7,,,5902',
    'B2,7,,,5902',
    'C1,9',
    'D1,11',
  )
  await rig.write({ type: 'receiveBill', ...asFile(numberedBill('W1,3'), '42.csv') })
  return rig
    .do(
      { type: 'holdWagons', wagons: ['B2'], on: true, why: 'Customs' },
      { type: 'markDefective', wagons: ['A2'], on: true, why: 'Wheel flat' },
      { type: 'moveWagons', wagons: ['C1'], track: null, why: 'Not there' },
      { type: 'setBar', track: 14, on: true },
      bringing('41', 'V1,4', 'V2,5'),
    )
    .cause({ kind: 'stuckCircuit', circuit: 'S7' })
    .cause({ kind: 'stuckCircuit', circuit: rig.plan.yard.tracks[1].farCircuit })
    .run(30)
    .do({ type: 'orderJob', job: { kind: 'pull', track: 11 } })
}

const TOLD = [
  ['outOfOrder', /S7/],
  ['tracks', /track 14/i],
  ['tracks', /^Track 2 is fouled at its far end/],
  ['goods', /^Track 3: UN 1017.*\(A1\)/],
  ['wagons', /^1 wagon unlocated: C1/],
  ['wagons', /^Track 7: 1 wagon held \(B2\): Customs/],
  ['wagons', /^Track 3: 1 wagon defective \(A2\): Wheel flat/],
  ['jobs', /sending away the wagons of track 11/],
  ['trains', /^Train 41 is at the hump, with 2 cuts left/],
  ['trains', /^Train 42 waits, with 1 wagon/],
  ['departures', /^Train 5902 has 1 wagon booked, on track 7/],
]

function expectAllTold({ items }) {
  for (const [section, text] of TOLD)
    expect(inWords(items.filter((item) => item.section === section))).toContainEqual(
      expect.stringMatching(text),
    )
}

test('R6: the handover has all that the next operator must know, and both reports keep it', async () => {
  const rig = await (await withMuchToTell()).write({ type: 'signOff', note })
  const { list } = rig.office.desk.handovers.duty
  expectAllTold(list)
  expect(list.notes).toEqual([{ by: 'tower', text: note }])
  await rig.write({ type: 'signOn', person: OLLE, kind: 'duty', hasReadHandover: true })
  expect((await rig.report(1)).handover.left).toEqual(list)
  expect((await rig.report(2)).handover).toMatchObject({ found: list, acknowledged: { seconds: 0 } })
  expect(rig.refusal({ type: 'acknowledgeHandover' })).toBe('noHandoverToRead')
  const text = await textOfPdf(await rig.read({ type: 'report', shift: 2, format: 'pdf', language: 'en' }))
  for (const part of [note, 'Acknowledged by Olle Öst', 'Wheel flat']) expect(text).toContain(part)
})

test.each([
  ['a closed program', (rig) => rig.restart()],
  ['a kill', (rig) => rig.crash()],
  ['a kill that leaves only the log', (rig) => rig.crash(() => dropDeskFile(rig))],
])('%s hands the same over', async (_, stop) => {
  const rig = stop(await withMuchToTell())
  const { found, acknowledged } = (await rig.report()).handover
  expectAllTold(found)
  expect(acknowledged).toBeNull()
})

test('a note is passed on until somebody has acknowledged it', async () => {
  const rig = await openTower().write(
    { type: 'signOff', note },
    { type: 'signOn', person: OLLE, kind: 'duty' },
  )
  const notesAfter = async () => (await rig.write({ type: 'signOff' })).office.desk.handovers.duty.list.notes
  expect(await notesAfter()).toEqual([{ by: 'tower', text: note }])
  await rig.write({ type: 'signOn', person: BERIT, kind: 'duty' })
  rig.do({ type: 'acknowledgeHandover' })
  expect(await notesAfter()).toEqual([])
})
