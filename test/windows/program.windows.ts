import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { basename, join } from 'node:path'
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest'
import { unpackRelease } from '../support/lasting.ts'
import { fixture, queryLog, rangertorn as onThisSystem, ROOT } from '../support/program.ts'
import { connectTo } from '../support/socket.ts'
import { asWindows, install, IS_WINE, nodeFor, pressCtrlC, share, start } from './windows.ts'

let home, data

beforeAll(() => {
  home = install()
  nodeFor(20)
})
beforeEach(() => void (data = mkdtempSync(join(home, 'växlar och spår '))))
afterAll(() => rmSync(home, { recursive: true, force: true, maxRetries: 5 }))

const inData = (name) => asWindows(join(data, name))
const launch = (args, node, folder = asWindows(data)) =>
  start(
    home,
    [asWindows(join(home, 'mitt program/out/main/rangertorn.cjs')), ...args, '--data', folder],
    node,
  )
const rangertorn = (...args) => launch(args).ended
const serve = (node) => launch(['serve', '--port', '0', '--no-open'], node)
const humpSmall = () => rangertorn('hump', asWindows(fixture('small.csv')))

async function connect(server) {
  const display = await connectTo(await server.firstLine())
  onTestFinished(() => display.close())
  return display
}

/** Another process has the file open, as a PDF viewer would. It lets go `forMs` after a new one has been begun. */
async function holdOpen(file, forMs) {
  const script = `const { constants, existsSync, openSync } = require('fs')
    openSync(process.argv[1], constants.O_RDONLY | 0x10000000 /* libuv's UV_FS_O_EXLOCK */)
    console.log('held')
    const look = setInterval(() => existsSync(process.argv[1] + '.partial') && setTimeout(process.exit, ${forMs}) && clearInterval(look), 10)`
  await start(home, ['--eval', script, file]).firstLine()
}

test('a train is humped into the same tracks as on any system, and its log verifies and prints', async () => {
  const bill = join(ROOT, 'examples/modern-train.csv')
  const humped = await rangertorn('hump', asWindows(bill), '--json')
  const here = onThisSystem('hump', bill, '--json', '--data', mkdtempSync(join(home, 'here')))
  const fates = ({ stdout }) => JSON.parse(stdout).cuts.map(({ track, reached }) => [track, reached])
  expect(fates(humped)).toEqual(fates(here))
  expect((await rangertorn('audit', 'verify')).status).toBe(0)
  expect(
    (await rangertorn('audit', 'report', '--language', 'sv', '--out', inData('första passet.pdf'))).status,
  ).toBe(0)
  expect(readFileSync(join(data, 'första passet.pdf'), 'latin1')).toMatch(/^%PDF/)
})

test('the planner, a lesson and a yard of one’s own work', async () => {
  expect(
    JSON.parse((await rangertorn('plan', '3 1 2', '--tracks', '1-3', '--json')).stdout).trips.length,
  ).toBeGreaterThan(0)
  expect((await rangertorn('exercise', 'run', 'override')).status).toBe(0)
  expect((await rangertorn('yard', 'new', 'Sävenäs', '--groups', '4,4')).status).toBe(0)
})

test('the desk is served, takes a bill from its inbox, backs up, and comes back after a kill', async () => {
  const server = serve()
  const display = await connect(server)
  expect(await (await fetch(await server.firstLine())).text()).toContain('<script')
  cpSync(fixture('small.csv'), join(data, 'inbox/tåg från Luleå.csv'))
  await expect.poll(() => display.shown.office.bills.queue, { timeout: 30_000 }).toHaveLength(1)
  expect(await display.ask({ type: 'backUp' })).toMatchObject({ ok: true, result: { isSound: true } })
  expect(await rangertorn('serve', '--port', '0', '--no-open')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Another tower'),
  })
  await server.kill()

  const again = await connect(serve())
  await expect.poll(() => again.shown.office.bills.queue).toHaveLength(1)
  expect(await again.ask({ type: 'verify' })).toMatchObject({ ok: true, result: { ok: true } })
})

test('a backup is made and checked, and an office collects it twice', async () => {
  await humpSmall()
  expect((await rangertorn('audit', 'backup', '--check', '--out', inData('säker kopia.sqlite'))).status).toBe(
    0,
  )
  const collect = (log) => launch(['audit', 'collect', inData(log)], undefined, inData('kontoret')).ended
  expect(await collect('säker kopia.sqlite')).toMatchObject({ status: 0 })
  await humpSmall()
  expect(await collect('rangertorn.sqlite')).toMatchObject({ status: 0 })
})

test('a data folder of release 0.8.0 is backed up and migrated, with its train at the hump', async () => {
  const old = unpackRelease('gavle-killed', data)
  const display = await connect(serve())
  await expect.poll(() => display.shown.train?.name).toBe(old.train.name)
  expect(await display.ask({ type: 'verify' })).toMatchObject({ result: { ok: true } })
  expect(readdirSync(join(data, 'backups'))).toContainEqual(expect.stringMatching(/format-5\.sqlite$/))
})

describe('a file that another program has open', () => {
  const saveList = () => rangertorn('yard', 'wiring', '--out', inData('lista.csv'))
  beforeEach(() => writeFileSync(join(data, 'lista.csv'), 'old'))

  test('is replaced when that lets go', async () => {
    await holdOpen(inData('lista.csv'), 300)
    expect((await saveList()).status).toBe(0)
    expect(readFileSync(join(data, 'lista.csv'), 'utf8')).toContain('obeysDesk')
  })

  test('is otherwise left as it is, and the error says who may hold it', async () => {
    await holdOpen(inData('lista.csv'), 60_000)
    expect(await saveList()).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('such as a PDF viewer'),
    })
    expect(readdirSync(data)).toEqual(['lista.csv'])
  })

  test('is not blamed for a folder that is in the way', async () => {
    mkdirSync(join(data, 'mapp.csv'))
    expect((await rangertorn('yard', 'wiring', '--out', inData('mapp.csv'))).stderr).toContain(
      'it is a folder',
    )
  })
})

// Only Wine lets a test press Ctrl-C, and make a share.
describe.runIf(IS_WINE)('under Wine', () => {
  test.each([
    [22, 1],
    [20, 2],
  ])('Ctrl-C ends the shift, started by Node %i', async (major, processes) => {
    const server = serve(nodeFor(major))
    await server.firstLine()
    expect(pressCtrlC(basename(data))).toBe(processes)
    expect((await server.ended).status).toBe(0)
    expect(queryLog(data, 'SELECT counter FROM shift_ends')).toEqual([{ counter: 0 }])
  })

  test('no log is begun on a network drive, but one that is there opens with a warning', async () => {
    const folder = share(data)
    const refused = await launch(['serve', '--port', '0', '--no-open'], undefined, folder).ended
    expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining('is on a network drive') })
    expect(existsSync(join(data, 'rangertorn.sqlite'))).toBe(false)

    await humpSmall()
    const display = await connect(launch(['serve', '--port', '0', '--no-open'], undefined, folder))
    await expect
      .poll(() => display.shown.notices.map(({ message }) => message.code))
      .toContain('logOnNetwork')
  })

  test('the settings refuse a data folder on a network drive, and take backups there', async () => {
    const server = start(home, [
      asWindows(join(home, 'mitt program/out/main/rangertorn.cjs')),
      'serve',
      '--port',
      '0',
      '--no-open',
    ])
    const display = await connect(server)
    const { chosen } = display.shown.office.settings
    const [folder, save] = [
      share(data),
      (changes) =>
        display.ask({ type: 'saveSettings', installation: { ...chosen, ...changes }, leavesLog: true }),
    ]
    expect((await save({ dataFolder: `${folder}\\logg` })).result.objections).toMatchObject([
      { code: 'dataFolderOnNetwork' },
    ])
    expect(
      (await save({ backups: { ...chosen.backups, folder: `${folder}\\kopior` } })).result.objections,
    ).toEqual([])
    expect(await display.ask({ type: 'backUp' })).toMatchObject({ result: { isSound: true } })
    expect(readdirSync(join(data, 'kopior'))).toHaveLength(1)
  })
})
