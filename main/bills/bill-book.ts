import { at } from '../../shared/at.ts'
import { wagonsOf, type BilledCut } from '../../shared/bill.ts'
import { linesOf } from '../../shared/bills/lines.ts'
import { isSame } from '../../shared/bills/merge.ts'
import { MOST_WAITING, type BillSummary, type Queued, type Saved } from '../../shared/bills/office.ts'
import { destinationKey } from '../../shared/bills/plan.ts'
import type { SortingPlan } from '../../shared/bills/schemas.ts'
import { say } from '../../shared/message.ts'
import type { RequestOf, ShiftKind } from '../../shared/office.ts'
import type { Yard } from '../../shared/yard/schema.ts'
import { contentOf, queueOf, sortingPlanOf, versionBehind } from '../log/bill-queries.ts'
import type { BillVersion, Paperwork } from '../log/entries.ts'
import type { Queries } from '../log/queries.ts'
import { Refusal } from '../user-error.ts'
import { contentAfter, joined, type Edit } from './edits.ts'
import { followingPlan, markedContentOf, stillByPlan } from './plan-tracks.ts'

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
  receive(draft: Draft, after?: number, once = false): Queued {
    const sorted = followingPlan(draft.content, this.plan)
    const twin = once && after === undefined && this.twinOf(sorted ?? draft.content)
    return twin || this.withPlan(this.add(draft, after), sorted, draft.by)
  }

  save({ bill, byPlan, after, once, merge }: Omit<RequestOf<'saveBill'>, 'type'>, by: string): Queued {
    const { plan, queries } = this
    const base = after === undefined ? null : markedContentOf(queries, after)
    const before = base ? linesOf(base.content.cuts, base.content.byPlan) : []
    const edit = { ...bill, byPlan: byPlan ?? stillByPlan(before, bill) }
    let [content, follows] = [contentAfter(edit), after]
    if (base && merge) {
      follows = this.waiting(base.bill)?.version
      const latest = follows !== undefined && follows !== after && markedContentOf(queries, follows)
      if (latest) content = joined(base.content, edit, latest.content, plan)
      else if (follows === undefined) content = contentAfter(edit, say('billEditedTooLate'))
    }
    const sorted = followingPlan(content, plan, false)
    const twin = once && after === undefined && this.twinOf(sorted ?? content)
    return twin || this.withPlan(this.add({ origin: 'editor', by, content }, follows), sorted, by)
  }

  /** What is left of a train that has been taken from the hump. One that came from the queue has its place again. */
  takeBack(cuts: readonly BilledCut[], by: string): Saved {
    const { train, id } = at(cuts, 0)
    const version = versionBehind(this.queries, id)
    const source = version === null ? null : markedContentOf(this.queries, version)
    const left = { train, cuts: cuts.map(({ track, wagons }) => ({ track, wagons })) }
    const gone = source ? wagonsOf(source.content).length - wagonsOf(left).length : 0
    const byPlan = source?.content.byPlan?.map((place) => place - gone).filter((place) => place >= 0) ?? []
    const content = contentAfter(
      { ...left, byPlan },
      say('billReturned', { train, wagons: wagonsOf(left).length }),
    )
    this.mustHaveRoom()
    const saved = this.writeVersion(source?.bill ?? null, { origin: 'returned', by, content })
    return this.withPlan(saved, followingPlan(content, this.plan), by)
  }

  /** Gives a waiting bill a new version, if the plan now has other tracks for it. */
  followPlan(bill: number, by: string): void {
    const waiting = this.waiting(bill)
    const found = waiting && markedContentOf(this.queries, waiting.version)
    if (found) this.withPlan(waiting, followingPlan(found.content, this.plan), by)
  }

  remove(by: string | null, after: number): Saved {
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

  private mustHaveRoom(): void {
    if (this.queue.length >= MOST_WAITING) throw new Refusal('queueFull', { most: MOST_WAITING })
  }

  private waiting(bill: number): BillSummary | undefined {
    return this.queue.find((each) => each.bill === bill)
  }

  /** The waiting bill that has the same name, wagons and tracks. */
  private twinOf({ train, cuts }: Edit): Queued | undefined {
    const wagons = wagonsOf({ cuts }).length
    const twin = this.queue.find(
      (each) =>
        each.train === train &&
        each.wagons === wagons &&
        isSame(contentOf(this.queries, each.version)?.content.cuts, cuts),
    )
    return twin && { bill: twin.bill, version: twin.version, wasWaiting: true }
  }

  private withPlan(saved: Saved, sorted: Draft['content'] | null, by: string | null): Saved {
    return sorted ? this.writeVersion(saved.bill, { origin: 'plan', by, content: sorted }) : saved
  }

  private add(draft: Draft, after?: number): Saved {
    const bill = after === undefined ? null : this.queue.find(({ version }) => version === after)?.bill
    if (bill === undefined) throw new Refusal('billNotWaiting')
    if (bill === null) this.mustHaveRoom()
    return this.writeVersion(bill, draft)
  }

  private writeVersion(bill: number | null, draft: Draft): Saved {
    const version = this.write({
      kind: 'billVersion',
      bill,
      yard: this.yard.id,
      shiftKind: this.kind,
      ...draft,
    })
    return { bill: bill ?? version, version }
  }
}
