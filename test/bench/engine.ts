import { AutomaticOperator } from '../../main/automation/automatic-operator.ts'
import { sum } from '../../shared/numbers.ts'
import { atLeast, atMost, percentile } from './figure.ts'
import { withTrain } from './trains.ts'

const SEEDS = Array.from({ length: 20 }, (_, index) => 20_001 + index)

/** Humps a train, with `part`'s steps timed if one is named. Only the time while it is being humped counts. */
function timed(seed, partOf) {
  return withTrain({ seed }, ({ shift }) => {
    const part = partOf?.(shift.desk.engine)
    const stepsMs = []
    if (part) {
      const step = part.step.bind(part)
      part.step = () => {
        const startedMs = performance.now()
        const result = step()
        stepsMs.push(performance.now() - startedMs)
        return result
      }
    }
    const operator = new AutomaticOperator(shift)
    const startedMs = performance.now()
    while (operator.glance()) shift.advance(1000)
    return { yardMs: shift.desk.engine.nowMs, realMs: performance.now() - startedMs, stepsMs }
  })
}

export function engineFigures() {
  const [engine, control, whole] = [(engine) => engine, (engine) => engine.control, undefined].map((partOf) =>
    SEEDS.map((seed) => timed(seed, partOf)),
  )
  const yardMs = sum(whole, (run) => run.yardMs)
  return [
    atLeast(
      'Engine speed',
      yardMs / sum(engine, ({ stepsMs }) => sum(stepsMs, (ms) => ms)),
      1000,
      'times real time',
    ),
    atLeast(
      'With the log, the recording and the automatic operator',
      yardMs / sum(whole, ({ realMs }) => realMs),
      500,
      'times real time',
    ),
    atMost(
      'A step of control, 99.9th percentile',
      percentile(
        control.flatMap(({ stepsMs }) => stepsMs),
        0.999,
      ),
      2,
      'ms',
    ),
  ]
}
