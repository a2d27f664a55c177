import { expect, test } from 'vitest'
import { gates, lever, PlantRig, signal } from '../support/plant-rig.ts'

const sundbyberg = () => new PlantRig('sundbyberg')
const release = (lever, on) => ({ type: 'releaseLever', lever, on })
const area = (given) => ({ type: 'setArea', area: 'Goods', given })
const refusal = (code, params = {}) => ({ code, params })

/** From Bromsten into track III. */
const withEntry = (rig = sundbyberg()) => rig.lower('V1', 'V2').clear('34', '32', 'A')

/** Runs a train under the dispatcher. Returns the lines that it has used. */
function journeyOf(name, rig = sundbyberg(), look = () => {}) {
  const train = rig.send(name)
  const lines = new Set()
  rig.isAutomatic = true
  rig.until(() => {
    if (train.rails[0]?.line) lines.add(train.rails[0].line)
    if (train.rails.length > 0) look(train)
    return rig.traffic.trains.length === 0
  }, 3000)
  expect(rig.breaches).toEqual([])
  return [...lines]
}

test('B1: a dwarf shows stop, caution, go or out of use, and the same aspect for any track', () => {
  const rig = sundbyberg()
  expect(rig.aspect('34')).toBe('stop')
  expect(rig.clear('34').aspect('34')).toBe('caution')
  expect(rig.lower('V2').aspect('34')).toBe('go')
  rig.do(signal('34', 'stop')).lay('3- 5-').lower('V3').clear('34')
  expect([rig.routes, rig.aspect('34')]).toEqual([['34–46'], 'caution'])
  expect(rig.lay('7-').clear('46').aspect('34')).toBe('go')
  expect(sundbyberg().do(area(true)).aspect('43')).toBe('outOfUse')
})

test('B2: caution needs the points in place and opposing signals at stop, but no free track, and locks the points', () => {
  const rig = sundbyberg().fault('trackStuck', 'II.3')
  expect(rig.try(signal('40', 'clear'))).toEqual(refusal('routeNeedsMinus', { route: '40–42', lever: '1' }))
  expect(rig.do(lever('1', 'minus')).try(signal('40', 'clear'))).toMatchObject(refusal('routeLeverUnproved'))
  rig.wait(4).clear('47')
  expect(rig.try(signal('40', 'clear'))).toMatchObject(refusal('routeConflicts', { other: '47–51' }))
  expect(rig.do(signal('47', 'stop')).clear('40').aspect('40')).toBe('caution')
  expect(rig.try(lever('1', 'plus'))).toEqual(refusal('leverInRoute', { lever: '1', route: '40–42' }))
})

test('B3: go needs a free track, the gates down and the next lever thrown, and towards Huvudsta occupied means stop', () => {
  const rig = sundbyberg().clear('32', '34')
  expect(rig.aspect('32')).toBe('caution')
  expect(rig.lower('V1').aspect('32')).toBe('go')
  expect(rig.do(signal('34', 'stop')).aspect('32')).toBe('caution')
  expect(rig.clear('34').fault('trackStuck', 'III.4').wait(1).aspect('32')).toBe('caution')
  expect(rig.lower('V4').clear('38').aspect('38')).toBe('go')
  expect(rig.fault('trackStuck', 'III.16').wait(1).aspect('38')).toBe('stop')
})

test('B4: a main signal needs every dwarf at go and locks them, and its distant lets a train keep its speed', () => {
  const rig = sundbyberg().lower('V1').clear('32')
  expect(rig.try(signal('A', 'clear'))).toEqual(refusal('mainNeedsDwarf', { route: 'A–C', dwarf: '34' }))
  expect(rig.clear('34').try(signal('A', 'clear'))).toMatchObject(refusal('routeGatesUp', { crossing: 'V2' }))
  expect(rig.lower('V2').clear('A').aspect('A')).toBe('go')
  expect(rig.try(signal('34', 'stop'))).toEqual(refusal('dwarfHeld', { dwarf: '34', signal: 'A' }))
  const speedsAt = (atM) =>
    [withEntry(), sundbyberg()].map((each) => {
      const train = each.send('12')
      each.until(() => train.frontM > atM)
      return train.speedMps
    })
  const [clear, shut] = speedsAt(-100)
  expect(clear).toBe(20)
  expect(shut).toBeLessThan(17)
})

test('B5: a main signal falls as the front passes, and the route is released section by section', () => {
  const rig = sundbyberg().lower('V1', 'V2', 'V3').lay('3- 7+ 9-').clear('44', '34', '32', 'A')
  const train = rig.send('12')
  rig.until(() => rig.aspect('A') === 'stop')
  expect(train.frontM).toBeGreaterThan(100)
  expect(train.frontM).toBeLessThan(105)
  const freedAtM = ['3', '9'].map((id) => {
    rig.until(() => !rig.shown('levers', id).locked)
    expect(rig.routes).toContain('44–38')
    return train.frontM - train.lengthM
  })
  expect(freedAtM[0]).toBeCloseTo(1190, -1)
  expect(freedAtM[1]).toBeCloseTo(1900, -1)
  expect(rig.breaches).toEqual([])
})

test('B6: an occupied circuit locks its points, a pair has one lever, and siding points are locked from the machine', () => {
  const rig = sundbyberg()
  for (const circuit of ['III.5', 'II.6']) {
    rig.fault('trackStuck', circuit).wait(1)
    expect(rig.try(lever('3', 'minus'))).toEqual(refusal('leverOccupied', { lever: '3', circuit }))
    rig.fault('trackStuck', circuit, false)
  }
  rig.wait(1).lay('3- 15-')
  const liesOf = (id) =>
    rig.plant.layout.levers
      .find((each) => each.id === id)
      .joints.map((joint) => rig.traffic.apparatus.lieAt(joint))
  expect([liesOf('3'), liesOf('15')]).toEqual(Array(2).fill(['minus', 'minus']))
  expect(rig.try(lever('23', 'minus'))).toMatchObject(refusal('leverIsHand'))
  expect(rig.do(release('23', true)).try(signal('38', 'clear'))).toMatchObject(refusal('routeLeverReleased'))
  rig.do(release('23', false)).clear('38')
  expect(rig.try(release('23', true))).toMatchObject(refusal('leverInRoute'))
})

test('B7: a scotch block stays locked for a time after its signal has gone to stop', () => {
  const rig = sundbyberg().lay('17-').clear('50').do(signal('50', 'stop'))
  expect(rig.routes).toEqual([])
  expect(rig.wait(19).try(lever('17', 'plus'))).toMatchObject(refusal('leverHeld', { lever: '17' }))
  expect(rig.wait(2).try(lever('17', 'plus'))).toBeNull()
})

test.each([
  ['5404', 'I'],
  ['5406', 'II'],
  ['5402', 'III'],
])('B8: train %s from Bromsten reaches track VII over track %s, on the same aspect', (name, track) => {
  const rig = sundbyberg()
  const train = rig.send(name)
  rig.isAutomatic = true
  expect(rig.until(() => train.frontM > 90).aspect('A')).toBe('go')
  rig.until(() => train.frontM > 1400)
  expect(train.rails[0].line).toBe(track)
  rig.until(() => train.leg === 1)
  expect(rig.reports).toContainEqual(refusal('trainStands', { train: name, place: 'VII' }))
})

test('B9: an area given to the shunters has its dwarfs out of use and its points free on the ground', () => {
  const rig = sundbyberg().clear('48')
  expect(rig.try(area(true))).toMatchObject(refusal('areaHasRoute', { route: '48–50' }))
  rig.do(signal('48', 'stop'), area(true))
  expect(['41', '43', '48'].map((id) => rig.aspect(id))).toEqual(Array(3).fill('outOfUse'))
  expect(rig.shown('levers', '15').released).toBe(true)
  expect(rig.try(lever('13', 'minus'))).toMatchObject(refusal('leverInArea'))
  expect(rig.lay('17-').try(signal('39', 'clear'))).toMatchObject(refusal('routeInArea'))
  rig.send('V7')
  rig.until(() => rig.traffic.tally.completed === 1)
  expect(rig.do(area(false)).aspect('41')).toBe('stop')
  expect(rig.try(signal('39', 'clear'))).toMatchObject(refusal('areaReturning'))
  expect(rig.wait(31).try(signal('39', 'clear'))).toBeNull()
})

test('B10: gates are down before a main signal clears, stay down for the train, and rise behind its last axle', () => {
  const rig = sundbyberg().clear('34', '32').do(gates('V1', true), gates('V2', true)).wait(5)
  expect(rig.shown('gates', 'V1')).toMatchObject({ down: true, booms: 'moving' })
  expect(rig.try(signal('A', 'clear'))).toMatchObject(refusal('routeGatesMoving'))
  const train = rig.wait(11).clear('A').send('12')
  rig.until(() => train.frontM > 500)
  expect(rig.try(gates('V1', false))).toEqual(refusal('gatesInRoute', { crossing: 'V1', route: '32–34' }))
  rig.until(() => !rig.shown('gates', 'V1').down)
  expect(train.frontM - train.lengthM).toBeCloseTo(820, -1)
  expect(rig.wait(16).shown('gates', 'V1').booms).toBe('up')
})

test('B11: a train waits for the departure signal, and light engines use track VII to and from the shed', () => {
  const rig = withEntry()
  const press = { type: 'lightDeparture', signal: 'C' }
  const train = rig.send('202')
  expect(rig.try(press)).toMatchObject(refusal('departureNeedsProceed'))
  rig
    .lower('V3')
    .clear('36', 'C')
    .until(() => train.hold?.kind === 'departure')
  expect(rig.wait(20).do(press).shown('signals', 'C').departure).toBe(true)
  expect(rig.until(() => train.frontM > 1515, 20).shown('signals', 'C').departure).toBe(false)
  expect(journeyOf('L1')).toEqual(['II', 'VII', 'L'])
  expect(journeyOf('L2')).toEqual(['L', 'VII', 'II', 'III'])
})

test('B12: the machine is the lit diagram, and tells it which tracks are free and which are occupied', () => {
  const rig = sundbyberg()
  expect(rig.data.panel).toBe('litDiagram')
  const free = rig.shown('circuits', 'III.1')
  const train = rig.send('12')
  rig.until(() => train.hold)
  expect(rig.shown('circuits', 'III.1')).toBe('occupied')
  expect(rig.plant.indications().circuits.filter((lamp) => lamp !== free)).toEqual(['occupied'])
})

test('B14: trains keep left, and right-hand running is by dwarfs alone, at low speed', () => {
  expect([journeyOf('12'), journeyOf('11')]).toEqual([['III'], ['II']])
  for (const name of ['5402', 'L10', 'V2']) {
    const rig = sundbyberg()
    const speeds = []
    journeyOf(name, rig, ({ heading, rails: [front], speedMps, leg, service }) => {
      if (heading === 'east' && front.line === 'II' && service.legs[leg].by === 'dwarfs')
        speeds.push(speedMps)
    })
    expect(speeds.length).toBeGreaterThan(100)
    expect(Math.max(...speeds)).toBeLessThanOrEqual(30 / 3.6)
  }
  const isRightHandMain = ({ kind, on, facing }) =>
    kind === 'main' && on === (facing === 'east' ? 'II' : 'III')
  expect(sundbyberg().data.signals.filter(isRightHandMain)).toEqual([])
})
