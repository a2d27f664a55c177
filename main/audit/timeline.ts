import { overrideMessage } from '../../shared/audit/describe-cases.ts'
import { dayAndHour } from '../../shared/audit/times.ts'
import type {
  AuditedCut,
  EntryKind,
  DeskMoment,
  ShiftReport,
  TimelineEntry,
} from '../../shared/audit/report.ts'
import { phrase, type Phrase } from '../../shared/audit/words.ts'
import { commandSchema, isForTelephone } from '../../shared/commands.ts'
import { LINK_FAULTS } from '../../shared/link/field-link.ts'
import { GOODS_INCIDENTS } from '../../shared/goods/codes.ts'
import { say, type MessageCode } from '../../shared/message.ts'
import { carryOverEn } from '../../shared/messages/carry-over.en.ts'
import { isForPlant } from '../../shared/plant/commands.ts'
import { isForRegister } from '../../shared/register/commands.ts'
import { SHIFT_MARKS, type Queries } from '../log/queries.ts'
import { callsIn } from './calls.ts'
import { inPhrase } from './command-phrases.ts'
import { within, type Happened, type LoggedEvent } from './happenings.ts'
import { harmOf, sightsAndImpacts } from './impacts.ts'
import { MISHAP_CODES } from './mishaps.ts'
import { localTime, momentOf, parsedOr, STAMP, type Stamped } from './moments.ts'
import { registerEntriesIn } from './register-entries.ts'
import type { Span } from './shifts.ts'

/** A time service corrects the clock by less. */
const CLOCK_SET_BACK_MS = 2000

const EVENTS_BY_KIND: [EntryKind, MessageCode[]][] = [
  ['mishap', MISHAP_CODES],
  [
    'fault',
    [
      'circuitSuspect',
      'pointCircuitSuspect',
      'pointFailed',
      'fuseBlown',
      'logFailed',
      'logBehind',
      'logDamaged',
      'clockJumped',
      'circuitDead',
      'pointSlow',
      'radarOut',
      'retarderWeak',
      'weighRailOut',
      'mainsFailed',
      'batteryFlat',
      'batteryTookOver',
      'plantPowerFailed',
      'leverFailed',
      'gatesFailed',
      'signalFailed',
      'trackSuspect',
      'pointAstray',
      'pointsMovedOnContact',
      'linkSlow',
      'countLost',
      ...LINK_FAULTS,
    ],
  ],
  [
    'stop',
    [
      'stoppedByHand',
      'noHumpNext',
      'heldForCover',
      'catchUpForeseen',
      'collisionForeseen',
      'heldForRoom',
      'heldForWagonsAtHead',
      'heldForTrolley',
    ],
  ],
  // The cut's own entry counts these, or that of the shift that was cut off.
  [
    'note',
    [
      'misroute',
      'offTheBill',
      'cutAtCrest',
      'ledFromFull',
      'ledPastStalled',
      'uncleanStop',
      'yardNotKept',
      'linkedDeskNotKept',
      ...GOODS_INCIDENTS,
      ...(Object.keys(carryOverEn) as MessageCode[]),
    ],
  ],
]
/** The override's, the bill's, the impact's and the register's own entries tell of these. */
const TOLD_TWICE: MessageCode[] = [
  'overrideToPlus',
  'overrideToMinus',
  'permissionGiven',
  'trainReady',
  'hardCoupling',
  'registerCorrected',
  'wagonsHeld',
  'wagonsDefective',
  'stockTaken',
]

/** Everything that happened in a shift, in the order of its records. */
export function timelineOf(
  queries: Queries,
  span: Span,
  happened: Happened,
  { overrides, trains }: Pick<ShiftReport, 'overrides' | 'trains'>,
): TimelineEntry[] {
  const entry = (
    { record, time, deskTime, seconds }: DeskMoment,
    kind: EntryKind,
    message: Phrase,
  ): TimelineEntry => ({
    record,
    time,
    deskTime,
    seconds,
    kind,
    message,
  })
  return [
    ...happened.events.flatMap((event) =>
      TOLD_TWICE.includes(event.message.code)
        ? []
        : { ...entry(event, kindOf(event), event.message), ...harmOf(event) },
    ),
    ...happened.cuts.map(({ cut, startedMs }) => ({
      ...entry(cut, cut.misrouted ? 'misroute' : 'cut', passageOf(cut)),
      ...(startedMs < 0 && { isCarriedOver: true }),
    })),
    ...overrides.map((each) => entry(each, 'override', overrideMessage(each))),
    ...trains.map((each) =>
      entry(each, 'train', say('trainReady', { train: each.name, wagons: each.wagons, cuts: each.cuts })),
    ),
    ...sightsAndImpacts(happened),
    ...callsIn(queries, span).map((call) => ({ ...call, kind: 'call' as const })),
    ...registerEntriesIn(queries, span),
    ...exercisesIn(queries, span),
    ...commandsIn(queries, span),
    ...clockSetBackIn(queries, span),
    ...cutOffAfter(queries, span),
  ].sort((a, b) => a.record - b.record)
}

/** Any other alarm puts the signal to stop. */
function kindOf({ severity, message }: LoggedEvent): EntryKind {
  if (severity === 'info' && message.code !== 'stoppedByHand') return 'note'
  const [kind] = EVENTS_BY_KIND.find(([, codes]) => codes.includes(message.code)) ?? []
  return kind ?? (severity === 'alarm' ? 'stop' : 'note')
}

function passageOf({ train, number, track, ordered, reached, reroutedTo, misrouted }: AuditedCut): Phrase {
  const params = {
    train: train ?? '?',
    cut: number ?? '?',
    track: track ?? ordered ?? '?',
    reached: reached ?? '?',
  }
  if (reached === null) return phrase('cutNotSeenIn', params)
  if (reroutedTo) return phrase(misrouted ? 'cutReroutedAstray' : 'cutRerouted', { ...params, reroutedTo })
  if (!misrouted) return phrase('cutReached', params)
  return phrase(ordered === reached ? 'cutKeyedAstray' : 'cutAstray', params)
}

function commandsIn(queries: Queries, span: Span): TimelineEntry[] {
  const rows = queries.all<Stamped & { json: string; refusal: MessageCode | null; params: string | null }>(
    `SELECT ${STAMP}, json, refusal, refusal_params AS params FROM ${within('commands')}`,
    { ...span },
  )
  return rows.flatMap(({ json, refusal, params, ...stamp }) => {
    const { byPlan, ...logged } = parsedOr<{ type?: string; byPlan?: true }>(json, {})
    const command = commandSchema.safeParse(
      logged.type === 'loadBill' ? { ...logged, base64: '' } : logged,
    ).data
    // The call's own lines tell of it, and so do the register's.
    if (command && (isForTelephone(command) || isForRegister(command)) && !refusal) return []
    return {
      ...momentOf(stamp),
      kind: 'command',
      message: command ? inPhrase(command) : phrase('did_malformed'),
      ...(byPlan && (command && isForPlant(command) ? { byDispatcher: true as const } : { byPlan })),
      ...(command?.type === 'setFault' && !refusal && { isStaged: true as const }),
      ...(refusal && { refusal: say(refusal, parsedOr(params, {})) }),
    }
  })
}

function exercisesIn(queries: Queries, span: Span): TimelineEntry[] {
  type Row = Stamped & { exercise: string; seed: number; score: number; passed: number }
  const starts = queries.all<Row>(`SELECT ${STAMP}, exercise, seed FROM ${within('exercise_starts')}`, {
    ...span,
  })
  const results = queries.all<Row>(`SELECT ${STAMP}, score, passed FROM ${within('exercise_results')}`, {
    ...span,
  })
  const note = (row: Row, message: Phrase): TimelineEntry => ({ ...momentOf(row), kind: 'note', message })
  return [
    ...starts.map((row) => note(row, phrase('exerciseBegan', { exercise: row.exercise, seed: row.seed }))),
    ...results.map((row) =>
      note(row, phrase(row.passed ? 'exercisePassed' : 'exerciseFailed', { score: row.score })),
    ),
  ]
}

function cutOffAfter(queries: Queries, { first }: Span): TimelineEntry[] {
  const rows = queries.all<Stamped>(
    `SELECT ${STAMP} FROM records
     WHERE shift = (SELECT shift FROM records WHERE seq = ?) AND ${SHIFT_MARKS} AND kind = 'uncleanStop'`,
    first,
  )
  return rows.map((row) => ({
    ...momentOf(row),
    kind: 'fault',
    message: phrase('foundCutOff', { time: dayAndHour(localTime(row.wallMs)) }),
  }))
}

/** Also at the shift's first record. Paperwork is stamped later than what waits for the disk, and is left out. */
export function clockSetBackIn(queries: Queries, span: Span): TimelineEntry[] {
  const rows = queries.all<Stamped & { backMs: number }>(
    `SELECT * FROM (
       SELECT ${STAMP}, lag(wall_ms) OVER (ORDER BY seq) - wall_ms AS backMs FROM records
       WHERE seq BETWEEN :first - 1 AND :last AND shift IS NOT NULL AND kind NOT IN ('reason', 'review')
     ) WHERE backMs > ${CLOCK_SET_BACK_MS}`,
    { ...span },
  )
  return rows.map((row) => ({
    ...momentOf(row),
    kind: 'fault',
    message: phrase('clockSetBack', { seconds: Math.round(row.backMs / 1000) }),
  }))
}
