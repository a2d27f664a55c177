import Sqlite from 'better-sqlite3'
import { appendFileSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { beforeEach, expect, test } from 'vitest'
import { BackupKeeper } from '../../main/backups/backup-keeper.ts'
import { Log } from '../../main/log/log.ts'
import { WorkerPool } from '../../main/workers/pool.ts'
import { tempFolder } from '../support/program.ts'

const HOUR_MS = 3_600_000
let path, log, nowMs, chosen, keeper

function startKeeper() {
  keeper = new BackupKeeper(
    log,
    new WorkerPool(join(path, 'rangertorn.sqlite')),
    () => chosen,
    () => undefined,
  )
}

beforeEach(() => {
  const folder = tempFolder()
  path = folder.path
  nowMs = new Date(2025, 0, 1, 12).getTime()
  log = new Log(path, () => nowMs)
  log.file({ kind: 'pinCheck', name: 'Eva', passed: true })
  chosen = { folder: null, daily: true, atSignOff: false, keep: 2 }
  startKeeper()
  return () => (log.close(), folder.remove())
})

async function after(hours) {
  nowMs += hours * HOUR_MS
  await keeper.backUpIfDue()
  return keeper.latest
}

const kept = () => readdirSync(keeper.folder).sort()
const named = (day) => `rangertorn-2025-01-0${day}-120000-auto.sqlite`

test('one is made each day, over restarts too, and only its own old ones are deleted', async () => {
  expect(await after(23)).toBeNull()
  const touched = (await after(1)).file
  appendFileSync(touched, 'someone has worked on this one')
  const asked = basename((await keeper.backUpNow()).file)
  writeFileSync(join(keeper.folder, named(1)), 'not of its making')
  for (let day = 3; day <= 5; day++) {
    startKeeper()
    await after(12)
    await after(12)
  }
  expect(kept()).toEqual([named(1), named(2), asked, named(4), named(5)])
  chosen.daily = false
  expect(basename((await after(48)).file)).toBe(named(5))
})

test('a copy of a changed log is told of, and pushes no sound one out', async () => {
  chosen.keep = 1
  expect(await after(24)).toMatchObject({ isSound: true })
  const cheat = new Sqlite(join(path, 'rangertorn.sqlite'))
  for (const name of cheat.prepare("SELECT name FROM sqlite_schema WHERE type = 'trigger'").pluck().all())
    cheat.exec(`DROP TRIGGER ${name}`)
  cheat.exec("UPDATE pin_checks SET name = 'Ada'").close()
  await after(24)
  expect(await after(24)).toMatchObject({ isSound: false, failure: null })
  expect(kept()).toEqual([named(2), named(4)])
  expect(await keeper.backUpNow()).toMatchObject({ isSound: false })
})

test('a folder that is away is not made, the failure outlasts a restart, and it is tried again in an hour', async () => {
  chosen.folder = join(path, 'disk')
  await after(24)
  startKeeper()
  expect([keeper.latest.failure.code, existsSync(chosen.folder)]).toEqual(['backupFolderAway', false])
  await expect(keeper.backUpNow()).rejects.toThrow('its folder is not there')
  mkdirSync(chosen.folder)
  expect(await after(0.5)).toMatchObject({ isSound: false })
  expect(await after(0.5)).toMatchObject({ isSound: true, failure: null })
})

test('what a killed backup left is cleared at the next start or backup, but not one that is being written', async () => {
  const leave = (name) => writeFileSync(join(keeper.folder, name), 'half a copy')
  const [killed, live] = [`${named(1)}.partial`, `${named(2)}.partial`]
  mkdirSync(keeper.folder)
  for (const name of [killed, `${killed}-journal`, 'letter.partial']) leave(name)
  const writing = new Sqlite(join(keeper.folder, live)).exec('PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE')
  startKeeper()
  expect(kept()).toEqual(['letter.partial', live])
  writing.close()
  const { file } = await keeper.backUpNow()
  expect(kept()).toEqual(['letter.partial', basename(file)])
})
