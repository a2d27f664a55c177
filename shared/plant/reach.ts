import type { Heading } from './schema.ts'
import { named, opposite, type End, type Joint, type Rail, type Stand, type TrackPlan } from './track-plan.ts'

/** Where a movement can be bound for. */
export type Place = End | Stand

const worked = new WeakMap<Place, Record<Heading, Set<Rail>>>()

/** The two tracks of a double line may have one name. */
export function placeNamed({ ends, stands }: TrackPlan, id: string): Place {
  return named<Place>([...ends.filter(({ use }) => use !== 'in'), ...stands], id, 'way out or stand')
}

export function entryNamed({ ends }: TrackPlan, id: string): End {
  return named(
    ends.filter(({ use }) => use !== 'out'),
    id,
    'way in',
  )
}

export function isEnd(place: Place): place is End {
  return 'side' in place
}

/** The rails from which a place can be reached without turning back. */
export function railsLeadingTo(place: Place, heading: Heading): ReadonlySet<Rail> {
  const rails = worked.get(place) ?? { east: traceBack(place, 'east'), west: traceBack(place, 'west') }
  worked.set(place, rails)
  return rails[heading]
}

function traceBack(place: Place, heading: Heading): Set<Rail> {
  const [rails, back] = [new Set<Rail>(), opposite(heading)]
  const visit = (joint: Joint): void => {
    for (const rail of joint.rails[back].filter((each) => !rails.has(each))) {
      rails.add(rail)
      const before = rail[back]
      if (before.lever?.kind !== 'spring' || before.rails[heading][0] === rail) visit(before)
    }
  }
  if (!isEnd(place)) visit(place[heading])
  else if (place.side === heading) visit(place.joint)
  return rails
}
