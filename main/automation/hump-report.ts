import { at } from '../../shared/at.ts'
import { isLeadingAway } from '../../shared/audit/report.ts'
import { lengthOf, type Handling } from '../../shared/bill.ts'
import type { BillRow } from '../../shared/indications.ts'
import { inEnglish, type Message } from '../../shared/message.ts'
import { round, roundOrNull } from '../../shared/numbers.ts'
import type { SimulatedDesk } from '../desks/hump/simulated/simulated-desk.ts'
import type { CutOutcome } from '../engine/simulation/observer.ts'
import type { Shift } from '../shift/shift.ts'

/** Metres and seconds, from the simulation's truth. What did not happen is null. */
export interface HumpedCut {
  number: number
  wagons: number
  /** As the yard's rules make it. A no-hump cut is set in by the pusher. */
  handling: Handling
  /** The marks of its dangerous goods. */
  goods: string | null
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
  stopBlockSpeed: number | null
  gap: number | null
  /** Also if the crew then fetched it. */
  stalled: boolean
  derailed: boolean
  caughtUp: boolean
  /** It fouled its track's far end or hit the stop block, or drove the wagons ahead of it to do so. */
  overran: boolean
  /** The desk sent it to another track as it rolled. */
  ledAway: boolean
  fetched: boolean
}

interface Told {
  code: string
  text: string
}

export interface HumpReport {
  train: string
  simulated: boolean
  seconds: number
  /** The train's length over its time, in m/s. */
  pace: number
  misrouted: number
  stalled: number
  derailed: number
  overruns: number
  ledAway: number
  fetched: number
  /** Of all couplings and blows on a stop block. */
  hardestImpact: number | null
  /** All that the log has from the train's coming and humping, in order. */
  alarms: Told[]
  warnings: Told[]
  cuts: HumpedCut[]
}

export type Logged = Record<'alarm' | 'warning', Message[]>

export function humpReport(shift: Shift<SimulatedDesk>, logged: Logged): HumpReport {
  const outcomes = shift.desk.outcomes()
  const shown = shift.indications()
  const cuts = outcomes.map((outcome, index) =>
    humpedCut(shift.desk, outcome, at(shown.train?.cuts ?? [], index), logged),
  )
  const firstMs = Math.min(...outcomes.flatMap(({ crestAtMs }) => crestAtMs ?? []))
  const lastMs = Math.max(...outcomes.flatMap(({ endedAtMs }) => endedAtMs ?? []))
  const seconds = round((lastMs - firstMs) / 1000, 1)
  const count = (isSo: (cut: HumpedCut) => boolean): number => cuts.filter(isSo).length
  const impacts = cuts.flatMap((cut) => [cut.couplingSpeed ?? [], cut.stopBlockSpeed ?? []].flat())
  const told = (message: Message): Told => ({ code: message.code, text: inEnglish(message) })
  return {
    train: shown.train?.name ?? '',
    simulated: shown.shift.simulated,
    seconds,
    pace: round(lengthOf(outcomes.flatMap(({ cut }) => cut.wagons)) / seconds, 2),
    misrouted: count(isMisrouted),
    stalled: count(({ stalled }) => stalled),
    derailed: count(({ derailed }) => derailed),
    overruns: count(({ overran }) => overran),
    ledAway: count(({ ledAway }) => ledAway),
    fetched: count(({ fetched }) => fetched),
    hardestImpact: impacts.length > 0 ? Math.max(...impacts) : null,
    alarms: logged.alarm.map(told),
    warnings: logged.warning.map(told),
    cuts,
  }
}

export function isMisrouted({ track, reached }: Pick<HumpedCut, 'track' | 'reached'>): boolean {
  return reached !== null && reached !== track
}

function humpedCut(desk: SimulatedDesk, outcome: CutOutcome, row: BillRow, logged: Logged): HumpedCut {
  const { cut, reached, derailed, caughtUp, overran, fetched } = outcome
  const aims = desk.trains.sheet?.aims.get(cut.id)
  return {
    number: cut.number,
    wagons: cut.wagons.length,
    handling: row.handling,
    goods: row.goods ?? row.danger ?? null,
    track: cut.track,
    reached,
    entrySpeed: roundOrNull(outcome.entrySpeedMps, 2),
    exitSpeed: roundOrNull(outcome.exitSpeedMps, 2),
    exitAim: aims?.exitMps ?? null,
    trackExitSpeed: roundOrNull(outcome.trackExitMps, 2),
    trackExitAim: aims?.trackExitMps ?? null,
    couplingSpeed: roundOrNull(outcome.couplingSpeedMps, 2),
    stopBlockSpeed: roundOrNull(outcome.stopBlockMps, 2),
    gap: roundOrNull(desk.engine.observer.gapM(cut.id), 1),
    // The crew is sent for a cut on its own way only if it stands in the points, whatever it had cleared by then.
    stalled: outcome.stalled || (fetched && !derailed && !isMisrouted({ track: cut.track, reached })),
    derailed,
    caughtUp,
    overran,
    ledAway: logged.alarm.some(({ code, params }) => isLeadingAway(code) && params.cut === cut.number),
    fetched,
  }
}
