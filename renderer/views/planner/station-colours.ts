import { ranksOf, type Task } from '../../../shared/planner/task.ts'

/** By station. A train that is in order runs from red to violet. The number says which station it is; colour only helps. */
export function stationColours(task: Task): Map<number, string> {
  const ranks = ranksOf(task)
  const top = Math.max(1, ...ranks)
  return new Map(
    task.cars.map(({ station }, car) => [
      station,
      `oklch(0.8 0.115 ${25 + (285 * (ranks[car] ?? 0)) / top})`,
    ]),
  )
}
