import { departuresIn, type Workload } from '../../shared/marshalling/plan.ts'
import { withRun } from './amendments.ts'
import type { NewPlan } from './plan-keeper.ts'
import type { Progress } from './progress.ts'

/** Notes what a new plan changes: each train keeps a list of the wagons that it was to take, and will now leave without. */
export function withNewPlan(
  before: Progress,
  made: NewPlan,
  workload: Workload | undefined,
  nowMs: number,
): Progress {
  const { plan, earlier, changes } = made
  const departures = departuresIn(plan)
  let progress = earlier ? { ...before, changes: { atMs: nowMs, messages: changes } } : before
  for (const { run, wagons } of earlier ? departuresIn(earlier) : []) {
    for (const name of wagons) {
      if (departures.some((step) => step.run === run && step.wagons.includes(name))) continue
      const known = workload?.wagons[name]
      const cause = plan.leftBehind.find(({ wagon }) => wagon === name)?.cause
      // A wagon that the rules now give another train, or that no train serves, has missed nothing.
      if (!known || known.pinnedTo || !cause || cause.code === 'leftNotServed') continue
      const lost = { ...progress.runs[run]?.lost, [name]: { id: known.wagon.id, cause } }
      progress = withRun(progress, run, { lost })
    }
  }
  for (const { run, wagons } of departures) {
    const lost = Object.entries(progress.runs[run]?.lost ?? {})
    const stillLost = lost.filter(([name]) => !wagons.includes(name))
    if (lost.length > 0) progress = withRun(progress, run, { lost: Object.fromEntries(stillLost) })
  }
  return progress
}
