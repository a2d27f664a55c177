import { glanceMs } from '../../shared/hump/desks.ts'
import { inEnglish } from '../../shared/message.ts'

import type { SimulatedDesk } from '../desks/hump/simulated/simulated-desk.ts'
import type { Shift } from '../shift/shift.ts'
import { UserError } from '../user-error.ts'
import { AutomaticOperator, type WayOfWorking } from './automatic-operator.ts'
import { humpReport, type HumpReport, type Logged } from './hump-report.ts'

const GAPS_MEASURED_AFTER_MS = 15 * 60_000
/** No job of the crew takes nearly this long, so by then something stands that the operator cannot clear. Trolleys take longer. */
const GIVES_UP_AFTER_MS = { atRest: 30 * 60_000, whileWagonsMove: 3 * 3_600_000 }

/** Gathers the shift's alarms and warnings from now on. */
export function listenTo(shift: Shift<SimulatedDesk>): Logged {
  const logged: Logged = { alarm: [], warning: [] }
  shift.listener = (happening) => {
    if (happening.kind !== 'event') return
    const { severity, message } = happening
    if (severity === 'alarm' || severity === 'warning') logged[severity].push(message)
  }
  return logged
}

/** Has the automatic operator work the train at the hump, as fast as the machine goes. */
export function humpTrain(
  shift: Shift<SimulatedDesk>,
  way: WayOfWorking = 'planned',
  logged = listenTo(shift),
): HumpReport {
  const operator = new AutomaticOperator(shift, way)
  const startedMs = shift.desk.engine.nowMs
  let movedMs = startedMs
  while (operator.glance()) {
    shift.advance(glanceMs(shift.plan.yard))
    const latestMs = Math.max(startedMs, ...shift.desk.outcomes().map(({ endedAtMs }) => endedAtMs ?? 0))
    const { nowMs, simulation } = shift.desk.engine
    if (simulation.stock.bodies.some(({ speedMps }) => speedMps > 0)) movedMs = nowMs
    const { atRest, whileWagonsMove } = GIVES_UP_AFTER_MS
    if (nowMs - Math.max(latestMs, movedMs) > atRest || nowMs - latestMs > whileWagonsMove)
      throw gaveUp(shift)
  }
  shift.advance(GAPS_MEASURED_AFTER_MS)
  shift.listener = null
  return humpReport(shift, logged)
}

function gaveUp(shift: Shift<SimulatedDesk>): UserError {
  const notice = shift.indications().notices.at(-1)
  return new UserError(`The train could not be humped. ${notice ? inEnglish(notice.message) : ''}`)
}
