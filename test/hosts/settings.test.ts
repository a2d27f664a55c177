import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { atHome, BIN, fixture, queryLog, rangertornAt, startServing, tempFolder } from '../support/program.ts'
import { connectTo } from '../support/socket.ts'
import { BERIT, OLLE } from '../support/tower.ts'

let home

beforeEach(() => {
  const folder = tempFolder()
  home = folder.path
  return folder.remove
})

const inHome = (...parts) => join(home, ...parts)
const run = (...args) => rangertornAt(home, ...args)
const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'))

/** A tower of someone whose home is the test's folder. */
async function start(...args) {
  const server = await startServing([BIN, 'serve', '--port', '0', '--no-open', ...args], {
    env: atHome(home),
  })
  onTestFinished(() => server.stop())
  const display = await connectTo(server.address)
  const state = () => display.shown.office.settings
  const save = (changes, more) =>
    display.ask({ type: 'saveSettings', installation: { ...state().chosen, ...changes }, ...more })
  const objections = async (...args) => (await save(...args)).result.objections.map(({ code }) => code)
  return { ...server, display, state, save, objections }
}

function writeSettings(content) {
  const file = inHome('own', 'settings.json')
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, content)
  return file
}

describe('the settings file', () => {
  test('keeps a choice, and what it does not know, as Notepad saved it', async () => {
    const file = writeSettings(
      Buffer.from('\ufeff{\r\n"future": [1], "backups": {"keep": 3, "zip": true}}', 'utf16le'),
    )
    const { display, state, objections } = await start('--data', inHome('own'))
    expect(state().unknownKeys).toEqual(['future', 'backups.zip'])
    await display.ask({ type: 'setPreferences', preferences: { language: 'sv' } })
    expect(await objections({ backups: { ...state().chosen.backups, daily: false } })).toEqual([])
    expect(readJson(file)).toMatchObject({
      version: 1,
      language: 'sv',
      future: [1],
      backups: { keep: 3, zip: true, daily: false },
    })
    expect(readdirSync(home)).toEqual(['own'])
  })

  test.each([
    ['{\n"units": "us",\n}', 'line 3'],
    ['', 'it is empty'],
    ['{"backups": {"keep": 0}}', 'backups.keep'],
    ['{"version": 2}', 'a newer Rangertorn'],
    ['{"data_folder": "/a"}', 'must be spelt "dataFolder"'],
    ['{"inbox": "bills"}', 'not a whole path'],
    ['{"link": {"on": true}}', 'link.address'],
  ])('%j stops the start, and is left as it is', (content, cause) => {
    const file = writeSettings(content)
    const { status, stderr } = run('serve', '--port', '0', '--no-open', '--data', dirname(file))
    expect([status, readFileSync(file, 'utf8'), readdirSync(dirname(file))]).toEqual([
      2,
      content,
      ['settings.json'],
    ])
    expect(stderr).toContain(file)
    expect(stderr).toContain(cause)
  })

  test('is not written over when it is damaged while the tower runs', async () => {
    const { display } = await start('--data', inHome('own'))
    const file = writeSettings('{"units":')
    const reply = await display.ask({ type: 'setPreferences', preferences: { sound: false } })
    expect([reply.text, readFileSync(file, 'utf8')]).toEqual([expect.stringContaining('line 1'), '{"units":'])
  })
})

test('a new data folder is asked about, leaves the log behind, and is followed by the command line', async () => {
  const first = await start()
  const [usual, dataFolder] = [first.state().tower.running.dataFolder, inHome('Gävle')]
  expect(await first.objections({ dataFolder })).toEqual(['dataFolderEmpty'])
  expect(existsSync(dataFolder)).toBe(false)
  expect(await first.objections({ dataFolder }, { leavesLog: true })).toEqual([])
  expect(first.state().tower).toMatchObject({ running: { dataFolder: usual }, next: { dataFolder } })
  await first.stop()

  expect(run('hump', fixture('small.csv')).stderr).toContain(dataFolder)
  expect(queryLog(usual, 'SELECT kind FROM shifts')).toEqual([{ kind: 'duty' }])
  expect(run('audit', 'shifts', '--data', usual).stdout).toContain('duty')
  const second = await start()
  expect(second.state().chosen.earlierDataFolders).toEqual([usual])
  expect(await second.objections({ dataFolder: null })).toEqual(['dataFolderHasLog'])
  await second.stop()

  rmSync(dataFolder, { recursive: true })
  expect(run('hump', fixture('small.csv')).stderr).toContain(`The data folder ${dataFolder} is not there`)
  expect(existsSync(dataFolder)).toBe(false)
  expect(run('audit', 'verify', '--log', join(usual, 'rangertorn.sqlite')).status).toBe(0)
})

test('folders and links that would not do are refused, and nothing is saved', async () => {
  const { objections, state } = await start('--data', inHome('own'))
  writeFileSync(inHome('a file'), '')
  expect([
    ...(await objections({ inbox: inHome('own') })),
    ...(await objections({ inbox: 'bills' })),
    ...(await objections({ inbox: inHome('a file') })),
    ...(await objections({ dataFolder: inHome('other') })),
    ...(await objections({ link: { on: true, address: 'http://a', yard: 'sundbyberg' } })),
  ]).toEqual([
    'inboxNotOwn',
    'folderNotWhole',
    'folderUnusable',
    'dataFolderFlagged',
    'linkAddressBad',
    'linkYardUnknown',
  ])
  expect(existsSync(state().file)).toBe(false)
})

test('the inbox and the link wait for the next start, and flags win over them', async () => {
  const first = await start()
  const link = { on: true, address: '127.0.0.1:1502', yard: 'ange' }
  expect(await first.objections({ inbox: inHome('in'), link })).toEqual([])
  expect(first.state().tower).toMatchObject({
    running: { link: null },
    next: { link: { address: '127.0.0.1:1502', yard: 'ange' } },
  })
  await first.objections({ link: { ...link, on: false } })
  await first.stop()
  const second = await start()
  expect(second.display.shown.office.bills.inbox.folder).toBe(inHome('in'))
  await second.stop()
  const third = await start('--inbox', home)
  expect([third.display.shown.office.bills.inbox.folder, third.state().tower.flagged]).toEqual([
    home,
    ['inbox'],
  ])
  expect(run('serve', '--link', 'a b').stderr).toContain('HOST:PORT/UNIT')
  expect(run('serve', '--port', '0', '--link', '127.0.0.1', '--yard', 'sundbyberg').stderr).toContain(
    'no hump',
  )
})

test('with a staff list, the tower’s settings need an auditor, and the diagnostics name nobody', async () => {
  const { display, save, state } = await start()
  await display.ask({
    type: 'changeStaff',
    person: BERIT,
    name: BERIT.name,
    role: 'auditor',
    newPin: BERIT.pin,
  })
  await display.ask({ type: 'changeStaff', person: BERIT, name: OLLE.name, role: 'operator' })
  const inbox = inHome('åberg', 'bills')
  const refusals = []
  for (const person of [undefined, OLLE, { ...BERIT, pin: '0000' }])
    refusals.push((await save({ inbox }, { person })).reason.code)
  expect([refusals, state().chosen.inbox]).toEqual([['nameNeeded', 'notAnAuditor', 'pinWrong'], null])
  await save({ inbox }, { person: BERIT })
  expect(state().chosen.inbox).toBe(inbox)

  await display.command({ type: 'loadPracticeTrain' })
  await display.command({ type: 'pressKey', key: 3 })
  await display.ask({ type: 'reportError', text: `No card for ${OLLE.name}` })
  const { base64 } = (await display.ask({ type: 'diagnostics' })).result
  expect(run('diagnostics', '--out', inHome('d.json')).status).toBe(0)
  for (const text of [Buffer.from(base64, 'base64').toString(), readFileSync(inHome('d.json'), 'utf8')]) {
    expect(text).not.toMatch(/berit|åberg|olle|öst|scrypt|"pin"/i)
    expect(JSON.parse(text)).toMatchObject({
      log: {
        shifts: 1,
        format: queryLog(state().tower.running.dataFolder, 'PRAGMA user_version')[0].user_version,
      },
      settings: { chosen: { inbox: expect.stringMatching(/\[name\].bills$/) } },
      errors: [{ where: 'page', text: 'No card for [name]' }],
    })
  }
})

test('the diagnostics tell of an unclean stop, and are made even of damaged settings and a damaged log', async () => {
  const diagnose = () => (
    run('diagnostics', '--data', inHome('own'), '--out', inHome('d.json')),
    readJson(inHome('d.json'))
  )
  await (await start('--data', inHome('own'))).stop('SIGKILL')
  await (await start('--data', inHome('own'))).stop()
  expect(diagnose()).toMatchObject({ log: { uncleanStops: 1 }, alarms: [{ code: 'uncleanStop', shift: 2 }] })
  writeSettings('[')
  for (const ending of ['-wal', '-shm']) rmSync(inHome('own', `rangertorn.sqlite${ending}`), { force: true })
  writeFileSync(inHome('own', 'rangertorn.sqlite'), 'no log'.repeat(100))
  expect(diagnose()).toMatchObject({
    settings: { problem: expect.stringContaining('not JSON') },
    log: { problem: expect.stringContaining('damaged') },
  })
})

test('a sign-off from duty is followed by a checked backup that holds it', async () => {
  writeSettings('{"backups": {"atSignOff": true}}')
  const { display, state } = await start('--data', inHome('own'))
  await display.ask({ type: 'signOff' })
  await display.until(() => state().tower.latestBackup)
  const { file, isSound } = state().tower.latestBackup
  expect(isSound).toBe(true)
  expect(JSON.parse(run('audit', 'shifts', '--json', '--log', file).stdout)).toMatchObject([
    { state: 'ended' },
  ])
})
