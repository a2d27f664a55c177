import { afterEach, describe, expect, test, vi } from 'vitest'
import { overrideFacts } from '../../shared/audit/describe-cases.ts'
import { entryText } from '../../shared/audit/describe.ts'
import { wordsIn } from '../../shared/audit/words.ts'
import { equipped, LONG_WAGON } from '../support/rig.ts'
import { openTower, override } from '../support/tower.ts'

const HOUR_MS = 3_600_000
const texts = ({ timeline }, kind) =>
  timeline.filter((entry) => entry.kind === kind).map((entry) => entryText(entry, wordsIn('en')))
const explained = (rig) =>
  rig.write({ type: 'giveReason', override: rig.lastOverride, cause: 'failedCircuit', text: '' })
const onlyOverride = async (rig, shift) => (await rig.report(shift)).overrides[0]

afterEach(() => vi.unstubAllEnvs())

describe('an override', () => {
  test('by the book has its whole story, and no flag once it has its reason', async () => {
    vi.stubEnv('TZ', 'Europe/Stockholm')
    const rig = openTower().cause({ kind: 'stuckCircuit', circuit: 'S1' }).run(2).prepare([3]).inspect(1)
    const seconds = rig.shift.clockMs / 1000
    rig
      .do(...override(1))
      .run(1)
      .signal('quick')
      .settle()
    expect((await onlyOverride(rig)).flags).toEqual(['noReason'])
    expect(await onlyOverride(await explained(rig))).toMatchObject({
      number: 1,
      time: '2026-01-14T13:00:00+01:00',
      seconds,
      operator: 'tower',
      point: 1,
      lie: 'minus',
      circuits: [
        { id: 'S1', showed: 'suspect' },
        { showed: 'route' },
        { showed: 'dark' },
        { showed: 'dark' },
      ],
      nearestCut: null,
      result: 'thrown',
      nextCut: { train: 'test', number: 1, reached: 3 },
      mishaps: [],
      flags: [],
    })
  })

  test('on a circuit that shows clear is flagged', async () => {
    expect((await onlyOverride(await explained(openTower().do(...override(5))))).flags).toEqual([
      'noFault',
      'notConfirmed',
    ])
  })

  test('shows the calls around it, and who confirmed that the point was clear', async () => {
    const rig = openTower().cause({ kind: 'stuckCircuit', circuit: 'S4' }).run(2).inspect(4).run(3)
    const made = await onlyOverride(rig.do(...override(4)).tell('maintainer', 'repairCircuit', 'S4'))
    expect(made.confirmation).toMatchObject({ party: 'skateMen', message: { params: { point: 4 } } })
    expect(overrideFacts(made, wordsIn('en')).map((fact) => fact.join(': '))).toEqual(
      expect.arrayContaining([
        'Confirmed: Skate men reported the point clear 3 s before.',
        '3 s before: Skate men: Point 4 is clear. Nothing stands in it, or in front of it.',
        '2 s after: Tower → Maintainer: Circuit S4 has failed.',
      ]),
    )
  })

  test.each([
    ['another point was looked at', (rig) => rig.inspect(5)],
    ['the answer had not come', (rig) => rig.tell('skateMen', 'inspectPoint', 4).run(100)],
    ['the pusher was signalled since', (rig) => rig.inspect(4).signal('slow').signal('stop')],
    [
      'the pusher was told by radio since',
      (rig) => rig.inspect(4).tell('pusher', 'radioSlow').signal('stop'),
    ],
    [
      'a wagon was reported there since',
      (rig) =>
        rig
          .inspect(4)
          .cause({ kind: 'strayWagon', point: 4 })
          .tell('skateMen', 'inspectPoint', 4)
          .answer('skateMen'),
    ],
    ['only the operator’s own note says so', (rig) => rig.do({ type: 'note', text: 'Point 4 is clear.' })],
  ])('is flagged as not confirmed if %s', async (_, before) => {
    const rig = before(openTower().prepare([12]).cause({ kind: 'stuckCircuit', circuit: 'S4' }).run(2))
    expect((await onlyOverride(rig.do(...override(4)))).flags).toContain('notConfirmed')
  })

  test('is flagged for a cut that is over the crest, but in no circuit yet', async () => {
    const rig = openTower().start([3])
    rig.until(() => rig.states[0] === 'rolling')
    expect(rig.shown.rolling).toEqual([])
    const { nearestCut, flags } = await onlyOverride(rig.do(...override(1, 'plus')))
    expect([nearestCut, flags]).toEqual([
      { train: 'test', number: 1, distanceM: 47 },
      expect.arrayContaining(['cutApproaching']),
    ])
  })

  test('that sends a cut astray is flagged, and one elsewhere at the same time is not', async () => {
    const rig = openTower().start([3]).untilAxleAt(1, 20)
    const { overrides } = await rig
      .do(...override(1, 'plus'), ...override(23))
      .settle()
      .report()
    expect(overrides.map(({ mishaps }) => mishaps.map(({ code }) => code))).toEqual([['wentAstray'], []])
  })

  test.each([
    ['in the same shift', (rig) => rig],
    ['though the plug is pulled at once', (rig) => rig.crash()],
  ])('under a wagon has its derailment, %s', async (_, interrupt) => {
    const rig = openTower()
      .start([{ track: 3, ...LONG_WAGON }])
      .untilAxleAt(1, 58)
    const { flags, mishaps, nearestCut } = await onlyOverride(
      interrupt(rig.do(...override(1, 'plus'))).run(30),
      1,
    )
    expect([flags, nearestCut.distanceM]).toEqual([
      ['noReason', 'noFault', 'cutApproaching', 'mishap', 'notConfirmed'],
      0,
    ])
    expect(mishaps[0]).toMatchObject({ code: 'ledToDerailment', params: { cut: 1, point: 1 } })
  })

  test('that derails a cut has the pile-up too, and those just before it, there or elsewhere, have none of it', async () => {
    const rig = openTower()
      .prepare([{ track: 3, ...LONG_WAGON }, 20, 9, 4])
      .do(...override(23))
    rig
      .do({ type: 'setAutomatic', on: false }, ...override(1, 'plus'))
      .run(1)
      .do({ type: 'setAutomatic', on: true })
    rig
      .signal('quick')
      .untilAxleAt(1, 58)
      .do(...override(1, 'plus'))
      .run(100)
    const report = await rig.report()
    expect(report.overrides.map(({ mishaps }) => mishaps.map(({ code }) => code))).toEqual([
      [],
      [],
      ['ledToDerailment', 'ranIntoAhead'],
    ])
    expect(texts(report, 'mishap')).toContainEqual(
      expect.stringMatching(/^Cut 2 of train test ran into the wagons ahead among the points/),
    )
    expect([
      texts(report, 'mishap').filter((text) => /^Cut 2 .*(stalled|to a stand)/.test(text)).length,
      report.totals.hardCoupling,
    ]).toEqual([1, 0])
  })

  test('says whether the point failed, was ordered back, or was never seen to arrive', async () => {
    const rig = openTower()
      .cause({ kind: 'stuckPoint', point: 5 })
      .do(...override(5))
      .run(2)
    rig
      .do(...override(6))
      .run(0.1)
      .do({ type: 'throwPoint', point: 6, lie: 'plus' }, ...override(7))
      .restart()
    const { overrides } = await rig.report(1)
    expect(overrides.map(({ result }) => result)).toEqual(['failed', 'reversed', null])
    expect(overrides.map(({ flags }) => flags.includes('mishap'))).toEqual([true, false, false])
  })
})

describe('a shift', () => {
  test('has its counter reconciled with its overrides and the shift before, also after a crash', async () => {
    const rig = openTower()
      .do(...override(1))
      .restart()
      .do(...override(2), ...override(3))
      .crash()
    const [second, third] = [await rig.report(2), await rig.report(3)]
    expect(second.counter).toEqual({
      previous: { shift: 1, atEnd: 1 },
      atStart: 1,
      overrides: 2,
      atEnd: 3,
      reconciled: true,
    })
    expect([second.shift.state, third.shift.state, third.counter.previous]).toEqual([
      'cutOff',
      'open',
      { shift: 2, atEnd: 3 },
    ])
    expect(texts(second, 'fault')).toEqual([expect.stringContaining('cut off here')])
  })

  test('that takes over a train counts the train, and marks the cut that was rolling, but not the crash', async () => {
    const rig = openTower().start([3])
    rig
      .until(() => rig.shown.rolling.length > 0)
      .run(5)
      .signal('stop')
      .crash()
      .settle()
    const report = await rig.report()
    expect(report.totals).toMatchObject({ trains: 1, cuts: 1, fault: 0, stop: 0 })
    expect(texts(report, 'cut')).toEqual([
      'Cut 1 of train test reached track 3. It went over the hump in the shift before.',
    ])
  })

  test('counts what the simulation says happened', async () => {
    const rig = openTower({ fill: 0.6, yard: equipped() }).do(
      { type: 'loadPracticeTrain' },
      { type: 'storeFromBill' },
    )
    rig.turnGroups().do({ type: 'setAutomatic', on: true }).signal('quick').settle().run(600)
    const hard = rig.shift.desk.outcomes().filter(({ couplingSpeedMps }) => couplingSpeedMps >= 1.005)
    const { totals, cuts } = await rig.report()
    expect(totals).toEqual({
      trains: 1,
      cuts: 35,
      wagons: 50,
      hardCoupling: hard.length,
      harmfulImpacts: 0,
      ledAway: 0,
      overruns: 0,
      stalls: 0,
      override: 0,
      misroute: 0,
      mishap: 0,
      stop: 0,
      fault: 0,
    })
    expect([hard.length > 0, cuts.filter(({ couplingSpeed }) => couplingSpeed > 1).length]).toEqual([
      true,
      hard.length,
    ])
  })

  test('tells a wrong key, a stop, a fault and a refused command each for what it is', async () => {
    const rig = openTower().prepare([3, 20]).do({ type: 'cancelAll' }).keys('Ma', 4)
    rig
      .signal('stop')
      .signal('slow')
      .run(1)
      .signal('stop')
      .signal('quick')
      .settle()
      .cause({ kind: 'blownFuse' })
    rig.refusal({ type: 'pressKey', key: 30 })
    const report = await rig.report()
    expect(texts(report, 'misroute')).toEqual([
      'Cut 1 of train test, for track 3, was keyed to track 4 and went there.',
    ])
    expect(texts(report, 'stop')).toEqual([
      'The operator put the signal to stop.',
      expect.stringContaining('Magazine 2 is empty'),
    ])
    expect(texts(report, 'fault')).toEqual([expect.stringContaining('A fuse has blown')])
    expect(texts(report, 'command').slice(-2)).toEqual([
      'Staged in the simulation: Blow a fuse.',
      'Key 30. Refused: There is no track 30 in this yard.',
    ])
    expect(texts(report, 'command')[0]).toBe('Open the bill test.csv.')
  })
})

describe('the wall clock', () => {
  test('set back changes no order, and is pointed out', async () => {
    const rig = openTower().do(...override(1))
    rig.wallMs -= 2 * HOUR_MS
    const report = await rig
      .do(...override(2))
      .restart()
      .report(1)
    expect([report.overrides.map(({ number }) => number), report.counter.reconciled]).toEqual([[1, 2], true])
    expect(texts(report, 'fault')).toEqual(['The computer’s clock was set back by at least 7200 s.'])
    expect((await rig.read({ type: 'listShifts', filter: {} })).shifts.map(({ id }) => id)).toEqual([2, 1])
  })

  test('tells the two halves of the hour that comes twice in autumn apart', async () => {
    vi.stubEnv('TZ', 'Europe/Stockholm')
    const rig = openTower()
    for (const [point, minutes] of [
      [1, 50],
      [2, 70],
    ]) {
      rig.wallMs = Date.UTC(2026, 9, 25, 0, minutes)
      rig.do(...override(point))
    }
    const { overrides, totals } = await rig.report()
    expect([overrides.map(({ time }) => time), totals.fault]).toEqual([
      ['2026-10-25T02:50:00+02:00', '2026-10-25T02:10:00+01:00'],
      0,
    ])
  })

  test('puts a shift across midnight on both of its days', async () => {
    vi.stubEnv('TZ', 'Europe/Stockholm')
    const rig = openTower()
    rig.wallMs = Date.UTC(2026, 0, 14, 23, 30)
    await rig.handOver({ name: "Eva'; DROP TABLE shifts; --" }, { kind: 'training' })
    const ids = async (filter) => (await rig.read({ type: 'listShifts', filter })).shifts.map(({ id }) => id)
    expect([
      await ids({ to: '2026-01-14' }),
      await ids({ from: '2026-01-15' }),
      await ids({ from: '2026-01-16' }),
    ]).toEqual([[1], [2, 1], []])
    expect([
      await ids({ operator: "Eva'; DROP TABLE shifts; --" }),
      await ids({ kind: 'duty' }),
      await ids({ yard: 'other' }),
    ]).toEqual([[2], [1], []])
  })
})

test('trends show which circuit keeps failing, week by week across the new year', async () => {
  const rig = openTower()
  for (const [day, circuit] of [
    ['2026-12-22', 'S4'],
    ['2027-01-02', 'S4'],
    ['2027-01-03', 'S4'],
    ['2027-01-12', 'S1/3'],
  ]) {
    rig.wallMs = Date.parse(`${day}T12:00`)
    rig.cause({ kind: 'stuckCircuit', circuit }).run(2).repair({ kind: 'stuckCircuit', circuit }).run(2)
  }
  const { weeks, rows } = await rig.do(...override(4)).read({ type: 'trends', filter: {} })
  expect(weeks.slice(-4)).toEqual(['2026-W52', '2026-W53', '2027-W01', '2027-W02'])
  expect(
    rows.map(({ circuit, point, faults, overrides }) => [
      circuit,
      point,
      faults.slice(-4),
      overrides.slice(-4),
    ]),
  ).toEqual([
    ['S4', 4, [1, 2, 0, 0], [0, 0, 0, 1]],
    ['S1/3', null, [0, 0, 0, 1], [0, 0, 0, 0]],
  ])
  expect(
    (await rig.read({ type: 'trends', filter: { from: '2027-01-04' } })).rows.flatMap(({ faults }) =>
      faults.filter(Boolean),
    ),
  ).toEqual([1])
})

test('a wagon is found by any part of its number, however it is grouped', async () => {
  const rig = openTower()
  const bill = {
    type: 'loadBill',
    fileName: '4711.csv',
    base64: btoa('wagon,track\n21 74 7862 474-5,3\n100%_,4\n'),
  }
  rig
    .do(bill, { type: 'storeFromBill' })
    .turnGroups()
    .do({ type: 'setAutomatic', on: true })
    .signal('quick')
    .settle()
    .do(bill)
  const find = async (number) => (await rig.read({ type: 'findWagon', number })).finds
  expect(await find('7862-4745')).toMatchObject([
    { wagon: '21 74 7862 474-5', train: '4711', track: 3, wasHumped: false, reached: [] },
    { shift: 1, number: 1, wasHumped: true, reached: [3] },
  ])
  expect([(await find('%')).map(({ wagon }) => wagon), await find("' OR 1=1 --")]).toEqual([
    ['100%_', '100%_'],
    [],
  ])
  await expect(find(' - ')).rejects.toThrow('Type a wagon’s number')
})

test('a staged fault is marked, and a shift that is closed under a rolling cut has a mishap', async () => {
  const rig = openTower().cause({ kind: 'stuckCircuit', circuit: 'S23' }).start([3])
  rig.until(() => rig.shown.rolling.length > 0).restart()
  const { timeline, totals } = await rig.report(1)
  expect(timeline.filter(({ isStaged }) => isStaged)).toMatchObject([
    { message: { code: 'did_cause_stuckCircuit' } },
  ])
  expect(timeline.filter(({ kind }) => kind === 'mishap')).toMatchObject([
    { message: { code: 'closedUnderCut' } },
  ])
  expect(totals.mishap).toBe(1)
})
