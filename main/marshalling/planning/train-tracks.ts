import { formedCount, lengthOfBlocks, type Block, type Outbound } from './blocks.ts'
import type { Setting, TrackState, YardState } from './yard-state.ts'

export interface Home {
  train: Outbound
  track: TrackState
  /** How many of its blocks stand in place already. */
  formed: number
}

/** What tells against a track, with the gravest far above the next. */
const COSTS = {
  pullOut: 1e5,
  otherMetre: 1e3,
  waitMs: 0.6,
  notAsBefore: 3,
  besideAnother: 2,
  wantedBefore: 1,
}

/** A train stays where it has been begun. Any other gets an empty track, or else the one that is least work to clear. */
export function chooseTracks(
  yard: YardState,
  trains: readonly Outbound[],
  { repair, earlier }: Setting,
  othersM: (blocks: readonly Block[]) => number,
): Home[] | null {
  const homes = new Map<Outbound, Home>()
  const pinnedFor = (number: number): Outbound | undefined =>
    yard.tracks.some((track) => track.number === number && !track.isClosed)
      ? yard.trains.find(({ departure }) => departure.pinnedTrack === number)
      : undefined
  const suits = (train: Outbound, { number, roomM, isClosed }: TrackState): boolean => {
    const { pinnedTrack } = train.departure
    const isAllowed =
      pinnedTrack && pinnedFor(pinnedTrack) ? number === pinnedTrack : !pinnedFor(number) && number !== repair
    return isAllowed && !isClosed && roomM + 1e-6 >= train.lengthM
  }
  for (const track of yard.tracks) {
    const [train, formed] = [track.blocks[0]?.train, formedCount(track.blocks)]
    if (!train || !trains.includes(train) || formed <= (homes.get(train)?.formed ?? 0)) continue
    const isComplete =
      formed === train.blocks.length && (train.departure.pinnedTrack ?? track.number) === track.number
    if (isComplete || suits(train, track)) homes.set(train, { train, track, formed })
  }
  for (const train of trains.filter((each) => !homes.has(each))) {
    const taken = [...homes.values()].map(({ track }) => track.number)
    const costOf = ({ number, blocks, freeAtMs, beside = 0 }: TrackState): number =>
      // A track with the wave's own wagons is pulled out in any case.
      (blocks.length === 0 ? 0 : othersM(blocks) === lengthOfBlocks(blocks) ? 3 : 1) * COSTS.pullOut +
      othersM(blocks) * COSTS.otherMetre +
      Math.max(0, freeAtMs - Math.max(yard.nowMs, yard.arrivals[0]?.atMs ?? 0)) * COSTS.waitMs +
      Number(earlier.tracks.get(train.departure.run) !== number) * COSTS.notAsBefore +
      Number(taken.includes(beside)) * COSTS.besideAnother +
      Number([...earlier.tracks.values(), ...earlier.pulls].includes(number)) * COSTS.wantedBefore
    const [track] = yard.tracks
      .filter((each) => !taken.includes(each.number) && suits(train, each))
      .sort((a, b) => costOf(a) - costOf(b))
    if (!track) return null
    homes.set(train, { train, track, formed: 0 })
  }
  const unbegun = [...homes.values()].filter(({ formed }) => formed === 0)
  giveTracksBack(unbegun, earlier.tracks, suits)
  return trains.flatMap((train) => homes.get(train) ?? [])
}

/** A train that has lost its track takes the best that is left, which may be another's. The same tracks are used if the two change places. */
function giveTracksBack(
  homes: readonly Home[],
  earlier: Setting['earlier']['tracks'],
  suits: (train: Outbound, track: TrackState) => boolean,
): void {
  const hadBefore = ({ train }: Home, { number }: TrackState): boolean =>
    earlier.get(train.departure.run) === number
  for (const home of homes) {
    const taker = homes.find((other) => hadBefore(home, other.track) && !hadBefore(other, other.track))
    if (taker && suits(home.train, taker.track) && suits(taker.train, home.track))
      [home.track, taker.track] = [taker.track, home.track]
  }
}
