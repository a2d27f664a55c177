import { lengthOf, weightOf, type BillWagon } from '../bill.ts'
import { isDangerous } from '../goods/describe.ts'
import { round } from '../numbers.ts'
import { doublesIn, homeFinder, mainDestination } from './belonging.ts'
import type { ExpectedTrain, ListedWagon, YardPicture } from './office.ts'
import { wagonsAt, type Place } from './register.ts'

// The register as the screen, the paper and the command line all list it.

export interface ShownWagon extends ListedWagon {
  /** From the far end, or at the hump from the front. The first is 1. */
  position: number
  /** The length of the wagons before it. */
  fromM: number
  /** Only for a stranger: the track that it belongs on. */
  belongsOn?: number
  /** Only where the register has the same wagon once more: that place. `isCountedThere` for one of the two. */
  alsoAt?: Place
  isCountedThere?: true
}

export interface ListedPlace {
  place: Place
  wagons: ShownWagon[]
  lengthM: number
  weightT: number
}

export interface ListedTrack extends ListedPlace {
  place: number
  /** How much the track holds. */
  roomM: number
  use: 'planned' | 'repair' | 'outOfUse' | 'unplanned'
  /** The sorting plan's for it, or else where most of its wagons are bound. */
  destinations: string[]
}

export interface ListedYard {
  tracks: ListedTrack[]
  hump: ListedPlace
  unlocated: ListedPlace
  /** Each wagon once. */
  count: number
}

export function listYard({ tracks, wagons, plan }: YardPicture): ListedYard {
  const homeOf = homeFinder(plan)
  const doubles = doublesIn(wagons)
  const others = new Map<ListedWagon, Pick<ShownWagon, 'alsoAt' | 'isCountedThere'>>()
  for (const [earlier, later] of doubles) {
    others.set(earlier, { alsoAt: later.place })
    others.set(later, { alsoAt: earlier.place, isCountedThere: true })
  }
  const listed = (place: Place): ListedPlace => {
    const own = wagonsAt(wagons, place)
    let fromM = 0
    const shown = own.map((each, index): ShownWagon => {
      const home = homeOf(each)
      const isStranger = typeof place === 'number' && home !== null && home !== place
      const position = { position: index + 1, fromM: round(fromM, 1) }
      fromM += each.wagon.lengthM
      return { ...each, ...position, ...(isStranger && { belongsOn: home }), ...others.get(each) }
    })
    const facts = own.map(({ wagon }) => wagon)
    return { place, wagons: shown, lengthM: lengthOf(facts), weightT: weightOf(facts) }
  }
  return {
    tracks: tracks.map(({ number, lengthM }) => {
      const own = listed(number)
      const planned = plan.destinations.flatMap(({ name, track }) => (track === number ? name : []))
      const use = plan.outOfUse.includes(number)
        ? 'outOfUse'
        : plan.repair === number
          ? 'repair'
          : planned.length > 0
            ? 'planned'
            : 'unplanned'
      const destinations = use === 'unplanned' ? [mainDestination(own.wagons) ?? []].flat() : planned
      return { ...own, place: number, roomM: lengthM, use, destinations }
    }),
    hump: listed('hump'),
    unlocated: listed('unlocated'),
    count: wagons.length - doubles.length,
  }
}

export function placesIn({ tracks, hump, unlocated }: ListedYard): ListedPlace[] {
  return [...tracks, hump, unlocated]
}

/** A wagon with dangerous goods, as the fire brigade is told of it. */
export interface DangerousRow {
  place: Place | 'expected'
  /** The train that it is in, or came with if it is unlocated. */
  train: string | null
  position: number
  of: number
  /** In a track, the length of the wagons before it and after it. Gaps come on top. */
  fromFarEndM: number
  fromHumpEndM: number
  wagon: BillWagon
  alsoAt?: Place
  lastTrack?: number
}

/** Those that nobody can place come first. */
export function dangerousIn(yard: ListedYard, expected: readonly ExpectedTrain[] = []): DangerousRow[] {
  const inYard = [yard.unlocated, ...yard.tracks, yard.hump].flatMap(({ place, wagons, lengthM }) =>
    wagons.flatMap(({ wagon, cut, position, fromM, alsoAt, lastTrack }): DangerousRow[] => {
      if (!isDangerous(wagon)) return []
      const distances = { fromFarEndM: fromM, fromHumpEndM: Math.max(0, lengthM - fromM - wagon.lengthM) }
      return [
        {
          place,
          train: cut?.train ?? null,
          position,
          of: wagons.length,
          ...distances,
          wagon,
          alsoAt,
          lastTrack,
        },
      ]
    }),
  )
  const waiting = expected.flatMap(({ train, wagons }) =>
    wagons.flatMap(({ wagon }, index): DangerousRow[] =>
      isDangerous(wagon)
        ? [
            {
              place: 'expected',
              train,
              position: index + 1,
              of: wagons.length,
              fromFarEndM: 0,
              fromHumpEndM: 0,
              wagon,
            },
          ]
        : [],
    ),
  )
  return [...inYard, ...waiting]
}
