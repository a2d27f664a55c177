import { at } from '../../../shared/at.ts'
import { destinationKey } from '../../../shared/bills/plan.ts'
import { isDangerous } from '../../../shared/goods/describe.ts'
import { breachesIn } from '../../../shared/goods/distance.ts'
import { lengthOfBlocks, type Block, type Outbound } from './blocks.ts'

/**
 * Ranks a train's blocks by station. Where the protective distance could be broken, each block gets a rank of its
 * own. Returns a block that must stay behind, if no order within the stations is found that keeps the distance.
 */
export function putInOrder(train: Outbound, earlier: readonly string[] = []): Block | null {
  const keys = train.departure.stations.map(destinationKey)
  // A wagon that is named for a train goes last if its destination is none of the stations.
  const stopOf = ({ wagons }: Block): number =>
    (keys.indexOf(destinationKey(wagons[0]?.destination ?? '')) + keys.length + 1) % (keys.length + 1)
  const came = [...train.blocks]
  const stops = [...new Set(came.map(stopOf))].sort((a, b) => a - b)
  for (const block of came) block.rank = block.station = stops.indexOf(stopOf(block))
  train.blocks.sort((a, b) => a.station - b.station)

  const marked = came.filter(({ wagons }) => wagons.some(isDangerous))
  if (marked.some((a) => marked.some((b) => a !== b && tooNearIn([a, b]).length > 0))) {
    // What has been formed by the last plan must not be formed again.
    const placeOf = ({ names }: Block): number => earlier.indexOf(at(names, 0)) >>> 0
    train.blocks.sort((a, b) => a.station - b.station || placeOf(a) - placeOf(b))
    train.blocks = keptApart(train.blocks)
    const tooNear = tooNearIn(train.blocks)
    if (tooNear.length > 0) return came.findLast((block) => tooNear.includes(block)) ?? null
    for (const [place, block] of train.blocks.entries()) block.rank = place
  }
  countAhead(train)
  return null
}

/** After a train's blocks have been ranked, or some have been taken out. */
export function countAhead(train: Outbound): void {
  for (const [place, block] of train.blocks.entries()) {
    const before = train.blocks[place - 1]
    block.ahead = before?.rank === block.rank ? before.ahead : place
  }
  train.lengthM = lengthOfBlocks(train.blocks)
}

/** Both blocks of each breach. One inside a block is past the planner's mending. */
export function tooNearIn(blocks: readonly Block[]): Block[] {
  const owners = blocks.flatMap((block) => block.wagons.map(() => block))
  return breachesIn(blocks.flatMap(({ wagons }) => wagons)).flatMap(({ explosive, flammable }) =>
    owners[explosive] === owners[flammable] ? [] : [at(owners, explosive), at(owners, flammable)],
  )
}

/** Moves one offending block at a time within its station, for as long as that leaves fewer breaches. */
function keptApart(blocks: Block[]): Block[] {
  const tooNear = tooNearIn(blocks)
  for (const block of new Set(tooNear)) {
    const others = blocks.filter((each) => each !== block)
    const places = blocks.flatMap(({ station }, place) => (station === block.station ? place : []))
    for (const place of places.reverse()) {
      const moved = [...others.slice(0, place), block, ...others.slice(place)]
      if (tooNearIn(moved).length < tooNear.length) return keptApart(moved)
    }
  }
  return blocks
}
