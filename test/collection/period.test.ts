import { parse } from 'csv-parse/sync'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import readWorkbook from 'read-excel-file/universal'
import { extractText } from 'unpdf'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { chainFromTheStart } from '../../main/log/chain.ts'
import { OfficeRig, openOffice, workTroubledShift } from '../support/office.ts'
import { rangertorn } from '../support/program.ts'
import { tamperedCopy } from '../support/tampering.ts'
import { override } from '../support/tower.ts'

const DAY_MS = 86_400_000
let north, south, office

/** On 14 January, North has its troubled shift. On the 15th, S4 fails twice at South, which humps three cuts and crashes. */
beforeAll(async () => {
  ;[north, south, office] = [await workTroubledShift(new OfficeRig()), new OfficeRig(), new OfficeRig()]
  south.wallMs += DAY_MS
  await south.handOver({ name: '=Nils' })
  for (const lie of ['minus', 'plus']) {
    const fault = { kind: 'stuckCircuit', circuit: 'S4' }
    south
      .cause(fault)
      .run(30)
      .do(...override(4, lie))
      .run(5)
      .repair(fault)
      .run(30)
  }
  await south.start([3, 4, 20]).settle().write({ type: 'saveGoodsRules', rules: [] })
  south.crash()
  for (const [name, tower] of Object.entries({ North: north, South: south })) {
    const [{ tower: id }] = await office.ask({ type: 'collect', path: tower.file })
    await office.write({ type: 'nameTower', tower: id, name, silentAfterDays: null })
  }
})
afterAll(() => [north, south, office].forEach((rig) => rig.close()))

const period = (more = {}) => office.read({ type: 'period', ...more })

test('the figures are those of the shifts’ own reports, by tower, operator, point and circuit', async () => {
  const report = await period()
  const [ofNorth, ofSouth] = [await north.report(2), await south.report(2)]
  const cuts = ofNorth.totals.cuts + ofSouth.totals.cuts
  expect(report).toMatchObject({
    ok: true,
    totals: { shifts: 6, simulatedShifts: 6, cuts, overrides: 3, mishaps: 1, unreviewed: 4 },
    towers: [
      {
        name: 'North',
        counters: [{ first: 0, overrides: 1, last: 1, reconciled: true }],
        seal: north.queries.sealOf(report.towers[0].sealedRecord),
      },
      {
        name: 'South',
        cuts: 3,
        overridesPerThousand: 666.67,
        remarks: [{ code: 'periodShiftCutOff' }, { code: 'periodShiftOpen' }],
      },
    ],
    points: [
      { tower: 'South', point: 4, overrides: 2, cuts: 2, overridesPerThousand: 1000 },
      { point: 23, overridesPerThousand: null },
    ],
    circuits: [{ tower: 'South', circuit: 'S4', faults: 2, shifts: 1 }],
    settingChanges: [{ tower: 'South', setting: 'goodsRules', by: '=Nils' }],
    open: ['override', 'override', 'override', 'mishap'].map((kind) => ({ kind })),
  })
  expect(report.operators.find(({ operator }) => operator === 'Olle Öst')).toMatchObject({
    shifts: 2,
    overrides: 1,
    mishaps: 1,
  })
  expect(report.shifts.find(({ tower, shift }) => tower === 'South' && shift === 2).seal).toBe(ofSouth.seal)
})

test('days, kind and towers narrow it', async () => {
  const chosen = [
    { to: '2026-01-14' },
    { from: '2026-01-15' },
    { kind: 'training' },
    { towers: [office.towerId] },
  ]
  expect(await Promise.all(chosen.map(async (each) => (await period(each)).totals.overrides))).toEqual([
    1, 2, 0, 1,
  ])
  await expect(period({ from: '2026-02-01', to: '2026-01-01' })).rejects.toMatchObject({
    reason: { code: 'periodBackwards' },
  })
})

test('every gap in a counter is named, and a changed record fails the report although its digest was kept', async () => {
  const rig = openOffice()
  const rewritten = (sql) =>
    tamperedCopy(north.backup(), join(rig.folder, 'gap.sqlite'), (database) =>
      chainFromTheStart(database.exec(`${sql}; DELETE FROM chain`)),
    )
  const { status, stdout } = rangertorn(
    'audit',
    'period',
    '--json',
    '--log',
    rewritten('UPDATE shifts SET counter_at_start = 4 WHERE id = 3; DELETE FROM overrides'),
  )
  expect([status, JSON.parse(stdout).towers[0].counters[0].gaps.map(({ text }) => text)]).toEqual([
    1,
    [
      'Shift 2 went from 0 to 1, which does not fit its 0 overrides.',
      'Shift 2 ended at 1, but shift 3 began at 4.',
    ],
  ])

  expect((await rig.do(...override(23)).read({ type: 'period' })).ok).toBe(true)
  const sound = rig.backup()
  rig.crash(() => tamperedCopy(sound, rig.file, 'UPDATE overrides SET point = 1'))
  expect(await rig.read({ type: 'period' })).toMatchObject({
    ok: false,
    towers: [{ problems: [{ code: 'recordChanged' }] }],
  })
})

test('a cache that is damaged is made anew', async () => {
  const before = await period()
  writeFileSync(join(office.folder, 'digests.cache'), 'x'.repeat(5000))
  expect({ ...(await period()), madeAt: '' }).toEqual({ ...before, madeAt: '' })
})

test('the command line writes it in each form, beside a running office', async () => {
  const written = (ending, ...more) => {
    const file = join(office.folder, `period.${ending}`)
    expect(rangertorn('audit', 'period', '--data', office.folder, '--out', file, ...more).status).toBe(0)
    return readFileSync(file)
  }
  expect(JSON.parse(written('json', '--towers', 'south')).totals).toMatchObject({
    shifts: 3,
    cuts: 3,
    overrides: 2,
  })
  expect(
    parse(written('csv'), { columns: true, bom: true }).find(
      ({ table, overrides }) => table === 'operators' && overrides === '2',
    ).operator,
  ).toBe("'=Nils")
  const sheets = await readWorkbook(new Blob([written('xlsx', '--language', 'sv')]))
  expect(sheets.find(({ sheet }) => sheet === 'Räkneverk').data[2]).toEqual([
    'South',
    'Gävle',
    0,
    2,
    2,
    'Stämmer',
  ])
  const { text } = await extractText(new Uint8Array(written('pdf')), { mergePages: true })
  expect(text).toMatch(
    /Every counter adds up[^]*figures are simulated[^]*Shift 2 was cut off[^]*S4 2[^]*Seals/,
  )
})
