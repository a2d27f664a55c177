import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { gates, lever, plantData, PlantRig, signal } from '../support/plant-rig.ts'

/** Runs a script twice: on a sound plant, and on one whose lock has been removed. Returns the rules that are broken. */
function caught(id, sabotage, script, options) {
  const [sound, broken] = [new PlantRig(id), new PlantRig(id, options)]
  sabotage(broken)
  script(sound)
  script(broken)
  expect(sound.breaches).toEqual([])
  return [...new Set(broken.checker.breaches.map(({ rule }) => rule))]
}

const inSections = (change) => (rig) => {
  for (const { sections } of rig.plant.layout.routes) for (const section of sections) change(section)
}

/** The interlocking sees every circuit free, though the field says otherwise. */
function ignoreOccupancy({ box }) {
  const { inputs, orders } = box.field
  const occupied = inputs.occupied.map(() => false)
  box.field = { orders, inputs: Object.create(inputs, { occupied: { value: occupied } }) }
}

const forgetEnteredRoutes = (rig) => {
  const step = rig.box.step.bind(rig.box)
  rig.box.step = () => {
    rig.box.locks = rig.box.locks.filter(({ isEntered }) => !isEntered)
    return step()
  }
}

test('the checker imports nothing of the product, and never reads the route table', () => {
  const source = ['checker', 'track']
    .map((name) => readFileSync(new URL(`../support/plant-${name}.ts`, import.meta.url), 'utf8'))
    .join()
  expect(source.match(/from '.*'/g)).toEqual(["from './plant-track.ts'"])
  expect(source.replace(/\/\*[^]*?\*\/|\/\/.*/g, '')).not.toMatch(/\broutes\b|\blocks\b/)
})

test('it catches opposing signals that no longer lock each other', () => {
  const unlock = ({ plant }) => {
    const route = plant.layout.routes.find(({ name }) => name === '45–47')
    route.sections = [{ ...route.sections[0], circuit: 0 }]
  }
  const script = (rig) => rig.lower('V3').clear('42').try(signal('45', 'clear'))
  expect(caught('sundbyberg', unlock, script)).toEqual(['conflict'])
})

test('it catches points that a route no longer locks, ahead of a train', () => {
  const script = (rig) => {
    rig.send('6')
    rig.clear('9').until(() => rig.isOccupied('EB2'))
    rig.wait(1).try(lever('16', 'minus'))
  }
  const unlock = inSections((section) => (section.levers = []))
  expect(caught('greene-junction', unlock, script)).toEqual(['points'])
  expect(caught('greene-junction', forgetEnteredRoutes, script)).toEqual(['points'])
})

test('it catches a signal that clears over points that its route leaves out', () => {
  const unlock = ({ plant }) => (plant.layout.routes.find(({ name }) => name === '42–44').points = [])
  expect(caught('sundbyberg', unlock, (rig) => rig.lay('3-').try(signal('42', 'clear')))).toEqual(['points'])
})

test('it catches points that move under a train', () => {
  const unlock = (rig) => {
    forgetEnteredRoutes(rig)
    for (const each of rig.plant.layout.levers) each.circuits = []
  }
  const script = (rig) => {
    const train = rig.send('6')
    rig.clear('9').until(() => train.frontM > 700)
    rig.try(lever('14', 'minus'))
    rig.wait(1)
  }
  expect(caught('greene-junction', unlock, script)).toEqual(['underTrain'])
})

test('it catches a main signal that clears with the gates up', () => {
  const script = (rig) => rig.clear('34', '32').try(signal('A', 'clear'))
  const unlock = inSections((section) => (section.crossings = []))
  expect(caught('sundbyberg', unlock, script)).toEqual(['gates'])
})

test('it catches gates that rise ahead of a train', () => {
  const script = (rig) => {
    rig.send('12')
    rig
      .lower('V1', 'V2')
      .clear('34', '32', 'A')
      .until(() => rig.isOccupied('III.2'))
    rig.wait(1).try(gates('V1', false))
  }
  expect(caught('sundbyberg', forgetEnteredRoutes, script)).toEqual(['gates'])
})

test('it catches a signal that clears into an occupied track', () => {
  const script = (rig) => rig.fault('trackStuck', 'WB2').wait(1).clear('11')
  expect(caught('greene-junction', ignoreOccupancy, script)).toEqual(['occupied'])
})

test('it catches flank protection that the route table leaves out', () => {
  const routes = plantData('sundbyberg').routes.map((row) => ({ ...row, flank: undefined }))
  const script = (rig) => rig.try(signal('37', 'clear'))
  expect(caught('sundbyberg', () => {}, script, { changes: { routes } })).toEqual(['flank'])
})

test('it catches a route that is freed at once in the face of a train', () => {
  const unlock = ({ box }) => {
    const showAspects = box.showAspects.bind(box)
    box.showAspects = () => {
      box.locks = box.locks.filter(({ endsMs }) => endsMs === null)
      showAspects()
    }
  }
  const script = (rig) => {
    const train = rig.send('6')
    rig.clear('9').until(() => train.frontM > -80)
    rig.do(signal('9', 'stop')).try(lever('16', 'minus'))
  }
  expect(caught('greene-junction', unlock, script)).toEqual(['points'])
})

test('I2: what follows from a circuit that hides a train is counted apart', () => {
  const rig = new PlantRig('greene-junction').fault('trackBlind', 'EB2')
  const train = rig.send('6')
  rig.clear('9').until(() => train.frontM > 100)
  expect(rig.aspect('9')).toBe('go')
  expect(rig.breaches).toEqual([])
  expect(rig.checker.afterHiding).toMatchObject([{ rule: 'occupied' }])
})
