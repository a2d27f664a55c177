import { traitOf } from '../../shared/command-table.ts'
import type { Command } from '../../shared/commands.ts'
import { GOODS_DECISIONS } from '../../shared/goods/codes.ts'
import type { Severity } from '../../shared/indications.ts'
import { isForYardmaster } from '../../shared/marshalling/commands.ts'
import { say, type MessageCode, type MessageParams } from '../../shared/message.ts'
import { carryOverEn } from '../../shared/messages/carry-over.en.ts'
import { marshallingEn } from '../../shared/messages/marshalling.en.ts'
import type { Site } from '../../shared/site.ts'
import { queuedBill, sortingPlanOf } from '../log/bill-queries.ts'
import type { Entry, ShiftLog, ShiftPlan, ShiftStart } from '../log/entries.ts'
import { goodsRulesOf } from '../log/goods-queries.ts'
import type { Log } from '../log/log.ts'
import { openDesk } from './open-desk.ts'
import type { PreviousShift } from './previous-shift.ts'
import { writeDeskFile, type SavedDesk, type SavedDeskFile } from './saved-desk.ts'
import { Shift } from './shift.ts'

const TRIAL_MS = 1000

interface Input {
  seq: number
  clockMs: number
  kind: string
  json: string | null
  file: Buffer | null
  severity: Severity | null
  /** An event's, or a command's refusal. */
  code: MessageCode | null
  params: string | null
}

/** What reaches a shift from outside, besides commands. */
const FROM_OUTSIDE: MessageCode[] = [
  'uncleanStop',
  'yardNotKept',
  'logBehind',
  'logFailed',
  'logWorksAgain',
  'logOnNetwork',
  'displayLost',
  'stopKeyNotHeard',
  'billArrived',
  'billArrivedUnread',
  'billGrew',
  'billGrewTooLate',
  'billCorrected',
  'billCameAgain',
  'billCorrectsAtHump',
  'billCorrectsBrought',
  'billCorrectedRest',
  'billAtHumpAlready',
  'billNotReturned',
  'inboxFailed',
  'clockJumped',
  'logDamaged',
  'attemptCutOff',
  'wentBack',
  'situationFromLog',
  'assessmentMissing',
  'assessmentLapsed',
  'stockTakenBefore',
  'stockNotKept',
  'expectedCorrected',
  'planNeedsOperator',
  ...GOODS_DECISIONS,
]

/**
 * The engine is deterministic, so the saved desk and the commands logged since lead to the desk as it was at
 * the last record. On the way, the part of the recording that had not reached the disk is made again.
 */
export function bringUpToDate(
  log: Log,
  shift: PreviousShift,
  plan: ShiftPlan<Site>,
  { desk, record }: SavedDeskFile,
): SavedDesk | null {
  // A reel is logged a moment after its end, once it has been packed.
  const inputs = log.queries.all<Input>(
    `SELECT seq, coalesce(to_ms, clock_ms) AS clockMs, kind, json, severity,
       coalesce(refusal, code) AS code, coalesce(refusal_params, params) AS params,
       (SELECT file FROM bills WHERE bills.seq = records.seq + 1) AS file
     FROM records LEFT JOIN commands USING (seq) LEFT JOIN events USING (seq) LEFT JOIN playback USING (seq)
     WHERE shift = ? AND seq > ? AND kind NOT IN ('reason', 'review', 'uncleanStop', 'yardState', 'registerState', 'marshalling')
       AND coalesce(from_ms >= ?, 1) ORDER BY clockMs, seq`,
    shift.id,
    record,
    desk.clockMs,
  )
  const isCutOff = shift.ending === 'cutOff'

  const reels: Entry[] = []
  let replaying = record
  const append = (entries: readonly Entry[]): number[] => {
    reels.push(...entries.flatMap((entry) => (entry.kind === 'playback' ? { ...entry, rebuilt: true } : [])))
    return entries.map((_, index) => replaying + index)
  }
  const again = unloggedShift(log, shift, plan, desk, append, () => replaying)
  for (const input of inputs) {
    replaying = input.seq
    if (input.clockMs > again.clockMs) again.advance(input.clockMs - again.clockMs)
    if (!replay(again, input)) return null
    if (input.kind !== 'playback') continue
    void again.recording.endReel()
    reels.length = 0
  }
  if (isCutOff) {
    void again.recording.endReel(true)
    log.append(shift.id, reels)
  }
  const upToDate = { ...again.save(), record: log.queries.latestRecordOf(shift.id) }
  // A desk that has been restored wrongly must fail here, and not in the next shift.
  again.advance(TRIAL_MS)
  writeDeskFile(log, plan.yard.id, plan.kind, upToDate)
  return upToDate
}

/** Returns false if the desk does not do now what it did then. */
function replay(again: Shift, { seq, json, file, severity, code, params }: Input): boolean {
  const message = code && say(code, JSON.parse(params ?? '{}') as MessageParams)
  if (!message) {
    if (json === null) return true
    const { byPlan, ...command } = JSON.parse(json) as Command & { byPlan?: true }
    // The handover and the timetable are the shift's, and no part of its desk.
    if (command.type === 'acknowledgeHandover' || isForYardmaster(command)) return true
    if (byPlan && traitOf(command, 'replayed') === 'byHand') return true
    return again.command({ ...command, ...(file && { base64: file.toString('base64') }) }, { byPlan })
      .accepted
  }
  if (json !== null) again.refuseAgain(seq, message)
  else if (
    !FROM_OUTSIDE.includes(message.code) &&
    !(message.code in carryOverEn || message.code in marshallingEn)
  )
    return true
  else if (code === 'displayLost') again.displayLost()
  else if (severity === 'alarm') again.halt(message)
  else again.tell(severity ?? 'info', message)
  return true
}

/** A shift that stands in for one in the log, and writes nothing there. `replaying` gives the record that it has come to. */
export function unloggedShift(
  log: Log,
  start: ShiftStart,
  plan: ShiftPlan<Site>,
  from?: SavedDesk,
  append: (entries: readonly Entry[]) => number[] = () => [],
  replaying?: () => number,
): Shift {
  const standIn: ShiftLog = {
    wallMs: log.wallMs,
    nextCutId: log.nextCutId,
    queue: () => [],
    // The bill has left the queue since, by the very command that is being replayed.
    queued: (version) => queuedBill(log.queries, version),
    sortingPlan: (yard) => sortingPlanOf(log.queries, yard, replaying?.()),
    goodsRules: (yard) => goodsRulesOf(log.queries, yard, replaying?.()),
    uncoveredOnLink: (yard) => log.uncoveredOnLink(yard),
    startShift: () => start,
    append: (_, entries) => append(entries),
  }
  return new Shift(standIn, plan, (port) => openDesk(plan, port), { from })
}
