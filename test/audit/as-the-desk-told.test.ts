import { parse } from 'csv-parse/sync'
import { extractText } from 'unpdf'
import { expect, test } from 'vitest'
import { entryText, shiftFacts } from '../../shared/audit/describe.ts'
import { hourOf } from '../../shared/audit/times.ts'
import { harmfulImpactsIn } from '../../shared/audit/report.ts'
import { wordsIn } from '../../shared/audit/words.ts'
import { say } from '../../shared/message.ts'
import { equipped, shipped } from '../support/rig.ts'
import { openTower, override } from '../support/tower.ts'

const words = wordsIn('en')
const fileOf = async (rig, format) =>
  Buffer.from((await rig.read({ type: 'report', shift: 1, format, language: 'en' })).base64, 'base64')
const pdfOf = async (rig) =>
  (await extractText(new Uint8Array(await fileOf(rig, 'pdf')))).text.join(' ').replace(/\s+/g, ' ')
const byRoom = (rig) => rig.shown.yardState.tracks.toSorted((a, b) => a.freeM - b.freeM)
const toldAs = ({ timeline }, ...codes) => timeline.filter(({ message }) => codes.includes(message.code))

test('after a speed-up, a message, a call and an override have the desk’s time in the audit and its reports', async () => {
  const rig = openTower()
  rig.wallMs += 75_000
  rig
    .run(200.7)
    .cause({ kind: 'stuckCircuit', circuit: 'S4' })
    .run(2)
    .inspect(4)
    .do(...override(4))
  const { shift, notices, telephone, clock } = rig.shown
  const onDesk = ({ clockMs }) => new Date(shift.startedAtMs + clockMs).toTimeString().slice(0, 8)
  const alarm = notices.find(({ severity }) => severity === 'alarm')
  const report = await rig.report()
  const [[fault], [made]] = [toldAs(report, alarm.message.code), report.overrides]
  const calls = report.timeline.filter(({ kind }) => kind === 'call')
  expect(
    [fault, ...calls, made, rig.office.desk.unexplained[0]].map(({ deskTime }) => hourOf(deskTime)),
  ).toEqual([alarm, ...telephone.heard, clock, clock].map(onDesk))
  expect(Date.parse(fault.time)).toBe(rig.wallMs)
  expect(Object.fromEntries(shiftFacts(report, words)).Clock).toContain(hourOf(fault.time))

  const text = await pdfOf(rig)
  expect(text).toContain(`${fault.record} ${onDesk(alarm)}`)
  expect(text).toContain(`${onDesk(clock)} · `)
  const rows = parse(await fileOf(rig, 'csv'), { columns: true, bom: true })
  expect(rows.find(({ kind }) => kind === 'fault')).toMatchObject({
    time: fault.time,
    desk_time: fault.deskTime,
  })
})

test('each impact that the desk reported is told once, at its time, and the harmful ones are ranked', async () => {
  const rig = openTower({ fill: 1, seed: 5, yard: equipped() })
  for (const retarder of ['1', '2', '3']) rig.do({ type: 'setRetarder', retarder, setting: 0 })
  rig.start(
    byRoom(rig)
      .filter(({ freeM }) => freeM > 80)
      .slice(0, 3)
      .map(({ number }) => number),
  )
  rig.until(() => rig.told('hardCoupling').length > 1, { everyS: 5 })
  // A standing wagon that is pushed into the next has no cut, and release 0.8.0 gave no impact as an alarm.
  rig.shift.tell('warning', say('hardCoupling', { cut: '?', speed: 3.1 }))
  rig.shift.tell('alarm', say('ranToEnd', { by: 'number', wagon: '4711', cut: 2, track: 3, speed: 4 }))
  rig.shift.tell('warning', say('ranToEnd', { track: 4, speed: 0.4 }))
  const reported = rig.query(
    `SELECT clock_ms / 1000.0 AS seconds, params ->> 'wagon' AS wagon, severity = 'alarm' OR params ->> 'speed' > 3 AS isHarmful
     FROM events JOIN records USING (seq) WHERE code IN ('hardCoupling', 'ranToEnd') ORDER BY seq`,
  )
  const report = await rig.report()
  const told = toldAs(report, 'coupledHard', 'ranIntoAhead', 'hardCoupling', 'ranToEnd').filter(
    ({ message }) => message.code === 'ranToEnd' || message.params.speed > 2,
  )
  expect(
    told.map(({ seconds, message, isHarmful }) => ({
      seconds,
      wagon: message.params.wagon ?? null,
      isHarmful: Number(isHarmful ?? 0),
    })),
  ).toEqual(reported)
  const ranked = harmfulImpactsIn(report.timeline).map((entry) => entryText(entry, words))
  expect([ranked.length, ranked[0]]).toEqual([
    report.totals.harmfulImpacts,
    'Wagon 4711 ran into the stop block of track 3 at 4 m/s.',
  ])
  const text = await pdfOf(rig)
  expect(ranked.map((each) => text.split(each).length - 1)).toEqual(ranked.map(() => 1))
})

test('a cut that is held for a full track is a stop, and one that is given another track is no misroute', async () => {
  const rig = openTower({ fill: 1, seed: 5 })
  const [full, roomy] = [byRoom(rig)[0].number, byRoom(rig).at(-1).number]
  rig.start([roomy, { track: full, cars: 8 }]).until(() => rig.shown.signal === 'stop', { everyS: 1 })
  rig.do({ type: 'reroute', cuts: [rig.row(2).id], track: roomy }).signal('quick')
  rig.until(() => rig.states[1] === 'in', { everyS: 5 })
  const report = await rig.report()
  expect(toldAs(report, 'heldForRoom', 'heldForWagonsAtHead').map(({ kind }) => kind)).toEqual(['stop'])
  expect([report.totals.misroute, report.cuts.at(-1)]).toMatchObject([
    0,
    { track: full, reroutedTo: roomy, reached: roomy, misrouted: false },
  ])
  expect(toldAs(report, 'cutRerouted').map((entry) => entryText(entry, words))).toEqual([
    `Cut 2 of train test, for track ${full}, was given track ${roomy} on purpose, and reached it.`,
  ])
})

test('a report from a hump with a junction counts and lists the junction’s trains apart', async () => {
  const rig = openTower({ yard: shipped('connellsville') })
  rig.until(() => rig.told('trainLeaves').length > 0, { everyS: 30, withinS: 7200 })
  const left = rig.told('trainLeaves')
  expect((await rig.report()).totals).toMatchObject({ trains: 0, junctionTrains: left.length })
  expect(await pdfOf(rig)).toMatch(
    new RegExp(`Trains that left the junction.*Train ${left[0].train} has left`),
  )
})

test('after a restart, a cut’s charts are those of the shift in which it rolled', async () => {
  const rig = openTower().start([5, 20, 9, 4, 12, 6, 17, 1])
  rig.until(() => rig.states[0] === 'in', { everyS: 1 }).signal('stop')
  const rolling = rig.states.indexOf('rolling') + 1
  rig.crash().run(60)
  await rig.shift.recording.endReel(true)
  const chartedIn = async (number) => {
    const { id } = rig.row(number)
    const { shift, trains } = await rig.read({ type: 'charts', shift: 2, cut: id })
    return [shift, trains.some(({ traces }) => traces.some((trace) => trace.id === id))]
  }
  expect([await chartedIn(1), await chartedIn(rolling), await chartedIn(8)]).toEqual([
    [1, true],
    [1, true],
    [2, false],
  ])
})
