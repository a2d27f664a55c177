import type { Handling } from '../bill.ts'
import type { HandoverList } from '../handover.ts'
import type { CircuitLamp } from '../indications.ts'
import type { DepartureList } from '../marshalling/departure-list.ts'
import type { Message } from '../message.ts'
import type { Cause, KnownBy, Role, ShiftKind } from '../office.ts'
import type { Reel } from '../playback/reel.ts'
import type { Place, Signature, Step } from '../register/register.ts'
import type { Utterance } from '../telephone.ts'
import type { Lie } from '../yard/layout.ts'
import type { Permission } from '../plant/indications.ts'
import type { Site } from '../site.ts'
import type { AuditedMishap, Review } from './cases.ts'
import type { Phrase } from './words.ts'

// What the audit reads out of the log. `audit report` prints these fields, so none is ever changed.

/** The handbook's limit. */
export const HARD_COUPLING_MPS = 1
/** Above these, a blow does damage. A stop block has no buffers to give way, as a wagon has. */
export const HARMFUL_MPS = { coupling: 3, stopBlock: 1.5 } as const

export interface Moment {
  /** The record's number in the log. It alone gives the order. */
  record: number
  /** By the computer's clock, in ISO 8601 with the reader's offset. */
  time: string
  /** By the desk's clock, since the shift began. */
  seconds: number
}

export interface DeskMoment extends Moment {
  /** As the desk showed it, in the form of `time`: sign-on plus `seconds`. It is the time that people are shown. */
  deskTime: string
}

export interface ShiftSummary {
  id: number
  kind: ShiftKind
  /** False on a linked field. */
  simulated: boolean
  /** Only for a shift under the computer's account: who its first reviewer said had worked it. */
  workedBy?: string
  /** Only there: the device said that it was a simulator. Null if there never was contact with it. */
  isOnSimulator?: boolean | null
  operator: string
  yard: string
  yardName: string
  start: string
  /** For a shift that did not end, the time of its last record. */
  end: string
  /** What the desk's clock then showed. */
  deskEnd: string
  seconds: number
  /** `open`: it is being worked, or it was cut off and no tower has started since. */
  state: 'ended' | 'cutOff' | 'open'
  counterAtStart: number
  counterAtEnd: number
  cuts: number
  overrides: number
  unreviewed: number
  queried: number
  /** Of those queried: the ones that the operator has since answered. */
  answered: number
  /** The same counts for its mishaps. */
  mishaps: { all: number; unreviewed: number; queried: number; answered: number }
  alarms: number
  hasOverrun: boolean
  hasGoodsIncident: boolean
  /** The counter has gone up by as much as there are overrides. */
  addsUp: boolean
}

export interface ShiftList {
  /** Newest first. */
  shifts: ShiftSummary[]
  hasMore: boolean
  operators: string[]
  yards: { id: string; name: string }[]
}

export const FLAGS = [
  'noReason',
  'noFault',
  'cutApproaching',
  'mishap',
  'notConfirmed',
  'noFailure',
  'notLocked',
] as const
export type Flag = (typeof FLAGS)[number]

export interface CutName {
  train: string | null
  number: number | null
}

export interface Consequence extends Phrase {
  record: number
  secondsAfter: number
}

export interface AuditedCall extends DeskMoment, Utterance {}

export interface AuditedOverride extends DeskMoment {
  /** The counter's reading after it. */
  number: number
  operator: string
  /** Only where it is no throw, but a permission by telephone. `point` is then 0, and `lie` means nothing. */
  permission?: Omit<Permission, 'counter' | 'circuits'>
  point: number
  lie: Lie
  /** The point's own circuit first. */
  circuits: { id: string; showed: CircuitLamp }[]
  nearestCut: (CutName & { distanceM: number }) | null
  /** `reversed`: it was ordered back before it arrived. Null: the log does not say. */
  result: 'thrown' | 'failed' | 'reversed' | null
  /** The first cut that then reached a track beyond the point. */
  nextCut: (CutName & { reached: number }) | null
  mishaps: Consequence[]
  /** The word from the yard that the point was clear, if it still held. */
  confirmation: AuditedCall | null
  /** What was said on the telephone around it. Null for a shift from before the desk had one. */
  calls: AuditedCall[] | null
  flags: Flag[]
  reasons: { record: number; time: string; cause: Cause; text: string }[]
  /** The last one stands. */
  reviews: Review[]
}

export interface AuditedCut extends DeskMoment, CutName {
  wagons: (string | null)[]
  track: number | null
  ordered: number | null
  reached: number | null
  /** Only where the operator gave it another track on purpose. It is then not misrouted if it reached that. */
  reroutedTo?: number
  misrouted: boolean
  entrySpeed: number | null
  exitSpeed: number | null
  /** Known only in a simulated yard. */
  couplingSpeed: number | null
}

export const INCIDENT_KINDS = ['override', 'misroute', 'mishap', 'hardCoupling', 'stop', 'fault'] as const
export type EntryKind =
  | (typeof INCIDENT_KINDS)[number]
  | 'cut'
  | 'train'
  | 'command'
  | 'note'
  | 'call'
  | 'register'

export interface TimelineEntry extends DeskMoment {
  kind: EntryKind
  message: Phrase
  /** For a call. */
  party?: Utterance['party']
  by?: Utterance['by']
  /** For a change of the register: the wagons, and for a correction who made it and why. */
  numbers?: (string | null)[]
  signed?: Signature
  /** For a command that was not taken. */
  refusal?: Message
  /** For a command that a plan gave while it worked by itself. */
  byPlan?: true
  /** A command of an interlocking's automatic dispatcher. */
  byDispatcher?: true
  /** A command that caused or repaired a fault in the simulation. */
  isStaged?: true
  /** For a cut that went over the hump in the shift before. */
  isCarriedOver?: boolean
  /** For a hard coupling or a mishap that was a blow above `HARMFUL_MPS`. */
  isHarmful?: true
}

/** The desk has sent a rolling cut to another track. */
export function isLeadingAway(code: string): boolean {
  return code === 'ledFromFull' || code === 'ledPastStalled'
}

/** Whether an entry, though no incident itself, is needed to understand the incidents, or moved equipment outside all humping. */
export function explainsIncidents({ isStaged, message }: TimelineEntry): boolean {
  return (
    isStaged === true ||
    ['linked', 'linkedToSimulator', 'pointsAdopted', 'did_testOutput', 'outputTestCutShort'].includes(
      message.code,
    )
  )
}

/** The impacts that did harm, the worst first: by how many times its limit the speed was. */
export function harmfulImpactsIn(timeline: readonly TimelineEntry[]): TimelineEntry[] {
  const harmOf = ({ message: { code, params } }: TimelineEntry): number =>
    Number(params.speed) / HARMFUL_MPS[code === 'ranToEnd' ? 'stopBlock' : 'coupling']
  return timeline.filter(({ isHarmful }) => isHarmful).sort((a, b) => harmOf(b) - harmOf(a))
}

/** The entries with one of these codes. */
export function entriesWith(
  timeline: readonly TimelineEntry[],
  codes: readonly Phrase['code'][],
): TimelineEntry[] {
  return timeline.filter(({ message }) => codes.includes(message.code))
}

/** The trains that passed through a station or a junction, each as it left. */
export function departuresIn(timeline: readonly TimelineEntry[]): TimelineEntry[] {
  return timeline.filter(({ message }) => message.code === 'trainLeaves')
}

/** A wagon with dangerous goods, in a train that was brought or humped in the shift. */
export interface DangerousWagon {
  train: string
  cut: number
  wagon: string | null
  goods: string
  handling: Handling
  track: number
  reached: number | null
}

/** A shift of a release before 0.11.0 has none of these. */
export interface AuditedHandover {
  /** What the operator was told. Null if there was nothing. */
  found: HandoverList | null
  acknowledged: DeskMoment | null
  /** What was left for the next. Null until the shift has ended. */
  left: HandoverList | null
}

/** The trains that left by the timetable in a shift. Their times are the timetable's clock. */
export interface OutboundReport {
  departures: (Pick<DepartureList, 'train' | 'track' | 'breaches' | 'decision' | 'missed'> & {
    record: number
    due: string
    left: string
    lateMinutes: number
    wagons: number
  })[]
  onTime: number
  wagons: number
  /** From a wagon's arrival to its departure. Null if none of them came by the timetable. */
  dwell: { wagons: number; meanMinutes: number; mostMinutes: number } | null
  missedConnections: number
  humpedTwice: number
}

export interface ShiftReport {
  /** Only where a train has left by the timetable. */
  outbound?: OutboundReport
  handover: AuditedHandover
  /** The impacts, overruns and derailments that involved dangerous goods. They are in the timeline too. */
  goodsIncidents: TimelineEntry[]
  /** Only where the shift had no hump. `totals.trains` is then the trains that left the station. */
  atStation?: true
  shift: ShiftSummary & {
    /** Null for a shift of log format 1, which had neither sign-on, hash chain nor playback. */
    knownBy: KnownBy | null
    tookOver: number | null
    programVersion: string
    /** Null where nothing was noted. */
    outOfOrderAtStart: Message[] | null
    outOfOrderAtEnd: Message[] | null
    playbackSeconds: number | null
  }
  counter: {
    previous: { shift: number; atEnd: number } | null
    atStart: number
    overrides: number
    atEnd: number
    /** The counter goes on from the previous shift, and each count has its record. */
    reconciled: boolean
  }
  totals: Record<(typeof INCIDENT_KINDS)[number] | 'trains' | 'cuts' | 'wagons', number> & {
    /** Each is also one of the hard couplings or the mishaps. */
    harmfulImpacts: number
    /** Each is also one of the mishaps. A stall counts though the cut was then fetched. */
    overruns: number
    stalls: number
    ledAway: number
    /** Only where the hump has a junction beside it: the trains that left that. */
    junctionTrains?: number
  }
  /** In m/s. Null if no wagon struck anything, and on a linked field, where no wire tells. */
  hardestImpact: number | null
  overrides: AuditedOverride[]
  mishaps: AuditedMishap[]
  trains: (DeskMoment & { name: string; file: string | null; cuts: number; wagons: number })[]
  /** A cut that came down in parts stands once for each. */
  cuts: AuditedCut[]
  dangerousWagons: DangerousWagon[]
  timeline: TimelineEntry[]
  /** The hash of the shift's latest record, which vouches for the whole log up to it. */
  seal: string
  sealedRecord: number
}

export interface Check {
  ok: boolean
  records: number
  overrides: number
  /** The hash of the last record checked. Null for an empty log. */
  seal: string | null
  /** The first bad record first. */
  problems: Phrase[]
  firstBadRecord: number | null
  /** The record that the given seal belongs to. */
  sealedRecord: number | null
  /** Shifts of log format 1. Their records are vouched for only from the upgrade on. */
  shiftsBeforeChain: number
}

export interface ReportFile {
  name: string
  base64: string
  /** Whether the shift's records passed their check. The report says so too. */
  ok: boolean
}

export interface Screening {
  yard: Site
  /** Null if the shift has no recording. */
  reel: Reel | null
  rebuilt: boolean
  /** Where the shift's recording ends. */
  endMs: number
}

export interface Trends {
  /** ISO weeks, as `2026-W51`, oldest first. */
  weeks: string[]
  /** The worst first. A fault is a circuit found suspect, or a point that failed. */
  rows: { yardName: string; circuit: string; point: number | null; overrides: number[]; faults: number[] }[]
  /** What happened before the first of the weeks, and is not counted. */
  earlier: number
  shifts: { simulated: number; all: number }
}

export interface WagonFind extends DeskMoment, CutName {
  wagon: string
  shift: number
  simulated: boolean
  destination: string | null
  /** Only where it had dangerous goods. */
  goods?: string
  track: number
  /** If not, the moment is its train's arrival. */
  wasHumped: boolean
  /** More than one if its cut came down in parts. */
  reached: number[]
  /** By the register: how the wagon has left since. */
  left?: { deskTime: string; step: Step }
  /** By the register: where it is now, if it has not left. */
  now?: Place
}

export interface WagonFinds {
  /** Newest first. */
  finds: WagonFind[]
  hasMore: boolean
}

export interface StaffChange {
  record: number
  time: string
  name: string
  /** `wrongPin` is an attempt, and no change. */
  what: Role | 'removed' | 'wrongPin'
  pin: 'new' | 'kept' | 'none'
  by: string | null
  knownBy: KnownBy | null
}
