import { destinationKey } from '../../shared/bills/plan.ts'
import {
  departuresIn,
  minutesLate,
  tallyOf,
  type MarshallingPlan,
  type Workload,
} from '../../shared/marshalling/plan.ts'
import { say, type Message } from '../../shared/message.ts'
import { namesOf } from '../../shared/register/numbers.ts'

/** How a new plan differs from what was left of the last, the gravest first. */
export function changesBetween(
  earlier: MarshallingPlan,
  plan: MarshallingPlan,
  { wagons, departures }: Workload,
): Message[] {
  const named = (names: readonly string[]): { count: number; numbers: string } => ({
    count: names.length,
    numbers: namesOf(
      names.map((name) => wagons[name]?.wagon.id ?? null),
      6,
    ),
  })
  const [missing, late, others]: [Message[], Message[], Message[]] = [[], [], []]
  for (const { run, train, atMs, stations } of departures) {
    const [was, is] = [earlier, plan].map((each) => departuresIn(each).find((step) => step.run === run))
    // A wagon that the yardmaster has moved to another train has missed nothing.
    const isMoved = (name: string): boolean => (wagons[name]?.pinnedTo ?? run) !== run
    const lost =
      was?.wagons.filter((name) => name in wagons && !isMoved(name) && !is?.wagons.includes(name)) ?? []
    const gained = is?.wagons.filter((name) => !was?.wagons.includes(name)) ?? []
    const [wasLate, isLate] = [was, is].map((step) => minutesLate(step?.toMs ?? atMs, atMs))
    if (lost.length > 0) missing.push(say('changeMisses', { train, ...named(lost) }))
    const strays = gained.filter(
      (name) => !stations.map(destinationKey).includes(destinationKey(wagons[name]?.wagon.destination ?? '')),
    )
    if (strays.length > 0) missing.push(say('changeElsewhere', { train, ...named(strays) }))
    if (isLate !== wasLate && is) late.push(say('changeLate', { train, minutes: isLate ?? 0 }))
    if (was && is && was.track !== is.track)
      others.push(say('changeTrack', { train, track: is.track, before: was.track }))
    if (gained.length > 0) others.push(say('changeGains', { train, count: gained.length }))
  }
  const [before, count] = [tallyOf(earlier).pullOuts, tallyOf(plan).pullOuts]
  const all = [
    ...missing,
    ...late,
    ...(before === count ? [] : [say('changePullOuts', { count, before })]),
    ...others,
  ]
  return all.length > 0 ? all : [say('changeOnlyTracks')]
}
