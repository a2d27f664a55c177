import { railsLeadingTo } from '../../../shared/plant/reach.ts'
import { FOULING_M, lieBetween, type Joint, type Lever, type Rail } from '../../../shared/plant/track-plan.ts'
import type { Lie } from '../../../shared/yard/layout.ts'
import type { Traffic } from './traffic.ts'
import { distanceTo, isOver, leadingRail, legOf, type Train } from './train.ts'

/** A crew lays the released points on its own way. Hand points that nobody needs are put back to plus. */
export function workByHand(traffic: Traffic): void {
  const { layout, field, apparatus, trains, nowMs } = traffic
  const released = layout.levers.filter(({ index }) => field.orders.released[index])
  if (released.length === 0) return
  const crews = trains.filter(({ dueMs }) => dueMs <= nowMs)
  for (const lever of released) {
    const isNear = (train: Train): boolean =>
      train.rails.length > 0 &&
      lever.joints.some((joint) => {
        const awayM = distanceTo(train, joint.atM)
        return isOver(train, joint) || (train.speedMps > 0 && awayM >= 0 && awayM < FOULING_M)
      })
    const [wanted] = crews.flatMap((train) => lieWantedBy(train, lever) ?? [])
    const lie = wanted ?? (lever.kind === 'hand' ? 'plus' : null)
    if (lie && lie !== apparatus.lieOf(lever) && !trains.some(isNear)) apparatus.byHand[lever.index] = lie
  }
}

function lieWantedBy(train: Train, lever: Lever): Lie | null {
  const { heading, bound } = train
  if (lever.kind !== 'hand' && legOf(train).by !== 'hand') return null
  const leading = railsLeadingTo(bound, heading)
  let rail: Rail | undefined = leadingRail(train)
  while (rail) {
    const joint: Joint = rail[heading]
    const next: Rail | undefined = joint.rails[heading].find((each) => leading.has(each))
    if (next && joint.lever === lever) return lieBetween(joint, rail, next)
    rail = next
  }
  return null
}
