import { expect, test } from 'vitest'
import { lever, PlantRig, signal } from '../support/plant-rig.ts'

const greene = () => new PlantRig('greene-junction')

test('G1: a point lever shows when it is locked or in transit, and the diagram shows the route unbroken', () => {
  const rig = greene()
  expect(rig.shown('levers', '16')).toMatchObject({ locked: false, detected: 'plus' })
  expect(rig.do(lever('16', 'minus')).wait(1).shown('levers', '16').detected).toBeNull()
  expect(rig.lay('14-').clear('11').shown('levers', '16')).toMatchObject({ locked: true, detected: 'minus' })
  const rails = rig.plant.indications().routes[0].rails.map((index) => rig.plant.layout.rails[index])
  expect([rails[0].east.atM, rails.at(-1).west.atM]).toEqual([780, 400])
  expect(rails.slice(1).every((rail, index) => rail.east === rails[index].west)).toBe(true)
  rig.send('X41')
  rig.until(() => rig.isOccupied('WB3'))
  expect(['WB3', 'EB3', 'EB2'].map((id) => rig.shown('circuits', id))).toEqual(['occupied', 'route', 'dark'])
})

test('G2: a lever thrown while locked does nothing, even after release, until it has been put back', () => {
  const rig = greene().clear('11')
  expect(rig.try(lever('16', 'minus'))).toMatchObject({ code: 'leverInRoute' })
  rig.do(signal('11', 'stop')).wait(70)
  expect(rig.shown('levers', '16')).toMatchObject({ stands: 'minus', detected: 'plus', locked: false })
  expect(rig.try(lever('16', 'minus'))).toMatchObject({ code: 'leverPutBackFirst' })
  rig.do(lever('16', 'plus'), lever('16', 'minus')).wait(4)
  expect(rig.shown('levers', '16').detected).toBe('minus')
})

test('G3: a pushed signal lever waits for its aspect, a pull cancels it, and a train restores it', () => {
  const rig = greene().fault('trackStuck', 'WB1').wait(1).clear('11')
  expect(rig.shown('signals', '11')).toMatchObject({ lever: 'clear', aspect: 'stop' })
  rig.fault('trackStuck', 'WB1', false).wait(1)
  expect(rig.shown('signals', '11')).toMatchObject({ lever: 'clear', aspect: 'go' })
  expect(rig.do(signal('11', 'stop')).shown('signals', '11')).toMatchObject({ lever: 'stop', aspect: 'stop' })
  rig.clear('11').send('5')
  rig.until(() => rig.traffic.tally.completed === 1)
  expect(rig.shown('signals', '11')).toMatchObject({ lever: 'stop', aspect: 'stop' })
})

test('G4: 47 and 59 give a restricting aspect over wagons, and a push needs both and the repeater', () => {
  const rig = greene()
  expect(rig.try(signal('11', 'callOn'))).toMatchObject({ code: 'noCallOn' })
  const cut = rig.send('H1')
  rig.clear('45').until(() => cut.leg === 1)
  expect(rig.isOccupied('MT')).toBe(true)
  rig.traffic.heldByRepeater = cut
  expect(rig.wait(30).do(signal('47', 'callOn')).wait(5).aspect('47')).toBe('restricting')
  expect(cut.hold).toEqual({ kind: 'signal', name: '59' })
  expect(rig.do(signal('59', 'callOn')).wait(5).aspect('59')).toBe('restricting')
  expect(cut.hold.kind).toBe('repeater')
  rig.traffic.heldByRepeater = null
  rig.until(() => rig.traffic.tally.completed === 1)
  expect(rig.breaches).toEqual([])
})

test('G5: 57 clears only after 59 has, and goes back with it', () => {
  const rig = greene().lay('12- 18-')
  expect(rig.try(signal('57', 'clear'))).toEqual({
    code: 'signalClearsAfter',
    params: { signal: '57', first: '59' },
  })
  expect(rig.clear('59', '57').aspect('57')).toBe('go')
  expect(rig.do(signal('59', 'stop')).aspect('57')).toBe('stop')
})

test('G6: spring points have no lever and are trailed, and 55 needs the block for each train', () => {
  const rig = greene()
  expect(rig.try(lever('S1', 'minus'))).toMatchObject({ code: 'leverIsSpring' })
  expect(rig.clear('7').try(signal('5', 'clear'))).toMatchObject({ code: 'routeConflicts' })
  expect(rig.try(signal('55', 'clear'))).toMatchObject({ code: 'routeNeedsConsent' })
  rig.do({ type: 'askBlock', block: 'FM&P' }).wait(11).clear('55')
  for (const id of ['37', '39'])
    expect(rig.try(signal(id, 'clear'))).toMatchObject({ code: 'routeConflicts' })
  for (const name of ['F2', 'X42', 'F1']) rig.send(name)
  expect(rig.finish()).toEqual([])
  expect(rig.traffic.tally).toMatchObject({ completed: 3, derailments: 0 })
  expect(rig.try(signal('55', 'clear'))).toMatchObject({ code: 'routeNeedsConsent' })
})

test.each([
  [0, '8', 'ordersMissed', [14.9, 15]],
  [19, '8', 'ordersTaken', [5, 7]],
  [31, 'X44', 'ordersTaken', [0, 0]],
  [19, 'X44', 'ordersMissed', [1, 7]],
])('G7: with the board at form %i, train %s gives %s', (form, name, code, [leastMps, mostMps]) => {
  const rig = greene().do({ type: 'setBoard', board: 'Eastward', form }).clear('9', '21')
  const train = rig.send(name)
  let slowestMps = Infinity
  rig.until(() => {
    if (train.frontM > 350) slowestMps = Math.min(slowestMps, train.speedMps)
    return train.frontM > 385
  })
  expect(rig.plant.indications().boards).toEqual([form, 0])
  expect(rig.codes).toContain(code)
  expect(slowestMps).toBeGreaterThanOrEqual(leastMps)
  expect(slowestMps).toBeLessThanOrEqual(mostMps)
})
