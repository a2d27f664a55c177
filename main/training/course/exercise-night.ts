import { wagonsOf } from '../../../shared/bill.ts'
import type { Command } from '../../../shared/commands.ts'
import { dateOf, runsOf } from '../../../shared/marshalling/timetable.ts'
import { say, type Message } from '../../../shared/message.ts'
import { readTextBill } from '../../bills/read-bill.ts'
import type { Night } from '../../marshalling/practice-night.ts'
import { readTextTimetable } from '../../marshalling/reading/read-timetable.ts'
import { nameIn } from '../../marshalling/workload.ts'
import { Refusal } from '../../user-error.ts'

/** A timetable with no dates is laid on this Monday, so that an exercise is the same whenever it is taken. */
const MONDAY_NOON_MS = new Date('2027-01-11T12:00').getTime()

/** An exercise's timetable and the bills of its arrivals, or the field that is wrong and why. */
export function nightIn(
  text: string,
  billTexts: Record<string, string>,
): Night | { path: string[]; cause: Message } {
  let timetable: Night['timetable']
  try {
    timetable = readTextTimetable('timetable', Buffer.from(text), MONDAY_NOON_MS).timetable
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    return { path: ['timetable'], cause: error.reason }
  }
  if (timetable.rows.some(({ weekdays }) => weekdays))
    return { path: ['timetable'], cause: say('exerciseRepeats') }
  const bills: Night['bills'] = []
  for (const { train } of timetable.rows.filter(({ kind }) => kind === 'arrival')) {
    const reading = readTextBill(train, Buffer.from(billTexts[train] ?? ''))
    if (!reading.ok) return { path: ['bills', train], cause: reading.problem }
    bills.push({ ...reading.bill, train })
  }
  return { timetable, bills }
}

/** An exercise file names trains and wagons by their numbers. Null if the night has no such train or wagon. */
export function inNight(night: Night | null, command: Command): Command | null {
  if (!('run' in command)) return command
  const runs = night ? runsOf(night.timetable, dateOf(MONDAY_NOON_MS), dateOf(MONDAY_NOON_MS)) : []
  const runOf = (kind: string, train: string | null): string | undefined =>
    runs.find((each) => each.kind === kind && each.train === train)?.run
  const run = runOf(command.type === 'delayArrival' ? 'arrival' : 'departure', command.run)
  if (command.type !== 'pinBooking') return run ? { ...command, run } : null
  const [wagon] = (night?.bills ?? []).flatMap((bill) =>
    wagonsOf(bill).flatMap(({ id }, place) =>
      id === command.wagon ? nameIn(runOf('arrival', bill.train) ?? '', place) : [],
    ),
  )
  return run && wagon ? { ...command, run, wagon } : null
}
