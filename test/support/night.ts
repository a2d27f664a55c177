import { setImmediate as turn } from 'node:timers/promises'
import { beginNight, openNightShift } from '../../main/automation/night-shift.ts'
import { nextStep } from '../../main/guidance/next-step.ts'
import { practiceNight } from '../../main/marshalling/practice-night.ts'
import { NO_PLAN } from '../../main/log/bill-queries.ts'
import { attendToTimetable } from '../../main/shift/timetabled.ts'
import { defaultWagon } from '../../shared/bill.ts'
import { cutsOf } from '../../shared/bills/lines.ts'
import { daysAfter, msOf } from '../../shared/marshalling/timetable.ts'
import { gavle, Rig } from './rig.ts'

export const DAY = '2027-01-11'
const dated = (time) => ({ date: time < '12:00' ? daysAfter(DAY, 1) : DAY, time })

export const arrival = (train, time, more = {}) => ({ kind: 'arrival', train, ...dated(time), ...more })
/** `stations` are letters. */
export const departure = (train, time, stations, more = {}) => ({
  kind: 'departure',
  train,
  ...dated(time),
  stations: [...stations],
  ...more,
})
export const timetableOf = (...rows) => ({ rows, connectionMinutes: 120 })

/** A wagon is its destination's letter, or `{ to, ...facts }`. It is numbered by its train and its place, from 1. */
export function billFor(train, wagons) {
  const lines = [...wagons].map((each, place) => {
    const { to, ...facts } = typeof each === 'string' ? { to: each } : each
    return {
      track: null,
      wagon: { ...defaultWagon(), id: `${train}-${place + 1}`, destination: to, ...facts },
    }
  })
  return { train, cuts: cutsOf(lines), warnings: [] }
}

export const nightOf = (seed, yard = gavle(), size = 'whole') =>
  practiceNight(yard, NO_PLAN, seed, size, msOf(dated('12:00')))

/** A night as the planner is given it, with no desk. `standing` has each track's wagons. */
export function workloadOf(
  { timetable, bills },
  { tracks = 24, roomM = 473, method = 'shared', standing = {} } = {},
) {
  const wagons = {}
  const named = (bill, arrivesAtMs) =>
    bill.cuts
      .flatMap((cut) => cut.wagons)
      .map((wagon) => ((wagons[wagon.id] = { wagon, arrivesAtMs }), wagon.id))
  const runs = timetable.rows
    .map((row) => ({ ...row, run: `${row.train} ${row.date}`, atMs: msOf(row) }))
    .sort((a, b) => a.atMs - b.atMs)
  return {
    nowMs: runs[0].atMs,
    method,
    connectionMinutes: timetable.connectionMinutes,
    slowness: 1,
    wagons,
    tracks: Array.from({ length: tracks }, (_, index) => ({
      number: index + 1,
      roomM,
      wagons: named(billFor(`S${index + 1}`, standing[index + 1] ?? []), null),
    })),
    arrivals: runs
      .filter(({ kind }) => kind === 'arrival')
      .map(({ run, train, atMs }) => ({
        run,
        train,
        atMs,
        wagons: named(
          bills.find((bill) => bill.train === train),
          atMs,
        ),
      })),
    departures: runs.filter(({ kind }) => kind === 'departure'),
  }
}

/** The automatic operator's shift, with a night in force. */
export class NightRig extends Rig {
  begin() {
    this.shift = openNightShift(this.log, { ...this.plan, knownBy: 'program' })
  }

  with(night) {
    this.marshalling = beginNight(this.shift, night)
    return this
  }
}

/** Waits for a tower's plan to be up to date. */
export async function planned(rig) {
  for (attendToTimetable(rig.shift); rig.shown.marshalling.isPlanning; attendToTimetable(rig.shift))
    await turn()
  return rig
}

/** Queues the `bills`, which are CSV by train, and saves the timetable at a tower. */
export async function putInForce(rig, timetable, bills) {
  for (const [train, text] of Object.entries(bills))
    await rig.write({
      type: 'receiveBill',
      fileName: `${train}.csv`,
      base64: Buffer.from(text).toString('base64'),
    })
  return planned(await rig.write({ type: 'saveTimetable', timetable }))
}

/** Presses what the hints say. */
export async function workUntil(rig, isDone) {
  rig.do({ type: 'setRadio', on: true })
  for (let seconds = 0; !isDone(await planned(rig)); seconds += 2) {
    const { command, message } = nextStep(rig.shift.scene())
    if (seconds > 20_000) throw new Error(`The night stuck at ${message.code}`)
    if (!command || rig.refusal(command)) rig.run(2)
  }
  return rig
}
