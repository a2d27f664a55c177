import type { AuditedOverride, Consequence, Moment } from '../../shared/audit/report.ts'
import { phrase, type Phrase, type PhraseCode } from '../../shared/audit/words.ts'
import { round } from '../../shared/numbers.ts'
import type { Lie, Point } from '../../shared/yard/layout.ts'
import type { Queries } from '../log/queries.ts'
import { happenedIn, type Happened } from './happenings.ts'
import { spanOf, stampOf, type Span } from './shifts.ts'

/** By then every cut that was rolling, or was sent next, is in its track. */
export const AFTERMATH_S = 120

/** The mishaps that an override can lead to, each with how it is told there. */
const TOLD_AS: Partial<Record<PhraseCode, PhraseCode>> = {
  derailment: 'ledToDerailment',
  sideCollision: 'ledToCollision',
  wagonDerailed: 'ledToWagonDerailed',
  struckWagon: 'ledToWagonStruck',
  pointFailed: 'ledToFailure',
  catchUp: 'catchUp',
  stall: 'ledToStall',
  cutLost: 'ledToLoss',
}
const WRECKS: PhraseCode[] = ['ledToDerailment', 'ledToCollision', 'ledToWagonDerailed', 'ledToWagonStruck']
const RESULTS: Partial<Record<PhraseCode, AuditedOverride['result']>> = {
  overrideThrown: 'thrown',
  overrideFailed: 'failed',
  overrideReversed: 'reversed',
}

export interface Throw {
  record: number
  clockMs: number
  number: number
  point: number
  lie: Lie
  /** The nearest cut's id, and its number in its train. */
  nearestId: number | null
  cutNumber: number | null
}

type Told = Moment & { message: Phrase }

/** The shift that went on with this one's yard, if the aftermath of an override reaches into it. */
export function sequelOf(queries: Queries, shift: number, { first, last }: Span): number | null {
  const override = queries.value<number>(
    'SELECT max(seq) FROM overrides WHERE seq BETWEEN ? AND ?',
    first,
    last,
  )
  if (
    override === null ||
    stampOf(queries, last).clockMs - stampOf(queries, override).clockMs > AFTERMATH_S * 1000
  )
    return null
  return queries.value<number>(
    'SELECT shift FROM sign_ons JOIN records USING (seq) WHERE took_over = ?',
    shift,
  )
}

/** Ending a shift, or pulling the plug, must not hide what an override led to. */
export function withSequel(queries: Queries, shift: number, span: Span, own: Happened): Happened {
  const sequel = sequelOf(queries, shift, span)
  if (sequel === null) return own
  const next = happenedIn(queries, spanOf(queries, sequel))
  const offsetMs = stampOf(queries, span.last).clockMs
  const later = <Timed extends Moment>(each: Timed): Timed => ({
    ...each,
    seconds: each.seconds + offsetMs / 1000,
  })
  return {
    events: [...own.events, ...next.events.map(later)],
    sights: [...own.sights, ...next.sights.map(later)],
    cuts: [
      ...own.cuts,
      ...next.cuts.map((each) => ({ ...each, startedMs: each.startedMs + offsetMs, cut: later(each.cut) })),
    ],
  }
}

/** A mishap counts if it was at the point, or befell the nearest cut, and no later override stands closer to it. */
export function aftermathOf(
  made: Throw,
  point: Point | undefined,
  happened: Happened,
): Pick<AuditedOverride, 'result' | 'nextCut' | 'mishaps'> {
  const secondsAfter = ({ seconds }: Moment): number => round(seconds - made.clockMs / 1000, 2)
  const isSoonAfter = (moment: Moment): boolean =>
    moment.record > made.record && secondsAfter(moment) <= AFTERMATH_S
  const events = happened.events.filter(isSoonAfter)
  const laterThrows = events.filter(
    ({ message: { code, params } }) => code.startsWith('overrideTo') && params.counter !== made.number,
  )
  const isItsOwn = ({ record, message: { params } }: Told): boolean =>
    (params.point === made.point || [params.cut, params.other].includes(made.cutNumber ?? NaN)) &&
    !laterThrows.some((other) => other.record < record && other.message.params.point === params.point)

  const lieToward = (track: number | null): Lie | undefined => point?.lieToward.get(track ?? 0)
  const over = happened.cuts.filter(({ cut }) => isSoonAfter(cut) && lieToward(cut.reached) === made.lie)
  const astray = over.flatMap(({ cut }) => {
    const meant = cut.reroutedTo ?? cut.track ?? cut.ordered
    const params = {
      cut: cut.number ?? '?',
      track: meant ?? '?',
      reached: cut.reached ?? '?',
      point: made.point,
    }
    return cut.misrouted && (lieToward(meant) ?? made.lie) !== made.lie
      ? { ...cut, message: phrase('wentAstray', params) }
      : []
  })
  const reported = events.flatMap(({ severity, message: { code, params }, ...moment }) => {
    const toldAs = TOLD_AS[code]
    // A wreck that stands still is logged as a stall too, but only as a remark.
    return toldAs && severity !== 'info' ? { ...moment, message: phrase(toldAs, params) } : []
  })
  const own: Told[] = [...reported, ...astray].filter(isItsOwn)
  const wreck = own.find(({ message }) => WRECKS.includes(message.code))
  const pileUp = happened.sights.filter(
    (sight) =>
      wreck && sight.record > wreck.record && isSoonAfter(sight) && sight.message.code === 'ranIntoAhead',
  )

  // One that was rolling already may have passed the point before.
  const next = over.find(
    ({ id, startedMs }) => startedMs >= made.clockMs || (id !== null && id === made.nearestId),
  )?.cut
  const result = events.find(
    ({ message: { code, params } }) => code in RESULTS && params.counter === made.number,
  )
  return {
    result: (result && RESULTS[result.message.code]) ?? null,
    nextCut: next?.reached ? { train: next.train, number: next.number, reached: next.reached } : null,
    mishaps: [...own, ...pileUp]
      .sort((a, b) => a.record - b.record)
      .map((each): Consequence => ({
        record: each.record,
        secondsAfter: secondsAfter(each),
        ...each.message,
      })),
  }
}
