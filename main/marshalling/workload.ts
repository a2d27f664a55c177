import { wagonsOf, type Bill } from '../../shared/bill.ts'
import { trackFinder } from '../../shared/bills/plan.ts'
import type { SortingPlan } from '../../shared/bills/schemas.ts'
import { ruledWagon, type YardRules } from '../../shared/goods/ruling.ts'
import type { Arrival, Departure, Workload, WorkloadTrack } from '../../shared/marshalling/plan.ts'
import { MINUTE_MS, type Run } from '../../shared/marshalling/timetable.ts'
import type { Register, Registered } from '../../shared/register/register.ts'
import { SPARE_M } from '../../shared/hump/room.ts'
import type { Layout, Track } from '../../shared/yard/layout.ts'
import { roomForCutsM } from '../engine/simulation/stock.ts'
import { slownessAt } from './planning/hump-time.ts'
import type { Progress } from './progress.ts'

/** A bill that may be an arrival's. With no version it is in no queue, as an exercise's is not. */
export interface WaitingBill {
  bill: Pick<Bill, 'train' | 'cuts'>
  version?: number
}

export interface Sources {
  layout: Layout
  register: Register
  runs: readonly Run[]
  progress: Progress
  bills: readonly WaitingBill[]
  plan: SortingPlan
  rules: YardRules
  connectionMinutes: number
  nowMs: number
}

/** A workload, with the way back from its names to the register and the bills. */
export interface Situation {
  workload: Workload
  registered: Map<string, Registered>
  bills: Map<string, WaitingBill>
}

/** A wagon is named after its arrival and its place there, so a plan need not change when the register gets it. */
export const nameIn = (run: string, place: number): string => `${run} #${place}`

export function situationOf({
  layout,
  register,
  runs,
  progress,
  bills,
  plan,
  rules,
  connectionMinutes,
  nowMs,
}: Sources): Situation {
  const homeFor = trackFinder(plan)
  const [wagons, registered] = [{} as Workload['wagons'], new Map<string, Registered>()]
  const comesAtMs = ({ run, atMs }: Run): number => atMs + (progress.runs[run]?.delayMinutes ?? 0) * MINUTE_MS
  const came = new Map(
    runs.flatMap((each) =>
      (progress.runs[each.run]?.keys ?? []).map((key, place) => [key, { place, each }] as const),
    ),
  )
  const nameOf = (key: string): string => {
    const { each, place = 0 } = came.get(key) ?? {}
    return each ? nameIn(each.run, place) : key
  }
  const enter = (name: string, wagon: Registered['wagon'], arrivesAtMs: number | null): void => {
    const home = (wagon.destination && homeFor(wagon.destination)) || undefined
    wagons[name] = { wagon, arrivesAtMs, home, pinnedTo: progress.pinnedWagons[name] }
  }
  // Booking goes by the order in which the wagons came, and that must not change as they are sorted.
  const inOrder = [...register.wagons].sort(
    (a, b) => a.batch - b.batch || a.key.localeCompare(b.key, 'en', { numeric: true }),
  )
  for (const each of inOrder) {
    const arrival = came.get(each.key)?.each
    enter(nameOf(each.key), each.wagon, arrival ? comesAtMs(arrival) : null)
    registered.set(nameOf(each.key), each)
  }

  const open = runs.filter(({ run }) => !progress.runs[run]?.isCancelled)
  const attached = attach(
    open.filter(({ run, kind }) => kind === 'arrival' && progress.runs[run]?.humpedAtMs === undefined),
    bills,
  )
  const turnOf = ({ run }: Arrival): number => progress.pinnedOrder.indexOf(run) >>> 0
  const arrivals = open.flatMap((each): Arrival[] => {
    const { run, train } = each
    const names = wagonsOf(attached.get(run)?.bill ?? { cuts: [] }).map((wagon, place) => {
      // A train that has been taken from the hump comes again with what was left of it.
      const name = nameIn(run, (progress.runs[run]?.keys?.length ?? 0) + place)
      enter(name, ruledWagon(wagon, rules), comesAtMs(each))
      return name
    })
    return names.length > 0 ? [{ run, train, atMs: comesAtMs(each), wagons: names }] : []
  })
  const departures = open.flatMap((each): Departure[] => {
    const { pinnedTrack, ready, left } = progress.runs[each.run] ?? {}
    if (each.kind !== 'departure' || left) return []
    const { run, train, atMs, stations, maxLengthM, maxWeightT, leastBrakePercent } = each
    const standing = ready && {
      track: ready.track,
      leavesAtMs: ready.leavesAtMs,
      wagons: ready.keys.map(nameOf),
    }
    return [
      { run, train, atMs, stations, maxLengthM, maxWeightT, leastBrakePercent, pinnedTrack, ready: standing },
    ]
  })
  // What is at the hump is taken to reach the tracks of its bill.
  const boundFor = ({ place, cut }: Registered): unknown =>
    place === 'hump' && !cut?.staysCoupled ? cut?.track : place
  const standing = [
    ...register.wagons.filter(({ place }) => place !== 'hump'),
    ...register.wagons.filter(({ place }) => place === 'hump'),
  ]
  const tracks = layout.tracks.map((track): WorkloadTrack => ({
    number: track.number,
    roomM: planningRoomM(track),
    wagons: standing.flatMap((each) => (boundFor(each) === track.number ? nameOf(each.key) : [])),
    isClosed: plan.outOfUse.includes(track.number) || progress.closedTracks.includes(track.number),
    beside: trackBeside(layout, track)?.number,
  }))
  const workload = {
    nowMs,
    method: progress.method,
    connectionMinutes,
    slowness: slownessAt(layout),
    repair: plan.repair,
    tracks,
    wagons,
    departures,
    arrivals: arrivals.sort((a, b) => turnOf(a) - turnOf(b) || a.atMs - b.atMs),
  }
  return { workload, registered, bills: attached }
}

/** The desk holds a cut that would leave less than this spare. */
export function planningRoomM(track: Track): number {
  return roomForCutsM(track) - SPARE_M
}

export function trackBeside({ tracks }: Layout, track: Track): Track | undefined {
  return tracks.find((other) => other !== track && other.leg.origin?.point === track.leg.origin?.point)
}

/** A bill is for the first arrival with its train's number, or whose `bill` names it. One that is in no queue serves every run. */
function attach(arrivals: readonly Run[], bills: readonly WaitingBill[]): Map<string, WaitingBill> {
  const attached = new Map<string, WaitingBill>()
  const taken = new Set<WaitingBill>()
  for (const arrival of arrivals) {
    const named = arrival.kind === 'arrival' ? arrival.bill : undefined
    const names = [named, named?.replace(/^.*[\\/]|(?<=.)\.[^.]*$/g, ''), arrival.train].map((name) =>
      name?.toLowerCase(),
    )
    const [found] = names.flatMap((name) =>
      bills.filter((each) => !taken.has(each) && each.bill.train.toLowerCase() === name),
    )
    if (found) attached.set(arrival.run, found)
    if (found?.version !== undefined) taken.add(found)
  }
  return attached
}
