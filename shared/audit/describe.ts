import { GOODS_DECISIONS, isGoodsIncident } from '../goods/codes.ts'
import { HANDOVER_SECTIONS, type HandoverList } from '../handover.ts'
import { outboundFacts } from '../marshalling/describe.ts'
import type { Message } from '../message.ts'
import { namesOf } from '../register/numbers.ts'
import type { Utterance } from '../telephone.ts'
import { entriesWith, type Check, type ShiftReport, type ShiftSummary, type TimelineEntry } from './report.ts'
import { clocksDiffer, dayAndHour, elapsed, hourOf } from './times.ts'
import type { Words } from './words.ts'

// What the audit view and the reports say of a shift, its entries and its log.

/** A whole track of short wagons. The JSON has them all. */
const MOST_LISTED = 80

export type Fact = [label: string, text: string]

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
