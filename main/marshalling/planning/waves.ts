import { READY_BEFORE_MS, tallyOf, type Method } from '../../../shared/marshalling/plan.ts'
import type { Random } from '../../engine/random.ts'
import type { Outbound } from './blocks.ts'
import { play } from './playing.ts'
import type { Paths } from './paths.ts'
import { sharedPaths } from './shared-method.ts'
import { simultaneousPaths } from './simultaneous-method.ts'
import { layWave, type Variant, type Wave } from './wave.ts'
import type { Outcome, Setting, YardState } from './yard-state.ts'

export interface Search extends Setting {
  method: Method
  random: Random
  /** A wave has at most so many trains. With `mayBeLate`, it keeps that size even if a smaller one would be on time. */
  mostTrains: number
  mayBeLate: boolean
  /** Counted in blocks that are given a path, so that the same workload always gets the same plan. */
  effort: number
}

const QUICK_TRIES = 4
const MOST_EXTRA_PULLS = 40
const VARIANTS: Variant[] = [false, true].flatMap((waits) =>
  [false, true].map((pullsFirst) => ({ pullsFirst, waits })),
)

/** The next wave: as many trains as can be formed together on time. Null if not even the first can be formed. */
export function nextWave(yard: YardState, search: Search): Outcome | null {
  let smallest: Outcome | null = null
  for (let size = mostInWave(yard, search); size > 0; size = size > 8 ? Math.floor(size * 0.8) : size - 1) {
    const trains = yard.trains.slice(0, size)
    const rough = bestOf(yard, trains, search, QUICK_TRIES)
    const mayDo = rough && (rough.lateMs === 0 || search.mayBeLate || size === 1)
    if (rough && !mayDo) smallest = rough
    if (!mayDo) continue
    const blocks = trains.reduce((all, train) => all + train.blocks.length, 0)
    const fine = bestOf(
      yard,
      trains,
      search,
      Math.min(400, Math.ceil(search.effort / blocks)),
      tallyOf(rough).pullOuts,
    )
    return fine && compareOutcomes(fine, rough) < 0 ? fine : rough
  }
  return smallest
}

/** A train cannot join a wave if its last wagons come after the first train must be complete. */
function mostInWave({ trains, arrivals, tracks }: YardState, { mostTrains }: Search): number {
  const dueMs = (trains[0]?.departure.atMs ?? 0) - READY_BEFORE_MS
  const tooLate = new Set(
    arrivals.flatMap(({ atMs, blocks }) => (atMs < dueMs ? [] : blocks.map(({ train }) => train))),
  )
  const first = trains.findIndex((train) => tooLate.has(train))
  return Math.max(1, Math.min(first < 0 ? trains.length : first, mostTrains, tracks.length - 1))
}

function compareOutcomes(a: Outcome, b: Outcome): number {
  const [one, other] = [tallyOf(a), tallyOf(b)]
  return (
    a.lateMs - b.lateMs ||
    one.pullOuts - other.pullOuts ||
    a.after.nowMs - b.after.nowMs ||
    one.rollIns - other.rollIns
  )
}

/** With `knownPulls`, only that many pull-outs or a few less are tried. */
function bestOf(
  yard: YardState,
  trains: readonly Outbound[],
  search: Search,
  tries: number,
  knownPulls?: number,
): Outcome | null {
  const outcomes: Outcome[] = []
  const seen = new Set<string>()
  for (const variant of VARIANTS) {
    if (variant.waits && outcomes.some(({ lateMs }) => lateMs === 0)) break
    const waveWith = layWave(yard, trains, variant, search)
    const [bare, sample] = [waveWith?.(0), waveWith?.(3)]
    if (!waveWith || !bare) continue
    const outline = JSON.stringify([
      (sample ?? bare).passes.map(({ track, opens }) => [track?.number, opens]),
      bare.formings.map(({ opens }) => opens),
    ])
    if (seen.has(outline)) continue
    seen.add(outline)
    const own = bare.passes.filter(({ track }) => track).length
    const outcomeWith = (extra: number): Outcome | null | 'noPaths' => {
      const wave = waveWith(extra)
      const paths = wave && pathsFor(wave, bare.passes.length, search, tries)
      return wave && (paths ? play(yard, wave, paths, search) : 'noPaths')
    }
    if (knownPulls === undefined) {
      let outcome = outcomeWith(0)
      for (let extra = 1; outcome === 'noPaths' && extra <= MOST_EXTRA_PULLS; extra++)
        outcome = outcomeWith(extra)
      if (outcome && outcome !== 'noPaths') outcomes.push(outcome)
    } else
      for (let extra = knownPulls - own; extra >= 0; extra--) {
        const outcome = outcomeWith(extra)
        if (!outcome || outcome === 'noPaths') break
        outcomes.push(outcome)
      }
  }
  return outcomes.sort(compareOutcomes)[0] ?? null
}

function pathsFor(wave: Wave, firstExtra: number, { method, random }: Search, tries: number): Paths | null {
  // Tracks that an earlier plan has filled by this method need only be pulled out in turn.
  const isUnderWay = wave.passes.length === firstExtra && wave.passes.some(({ track }) => track)
  return method === 'shared' || isUnderWay
    ? sharedPaths(wave, tries, random)
    : simultaneousPaths(wave, firstExtra)
}
