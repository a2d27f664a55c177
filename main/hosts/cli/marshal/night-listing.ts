import type { NightPlanned, NightStep, NightWorked } from '../../../automation/night-report.ts'
import { plainText, table } from '../table.ts'

// What `marshal` prints.

export function nightForPeople(report: NightPlanned | NightWorked, setting: string): string {
  const { steps, pullOuts, rollIns, method, lowerBound, late, leftBehind, unhumped, breaches } = report
  const worked = 'departures' in report ? report : null
  const causes = new Map<string, (string | null)[]>()
  for (const { id, cause, train } of leftBehind) {
    const text = train === null ? cause : `${cause} It goes with train ${train}.`
    causes.set(text, [...(causes.get(text) ?? []), id])
  }
  const notes = [
    `Pull-outs: ${pullOuts} (${method} method; no plan on time has fewer than ${lowerBound}). Wagons over the hump: ${rollIns}.`,
    ...late.map(
      ({ train, minutes, cause }) => `Train ${train} was planned to leave ${minutes} min late. ${cause}`,
    ),
    ...breaches.map(({ train, text }) => `Train ${train} may not leave without a person’s decision. ${text}`),
    ...unhumped.map((train) => `Train ${train} cannot be humped: the yard has no room for it.`),
    ...[...causes].map(([cause, ids]) => `${ids.map((id) => id ?? '?').join(', ')}: ${cause}`),
    ...(worked ? workedNotes(worked, setting) : ['The times are estimates. Nothing was worked or logged.']),
  ]
  return [
    steps.length > 0 ? stepTable(steps) : 'There is nothing to do.',
    ...(worked?.departures.length ? [departureTable(worked)] : []),
    notes.map(plainText).join('\n'),
  ].join('\n\n')
}

function stepTable(steps: NightStep[]): string {
  const what = (step: NightStep): string =>
    step.kind === 'pullOut'
      ? `Pull out track ${step.track}`
      : step.kind === 'hump'
        ? `Hump train ${step.train}`
        : `Train ${step.train} leaves track ${step.track}`
  const tracks = (step: NightStep): string =>
    step.kind === 'depart'
      ? ''
      : [...new Set(step.wagons.map(({ track }) => track))].sort((a, b) => a - b).join(' ')
  return table(steps, [
    { heading: 'Time', isText: true, cell: ({ time }) => time.slice(0, 16).replace('T', ' ') },
    { heading: 'Step', isText: true, cell: what },
    { heading: 'Wagons', cell: ({ wagons }) => wagons.length },
    { heading: 'To tracks', isText: true, cell: tracks },
  ])
}

function departureTable({ departures }: NightWorked): string {
  return table(departures, [
    { heading: 'Train', isText: true, cell: ({ train }) => train },
    { heading: 'Late min', cell: ({ lateMinutes }) => lateMinutes },
    { heading: 'Wagons', cell: ({ wagons }) => wagons.length },
    { heading: 'Length m', cell: ({ lengthM }) => lengthM.toFixed(1) },
    { heading: 'Weight t', cell: ({ weightT }) => weightT.toFixed(1) },
    { heading: 'Axles', cell: ({ axles }) => axles },
    { heading: 'Brake %', cell: ({ brakePercent }) => brakePercent },
  ])
}

function workedNotes(
  { departures, remaining, misrouted, derailed, overruns, replans, alarms }: NightWorked,
  setting: string,
): string[] {
  const onTime = departures.filter(({ lateMinutes }) => lateMinutes === 0).length
  return [
    `On time: ${onTime} of ${departures.length} (simulated: ${setting}). Wagons left: ${remaining.length}. Plans made anew: ${replans}.`,
    `Misrouted: ${misrouted}. Derailed: ${derailed}. Overruns: ${overruns}. Alarms: ${alarms.length}.`,
    ...new Set(alarms.map(({ text }) => `  Alarm: ${text}`)),
  ]
}
