import { expect, test } from 'vitest'
import { lever, PlantRig, signal } from '../support/plant-rig.ts'

const withEntry = () => new PlantRig('sundbyberg').lower('V1', 'V2').clear('34', '32', 'A')

test('I1: a route cancelled in the face of a train stays locked for a set time, and otherwise not at all', () => {
  const rig = new PlantRig('greene-junction').clear('9').do(signal('9', 'stop'))
  expect(rig.routes).toEqual([])
  const train = rig.clear('9').send('6')
  rig.until(() => train.frontM > -600).do(signal('9', 'stop'))
  expect(rig.plant.indications().routes).toMatchObject([{ name: '9–5', releasesInS: 60 }])
  expect(rig.wait(59).shown('levers', '14').locked).toBe(true)
  expect(rig.wait(1).shown('levers', '14').locked).toBe(false)
})

test('I1: a main signal taken back in the face of a train holds its dwarfs for that time', () => {
  const rig = withEntry()
  const train = rig.send('12')
  rig.until(() => train.frontM > -600).do(signal('A', 'stop'))
  expect(rig.wait(59).try(signal('34', 'stop'))).toMatchObject({ code: 'dwarfHeld' })
  expect(rig.wait(2).try(signal('34', 'stop'))).toBeNull()
})

test.each([
  ['trackStuck', 'III.7', 'trackSuspect'],
  ['lampOut', 'A', 'signalFailed'],
  ['lampOut', '34', 'signalFailed'],
  ['plantPowerCut', undefined, 'plantPowerFailed'],
])(
  'I2: %s at %s puts the main signal to stop until it is cleared again, and frees nothing',
  (kind, at, code) => {
    const rig = withEntry().fault(kind, at).wait(0.2)
    expect([rig.aspect('A'), rig.codes]).toEqual(['stop', [code]])
    expect(rig.fault(kind, at, false).wait(200).aspect('A')).toBe('stop')
    expect(rig.try(lever('3', 'minus'))).toMatchObject({ code: 'leverInRoute' })
  },
)

test('I2: no signal clears over jammed points or stuck gates, and mended points do not move by themselves', () => {
  const rig = new PlantRig('sundbyberg').fault('leverJammed', '3').fault('gatesStuck', 'V4')
  rig.lay('3-').lower('V4').wait(20)
  expect(rig.codes).toEqual(['leverFailed', 'gatesFailed'])
  expect(rig.try(signal('34', 'clear'))).toMatchObject({ code: 'routeLeverUnproved' })
  expect(rig.clear('38').try(signal('E', 'clear'))).toMatchObject({ code: 'routeGatesUp' })
  expect(rig.fault('leverJammed', '3', false).wait(10).shown('levers', '3').detected).toBeNull()
})

test('a route that a failed circuit has left locked, behind a train or without one, is released by hand', () => {
  const [behind, without] = [0, 1].map(() => new PlantRig('greene-junction').clear('11'))
  behind.send('5')
  behind.until(() => behind.isOccupied('WB3')).fault('trackStuck', 'WB3')
  behind.until(() => behind.traffic.tally.completed === 1)
  without.fault('trackStuck', 'WB3').wait(1)
  for (const rig of [behind, without]) {
    expect(rig.do(signal('11', 'stop')).wait(119).routes).toEqual(['11–Pittsburgh'])
    expect(rig.wait(2).routes).toEqual([])
  }
})

test('a release by hand frees nothing ahead of a train that has stopped in its route', () => {
  const rig = new PlantRig('greene-junction').lay('18-').clear('21')
  const train = rig.send('F4')
  rig.until(() => train.frontM > 200).do(signal('21', 'stop'))
  Object.assign(train, { speedMps: 0, waitsUntilMs: rig.nowMs + 300_000 })
  expect(rig.wait(299).try(signal('37', 'clear'))).toMatchObject({ code: 'routeConflicts' })
  expect(rig.breaches).toEqual([])
})

test('nor does it when failed circuits further on have made it look as if the train had gone through', () => {
  const rig = withEntry()
  const train = rig.send('12')
  rig.until(() => train.frontM > 950).do(signal('34', 'stop'))
  Object.assign(train, { speedMps: 0, waitsUntilMs: null })
  for (const circuit of ['III.6', 'III.7'])
    rig.fault('trackStuck', circuit).wait(1).fault('trackStuck', circuit, false).wait(1)
  expect(rig.wait(200).routes).toContain('34–36')
  expect(rig.breaches).toEqual([])
})

test('nor when it has been let in at caution, and a vehicle is in the last circuit already', () => {
  const rig = new PlantRig('sundbyberg').fault('trackStuck', 'VII.3').lay('17-').clear('39')
  const engine = rig.send('L2')
  rig.until(() => engine.frontM < 2600).do(signal('39', 'stop'))
  Object.assign(engine, { speedMps: 0, waitsUntilMs: null })
  expect(rig.wait(200).try(signal('48', 'clear'))).toMatchObject({ code: 'routeConflicts' })
})

test('nor when it has run into a circuit that had failed ahead of it', () => {
  const rig = withEntry()
  const train = rig.send('12')
  rig.until(() => train.frontM > 700).fault('trackStuck', 'III.5')
  rig.until(() => train.trippedBy && train.speedMps === 0).do(signal('34', 'stop'))
  expect(rig.shown('circuits', 'III.5')).toBe('suspect')
  expect(rig.wait(200).routes).toContain('34–36')
})

test('a lever thrown again under a passing cut leaves nothing that cannot be released', () => {
  const rig = new PlantRig('greene-junction').clear('45')
  const cut = rig.send('H1')
  rig.until(() => cut.frontM > 430).clear('45')
  rig.until(() => cut.leg === 1)
  expect(rig.finish()).toEqual([])
})

test('a main signal holds the dwarfs ahead of a train that has passed it, however slow the train is', () => {
  const rig = withEntry()
  const train = rig.send('202')
  rig.until(() => train.called.length === 1).do(signal('A', 'stop'))
  train.waitsUntilMs += 200_000
  expect(rig.wait(200).try(signal('34', 'stop'))).toMatchObject({ code: 'dwarfHeld' })
})

test('a route that a train has entered during a power cut cannot be set again and cancelled ahead of it', () => {
  const rig = withEntry().lower('V3').clear('36', 'C')
  const service = {
    train: 'L',
    kind: 'engine',
    lengthM: 20,
    from: 'Bromsten',
    legs: [{ to: 'Tomteboda Övre' }],
  }
  const engine = rig.traffic.send(service, rig.nowMs)
  rig.until(() => engine.frontM > 1500).fault('plantPowerCut')
  rig.until(() => engine.frontM > 1582)
  rig.fault('plantPowerCut', undefined, false).wait(0.2)
  rig.clear('36').do(signal('36', 'stop')).wait(40)
  expect(rig.try(lever('11', 'minus'))).toMatchObject({ code: 'leverInRoute' })
})

test('B5: a route is released behind a train although the next one waits to follow it', () => {
  const rig = new PlantRig('greene-junction').lay('16- 14- 4-').clear('59', '11')
  const [first] = [rig.send('X41'), rig.send('5')]
  rig.until(() => !rig.traffic.trains.includes(first))
  expect(rig.routes).toEqual([])
})
