import type { PlantCommand } from '../../../shared/plant/commands.ts'
import { routeIn } from '../interlocking/obstacles.ts'
import { areaOf, otherIn } from '../traffic/hand-work.ts'
import { isInside, type Train } from '../traffic/train.ts'
import { isDenied, lay } from './laying.ts'
import { SOON_MS, type Round } from './round.ts'

/** Gives the shunters their area, once they can have it to themselves. */
export function areaFor(round: Round, train: Train): PlantCommand[] {
  const { plant, claimed } = round
  const { box, traffic, nowMs } = plant
  const area = areaOf(traffic, train)
  if (!area) return []
  const isKeptOut = train.dueMs - nowMs > SOON_MS || otherIn(traffic, area, train)
  if (!isInside(train) && isKeptOut) return []
  const isTaken =
    area.circuits.some((circuit) => claimed.has(circuit)) ||
    area.guards.some((guard) => isDenied(round, guard)) ||
    routeIn(box, area)
  if (box.stateOf(area) !== 'shunters' && isTaken) return []
  for (const each of [area, ...area.circuits, ...area.guards.map(({ lever }) => lever)]) claimed.add(each)
  return [...area.guards.flatMap((guard) => lay(box, guard)), { type: 'setArea', area: area.id, given: true }]
}
