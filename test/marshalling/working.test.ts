import { describe, expect, test } from 'vitest'
import { readBill } from '../../main/bills/read-bill.ts'
import { wagonsOf } from '../../shared/bill.ts'
import { dateOf, timeOf } from '../../shared/marshalling/timetable.ts'
import { openLinked } from '../support/link.ts'
import { arrival, departure, planned, putInForce, timetableOf, workUntil } from '../support/night.ts'
import { placesOf, takeStock, textOfPdf } from '../support/register.ts'
import { OLLE, openTower } from '../support/tower.ts'

const NUMBERS = ['21 74 2462 507-7', '31 74 4550 761-7', '31 74 2781 317-3', '31 74 5372 812-1']
const bill = (...lines) => ['wagon,destination,length_m,weight_t,axles,braked_weight_t', ...lines].join('\n')
const line = (place, to) => `${NUMBERS[place]},${to},14,30,2,20`
const BILLS = { 1: bill(line(0, 'B'), line(1, 'A')), 2: bill(line(2, 'A'), line(3, 'B')) }
const night = (limits) =>
  timetableOf(arrival('1', '18:00'), arrival('2', '18:30'), departure('9', '21:00', 'AB', limits))
const PARTIES = { undertaking: '2174', manager: '0074', fromCountry: 'SE', from: 1, toCountry: 'SE', to: 2 }

const boardAt = async (rig) => (await planned(rig)).askBoard({ type: 'openBoard' })
const runOf = async (rig) => (await boardAt(rig)).departures[0].run
const nextAt = (rig) => rig.shown.marshalling.next

test('a night goes on through a kill and a handover, and its train leaves on time, in order and on paper', async () => {
  const rig = await putInForce(openTower(), night(), BILLS)
  await workUntil(rig, () => rig.shift.marshalling.board().arrivals[0].state === 'humped')
  const before = await boardAt(rig)
  await rig.crash().handOver(OLLE)
  expect((await boardAt(rig)).steps.map(({ moves, wagons }) => moves ?? wagons)).toEqual(
    before.steps.map(({ moves, wagons }) => moves ?? wagons),
  )
  await workUntil(rig, () => rig.shown.marshalling.isDone)

  const run = await runOf(rig)
  const list = await rig.askBoard({ type: 'departureList', run })
  expect(list).toMatchObject({ state: 'left', missed: [], breaches: [] })
  expect(list.wagons.map(({ wagon }) => wagon.destination)).toEqual(['A', 'A', 'B', 'B'])
  expect(list.leavesAtMs - list.dueMs).toBeGreaterThanOrEqual(0)
  expect(list.leavesAtMs - list.dueMs).toBeLessThan(60_000)
  expect(rig.simulation.stock.bodies).toEqual([])

  const print = (form) =>
    rig.askBoard({ type: 'printDeparture', run, form, language: 'en', parties: PARTIES })
  expect(await textOfPdf(await print('pdf'))).toMatch(/Brake percentage\W*66/)
  const facts = ({ id, lengthM, weightT, axles, brakedWeightT }) => [
    id.replace(/\D/g, ''),
    lengthM,
    weightT,
    axles,
    brakedWeightT,
  ]
  for (const form of ['csv', 'taf']) {
    const { name, base64 } = await print(form)
    const back = await readBill(name, Buffer.from(base64, 'base64'), {})
    expect(wagonsOf(back.bill).map(facts), form).toEqual(list.wagons.map(({ wagon }) => facts(wagon)))
  }
  expect((await rig.report()).outbound).toMatchObject({
    departures: [{ train: '9', lateMinutes: 0 }],
    onTime: 1,
    missedConnections: 0,
    humpedTwice: 1,
  })
  expect(await rig.read({ type: 'verify' })).toMatchObject({ ok: true })
})

test('a train that breaks a limit leaves only barred, on a logged decision and never early', async () => {
  const rig = await putInForce(openTower(), night({ leastBrakePercent: 67 }), BILLS)
  await workUntil(rig, () => rig.shift.marshalling.board().departures[0].state === 'complete' && nextAt(rig))
  const [{ run, track, breaches }] = (await boardAt(rig)).departures
  expect(breaches).toEqual([{ code: 'breachBrakes', params: { percent: 66, least: 67 } }])
  expect(rig.refusal({ type: 'reportReady', run })).toBe('barFirst')
  await workUntil(
    rig,
    () => nextAt(rig)?.label.code === 'labelDecide' && !rig.shift.marshalling.departing.needsBar(track),
  )
  expect(rig.refusal({ type: 'reportReady', run })).toBe('trainNeedsDecision')
  rig.do({ type: 'reportReady', run, decision: 'Runs at 80' })
  const { keys } = rig.shift.marshalling.kept.progress.runs[run].ready
  expect(rig.refusal({ type: 'dispatchTrain', train: '9', track, wagons: keys })).toBe('notBeforeTime')
  expect(rig.told('trainLeavesByDecision')).toMatchObject([{ why: 'Runs at 80' }])

  rig.do({ type: 'markDefective', wagons: [keys[0]], on: true, why: 'Wheel flat' })
  expect((await boardAt(rig)).departures[0].state).not.toBe('ready')
  expect(rig.refusal({ type: 'dispatchTrain', train: '9', track, wagons: keys })).toBe('trainIsNotReady')
})

describe('the yardmaster', () => {
  test('sees who will miss the train when an arrival is late, and can book them all the same', async () => {
    const rig = await putInForce(openTower(), night(), BILLS)
    const { arrivals, departures } = await boardAt(rig)
    rig.do({ type: 'delayArrival', run: arrivals[1].run, minutes: 45 })
    const late = await boardAt(rig)
    expect(late.departures).toMatchObject([{ booked: 2, missed: 2, track: departures[0].track }])
    expect(late.changes.messages.map(({ code }) => code)).toContain('changeMisses')
    for (const { wagon } of late.leftBehind) rig.do({ type: 'pinBooking', wagon, run: departures[0].run })
    expect((await boardAt(rig)).departures).toMatchObject([{ booked: 4, missed: 0, lateCause: null }])
  })

  test('pins a track and an order, and closes a track', async () => {
    const rig = await putInForce(openTower(), night(), BILLS)
    const { arrivals, steps } = await boardAt(rig)
    const closed = steps.find(({ kind }) => kind === 'pullOut').track
    rig.do(
      { type: 'closeTrack', track: closed, on: true },
      { type: 'pinTrack', run: await runOf(rig), track: 17 },
      { type: 'pinOrder', run: arrivals[1].run, on: true },
    )
    const after = (await boardAt(rig)).steps
    expect([after[0].train, after.at(-1).track]).toEqual(['2', 17])
    expect(after.flatMap(({ moves = [] }) => moves.map(({ track }) => track))).not.toContain(closed)
    expect(rig.refusal({ type: 'pinTrack', run: await runOf(rig), track: closed })).toBe('trackTakesNoTrain')
  })

  test('corrects the numbers of a humped train and of a departure, which keep their wagons and pins', async () => {
    const rig = await putInForce(openTower(), night(), BILLS)
    await workUntil(rig, () => rig.shift.marshalling.board().arrivals[0].state === 'humped')
    const { edition: after, wagons, departures } = await boardAt(rig)
    rig.do({ type: 'pinBooking', wagon: Object.keys(wagons)[0], run: departures[0].run })
    const timetable = timetableOf(
      arrival('11', '18:00'),
      arrival('2', '18:30'),
      departure('99', '21:05', 'AB'),
    )
    const board = await boardAt(await rig.write({ type: 'saveTimetable', timetable, after }))
    expect(board).toMatchObject({
      changes: null,
      arrivals: [{ train: '11', state: 'humped' }, { train: '2' }],
      departures: [{ train: '99', booked: 4, missed: 0, inPlace: 1 }],
    })
    expect(board.steps.at(-1).train).toBe('99')
    expect(Object.values(board.wagons).flatMap(({ pinnedTo }) => pinnedTo ?? [])).toEqual([
      board.departures[0].run,
    ])
  })

  test('sees a pull-out that is under way counted once, also after an edit', async () => {
    const rig = await putInForce(openTower(), night(), BILLS)
    await workUntil(
      rig,
      () => nextAt(rig)?.label.code === 'labelPullOut' && rig.shown.hint.control === 'plannedMove',
    )
    const { edition: after, tally } = await boardAt(rig.do(nextAt(rig).command).run(5))
    const timetable = timetableOf(...night().rows.map((row) => ({ ...row, train: `${row.train}0` })))
    await rig.write({ type: 'saveTimetable', timetable, after })
    expect([tally.pullOuts, (await boardAt(rig)).tally]).toEqual([1, tally])
  })

  test('is told when a wagon is booked on a train that does not serve it', async () => {
    const rig = await putInForce(openTower(), night(), { 1: bill(line(0, 'A'), line(1, 'Z')) })
    const [{ wagon }] = (await boardAt(rig)).leftBehind
    await planned(rig.do({ type: 'pinBooking', wagon, run: await runOf(rig) }))
    expect(rig.told('changeElsewhere')).toMatchObject([{ train: '9', count: 1 }])
  })

  test.each(['A', 'Z'])('takes back the booking of a wagon for %s, and it has missed nothing', async (to) => {
    const timetable = timetableOf(
      arrival('1', '18:00'),
      departure('8', '21:00', 'A'),
      departure('9', '22:00', 'B'),
    )
    const rig = await putInForce(openTower(), timetable, { 1: bill(line(0, to), line(1, 'B')) })
    const { wagons, departures } = await boardAt(rig)
    for (const run of [departures[1].run, null])
      await planned(rig.do({ type: 'pinBooking', wagon: Object.keys(wagons)[0], run }))
    expect((await boardAt(rig)).departures).toMatchObject([{ missed: 0 }, { booked: 1, missed: 0 }])
  })

  test('cannot save over an edit from another window', async () => {
    const rig = await putInForce(openTower(), night(), BILLS)
    const { edition: after } = await boardAt(rig)
    await rig.write({ type: 'saveTimetable', timetable: night({ maxLengthM: 30 }), after })
    expect(await rig.denial({ type: 'saveTimetable', timetable: night(), after })).toBe(
      'timetableChangedMeanwhile',
    )
    expect((await boardAt(rig)).departures).toMatchObject([{ booked: 2, missed: 2 }])
  })
})

test('on a linked field the plan advises, and the operator confirms that a train has left', async () => {
  const rig = await (await openLinked()).untilUp()
  const dueMs = rig.shift.marshalling.nowMs + 70_000
  await takeStock(rig, 'A1,3,A', 'B1,3,B')
  await putInForce(rig, timetableOf({ ...departure('9', timeOf(dueMs), 'AB'), date: dateOf(dueMs) }), {})
  expect(rig.refusal({ type: 'workTimetable', on: true })).toBe('notOnLink')
  await planned(rig.do(nextAt(rig).command))
  rig.scanMs = 400
  await rig.waitFor(() => nextAt(rig)?.label.code === 'labelHasLeft')
  expect(await placesOf(rig)).toEqual({ 3: ['A1', 'B1'] })
  rig.do(nextAt(rig).command)
  expect([await placesOf(rig), rig.told('trainConfirmedLeft')]).toMatchObject([
    {},
    [{ train: '9', wagons: 2 }],
  ])
})
