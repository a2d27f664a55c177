import { at } from '../../../shared/at.ts'
import { lengthOfBlocks, type Block, type Outbound } from './blocks.ts'
import { humpTimeMs } from './hump-time.ts'
import { chooseTracks, type Home } from './train-tracks.ts'
import type { Setting, TrackState, YardState } from './yard-state.ts'

// A wave is some trains that are formed together, and share their pull-outs. This lays out its passes and its tracks.

/** One run of wagons over the hump: an arrival, or a pull-out. */
export interface Pass {
  arrival?: YardState['arrivals'][number]
  /** For a pull-out: the track, and how many blocks stay at its far end. */
  track?: TrackState
  keeps: number
  /** The blocks that are in it from the start. */
  blocks: readonly Block[]
  /** The length that earlier passes may add, and the first of them that may. */
  roomM: number
  opens: number
}

export interface Forming extends Home {
  /** The first pass that may add to the train. */
  opens: number
}

export interface Wave {
  passes: Pass[]
  formings: Forming[]
}

export interface Variant {
  /** The tracks that have the wave's wagons are pulled out before its arrivals are humped, and not after. */
  pullsFirst: boolean
  /** The hump waits for a track that a train has yet to leave. */
  waits: boolean
}

const isEmpty = ({ blocks }: TrackState): boolean => blocks.length === 0

/** Lays a wave out with any number of extra pull-outs. Null if its trains cannot all have a track. */
export function layWave(
  yard: YardState,
  trains: readonly Outbound[],
  variant: Variant,
  setting: Setting,
): ((extraPulls: number) => Wave | null) | null {
  const isOwn = ({ train }: Block): boolean => train !== null && trains.includes(train)
  const othersM = (blocks: readonly Block[]): number =>
    lengthOfBlocks(blocks.filter((block) => !isOwn(block)))
  const homes = chooseTracks(yard, trains, setting, othersM)
  if (!homes) return null
  const homeOn = (track: TrackState): Home | undefined => homes.find((home) => home.track === track)

  const pulls = yard.tracks.flatMap((track): Pass[] => {
    const keeps = homeOn(track)?.formed ?? track.blocks.findIndex(isOwn)
    const roomM =
      track.isClosed || track.number === setting.repair ? 0 : track.roomM - lengthOfBlocks(track.blocks)
    return keeps < 0 || keeps === track.blocks.length
      ? []
      : [{ track, keeps, blocks: track.blocks.slice(keeps), roomM, opens: 0 }]
  })
  const inTurn = inPullingOrder(pulls, setting)
  const isEarly = ({ track }: Pass): boolean =>
    variant.pullsFirst || homes.some((home) => home.track === track)
  const needed = yard.arrivals.findLastIndex(({ blocks }) => blocks.some(isOwn))
  const arrivals = yard.arrivals
    .slice(0, needed + 1)
    .map((arrival): Pass => ({ arrival, keeps: 0, blocks: arrival.blocks, roomM: 0, opens: 0 }))
  const first = [...inTurn.filter(isEarly), ...arrivals, ...inTurn.filter((pull) => !isEarly(pull))]

  const startsMs = startsOf(first, yard.nowMs, setting)
  const opensOf = (track: TrackState): number => {
    const pulled = first.findIndex((pass) => pass.track === track)
    const free = startsMs.findIndex((startMs) => startMs >= track.freeAtMs)
    return pulled >= 0 ? pulled : variant.waits ? 0 : free < 0 ? first.length : free
  }
  const formings = homes.map((home) => ({ ...home, opens: opensOf(home.track) }))

  const spare = yard.tracks.filter(
    (track) => !homeOn(track) && !track.isClosed && track.number !== setting.repair,
  )
  // What other trains' wagons need is set aside first.
  let parkedM =
    othersM(
      first.flatMap(({ track, blocks }) => (track && !homeOn(track) && !track.isClosed ? [] : blocks)),
    ) -
    spare.reduce(
      (all, track) =>
        all + (isEmpty(track) ? 0 : Math.max(0, 0.8 * track.roomM - lengthOfBlocks(track.blocks))),
      0,
    )
  const earlierPlace = ({ number }: TrackState): number => setting.earlier.pulls.indexOf(number) >>> 0
  const slots = spare
    .sort((a, b) => opensOf(a) - opensOf(b) || earlierPlace(b) - earlierPlace(a) || a.number - b.number)
    .filter((track) => {
      const isForParking = isEmpty(track) && parkedM > 0
      if (isForParking) parkedM -= 0.95 * track.roomM
      return !isForParking
    })
    .map((track): Pass => {
      const keeps = first.find((pass) => pass.track === track)?.keeps ?? track.blocks.length
      const roomM =
        track.roomM - lengthOfBlocks(track.blocks.slice(0, keeps)) - othersM(track.blocks.slice(keeps))
      return { track, keeps, blocks: [], roomM, opens: opensOf(track) }
    })
    .filter(({ roomM }) => roomM > 0)
    .sort(
      (a, b) =>
        worthOf(b) - worthOf(a) || earlierPlace(a.track as TrackState) - earlierPlace(b.track as TrackState),
    )

  return (extraPulls) => {
    if (extraPulls > 0 && slots.length === 0) return null
    const chosen = slots.slice(0, extraPulls).sort((a, b) => a.opens - b.opens)
    const passes = [...first, ...chosen]
    // With too few tracks, each is filled again while it is being pulled out.
    while (passes.length < first.length + extraPulls)
      passes.push({ ...at(passes, passes.length - chosen.length), opens: passes.length - chosen.length })
    return { passes, formings }
  }
}

/** A track that is open from the start can take the arrivals' wagons straight away. */
function worthOf({ roomM, opens }: Pass): number {
  return Math.round(roomM / 25) / (opens > 0 ? 2 : 1)
}

function startsOf(passes: readonly Pass[], nowMs: number, { slowness }: Setting): number[] {
  let freeMs = nowMs
  return passes.map(({ arrival, blocks }) => {
    const startMs = Math.max(freeMs, arrival?.atMs ?? 0)
    freeMs =
      startMs +
      humpTimeMs(
        arrival ? 'hump' : 'pullOut',
        blocks.flatMap(({ wagons }) => wagons),
        slowness,
      )
    return startMs
  })
}

/** A track comes early if its wagons are to stand ahead of those on the others. */
function inPullingOrder(pulls: readonly Pass[], { earlier }: Setting): Pass[] {
  const votesFor = (a: Pass, b: Pass): number => {
    let votes = 0
    for (const one of a.blocks)
      for (const other of b.blocks)
        if (one.train && one.train === other.train) votes += Math.sign(other.rank - one.rank)
    return votes
  }
  const votes = pulls.map((a) => pulls.map((b) => votesFor(a, b)))
  const placeOf = (index: number): number => earlier.pulls.indexOf(at(pulls, index).track?.number ?? 0) >>> 0
  const left = pulls.map((_, index) => index).sort((a, b) => placeOf(a) - placeOf(b))
  const against = (index: number): number =>
    left.reduce((all, other) => all + Math.max(0, at(at(votes, other), index)), 0)
  return pulls.map(() => {
    const next = left.reduce((best, index) => (against(index) < against(best) ? index : best))
    left.splice(left.indexOf(next), 1)
    return at(pulls, next)
  })
}
