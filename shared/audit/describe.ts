import { differenceInMilliseconds } from 'date-fns/differenceInMilliseconds'
import { GOODS_DECISIONS, isGoodsIncident } from '../goods/codes.ts'
import { HANDOVER_SECTIONS, type HandoverList } from '../handover.ts'
import { outboundFacts } from '../marshalling/describe.ts'
import { say, type Message } from '../message.ts'
import { namesOf } from '../register/numbers.ts'
import type { Utterance } from '../telephone.ts'
import type { AuditedMishap } from './cases.ts'
import {
  entriesWith,
  type AuditedOverride,
  type Check,
  type CutName,
  type DeskMoment,
  type ShiftReport,
  type ShiftSummary,
  type TimelineEntry,
} from './report.ts'
import type { Words } from './words.ts'

// The sentences that the audit view and the reports have in common.

/** A whole track of short wagons. The JSON has them all. */
const MOST_LISTED = 80

export type Fact = [label: string, text: string]

export const dayOf = (time: string): string => time.slice(0, 10)
export const hourOf = (time: string): string => time.slice(11, 19)
export const dayAndHour = (time: string): string => `${dayOf(time)} ${hourOf(time)}`

/** The desk's clock, as hours, minutes and seconds into the shift. */
export function elapsed(seconds: number): string {
  const whole = Math.floor(seconds)
  const twoDigits = (count: number): string => String(Math.floor(count) % 60).padStart(2, '0')
  return `${Math.floor(whole / 3600)}:${twoDigits(whole / 60)}:${twoDigits(whole)}`
}

/** Each time is cut to whole seconds, and the desk's clock loses a little whenever the computer is busy. */
const CLOCKS_AGREE_WITHIN_MS = 5000

/** Whether the desk's clock had left the computer's, as it does when time is paused or sped up. */
function clocksDiffer({ time, deskTime }: Pick<DeskMoment, 'time' | 'deskTime'>): boolean {
  return Math.abs(differenceInMilliseconds(time, deskTime)) > CLOCKS_AGREE_WITHIN_MS
}

/** The desk's time, and the computer's too where that was another. */
export function whenRecorded(moment: DeskMoment, words: Words): string {
  const { record, time, deskTime, seconds } = moment
  const when = words('whenRecorded', { time: dayAndHour(deskTime), elapsed: elapsed(seconds), record })
  return clocksDiffer(moment) ? `${when} (${words('byComputer', { time: dayAndHour(time) })})` : when
}

export function inGroups(seal: string): string {
  return seal.replace(/.{8}(?!$)/g, '$& ')
}

type OfField = Pick<ShiftSummary, 'simulated' | 'isOnSimulator'>

export function kindOfField({
  simulated,
  isOnSimulator,
}: OfField): 'Simulated' | 'OnSimulator' | 'Real' | 'NoContact' {
  if (isOnSimulator === null) return 'NoContact'
  return simulated ? 'Simulated' : isOnSimulator ? 'OnSimulator' : 'Real'
}

export function fieldOf(shift: OfField, words: Words): string {
  return words(`field${kindOfField(shift)}`)
}

/** Who speaks, and to whom. */
export function speakerOf({ party, by }: Pick<Utterance, 'party' | 'by'>, words: Words): string {
  const name = words(`party_${party}`)
  if (by === 'instructor') return words('instructorAs', { party: name })
  return by === 'operator' && party !== 'note' ? words('towerTo', { party: name }) : name
}

export function entryText(
  {
    message,
    refusal,
    isCarriedOver,
    party,
    by,
    byPlan,
    byDispatcher,
    isStaged,
    numbers,
    signed,
  }: TimelineEntry,
  words: Words,
): string {
  const own = words(message.code, message.params)
  const said = [
    own,
    signed && words('signedCorrection', { ...signed }),
    numbers && words('entryWagons', { count: numbers.length, numbers: namesOf(numbers, MOST_LISTED) }),
  ]
    .filter(Boolean)
    .join(' ')
  const text =
    byPlan || byDispatcher ? words(byPlan ? 'givenByPlan' : 'givenByDispatcher', { command: said }) : said
  if (party && by) return `${speakerOf({ party, by }, words)}: ${text}`
  if (isStaged) return words('staged', { command: text })
  if (isCarriedOver) return `${text} ${words('carriedOver')}`
  return refusal ? words('wasRefused', { command: text, why: words(refusal.code, refusal.params) }) : text
}

/** The incidents with dangerous goods, which come before all else that is said of a shift. */
export function goodsFacts({ goodsIncidents }: ShiftReport, words: Words): Fact[] {
  return goodsIncidents.map((entry) => [hourOf(entry.deskTime), entryText(entry, words)])
}

/** The dangerous goods that came to the hump, and what was decided about rules and restrictions. */
export function goodsHandled({ dangerousWagons, timeline }: ShiftReport, words: Words): Fact[] {
  return [
    ...entriesWith(timeline, GOODS_DECISIONS).map((entry): Fact => [
      words('goodsDecisions'),
      `${hourOf(entry.deskTime)} ${entryText(entry, words)}`,
    ]),
    ...dangerousWagons.map(({ train, cut, wagon, goods }): Fact => [
      words('goodsIncident'),
      words('goodsInTrain', { train, cut, wagon: wagon ?? '?', goods }),
    ]),
  ]
}

export function shiftFacts(report: ShiftReport, words: Words): Fact[] {
  const { shift } = report
  const withOffset = (time: string): string => `${dayAndHour(time)} (UTC${time.slice(19).replace('Z', '')})`
  const list = (messages: Message[] | null): string =>
    messages === null
      ? words('notNoted')
      : messages.map(({ code, params }) => words(code, params)).join(' ') || words('nothing')
  return [
    [words('operator'), `${shift.operator} (${words(`knownBy_${shift.knownBy ?? 'account'}`)})`],
    ...(shift.workedBy
      ? [[words('workedBy'), words('workedByClaim', { name: shift.workedBy })] satisfies Fact]
      : []),
    [
      words('yard'),
      `${shift.yardName}, ${words(`kind_${shift.kind}`).toLowerCase()}. ${fieldOf(shift, words)}`,
    ],
    ...humpingFacts(report, words),
    ...(report.outbound ? outboundFacts(report.outbound, words) : []),
    [
      words('began'),
      `${withOffset(shift.start)}. ${shift.tookOver === null ? words(shift.simulated ? 'newYard' : 'newDesk') : words('tookOver', { shift: shift.tookOver })}`,
    ],
    [
      words('ended'),
      words(`end_${shift.state}`, { time: withOffset(shift.deskEnd), elapsed: elapsed(shift.seconds) }),
    ],
    ...(clocksDiffer({ time: shift.end, deskTime: shift.deskEnd })
      ? [[words('clock'), words('clockLeftComputer', { time: dayAndHour(shift.end) })] satisfies Fact]
      : []),
    ...(report.handover.found
      ? [[words('handover'), acknowledgementText(report, words)] satisfies Fact]
      : []),
    [words('outOfOrderAtStart'), list(shift.outOfOrderAtStart)],
    [words('outOfOrderAtEnd'), list(shift.outOfOrderAtEnd)],
    ...(shift.knownBy === null ? [[words('remark'), words('beforeChain')] satisfies Fact] : []),
  ]
}

/** Each section that has anything, after the notes. */
export function handoverFacts(
  { items, notes }: HandoverList,
  words: Words,
): [label: string, lines: string[]][] {
  const sections = HANDOVER_SECTIONS.map((section): [string, string[]] => [
    words(`handSection_${section}`),
    items.flatMap(({ section: own, message }) =>
      own === section ? words(message.code, message.params) : [],
    ),
  ])
  const noted = notes.map(({ by, text }): [string, string[]] => [
    words('handNoteBy', { by }),
    text.split(/\n+/),
  ])
  return [...noted, ...sections.filter(([, lines]) => lines.length > 0)]
}

export function acknowledgementText(
  { handover: { acknowledged }, shift }: ShiftReport,
  words: Words,
): string {
  return acknowledged
    ? words('handAcknowledged', { by: shift.operator, time: dayAndHour(acknowledged.deskTime) })
    : words('handNotAcknowledged')
}

function humpingFacts({ atStation, totals, hardestImpact }: ShiftReport, words: Words): Fact[] {
  if (atStation) return []
  const { overruns, stalls, ledAway } = totals
  const impact = hardestImpact === null ? [] : [words('hardestImpact', { speed: hardestImpact })]
  return [[words('humping'), [words('humpingTroubles', { overruns, stalls, ledAway }), ...impact].join(' ')]]
}

export function counterText({ counter }: ShiftReport, words: Words): string {
  const { previous, reconciled } = counter
  return [
    previous
      ? words('previousEnded', { shift: previous.shift, counter: previous.atEnd })
      : words('firstOnCounter'),
    words(reconciled ? 'reconciled' : 'notReconciled'),
  ].join(' ')
}

export function overrideMessage({ number: counter, point, lie, permission }: AuditedOverride): Message {
  if (permission) return say('permissionGiven', { train: permission.train, past: permission.past, counter })
  return say(lie === 'plus' ? 'overrideToPlus' : 'overrideToMinus', { point, counter })
}

export function overrideTitle({ number, point, lie, permission }: AuditedOverride, words: Words): string {
  if (permission) return words('permissionTitle', { number, train: permission.train, past: permission.past })
  return words(`overrideTitle_${lie}`, { number, point })
}

export function overrideFacts(override: AuditedOverride, words: Words): Fact[] {
  const { circuits, nearestCut, result, nextCut, mishaps, reasons, permission } = override
  const named = ({ train, number }: CutName): { train: string; cut: string | number } => ({
    train: train ?? '?',
    cut: number ?? '?',
  })
  const [own = '', ...around] = circuits.map(({ id, showed }) => `${id} ${words(`showed_${showed}`)}`)
  const outcome = [
    ...(permission ? [] : [words(`result_${result ?? 'unknown'}`)]),
    ...(nextCut && !mishaps.some(({ code, params }) => code === 'wentAstray' && params.cut === nextCut.number)
      ? [words('nextCutOver', { ...named(nextCut), reached: nextCut.reached })]
      : []),
    ...mishaps.map(({ code, params, secondsAfter }) =>
      words('secondsLater', { seconds: Math.round(secondsAfter), what: words(code, params) }),
    ),
    ...(mishaps.length === 0 ? [words(permission ? 'noTrainMishap' : 'noMishap')] : []),
  ]
  const situation: Fact[] = permission
    ? [
        [
          words('wayBeyond'),
          permission.route ? words('routeWasLocked', { route: permission.route }) : words('noRouteLocked'),
        ],
        [words('circuits'), [own, ...around].join(', ')],
        [
          words('failures'),
          permission.failures.map(({ code, params }) => words(code, params)).join(' ') || words('nothing'),
        ],
      ]
    : [
        [words('circuits'), words('circuitsShowed', { own, around: around.join(', ') })],
        [
          words('nearestCut'),
          nearestCut
            ? words(nearestCut.distanceM > 0 ? 'cutBefore' : 'cutOver', {
                ...named(nearestCut),
                distance: Math.ceil(nearestCut.distanceM),
              })
            : words('noCutNear'),
        ],
      ]
  return [
    ...situation,
    ...callFacts(override, words),
    [words('outcome'), outcome.join(' ')],
    ...(reasons.length === 0 ? [[words('reason'), words('noneGiven')] satisfies Fact] : []),
    ...paperFacts(override, words),
  ]
}

/** A case's reasons and reviews, in their order. */
export function paperFacts(each: AuditedOverride | AuditedMishap, words: Words): Fact[] {
  // A reason or a review may be written after the shift, when the desk's clock has stopped.
  const written = (time: string): string =>
    clocksDiffer(each) ? words('byComputer', { time: dayAndHour(time) }) : dayAndHour(time)
  const papers = [
    ...each.reasons.map(({ record, time, text, ...more }): [number, Fact] => [
      record,
      'cause' in more
        ? [words('reason'), `${words(`cause_${more.cause}`)}${text && `: ${text}`} (${written(time)})`]
        : [words('mishapAnswer'), `${text} (${written(time)})`],
    ]),
    ...each.reviews.map(
      ({ record, time, auditor, knownBy, verdict, note, origin, isUnsent }): [number, Fact] => {
        const about = [
          written(time),
          words(`knownBy_${knownBy}`),
          origin && words('madeAtOffice', { office: origin.office, time: dayAndHour(origin.time) }),
          isUnsent && words('notYetAtTower'),
        ]
        const said = `${words(`reviewed_${verdict}`, { auditor })}${note && `: ${note}`}`
        return [record, [words('review'), `${said} (${about.filter(Boolean).join(', ')})`]]
      },
    ),
  ]
  return [
    ...papers.sort(([a], [b]) => a - b).map(([, fact]) => fact),
    ...(each.reviews.length === 0 ? [[words('review'), words('notReviewed')] satisfies Fact] : []),
  ]
}

function callFacts(
  { calls, confirmation, seconds, record, permission }: AuditedOverride,
  words: Words,
): Fact[] {
  if (!calls) return []
  const verdict = confirmation
    ? words('confirmedBy', {
        party: words(`party_${confirmation.party}`),
        seconds: Math.round(seconds - confirmation.seconds),
      })
    : words('notConfirmed')
  return [
    ...(permission ? [] : [[words('confirmation'), verdict] satisfies Fact]),
    ...calls.map((call): Fact => {
      const after = Math.round(call.seconds - seconds)
      return [
        words(call.record > record ? 'callAfter' : 'callBefore', { seconds: Math.abs(after) }),
        entryText({ ...call, kind: 'call' }, words),
      ]
    }),
  ]
}

/** The verdict first. */
export function checkLines(check: Check, words: Words, isOneShift = false): string[] {
  const { ok, records, overrides, problems, seal, sealedRecord, shiftsBeforeChain: count } = check
  const isOnlyTheSeal = problems.length > 0 && problems.every(({ code }) => code === 'sealNotFound')
  if (!ok)
    return [
      words(isOnlyTheSeal ? 'sealDoesNotFit' : 'logUnsound'),
      ...problems.map(({ code, params }) => words(code, params)),
    ]
  if (isOneShift) return [words('shiftChecked')]
  return [
    words('logSound', { records, overrides }),
    sealedRecord === null ? words('noSealGiven') : words('sealFound', { record: sealedRecord }),
    ...(count > 0 ? [words('shiftsBeforeChain', { count })] : []),
    ...(seal === null ? [] : [words('sealNow', { seal: inGroups(seal) })]),
  ]
}

/** What an entry is called beside its text. */
export function entryName({ kind, isHarmful, message }: TimelineEntry, words: Words): string {
  if (isGoodsIncident(message)) return words('goodsIncident')
  return words(isHarmful ? 'entry_harmful' : `entry_${kind}`)
}

const TOTALS = [
  'trains',
  'cuts',
  'wagons',
  'junctionTrains',
  'misroute',
  'mishap',
  'hardCoupling',
  'harmfulImpacts',
  'stop',
  'fault',
] as const
type Total = (typeof TOTALS)[number]

/** The totals that a shift of this kind can have. */
export function totalsOf({ atStation, shift, totals }: ShiftReport): readonly Total[] {
  if (atStation) return ['trains', 'mishap', 'fault']
  // No wire tells how hard wagons couple.
  const unknown: Total[] = shift.simulated ? [] : ['hardCoupling', 'harmfulImpacts']
  return TOTALS.filter((total) => totals[total] !== undefined && !unknown.includes(total))
}
