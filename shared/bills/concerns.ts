import { lengthOf, MOST_WAGONS_AT_HUMP, mustStayTogether } from '../bill.ts'
import type { Indications } from '../indications.ts'
import { say, type Message } from '../message.ts'
import { sum } from '../numbers.ts'
import type { Layout, Track } from '../yard/layout.ts'
import { doubtsAbout } from './doubts.ts'
import { isCoupled, type BillLine } from './lines.ts'
import { destinationKey, trackFinder } from './plan.ts'
import type { SortingPlan } from './schemas.ts'

export interface TrackState {
  number: number
  group: number
  /** When the train at the hump has been humped. Null while a link is down. */
  freeM: number | null
  /** Why no cut should be sent there, or null if it may. */
  closed: Message | null
}

/** Something to look at before a train is humped. */
export interface Concern {
  message: Message
  /** The train cannot be brought to the hump like this. */
  blocks: boolean
  /** The lines that it is about. */
  places: number[]
  /** Present where another track for them would help. Null if no track suits. */
  offer?: number | null
  /** One that the sorting plan does not have. */
  destination?: string
  /** One that was not understood, and must be decided. */
  restriction?: string
}

type Shown = Pick<Indications, 'yardState' | 'train' | 'points' | 'circuits' | 'link'>

export function trackStates(layout: Layout, shown: Shown, plan: SortingPlan): TrackState[] {
  const coming = shown.train?.cuts.filter(({ state }) => state === 'waiting' || state === 'rolling') ?? []
  return layout.tracks.map((track) => {
    const { number, group, index } = track
    const comingM = sum(coming, (cut) => (cut.track === number ? cut.lengthM : 0))
    const freeM = Math.max(0, Math.floor((shown.yardState.tracks[index]?.freeM ?? 0) - comingM))
    const closed = plan.outOfUse.includes(number)
      ? say('trackOutOfUse', { track: number })
      : cutOff(track, shown)
    return { number, group, freeM: shown.link?.state === 'down' ? null : freeM, closed }
  })
}

/** By a point that lies away from it, and that the automatics cannot throw. */
function cutOff({ leg, number }: Track, { points, circuits }: Shown): Message | null {
  for (const { origin } of leg.path) {
    const shown = origin && points[origin.point.index]
    if (!origin || !shown || shown.detected === origin.lie) continue
    if (shown.failed || circuits[origin.point.circuit.index] === 'suspect')
      return say('trackCutOff', { track: number, point: origin.point.id })
  }
  return null
}

/** What blocks comes first. No two concerns are offered the same track. */
export function concernsAbout(
  lines: readonly BillLine[],
  tracks: readonly TrackState[],
  plan: SortingPlan,
): Concern[] {
  const offers = new Offers(lines, tracks, plan)
  const concerns: Concern[] = [
    ...(lines.length > MOST_WAGONS_AT_HUMP
      ? [
          {
            message: say('tooLongForHump', { wagons: lines.length, most: MOST_WAGONS_AT_HUMP }),
            blocks: true,
            places: [],
          },
        ]
      : []),
    ...withoutTrack(lines, plan, offers),
    ...partedGroups(lines),
    ...[...placesBy(lines, ({ track }) => track)].flatMap(([number, places]) =>
      number === null ? [] : (aboutTrack(lines, number, places, tracks, offers) ?? []),
    ),
    ...doubtsAbout(lines.map(({ wagon }) => wagon)).map(({ kind, index, params }) => ({
      message: say(`wagon${kind}`, { place: index + 1, ...params }),
      blocks: false,
      places: [index],
    })),
  ]
  return concerns.sort((a, b) => Number(b.blocks) - Number(a.blocks))
}

function placesBy<Key>(
  lines: readonly BillLine[],
  keyOf: (line: BillLine) => Key | undefined,
): Map<Key, number[]> {
  const places = new Map<Key, number[]>()
  for (const [index, line] of lines.entries()) {
    const key = keyOf(line)
    if (key !== undefined && !places.get(key)?.push(index)) places.set(key, [index])
  }
  return places
}

function lengthAt(lines: readonly BillLine[], places: readonly number[]): number {
  return Math.ceil(lengthOf(places.flatMap((place) => lines[place]?.wagon ?? [])))
}

function withoutTrack(lines: readonly BillLine[], plan: SortingPlan, offers: Offers): Concern[] {
  const trackFor = trackFinder(plan)
  const groups = placesBy(lines, ({ track, wagon }) =>
    track === null ? destinationKey(wagon.destination ?? '') : undefined,
  )
  return [...groups.values()].map((places) => {
    const destination = lines[places[0] ?? 0]?.wagon.destination ?? null
    const [wagons, planned] = [places.length, trackFor(destination)]
    const offer = planned ?? offers.take(places)
    if (destination === null) return { message: say('noTrackYet', { wagons }), blocks: true, places, offer }
    if (planned !== undefined)
      return { message: say('plannedTrack', { destination, track: planned }), blocks: true, places, offer }
    return {
      message: say('unknownDestination', { destination, wagons }),
      blocks: true,
      places,
      offer,
      destination,
    }
  })
}

export function partedGroups(lines: readonly BillLine[]): Concern[] {
  const runs: number[][] = []
  for (const [index, { wagon }] of lines.entries()) {
    if (mustStayTogether(lines[index - 1]?.wagon, wagon)) runs.at(-1)?.push(index)
    else runs.push([index])
  }
  return runs.flatMap((places) => {
    const members = places.flatMap((place) => lines[place] ?? [])
    const offer = members.find(({ track }) => track !== null)?.track
    if (
      offer === undefined ||
      members.every((line, index) => index === 0 || isCoupled(members[index - 1], line))
    )
      return []
    const [first = 0] = places
    return {
      message: say('groupParted', { first: first + 1, last: first + places.length }),
      blocks: true,
      places,
      offer,
    }
  })
}

function aboutTrack(
  lines: readonly BillLine[],
  number: number,
  places: number[],
  tracks: readonly TrackState[],
  offers: Offers,
): Concern | null {
  const track = tracks.find((each) => each.number === number)
  if (!track)
    return {
      message: say('noSuchTrack', { track: number }),
      blocks: true,
      places,
      offer: offers.take(places),
    }
  if (track.closed) return { message: track.closed, blocks: false, places, offer: offers.take(places, track) }
  const length = lengthAt(lines, places)
  if (track.freeM === null || length <= track.freeM) return null
  // The cuts that fit may stay. No cut is parted for the sake of it.
  let [fitting, usedM] = [0, 0]
  for (const [count, place] of places.entries()) {
    const line = lines[place]
    if (line && !isCoupled(lines[place - 1], line)) fitting = count
    if ((usedM += line?.wagon.lengthM ?? 0) > track.freeM) break
  }
  const over = places.slice(fitting)
  const message = say('trackTooShort', { track: number, free: track.freeM, length, wagons: over.length })
  return { message, blocks: false, places: over, offer: offers.take(over, track) }
}

/** The tracks that are open, and that this train has nothing for. */
class Offers {
  private spare: TrackState[]
  private readonly lines: readonly BillLine[]
  private readonly planned: Set<number>

  constructor(lines: readonly BillLine[], tracks: readonly TrackState[], plan: SortingPlan) {
    const trackFor = trackFinder(plan)
    const used = new Set(lines.map(({ track, wagon }) => track ?? trackFor(wagon.destination)))
    this.lines = lines
    this.spare = tracks.filter(({ number, closed }) => !closed && !used.has(number))
    this.planned = new Set([...plan.destinations.map(({ track }) => track), ...plan.shed])
  }

  /** Best is one that the plan keeps for nothing else, then one in the same group, then the one with most room. */
  take(places: readonly number[], instead?: TrackState): number | null {
    const neededM = lengthAt(this.lines, places)
    const isPlanned = ({ number }: TrackState): number => Number(this.planned.has(number))
    const isNear = ({ group }: TrackState): number => Number(group === instead?.group)
    const [best] = this.spare
      .filter(({ freeM }) => (freeM ?? 0) >= neededM)
      .sort((a, b) => isPlanned(a) - isPlanned(b) || isNear(b) - isNear(a) || (b.freeM ?? 0) - (a.freeM ?? 0))
    this.spare = this.spare.filter((track) => track !== best)
    return best?.number ?? null
  }
}
