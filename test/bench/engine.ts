import { AutomaticOperator } from '../../main/automation/automatic-operator.ts'
import { sum } from '../../shared/numbers.ts'
import { STEP_MS } from '../../main/engine/field.ts'
import { shipped } from '../support/rig.ts'
import { TowerRig } from '../support/tower.ts'
import { besideRelease } from './beside-release.ts'
import { atLeast, atMost, percentile, plain } from './figure.ts'
import { withTrain } from './trains.ts'

const TICK_MS = 50
const SEEDS = Array.from({ length: 20 }, (_, index) => 20_001 + index)

/** How long each step of a part of the engine takes, while a train is being humped. */
function timeSteps(seed, partOf) {
  return withTrain({ seed }, ({ shift }) => {
    const part = partOf(shift.desk.engine)
    const [step, stepsMs] = [part.step.bind(part), []]
    part.step = () => {
      const startedMs = performance.now()
      const result = step()
      stepsMs.push(performance.now() - startedMs)
      return result
    }
    const operator = new AutomaticOperator(shift)
    while (operator.glance()) shift.advance(1000)
    return stepsMs
  })
}

/** In the ticks of a running program, with the next train waiting at the hump. */
function hourAtRestS(id) {
  const rig = new TowerRig({ fill: 1, yard: shipped(id) }).do({ type: 'loadPracticeTrain' })
  const startedMs = performance.now()
  for (let tick = 0; tick < 3_600_000 / TICK_MS; tick++) rig.tower.advance(TICK_MS)
  const seconds = (performance.now() - startedMs) / 1000
  rig.close()
  return seconds
}

export async function engineFigures() {
  const [engine, control] = [(engine) => engine, (engine) => engine.control].map((partOf) =>
    SEEDS.flatMap((seed) => timeSteps(seed, partOf)),
  )
  return [
    atLeast('Engine speed', (engine.length * STEP_MS) / sum(engine, (ms) => ms), 1000, 'times real time'),
    atMost('A step of control, 99.9th percentile', percentile(control, 0.999), 2, 'ms'),
    ...(await besideRelease(SEEDS)),
    atMost('An hour of a full yard at rest, Gävle', hourAtRestS('gavle'), 1, 's'),
    atMost('An hour of a full yard at rest, Ånge', hourAtRestS('ange'), 1, 's'),
    plain('The same at Connellsville, whose main line never rests', hourAtRestS('connellsville'), 's'),
  ]
}
