import { wagonsOf, type Bill } from '../../shared/bill.ts'
import { doubtsAbout } from '../../shared/bills/doubts.ts'
import { MOST_WAITING, type BillSummary, type Saved } from '../../shared/bills/office.ts'
import { destinationKey, sortedCuts } from '../../shared/bills/plan.ts'
import type { SortingPlan } from '../../shared/bills/schemas.ts'
import { say } from '../../shared/message.ts'
import type { ShiftKind } from '../../shared/office.ts'
import type { Yard } from '../../shared/yard/schema.ts'
import { contentOf, queueOf, sortingPlanOf } from '../log/bill-queries.ts'
import type { BillVersion, Paperwork } from '../log/entries.ts'
import type { Queries } from '../log/queries.ts'
import { Refusal } from '../user-error.ts'

type Draft = Pick<BillVersion, 'origin' | 'by' | 'content' | 'file'>

/** One yard's queue of bills for duty or for training, and its sorting plan. All of it is in the log. */
export class BillBook {
  readonly yard: Yard
  private readonly queries: Queries
  private readonly kind: ShiftKind
  private readonly write: (paper: Paperwork) => number

  /** `write` returns the number of the record. */
  constructor(queries: Queries, yard: Yard, kind: ShiftKind, write: BillBook['write']) {
    this.queries = queries
    this.yard = yard
    this.kind = kind
    this.write = write
  }

  get queue(): BillSummary[] {
    return queueOf(this.queries, this.yard.id, this.kind)
  }

  get plan(): SortingPlan {
    return sortingPlanOf(this.queries, this.yard.id)
  }

  /** A bill as it came, and then as the sorting plan has it. */
  receive(draft: Draft, after?: number): Saved {
    const saved = this.add(draft, after)
    const cuts = sortedCuts(draft.content.cuts, this.plan)
    return cuts
      ? this.add({ origin: 'plan', by: draft.by, content: { ...draft.content, cuts } }, saved.version)
      : saved
  }

  /** What was said of its file may no longer hold, so the wagons are looked over anew. */
  save(bill: Omit<Bill, 'warnings'>, by: string, after?: number): Saved {
    const warnings = doubtsAbout(wagonsOf(bill)).map(({ kind, index, params }) =>
      say(`wagon${kind}`, { place: index + 1, ...params }),
    )
    return this.add({ origin: 'editor', by, content: { ...bill, warnings } }, after)
  }

  remove(by: string, after: number): Saved {
    const latest = contentOf(this.queries, after)
    if (!latest) throw new Refusal('billNotWaiting')
    return this.add({ origin: 'removed', by, content: latest.content }, after)
  }

  savePlan(plan: SortingPlan, by: string): void {
    const known = new Set(this.yard.tracks.map(({ number }) => number))
    const kept = new Set(this.plan.destinations.map(({ name, track }) => `${track} ${name}`))
    // A track may have left the yard's file since, and must not keep the rest of the plan from being changed.
    const stray = plan.destinations.find(
      ({ name, track }) => !known.has(track) && !kept.has(`${track} ${name}`),
    )
    if (stray) throw new Refusal('noSuchTrack', { track: stray.track })
    const keys = new Set<string>()
    for (const { name } of plan.destinations) {
      if (keys.has(destinationKey(name))) throw new Refusal('destinationTwice', { destination: name })
      keys.add(destinationKey(name))
    }
    this.write({ kind: 'sortingPlan', yard: this.yard.id, by, plan })
  }

  private add(draft: Draft, after?: number): Saved {
    const { queue, yard, kind } = this
    const bill = after === undefined ? null : queue.find(({ version }) => version === after)?.bill
    if (bill === undefined) throw new Refusal('billNotWaiting')
    if (bill === null && queue.length >= MOST_WAITING) throw new Refusal('queueFull', { most: MOST_WAITING })
    const version = this.write({ kind: 'billVersion', bill, yard: yard.id, shiftKind: kind, ...draft })
    return { bill: bill ?? version, version }
  }
}
