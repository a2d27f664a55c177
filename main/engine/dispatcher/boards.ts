import type { PlantCommand } from '../../../shared/plant/commands.ts'
import { railsLeadingTo } from '../../../shared/plant/reach.ts'
import { railAt } from '../../../shared/plant/track-plan.ts'
import { distanceTo, leadingRail, type Train } from '../traffic/train.ts'
import { SOON_MS, type Round } from './round.ts'

/** Shows a train's orders on each train-order board that it is the next to pass. */
export function boardsFor({ plant, claimed }: Round, train: Train): PlantCommand[] {
  const { layout, box, nowMs } = plant
  if (train.dueMs - nowMs > SOON_MS) return []
  return layout.plant.boards.flatMap(({ id, facing, atM, lines }, index) => {
    const isAhead = facing === train.heading && distanceTo(train, atM) > 0
    if (!isAhead || claimed.has(id)) return []
    const leading = railsLeadingTo(train.bound, facing)
    if (!lines.some((line) => leading.has(railAt(layout, line, atM) ?? leadingRail(train)))) return []
    claimed.add(id)
    const form = train.service.orders ?? 0
    return box.field.orders.boards[index] === form ? [] : ({ type: 'setBoard', board: id, form } as const)
  })
}
