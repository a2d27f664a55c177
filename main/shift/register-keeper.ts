import type { Site } from '../../shared/site.ts'
import type { RegisterBook } from '../desks/hump/wagons/register-book.ts'
import type { Happening, RegisterState, ShiftLog, ShiftPlan } from '../log/entries.ts'
import type { Register } from '../../shared/register/register.ts'

/** No reader follows more changes than this to reach a moment, however long a shift lasts. */
const CHANGES_PER_STATE = 1000

/** Writes a shift's whole register into the log now and then. */
export class RegisterKeeper {
  private revision: number
  private readonly log: ShiftLog
  private readonly plan: ShiftPlan<Site>
  private readonly book: RegisterBook

  constructor(log: ShiftLog, plan: ShiftPlan<Site>, book: RegisterBook) {
    this.log = log
    this.plan = plan
    this.book = book
    this.revision = book.revision
  }

  stateOf(register: Register): RegisterState {
    return { register: { ...register }, waiting: this.log.queue(this.plan).map(({ version }) => version) }
  }

  stateIfDue(shift: number): Happening | null {
    const { book, plan } = this
    if (book.revision - this.revision < CHANGES_PER_STATE) return null
    this.revision = book.revision
    return {
      kind: 'registerState',
      shift,
      yard: plan.yard.id,
      shiftKind: plan.kind,
      state: this.stateOf(book.register),
    }
  }
}
