import { glanceMs } from '../../shared/desks.ts'
import { inEnglish } from '../../shared/message.ts'
import { round, roundOrNull } from '../../shared/numbers.ts'
import type { SimulatedDesk } from '../desks/hump/simulated/simulated-desk.ts'
import type { Shift } from '../shift/shift.ts'
import { UserError } from '../user-error.ts'
import { AutomaticOperator, type WayOfWorking } from './automatic-operator.ts'

const GAPS_MEASURED_AFTER_MS = 15 * 60_000
/** No job of the crew takes nearly this long, so by then something stands that the operator cannot clear. */
const GIVES_UP_AFTER_MS = 30 * 60_000

/** Metres and seconds, from the simulation's truth. What did not happen is null. */
export interface HumpedCut {
  number: number
  wagons: number
  track: number
  reached: number | null
  entrySpeed: number | null
  exitSpeed: number | null
  /** What the retarder aimed for. Null if it did not grip the cut. */
  exitAim: number | null
  /** The exit speed and the aim at the brake at the head of the cut's track. */
  trackExitSpeed: number | null
  trackExitAim: number | null
  couplingSpeed: number | null
  gap: number | null
  stalled: boolean
  derailed: boolean
  caughtUp: boolean
}

export interface HumpReport {
  train: string
  simulated: boolean
  seconds: number
  misrouted: number
  stalled: number
  derailed: number
  cuts: HumpedCut[]
}

/** Has the automatic operator work the train at the hump, as fast as the machine goes. */
export function humpTrain(shift: Shift<SimulatedDesk>, way: WayOfWorking = 'planned'): HumpReport {
  const operator = new AutomaticOperator(shift, way)
  const startedMs = shift.desk.engine.nowMs
  while (operator.glance()) {
    shift.advance(glanceMs(shift.plan.yard))
    const latestMs = Math.max(startedMs, ...shift.desk.outcomes().map(({ endedAtMs }) => endedAtMs ?? 0))
    if (shift.desk.engine.nowMs - latestMs > GIVES_UP_AFTER_MS) throw gaveUp(shift)
  }
  shift.advance(GAPS_MEASURED_AFTER_MS)
  return report(shift)
}

function gaveUp(shift: Shift<SimulatedDesk>): UserError {
  const notice = shift.indications().notices.at(-1)
  return new UserError(`The train could not be humped. ${notice ? inEnglish(notice.message) : ''}`)
}

function report(shift: Shift<SimulatedDesk>): HumpReport {
  const outcomes = shift.desk.outcomes()
  const shown = shift.indications()
  const aims = shift.desk.trains.sheet?.aims
  const cuts = outcomes.map(
    ({
      cut,
      reached,
      entrySpeedMps,
      exitSpeedMps,
      trackExitMps,
      couplingSpeedMps,
      stalled,
      derailed,
      caughtUp,
    }): HumpedCut => ({
      number: cut.number,
      wagons: cut.wagons.length,
      track: cut.track,
      reached,
      entrySpeed: roundOrNull(entrySpeedMps, 2),
      exitSpeed: roundOrNull(exitSpeedMps, 2),
      exitAim: aims?.get(cut.id)?.exitMps ?? null,
      trackExitSpeed: roundOrNull(trackExitMps, 2),
      trackExitAim: aims?.get(cut.id)?.trackExitMps ?? null,
      couplingSpeed: roundOrNull(couplingSpeedMps, 2),
      gap: roundOrNull(shift.desk.engine.observer.gapM(cut.id), 1),
      stalled,
      derailed,
      caughtUp,
    }),
  )
  const firstMs = Math.min(...outcomes.flatMap(({ crestAtMs }) => crestAtMs ?? []))
  const lastMs = Math.max(...outcomes.flatMap(({ endedAtMs }) => endedAtMs ?? []))
  return {
    train: shown.train?.name ?? '',
    simulated: shown.shift.simulated,
    seconds: round((lastMs - firstMs) / 1000, 1),
    misrouted: cuts.filter(({ track, reached }) => reached !== null && reached !== track).length,
    stalled: cuts.filter(({ stalled }) => stalled).length,
    derailed: cuts.filter(({ derailed }) => derailed).length,
    cuts,
  }
}
