import { breachesOf, type DepartureList } from '../../shared/marshalling/departure-list.ts'
import type { DepartStep, MarshallingPlan } from '../../shared/marshalling/plan.ts'
import { say } from '../../shared/message.ts'
import { mustStay } from '../../shared/register/register.ts'
import type { Yard } from '../../shared/yard/schema.ts'
import type { RunProgress } from './progress.ts'
import type { Situation } from './workload.ts'

export interface Listed {
  situation: Situation
  plan: MarshallingPlan
  yard: Yard
  isSimulated: boolean
}

/** The wagons that would leave, if the train left its track now. */
export function standingFor({ track }: DepartStep, { workload, registered }: Situation): string[] {
  const names = workload.tracks.find(({ number }) => number === track)?.wagons ?? []
  return names.filter((name) => {
    const known = registered.get(name)
    return known?.place === track && !mustStay(known.wagon)
  })
}

/** A train's list with these wagons. The step has those that are booked. */
export function listOf(
  step: DepartStep,
  names: readonly string[],
  { situation: { workload, registered }, plan, yard, isSimulated }: Listed,
  { ready, lost = {} }: RunProgress = {},
): DepartureList {
  const { run, train, track, toMs } = step
  const {
    atMs = toMs,
    stations = [],
    maxLengthM,
    maxWeightT,
    leastBrakePercent,
  } = workload.departures.find((each) => each.run === run) ?? {}
  const limits = { maxLengthM, maxWeightT, leastBrakePercent }
  const wagons = names.flatMap((name) => {
    const timesHumped =
      registered.get(name)?.story.filter(({ message }) => message.code === 'stepReached').length ?? 0
    const known = workload.wagons[name]
    return known ? { wagon: known.wagon, arrivesAtMs: known.arrivesAtMs, timesHumped } : []
  })
  const idOf = (name: string): string | null => workload.wagons[name]?.wagon.id ?? null
  const lacking = step.wagons.filter((name) => !names.includes(name))
  const strangers = names.flatMap((name, place) => (step.wagons.includes(name) ? [] : place))
  const breaches = ready?.breaches ?? [
    ...(lacking.length > 0 ? [say('breachLacks', { count: lacking.length })] : []),
    ...breachesOf(
      wagons.map(({ wagon }) => wagon),
      { ...limits, stations },
      strangers,
    ),
  ]
  const missed = ready?.missed ?? [
    ...plan.leftBehind.flatMap(({ wagon, misses, cause }) =>
      misses === run ? { id: idOf(wagon), cause } : [],
    ),
    ...Object.entries(lost).flatMap(([name, missed]) =>
      step.wagons.includes(name) ||
      plan.leftBehind.some(({ wagon, misses }) => wagon === name && misses === run)
        ? []
        : missed,
    ),
    ...lacking.map((name) => ({ id: idOf(name), cause: say('leftNotInPlace', { train }) })),
  ]
  return {
    run,
    train,
    track,
    stations,
    limits,
    wagons,
    breaches,
    missed,
    isSimulated,
    decision: ready?.decision,
    yard: { name: yard.name, units: yard.units ?? 'metric' },
    dueMs: atMs,
    state: ready ? 'ready' : 'planned',
    leavesAtMs: toMs,
  }
}
