import type { Area } from '../../../shared/plant/layout.ts'
import { railsLeadingTo } from '../../../shared/plant/reach.ts'
import { FOULING_M, lieBetween, type Joint, type Lever, type Rail } from '../../../shared/plant/track-plan.ts'
import type { Lie } from '../../../shared/yard/layout.ts'
import type { Traffic } from './traffic.ts'
import { distanceTo, isInside, isOver, leadingRail, legOf, type Train } from './train.ts'

/** The area in which a train is to shunt by hand, if it is. */
export function areaOf({ layout }: Traffic, train: Train): Area | undefined {
  if (legOf(train).by !== 'hand') return undefined
  return layout.areas.find(({ circuits }) => circuits.includes(leadingRail(train).circuit))
}

export function otherIn({ trains }: Traffic, { circuits }: Area, train: Train): Train | undefined {
  return trains.find(
    (other) => other !== train && other.rails.some(({ circuit }) => circuits.includes(circuit)),
  )
}

/** A crew lays the released points on its own way. Hand points that nobody needs are put back to plus. */
export function workByHand(traffic: Traffic): void {
  const { layout, field, apparatus, trains, nowMs } = traffic
  const released = layout.levers.filter(({ index }) => field.orders.released[index])
  if (released.length === 0) return
  // A crew that is still outside must not take the points from a crew that is at work.
  const crews = [
    ...trains.filter(isInside),
    ...trains.filter((each) => !isInside(each) && each.dueMs <= nowMs),
  ]
  for (const lever of released) {
    const isNear = (train: Train): boolean =>
      train.rails.length > 0 &&
      lever.joints.some((joint) => {
        const awayM = distanceTo(train, joint.atM)
        return isOver(train, joint) || (train.speedMps > 0 && awayM >= 0 && awayM < FOULING_M)
      })
    const wanted = crews.flatMap((train) => lieWantedBy(train, lever) ?? [])
    // Hand points are released for whoever cannot use them as they were locked.
    const other = wanted.find((each) => each !== field.orders.lies[lever.index])
    const lie = lever.kind === 'hand' ? (other ?? wanted[0] ?? 'plus') : wanted[0]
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
