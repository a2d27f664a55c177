import {
  departuresIn,
  MOST_PLANNED_WAGONS,
  tallyOf,
  type MarshallingPlan,
  type Replanned,
  type Step,
} from '../../shared/marshalling/plan.ts'
import { MINUTE_MS, type Run } from '../../shared/marshalling/timetable.ts'
import { say, type Message } from '../../shared/message.ts'
import { causeOf } from '../user-error.ts'
import { changesBetween } from './plan-changes.ts'
import type { Solve } from './port.ts'
import { withNumbers } from './renumbering.ts'
import { retimed, tracksOf } from './timing.ts'
import type { Situation } from './workload.ts'

const NO_PLAN: MarshallingPlan = { method: 'shared', steps: [], leftBehind: [], unhumped: [], lowerBound: 0 }

export interface NewPlan {
  plan: MarshallingPlan
  /** Null for the first plan of a shift. */
  earlier: MarshallingPlan | null
  changes: Message[]
}

/** Holds what is left of the plan, and has it checked or made anew whenever the yard or the timetable has changed. */
export class PlanKeeper {
  plan = NO_PLAN
  /** What the plan was last held against. */
  situation: Situation | null = null
  problem: Message | null = null
  isPlanning = false
  /** The step that the hump has in hand, with the times at which it began and should end. */
  inHand: Step | null = null
  /** The yardmaster or the clock has called for a better plan. */
  isAskedFor = false
  /** Until this shift has a plan of its own, the last shift's only suggests tracks. */
  private inherited: MarshallingPlan | null
  private checked = ''
  private readonly solve: Solve

  constructor(solve: Solve, inherited: MarshallingPlan | null) {
    this.solve = solve
    this.inherited = inherited
  }

  /** `mark` changes whenever the situation may have. */
  isUpTo(mark: string): boolean {
    return !this.isPlanning && !this.isAskedFor && mark === this.checked
  }

  forget(): void {
    Object.assign(this, { plan: NO_PLAN, inherited: null, inHand: null, situation: null })
  }

  renumber(renumbered: ReadonlyMap<string, Run>): void {
    const { plan, inHand, situation } = this
    Object.assign(this, withNumbers({ plan, inHand }, renumbered))
    this.situation = situation && { ...situation, workload: withNumbers(situation.workload, renumbered) }
  }

  /** `done` is called when the plan has been held against the situation, with the new plan if there is one. */
  check(mark: string, situation: Situation, done: (made: NewPlan | null) => void): void {
    const { plan: left, isAskedFor } = this
    const { workload } = situation
    const earlier = left === NO_PLAN ? null : left
    const settle = (plan: MarshallingPlan, problem: Message | null, made: NewPlan | null): void => {
      // A step may have been begun, or the timetable replaced, while the other thread was planning.
      const isStale = this.plan !== left
      this.isPlanning = false
      if (!isStale) Object.assign(this, { plan, problem, situation, checked: mark })
      done(isStale ? null : made)
    }
    const take = ({ plan, isKept }: Replanned): void => {
      const before = earlier && { ...earlier, steps: retimed(earlier.steps, workload, workload.nowMs) }
      const changes = before && !isKept ? changesBetween(before, plan, workload) : []
      settle(plan, null, isKept && earlier ? null : { plan, earlier, changes })
    }
    const fail = (error: unknown): void => settle(NO_PLAN, say('planFailed', { cause: causeOf(error) }), null)
    Object.assign(this, { isPlanning: true, isAskedFor: false })
    const count = Object.keys(workload.wagons).length
    if (count > MOST_PLANNED_WAGONS)
      return settle(NO_PLAN, say('tooManyToPlan', { count, most: MOST_PLANNED_WAGONS }), null)
    let solved: ReturnType<Solve>
    try {
      solved = this.solve({ workload, earlier: earlier ?? this.inherited, isAskedFor })
    } catch (error) {
      return fail(error)
    }
    if (solved instanceof Promise) solved.then(take, fail)
    else take(solved)
  }

  /** Takes the first step that fits off the plan. */
  begin(isIt: (step: Step) => boolean, nowMs: number): Step | undefined {
    const step = this.plan.steps.find(isIt)
    this.plan = { ...this.plan, steps: this.plan.steps.filter((each) => each !== step) }
    if (step && step.kind !== 'depart')
      this.inHand = { ...step, fromMs: nowMs, toMs: nowMs + step.toMs - step.fromMs }
    return step
  }

  humpFreeAtMs(nowMs: number): number {
    return this.inHand ? Math.max(this.inHand.toMs, nowMs + MINUTE_MS) : nowMs
  }

  /** With the times that can now be expected. */
  expected(nowMs: number): MarshallingPlan {
    const { plan, situation, inHand } = this
    const busy = inHand && { untilMs: this.humpFreeAtMs(nowMs), tracks: tracksOf(inHand) }
    return situation ? { ...plan, steps: retimed(plan.steps, situation.workload, nowMs, busy) } : plan
  }
}

export function newsOf({ plan, earlier, changes }: NewPlan): ['info' | 'warning', Message][] {
  const [gravest] = changes
  if (!earlier || !gravest)
    return [
      ['info', say('planMade', { trains: departuresIn(plan).length, pullOuts: tallyOf(plan).pullOuts })],
    ]
  const isGrave =
    ['changeMisses', 'changeElsewhere'].includes(gravest.code) ||
    (gravest.code === 'changeLate' && gravest.params.minutes !== 0)
  // The message line shows only the latest.
  return [
    ['info', say('planMadeAnew')],
    ...(isGrave ? [['warning', gravest] satisfies ['warning', Message]] : []),
  ]
}
