import { inEnglish } from '../../shared/message.ts'
import { check } from '../../shared/planner/check.ts'
import { minutesFor } from '../../shared/planner/minutes.ts'
import { obstacleToPlanning } from '../../shared/planner/obstacles.ts'
import type { BestPlan } from '../../shared/planner/office.ts'
import { isPlain, tally, type Task } from '../../shared/planner/task.ts'
import { Refusal } from '../user-error.ts'
import { Forming } from './forming/forming.ts'
import { Search, type Budget } from './search.ts'

export function withinSeconds(seconds: number, progress?: (share: number) => void): Budget {
  const startMs = performance.now()
  return () => {
    const share = Math.min(1, (performance.now() - startMs) / (seconds * 1000))
    progress?.(share)
    return share
  }
}

/** The cheapest plan that is found within the budget, checked. Throws a `Refusal` if there is none. */
export function optimise(task: Task, budget: Budget): BestPlan {
  const obstacle = obstacleToPlanning(task)
  if (obstacle) throw new Refusal(obstacle.code, obstacle.params)
  const search = isPlain(task) ? new Search(task, budget) : new Forming(task, budget)
  search.run()
  const { trips, lowerBound } = search
  if (!trips) throw new Refusal(lowerBound === Infinity ? 'planNoneExists' : 'planNoneFound')
  const { ok, problems, waitsApart } = check(task, trips)
  if (!ok) throw new Error(`The plan did not pass its check. ${problems.map(inEnglish).join(' ')}`)
  const counted = tally(trips, task.costs)
  const minutes = minutesFor(task, trips)
  return { trips, ...counted, minutes, optimal: lowerBound >= counted.cost, lowerBound, waitsApart }
}
