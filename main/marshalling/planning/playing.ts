import { at } from '../../../shared/at.ts'
import { READY_BEFORE_MS, type Step } from '../../../shared/marshalling/plan.ts'
import { MINUTE_MS } from '../../../shared/marshalling/timetable.ts'
import { lengthOfBlocks, type Block } from './blocks.ts'
import { humpTimeMs } from './hump-time.ts'
import { Parking, type Place } from './parking.ts'
import { passesOf, type Paths } from './paths.ts'
import type { Wave } from './wave.ts'
import type { Outcome, Setting, YardState } from './yard-state.ts'

/** From when a train leaves until its track takes cuts again. */
export const CLEARING_MS = 5 * MINUTE_MS

/** Turns a wave and its paths into steps, with their times. Null if the other wagons find no room. */
export function play(
  yard: YardState,
  { passes, formings }: Wave,
  paths: Paths,
  setting: Setting,
): Outcome | null {
  const places = yard.tracks.map(({ number, blocks, freeAtMs }): Place => ({
    number,
    blocks: [...blocks],
    spareM: 0,
    freeAtMs,
    use: 'free',
  }))
  const placeOf = (number: number | undefined): Place =>
    at(
      places,
      places.findIndex((place) => place.number === number),
    )
  const ways = new Map([...paths].map(([block, path]) => [block, passesOf(path)]))
  /** For each pass: the length that is yet to be humped into its track for it. */
  const dueM = passes.map(() => 0)
  for (const [block, way] of ways)
    for (const pass of way.slice(1)) dueM[pass] = at(dueM, pass) + block.lengthM
  // An extra pull-out that no path needs is left out.
  const isNeeded = passes.map(({ blocks }, index) => blocks.length > 0 || at(dueM, index) > 0)
  const trains = formings.map(({ train }) => train)
  const later = yard.trains.filter((train) => !trains.includes(train))
  const parking = new Parking(places, later, trains.length)
  const completeAtMs = new Map(trains.map((train) => [train, yard.nowMs]))
  const steps: Step[] = []
  let { nowMs } = yard

  for (const [index, { arrival, track, keeps }] of passes.entries()) {
    if (!isNeeded[index]) continue
    const humped = arrival?.blocks ?? placeOf(track?.number).blocks.splice(keeps)
    for (const [own, state] of yard.tracks.entries()) {
      const pulls = passes.flatMap((pass, later) =>
        later > index && isNeeded[later] && pass.track === state ? later : [],
      )
      const isHome = formings.some((forming) => forming.track === state)
      Object.assign(at(places, own), {
        spareM:
          state.roomM -
          lengthOfBlocks(at(places, own).blocks) -
          Math.max(0, ...pulls.map((pull) => at(dueM, pull))),
        use:
          state.isClosed || isHome
            ? 'shut'
            : state.number === setting.repair
              ? 'repair'
              : pulls.length > 0
                ? 'sorting'
                : 'free',
      })
    }
    let fromMs = Math.max(nowMs, arrival?.atMs ?? 0)
    const targets = new Map<Block, Place>()
    for (const block of humped) {
      const way = ways.get(block)
      const next = way?.[way.indexOf(index) + 1]
      const home = formings.find(({ train }) => train === block.train)
      const place = way
        ? placeOf((next === undefined ? home : passes[next])?.track?.number)
        : parking.placeFor(block, fromMs)
      if (!place) return null
      if (next !== undefined) dueM[next] = at(dueM, next) - block.lengthM
      if (!way) place.spareM -= block.lengthM
      place.blocks.push(block)
      targets.set(block, place)
    }
    for (const { freeAtMs } of targets.values()) fromMs = Math.max(fromMs, freeAtMs)
    nowMs =
      fromMs +
      humpTimeMs(
        arrival ? 'hump' : 'pullOut',
        humped.flatMap(({ wagons }) => wagons),
        setting.slowness,
      )
    for (const { train } of humped) if (train && completeAtMs.has(train)) completeAtMs.set(train, nowMs)
    for (const forming of formings) if (forming.track === track) completeAtMs.set(forming.train, nowMs)
    const moves = [...targets].flatMap(([{ names }, { number }]) =>
      names.map((wagon) => ({ wagon, track: number })),
    )
    const times = { fromMs, toMs: nowMs, moves }
    steps.push(
      arrival
        ? { kind: 'hump', run: arrival.run, train: arrival.train, ...times }
        : { kind: 'pullOut', track: track?.number ?? 0, ...times },
    )
  }

  let lateMs = 0
  for (const { train, track } of formings) {
    const [place, fromMs] = [placeOf(track.number), completeAtMs.get(train) ?? nowMs]
    const { run, train: name, atMs } = train.departure
    const toMs = Math.max(atMs, fromMs + READY_BEFORE_MS)
    steps.push({
      kind: 'depart',
      run,
      train: name,
      track: track.number,
      fromMs,
      toMs,
      wagons: place.blocks.flatMap(({ names }) => names),
    })
    Object.assign(place, { blocks: [], freeAtMs: toMs + CLEARING_MS })
    lateMs += toMs - atMs
  }
  const tracks = yard.tracks.map((track, own) => ({
    ...track,
    blocks: at(places, own).blocks,
    freeAtMs: at(places, own).freeAtMs,
  }))
  const arrivals = yard.arrivals.filter((arrival) => !passes.some((pass) => pass.arrival === arrival))
  return { steps, lateMs, after: { nowMs, tracks, arrivals, trains: later } }
}

/** Humps the first so many arrivals with no train in hand. */
export function parkArrivals(yard: YardState, count: number, setting: Setting): Outcome | null {
  const passes = yard.arrivals
    .slice(0, count)
    .map((arrival) => ({ arrival, keeps: 0, blocks: arrival.blocks, roomM: 0, opens: 0 }))
  return play(yard, { passes, formings: [] }, new Map(), setting)
}
