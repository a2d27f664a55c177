import type { Handlers } from '../../shared/office.ts'
import type { WhichRegister } from '../../shared/register/office.ts'
import { hasHump } from '../../shared/site.ts'
import type { Queries } from '../log/queries.ts'
import { pictureOf, stretchAt, type FoundRegister } from '../register/pictures.ts'
import { storyIn } from '../register/stories.ts'
import type { Shift } from '../shift/shift.ts'

type Answered = Handlers<'openRegister' | 'wagonStory' | 'registerStretch'>

/**
 * Today's register of the shift that is being worked is answered from the desk. That needs no thread, and is true also
 * while the log cannot be written. All else is left to `fromLog`.
 */
export function liveRegisterRequests(
  queries: Queries,
  shiftNow: () => Shift | null,
  fromLog: Answered,
): Answered {
  const live = ({
    yard,
    kind,
    isSimulated,
    record,
    atMs,
  }: WhichRegister & { atMs?: number }): FoundRegister | null => {
    const shift = shiftNow()
    if (!shift || (record ?? atMs) !== undefined) return null
    const { plan, desk } = shift
    const isAsked =
      (yard ?? plan.yard.id) === plan.yard.id &&
      kind === plan.kind &&
      (isSimulated ?? !plan.device) === !plan.device
    if (!isAsked || !hasHump(plan.yard) || !desk.book) return null
    return {
      yard: plan.yard,
      kind,
      shift: shift.id,
      atMs: desk.book.changedAtMs,
      register: desk.book.register,
    }
  }
  return {
    openRegister: (request) => {
      const found = live(request)
      return found ? pictureOf(queries, found) : fromLog.openRegister(request)
    },
    wagonStory: (request) => {
      const found = live(request)
      return found ? storyIn(found.register, request.key) : fromLog.wagonStory(request)
    },
    registerStretch: (request) =>
      live(request) ? stretchAt(queries, request) : fromLog.registerStretch(request),
  }
}
