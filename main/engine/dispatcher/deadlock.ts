import type { Route } from '../../../shared/plant/layout.ts'
import { isEnd, placeNamed, railsLeadingTo } from '../../../shared/plant/reach.ts'
import { opposite, type Joint, type Rail } from '../../../shared/plant/track-plan.ts'
import type { Plant } from '../assemblies/plant.ts'
import { isInside, leadingRail, type Train } from '../traffic/train.ts'
import { pathsFrom } from './paths.ts'
import { stretchOf } from './stretch.ts'

/** Where a train comes to a stand if it is given no more. */
interface Berth {
  train: Train
  before: Joint
  circuits: number[]
}

/** Whether more trains than now would be left waiting for each other, if one of them were given those routes. */
export function wouldTrap(plant: Plant, train: Train, given: Route[]): boolean {
  const others = plant.traffic.trains
    .filter((other) => other !== train && isInside(other))
    .map((other) => berthOf(plant, other, lockedFor(plant, other)))
  if (others.length === 0) return false
  const now = isInside(train) ? [...others, berthOf(plant, train, [])] : others
  return trapped(plant, [...others, berthOf(plant, train, given)]).length > trapped(plant, now).length
}

/** What is set beyond another train is that train's. */
function lockedFor(plant: Plant, train: Train): Route[] {
  const { bound, heading } = train
  const leading = railsLeadingTo(bound, heading)
  const isOpen = (rail: Rail): boolean =>
    leading.has(rail) && plant.traffic.trains.every((other) => other === train || !other.rails.includes(rail))
  const onFrom = (joint: Joint | undefined): Route[] => {
    const signal = joint?.signal[heading]
    const lock = signal && plant.box.lockFrom(signal)
    if (!lock || lock.lever === 'stop' || !lock.route.rails.every(isOpen)) return []
    return [lock.route, ...onFrom(lock.route.end)]
  }
  const stretch = stretchOf(plant, train)
  return stretch.every(isOpen) ? onFrom(stretch.at(-1)?.[heading]) : []
}

function berthOf(plant: Plant, train: Train, given: Route[]): Berth {
  const way = [...train.rails].reverse()
  way.push(...stretchOf(plant, train).slice(1), ...given.flatMap(({ rails }) => rails))
  const before = (way.at(-1) ?? leadingRail(train))[train.heading]
  const under = way.filter((rail) => Math.abs(rail[train.heading].atM - before.atM) < train.lengthM)
  return { train, before, circuits: under.map(({ circuit }) => circuit) }
}

/** The berths that are left when every train that can has run to the end of its work, one after another. */
function trapped(plant: Plant, berths: Berth[]): Berth[] {
  const left = berths.filter((berth) => {
    const taken = berths.flatMap((other) => (other === berth ? [] : other.circuits))
    return !canFinish(plant, berth, taken)
  })
  return left.length === berths.length ? left : trapped(plant, left)
}

function canFinish({ layout }: Plant, { train, before }: Berth, taken: number[]): boolean {
  const isFree = ({ sections }: Route): boolean => sections.every(({ circuit }) => !taken.includes(circuit))
  let [joint, heading] = [before, train.heading]
  const legs = train.service.legs.slice(train.leg)
  for (const [index, leg] of legs.entries()) {
    // Shunters have their area to themselves.
    if (leg.by === 'hand') return true
    const place = placeNamed(layout, leg.to)
    const goal = isEnd(place) ? place.joint : place[heading]
    const signal = joint !== goal && joint.signal[heading]
    const paths = signal ? pathsFrom(layout, signal, place, leg) : [[]]
    if (!paths.some((path) => path.every(({ parts }) => parts.every(isFree)))) return false
    const next = legs[index + 1]
    if (!next || isEnd(place)) break
    const leading = railsLeadingTo(placeNamed(layout, next.to), heading)
    if (!goal.rails[heading].some((rail) => leading.has(rail))) heading = opposite(heading)
    joint = place[heading]
  }
  return true
}
