import {
  MOST_WAGONS_AT_HUMP,
  mustStayTogether,
  wagonsOf,
  type Bill,
  type BillCut,
} from '../../../shared/bill.ts'
import { undecidedIn } from '../../../shared/goods/findings.ts'
import { say, type Message } from '../../../shared/message.ts'
import { sum } from '../../../shared/numbers.ts'
import { trackNumbered, type Layout } from '../../../shared/yard/layout.ts'
import { capacityM } from '../../engine/simulation/stock.ts'

/** Why this hump cannot take a bill that its rules have been laid over. The message lacks the name of its file. */
export function obstacleToHumping(layout: Layout, bill: Pick<Bill, 'cuts'>): Message | null {
  const wagons = wagonsOf(bill).length
  if (wagons === 0) return say('billNoWagons')
  if (wagons > MOST_WAGONS_AT_HUMP) return say('trainTooLong', { wagons, most: MOST_WAGONS_AT_HUMP })
  const [open] = undecidedIn(wagonsOf(bill))
  if (open) return say('restrictionUndecided', open.message.params)
  for (const [index, cut] of bill.cuts.entries()) {
    const isParted = mustStayTogether(bill.cuts[index - 1]?.wagons.at(-1), cut.wagons[0])
    const problem = isParted ? say('cutPartsGroup') : obstacleToCut(layout, cut)
    if (problem) return say(problem.code, { cut: index + 1, ...problem.params })
  }
  return null
}

function obstacleToCut(layout: Layout, { track: number, wagons }: BillCut): Message | null {
  const destination = wagons[0]?.destination
  if (number === null) return destination ? say('cutNotInPlan', { destination }) : say('cutWithoutTrack')
  const track = trackNumbered(layout, number)
  if (!track) return say('cutForUnknownTrack', { track: number })
  const lengthM = sum(wagons, (wagon) => wagon.lengthM)
  return lengthM > capacityM(track)
    ? say('cutTooLong', { track: number, length: Math.ceil(lengthM), most: capacityM(track) })
    : null
}
