import { sum } from '../../../shared/numbers.ts'
import type { Random } from '../../engine/random.ts'
import { PathFinder, type Group, type Paths } from './paths.ts'
import type { Wave } from './wave.ts'

// The trains share their pull-outs. Which train gets room in which is found by trying the groups in many orders.

const ANY_NUMBER = 99

/** The best paths of so many tries: those that hump the least length again. */
export function sharedPaths(wave: Wave, tries: number, random: Random): Paths | null {
  const finder = new PathFinder(wave)
  const groups = finder.groups.flat()
  const turnOf = new Map(wave.formings.map((forming, turn) => [forming, turn]))
  let best: { paths: Paths; humpedM: number } | null = null
  for (let turn = 0, found = 0; turn < tries && found < 12; turn++) {
    // The first tries take the trains by their times, and then all of them level by level.
    const spread = turn < 2 ? ANY_NUMBER : turn < 4 ? 0 : 6 * random.uniform() ** 2
    const fromTheEnd = turn < 4 ? 1 : 1.5 * random.uniform()
    const leads = wave.formings.map((_, own) => (turn < 4 ? own : random.uniform()) * spread)
    const noise = new Map(groups.map((group) => [group, turn < 4 ? 0 : 0.99 * random.uniform()]))
    const priorityOf = (group: Group): number =>
      group.level -
      fromTheEnd * group.of +
      (leads[turnOf.get(group.forming) ?? 0] ?? 0) +
      (noise.get(group) ?? 0)
    const inOrder = groups
      .map((group) => ({ group, priority: priorityOf(group) }))
      .sort((a, b) => a.priority - b.priority)
    const mostPulls = turn % 2 === 0 ? 1 : turn % 4 === 1 || turn === 3 ? ANY_NUMBER : 2
    const paths = finder.find(
      inOrder.map(({ group }) => group),
      mostPulls,
    )
    if (!paths) continue
    found++
    finder.shorten(paths)
    const humpedM = sum([...paths], ([block, path]) => block.lengthM * path.length)
    if (humpedM < (best?.humpedM ?? Infinity)) best = { paths, humpedM }
    // Where the first trains have had the first pull-outs, and no wagon is humped more than twice, little can be gained.
    if (turn === 0) break
  }
  return best?.paths ?? null
}
