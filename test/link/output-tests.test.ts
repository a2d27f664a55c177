import { extractText } from 'unpdf'
import { expect, test } from 'vitest'
import { liveWires } from '../../main/workstation/live-wires.ts'
import { wordsIn } from '../../shared/audit/words.ts'
import { openLinked } from '../support/link.ts'
import { billOf, shipped } from '../support/rig.ts'
import { openTower } from '../support/tower.ts'

const testing = (tag, value = 1) => ({ type: 'testOutput', tag, value })
const wire = (rig, tag) => liveWires(rig.tower.seat).wires.find((each) => each.tag === tag)
const atRest = async (options) => (await (await openLinked(options)).untilUp()).pass(0.2)
const brakeTag = (rig, index = 0) => `retarderStep_${rig.shift.desk.engine.layout.brakes[index].id}`

/** The outputs that are not 0 at the device, without the heartbeat and the token. */
function outputsOn({ far: { device } }) {
  return [...device.read('coils'), ...device.read('holdingRegisters').slice(2)].filter(Boolean)
}

test('every input is shown as the device has it, a short change is counted, and all are unknown when it is silent', async () => {
  const rig = await atRest()
  const inputs = () => liveWires(rig.tower.seat).wires.filter(({ table }) => /input/i.test(table))
  const { device } = rig.far
  expect(inputs().map(({ value }) => value)).toEqual([
    ...device.read('discreteInputs'),
    ...device.read('inputRegisters'),
  ])
  rig.yard.inputs.emergencyStop = true
  await rig.pass(0.1)
  rig.yard.inputs.emergencyStop = false
  await rig.pass(1)
  expect(wire(rig, 'stopLoopClosed')).toMatchObject({ address: 2, value: 1, changes: 2, changedMsAgo: 900 })
  rig.cable.isCut = true
  await rig.pass(2)
  expect(new Set(inputs().map(({ value }) => value))).toEqual(new Set([null]))
})

test('the inputs of a device whose heartbeat stands can be watched, but no output is tested', async () => {
  const rig = await openLinked()
  rig.isDeviceHalted = true
  await rig.pass(5)
  expect([wire(rig, 'mainsOn').value, rig.refusal(testing('heating'))]).toEqual([1, 'linkIsDown'])
})

test.each(['gavle', 'ange', 'connellsville'])(
  'at %s each output can be worked, alone, and leaves no alarm',
  async (id) => {
    const rig = await atRest({ yard: shipped(id) })
    const outputs = liveWires(rig.tower.seat).wires.filter(({ testValues }) => testValues)
    expect(outputs).toHaveLength(
      rig.far.device.read('coils').length + rig.far.device.read('holdingRegisters').length - 2,
    )
    for (const { tag, table, address, testValues } of outputs) {
      const value = testValues.at(-1)
      await rig.do(testing(tag, value)).pass(0.1)
      expect([tag, rig.far.device.read(table)[address], outputsOn(rig)]).toEqual([tag, value, [value]])
      if (/^(pointToMinus|toLowHump)/.test(tag)) await rig.do(testing(tag, 0)).pass(0.2)
    }
    await rig.pass(6)
    expect([outputsOn(rig), rig.alarms]).toEqual([[], []])
  },
)

test('an output goes back after five seconds, and the press and the end are in the report', async () => {
  const rig = await atRest()
  await rig.do(testing('heating', 2)).pass(4.8)
  expect([rig.yard.orders.heating, rig.shown.power.heating, rig.shown.link.tested]).toEqual([
    2,
    2,
    { tag: 'heating', value: 2 },
  ])
  expect(rig.refusal({ type: 'setAutomatic', on: true })).toBe('outputIsTested')
  await rig.pass(0.4)
  expect([rig.yard.orders.heating, rig.shown.link.tested]).toEqual([0, undefined])
  const lines = (await rig.report()).timeline.map(({ message }) =>
    wordsIn('en')(message.code, message.params),
  )
  expect(lines).toEqual(
    expect.arrayContaining([
      'Test output heating with the value 2.',
      'The test of output heating has ended.',
    ]),
  )
})

test.each([
  ['a stop', (rig) => rig.signal('stop')],
  ['a display that is lost', (rig) => rig.shift.displayLost()],
  ['the emergency stop', (rig) => (rig.yard.inputs.emergencyStop = true)],
  ['a break in the link', (rig) => rig.cable.reset()],
  ['an axle that moves', (rig) => rig.yard.sensors.weighRail.count++],
  ['a restart', (rig) => rig.restart()],
])('%s ends a test of the signal for good', async (_, happen) => {
  const rig = await atRest()
  await rig.do(testing('signal')).pass(0.3)
  expect([rig.yard.orders.signal, rig.shown.signal]).toEqual(['slow', 'slow'])
  await happen(rig)
  await rig.pass(1)
  expect([rig.yard.orders.signal, rig.shown.link.tested]).toEqual(['stop', undefined])
})

test('a test keeps every lock, and cannot stand in for the override', async () => {
  const rig = await atRest()
  const { circuit } = rig.shift.desk.engine.layout.points.find(({ id }) => id === 23)
  rig.yard.faults.decide({ kind: 'stuckCircuit', circuit: circuit.id }, true).carryOut()
  await rig.pass(1)
  expect(rig.refusal(testing('pointToMinus_23'))).toBe('pointLocked')
  expect(rig.do({ type: 'setOverride', down: true }).refusal(testing('pointToMinus_23'))).toBe(
    'testWithOverride',
  )
  expect(rig.shown.override.counter).toBe(0)
})

test('nothing is tested unless the hump is at rest, nor where the crew has turned its key', async () => {
  const rig = await atRest({ cuts: [3] })
  rig.yard.crew.visited = rig.shift.desk.engine.layout.tracks[2]
  await rig.pass(1)
  expect(
    [testing('trolleyOut_3'), testing('retarderStep_R3'), testing('deskBeat'), testing(brakeTag(rig), 5)].map(
      (each) => rig.refusal(each),
    ),
  ).toEqual(['testCrewInTrack', 'testCrewInTrack', 'noSuchOutput', 'outputOutOfRange'])
  rig.yard.crew.visited = null
  await rig.pass(1)
  const refusal = () => rig.refusal(testing(brakeTag(rig)))
  rig.turnGroups().do({ type: 'setAutomatic', on: true })
  expect(refusal()).toBe('testNeedsAutomaticOff')
  rig.do(billOf([3]), { type: 'storeFromBill' })
  expect(refusal()).toBe('testNeedsNoBill')
  rig.signal('quick')
  expect(refusal()).toBe('testNeedsStop')
  await rig.waitFor(() => rig.shift.desk.engine.control.tracker.cuts.length > 0)
  rig.signal('stop')
  expect(refusal()).toBe('testNeedsRest')
})

test('the simulator humps its train as usual after settingIn has been tested', async () => {
  const rig = await (await atRest({ cuts: [3] })).do(testing('settingIn')).pass(6)
  rig
    .do(billOf([3]), { type: 'storeFromBill' })
    .turnGroups()
    .do({ type: 'setAutomatic', on: true })
  await rig.signal('quick').untilPassages(1)
  expect([rig.whereabouts, rig.alarms]).toEqual([{ 1: 3 }, []])
})

test('a simulated shift has no outputs to test', () => {
  expect(openTower().refusal(testing('heating'))).toBe('noDeviceToTest')
})

test('a signal that is being tested is taken back from a device whose program has hung', async () => {
  const rig = await (await atRest()).do(testing('signal', 2)).pass(0.3)
  rig.isDeviceHalted = true
  await rig.pass(1)
  expect([outputsOn(rig), rig.alarms]).toEqual([[], ['linkSilent']])
})

test('the PDF that is signed has each test', async () => {
  const rig = await (await atRest()).do(testing('onBattery')).pass(6)
  const { base64 } = await rig.read({ type: 'report', shift: 1, format: 'pdf', language: 'en' })
  const { text } = await extractText(new Uint8Array(Buffer.from(base64, 'base64')), { mergePages: true })
  expect(text).toContain('Test output onBattery with the value 1.')
})
