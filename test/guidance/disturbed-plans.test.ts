import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { seededRandom } from '../../main/engine/random.ts'
import { nextStep } from '../../main/guidance/next-step.ts'
import { optimise } from '../../main/planner/optimiser.ts'
import { Checker } from '../engine/support/checker.ts'
import { deadEnd } from '../engine/support/newcomer.ts'
import { commandsFor, step } from '../engine/support/random-shift.ts'
import { randomTrain, taskOf, withinStates, workPlan } from '../support/planner.ts'
import { Rig } from '../support/rig.ts'

const RUNS = {
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.SHIFTS ?? 3),
  endOnFailure: true,
}
const GLANCE_S = 2

const disturbedPlan = fc.record({
  seed: fc.noBias(fc.integer({ min: 1, max: 1_000_000 })),
  home: fc.constantFrom(1, 2, 8),
  steps: fc.array(fc.tuple(fc.constantFrom(0, 0, 2, 6, 20, 60, 150), step), {
    minLength: 8,
    maxLength: 25,
    size: 'max',
  }),
})

/** Returns false once the plan is done with. */
function followHint(rig) {
  const scene = rig.shift.scene()
  if (!scene.sorting.claim) return false
  const { command, message } = nextStep(scene)
  if (command) rig.refusal(command)
  else if (message.code === 'hintDiffers') rig.refusal({ type: 'signal', signal: 'quick' })
  rig.run(GLANCE_S)
  return true
}

test('whatever is pressed or fails meanwhile, the hints end a plan, and it is called sorted only if it is', () => {
  const endings = []
  fc.assert(
    fc.property(disturbedPlan, ({ seed, home, steps }) => {
      const task = taskOf(randomTrain(seededRandom(seed, 'trains'), 4, 3, 2), 3, { home })
      const rig = new Rig({ seed })
      try {
        rig.do(workPlan(task, optimise(task, withinStates(2000)).trips, { automatic: false }))
        const checker = new Checker(rig)
        const inOrder = task.cars.map(({ station }) => String(station)).sort()
        rig.watchers.push(() => {
          if (rig.shift.desk.sorting.claim || checker.hasEnded) return
          checker.hasEnded = true
          const held = rig.simulation.train.wagons.map(({ billed }) => billed.destination)
          endings.push(rig.told('planGivenUp').length === 0 ? 'sorted' : 'givenUp')
          if (endings.at(-1) === 'sorted') expect(held).toEqual(inOrder)
        })
        for (const [afterS, each] of steps) {
          for (let waitedS = 0; waitedS < afterS && followHint(rig); waitedS += GLANCE_S);
          for (const command of commandsFor(each, rig.shown)) rig.refusal(command)
        }
        for (const { id } of rig.plan.yard.retarders)
          rig.do(
            { type: 'setRetarder', retarder: id, setting: 'A' },
            { type: 'setExitSpeed', retarder: id, speedMps: 4.5 },
          )
        rig.do({ type: 'setOverride', down: false }, { type: 'setMode', mode: 'Ma' })
        for (let waitedS = 0; followHint(rig); waitedS += GLANCE_S) {
          if (waitedS >= 4 * 3600) throw deadEnd(rig)
        }
        expect(checker.verdict()).toEqual([])
      } finally {
        rig.close()
      }
    }),
    RUNS,
  )
  // Giving every plan up would also end them all.
  expect(endings).toHaveLength(RUNS.numRuns)
  expect(endings.filter((ending) => ending === 'sorted').length).toBeGreaterThanOrEqual(RUNS.numRuns / 2)
})
