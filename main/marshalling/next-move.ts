import { at } from '../../shared/at.ts'
import { cutsOf, linesOf } from '../../shared/bills/lines.ts'
import type { Command } from '../../shared/commands.ts'
import type { PlannedMove } from '../../shared/marshalling/office.ts'
import {
  isAtHump,
  READY_BEFORE_MS,
  type DepartStep,
  type HumpStep,
  type Step,
} from '../../shared/marshalling/plan.ts'
import { MINUTE_MS, timeOf } from '../../shared/marshalling/timetable.ts'
import { say, type MessageCode, type MessageParams } from '../../shared/message.ts'
import { runsOf } from '../../shared/planner/task.ts'
import { billCsv } from '../bills/bill-csv.ts'
import { tracksOf } from './timing.ts'
import type { Situation } from './workload.ts'

/** The time to bar a track and report its train, and the share by which work at the hump may overrun. */
const [REPORTING_MS, OVERRUN] = [3 * MINUTE_MS, 1.25]

export interface Outlook {
  next: PlannedMove | null
  /** When the next thing is due, while there is only waiting to do. */
  waitsUntilMs: number | null
}

const move = (
  label: MessageCode,
  message: MessageCode,
  params: MessageParams,
  command: Command | null,
): PlannedMove => ({
  label: say(label, params),
  message: say(message, params),
  command,
})

/** No step that is left has anything for the train's track. */
export function isComplete(step: DepartStep, steps: readonly Step[]): boolean {
  return steps.slice(0, steps.indexOf(step)).every((each) => !tracksOf(each).includes(step.track))
}

/** For a hump that is free. `needsDecision` tells of a train that breaks a limit or a rule. */
export function outlookOf(
  steps: readonly Step[],
  situation: Situation,
  nowMs: number,
  { isLinked, needsDecision }: { isLinked: boolean; needsDecision(step: DepartStep): boolean },
): Outlook {
  const { arrivals, departures } = situation.workload
  const waits: { atMs: number; code: MessageCode; train: string }[] = []
  const work = steps.find(isAtHump)
  const comesAtMs = (work?.kind === 'hump' && arrivals.find(({ run }) => run === work.run)?.atMs) || 0
  const isInTheWay = (step: Step): boolean =>
    work !== undefined && step.kind === 'depart' && tracksOf(work).includes(step.track)
  const canWork = work && comesAtMs <= nowMs && !steps.slice(0, steps.indexOf(work)).some(isInTheWay)
  if (work?.kind === 'hump' && comesAtMs > nowMs)
    waits.push({ atMs: comesAtMs, code: 'moveWaitArrival', train: work.train })

  let undecided: PlannedMove | null = null
  for (const step of steps.filter((each) => each.kind === 'depart')) {
    const { run, train, track } = step
    const { atMs = 0, ready } = departures.find((each) => each.run === run) ?? {}
    if (ready && isLinked && nowMs >= ready.leavesAtMs)
      return due(move('labelHasLeft', 'moveConfirmLeft', { train, track }, dispatching(step, situation)))
    if (ready) waits.push({ atMs: ready.leavesAtMs, code: 'moveWaitDeparture', train })
    if (ready || !isComplete(step, steps)) continue
    // A train is reported before work at the hump that would last past its time. A decision is asked for while there is time to mend the cause.
    const reportAtMs = atMs - READY_BEFORE_MS - REPORTING_MS
    if (needsDecision(step))
      undecided ??= { ...move('labelDecide', 'moveDecide', { train, run }, null), bars: track }
    else if (nowMs + (canWork ? OVERRUN * (work.toMs - work.fromMs) : 0) < reportAtMs)
      waits.push({ atMs: reportAtMs, code: 'moveWaitReady', train })
    else
      return due({
        ...move('labelReady', 'moveReady', { train, track }, { type: 'reportReady', run }),
        bars: track,
      })
  }
  if (canWork) return due(atHump(work, situation, isLinked))
  if (undecided) return due(undecided)
  const [first] = waits.sort((a, b) => a.atMs - b.atMs)
  if (!first) return due(null)
  const skipping = isLinked || first.atMs <= nowMs ? null : ({ type: 'skipAhead' } as const)
  const next = move(
    skipping ? 'labelSkip' : 'labelWait',
    first.code,
    { train: first.train, time: timeOf(first.atMs) },
    skipping,
  )
  return { next, waitsUntilMs: first.atMs }
}

function due(next: PlannedMove | null): Outlook {
  return { next, waitsUntilMs: null }
}

function dispatching(
  { train, track, wagons }: Pick<DepartStep, 'train' | 'track' | 'wagons'>,
  { registered }: Situation,
): Command {
  return {
    type: 'dispatchTrain',
    train,
    track,
    wagons: wagons.map((name) => registered.get(name)?.key ?? name),
  }
}

function atHump(step: HumpStep, { bills }: Situation, isLinked: boolean): PlannedMove {
  const tracks = step.moves.map(({ track }) => track)
  if (step.kind === 'pullOut') {
    const { track } = step
    const params = { track, wagons: tracks.length }
    if (isLinked)
      return move('labelPulledOut', 'moveConfirmPullOut', params, { type: 'confirmPullOut', track, tracks })
    const cuts = runsOf(tracks, (ahead, next) => ahead !== next).map((cut) => ({
      track: at(cut, 0),
      wagons: cut.length,
    }))
    return move('labelPullOut', 'movePullOut', params, {
      type: 'drawOut',
      track,
      wagons: tracks.length,
      cuts,
    })
  }
  const { train, run } = step
  const { bill = { cuts: [] }, version } = bills.get(run) ?? {}
  if (version !== undefined)
    return move('labelBring', 'moveBring', { train }, { type: 'bringBill', version, tracks })
  const cuts = cutsOf(linesOf(bill.cuts).map(({ wagon }, place) => ({ wagon, track: at(tracks, place) })))
  const base64 = Buffer.from(billCsv({ train, cuts }, 'en')).toString('base64')
  return move('labelBring', 'moveBring', { train }, { type: 'loadBill', fileName: `${train}.csv`, base64 })
}
