import { describe, expect, test } from 'vitest'
import { asFile } from '../support/bills.ts'
import { dropDeskFile } from '../support/lasting.ts'
import { openLinked } from '../support/link.ts'
import {
  bringing,
  hump,
  inWords,
  numberedBill,
  placesOf,
  push,
  storyOf,
  takeStock,
  truePlacesOf,
} from '../support/register.ts'
import { OLLE, openTower, wagonFacts } from '../support/tower.ts'

const why = 'Seen by the examiner'
const savePlan = (rig, more) =>
  rig.write({
    type: 'savePlan',
    plan: { destinations: [{ name: 'Boden', track: 5 }], outOfUse: [], shed: [], ...more },
  })
const withStock = () => takeStock(openTower(), 'A1,3', 'A2,3', 'A3,3', 'B1,7')

describe('R1: where each wagon is', () => {
  test('a wagon is expected, at the hump, on its track in order, and gone in a train', async () => {
    const rig = await openTower().write({
      type: 'receiveBill',
      ...asFile(numberedBill('W1,3', 'W2,9', 'W3,3'), '41.csv'),
    })
    const expected = () => rig.read({ type: 'expectedWagons', kind: 'duty' })
    expect(await expected()).toMatchObject([{ train: '41', wagons: [{ wagon: { id: 'W1' } }, {}, {}] }])
    rig.do({ type: 'bringBill', version: rig.office.bills.queue[0].version })
    expect([await expected(), await placesOf(rig)]).toEqual([[], { hump: ['W1', 'W2', 'W3'] }])
    push(rig).settle().run(200)
    expect(await placesOf(rig)).toEqual({ 3: ['W1', 'W3'], 9: ['W2'] })
    rig.haveDone({ kind: 'pull', track: 3, train: '5902' })
    expect(await placesOf(rig)).toEqual({ 9: ['W2'] })
    const story = await storyOf(rig, 'W3')
    expect(inWords(story)).toEqual([
      'Came to the hump in train 41, in cut 3 for track 3.',
      'Reached track 3.',
      'Left track 3 in train 5902.',
    ])
    expect(story.map(({ shift }) => shift)).toEqual([1, 1, 1])
    const { finds } = await rig.read({ type: 'findWagon', number: 'W' })
    expect(finds.map(({ left, now }) => now ?? left.step.message.params.train).sort()).toEqual([
      '5902',
      '5902',
      9,
    ])
  })

  test('each past moment is as it was, by its record or its time, also from a later shift', async () => {
    const rig = await withStock()
    hump(rig, '41', 'W1,7').haveDone({ kind: 'pull', track: 3 })
    rig.wallMs += 3_600_000
    await rig.handOver(OLLE)
    const { earlier } = await rig.read({ type: 'registerStretch', kind: 'duty' })
    const { marks } = await rig.read({ type: 'registerStretch', kind: 'duty', record: earlier })
    const past = await Promise.all(marks.map(({ record }) => placesOf(rig, { record })))
    const three = ['A1', 'A2', 'A3']
    expect(past).toEqual([
      {},
      { 3: three, 7: ['B1'] },
      { 3: three, 7: ['B1'], hump: ['W1'] },
      { 3: three, 7: ['B1', 'W1'] },
      { 7: ['B1', 'W1'] },
    ])
    expect(await placesOf(rig, { atMs: marks[4].atMs - 1000 })).toEqual(past[3])
  })

  test('a long shift is read from its latest stored register', async () => {
    const rig = await withStock()
    for (let change = 0; change < 1003; change++)
      rig.do({ type: 'holdWagons', wagons: ['B1'], on: change % 2 === 0, why })
    rig.run(1).do({ type: 'moveWagons', wagons: ['A1'], track: 7, why })
    expect(rig.query('SELECT count(*) AS states FROM register_states')).toEqual([{ states: 2 }])
    expect((await rig.register()).wagons).toEqual(rig.registerAtDesk().wagons)
    expect(await storyOf(rig, 'B1')).toHaveLength(1004)
  })

  test.each([
    ['a restart', (rig) => rig.restart()],
    ['a kill', (rig) => rig.crash()],
    ['a kill that leaves only the log', (rig) => rig.crash(() => dropDeskFile(rig))],
  ])('%s keeps the wagons, their holds and their stories', async (_, stop) => {
    const rig = hump(await withStock(), '41', 'W1,7')
    rig.do(
      { type: 'holdWagons', wagons: ['A3'], on: true, why },
      { type: 'moveWagons', wagons: ['A1'], track: 9, why },
    )
    const [before, story] = [(await rig.register()).wagons, await storyOf(rig, 'W1')]
    stop(rig)
    expect([(await rig.register()).wagons, await storyOf(rig, 'W1')]).toEqual([before, story])
    expect(truePlacesOf(rig)).toEqual({ 3: ['A2', 'A3'], 7: ['B1', 'W1'], 9: ['A1'] })
    rig.haveDone({ kind: 'pull', track: 3 })
    expect(truePlacesOf(rig)[3]).toEqual(['A3'])
  })

  test('a new yard’s wagons have numbers of their own, and stand where the sorting plan has them', async () => {
    const rig = await savePlan(openTower({ fill: 0.6 }), { destinations: [{ name: 'Boden', track: 3 }] })
    await rig.handOver(OLLE, { newYard: true })
    const { wagons } = await rig.register()
    const ids = wagons.map(({ wagon }) => wagon.id)
    expect(new Set(ids.filter((id) => /^\d{12}$/.test(id.replace(/\D/g, '')))).size).toBe(ids.length)
    expect(
      new Set(wagons.filter(({ wagon }) => wagon.destination === 'Boden').map(({ place }) => place)),
    ).toEqual(new Set([3]))
    expect(await placesOf(rig)).toEqual(truePlacesOf(rig))
    const standing = wagons.filter(({ place }) => place === 3).length
    expect(rig.shown.register.tracks[2]).toMatchObject({ destination: 'Boden', wagons: standing })
  })
})

describe('R2: it knows only what the tower knows', () => {
  test('on a linked field it follows the cuts, and one that was not seen is unlocated until it is placed', async () => {
    const rig = await (await openLinked({ cuts: [3, 20, 9] })).untilUp()
    await push(rig.do(bringing('41', 'W1,3', 'W2,20', 'W3,9'))).waitFor(() => rig.fates.length > 0)
    rig.cable.reset()
    await (await rig.pass(1)).untilUp()
    const places = await placesOf(rig)
    expect([places[3], places.unlocated[0], (await rig.register()).isComplete]).toEqual([['W1'], 'W2', false])
    rig.do({ type: 'moveWagons', wagons: ['W2'], track: 20, why })
    rig.do({ type: 'signOutWagons', wagons: ['W1'], train: '5902', why })
    await rig.restart().untilUp()
    expect(await placesOf(rig)).toEqual({ 20: ['W2'], unlocated: ['W3'] })
    expect(inWords((await rig.report()).handover.found.items)).toContain('1 wagon unlocated: W3.')
    expect(inWords(await storyOf(rig, 'W1')).at(-1)).toBe('Left track 3 in train 5902.')
  })

  test('a misrouted wagon is on the track that it reached, until the crew has fetched it', async () => {
    const rig = openTower().do(bringing('41', 'W1,3')).keys('Ma', 4).turnGroups()
    rig.do({ type: 'setAutomatic', on: true }).signal('quick').settle().run(200)
    expect((await rig.register()).wagons).toMatchObject([{ place: 4, billedFor: 3 }])
    rig.haveDone({ kind: 'fetch', cut: rig.row(1).id })
    expect(await placesOf(rig)).toEqual({ 3: ['W1'] })
  })
})

describe('R4: corrections', () => {
  test('each is a new record with who and why, and the simulated wagons follow', async () => {
    const rig = await withStock()
    const [{ record }] = rig.query('SELECT max(seq) AS record FROM records')
    rig.do(
      { type: 'moveWagons', wagons: ['A2'], track: 7, index: 0, why },
      { type: 'readdressWagons', wagons: ['A2'], destination: 'Boden', why },
      { type: 'enterWagon', facts: wagonFacts('N1'), track: 3, index: 1, why },
      { type: 'describeWagon', wagon: 'A3', facts: wagonFacts('A33', { lengthM: 20, axles: 4 }), why },
      { type: 'signOutWagons', wagons: ['A1'], why },
    )
    const places = { 3: ['N1', 'A33'], 7: ['A2', 'B1'] }
    expect([await placesOf(rig), truePlacesOf(rig)]).toEqual([places, places])
    const story = (await storyOf(rig, 'A2')).slice(1)
    expect(inWords(story)).toEqual(['Moved in the register to track 7.', 'Re-addressed from – to Boden.'])
    expect(story.map(({ signed }) => signed)).toEqual([
      { by: 'tower', why },
      { by: 'tower', why },
    ])
    expect(await placesOf(rig, { record })).toEqual({ 3: ['A1', 'A2', 'A3'], 7: ['B1'] })
    expect(await rig.read({ type: 'verify' })).toMatchObject({ ok: true })
  })

  test('one that cannot be true is refused, and so is the same one twice', async () => {
    const rig = (await withStock()).do(bringing('41', 'W1,3'), {
      type: 'holdWagons',
      wagons: ['A1'],
      on: true,
      why,
    })
    const refusals = [
      { type: 'holdWagons', wagons: ['A1'], on: true, why },
      { type: 'holdWagons', wagons: ['A1', 'X9'], on: false, why },
      { type: 'moveWagons', wagons: ['W1'], track: 4, why },
      { type: 'moveWagons', wagons: ['A1'], track: 99, why },
      { type: 'moveWagons', wagons: ['A3'], track: 3, why },
      { type: 'enterWagon', facts: wagonFacts('b 1'), track: 4, why },
      { type: 'setOut', wagon: 'A2' },
    ].map((command) => rig.refusal(command))
    expect(refusals).toEqual([
      ...['wagonsAsTheyWere', 'noSuchWagon', 'wagonsAtHump', 'noSuchTrack'],
      ...['wagonsThereAlready', 'wagonIsRegistered', 'setOutWhere'],
    ])
    push(rig).run(20)
    expect(rig.refusal({ type: 'moveWagons', wagons: ['A1'], track: 4, why })).toBe('wagonsStillRolling')
  })

  test('a held or defective wagon is left standing when its track is emptied', async () => {
    const rig = (await withStock()).do(
      { type: 'holdWagons', wagons: ['A1'], on: true, why },
      { type: 'markDefective', wagons: ['A3'], on: true, why },
    )
    rig.haveDone({ kind: 'pull', track: 3 })
    expect([(await placesOf(rig))[3], truePlacesOf(rig)[3]]).toEqual([
      ['A1', 'A3'],
      ['A1', 'A3'],
    ])
    expect(rig.refusal({ type: 'orderJob', job: { kind: 'pull', track: 3 } })).toBe('onlyHeldWagons')
    rig.do({ type: 'holdWagons', wagons: ['A1'], on: false, why }).haveDone({ kind: 'pull', track: 3 })
    expect((await placesOf(rig))[3]).toEqual(['A3'])
  })

  test('a defective wagon is sorted to the repair track, whether it is expected or at the hump', async () => {
    const rig = await savePlan(openTower(), { repair: 24 })
    await rig.write({
      type: 'receiveBill',
      ...asFile(numberedBill('W1,3', 'W2,3', 'W3,3', 'W4,3'), '41.csv'),
    })
    const version = () => rig.office.bills.queue[0].version
    const correction = { type: 'markDefective', on: true }
    await rig.write({ type: 'correctExpected', version: version(), place: 0, correction, why })
    rig.do({ type: 'bringBill', version: version() }, { ...correction, wagons: ['W3'], why })
    push(rig).settle().run(200)
    const places = { 3: ['W2', 'W4'], 24: ['W1', 'W3'] }
    expect([await placesOf(rig), truePlacesOf(rig)]).toEqual([places, places])
  })
})

describe('R5: a wagon that comes again', () => {
  test('is pointed out, stays held, and is counted once with one story', async () => {
    const rig = (await withStock()).do({ type: 'holdWagons', wagons: ['A2'], on: true, why })
    rig.do(bringing('41', 'a-2,9'))
    expect(rig.told('wagonsComeAgain')).toMatchObject([{ count: 1, track: 3 }])
    push(rig).settle().run(200)
    const places = { 3: ['A1', 'A3'], 7: ['B1'], 9: ['a-2'] }
    expect([await placesOf(rig), truePlacesOf(rig)]).toEqual([places, places])
    expect((await rig.register()).wagons.at(-1).wagon.held).toBe(why)
    expect((await storyOf(rig, 'a-2')).map(({ message }) => message.code)).toEqual([
      ...['stepInStock', 'stepHeld', 'stepArrived', 'stepReached', 'stepCameAgain'],
    ])
  })

  test('keeps the goods and the destination that its bill leaves out, and says so', async () => {
    const rig = hump(await takeStock(openTower(), 'A1,3,Boden,UN 1017'), '41', 'A1,9')
    expect((await rig.register()).wagons).toMatchObject([
      { place: 9, wagon: { destination: 'Boden', danger: 'UN 1017', handling: 'careful' } },
    ])
    expect(rig.told('goodsKept')).toEqual([{ count: 1, numbers: 'A1' }])
  })

  test('stays on its track if the train is taken away', async () => {
    const rig = (await withStock()).do(bringing('41', 'A2,9'), { type: 'withdrawTrain' })
    expect(await placesOf(rig)).toEqual({ 3: ['A1', 'A2', 'A3'], 7: ['B1'] })
  })
})
