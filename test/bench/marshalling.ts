import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { workNight } from '../../main/automation/night-report.ts'
import { billCsv } from '../../main/bills/bill-csv.ts'
import { faultInPlan } from '../../main/marshalling/check-plan.ts'
import { timetableCsv } from '../../main/marshalling/papers/tables.ts'
import { makePlan } from '../../main/marshalling/planning/make-plan.ts'
import { retimed } from '../../main/marshalling/timing.ts'
import { wagonsOf } from '../../shared/bill.ts'
import { departuresIn, minutesLate, tallyOf } from '../../shared/marshalling/plan.ts'
import { daysAfter } from '../../shared/marshalling/timetable.ts'
import { sum } from '../../shared/numbers.ts'
import { NightRig, nightOf, workloadOf } from '../support/night.ts'
import { BIN, tempFolder } from '../support/program.ts'
import { atLeast, atMost, percentile, plain } from './figure.ts'
import { REPORT_PEAK } from './processes.ts'

/** The planner was worked out on the example night, and on seeds below 100. */
const seeds = (count) => Array.from({ length: count }, (_, turn) => 7001 + turn)
const [PLANNED, WORKED] = [50, Number(process.env.NIGHTS ?? 20)]

/** The whole command, from its start to its exit. */
function planByCommand({ timetable, bills }, method) {
  const folder = tempFolder()
  writeFileSync(join(folder.path, 'timetable.csv'), timetableCsv(timetable, 'en'))
  for (const bill of bills) writeFileSync(join(folder.path, `${bill.train}.csv`), billCsv(bill, 'en'))
  const args = [
    'marshal',
    join(folder.path, 'timetable.csv'),
    '--plan-only',
    '--json',
    '--method',
    method,
    '--data',
    folder.path,
  ]
  const startedMs = performance.now()
  const { stdout, stderr, status } = spawnSync(process.execPath, ['--import', REPORT_PEAK, BIN, ...args], {
    encoding: 'utf8',
  })
  const seconds = (performance.now() - startedMs) / 1000
  folder.remove()
  if (status !== 0) throw new Error(stderr)
  const [, json, peakKb] = /^(.*\})\s+(\d+) kB/s.exec(stdout)
  return { ...JSON.parse(json), seconds, peakMb: (peakKb * 1024) / 1e6 }
}

function plannedFigures() {
  const nights = seeds(PLANNED).map((seed) => nightOf(seed))
  const shared = nights.map((night) => planByCommand(night, 'shared'))
  const classic = nights.map((night) => tallyOf(makePlan(workloadOf(night, { method: 'simultaneous' }))))
  const [own, theirs, bound] = [
    sum(shared, ({ pullOuts }) => pullOuts),
    sum(classic, ({ pullOuts }) => pullOuts),
    sum(shared, ({ lowerBound }) => lowerBound),
  ]
  return [
    atMost(`${PLANNED} nights: planning, slowest`, Math.max(...shared.map(({ seconds }) => seconds)), 3, 's'),
    atMost('Its peak memory', Math.max(...shared.map(({ peakMb }) => peakMb)), 300, 'MB'),
    plain('Pull-outs, mean', own / PLANNED),
    plain('Their lower bound', bound / PLANNED),
    plain('By the simultaneous method', theirs / PLANNED),
    atLeast('Fewer than by that', 100 * (1 - own / theirs), 15, '%'),
  ]
}

/** Ten nights, each with trains and wagons of its own. Each night's destinations are served that night. */
function scalingFigure() {
  const nights = seeds(10).map((seed, day) => {
    const { timetable, bills } = nightOf(seed)
    return { bills, rows: timetable.rows.map((row) => ({ ...row, date: daysAfter(row.date, day) })) }
  })
  const workloadFor = (some) =>
    workloadOf({
      timetable: { rows: some.flatMap(({ rows }) => rows), connectionMinutes: 120 },
      bills: some.flatMap(({ bills }) => bills),
    })
  const msFor = (workload) =>
    percentile(
      [1, 2, 3].map(() => {
        const startedMs = performance.now()
        const fault = faultInPlan(workload, makePlan(workload))
        if (fault) throw new Error(fault)
        return performance.now() - startedMs
      }),
      0.5,
    )
  const [one, ten] = [sum(nights, (night) => msFor(workloadFor([night]))) / 10, msFor(workloadFor(nights))]
  return [
    plain('Ten nights: planning', ten / 1000, 's'),
    atMost('That over one night’s mean', ten / one, 15, 'times'),
  ]
}

/** The wagons that are missing from their train or out of station order in it, by the bills and the timetable alone. */
function faultsIn({ timetable, bills }, { departures }) {
  const wagons = bills.flatMap(wagonsOf)
  const trains = timetable.rows
    .filter(({ kind }) => kind === 'departure')
    .map(({ train, stations }) => {
      const ids = departures.find((each) => each.train === train)?.wagons ?? []
      const stops = ids.map((id) => stations.indexOf(wagons.find((wagon) => wagon.id === id).destination))
      return {
        missed: wagons.filter(({ id, destination }) => stations.includes(destination) && !ids.includes(id))
          .length,
        isInOrder: stops.every((stop, place) => stop >= (stops[place - 1] ?? 0)),
      }
    })
  return {
    missed: sum(trains, ({ missed }) => missed),
    disordered: trains.filter(({ isInOrder }) => !isInOrder).length,
  }
}

function work(seed, disturb) {
  const [night, rig, startedMs] = [
    nightOf(seed),
    new NightRig({ seed, weather: seed % 2 ? 'summer' : 'winter' }),
    performance.now(),
  ]
  try {
    const { shift, marshalling } = rig.with(night)
    const disturbance = disturb?.(rig)
    const report = workNight(shift, marshalling, disturbance?.watch)
    const late = sum(report.departures, ({ lateMinutes }) => lateMinutes)
    return {
      ...report,
      ...faultsIn(night, report),
      late,
      asFirstPlanned: disturbance?.asFirstPlanned(),
      seconds: (performance.now() - startedMs) / 1000,
    }
  } finally {
    rig.close()
  }
}

/** When half the arrivals are in: the last is an hour late, a wagon in a train is defective, and a track that is to be pulled out closes. */
function disturb(rig) {
  const { marshalling } = rig
  let asFirstPlanned
  const watch = () => {
    const { arrivals, steps, wagons } =
      asFirstPlanned || !rig.shown.marshalling.next ? {} : marshalling.board()
    if (!arrivals || arrivals[arrivals.length / 2 - 1].state !== 'humped') return
    const closed = steps.find(({ kind }) => kind === 'pullOut').track
    const defective = departuresIn({ steps })
      .map((step) => step.wagons[0])
      .find((name) => wagons[name].track !== null)
    rig.do(
      { type: 'delayArrival', run: arrivals.at(-1).run, minutes: 60 },
      { type: 'markDefective', wagons: [wagons[defective].key], on: true, why: 'Wheel flat' },
      { type: 'closeTrack', track: closed, on: true },
    )
    // On paper: the first plan keeps its steps, and the wagons that it has for the closed track have nowhere to go.
    const { workload } = marshalling.situation()
    const lost = steps.flatMap(({ moves = [] }) =>
      moves.flatMap(({ wagon, track }) => (track === closed ? wagon : [])),
    )
    const late = sum(departuresIn({ steps: retimed(steps, workload, marshalling.nowMs) }), ({ run, toMs }) =>
      minutesLate(toMs, workload.departures.find((each) => each.run === run).atMs),
    )
    asFirstPlanned = { missed: new Set([...lost, defective]).size, late }
  }
  return { watch, asFirstPlanned: () => asFirstPlanned }
}

export function marshallingFigures() {
  const total = (nights, figure) => sum(nights, (night) => night[figure])
  const planned = [...plannedFigures(), ...scalingFigure()]
  const [calm, disturbed] = [
    seeds(WORKED).map((seed) => work(seed)),
    seeds(WORKED).map((seed) => work(seed, disturb)),
  ]
  const first = disturbed.map(({ asFirstPlanned }) => asFirstPlanned)
  return [
    ...planned,
    plain(
      `${WORKED} nights worked: trains`,
      sum(calm, ({ departures }) => departures.length),
    ),
    atMost('Minutes late', total(calm, 'late'), 0),
    atMost('Wagons that missed their train', total(calm, 'missed'), 0),
    atMost('Trains out of order', total(calm, 'disordered'), 0),
    atMost('Overruns', total(calm, 'overruns'), 0),
    plain('Misroutes', total(calm, 'misrouted')),
    plain('Plans made anew', total(calm, 'replans')),
    plain(
      'Alarms',
      sum(calm, ({ alarms }) => alarms.length),
    ),
    atMost('A night takes, at most', Math.max(...calm.map(({ seconds }) => seconds)), 60, 's'),
    atMost('The same, disturbed: trains out of order', total(disturbed, 'disordered'), 0),
    plain('Minutes late', total(disturbed, 'late')),
    plain('By the first plan', total(first, 'late')),
    plain('Wagons that missed their train', total(disturbed, 'missed')),
    plain('By the first plan', total(first, 'missed')),
    plain(
      'More pull-outs than undisturbed, a night',
      (total(disturbed, 'pullOuts') - total(calm, 'pullOuts')) / WORKED,
    ),
  ]
}
