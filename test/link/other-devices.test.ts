import { describe, expect, onTestFinished, test } from 'vitest'
import { serveDevice } from '../../main/link/device-server.ts'
import { wiringList } from '../../main/link/wiring-list.ts'
import { isSkipped } from '../../scripts/skipping.ts'
import { outOfOrder } from '../../shared/handover.ts'
import { NO_OFFSETS } from '../../shared/link/device-tables.ts'
import { inEnglish } from '../../shared/message.ts'
import { openLinked } from '../support/link.ts'
import { openThroughPymodbus, whyNoPymodbus } from '../support/pymodbus.ts'
import { billOf, HEAVY_WAGON, shipped } from '../support/rig.ts'

const overlapOf = (rig) => rig.told('linkOverlap').map(({ table, other }) => `${table} on ${other}`)

describe.skipIf(isSkipped('the tests against pymodbus', whyNoPymodbus()))('a PLC of pymodbus', () => {
  test('with overlaid tables and unit 7 humps a train, once its inputs have offsets', async () => {
    const cuts = [3, { track: 20, cars: 2 }, { track: 9, ...HEAVY_WAGON }]
    const rig = await openThroughPymodbus({
      memory: 'bits and words',
      offsets: { discreteInputs: 1003, inputRegisters: 500 },
      cuts,
    })
    rig.scanMs = 60
    await rig.untilUp()
    rig.do(billOf(cuts), { type: 'storeFromBill' }).turnGroups().do({ type: 'setAutomatic', on: true })
    await rig.signal('quick').untilPassages(3)
    expect([rig.fates.map(({ reached }) => reached), rig.whereabouts, rig.alarms]).toEqual([
      [3, 20, 9],
      { 1: 3, 2: 20, 3: 9 },
      [],
    ])
    const speeds = rig.query('SELECT entry_mps AS entry, exit_mps AS exit FROM passages')
    expect(speeds.filter(({ entry, exit }) => entry > exit)).toHaveLength(3)
  })

  test.each([
    ['bits and words', {}, 'holdingRegisters on inputRegisters'],
    ['bits and words', { inputRegisters: 500 }, 'coils on discreteInputs'],
    [
      'bits and words',
      { discreteInputs: 500, inputRegisters: 500, holdingRegisters: 581 },
      'holdingRegisters on inputRegisters',
    ],
    ['one block', { discreteInputs: 1000, inputRegisters: 2000, coils: 2000 }, 'coils on inputRegisters'],
    ['one block', { discreteInputs: 1000, inputRegisters: 2000 }, 'coils on holdingRegisters'],
  ])('with %s and the offsets %j is never written to: %s', async (memory, offsets, overlap) => {
    const rig = await (await openThroughPymodbus({ memory, offsets, passesOrders: false })).pass(3)
    expect([rig.alarms, overlapOf(rig), rig.writes]).toEqual([['linkOverlap'], [overlap], 0])
    expect(rig.shown.alarms[0].advice.code).toBe('adviceOverlap')
  })

  test.each([
    ['four blocks', { discreteInputs: 100, inputRegisters: 100, coils: 100, holdingRegisters: 100 }],
    ['one block', { discreteInputs: 1000, inputRegisters: 2000, coils: 37 }],
  ])('with %s and the offsets %j throws a point', async (memory, offsets) => {
    const rig = await (await openThroughPymodbus({ memory, offsets })).untilUp()
    await rig.do({ type: 'throwPoint', point: 23, lie: 'minus' }).pass(2)
    expect([rig.alarms, rig.shown.points.filter(({ detected }) => detected === 'minus').length]).toEqual([
      [],
      1,
    ])
  })

  test('whose offsets the desk lacks is not written to, and the advice names the offsets', async () => {
    const options = { memory: 'four blocks', offsets: { inputRegisters: 500 }, desk: { offsets: NO_OFFSETS } }
    const rig = await (await openThroughPymodbus(options)).pass(3)
    expect([rig.alarms, rig.shown.alarms[0].advice.code, rig.writes]).toEqual([
      ['linkWrongYard'],
      'adviceWrongYard',
      0,
    ])
  })
})

describe('a device whose bits are the bits of its registers', () => {
  /** The simulator's inputs, in one memory of words. */
  async function openPacked(given) {
    const offsets = { ...NO_OFFSETS, ...given }
    const rig = await openLinked({ address: { offsets } })
    const writes = []
    const read = (table) => {
      const words = Array(1000).fill(0)
      const { device } = rig.far
      device.read('inputRegisters').forEach((value, place) => (words[offsets.inputRegisters + place] = value))
      device.read('discreteInputs').forEach((value, place) => {
        const address = offsets.discreteInputs + place
        words[address >> 4] |= value << (address & 15)
      })
      return table.endsWith('Registers')
        ? words
        : Array.from({ length: 16_000 }, (_, address) => (words[address >> 4] >> (address & 15)) & 1)
    }
    const server = await serveDevice(
      { hasDesk: false, read, write: (table) => writes.push(table) > 0 },
      '127.0.0.1',
      0,
    )
    onTestFinished(server.close)
    rig.cable.toPort = server.port
    return [await rig.pass(0.5), writes]
  }

  test.each([
    [{ discreteInputs: 8000, inputRegisters: 0, holdingRegisters: 200 }, 'coils on inputRegisters'],
    [{ discreteInputs: 165, inputRegisters: 200, coils: 9000 }, 'holdingRegisters on discreteInputs'],
    [{ discreteInputs: 8000, inputRegisters: 200, coils: 160 }, 'coils on holdingRegisters'],
  ])('with the offsets %j is never written to: %s', async (offsets, overlap) => {
    const [rig, writes] = await openPacked(offsets)
    expect([overlapOf(rig), writes]).toEqual([[overlap], []])
  })

  test('is written to when each table has a place of its own', async () => {
    const [rig, writes] = await openPacked({ discreteInputs: 8000, inputRegisters: 200, coils: 9000 })
    expect([overlapOf(rig), [...new Set(writes)]]).toEqual([[], ['coils', 'holdingRegisters']])
  })
})

test('an offset that leaves its table no room is named', async () => {
  const rig = await (
    await openLinked({ address: { offsets: { ...NO_OFFSETS, holdingRegisters: 65_530 } } })
  ).pass(1)
  const most = 65_536 - rig.far.device.read('holdingRegisters').length
  expect(rig.told('linkPastEnd')).toEqual([{ table: 'holdingRegisters', most }])
})

describe('the scan time', () => {
  test('is shown, and 100 ms raises no alarm', async () => {
    const rig = await (await (await openLinked()).untilUp()).pass(5)
    expect([rig.shown.link.scanMs, rig.shown.link.isSlow, rig.alarms]).toEqual([100, undefined, []])
  })

  test('of 260 ms stops the pusher, and its alarm stands until the device is quick again', async () => {
    const rig = await (await openLinked({ cuts: [3] })).untilUp()
    rig
      .do(billOf([3]), { type: 'storeFromBill' })
      .turnGroups()
      .do({ type: 'setAutomatic', on: true })
      .signal('slow')
    rig.scanMs = 260
    await rig.pass(5)
    expect([rig.alarms, rig.yard.orders.signal]).toEqual([['linkSlow'], 'stop'])
    expect(rig.do({ type: 'acknowledge' }).shown).toMatchObject({
      link: { state: 'up', scanMs: 260, isSlow: true },
      alarms: [{ acknowledged: true, advice: { code: 'adviceLinkSlow' } }],
    })
    expect((await rig.ask({ type: 'handoverNow' })).items.map(({ message }) => message.code)).toContain(
      'outLinkSlow',
    )
    rig.scanMs = 40
    await rig.pass(14)
    expect([rig.shown.alarms, rig.shown.link.scanMs, rig.told('linkQuickAgain').length]).toEqual([[], 40, 1])
  })

  test('is that of the device’s own program, however quickly it answers', async () => {
    const rig = await openLinked({ yard: shipped('connellsville') })
    const { device } = rig.far
    const fresh = device.read.bind(device)
    let scanned
    device.read = (table) => (table === 'inputRegisters' ? scanned : fresh(table))
    rig.beforeScan = () =>
      (scanned = !scanned || rig.steadyMs % 260 === 0 ? fresh('inputRegisters') : scanned)
    rig.scanMs = 20
    await rig.pass(3)
    expect(rig.told('linkSlow')).toEqual([{ ms: 260, most: 100 }])
  })

  test('is not judged by one stall', async () => {
    const rig = await (await (await openLinked()).untilUp()).pass(2)
    rig.scanMs = 400
    await rig.pass(0.4)
    rig.scanMs = 100
    await rig.pass(1)
    expect([rig.alarms, rig.shown.link.scanMs]).toEqual([[], 100])
  })
})

describe('a device that is wired wrongly', () => {
  const indexOf = (rig, id) => rig.shift.desk.engine.layout.points.findIndex((point) => point.id === id)

  /** Has the device give its discrete inputs through `change`. Returns each lie that its points were ordered to. */
  function miswire(rig, change) {
    const { device } = rig.far
    const honest = device.read.bind(device)
    device.read = (table) => (table === 'discreteInputs' ? change(honest(table)) : honest(table))
    const lies = []
    rig.beforeScan = () => {
      const lie = rig.yard.orders.pointLie[indexOf(rig, 5)]
      if (lie !== lies.at(-1)) lies.push(lie)
    }
    return lies
  }

  const plus5 = wiringList(shipped('gavle'), 'en').wires.find(({ tag }) => tag === 'pointAtPlus_5').address
  const swapped = (bits) => bits.toSpliced(plus5, 2, bits[plus5 + 1], bits[plus5])

  test('that obeys while it says that it does not, as with its inputs one address off, has its points thrown once, and never to and fro', async () => {
    const rig = await openLinked()
    const lies = miswire(rig, (bits) => swapped(bits).with(0, 0))
    await rig.pass(12)
    expect([lies, rig.alarms, rig.far.device.hasDesk]).toEqual([
      ['plus', 'minus'],
      ['linkMovesPoints'],
      false,
    ])
  })

  test('with a point’s detection swapped gives an alarm that names the point', async () => {
    const rig = await openLinked()
    miswire(rig, swapped)
    await rig.pass(2)
    expect([rig.told('pointsAdopted'), rig.told('pointsMovedOnContact')]).toEqual(
      Array(2).fill([{ count: 1, points: '5' }]),
    )
  })

  test('keeps that alarm and hands it over, until the wires are put right', async () => {
    const rig = await openLinked()
    let isMended = false
    miswire(rig, (bits) => (isMended ? bits : swapped(bits)))
    await (await rig.untilUp()).pass(2)
    rig.do({ type: 'acknowledge' })
    const standing = () => rig.shown.alarms.map(({ message, advice }) => [message.code, advice.code])
    expect(standing()).toEqual([['pointsMovedOnContact', 'adviceDetection']])
    expect(outOfOrder(rig.shown).map(inEnglish)).toEqual(['The detection of point 5 cannot be trusted.'])
    expect((await rig.read({ type: 'openShift', shift: 1 })).totals).toMatchObject({ fault: 1, stop: 0 })
    isMended = true
    await rig.pass(1)
    expect([standing(), outOfOrder(rig.shown)]).toEqual([[], []])
    await rig.do({ type: 'throwPoint', point: 5, lie: 'plus' }).pass(0.2)
    expect(standing()).toEqual([])
  })

  test('gives that alarm whenever the motors come on, and the next contact throws the point no more', async () => {
    const rig = await openLinked()
    const lies = miswire(rig, swapped)
    const [{ simulation }, step] = [rig.far.device, rig.yard.step]
    simulation.step = () => undefined
    await rig.pass(6)
    simulation.step = step
    await rig.pass(2)
    expect(rig.alarms).toEqual(['pointsMovedOnContact'])
    rig.cable.reset()
    await (await (await rig.pass(0.2)).untilUp()).pass(2)
    expect(lies).toEqual(['plus', 'minus'])
  })

  test('has Ånge’s junction held and watched as a point is', async () => {
    const yard = shipped('ange')
    const rig = await openLinked({ yard })
    const high = wiringList(yard, 'en').wires.find(({ tag }) => tag === 'highHumpSet').address
    miswire(rig, (bits) => bits.toSpliced(high, 2, bits[high + 1], bits[high]))
    rig.yard.inputs.emergencyStop = true
    await rig.pass(2)
    expect([rig.yard.orders.hump, rig.alarms]).toEqual(['high', ['linkWaitsForCrew']])
    rig.yard.inputs.emergencyStop = false
    await rig.pass(4)
    expect(rig.told('pointsMovedOnContact')).toEqual([{ count: 1, points: '1' }])
  })

  test('has no order changed while the emergency stop is pressed', async () => {
    const rig = await openLinked()
    const lies = miswire(rig, swapped)
    rig.yard.inputs.emergencyStop = true
    await rig.pass(5)
    expect([lies, rig.alarms]).toEqual([['plus'], ['linkWaitsForCrew']])
  })
})

test('a point that lies minus after a restart of the device is ordered to stay so, with no alarm', async () => {
  const rig = await (await openLinked()).untilUp()
  await rig.do({ type: 'throwPoint', point: 5, lie: 'minus' }).pass(2)
  rig.cable.isCut = true
  await rig.pass(1)
  rig.far.device.written.coils.fill(0)
  rig.cable.isCut = false
  rig.cable.reset()
  await (await rig.untilUp()).pass(4)
  expect([rig.shown.points.filter(({ detected }) => detected === 'minus').length, rig.alarms]).toEqual([
    1,
    ['linkSilent'],
  ])
})

test('holding registers with somebody else’s values are left alone, where there are offsets', async () => {
  const rig = await openLinked({ address: { offsets: { ...NO_OFFSETS, coils: 1 } } })
  const { written } = rig.far.device
  written.coils.push(0)
  written.holdingRegisters[2] = 777
  await rig.pass(2)
  expect([rig.told('linkForeignValue'), written.holdingRegisters[2]]).toEqual([
    [{ address: 2, value: 777 }],
    777,
  ])
})
