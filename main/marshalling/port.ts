import type { SortingPlan } from '../../shared/bills/schemas.ts'
import type { YardRules } from '../../shared/goods/ruling.ts'
import type { Severity } from '../../shared/indications.ts'
import type { Replanned, Replanning } from '../../shared/marshalling/plan.ts'
import type { Message } from '../../shared/message.ts'
import type { Register } from '../../shared/register/register.ts'
import type { Layout } from '../../shared/yard/layout.ts'
import type { Happening, TimetableOwner } from '../log/entries.ts'
import type { WaitingBill } from './workload.ts'

/** A host that keeps real time plans on another thread. */
export type Solve = (replanning: Replanning) => Replanned | Promise<Replanned>

/** What the working of a timetable has of its shift. */
export interface MarshallingPort {
  layout: Layout
  isLinked: boolean
  owner: TimetableOwner
  operator: string
  /** Since 1970. */
  deskMs(): number
  register(): Register
  /** Goes up whenever the register changes. */
  revision(): number
  bills(): WaitingBill[]
  sortingPlan(): SortingPlan
  rules(): YardRules
  /** No train is at the hump, no cut rolls, and the pusher is on no trip. */
  isHumpFree(): boolean
  /** Null at a desk that has no bars. */
  isBarred(track: number): boolean | null
  note(happening: Happening): void
  tell(severity: Severity, message: Message): void
  solve: Solve
}
