import type { Fact } from '../audit/describe.ts'
import type { OutboundReport } from '../audit/report.ts'
import type { Words } from '../audit/words.ts'
import { figureIn } from '../language/figures.ts'
import { isDangerous } from '../goods/describe.ts'
import type { Language } from '../language/languages.ts'
import { converted } from '../language/units.ts'
import { totalsOf, type DepartureList } from './departure-list.ts'
import { dateOf, timeOf } from './timetable.ts'

// The sentences about departures that the screen and the paper have in common.

export function departureFacts(
  { yard, track, stations, dueMs, limits, wagons }: DepartureList,
  words: Words,
  language: Language,
): Fact[] {
  const { lengthM, weightT, brakePercent, topSpeedKmh } = totalsOf(wagons.map(({ wagon }) => wagon))
  const measure = (value: number, unit: 'm' | 't'): string => {
    const shown = converted(value, unit, yard.units)
    return `${figureIn(language, Math.ceil(shown.value), 0)} ${shown.name}`
  }
  const limited = (value: number, most: number | undefined, unit: 'm' | 't'): string =>
    most === undefined
      ? measure(value, unit)
      : words('departureAtMost', { figure: measure(value, unit), most: measure(most, unit) })
  const [figure, least] = [String(brakePercent ?? words('figureUnknown')), limits.leastBrakePercent]
  const places = wagons.flatMap(({ wagon }, place) => (isDangerous(wagon) ? place + 1 : []))
  return [
    [words('departureFrom'), words('departureTrack', { yard: yard.name, track })],
    [words('departureDue'), `${dateOf(dueMs)} ${timeOf(dueMs)}`],
    [words('departureStations'), stations.join(' › ')],
    [words('departureLength'), limited(lengthM, limits.maxLengthM, 'm')],
    [words('departureWeight'), limited(weightT, limits.maxWeightT, 't')],
    [
      words('departureBrakePercent'),
      least === undefined ? figure : words('departureAtLeast', { figure, least }),
    ],
    [words('departureTopSpeed'), topSpeedKmh === null ? words('figureUnknown') : `${topSpeedKmh} km/h`],
    [
      words('dangerousTitle'),
      words('departureDangerous', { count: places.length, places: places.join(', ') }),
    ],
  ]
}

/** A shift's punctuality, dwell, missed connections and wagons that were humped again. */
export function outboundFacts(
  { departures, onTime, wagons, dwell, missedConnections, humpedTwice }: OutboundReport,
  words: Words,
): Fact[] {
  const late = Math.max(0, ...departures.map(({ lateMinutes }) => lateMinutes))
  const inBreach = departures.flatMap(({ train, breaches }) => (breaches.length > 0 ? train : []))
  const dwellText =
    dwell &&
    words('outboundDwellIs', { mean: dwell.meanMinutes, most: dwell.mostMinutes, count: dwell.wagons })
  return [
    [words('outboundPunctuality'), words('outboundOnTime', { onTime, count: departures.length, late })],
    ...(inBreach.length > 0 ? [[words('outboundInBreach'), inBreach.join(', ')] satisfies Fact] : []),
    [words('outboundDwell'), dwellText ?? words('figureUnknown')],
    [words('outboundMissed'), String(missedConnections)],
    [words('outboundHumpedTwice'), words('outboundOfWagons', { count: humpedTwice, of: wagons })],
  ]
}

export function leftTrainFact(departure: OutboundReport['departures'][number], words: Words): Fact {
  const { train, due, left, track, wagons, lateMinutes, breaches, decision, missed } = departure
  const sentences = [
    words('outboundLine', {
      due: due.slice(11, 16),
      left: left.slice(11, 16),
      track,
      wagons,
      late: lateMinutes,
    }),
    ...breaches.map(({ code, params }) => words(code, params)),
    ...(decision ? [words('departureDecision', { ...decision })] : []),
    ...missed.map(({ id, cause }) =>
      words('outboundMissedBy', { wagon: id ?? '?', cause: words(cause.code, cause.params) }),
    ),
  ]
  return [words('listTitle', { train }), sentences.join(' ')]
}
