import { execFile } from 'node:child_process'
import { once } from 'node:events'
import { connect, createServer } from 'node:net'
import { promisify } from 'node:util'
import { describe, expect, onTestFinished, test } from 'vitest'
import { DeviceClient } from '../../main/link/device-client.ts'
import { wiringList } from '../../main/link/wiring-list.ts'
import { isSkipped } from '../../scripts/skipping.ts'
import { designedFile } from '../../shared/yard/office.ts'
import { readYard } from '../../shared/yard/read.ts'
import { openDevice } from '../support/link.ts'
import { gavle, shipped } from '../support/rig.ts'

const addressOf = (tag, yard = gavle()) =>
  wiringList(yard, 'en').wires.find((wire) => wire.tag === tag).address
const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex')
const framed = (pdu, id = 7) => Buffer.concat([Buffer.of(0, id, 0, 0, 0, hex(pdu).length + 1, 1), hex(pdu)])

async function openSocket(port) {
  const socket = connect(port, '127.0.0.1').on('error', () => undefined)
  onTestFinished(() => void socket.destroy())
  await once(socket, 'connect')
  const ask = async (pdu) => {
    socket.write(framed(pdu))
    return (await once(socket, 'data'))[0].subarray(7).toString('hex')
  }
  return { socket, ask }
}

async function openClient(port) {
  const client = new DeviceClient({ host: '127.0.0.1', port, unit: 1 })
  onTestFinished(() => client.close())
  await client.connect()
  return client
}

describe('the simulator’s answers', () => {
  test.each([
    ['a function that it lacks', '17 0000 0001', '9701'],
    ['a function that nobody has', '63', 'e301'],
    ['no registers', '04 0000 0000', '8403'],
    ['126 registers', '03 0000 007e', '8303'],
    ['2001 bits', '02 0000 07d1', '8203'],
    ['2000 bits, which it has not got', '02 0000 07d0', '8202'],
    ['a register past the end', '04 ffff 0001', '8402'],
    ['a request that is cut short', '01 00', '8103'],
    ['a coil that is neither on nor off', '05 0002 1234', '8503'],
    ['a coil past the end', '05 1000 ff00', '8502'],
    ['a signal that there is not', '06 0002 0004', '8603'],
    ['a wrong byte count', '10 0000 0002 02 0001', '9003'],
    ['1969 coils', `0f 0000 07b1 f7 ${'00'.repeat(247)}`, '8f03'],
    ['123 registers, which it has not got', `10 0000 007b f6 ${'00'.repeat(246)}`, '9002'],
  ])('%s gets its exception, and the next request its answer', async (_, request, exception) => {
    const { ask } = await openSocket((await openDevice()).port)
    expect([await ask(request), await ask('03 0002 0001')]).toEqual([exception, '03020000'])
  })

  test('a write with one bad value changes nothing', async () => {
    const { ask } = await openSocket((await openDevice()).port)
    expect([await ask('10 0001 0002 04 0005 0009'), await ask('03 0001 0001')]).toEqual(['9003', '03020000'])
  })

  test('requests that come together or in pieces are answered in their order', async () => {
    const { socket } = await openSocket((await openDevice()).port)
    const bytes = Buffer.concat([
      framed('06 0001 abcd', 1),
      framed('03 0001 0001', 2),
      framed('03 0001 0001', 3),
    ])
    let answers = Buffer.alloc(0)
    socket.on('data', (more) => (answers = Buffer.concat([answers, more]))).write(bytes.subarray(0, -3))
    await expect.poll(() => answers.length).toBe(23)
    socket.write(bytes.subarray(-3))
    const wanted = Buffer.concat([
      framed('06 0001 abcd', 1),
      framed('03 02 abcd', 2),
      framed('03 02 abcd', 3),
    ])
    await expect.poll(() => answers).toEqual(wanted)
  })

  test('what is not Modbus is hung up on', async () => {
    const { socket } = await openSocket((await openDevice()).port)
    socket.write('GET / HTTP/1.1\r\n\r\n')
    await once(socket, 'close')
    expect(socket.bytesRead).toBe(0)
  })

  test('while a desk is heard, another connection can read but not write', async () => {
    const { device, port } = await openDevice()
    const [desk, other] = [await openSocket(port), await openSocket(port)]
    await desk.ask('06 0000 0001')
    device.step()
    expect([await other.ask('06 0002 0002'), await other.ask('03 0000 0001')]).toEqual(['8606', '03020001'])
    for (let step = 0; step < 25; step++) device.step()
    expect(await other.ask('06 0001 0002')).toBe('0600010002')
  })

  test('after its watchdog has run out, a heartbeat alone does not clear the signal again', async () => {
    const { device } = await openDevice()
    let beat = 0
    const order = (signal) => {
      device.write('holdingRegisters', 0, [++beat, 0, signal])
      device.step()
      return device.simulation.orders.signal
    }
    expect([order(2), order(0), order(2)]).toEqual(['stop', 'stop', 'quick'])
    for (let step = 0; step < 25; step++) device.step()
    expect([order(2), order(2), order(0), order(1)]).toEqual(['stop', 'stop', 'stop', 'slow'])
  })
})

describe('the desk’s requests', () => {
  test('a yard that outgrows one request is read in several', async () => {
    const design = {
      id: 'big',
      name: 'Big',
      groups: [10, 10, 10, 10],
      lengthsM: [500],
      heightM: 4,
      desk: 'magazines',
    }
    const { yard } = readYard(JSON.parse(designedFile({ ...design, equipment: 'trackRetardersAndTrolleys' })))
    const { device, port } = await openDevice({ yard })
    const registers = device.read('inputRegisters')
    expect(registers.length).toBeGreaterThan(125)
    expect(await (await openClient(port)).read('inputRegisters', registers.length)).toEqual(registers)
  })

  test.each([
    ['an exception', '84 02', { code: 'linkException', params: { exception: 2 } }],
    ['too few values', '04 02 0001', { code: 'linkGarbled' }],
    ['another function’s answer', '03 04 0001 0002', { code: 'linkGarbled' }],
  ])('%s is refused by name', async (_, answer, reason) => {
    const server = createServer((socket) =>
      socket.on('data', (asked) => socket.end(framed(answer, asked[1]))),
    )
    onTestFinished(() => void server.close())
    await once(server.listen(0, '127.0.0.1'), 'listening')
    await expect((await openClient(server.address().port)).read('inputRegisters', 2)).rejects.toMatchObject({
      reason,
    })
  })
})

const run = promisify(execFile)
const hasMbpoll = await run('mbpoll', ['-V']).then(Boolean, () => false)

describe.skipIf(isSkipped('the tests against mbpoll', hasMbpoll ? null : 'it is not installed'))(
  'mbpoll',
  () => {
    const mbpoll = async (port, type, address, ...more) => {
      const { stdout } = await run('mbpoll', ['-1', '-0', '-p', port, '-t', type, '-r', address, ...more])
      return [...stdout.matchAll(/^\[\d+\]:\s+(\d+)/gm)].map(([, value]) => Number(value))
    }

    test('reads each table as the wiring list has it', async () => {
      const { device, port } = await openDevice()
      device.simulation.inputs.circuitOccupied[1] = true
      const [first] = gavle().circuits
      const clear = addressOf(`circuitClear_${first.id}`)
      expect(await mbpoll(port, 1, clear, '-c', 3, '127.0.0.1')).toEqual([1, 0, 1])
      expect(await mbpoll(port, 3, 1, '-c', 2, '127.0.0.1')).toEqual(wiringList(gavle(), 'en').mapId)
      const registers = device.read('inputRegisters')
      expect(await mbpoll(port, 3, 0, '-c', registers.length, '127.0.0.1')).toEqual(registers)
    })

    test('throws a point, once it also gives a heartbeat', async () => {
      const { device, port } = await openDevice()
      const detected = () => mbpoll(port, 1, addressOf('pointAtPlus_23'), '-c', 2, '127.0.0.1')
      const beatAndWait = async (...beat) => {
        if (beat.length > 0) await mbpoll(port, 4, 0, '127.0.0.1', ...beat)
        for (let step = 0; step < 24; step++) device.step()
      }
      await mbpoll(port, 0, addressOf('pointToMinus_23'), '127.0.0.1', 1)
      await beatAndWait()
      expect(await detected()).toEqual([1, 0])
      await beatAndWait(1)
      await beatAndWait(2, 77)
      expect(await detected()).toEqual([0, 1])
      await mbpoll(port, 0, 2, '127.0.0.1', 1, 0, 1)
      expect([await mbpoll(port, 0, 2, '-c', 3, '127.0.0.1'), await mbpoll(port, 4, 1, '127.0.0.1')]).toEqual(
        [[1, 0, 1], [77]],
      )
    })

    test('understands its exceptions', async () => {
      const { port } = await openDevice()
      await expect(mbpoll(port, 3, 5000, '127.0.0.1')).rejects.toThrow('Illegal data address')
      await expect(mbpoll(port, 4, 2, '127.0.0.1', 9)).rejects.toThrow('Illegal data value')
    })
  },
)

test('the shipped yards keep the maps that equipment has been wired by', () => {
  const maps = ['gavle', 'ange', 'connellsville'].map((id) => wiringList(shipped(id), 'en'))
  for (const { wires } of maps) expect(new Set(wires.map(({ tag }) => tag)).size).toBe(wires.length)
  expect(maps.map(({ mapId, wires }) => [...mapId, wires.length])).toEqual([
    [18046, 51036, 399],
    [56184, 55613, 290],
    [19336, 55942, 202],
  ])
})
