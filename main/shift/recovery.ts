import { say, type Message } from '../../shared/message.ts'
import type { ShiftKind } from '../../shared/office.ts'
import { hasHump, type Site } from '../../shared/site.ts'
import type { Conditions } from '../engine/simulation/simulation.ts'
import { cutsAtHump } from '../lasting/following-routes.ts'
import type { LastingYard } from '../lasting/format.ts'
import type { ShiftPlan } from '../log/entries.ts'
import type { Log } from '../log/log.ts'
import type { Queries } from '../log/queries.ts'
import { BUILD } from '../package.ts'
import { yardLeftBy } from '../register/left-by-shift.ts'
import { stockAwaitingShift } from '../register/reading.ts'
import { previousShift, type PreviousShift } from './previous-shift.ts'
import { bringUpToDate, unloggedShift } from './replay.ts'
import { readSavedDesk, type SavedDesk } from './saved-desk.ts'

const CIRCUITS_READ_WITHIN_MS = 1000

/** What the next shift finds. */
export interface Legacy {
  previous: PreviousShift | null
  /** Null if there is no desk to go on with. */
  desk: SavedDesk | null
  /** The seed, weather and fill that the desk's yard was made with. */
  conditions: Conditions | null
  /** What the next shift must be told, whether or not it goes on with the desk. */
  alarms: Message[]
  /** What is not as it was left, and why. */
  changes: Message[]
}

/**
 * The saved desk gives the yard exactly, cuts in mid-roll and all. Where it cannot be used, the log's own account does.
 * A linked desk is not kept over a restart: the yard has not stood still meanwhile.
 */
export function findLegacy(log: Log, yard: Site, kind: ShiftKind, isLinked: boolean): Legacy {
  const previous = previousShift(log, yard.id, kind)
  const simulated = previous?.plan.conditions ? previous : previousShift(log, yard.id, kind, true)
  const found = readSavedDesk(log, yard.id, kind)
  const isOfThisLog = found !== null && log.queries.sealOf(found.record) === found.seal
  const alarms =
    found && !isOfThisLog ? [say('logBehind', { shift: found.desk.shift, record: found.record })] : []
  const legacy: Legacy = {
    previous,
    desk: null,
    conditions: simulated?.plan.conditions ?? null,
    alarms,
    changes: [],
  }

  let isExact = false
  if (simulated && legacy.conditions) {
    const plan = { ...simulated.plan, conditions: legacy.conditions }
    const file = isOfThisLog && found.desk.shift === simulated.id ? found : null
    // Also where the desk will not be used, since that mends the end of the recording.
    const saved = file?.build === BUILD ? orNull(() => bringUpToDate(log, simulated, plan, file)) : null
    // Stock can be taken only of a yard in which nothing rolls.
    const awaitsStock = stockAwaitingShift(log.queries, yard.id, kind).length > 0
    isExact = saved !== null && !awaitsStock && JSON.stringify(plan.yard) === JSON.stringify(yard)
    if (!isLinked)
      Object.assign(
        legacy,
        isExact
          ? { desk: saved }
          : (orNull(() => fromLog(log, simulated, { ...plan, yard })) ?? {
              changes: [say('notKeptYard', { shift: simulated.id })],
            }),
      )
  }
  if (previous?.ending === 'cutOff') {
    const code = isLinked
      ? 'linkedDeskNotKept'
      : !legacy.desk
        ? 'yardNotKept'
        : isExact
          ? 'uncleanStop'
          : hasHump(yard)
            ? 'uncleanStopFromLog'
            : 'uncleanStopAtStation'
    alarms.unshift(say(code, { shift: previous.id }))
  }
  return legacy
}

function fromLog(
  log: Log,
  shift: PreviousShift,
  plan: ShiftPlan<Site>,
): Pick<Legacy, 'desk' | 'changes'> | null {
  const kept = yardLeftBy(log.queries, shift.id, log.folder)
  if (!kept) return null
  const standIn = unloggedShift(log, shift, plan)
  const changes = [...cutsRecalled(log.queries, shift, kept.yard), ...kept.yard.underWay]
  standIn.desk.takeUp?.(kept, shift.plan.yard, (message) => changes.push(message))
  const desk = standIn.save()
  // The desk has yet to read its circuits, and would hand a fouled track over as clear.
  standIn.advance(CIRCUITS_READ_WITHIN_MS)
  return { desk: { ...desk, items: standIn.save().items }, changes }
}

/** The cuts that were on their way when the program was closed. Of a crash, the log cannot say which were. */
function cutsRecalled(queries: Queries, shift: PreviousShift, { wagons }: LastingYard): Message[] {
  const rolling = queries.all<{ cut: number }>(
    `SELECT params ->> 'cut' AS cut FROM records JOIN events USING (seq) WHERE shift = ? AND code = 'closedUnderCut'`,
    shift.id,
  )
  const back = cutsAtHump(wagons?.atHump ?? []).filter(({ number }) =>
    rolling.some(({ cut }) => cut === number),
  )
  return back.length > 0
    ? [say('keptCutsAtHump', { count: back.length, cuts: back.map(({ number }) => number).join(', ') })]
    : []
}

/** Nothing that was left on the disk may stop a start. */
export function orNull<Result>(work: () => Result | null): Result | null {
  try {
    return work()
  } catch {
    return null
  }
}
