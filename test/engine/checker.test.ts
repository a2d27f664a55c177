import { expect, test } from 'vitest'
import { openRig } from '../support/rig.ts'
import { Checker } from './support/checker.ts'

/** Each of these goes behind the desk's back, as a fault in the engine would. */
const WRONGS = {
  'should be 1': (rig) => rig.simulation.stock.remove(rig.bodyOf(1)),
  'in two places': (rig) => rig.simulation.stock.bodies.push(rig.bodyOf(1)),
  'thrown under a wagon': (rig) => (rig.simulation.orders.pointLie[0] = 'minus'),
  'The counter reads 1': (rig) => rig.shift.desk.engine.control.overrideCounter++,
  'in track 14; it went to 13': (rig) => {
    const { control } = rig.shift.desk.engine
    rig.until(() => control.tracker.cuts[0].front.id === 'T13')
    control.tracker.cuts[0].path.splice(-1, 1, {
      ...rig.truthOfCircuit('T13'),
      leg: rig.truthOfCircuit('T14').leg,
    })
    rig.settle()
  },
}

test.each(Object.keys(WRONGS))('the checker is not blind: "%s"', (finding) => {
  const rig = openRig()
  const checker = new Checker(rig)
  rig.start([13]).untilAxleAt(1, 49)
  expect(checker.verdict()).toEqual([])
  WRONGS[finding](rig)
  rig.run(1)
  expect(checker.verdict().join()).toContain(finding)
})
