import type { Bill } from '../../shared/bill.ts'
import type { Method } from '../../shared/marshalling/plan.ts'
import type { Timetable } from '../../shared/marshalling/timetable.ts'
import type { StockTrack } from '../../shared/register/register.ts'
import { SimulatedDesk } from '../desks/hump/simulated/simulated-desk.ts'
import type { ShiftLog, ShiftPlan } from '../log/entries.ts'
import type { Marshalling } from '../marshalling/marshalling.ts'
import { Shift } from '../shift/shift.ts'
import { attendToTimetable, openNight } from '../shift/timetabled.ts'
import { UserError } from '../user-error.ts'

export interface NightToWork {
  timetable: Timetable
  bills: readonly Bill[]
  method?: Method
  stock?: { tracks: StockTrack[]; why: string }
}

export function openNightShift(log: ShiftLog, plan: ShiftPlan): Shift<SimulatedDesk> {
  return new Shift(log, plan, (port) => new SimulatedDesk(plan, port))
}

/** Takes the night's stock, and has its first plan made. */
export function beginNight(
  shift: Shift<SimulatedDesk>,
  { timetable, bills, method, stock }: NightToWork,
): Marshalling {
  const taken = stock && shift.command({ type: 'takeStock', ...stock })
  if (taken && !taken.accepted) throw new UserError(taken.text)
  const marshalling = openNight(shift, { timetable, bills })
  if (method === 'simultaneous') shift.command({ type: 'chooseMethod', method })
  attendToTimetable(shift)
  return marshalling
}
