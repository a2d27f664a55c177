import Sqlite from 'better-sqlite3'
import { execFileSync, spawnSync } from 'node:child_process'
import {
  copyFileSync,
  cpSync,
  existsSync,
  readdirSync,
  readFileSync,
  truncateSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { afterEach, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { fixture, queryLog, rangertorn, serve, tempFolder } from '../support/program.ts'
import { connectTo } from '../support/socket.ts'
import { override } from '../support/tower.ts'

let folder

beforeEach(() => void (folder = tempFolder()))
afterEach(() => folder.remove())

const inFolder = (...names) => join(folder.path, ...names)
const run = (...args) => rangertorn(...args, '--data', folder.path)
const json = (...args) => JSON.parse(run(...args, '--json').stdout)

async function served(...args) {
  const server = await serve(folder.path, '--seed', '1', ...args)
  onTestFinished(() => server.stop('SIGKILL'))
  return { server, display: await connectTo(server.address) }
}

async function startHumping(display) {
  const groups = ['A', 'B', 'C'].map((group) => ({ type: 'setGroup', group, position: 'hump' }))
  for (const command of [
    ...[{ type: 'loadPracticeTrain' }, { type: 'storeFromBill' }, ...groups],
    ...[
      { type: 'setAutomatic', on: true },
      { type: 'signal', signal: 'quick' },
    ],
  ]) {
    expect(await display.command(command)).toEqual({ accepted: true })
  }
}

describe('after a hump', () => {
  let humped

  beforeAll(() => {
    humped = tempFolder()
    rangertorn('hump', fixture('small.csv'), '--data', humped.path)
    return humped.remove
  })
  beforeEach(() => cpSync(humped.path, folder.path, { recursive: true }))

  test('verify passes with the report’s seal, and exits with 1 at another', () => {
    const { seal, shift } = json('audit', 'report')
    const [{ records }] = queryLog(folder.path, 'SELECT count(*) AS records FROM records')
    expect(shift).toMatchObject({ id: 1, kind: 'training', simulated: true, cuts: 4, knownBy: 'program' })
    expect(json('audit', 'verify', '--seal', seal)).toMatchObject({
      ok: true,
      records,
      overrides: 0,
      seal,
      problems: [],
    })
    expect(run('audit', 'verify', '--seal', '0'.repeat(64))).toMatchObject({
      status: 1,
      stdout: expect.stringContaining('No record has that seal'),
    })
  })

  test('a changed log fails both verify and report, which name the record', () => {
    const [{ seq }] = queryLog(folder.path, 'SELECT min(seq) AS seq FROM passages')
    new Sqlite(inFolder('rangertorn.sqlite'))
      .exec('DROP TRIGGER passages_no_update; UPDATE passages SET reached = 1')
      .close()
    const named = expect.stringContaining(`Record ${seq} (passage, shift 1) does not match`)
    expect(json('audit', 'verify').problems[0]).toEqual(named)
    expect(run('audit', 'verify')).toMatchObject({ status: 1, stdout: named })
    expect(run('audit', 'report', '--out', inFolder('report.csv'))).toMatchObject({
      status: 1,
      stderr: named,
    })
    expect(readFileSync(inFolder('report.csv'), 'utf8')).toContain('THE LOG HAS BEEN CHANGED')
  })

  test('a checked backup says whether it is sound, and is kept either way', () => {
    const backUp = (name) => run('audit', 'backup', '--check', '--json', '--out', inFolder(name))
    const sound = backUp('sound.sqlite')
    new Sqlite(inFolder('rangertorn.sqlite'))
      .exec('DROP TRIGGER passages_no_update; UPDATE passages SET reached = 1')
      .close()
    const changed = backUp('changed.sqlite')
    expect([sound, changed].map(({ status, stdout }) => [status, JSON.parse(stdout)])).toEqual([
      [0, { file: inFolder('sound.sqlite'), ok: true }],
      [1, { file: inFolder('changed.sqlite'), ok: false }],
    ])
    expect(existsSync(inFolder('changed.sqlite'))).toBe(true)
  })

  test.each([
    ['report.PDF', '%PDF-'],
    ['report.csv', '\ufeffshift,'],
    ['report.json', '{\n  "shift"'],
  ])('%s has the form that its name asks for', (name, start) => {
    expect(run('audit', 'report', '--shift', '1', '--out', inFolder(name)).status).toBe(0)
    expect(readFileSync(inFolder(name), 'utf8').slice(0, start.length)).toBe(start)
  })

  test.each([
    [['report', '--shift', '9'], 'There is no shift 9. The latest is 1.'],
    [['report', '--shift', 'last'], 'It must be a shift’s number'],
    [['report', '--out', 'report.docx'], 'must end in .pdf, .csv or .json'],
    [
      ['report', '--out', join('no such folder', 'report.pdf')],
      'cannot be written: there is no such file or folder',
    ],
    [['verify', '--seal', 'abc'], 'A seal is 64 characters'],
    [['verify', '--log', fixture('small.csv')], 'is damaged, or is no log at all'],
    [['verify', '--log', fixture('')], 'is a folder'],
    [['backup', '--out', fixture('small.csv')], 'exists already'],
  ])('audit %j is bad input', (args, cause) => {
    expect(run('audit', ...args)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    })
  })

  test('a log that is cut short is broken, not bad input', () => {
    truncateSync(inFolder('rangertorn.sqlite'), 50_000)
    expect(json('audit', 'verify')).toMatchObject({
      ok: false,
      problems: [expect.stringContaining('The file is damaged')],
    })
    expect([
      run('audit', 'verify').status,
      run('audit', 'report').status,
      run('hump', fixture('small.csv')).status,
    ]).toEqual([1, 1, 2])
  })

  test('a newer log is refused by readers too', () => {
    new Sqlite(inFolder('rangertorn.sqlite')).exec('PRAGMA user_version = 99').close()
    expect(run('audit', 'verify')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('newer Rangertorn'),
    })
  })
})

test('no log, or an empty one, is never called sound, and none is made', () => {
  expect(run('audit', 'verify')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('There is no log at'),
  })
  expect(readdirSync(folder.path)).toEqual([])
  writeFileSync(inFolder('rangertorn.sqlite'), '')
  expect(run('audit', 'verify')).toMatchObject({ status: 2, stderr: expect.stringContaining('is empty') })
})

describe('beside a tower at work', () => {
  test('the audit reads, and neither that nor closing an auditor’s page stops the pusher', async () => {
    const { server, display } = await served()
    for (const command of override(23)) await display.command(command)
    await startHumping(display)
    expect([json('audit', 'verify').ok, json('audit', 'shifts')]).toMatchObject([
      true,
      [{ state: 'open', overrides: 1 }],
    ])

    const auditor = await connectTo(server.address, '?audit')
    const { result } = await auditor.ask({ type: 'openShift', shift: 1 })
    const { record } = result.overrides[0]
    expect(
      await auditor.ask({
        type: 'review',
        override: record,
        person: { name: 'Eva' },
        verdict: 'accepted',
        note: '',
      }),
    ).toEqual({ ok: true, result: null })
    const { reel } = (
      await auditor.ask({ type: 'playback', shift: 1, clockMs: Math.round(result.shift.seconds * 1000) })
    ).result
    expect(reel.toMs / 1000).toBeGreaterThanOrEqual(result.shift.seconds)
    expect(await auditor.ask({ type: 'review' })).toMatchObject({
      ok: false,
      reason: { code: 'malformedRequest' },
    })
    expect(Object.keys(auditor.shown)).toEqual(['office'])
    await auditor.close()
    await display.command({ type: 'setMode', mode: 'Mv' })
    expect(display.shown.signal).toBe('quick')
  })

  test('a backup is one file, which opens elsewhere and is only read', async () => {
    const { display } = await served()
    for (const command of override(23)) await display.command(command)
    await startHumping(display)
    const { file } = (await display.ask({ type: 'backUp' })).result
    expect(json('audit', 'backup').file).not.toBe(file)
    expect(readdirSync(dirname(file)).every((name) => name.endsWith('.sqlite'))).toBe(true)

    const elsewhere = tempFolder()
    onTestFinished(elsewhere.remove)
    const copy = join(elsewhere.path, 'copy.sqlite')
    copyFileSync(file, copy)
    const reading = await serve(join(elsewhere.path, 'data'), '--log', copy)
    onTestFinished(() => reading.stop())
    const auditor = await connectTo(reading.address)
    expect((await auditor.ask({ type: 'verify' })).result).toMatchObject({ ok: true, overrides: 1 })
    expect(await auditor.ask({ type: 'signOn', person: { name: 'Eva' }, kind: 'duty' })).toMatchObject({
      reason: { code: 'onlyReading' },
    })
    expect(await auditor.command({ type: 'cancelAll' })).toMatchObject({ reason: { code: 'onlyReading' } })
    expect([readdirSync(elsewhere.path), readFileSync(copy).equals(readFileSync(file))]).toEqual([
      ['copy.sqlite'],
      true,
    ])
  })

  test('a check or a backup can be cancelled, and leaves nothing behind', async () => {
    const { display } = await served()
    for (const job of ['verify', 'backUp']) {
      const [reply] = await Promise.all([display.ask({ type: job }), display.ask({ type: 'cancel', job })])
      expect(reply).toMatchObject({ ok: false, reason: { code: 'cancelled' } })
    }
    expect([
      display.shown.office.progress,
      existsSync(inFolder('backups')) ? readdirSync(inFolder('backups')) : [],
    ]).toEqual([{}, []])
  })

  test('a forgotten PIN is taken away only once the tower has stopped, and that is logged', async () => {
    const { server, display } = await served()
    await display.ask({
      type: 'changeStaff',
      person: { name: 'Eva' },
      name: 'Eva',
      role: 'auditor',
      newPin: '1234',
    })
    expect(run('staff', 'forget-pin', 'eva')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('Another tower'),
    })
    await server.stop()
    expect(run('staff', 'forget-pin', 'eva').stdout).toContain('Eva now has no PIN')
    expect(queryLog(folder.path, 'SELECT pin, known_by FROM staff_changes').at(-1)).toEqual({
      pin: null,
      known_by: 'account',
    })
  })
})

/** The system then refuses the tower's writes, just as it does on a full disk. */
const limitFileSize = (pid, bytes) => execFileSync('prlimit', ['--pid', String(pid), `--fsize=${bytes}:`])

test.runIf(spawnSync('prlimit', ['--version']).status === 0)(
  'when the disk takes no more: an alarm, the signal at stop, no override, stops still work, and Ctrl-C tells what is lost',
  async () => {
    const { server, display } = await served()
    await startHumping(display)
    await display.command({ type: 'setOverride', down: true })
    limitFileSize(server.child.pid, 0)
    expect(await display.command({ type: 'throwPoint', point: 23, lie: 'minus' })).toMatchObject({
      reason: { code: 'logFailed' },
    })
    expect(display.shown).toMatchObject({
      signal: 'stop',
      override: { counter: 0 },
      points: { 22: { ordered: 'plus' } },
    })
    expect(display.shown.notices.filter(({ severity }) => severity === 'alarm')).toMatchObject([
      { message: { code: 'logFailed' } },
    ])
    expect(await display.command({ type: 'signal', signal: 'stop' })).toEqual({ accepted: true })

    limitFileSize(server.child.pid, 'unlimited')
    await display.until(({ notices }) => notices.at(-1).message.code === 'logWorksAgain')
    expect(await display.command({ type: 'signal', signal: 'quick' })).toEqual({ accepted: true })
    expect(json('audit', 'verify')).toMatchObject({ ok: true, overrides: 0 })

    limitFileSize(server.child.pid, 0)
    expect(await display.command({ type: 'setAutomatic', on: false })).toEqual({ accepted: true })
    expect(await server.stop('SIGINT')).toBe(2)
    expect(server.errors()).toMatch(/lacks the end of shift 1\.[^]*"type": "setAutomatic"/)
  },
)
