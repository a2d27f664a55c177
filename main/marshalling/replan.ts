import type { MarshallingResults } from '../../shared/marshalling/office.ts'
import {
  departuresIn,
  minutesLate,
  tallyOf,
  type MarshallingPlan,
  type Replanned,
  type Replanning,
  type Workload,
} from '../../shared/marshalling/plan.ts'
import { sum } from '../../shared/numbers.ts'
import { faultInPlan } from './check-plan.ts'
import { bookingsFor, makePlan, type Watch } from './planning/make-plan.ts'
import { retimed } from './timing.ts'

/** Rule O6: the last plan is kept for as long as it can be worked, and no new one is better. No plan is given out unchecked. */
export function replan({ workload, earlier, isAskedFor }: Replanning, watch?: Watch): Replanned {
  const kept = earlier && stillGood(workload, earlier)
  const isWhole =
    kept?.unhumped.length === 0 && kept.leftBehind.every(({ cause }) => cause.code !== 'leftNoRoom')
  if (kept && isWhole && !isAskedFor && lateMinutesIn(kept, workload) === 0)
    return { plan: kept, isKept: true }
  const plan = makePlan(workload, earlier, watch)
  const fault = faultInPlan(workload, plan)
  if (fault) throw new Error(`The plan does not pass its check. ${fault}`)
  const wagonsIn = (each: MarshallingPlan): number => sum(departuresIn(each), ({ wagons }) => wagons.length)
  const gain =
    kept &&
    (wagonsIn(plan) - wagonsIn(kept) ||
      kept.unhumped.length - plan.unhumped.length ||
      lateMinutesIn(kept, workload) - lateMinutesIn(plan, workload) ||
      tallyOf(kept).pullOuts - tallyOf(plan).pullOuts)
  return kept && (gain ?? 0) <= 0 ? { plan: kept, isKept: true } : { plan, isKept: false }
}

/** What each method would make of the yard as it stands. */
export function tryMethods(workload: Workload): MarshallingResults['compareMethods'] {
  const by = (method: Workload['method']): MarshallingResults['compareMethods']['shared'] => {
    const { plan } = replan({ workload: { ...workload, method }, earlier: null, isAskedFor: true })
    return { ...tallyOf(plan), lateMinutes: lateMinutesIn(plan, workload) }
  }
  return { shared: by('shared'), simultaneous: by('simultaneous') }
}

export function lateMinutesIn(plan: Pick<MarshallingPlan, 'steps'>, { departures }: Workload): number {
  return sum(departuresIn(plan), ({ run, toMs }) =>
    minutesLate(toMs, departures.find((each) => each.run === run)?.atMs ?? toMs),
  )
}

function stillGood(workload: Workload, earlier: MarshallingPlan): MarshallingPlan | null {
  const { runs, leftBehind, lowerBound } = bookingsFor(workload, earlier)
  const dropped = earlier.leftBehind.filter(
    ({ cause, wagon }) => cause.code === 'leftNoRoom' && runs.delete(wagon),
  )
  const planned = departuresIn(earlier).filter(
    ({ run }) => !workload.departures.find((each) => each.run === run)?.ready,
  )
  const isBookedAlike =
    sum(planned, ({ wagons }) => wagons.length) === runs.size &&
    planned.every(({ run, wagons }) => wagons.every((wagon) => runs.get(wagon) === run))
  const order = earlier.steps.flatMap((step) => (step.kind === 'hump' ? step.run : []))
  const isInOrder = order.every((run, turn) => workload.arrivals[turn]?.run === run)
  const plan = {
    ...earlier,
    steps: retimed(earlier.steps, workload, workload.nowMs),
    leftBehind: [
      ...leftBehind.filter(({ wagon }) => !dropped.some((each) => each.wagon === wagon)),
      ...dropped,
    ],
    lowerBound: dropped.length > 0 ? 0 : lowerBound,
  }
  return earlier.method === workload.method && isBookedAlike && isInOrder && !faultInPlan(workload, plan)
    ? plan
    : null
}
