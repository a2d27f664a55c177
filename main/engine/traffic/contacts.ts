import { HEADINGS } from '../../../shared/plant/schema.ts'
import { FOULING_M, opposite, type Rail } from '../../../shared/plant/track-plan.ts'
import { spanOn, type Train } from './train.ts'

/** Whether two trains touch: on the same rail, or each too near the point between their two rails. */
export function areTouching(one: Train, other: Train): boolean {
  return one.rails.some((its) => other.rails.some((theirs) => touch(one, its, other, theirs)))
}

function touch(one: Train, its: Rail, other: Train, theirs: Rail): boolean {
  if (its === theirs) {
    const [[west, east], [otherWest, otherEast]] = [spanOn(one, its), spanOn(other, theirs)]
    return west < otherEast && otherWest < east
  }
  return HEADINGS.some((side) => {
    const point = its[side]
    const fouls = (train: Train, rail: Rail): boolean =>
      spanOn(train, rail).some((atM) => Math.abs(atM - point.atM) < FOULING_M)
    return point.rails[opposite(side)].includes(theirs) && fouls(one, its) && fouls(other, theirs)
  })
}
