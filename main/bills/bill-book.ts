import { at } from '../../shared/at.ts'
import { wagonsOf, type BilledCut, type BillWagon } from '../../shared/bill.ts'
import { linesOf } from '../../shared/bills/lines.ts'
import { MOST_WAITING, type BillSummary, type Queued, type Saved } from '../../shared/bills/office.ts'
import { destinationKey } from '../../shared/bills/plan.ts'
import type { SortingPlan } from '../../shared/bills/schemas.ts'
import { defaultRules, type GoodsRule } from '../../shared/goods/rules.ts'
import { statedCuts } from '../../shared/goods/ruling.ts'
import { say } from '../../shared/message.ts'
import type { RequestOf, ShiftKind } from '../../shared/office.ts'
import type { Yard } from '../../shared/yard/schema.ts'
import { contentOf, queueOf, sortingPlanOf } from '../log/bill-queries.ts'
import type { BillVersion, Paperwork } from '../log/entries.ts'
import { goodsRulesOf } from '../log/goods-queries.ts'
import type { Queries } from '../log/queries.ts'
import { Refusal } from '../user-error.ts'
import {
  broughtSince,
  correctionsOf,
  humpedWagons,
  trainWithCut,
  withoutWagons,
  type BroughtTrain,
} from './brought-trains.ts'
import { contentAfter, joined, type Edit } from './edits.ts'
import { followingPlan, markedContentOf, stillByPlan } from './plan-tracks.ts'
import { isTwin, type Train } from './same-train.ts'

/** After this long, a bill with the name and wagons of a train that was brought is taken to be its next run. */
const SAME_RUN_MS = 12 * 3_600_000

export type Draft = Pick<BillVersion, 'origin' | 'by' | 'content' | 'file'>

/** What a queue needs to know of the desk that is being worked. */
export interface DeskNow {
  clockMs: number
  /** The cuts at the hump. */
  unhumped: readonly BilledCut[]
}

export interface Present {
  wallMs(): number
  /** Null unless somebody is signed on to this queue's desk. */
  desk(): DeskNow | null
}

/** One yard's queue of bills for duty or for training, its sorting plan and its table for dangerous goods. All of it is in the log. */
export class BillBook {
  readonly yard: Yard
  readonly queries: Queries
  private readonly kind: ShiftKind
  /** Returns the number of the record. */
  private readonly write: (paper: Paperwork) => number
  private readonly present: Present

  constructor(
    queries: Queries,
    yard: Yard,
    kind: ShiftKind,
    write: BillBook['write'],
    present: Present = { wallMs: Date.now, desk: () => null },
  ) {
    this.queries = queries
    this.yard = yard
    this.kind = kind
    this.write = write
    this.present = present
  }

  get queue(): BillSummary[] {
    return queueOf(this.queries, this.yard.id, this.kind)
  }

  get plan(): SortingPlan {
    return sortingPlanOf(this.queries, this.yard.id)
  }

  get rules(): GoodsRule[] {
    return goodsRulesOf(this.queries, this.yard.id) ?? defaultRules(this.yard)
  }

  get trainAtHump(): BroughtTrain | null {
    const cut = this.present.desk()?.unhumped[0]
    return cut ? trainWithCut(this.queries, cut.id) : null
  }

  /** The trains of that name that have gone to the hump lately, newest first. */
  broughtLately(train: string): BroughtTrain[] {
    const sinceMs = this.present.wallMs() - SAME_RUN_MS
    return broughtSince(this.queries, { yard: this.yard.id, kind: this.kind, train, sinceMs })
  }

  /** A correction of the train at the hump waits in that train's place, and stands in for it if it is taken away. */
  receiveCorrection(draft: Draft, { record, source }: BroughtTrain): Saved {
    this.mustHaveRoom()
    const content = { ...draft.content, corrects: record }
    const bill = source && !this.waiting(source.bill) ? source.bill : null
    return this.withPlan(
      this.writeVersion(bill, { ...draft, content }),
      followingPlan(draft.content, this.plan),
      draft.by,
    )
  }

  /** Makes a corrected bill the rest of its train, from which `gone` have been humped. */
  leaveOut(gone: readonly BillWagon[], { bill, version }: Saved, by: string | null): Saved {
    const whole = markedContentOf(this.queries, version)?.content
    if (!whole) throw new Refusal('billNotWaiting')
    const { train } = whole
    const left = withoutWagons(whole, gone)
    const humped = wagonsOf(whole).length - wagonsOf(left).length
    const content = contentAfter({ train, ...left }, say('billCorrectionStands', { train, humped }))
    return this.writeVersion(bill, { origin: 'returned', by, content })
  }

  /** Keeps a file that is not to be queued, so that it is known when it is found again. */
  passOver({ by, content, file }: Draft): void {
    this.writeVersion(null, { origin: 'passedOver', by, content, file })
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
    const edit = { ...bill, cuts: statedCuts(bill.cuts), byPlan: byPlan ?? stillByPlan(before, bill) }
    let [content, follows] = [contentAfter(edit), after]
    if (base && merge) {
      follows = this.waiting(base.bill)?.version
      const latest = follows !== undefined && follows !== after && markedContentOf(queries, follows)
      if (latest) content = joined(base.content, edit, latest.content, plan)
      else if (follows === undefined) content = contentAfter(edit, say('billEditedTooLate'))
    }
    // A track that has been cleared in the editor stays so, but a new bill gets the plan's.
    const sorted = followingPlan(content, plan, after === undefined)
    const twin = once && after === undefined && this.twinOf(sorted ?? content)
    return twin || this.withPlan(this.add({ origin: 'editor', by, content }, follows), sorted, by)
  }

  /**
   * What is left of a train that has been taken from the hump. One that came from the queue has its place again,
   * unless a correction or a copy of it has come meanwhile.
   */
  takeBack(cuts: readonly BilledCut[], by: string): void {
    const { train, id } = at(cuts, 0)
    const brought = trainWithCut(this.queries, id)
    const source = brought?.source && markedContentOf(this.queries, brought.source.version)
    const left = { train, cuts: statedCuts(cuts) }
    if (brought && this.givesWay(brought, left, by)) return
    const gone = source ? wagonsOf(source.content).length - wagonsOf(left).length : 0
    const byPlan = source?.content.byPlan?.map((place) => place - gone).filter((place) => place >= 0) ?? []
    const content = contentAfter(
      { ...left, byPlan },
      say('billReturned', { train, wagons: wagonsOf(left).length }),
    )
    this.mustHaveRoom()
    const saved = this.writeVersion(source?.bill ?? null, { origin: 'returned', by, content })
    this.withPlan(saved, followingPlan(content, this.plan), by)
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
    if (plan.repair !== undefined && plan.repair !== this.plan.repair && !known.has(plan.repair))
      throw new Refusal('noSuchTrack', { track: plan.repair })
    const keys = new Set<string>()
    for (const { name } of plan.destinations) {
      if (keys.has(destinationKey(name))) throw new Refusal('destinationTwice', { destination: name })
      keys.add(destinationKey(name))
    }
    this.write({ kind: 'sortingPlan', yard: this.yard.id, by, plan })
  }

  saveRules(rules: GoodsRule[], by: string): void {
    this.write({ kind: 'goodsRules', yard: this.yard.id, by, rules })
  }

  /** Whether another bill, in the queue or at the hump, now stands for what is `left` of a train. */
  private givesWay(brought: BroughtTrain, left: Train, by: string): boolean {
    const { queries, trainAtHump: next } = this
    const corrections = correctionsOf(queries, brought.record)
    if (next && (next.source ? corrections.includes(next.source.bill) : isTwin(next, left))) return true
    const correction = this.queue.find(({ bill }) => corrections.includes(bill))
    if (!correction) {
      const twin = this.waiting(this.twinOf(left)?.bill ?? 0)
      // Twins that a program queued beforehand are two trains.
      return twin !== undefined && (twin.bill > brought.record || twin.latestOrigin === 'returned')
    }
    const gone = wagonsOf(brought).slice(0, -wagonsOf(left).length)
    this.leaveOut([...humpedWagons(queries, correction.bill, brought.record), ...gone], correction, by)
    return true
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
    const twin = this.queue.find((each) => {
      const found = each.train === train && each.wagons === wagons && contentOf(this.queries, each.version)
      return found && isTwin(found.content, { train, cuts })
    })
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
      clockMs: this.present.desk()?.clockMs ?? 0,
      bill,
      yard: this.yard.id,
      shiftKind: this.kind,
      ...draft,
    })
    return { bill: bill ?? version, version }
  }
}
