import { wagonsOf } from '../../shared/bill.ts'
import type { DepartureList } from '../../shared/marshalling/departure-list.ts'
import type { Board, BoardArrival, BoardDeparture } from '../../shared/marshalling/office.ts'
import {
  isAtHump,
  minutesLate,
  READY_BEFORE_MS,
  tallyOf,
  type DepartStep,
  type MarshallingPlan,
} from '../../shared/marshalling/plan.ts'
import { MINUTE_MS, timeOf, type DepartureRow, type Run } from '../../shared/marshalling/timetable.ts'
import { say, type Message } from '../../shared/message.ts'
import { isComplete } from './next-move.ts'
import type { Kept } from './progress.ts'
import { tracksOf } from './timing.ts'
import type { Situation } from './workload.ts'

export interface BoardSources extends Omit<Kept, 'plan'> {
  /** With the times that are now expected. */
  plan: MarshallingPlan
  situation: Situation
  runs: readonly Run[]
  /** The arrival that is being humped. */
  atHump: string | null
  problem: Message | null
  listFor(step: DepartStep): DepartureList
}

export function boardOf(sources: BoardSources): Board {
  const { timetable, progress, plan, situation, runs, nowMs, problem } = sources
  const { edition, method, closedTracks, past, changes } = progress
  const wagons = Object.entries(situation.workload.wagons).map(([name, { wagon, pinnedTo }]) => {
    const { key, place } = situation.registered.get(name) ?? {}
    return [name, { wagon, key, pinnedTo, track: typeof place === 'number' ? place : null }] as const
  })
  return {
    nowMs,
    timetable,
    edition,
    method,
    closedTracks,
    past,
    changes,
    problem,
    steps: plan.steps,
    lowerBound: plan.lowerBound,
    leftBehind: plan.leftBehind,
    tally: tallyOf(plan),
    arrivals: runs.flatMap((run) => (run.kind === 'arrival' ? arrivalOn(run, sources) : [])),
    departures: runs.flatMap((run) => (run.kind === 'departure' ? departureOn(run, sources) : [])),
    wagons: Object.fromEntries(wagons),
  }
}

function arrivalOn(
  { run, train, atMs }: Run,
  { progress, plan, situation, nowMs, atHump }: BoardSources,
): BoardArrival {
  const { isCancelled, humpedAtMs, delayMinutes = 0, wagons = null } = progress.runs[run] ?? {}
  const bill = situation.bills.get(run)?.bill
  const states: [boolean, BoardArrival['state']][] = [
    [atHump === run, 'atHump'],
    [humpedAtMs !== undefined, 'humped'],
    [isCancelled === true, 'cancelled'],
    [!bill, 'noBill'],
    [plan.unhumped.includes(run), 'noRoom'],
    [atMs + delayMinutes * MINUTE_MS <= nowMs, 'waiting'],
  ]
  return {
    run,
    train,
    dueMs: atMs,
    delayMinutes,
    isPinned: progress.pinnedOrder.includes(run),
    state: states.find(([isSo]) => isSo)?.[1] ?? 'expected',
    wagons: bill ? wagonsOf(bill).length : wagons,
    humpAtMs:
      humpedAtMs ?? plan.steps.find((step) => step.kind === 'hump' && step.run === run)?.fromMs ?? null,
  }
}

function departureOn(
  { run, train, atMs, stations }: Run<DepartureRow>,
  sources: BoardSources,
): BoardDeparture {
  const { progress, plan, situation } = sources
  const { isCancelled, ready, left, pinnedTrack } = progress.runs[run] ?? {}
  const step = plan.steps.find((each) => each.kind === 'depart' && each.run === run) as DepartStep | undefined
  const bare = {
    run,
    train,
    dueMs: atMs,
    stations,
    pinnedTrack,
    slackMinutes: null,
    lateCause: null,
    breaches: [],
  }
  if (left)
    return {
      ...bare,
      state: 'left',
      track: left.track,
      inPlace: left.wagons,
      booked: left.wagons,
      missed: left.missed,
      leavesAtMs: left.atMs,
    }
  if (!step) {
    const missed = plan.leftBehind.filter(({ misses }) => misses === run).length
    return {
      ...bare,
      state: isCancelled ? 'cancelled' : 'empty',
      track: pinnedTrack ?? null,
      inPlace: 0,
      booked: 0,
      missed,
      leavesAtMs: null,
    }
  }
  const standing = [...situation.registered].flatMap(([name, { place }]) =>
    place === step.track ? name : [],
  )
  const there = situation.workload.tracks.find(({ number }) => number === step.track)?.wagons ?? []
  const inPlace = step.wagons.filter(
    (name, place) => standing.includes(name) && (ready || there[place] === name),
  ).length
  const { breaches, missed } = sources.listFor(step)
  return {
    ...bare,
    track: step.track,
    inPlace,
    booked: step.wagons.length,
    missed: missed.length,
    leavesAtMs: step.toMs,
    breaches,
    state: ready
      ? 'ready'
      : isComplete(step, plan.steps) && inPlace === step.wagons.length
        ? 'complete'
        : 'forming',
    slackMinutes: ready ? null : Math.trunc((atMs - READY_BEFORE_MS - step.fromMs) / MINUTE_MS),
    lateCause:
      minutesLate(step.toMs, atMs) > 0 ? lateCauseOf(step, plan, situation, ready !== undefined) : null,
  }
}

/** Whether the hump has had to wait for an arrival, or has been at work all the time. */
export function lateCauseOf(
  step: DepartStep,
  { steps }: MarshallingPlan,
  { workload }: Situation,
  isReady = false,
): Message {
  const before = steps.slice(0, steps.indexOf(step)).filter(isAtHump)
  const feeding = before.slice(0, before.findLastIndex((each) => tracksOf(each).includes(step.track)) + 1)
  if (isReady || feeding.length === 0) return say('lateReported')
  const since = feeding.findLastIndex(
    ({ fromMs }, turn) => turn === 0 || fromMs > (feeding[turn - 1]?.toMs ?? 0),
  )
  const first = feeding[since]
  const arrival =
    first?.kind === 'hump'
      ? workload.arrivals.find(({ run, atMs }) => run === first.run && atMs === first.fromMs)
      : undefined
  const params = { steps: feeding.length - since, time: timeOf(step.fromMs) }
  return arrival
    ? say('lateByArrival', { ...params, train: arrival.train, comes: timeOf(arrival.atMs) })
    : say(since > 0 ? 'lateByTracks' : 'lateByHump', params)
}
