import Sqlite from 'better-sqlite3'
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { verifyFile } from '../../main/audit/checking/verify.ts'
import { chainFromTheStart } from '../../main/log/chain.ts'
import { unpackRelease } from '../support/lasting.ts'
import { openOffice } from '../support/office.ts'
import { fixture, rangertorn } from '../support/program.ts'
import { cutTailAt, tamperedCopy } from '../support/tampering.ts'
import { BERIT, fillEveryTable, OLLE, override } from '../support/tower.ts'

const DAY_MS = 86_400_000
const latestOf = (rig) => rig.query('SELECT max(seq) AS seq FROM records')[0].seq
const totalsAt = async (office) => (await office.read({ type: 'period' })).totals
const findingsAt = async (office) => (await office.read({ type: 'towers' })).findings

/** A tower with two overrides, an office that has collected it, and a backup from between the two. */
async function collected() {
  const [tower, office] = [openOffice().do(...override(23)), openOffice()]
  const early = tower.backup('early.sqlite')
  await tower.run(2).handOver(OLLE)
  tower.do(...override(22))
  expect(await office.collect(tower.backup())).toEqual(['taken'])
  return {
    tower,
    office,
    early,
    changed: (change) => tamperedCopy(tower.backup(), join(tower.folder, 'changed.sqlite'), change),
  }
}

test('what is new in a running tower is added, in every table, and collecting twice changes nothing', async () => {
  const [tower, office] = [openOffice(), openOffice()]
  await office.collect(tower.file)
  await fillEveryTable(tower)
  expect(await office.collect(tower.file)).toEqual(['taken'])
  const before = latestOf(office)
  expect([await office.collect(tower.file), await office.collect(tower.backup()), latestOf(office)]).toEqual([
    ['nothingNew'],
    ['nothingNew'],
    before,
  ])
  expect(await office.read({ type: 'verify', tower: office.towerId })).toEqual(
    await tower.read({ type: 'verify' }),
  )
  expect(await office.read({ type: 'openShift', tower: office.towerId, shift: 1 })).toEqual(
    await tower.report(1),
  )
})

describe('with no seal typed', () => {
  test('a cut tail and an earlier copy are caught, kept, and found only once', async () => {
    const { tower, office, early, changed } = await collected()
    const cut = changed(cutTailAt(tower.lastOverride))
    for (const file of [cut, early, cut])
      expect(await office.collect(file)).toEqual(['unsound collectPutBack'])
    const findings = await findingsAt(office)
    expect(
      await Promise.all(findings.map(async ({ evidence }) => (await verifyFile(evidence, {})).overrides)),
    ).toEqual([1, 1])
    expect(await office.read({ type: 'period' })).toMatchObject({ ok: false, totals: { overrides: 2 } })

    expect(
      await office.denial({ type: 'closeFinding', finding: findings[0].finding, note: '', person: BERIT }),
    ).toBe('closingNeedsNote')
    for (const { finding } of findings)
      await office.write({ type: 'closeFinding', finding, note: 'An old stick', person: BERIT })
    expect([await office.collect(early), (await office.read({ type: 'period' })).ok]).toEqual([
      ['nothingNew'],
      true,
    ])
  })

  test.each([
    ['an override', 'UPDATE overrides SET point = 1 WHERE counter = 2'],
    ['the very first record', "UPDATE shifts SET operator = 'Nobody' WHERE id = 1"],
  ])(
    'a chain that was made anew after a change to %s is caught, and no shift counts twice',
    async (_, sql) => {
      const { office, changed } = await collected()
      const file = changed((database) => chainFromTheStart(database.exec(`${sql}; DELETE FROM chain`)))
      expect((await verifyFile(file, {})).ok).toBe(true)
      for (let times = 0; times < 2; times++)
        expect(await office.collect(file)).toEqual(['unsound collectRewritten'])
      const { towers, findings } = await office.read({ type: 'towers' })
      expect([towers.map(({ version }) => version), findings.length]).toEqual([[1, 2], 1])
      expect(await totalsAt(office)).toMatchObject({ shifts: 2, overrides: 2 })
      expect((await office.cases()).map(({ operator, point }) => `${operator} ${point}`).sort()).toEqual([
        'Olle Öst 22',
        'tower 23',
      ])
    },
  )

  test('a reason that was lost with a restored backup stays in view, and each version’s counter is whole', async () => {
    const { tower, office } = await collected()
    const before = tower.backup('before.sqlite')
    tower.wallMs += 60_000
    await tower.write({
      type: 'giveReason',
      override: tower.query('SELECT seq FROM overrides')[1].seq,
      cause: 'test',
      text: '',
    })
    await office.collect(tower.file)
    await office.collect(tower.crash(() => copyFileSync(before, tower.file)).file)
    const { open, towers } = await office.read({ type: 'period' })
    expect(open.map(({ point, flags }) => [point, flags.includes('noReason')]).sort()).toEqual([
      [22, false],
      [23, true],
    ])
    expect(towers.map(({ counters }) => counters)).toMatchObject(
      [1, 2].map(() => [{ first: 0, last: 2, reconciled: true }]),
    )
  })

  test('work that has gone on from a restored backup is a second version, which is then followed', async () => {
    const { tower, office, early } = await collected()
    tower.wallMs += 60_000
    tower.crash(() => copyFileSync(early, tower.file)).do(...override(21))
    expect(await office.collect(tower.file)).toEqual(['unsound collectRewritten'])
    const [{ finding, record }] = await findingsAt(office)
    expect(record).toBe((await verifyFile(early, {})).records + 1)
    expect((await office.read({ type: 'period', towers: [office.towerId] })).ok).toBe(false)
    expect(await office.denial({ type: 'closeFinding', finding, note: 'Fine', person: OLLE })).toBe(
      'notForOperators',
    )
    const [, { id: second }] = office.auditors.desk.towers
    const own = {
      type: 'reviewCase',
      tower: second,
      record: tower.lastOverride,
      verdict: 'accepted',
      note: '',
      workedBy: 'Nils',
    }
    expect(await office.denial({ ...own, person: OLLE })).toBe('worksThatDesk')
    await office.write({ ...own, person: BERIT })
    expect(
      await office.denial({ type: 'closeFinding', finding, note: 'Fine', person: { name: 'nils' } }),
    ).toBe('notForOperators')
    await office.write({ type: 'closeFinding', finding, note: 'The disk failed', person: BERIT })
    expect(await office.collect(tower.run(2).do(...override(20)).file)).toEqual(['taken'])
    expect((await totalsAt(office)).overrides).toBe(4)
  })

  test.each([
    ['an old row', 'UPDATE overrides SET point = 1 WHERE counter = 1', 3],
    ['a new row', 'UPDATE overrides SET point = 1 WHERE counter = 3', 2],
    ['a table', 'ALTER TABLE reasons ADD COLUMN more TEXT', 2],
  ])('a change to %s is caught, and only sound records are kept', async (_, sql, overrides) => {
    const { tower, office, changed } = await collected()
    tower.run(2).do(...override(21))
    expect(await office.collect(changed(sql))).toEqual(['unsound collectChanged'])
    expect([
      (await totalsAt(office)).overrides,
      (await office.read({ type: 'verify', tower: office.towerId })).ok,
    ]).toEqual([overrides, true])
    expect(existsSync((await findingsAt(office))[0].evidence)).toBe(true)
  })
})

test('earlier backups beside a later one are no finding, but a log that was put back beside them is', async () => {
  const { tower, early } = await collected()
  const office = openOffice()
  expect(await office.collect(tower.folder)).toEqual(['taken', 'nothingNew', 'older'])
  const stick = join(office.folder, 'stick')
  mkdirSync(stick)
  copyFileSync(tower.backup(), join(stick, 'late.sqlite'))
  copyFileSync(early, join(stick, 'rangertorn.sqlite'))
  expect(await office.collect(stick)).toEqual(['nothingNew', 'unsound collectPutBack'])
})

test('a copy that is ahead of its mark, as after a kill, or that is lost, is put right by the next collection', async () => {
  const { tower, office } = await collected()
  const before = office.backup()
  await office.collect(tower.run(2).do(...override(21)).file)
  office.crash(() => copyFileSync(before, office.file))
  expect([await office.collect(tower.file), (await totalsAt(office)).overrides]).toEqual([['taken'], 3])

  rmSync(join(office.folder, 'collected'), { recursive: true })
  expect(await office.read({ type: 'period' })).toMatchObject({
    ok: false,
    towers: [{ problems: [{ code: 'copyUnsound' }] }],
  })
  await office.collect(tower.file)
  expect(await office.read({ type: 'period' })).toMatchObject({ ok: true, totals: { overrides: 3 } })
})

test('a watched folder takes a file once it is still, outlasts a restart, and names what it refuses', async () => {
  const { tower, office, early } = await collected()
  const folder = join(tower.folder, 'share')
  mkdirSync(folder)
  await office.write({ type: 'watchFolder', folder })
  office.restart()
  copyFileSync(early, join(folder, 'old.sqlite'))
  utimesSync(join(folder, 'old.sqlite'), 0, 0)
  writeFileSync(join(folder, 'noise.sqlite'), 'x'.repeat(5000))
  const look = () => office.auditors.watched.look()
  await look().then(look)
  copyFileSync(
    tower
      .run(2)
      .do(...override(21))
      .backup(),
    join(folder, 'new.sqlite'),
  )
  await look()
  expect((await totalsAt(office)).overrides).toBe(2)
  await look()
  expect([(await totalsAt(office)).overrides, await findingsAt(office)]).toEqual([3, []])
  expect(office.auditors.desk.watchProblems).toMatchObject([
    { params: { cause: expect.stringContaining('noise.sqlite') } },
  ])
})

test('a tower is named, and pointed out when it has sent nothing for its number of days', async () => {
  const { office } = await collected()
  const attention = () => office.restart().auditors.desk.attention
  office.wallMs += 6 * DAY_MS
  expect(attention()).toBe(0)
  await office.write({ type: 'nameTower', tower: office.towerId, name: ' North  hump ', silentAfterDays: 5 })
  expect([attention(), office.auditors.desk.towers[0].name]).toEqual([1, 'North hump'])
})

describe('the command line', () => {
  const collect = (office, ...files) => {
    const { status, stdout } = rangertorn('audit', 'collect', ...files, '--json', '--data', office)
    return { status, ...JSON.parse(stdout) }
  }

  test('takes every log that release 0.8.0 wrote as it is, and the same tower after its upgrade', () => {
    const tower = openOffice()
    const [office, stick] = [join(openOffice().folder, 'office'), join(openOffice().folder, 'stick')]
    const names = readdirSync(fixture('release-0.8.0')).flatMap(
      (name) => /^(.+-signed-off)\.zip$/.exec(name)?.[1] ?? [],
    )
    for (const name of names) {
      mkdirSync(join(stick, name), { recursive: true })
      unpackRelease(name, join(stick, name))
    }
    expect(collect(office, stick)).toMatchObject({
      status: 0,
      ok: true,
      problems: [],
      towers: { length: names.length },
    })
    expect(
      new Sqlite(join(stick, names[0], 'rangertorn.sqlite')).pragma('user_version', { simple: true }),
    ).toBe(5)
    tower.crash(() => unpackRelease('gavle-signed-off', tower.folder))
    expect(collect(office, tower.file)).toMatchObject({
      status: 0,
      towers: { length: names.length },
      logs: [{ outcome: 'taken' }],
    })
  })

  test('refuses a damaged, newer, foreign, missing or own file with its cause, and takes the others', async () => {
    const { tower, early, changed } = await collected()
    const at = (name) => join(tower.folder, name)
    const office = at('office')
    new Sqlite(at('foreign.sqlite')).exec('CREATE TABLE t (a)').close()
    writeFileSync(at('noise.sqlite'), 'x'.repeat(5000))
    const first = collect(
      office,
      changed('PRAGMA user_version = 99'),
      at('foreign.sqlite'),
      at('noise.sqlite'),
      at('gone.sqlite'),
      tower.backup(),
    )
    expect(first).toMatchObject({ status: 2, ok: false, towers: [{ record: latestOf(tower) }] })
    expect(first.problems.join('\n')).toMatch(
      /newer Rangertorn[^]*not a Rangertorn log[^]*damaged[^]*no such file/,
    )
    expect([
      collect(office, early).status,
      collect(office, join(office, 'rangertorn.sqlite')).problems[0],
    ]).toEqual([1, expect.stringContaining('own log')])
  })
})
