import { markOf } from '../../../shared/planner/notation.ts'
import { ranksOf, STAYS, type Task } from '../../../shared/planner/task.ts'

const STAYING = 'oklch(0.62 0.01 140)'

/**
 * By each car's mark. A train that is in order runs from red to violet, and several trains share that range out. The
 * mark says which station it is; colour only helps.
 */
export function stationColours(task: Task): Map<string, string> {
  const ranks = ranksOf(task)
  const marks = task.cars
    .map((car, place) => ({ ...car, rank: ranks[place] ?? 0 }))
    .filter(({ station }) => station !== STAYS)
    .sort((a, b) => (a.train ?? 0) - (b.train ?? 0) || a.rank - b.rank)
    .map(markOf)
  const order = [...new Set(marks)]
  const top = Math.max(1, order.length - 1)
  const colours = new Map(order.map((mark, place) => [mark, `oklch(0.8 0.115 ${25 + (285 * place) / top})`]))
  return colours.set(markOf({ station: STAYS }), STAYING)
}
