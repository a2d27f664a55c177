import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { DeviceClient } from '../../main/link/device-client.ts'
import { arrange } from '../../main/settings/arrangement.ts'
import { SettingsFile } from '../../main/settings/settings-file.ts'
import { readDeviceAddress } from '../../shared/link/field-link.ts'
import { BIN, fixture, rangertorn, startServing, tempFolder } from '../support/program.ts'

function dataFolder() {
  const folder = tempFolder()
  onTestFinished(folder.remove)
  return folder.path
}

test('the simulator listens on loopback, beats, and has the map that the wiring list prints', async () => {
  const data = dataFolder()
  const simulator = await startServing([BIN, 'simulator', '--yard', 'ange', '--port', '0', '--data', data])
  onTestFinished(() => simulator.stop())
  const device = readDeviceAddress(simulator.address)
  expect(device.host).toBe('127.0.0.1')
  const client = new DeviceClient(device)
  onTestFinished(() => client.close())
  await client.connect()
  const [beat, ...mapId] = await client.read('inputRegisters', 3)
  expect(JSON.parse(rangertorn('yard', 'wiring', 'ange', '--json', '--data', data).stdout).mapId).toEqual(
    mapId,
  )
  await expect.poll(async () => (await client.read('inputRegisters', 1))[0]).toBeGreaterThan(beat)

  const second = rangertorn('simulator', '--port', String(device.port), '--data', data)
  expect(second).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('another program has that port'),
  })
})

test.each([
  [['simulator', '--yard', 'sundbyberg'], 'no hump'],
  [['simulator', '--yard', 'connellsville', '--bill', fixture('small.csv')], 'track 24'],
  [['serve', '--link', '127.0.0.1:70000'], 'HOST:PORT'],
  [['serve', '--offsets', 'ir=5'], 'goes with --link'],
  [['yard', 'wiring', '--offsets', 'ir=5,ir=6'], 'at most once'],
  [['yard', 'wiring', '--offsets', 'hr=65535'], 'holding registers leaves too little room'],
])('%j is refused with its cause', (args, cause) => {
  expect(rangertorn(...args, '--data', dataFolder())).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(cause),
  })
})

test('the wiring list is saved as a table and for paper', () => {
  const data = dataFolder()
  for (const name of ['list.csv', 'list.pdf'])
    rangertorn('yard', 'wiring', '--language', 'sv', '--out', join(data, name), '--data', data)
  expect(readFileSync(join(data, 'list.csv'), 'utf8')).toContain(
    'coils;2;00003;pointToMinus_1;0: växel 1 till plus',
  )
  expect(readFileSync(join(data, 'list.pdf'), 'latin1')).toMatch(/^%PDF/)
})

test('the wiring list has the offsets in its addresses, and six digits where five would name another table', () => {
  const { stdout } = rangertorn(
    'yard',
    'wiring',
    '--offsets',
    'di=12288,IR=100',
    '--json',
    '--data',
    dataFolder(),
  )
  const firsts = JSON.parse(stdout).wires.filter(({ tag }) =>
    /^(obeysDesk|deviceBeat|settingIn|deskBeat)$/.test(tag),
  )
  expect(firsts.map(({ address, reference }) => [address, reference])).toEqual([
    [12288, '112289'],
    [100, '30101'],
    [0, '00001'],
    [0, '40001'],
  ])
})

test('saved offsets hold for the wiring list of their yard, and for a flag that names their device', () => {
  const data = dataFolder()
  const link = { on: false, address: 'plc:502/7', yard: 'gavle', offsets: { inputRegisters: 100 } }
  writeFileSync(join(data, 'settings.json'), JSON.stringify({ link }))
  const listed = (yard) =>
    JSON.parse(rangertorn('yard', 'wiring', yard, '--json', '--data', data).stdout).offsets
  expect([listed('gavle').inputRegisters, listed('ange')]).toEqual([100, undefined])
  const { settings } = new SettingsFile(data).load()
  const flagged = (address) =>
    arrange(settings, { link: { yard: 'gavle', device: readDeviceAddress(address) } }, data).link.offsets
  expect([flagged('plc/7'), flagged('plc/8')]).toEqual(['ir=100', undefined])
})
