import type { LinkPlan } from '../../shared/link/field-link.ts'
import type { Severity } from '../../shared/indications.ts'
import type { Message } from '../../shared/message.ts'
import type { ShiftKind } from '../../shared/office.ts'
import { hasHump, type Site } from '../../shared/site.ts'
import { BillBook, type DeskNow } from '../bills/bill-book.ts'
import { BillOffice, type BillPlan } from '../bills/bill-office.ts'
import type { Conditions } from '../engine/simulation/simulation.ts'
import type { Paperwork, ShiftPlan } from '../log/entries.ts'
import type { Log } from '../log/log.ts'
import type { Solve } from '../marshalling/port.ts'
import { OwnYards } from '../yards/own-yards.ts'
import { Shelf } from '../yards/shelf.ts'
import { loggedYards } from '../yards/yard-ids.ts'
import { Handovers } from './handovers.ts'
import { lastYardWorked } from './previous-shift.ts'

export interface YardPlan extends BillPlan, Pick<ShiftPlan<Site>, 'yard' | 'conditions'> {
  /** Left out, a timetable is planned on the tower's own thread. */
  solve?: Solve
  /** False if `yard` is only the usual one, and the desk may go on with the one that was last worked. */
  isYardNamed?: boolean
  /** The first shift is to have a new simulated yard. */
  newYard?: boolean
  /** The conditions that the user has named, and not left as they usually are. */
  namedConditions?: (keyof Conditions)[]
  link?: LinkPlan
  /** The shifts go by the real clock. */
  isLive?: boolean
  /** The desk that is being worked, if it is of that kind. */
  deskNow?(kind: ShiftKind): DeskNow | null
}

/** What the bills need of the desk. */
interface Clerk {
  file(paper: Paperwork): number
  tell(severity: Severity, message: Message): void
}

/** The yard that shifts are worked in, with its bills and what the last shifts left there. An exercise has its own. */
export class ChosenYard {
  readonly shelf: Shelf
  site: Site
  /** Null at a station, which has no bills. */
  bills: BillOffice | null = null
  handovers: Handovers
  private readonly log: Log
  readonly plan: YardPlan
  private readonly clerk: Clerk

  constructor(log: Log, plan: YardPlan, clerk: Clerk) {
    this.log = log
    this.plan = plan
    this.clerk = clerk
    this.shelf = new Shelf(log.folder, plan.isYardNamed === false ? undefined : plan.yard)
    const last = plan.isYardNamed === false ? (plan.link?.yard ?? lastYardWorked(log)) : undefined
    this.site = (last !== undefined && last !== plan.yard.id && this.shelf.find(last)) || plan.yard
    this.openBooks()
    this.handovers = this.findHandovers()
  }

  get ownYards(): OwnYards {
    return new OwnYards(this.shelf, loggedYards(this.log.queries))
  }

  /** The flags that asked for something else than a yard that goes on was made with. */
  flagsUnusedWith(made: Conditions): string[] {
    const { namedConditions = [], conditions } = this.plan
    return namedConditions.flatMap((name) =>
      JSON.stringify(conditions[name]) === JSON.stringify(made[name]) ? [] : `--${name}`,
    )
  }

  moveTo(site: Site): void {
    if (JSON.stringify(site) === JSON.stringify(this.site)) return
    this.site = site
    this.openBooks()
    this.handovers = this.findHandovers()
  }

  private findHandovers(): Handovers {
    const { site, plan } = this
    const device = hasHump(site) && plan.link?.yard === site.id ? plan.link.device : undefined
    return new Handovers(this.log, site, device)
  }

  private openBooks(): void {
    const { site, log, clerk } = this
    if (!hasHump(site)) return void (this.bills = null)
    const bookFor = (kind: ShiftKind): BillBook =>
      new BillBook(log.queries, site, kind, clerk.file, {
        wallMs: log.wallMs,
        desk: () => this.plan.deskNow?.(kind) ?? null,
      })
    const books = { duty: bookFor('duty'), training: bookFor('training') }
    this.bills ??= new BillOffice(log.queries, books, this.plan, clerk.tell)
    this.bills.books = books
  }
}
