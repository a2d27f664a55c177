import Sqlite from 'better-sqlite3'
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { checkedReport } from '../../main/audit/report/report-files.ts'
import { verify } from '../../main/audit/checking/verify.ts'
import { CHAINED, chainFromTheStart, TABLES } from '../../main/log/chain.ts'
import { readLog } from '../../main/log/reading.ts'
import { billOf } from '../support/rig.ts'
import { cutTailAt, tamperedCopy } from '../support/tampering.ts'
import { fillEveryTable, openTower, TowerRig } from '../support/tower.ts'

let rig, sound

beforeAll(async () => {
  rig = await fillEveryTable(new TowerRig())
  sound = join(rig.folder, 'sound.sqlite')
  rig.reader.prepare('VACUUM INTO ?').run(sound)
})
afterAll(() => rig.close())

const tampered = (change) => tamperedCopy(sound, join(rig.folder, 'tampered.sqlite'), change)
const check = (file, options) => readLog(file, (queries) => verify(queries, options))
const codesOf = ({ problems }) => problems.map(({ code }) => code)
const value = (sql) => Object.values(rig.query(sql)[0])[0]
const columnsOf = (table) => rig.reader.pragma(`table_info(${table})`)
const firstRowOf = (table) => {
  const key = columnsOf(table)
    .filter(({ pk }) => pk)
    .map(({ name }) => name)
  return `(${key}) = (SELECT ${key} FROM ${table} ORDER BY ${table === 'yards' ? 'rowid' : key} LIMIT 1)`
}
const ownerOfFirstRow = (table) => value(`SELECT min(${CHAINED[table].owner}) FROM ${CHAINED[table].from}`)

test('an untouched log is sound, and has the seal of each of its shifts', async () => {
  const records = value('SELECT count(*) FROM records')
  expect(await check(tampered(''))).toMatchObject({ ok: true, records, overrides: 3, problems: [] })
  for (const shift of [1, 2, 3]) {
    const { seal, sealedRecord } = await rig.report(shift)
    expect(await check(sound, { seal })).toMatchObject({ ok: true, sealedRecord })
    expect(await check(sound, { shift, seal })).toMatchObject({ ok: true })
  }
})

test('the chain has every table, and every column of it', () => {
  const tables = rig.query("SELECT name FROM sqlite_schema WHERE type = 'table' AND name != 'chain'")
  expect(tables.map(({ name }) => name).sort()).toEqual([...TABLES].sort())
  for (const table of TABLES) {
    const { owner, columns } = CHAINED[table]
    expect(columnsOf(table).filter(({ name }) => name !== owner && !columns.includes(name))).toEqual([])
  }
})

describe.each([...TABLES, 'chain'])('in %s', (table) => {
  const record = () => (table === 'chain' ? 1 : ownerOfFirstRow(table))

  test('a change to any column is found, with its record', async () => {
    for (const { name, type } of columnsOf(table)) {
      const other =
        { TEXT: `coalesce(${name}, '') || ' '`, BLOB: "x'00'" }[type] ?? `coalesce(${name}, 0) + 1000`
      const found = await check(tampered(`UPDATE ${table} SET ${name} = ${other} WHERE ${firstRowOf(table)}`))
      expect([name, found.ok, found.firstBadRecord]).toEqual([name, false, record()])
    }
  })

  test('a deleted row is found, with its record', async () => {
    const found = await check(tampered(`DELETE FROM ${table} WHERE ${firstRowOf(table)}`))
    expect([found.ok, found.firstBadRecord]).toEqual([false, record()])
  })

  test('an added row is found', async () => {
    const copy = columnsOf(table).map(({ name, type, pk }) =>
      pk === 1 || (table === 'cuts' && name === 'number') ? (type === 'TEXT' ? "'other'" : 5000) : name,
    )
    const found = await check(
      tampered(`INSERT INTO ${table} SELECT ${copy} FROM ${table} WHERE ${firstRowOf(table)}`),
    )
    expect(found.ok).toBe(false)
  })
})

test('one changed record is named, and does not put the blame on those after it', async () => {
  const record = value('SELECT min(seq) FROM overrides')
  const found = await check(tampered(`UPDATE overrides SET point = 1 WHERE seq = ${record}`))
  expect(found.problems).toEqual([{ code: 'recordChanged', params: { record, kind: 'override', shift: 1 } }])
})

test('a record that is taken out whole is missed, and so is its count', async () => {
  const record = value('SELECT min(seq) FROM overrides')
  const found = await check(
    tampered(
      ['overrides', 'chain', 'records']
        .map((table) => `DELETE FROM ${table} WHERE seq = ${record}`)
        .join(';'),
    ),
  )
  expect([codesOf(found), found.firstBadRecord]).toEqual([['recordMissing', 'counterJumps'], record])
})

test('a row that is hung on another kind of record is found', async () => {
  const found = await check(tampered("INSERT INTO reasons SELECT 2, max(seq), 'test', '' FROM overrides"))
  expect([codesOf(found), found.firstBadRecord]).toEqual([['recordChanged'], 2])
})

test('a row that is planted for a record to come is not sealed in with it', async () => {
  const live = openTower()
  new Sqlite(live.file)
    .exec(
      "PRAGMA foreign_keys = OFF; INSERT INTO wagons VALUES (1, 9, 'x', NULL, 10, 10, 2, NULL, 1, 'normal')",
    )
    .close()
  expect(codesOf(await check(live.do(billOf([3])).file))).toEqual(['recordChanged'])
})

test('text that UTF-8 cannot hold does not break the chain', async () => {
  const live = openTower().do({ ...billOf([3]), fileName: 'half \ud83d and \0 nul.csv' })
  expect(await check(live.file)).toMatchObject({ ok: true })
})

describe('the file’s structure', () => {
  test.each([
    ['DROP VIEW cut_report; CREATE VIEW cut_report AS SELECT 1', 'partChanged'],
    ['CREATE TRIGGER quiet BEFORE INSERT ON overrides BEGIN SELECT raise(IGNORE); END', 'partAdded'],
    ['DROP INDEX shift_marks', 'partRemoved'],
    ['ALTER TABLE reviews DROP COLUMN note', 'partChanged'],
  ])('is checked: %s', async (sql, code) => {
    expect(codesOf(await check(tampered(sql)))).toContain(code)
  })

  test('an index that has been made to leave out a review is found', async () => {
    const file = tampered((database) => {
      const sql = database
        .prepare("SELECT sql FROM sqlite_schema WHERE name = 'reviews_by_override'")
        .pluck()
        .get()
      database.exec(
        `DROP INDEX reviews_by_override; ${sql} WHERE verdict != 'queried'; PRAGMA writable_schema = ON`,
      )
      database.prepare("UPDATE sqlite_schema SET sql = ? WHERE name = 'reviews_by_override'").run(sql)
    })
    expect(codesOf(await check(file))).toEqual(['fileDamaged'])
  })

  test('a page of noise is found', async () => {
    const file = tampered('')
    const page = new Sqlite(file)
      .prepare("SELECT rootpage FROM sqlite_schema WHERE name = 'events'")
      .pluck()
      .get()
    writeFileSync(file, readFileSync(file).fill(0xab, (page - 1) * 4096, page * 4096))
    expect(codesOf(await check(file))).toEqual(['fileDamaged'])
  })
})

describe('what only a seal can show', () => {
  const rewritten = (database) =>
    chainFromTheStart(database.exec('UPDATE overrides SET point = 1; DELETE FROM chain'))

  test.each([
    ['a cut tail', () => cutTailAt(value('SELECT max(seq) FROM overrides WHERE point > 0'))],
    ['a rewritten chain', () => rewritten],
  ])('%s', async (_, change) => {
    const { seal } = await rig.report(2)
    const file = tampered(change())
    expect([codesOf(await check(file)), codesOf(await check(file, { seal }))]).toEqual([[], ['sealNotFound']])
  })

  test('an older copy, even after work has gone on in it', async () => {
    const live = openTower()
    const older = join(live.folder, 'older')
    live
      .crash(() => copyFileSync(live.file, older))
      .keys('Ma', 3)
      .restart()
    const { seal } = await live.report(2)
    live
      .crash(() => copyFileSync(older, live.file))
      .keys('Ma', 4, 5, 6)
      .restart()
    expect([codesOf(await check(live.file)), codesOf(await check(live.file, { seal }))]).toEqual([
      [],
      ['sealNotFound'],
    ])
  })

  test('the seal may be typed in groups and capitals, and half of it is enough', async () => {
    const { seal } = await rig.report(1)
    expect(
      await check(sound, { seal: seal.slice(0, 32).toUpperCase().replace(/.{4}/g, '$& ') }),
    ).toMatchObject({ ok: true })
    for (const bad of ['', seal.slice(0, 31), `${seal}0`, 'z'.repeat(64)]) {
      await expect(check(sound, { seal: bad })).rejects.toThrow('A seal is 64 characters')
    }
  })
})

describe('a shift’s report', () => {
  const reportOf = (file, shift) => readLog(file, (queries) => checkedReport(queries, shift))

  test.each([
    [1, "UPDATE shifts SET operator = 'Eva' WHERE id = 1"],
    [1, "UPDATE wagons SET number = '1'"],
    [1, "UPDATE overrides SET circuits = 'null'"],
    [2, "UPDATE reviews SET verdict = 'accepted'"],
    [2, 'DELETE FROM reviews'],
    [2, 'UPDATE shift_ends SET counter = 7 WHERE counter = 1'],
    [2, "INSERT INTO reasons SELECT 2, max(seq), 'test', '' FROM overrides"],
  ])('of shift %i says that its check failed after: %s', async (shift, sql) => {
    expect((await reportOf(tampered(sql), shift)).check.ok).toBe(false)
  })

  test('is refused with the first bad record, if the shift cannot be read at all', async () => {
    await expect(
      reportOf(tampered("UPDATE yards SET json = json_remove(json, '$.points')"), 1),
    ).rejects.toThrow(/too badly changed.*Record 1 /)
  })
})

test('a log that has had every row deleted is not called sound', async () => {
  const emptied = tampered(['chain', ...TABLES].map((table) => `DELETE FROM ${table};`).join(''))
  expect(codesOf(await check(emptied))).toEqual(['logIsEmpty'])
})

test('every character is read back as it was hashed', async () => {
  const own = openTower()
  const name = `${String.fromCodePoint(...Array.from({ length: 0x300 }, (_, code) => code))}\u2028\u2029\ufeff\uffff😀`
  own.log.file({ kind: 'pinCheck', name, passed: true })
  expect((await own.read({ type: 'verify' })).problems).toEqual([])
})
