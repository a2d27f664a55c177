import { at } from '../../../shared/at.ts'
import type { BillLine } from '../../../shared/bills/lines.ts'
import { plainWords, YES } from '../../../shared/bills/text.ts'
import type { Message } from '../../../shared/message.ts'
import { saysTogether } from '../../../shared/bills/remarks.ts'
import type { Row } from './rows.ts'
import { onLine } from './warnings.ts'

export type ReadLine = BillLine & { row: Row }

/** So many neighbours may be two pairs as well as one group. */
const FEWEST_FOR_TWO_GROUPS = 4

/**
 * "Keep together" or a cross does not say with whom. Neighbours that are marked so form one group, until the track,
 * cut or destination changes with at least a pair on each side. Each group gets a name of its own.
 */
export function nameGroups(lines: readonly ReadLine[], warnings: Message[]): void {
  let count = 0
  for (const run of unnamedRuns(lines)) {
    const groups = groupsIn(run)
    if (run.length >= FEWEST_FOR_TWO_GROUPS)
      for (const { row } of run)
        warnings.push(onLine(groups.length > 1 ? 'billGroupsParted' : 'billGroupAssumed', row.line))
    for (const group of groups) {
      const { wagon, row } = at(group, 0)
      const keepsName = ++count === 1 || (row.cells.together !== undefined && groups.length === 1)
      const together = keepsName ? wagon.together : `${wagon.together} ${count}`
      for (const line of group) line.wagon = { ...line.wagon, together }
    }
  }
}

function unnamedRuns(lines: readonly ReadLine[]): ReadLine[][] {
  const runs: ReadLine[][] = []
  let latest = ''
  for (const line of lines) {
    const words = plainWords(line.wagon.together ?? '')
    // A 1 is the first of numbered groups.
    if (saysTogether(words) || (words !== '1' && YES.includes(words))) {
      if (words !== latest) runs.push([])
      runs.at(-1)?.push(line)
    }
    latest = words
  }
  return runs
}

function groupsIn(run: readonly ReadLine[]): ReadLine[][] {
  const groups: ReadLine[][] = []
  for (const [index, line] of run.entries()) {
    const [group, ahead] = [groups.at(-1), run[index - 1]]
    const goesElsewhere =
      ahead?.track !== line.track ||
      ahead.wagon.destination !== line.wagon.destination ||
      line.coupled === false
    if (!group || (goesElsewhere && group.length > 1 && index < run.length - 1)) groups.push([line])
    else group.push(line)
  }
  return groups
}
