import { at } from '../../../shared/at.ts'
import {
  departuresIn,
  tallyOf,
  type LeftBehind,
  type MarshallingPlan,
  type Step,
  type Workload,
} from '../../../shared/marshalling/plan.ts'
import { say } from '../../../shared/message.ts'
import { seededRandom } from '../../engine/random.ts'
import { blocksOf, formedCount, type Block, type Outbound } from './blocks.ts'
import { book } from './booking.ts'
import { lowerBoundFor } from './lower-bound.ts'
import { CLEARING_MS, parkArrivals } from './playing.ts'
import { countAhead, tooNearIn } from './station-order.ts'
import { nextWave, type Search } from './waves.ts'
import type { Outcome, YardState } from './yard-state.ts'

/** Told how far the planning has come, from 0 to 1. Answers whether to make do with the best plan so far. */
export type Watch = (share: number) => boolean

const EFFORT = 90_000
/** Tried in turn for as long as some train is late, or some wagon finds no room. */
const POLICIES = [
  { mostTrains: Infinity, mayBeLate: false },
  ...[Infinity, 6, 4, 2].map((mostTrains) => ({ mostTrains, mayBeLate: true })),
  { mostTrains: 3, mayBeLate: false },
]

/** Books the wagons, and plans their way to their trains. It keeps to the tracks of `earlier` where that costs nothing. */
export function makePlan(
  workload: Workload,
  earlier: MarshallingPlan | null = null,
  watch: Watch = () => false,
): MarshallingPlan {
  const before = earlier ? departuresIn(earlier) : []
  const setting = {
    method: workload.method,
    slowness: workload.slowness,
    repair: workload.repair,
    earlier: {
      tracks: new Map(before.map(({ run, track }) => [run, track])),
      pulls: earlier?.steps.flatMap((step) => (step.kind === 'pullOut' ? step.track : [])) ?? [],
    },
  }
  let best: Made | null = null
  for (const [turn, policy] of POLICIES.entries()) {
    const search = {
      ...setting,
      ...policy,
      random: seededRandom(1, 'timetable'),
      effort: turn === 0 ? EFFORT : EFFORT / 20,
    }
    // Most plans need only the first policy.
    const own: Watch = (share) =>
      watch(turn === 0 ? 0.8 * share : 0.8 + (0.2 * (turn - 1 + share)) / (POLICIES.length - 1))
    const made = planWith(
      workload,
      before.flatMap(({ wagons }) => wagons),
      search,
      own,
    )
    if (!best || compareMade(made, best) < 0) best = made
    if (best.lateMs + best.dropped === 0 || own(1)) break
  }
  return (best as Made).plan
}

/** Only the booking: the departure of each wagon that has one, and is not in a train that is ready. */
export function bookingsFor(
  workload: Workload,
  earlier: MarshallingPlan,
): Pick<MarshallingPlan, 'leftBehind' | 'lowerBound'> & { runs: Map<string, string> } {
  const { start, leftBehind } = startOf(
    workload,
    departuresIn(earlier).flatMap(({ wagons }) => wagons),
  )
  const runs = start.trains.flatMap(({ blocks, departure }) =>
    blocks.flatMap(({ names }) => names.map((name) => [name, departure.run] as const)),
  )
  return { runs: new Map(runs), leftBehind, lowerBound: lowerBoundFor(start) }
}

interface Made {
  plan: MarshallingPlan
  lateMs: number
  /** The booked wagons that the yard has no room to sort. */
  dropped: number
}

function compareMade(a: Made, b: Made): number {
  return (
    a.dropped - b.dropped || a.lateMs - b.lateMs || tallyOf(a.plan).humpMinutes - tallyOf(b.plan).humpMinutes
  )
}

function planWith(workload: Workload, earlierOrder: readonly string[], search: Search, watch: Watch): Made {
  const { start, leftBehind } = startOf(workload, earlierOrder)
  const lowerBound = lowerBoundFor(start)
  const steps = workload.departures.flatMap(({ run, train, ready }): Step[] =>
    ready
      ? [
          {
            kind: 'depart',
            run,
            train,
            track: ready.track,
            fromMs: workload.nowMs,
            toMs: ready.leavesAtMs,
            wagons: ready.wagons,
          },
        ]
      : [],
  )
  let [yard, lateMs] = [start, 0]
  const dropped: LeftBehind[] = []
  const take = (outcome: Outcome | null): boolean => {
    steps.push(...(outcome?.steps ?? []))
    lateMs += outcome?.lateMs ?? 0
    yard = outcome?.after ?? yard
    return outcome !== null
  }
  while (yard.trains.length > 0) {
    if (watch(1 - yard.trains.length / start.trains.length)) search.effort = 0
    if (take(nextWave(yard, search))) continue
    // The yard is nearly full. It may help to put the arrivals wherever they fit first. Otherwise the latest wagons are left.
    const train = at(yard.trains, 0)
    const latest = yard.arrivals.findLastIndex(({ blocks }) => blocks.some((block) => block.train === train))
    const parked = latest < 0 ? null : parkArrivals(yard, latest + 1, search)
    const wave = parked && nextWave(parked.after, search)
    if (wave && take(parked) && take(wave)) continue
    const coming = yard.arrivals[latest]?.blocks
    dropped.push(...drop(train, coming ? (block) => coming.includes(block) : hardestToReach(train, yard)))
    if (train.blocks.length === 0) yard = { ...yard, trains: yard.trains.slice(1) }
  }
  while (yard.arrivals.length > 0 && take(parkArrivals(yard, 1, search)));

  const timeOf = (step: Step): number => (step.kind === 'depart' ? step.toMs : step.fromMs)
  const plan = {
    method: workload.method,
    steps: steps.sort((a, b) => timeOf(a) - timeOf(b)),
    leftBehind: [
      ...leftBehind.filter(({ wagon }) => !dropped.some((each) => each.wagon === wagon)),
      ...dropped,
    ],
    unhumped: yard.arrivals.map(({ run }) => run),
    lowerBound: dropped.length > 0 ? 0 : lowerBound,
  }
  return { plan, lateMs, dropped: dropped.length + plan.unhumped.length }
}

function startOf(
  workload: Workload,
  earlierOrder: readonly string[],
): { start: YardState; leftBehind: LeftBehind[] } {
  const tracks = workload.tracks.map(({ wagons, ...track }) => {
    const ready = workload.departures.find((each) => each.ready?.track === track.number)?.ready
    const blocks = blocksOf(
      wagons.filter((name) => !ready?.wagons.includes(name)),
      workload,
    )
    return {
      ...track,
      blocks,
      freeAtMs: ready ? Math.max(ready.leavesAtMs, workload.nowMs) + CLEARING_MS : 0,
    }
  })
  const arrivals = workload.arrivals.map((arrival) => ({
    ...arrival,
    blocks: blocksOf(arrival.wagons, workload),
  }))
  const placed = new Set([...workload.tracks, ...workload.arrivals].flatMap(({ wagons }) => wagons))
  const order = new Map(Object.keys(workload.wagons).map((name, place) => [name, place]))
  const placeOf = ({ names }: Block): number => order.get(at(names, 0)) ?? 0
  const blocks = [...tracks, ...arrivals]
    .flatMap((each) => each.blocks)
    .sort((a, b) => (a.arrivesAtMs ?? 0) - (b.arrivesAtMs ?? 0) || placeOf(a) - placeOf(b))
  const { trains, leftBehind } = book(blocks, workload, earlierOrder)
  const unlocated = [...order.keys()].flatMap((wagon) =>
    placed.has(wagon) ? [] : { wagon, cause: say('leftUnlocated') },
  )
  return {
    start: {
      nowMs: workload.nowMs,
      tracks,
      arrivals,
      trains: trains.filter((train) => train.blocks.length > 0),
    },
    leftBehind: [...leftBehind, ...unlocated],
  }
}

/** The train's blocks on the track where most other wagons stand in their way. */
function hardestToReach(train: Outbound, { tracks }: YardState): (block: Block) => boolean {
  const inTheWay = (blocks: readonly Block[]): number =>
    blocks[0]?.train === train && formedCount(blocks) === blocks.length
      ? 0
      : blocks.length - blocks.findIndex((block) => block.train === train)
  const [worst] = tracks
    .filter(({ blocks }) => blocks.some((block) => block.train === train))
    .sort((a, b) => inTheWay(b.blocks) - inTheWay(a.blocks))
  return (block) => worst?.blocks.includes(block) ?? true
}

function drop(train: Outbound, isDropped: (block: Block) => boolean): LeftBehind[] {
  const gone = train.blocks.filter(isDropped)
  const kept = (): Block[] => train.blocks.filter((block) => !gone.includes(block))
  // A wagon that goes may have been what kept two others apart.
  for (let [near] = tooNearIn(kept()); near; [near] = tooNearIn(kept())) gone.push(near)
  train.blocks = kept()
  countAhead(train)
  const { run, train: name } = train.departure
  return gone.flatMap((block) => {
    block.train = null
    return block.names.map((wagon) => ({ wagon, cause: say('leftNoRoom', { train: name }), misses: run }))
  })
}
