import Sqlite from 'better-sqlite3'
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeEach, expect, onTestFinished, test } from 'vitest'
import { Log } from '../../main/log/log.ts'
import { readFrom } from '../support/jobs.ts'
import { fixture, tempFolder } from '../support/program.ts'
import { openTower, override } from '../support/tower.ts'

/** Written by the release with format 1: two duty shifts with an override each, the second killed, and a `hump`. */
const FORMAT_1 = fixture('format-1.sqlite')
/** Seals on paper must stay good, so the same records must always get the same hash. */
const ITS_SEAL = 'f5a0de07a0d32bae7e685d8fc2021eb3a3dd2fd2288cd7e5a3a63db8dca68782'

let folder, file

beforeEach(() => {
  const made = tempFolder()
  onTestFinished(made.remove)
  folder = made.path
  file = join(folder, 'rangertorn.sqlite')
  copyFileSync(FORMAT_1, file)
})

function rowsIn(from, names) {
  const database = new Sqlite(from, { readonly: true })
  names ??= database.prepare("SELECT name FROM sqlite_schema WHERE type IN ('table', 'view')").pluck().all()
  const rows = Object.fromEntries(
    names.map((name) => [name, database.prepare(`SELECT * FROM ${name}`).all()]),
  )
  database.close()
  return rows
}

test('a log of format 1 is backed up first, and keeps every row', () => {
  const before = rowsIn(file)
  new Log(folder).close()
  const after = rowsIn(file, Object.keys(before))
  expect(after.records.pop()).toMatchObject({ shift: 2, kind: 'uncleanStop' })
  expect(after).toEqual(before)
  const [backup, ...others] = readdirSync(join(folder, 'backups'))
  expect([backup, others]).toEqual([expect.stringMatching(/-format-1\.sqlite$/), []])
  expect(rowsIn(join(folder, 'backups', backup))).toEqual(before)
})

test('it is audited without being changed, and its seal holds after the upgrade', async () => {
  expect(await readFrom(file, { type: 'verify' })).toMatchObject({
    ok: true,
    overrides: 2,
    shiftsBeforeChain: 3,
    seal: ITS_SEAL,
  })
  expect(readFileSync(file).equals(readFileSync(FORMAT_1))).toBe(true)
  new Log(folder).close()
  expect(await readFrom(file, { type: 'verify', seal: ITS_SEAL })).toMatchObject({ ok: true })
})

test('its shifts have reports that claim no more than the log knows', async () => {
  new Log(folder).close()
  expect(await readFrom(file, { type: 'openShift', shift: 2 })).toMatchObject({
    shift: { state: 'cutOff', knownBy: null, outOfOrderAtStart: null, playbackSeconds: null, cuts: 0 },
    counter: { atStart: 1, atEnd: 2, reconciled: true },
    overrides: [{ number: 2, point: 22, result: null }],
  })
  expect((await readFrom(file, { type: 'openShift', shift: 3 })).cuts.map(({ reached }) => reached)).toEqual([
    7, 2, 24, 9,
  ])
  expect(await readFrom(file, { type: 'playback', shift: 3, clockMs: 0 })).toMatchObject({ reel: null })
})

test('the counter goes on from it, and its overrides can be reviewed', async () => {
  const rig = openTower()
  rig.crash(() => copyFileSync(FORMAT_1, rig.file))
  await rig.write({
    type: 'review',
    override: rig.lastOverride,
    person: { name: 'Eva' },
    verdict: 'accepted',
    note: '',
  })
  expect(rig.do(...override(1)).shown.override.counter).toBe(3)
  expect(await rig.read({ type: 'verify', seal: ITS_SEAL })).toMatchObject({ ok: true, overrides: 3 })
})

test('if the backup cannot be written, there is no upgrade', () => {
  writeFileSync(join(folder, 'backups'), '')
  expect(() => new Log(folder)).toThrow(/must be backed up before it is upgraded.*a file has that name/)
  expect(readFileSync(file).equals(readFileSync(FORMAT_1))).toBe(true)
})
