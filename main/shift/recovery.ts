import { traitOf } from '../../shared/command-table.ts'
import type { Command } from '../../shared/commands.ts'
import type { Severity } from '../../shared/indications.ts'
import { say, type Message, type MessageCode, type MessageParams } from '../../shared/message.ts'
import type { KnownBy, ShiftKind } from '../../shared/office.ts'
import type { Site } from '../../shared/site.ts'
import type { Conditions } from '../engine/simulation/simulation.ts'
import { queuedBill } from '../log/bill-queries.ts'
import type { Entry, ShiftLog, ShiftPlan, ShiftStart } from '../log/entries.ts'
import type { Log } from '../log/log.ts'
import { SHIFT_MARKS } from '../log/queries.ts'
import { openDesk } from './open-desk.ts'
import { readDeskFile, SNAPSHOT_FORMAT, writeDeskFile, type DeskFile, type SavedDesk } from './saved-desk.ts'
import { Shift } from './shift.ts'

/** The last shift that a person worked at a desk, exercises aside. */
export interface PreviousShift extends ShiftStart {
  plan: Omit<ShiftPlan<Site>, 'conditions'> & {
    /** Null if it was worked on a linked field. */
    conditions: Conditions | null
  }
  ending: 'signedOff' | 'closed' | 'cutOff'
}

/** What the next shift finds. */
export interface Legacy {
  previous: PreviousShift | null
  /** Null if there is no desk to go on with. */
  desk: SavedDesk | null
  /** What must be said when it starts. */
  alarms: Message[]
}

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
  'displayLost',
  'billArrived',
  'billArrivedUnread',
  'billGrew',
  'billGrewTooLate',
  'inboxFailed',
  'wentBack',
  'planNeedsOperator',
]

const WORKED_BY_A_PERSON = `
  JOIN records ON seq = (SELECT min(seq) FROM records WHERE shift = shifts.id) LEFT JOIN sign_ons USING (seq)
  WHERE coalesce(known_by != 'program', shifts.kind = 'duty')
    AND NOT EXISTS (SELECT 1 FROM exercise_starts WHERE exercise_starts.seq = records.seq + 1)`

export function lastYardWorked({ queries }: Log): string | undefined {
  return (
    queries.value<string>(`SELECT yard FROM shifts ${WORKED_BY_A_PERSON} ORDER BY id DESC LIMIT 1`) ??
    undefined
  )
}

/** A linked desk is not kept over a restart: the yard has not stood still meanwhile. */
export function findLegacy(log: Log, yard: Site, kind: ShiftKind, isLinked: boolean): Legacy {
  const previous = previousShift(log, yard.id, kind)
  const file = readDeskFile(log, yard.id, kind)
  const isOfThisLog = file !== null && log.queries.sealOf(file.record) === file.seal
  const alarms =
    file && !isOfThisLog ? [say('logBehind', { shift: file.desk.shift, record: file.record })] : []
  if (!previous) return { previous, desk: null, alarms }

  const { conditions } = previous.plan
  const isUsable = isOfThisLog && file.format === SNAPSHOT_FORMAT && file.desk.shift === previous.id
  const saved =
    isUsable && conditions ? bringUpToDate(log, previous, { ...previous.plan, conditions }, file) : null
  const desk = !isLinked && JSON.stringify(previous.plan.yard) === JSON.stringify(yard) ? saved : null
  if (previous.ending === 'cutOff') {
    alarms.unshift(
      say(desk ? 'uncleanStop' : isLinked ? 'linkedDeskNotKept' : 'yardNotKept', { shift: previous.id }),
    )
  }
  return { previous, desk, alarms }
}

function previousShift({ queries }: Log, yard: string, kind: ShiftKind): PreviousShift | null {
  const row = queries.one<
    ShiftStart & { operator: string; knownBy: KnownBy | null; json: string; conditions: string | null }
  >(
    `SELECT id, seq AS record, wall_ms AS startedAtMs, counter_at_start AS counterAtStart, operator, known_by AS knownBy, json, conditions
     FROM shifts JOIN yards ON sha256 = yard_sha256 ${WORKED_BY_A_PERSON} AND yard = ? AND shifts.kind = ?
     ORDER BY id DESC LIMIT 1`,
    yard,
    kind,
  )
  if (!row) return null
  const { operator, knownBy, json, conditions, ...shift } = row
  const end = queries.one<{ kind: string; byHand: number | null }>(
    `SELECT kind, by_hand AS byHand FROM records LEFT JOIN sign_offs USING (seq)
     WHERE shift = ? AND ${SHIFT_MARKS} ORDER BY seq DESC LIMIT 1`,
    shift.id,
  )
  return {
    ...shift,
    plan: {
      kind,
      operator,
      knownBy: knownBy ?? 'account',
      yard: JSON.parse(json) as Site,
      conditions: JSON.parse(conditions ?? 'null') as Conditions | null,
    },
    ending: end?.kind !== 'shiftEnd' ? 'cutOff' : end.byHand ? 'signedOff' : 'closed',
  }
}

/**
 * The engine is deterministic, so the saved desk and the commands logged since lead to the desk as it was at
 * the last record. On the way, the part of the recording that had not reached the disk is made again.
 */
function bringUpToDate(
  log: Log,
  shift: PreviousShift,
  plan: ShiftPlan<Site>,
  { desk, record }: DeskFile,
): SavedDesk | null {
  // A reel is logged a moment after its end, once it has been packed.
  const inputs = log.queries.all<Input>(
    `SELECT seq, coalesce(to_ms, clock_ms) AS clockMs, kind, json, severity,
       coalesce(refusal, code) AS code, coalesce(refusal_params, params) AS params,
       (SELECT file FROM bills WHERE bills.seq = records.seq + 1) AS file
     FROM records LEFT JOIN commands USING (seq) LEFT JOIN events USING (seq) LEFT JOIN playback USING (seq)
     WHERE shift = ? AND seq > ? AND kind NOT IN ('reason', 'review', 'uncleanStop')
       AND coalesce(from_ms >= ?, 1) ORDER BY clockMs, seq`,
    shift.id,
    record,
    desk.clockMs,
  )
  const isCutOff = shift.ending === 'cutOff'
  if (inputs.length === 0) return desk

  const reels: Entry[] = []
  let replaying = record
  const rehearsal: ShiftLog = {
    wallMs: log.wallMs,
    nextCutId: log.nextCutId,
    // It has left the queue since, by the very command that is being replayed.
    queued: (version) => queuedBill(log.queries, version),
    startShift: () => shift,
    append: (_, entries) => {
      reels.push(
        ...entries.flatMap((entry) => (entry.kind === 'playback' ? { ...entry, rebuilt: true } : [])),
      )
      return entries.map((_entry, index) => replaying + index)
    },
  }
  const again = new Shift(rehearsal, plan, (port) => openDesk(plan, port), { from: desk })
  for (const input of inputs) {
    replaying = input.seq
    if (input.clockMs > again.clockMs) again.advance(input.clockMs - again.clockMs)
    if (!replay(again, input)) return null
    if (input.kind !== 'playback') continue
    void again.endReel()
    reels.length = 0
  }
  if (isCutOff) {
    void again.endReel(true)
    log.append(shift.id, reels)
  }
  const upToDate = { ...again.save(), record: log.queries.latestRecordOf(shift.id) }
  writeDeskFile(log, plan.yard.id, plan.kind, upToDate)
  return upToDate
}

/** Returns false if the desk does not do now what it did then. */
function replay(again: Shift, { seq, json, file, severity, code, params }: Input): boolean {
  const message = code && say(code, JSON.parse(params ?? '{}') as MessageParams)
  if (!message) {
    if (json === null) return true
    const { byPlan, ...command } = JSON.parse(json) as Command & { byPlan?: true }
    if (byPlan && traitOf(command, 'replayed') === 'byHand') return true
    return again.command({ ...command, ...(file && { base64: file.toString('base64') }) }, { byPlan })
      .accepted
  }
  if (json !== null) again.refuseAgain(seq, message)
  else if (!FROM_OUTSIDE.includes(message.code)) return true
  else if (code === 'displayLost') again.displayLost()
  else if (severity === 'alarm') again.halt(message)
  else again.tell(severity ?? 'info', message)
  return true
}
