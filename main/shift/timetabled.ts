import type { Bill } from '../../shared/bill.ts'
import type { Timetable } from '../../shared/marshalling/timetable.ts'
import { trackNumbered } from '../../shared/yard/layout.ts'
import type { TimetableOwner } from '../log/entries.ts'
import { Marshalling } from '../marshalling/marshalling.ts'
import type { Solve } from '../marshalling/port.ts'
import type { Kept } from '../marshalling/progress.ts'
import { replan } from '../marshalling/replan.ts'
import type { WaitingBill } from '../marshalling/workload.ts'
import type { Shift } from './shift.ts'

// Joins a shift at a hump to the working of a timetable.

export interface TimetableSetting {
  keptFor: TimetableOwner['keptFor']
  bills(): WaitingBill[]
  solve: Solve
}

/** Null at a station. */
export function openMarshalling(
  shift: Shift,
  { keptFor, bills, solve }: TimetableSetting,
  kept: Kept | null,
): Marshalling | null {
  const { desk, plan, notebook } = shift
  if (desk.kind === 'station') return null
  const { control } = desk.engine
  const { layout } = control
  shift.marshalling = new Marshalling(
    {
      layout,
      bills,
      solve,
      isLinked: desk.kind === 'linked',
      operator: plan.operator,
      note: notebook.note,
      tell: notebook.tell,
      sortingPlan: notebook.sortingPlan,
      owner: { yard: plan.yard.id, keptFor },
      deskMs: () => shift.start.startedAtMs + shift.clockMs,
      register: () => desk.book.register,
      revision: () => desk.book.revision,
      rules: () => desk.trains.rules,
      isHumpFree: () =>
        !desk.trains.isAtHump &&
        !control.router.trip &&
        control.crest.gone.length + control.tracker.cuts.length === 0 &&
        !(desk.kind === 'simulated' && desk.sorting.claim),
      isBarred: (number) => {
        const leg = trackNumbered(layout, number)?.leg
        return desk.kind === 'linked' || control.hasLevers || !leg?.origin
          ? null
          : control.points.shut.has(leg)
      },
    },
    kept,
  )
  return shift.marshalling
}

/** Puts a night in force that no later shift goes on with. Its bills are in no queue. `kept` is how far it has come. */
export function openNight(
  shift: Shift,
  { timetable, bills }: { timetable: Timetable; bills: readonly Bill[] },
  kept: Kept | null = null,
): Marshalling {
  const waiting = bills.map((bill) => ({ bill }))
  const marshalling = openMarshalling(shift, { keptFor: null, bills: () => waiting, solve: replan }, kept)
  if (!marshalling) throw new RangeError('A station has no timetable to marshal')
  if (kept) marshalling.keep(true)
  else marshalling.setTimetable(timetable, false)
  return marshalling
}

/** Lets the timetable see what has happened, and the signal box send off a train whose time has come. */
export function attendToTimetable(shift: Shift): void {
  const { marshalling, desk } = shift
  if (!marshalling || shift.logFailure) return
  if (desk.kind === 'simulated' && desk.isKeptForTimetable !== marshalling.isInForce)
    shift.command({ type: 'keepForTimetable', on: marshalling.isInForce }, { byPlan: true })
  const { revision } = marshalling
  const departure = marshalling.look()
  if (departure && !('refusal' in shift.tryOut(departure, true))) {
    shift.command(departure, { byPlan: true })
    marshalling.look()
  }
  if (marshalling.isInForce || marshalling.revision !== revision) shift.notebook.write()
}
