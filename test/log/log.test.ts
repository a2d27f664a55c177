import Sqlite from 'better-sqlite3'
import { readFileSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { LOG_FILE, openForWriting } from '../../main/log/database.ts'
import { Log } from '../../main/log/log.ts'
import { openDesk } from '../../main/shift/open-desk.ts'
import { Shift } from '../../main/shift/shift.ts'
import { tempFolder } from '../support/program.ts'
import { billOf, gavle, openRecordingRig } from '../support/rig.ts'
import { fillEveryTable, openTower, override } from '../support/tower.ts'

function newFolder() {
  const folder = tempFolder()
  onTestFinished(folder.remove)
  return folder.path
}

/** A second program with the log open for writing. */
function intrude(rig) {
  const database = new Sqlite(join(rig.folder, LOG_FILE))
  onTestFinished(() => void database.close())
  return database
}

describe('what is logged', () => {
  test('a shift keeps the yard as it then was', () => {
    const rig = openRecordingRig()
    const before = rig.plan.yard
    rig.plan.yard = gavle((file) => (file.points[0].throwS = 0.8))
    rig.restart()
    const yards = rig.query('SELECT json FROM shifts JOIN yards ON sha256 = yard_sha256 ORDER BY id')
    expect(yards.map(({ json }) => JSON.parse(json))).toEqual([before, rig.plan.yard])
  })

  test('a bill is kept byte for byte, and each cut with its tracks, times and speeds', () => {
    const cuts = [{ track: 3, cars: 2 }, 20]
    const rig = openRecordingRig().start(cuts).settle()
    expect(rig.query('SELECT file FROM bills')[0].file.toString('base64')).toBe(billOf(cuts).base64)
    const report = rig.query('SELECT * FROM cut_report')
    expect(report).toMatchObject([
      { number: 1, wagons: 2, billed: 3, ordered: 3, reached: 3 },
      { number: 2, wagons: 1, billed: 20, ordered: 20, reached: 20 },
    ])
    for (const [index, truth] of rig.shift.desk.outcomes().entries()) {
      const { started_ms, ended_ms, entry_mps, exit_mps } = report[index]
      expect(started_ms).toBeGreaterThan(truth.crestAtMs)
      expect(ended_ms).toBeGreaterThan(started_ms + 20_000)
      expect(Math.abs(entry_mps - truth.entrySpeedMps)).toBeLessThan(0.25)
      expect(Math.abs(exit_mps - truth.exitSpeedMps)).toBeLessThan(0.25)
    }
  })

  test('every command is there in order, with its refusal', () => {
    const rig = openRecordingRig()
    for (const key of [3, 30]) rig.refusal({ type: 'pressKey', key })
    expect(rig.query('SELECT json, refusal, refusal_params FROM commands ORDER BY seq')).toEqual([
      { json: '{"type":"pressKey","key":3}', refusal: null, refusal_params: null },
      { json: '{"type":"pressKey","key":30}', refusal: 'noSuchTrack', refusal_params: '{"track":30}' },
    ])
  })

  test.each([
    [null],
    ['stop'],
    [{ type: 'launch' }],
    [{ type: 'pressKey', key: '3' }],
    [{ type: 'pressKey', key: 3n }],
    [{ type: 'pressKey', key: 3, twice: true }],
    [{ type: 'setExitSpeed', retarder: '1', speedMps: NaN }],
    [{ type: 'loadBill', fileName: 'a.csv', base64: '***' }],
  ])('the malformed command %o is refused, logged and changes nothing', (command) => {
    const rig = openRecordingRig()
    const before = rig.shown
    expect(rig.refusal(command)).toBe('malformedCommand')
    expect({ ...rig.shown, notices: [] }).toEqual(before)
    expect(rig.query('SELECT type FROM commands')).toEqual([{ type: 'malformed' }])
  })
})

describe('the override counter', () => {
  test('goes on from where it was after a restart', () => {
    const rig = openRecordingRig().do(...override(1), ...override(2))
    rig.restart()
    expect(rig.do(...override(3)).shown.override.counter).toBe(3)
    expect(rig.query('SELECT counter FROM overrides').map(({ counter }) => counter)).toEqual([1, 2, 3])
    expect(rig.query('SELECT counter_at_start AS at FROM shifts')).toEqual([{ at: 0 }, { at: 2 }])
    expect(rig.query('SELECT counter FROM shift_ends')).toEqual([{ counter: 2 }])
  })

  test('of duty is not moved by training', () => {
    const rig = openRecordingRig().do(...override(1))
    const plan = { ...rig.plan, kind: 'duty' }
    expect(new Shift(rig.log, plan, (port) => openDesk(plan, port)).indications().override.counter).toBe(0)
  })
})

describe('when the log cannot be written', () => {
  test('an override is refused: the point stays, and so does the counter', () => {
    const rig = openRecordingRig().do({ type: 'setOverride', down: true })
    intrude(rig).exec('BEGIN IMMEDIATE')
    expect(rig.refusal({ type: 'throwPoint', point: 1, lie: 'minus' })).toBe('logFailed')
    expect(rig.point(1).ordered).toBe('plus')
    expect(rig.shown.override.counter).toBe(0)
  })

  test('the pusher stops, and what happened meanwhile is written afterwards', () => {
    const rig = openRecordingRig().start([3, 20, 9, 4, 12, 6, 17, 1])
    rig.until(() => rig.shown.rolling.length > 0)
    const intruder = intrude(rig).exec('BEGIN IMMEDIATE')
    for (let step = 0; step < 10; step++) rig.run(6)
    expect(rig.shown.signal).toBe('stop')
    expect(rig.refusal({ type: 'signal', signal: 'quick' })).toBe('logFailed')
    expect(rig.refusal({ type: 'signal', signal: 'stop' })).toBeNull()
    expect(rig.refusal({ type: 'setAutomatic', on: false })).toBeNull()
    intruder.exec('ROLLBACK')
    rig.run(1)
    expect(rig.query('SELECT reached FROM cut_report WHERE number = 1')).toEqual([{ reached: 3 }])
    expect(rig.alarms).toEqual(['logFailed'])
    expect(rig.refusal({ type: 'setAutomatic', on: true })).toBeNull()
    expect(rig.refusal({ type: 'signal', signal: 'quick' })).toBeNull()
  })
})

describe('the file', () => {
  test('is in WAL mode, and synchronised in full', () => {
    const { database, close } = openForWriting(newFolder())
    const settings = ['journal_mode', 'synchronous', 'user_version'].map((name) =>
      database.pragma(name, { simple: true }),
    )
    close()
    expect(settings).toEqual(['wal', 2, 11])
  })

  test('lets no row of any table be changed or deleted', async () => {
    const rig = await fillEveryTable(openTower())
    const intruder = intrude(rig)
    for (const { name } of rig.query("SELECT name FROM sqlite_schema WHERE type = 'table'")) {
      const column = intruder.pragma(`table_info(${name})`)[1].name
      expect(() => intruder.exec(`DELETE FROM ${name}`), name).toThrow('append-only')
      expect(() => intruder.exec(`UPDATE ${name} SET ${column} = ${column}`), name).toThrow('append-only')
    }
  })

  test('has one writer at a time', () => {
    const folder = newFolder()
    const first = new Log(folder)
    expect(() => new Log(folder)).toThrow(/Another tower.*--data/)
    first.close()
    expect(() => new Log(folder).close()).not.toThrow()
  })

  test.each([
    [
      'of a newer release',
      (file) => new Sqlite(file).exec('PRAGMA user_version = 99').close(),
      'newer Rangertorn',
    ],
    [
      'of another program',
      (file) => new Sqlite(file).exec('PRAGMA application_id = 1').close(),
      'not a Rangertorn log',
    ],
    [
      'that is no database',
      (file) => writeFileSync(file, 'a shopping list'.repeat(99)),
      'is damaged, or is no log at all',
    ],
    [
      'with a page of noise',
      (file) => writeFileSync(file, readFileSync(file).fill(0xab, 5 * 4096, 6 * 4096)),
      'is damaged',
    ],
    ['that is cut short', (file) => truncateSync(file, 10 * 4096), 'is damaged'],
  ])('%s is refused, and left as it is', (_, spoil, cause) => {
    const folder = newFolder()
    const file = join(folder, LOG_FILE)
    new Log(folder).close()
    spoil(file)
    const before = readFileSync(file)
    expect(() => new Log(folder)).toThrow(cause)
    expect(readFileSync(file).equals(before)).toBe(true)
  })
})
