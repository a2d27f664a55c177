import type { Handling } from './bill.ts'
import type { Fault, Heating, Job, Rate, RetarderSetting, SetupMode, Signal, Supply } from './commands.ts'
import type { ConnectionIndications } from './hump/connections.ts'
import type { LinkIndication } from './link/field-link.ts'
import type { MarshallingIndication } from './marshalling/office.ts'
import type { Message } from './message.ts'
import type { Office, ShiftKind } from './office.ts'
import type { Weather } from './physics.ts'
import type { SortingIndication } from './planner/commands.ts'
import type { PlantIndications } from './plant/indications.ts'
import type { StationYard } from './plant/schema.ts'
import type { RegisterIndication } from './register/register.ts'
import { hasHump, type Site } from './site.ts'
import type { TelephoneIndication } from './telephone.ts'
import type { ExerciseIndication } from './training/course.ts'
import type { Lie } from './yard/layout.ts'
import type { Hump, Yard } from './yard/schema.ts'

export type Lamp = 'dark' | 'flashing' | 'steady'
export type CircuitLamp = 'dark' | 'route' | 'occupied' | 'suspect'

export interface PointIndication {
  /** Null while the blades are between their end positions. */
  detected: Lie | null
  ordered: Lie
  locked: boolean
  failed: boolean
  /** Only where its latest throw took too long. */
  slow?: true
  /** Only where it has been released for local working. */
  local?: true
  /** Only where it has been run through, and does not lie as its lever stands. */
  trailed?: true
}

/** What a brake made of the latest cut that it gripped. */
export interface Braked {
  cut: number | null
  aimMps: number
  /** By its radar. Null if that was out. */
  exitMps: number | null
}

export interface RetarderIndication {
  setting: RetarderSetting
  exitSpeedMps: number
  step: number
  /** The radar's, while a cut is braked by hand. */
  speedMps?: number
  /** At a lever desk: the advice for that cut, to release it at this speed. */
  releaseAtMps?: number
  /** Only where control has found one. */
  trouble?: 'weak' | 'noRadar'
  /** Only where the exit speed is chosen for each cut. */
  predicts?: true
}

/** The brake and the trolley of a track. */
export interface TrackGear {
  isBraking: boolean
  /** The trolley pushes, stands or returns. */
  winding: 1 | 0 | -1
  trouble?: RetarderIndication['trouble']
}

export interface RollingCut {
  id: number | null
  number: number | null
  /** The index of the circuit that its first axle was last seen in. */
  circuit: number
  stalled: boolean
}

/** The pusher is taking a cut that must not roll to its track, or coming back from there. */
export interface SettingIn {
  number: number
  track: number
  isSetDown: boolean
}

/** The tracks with a no-hump wagon that nothing covers, and the next cut if it is held for one of them. */
export interface Cover {
  tracks: number[]
  held: { cut: number; track: number } | null
}

/** The pusher is fetching wagons from a track, or coming back with them. */
export interface DrawingOut {
  track: number
  wagons: number
  isCoupled: boolean
}

/** What control shows. Lists follow the order of the yard file; far-end circuits come after the others. */
export interface DeskIndications {
  setup: { mode: SetupMode; storeAt: number; releaseAt: number; magazines: (number | null)[] }
  /** On a plug board the magazines are its rows. These have the plugs that have been used. */
  spentPlugs?: (number | null)[]
  /** Only with two humps: the one that is plugged, and whether their junction lies for it. */
  hump?: { chosen: Hump; isSet: boolean }
  /** Only where there is a trimmer signal. */
  isTrimming?: boolean
  circuits: CircuitLamp[]
  points: PointIndication[]
  routeLamps: boolean[]
  groups: Lamp[]
  automatic: Lamp
  signal: Signal
  emergencyStop: boolean
  fuseBlown: boolean
  override: { down: boolean; counter: number }
  retarders: RetarderIndication[]
  rolling: RollingCut[]
  /** Older recordings lack these. */
  settingIn?: SettingIn | null
  drawingOut?: DrawingOut | null
  cover?: Cover | null
  power?: { supply: Supply; mainsOn: boolean; batteryPercent: number; heating: Heating; byLocomotive?: true }
  /** The push speed that is planned for the next cut, and whether the pusher is driven at it. */
  push?: { adviceMps: number | null; byRadio: boolean }
  isWeighRailOut?: boolean
  trackGear?: TrackGear[]
  /** For each retarder, and then for each track's brake. */
  braked?: (Braked | null)[]
}

export type CutState =
  | 'waiting'
  | 'rolling'
  | 'in'
  | 'misrouted'
  | 'stalled'
  | 'derailed'
  | 'lost'
  | 'fetched'

export interface BillRow {
  id: number
  number: number
  track: number
  wagons: number
  lengthM: number
  weightT: number
  destination: string | null
  handling: Handling
  /** Only where it has dangerous goods. */
  danger?: string
  /** The same, with the UN numbers, classes and labels that the bill's text does not state. */
  goods?: string
  /** Only where the yard's rules are stricter than the bill: why. */
  reasons?: Message[]
  /** Only where it has wagons that must not be parted. */
  together?: true
  /** Only where it is not to be humped, but stays with the pusher. */
  staysCoupled?: true
  state: CutState
  reached: number | null
  /** The cut came down in parts, and they reached different tracks. */
  parted: boolean
  /** For a waiting cut: the magazine that will route it, and the track stored there. */
  magazine: number | null
  stored: number | null
  /** For a waiting cut: the track that IR, or points thrown by hand, have laid its way to. */
  laid: number | null
  /** Only where the stored track was chosen on purpose, in place of the bill's. */
  isRerouted?: true
}

export interface TrainIndication {
  name: string
  cuts: BillRow[]
}

export type Severity = 'info' | 'warning' | 'refusal' | 'alarm'

export interface Notice {
  id: number
  clockMs: number
  severity: Severity
  message: Message
}

/** An alarm stands until it has been acknowledged and its cause is gone. */
export interface Alarm {
  id: number
  /** 1: people or wagons are in danger. 2: the work is held up. 3: something needs seeing to. */
  rank: 1 | 2 | 3
  message: Message
  advice: Message
  acknowledged: boolean
}

/** The next thing to do, and the name of the control to do it with. */
export interface Hint {
  message: Message
  control: string | null
  /** Only where the control is the crew's menu: the job to order in it. */
  job?: Job
}

export type WagonLook = 'loaded' | 'empty' | 'astray' | 'derailed'

/** Wagons coupled together, as seen from the tower's window. */
export interface WagonString {
  /** The id stays the same for as long as the same wagon is foremost. */
  id: number
  leg: string
  frontM: number
  speedMps: number
  number: number | null
  wagons: { lengthM: number; look: WagonLook }[]
}

export interface Mishap {
  kind: 'stalled' | 'misrouted' | 'derailed'
  cut: number
  train: string
  number: number
  billTrack: number
  onTrack: number | null
}

export interface YardState {
  tracks: { number: number; wagons: number; freeM: number; gapsM: number }[]
  mishaps: Mishap[]
  jobs: { job: Job; remainingS: number }[]
  faults: Fault[]
}

/** What only a simulated yard can show. */
export interface WindowIndications {
  standing: WagonString[]
  moving: WagonString[]
  pusher: { frontM: number; speedMps: number } | null
  skateMen: { track: number; atM: number }[]
  /** Older recordings have none. */
  trolleys?: { track: number; atM: number }[]
  yardState: YardState
}

/** What every desk shows. */
export interface ShiftIndications {
  shift: {
    id: number
    kind: ShiftKind
    startedAtMs: number
    operator: string
    simulated: boolean
    weather: Weather
  }
  /** Time since the shift began, in whole seconds. It follows pause and speed-up. */
  clock: { clockMs: number; rate: Rate }
  hint: Hint
  notices: Notice[]
  /** The most urgent first. Older recordings lack this and the rest. */
  alarms?: Alarm[]
  telephone?: TelephoneIndication
  exercise?: ExerciseIndication | null
}

/** The indications of a hump yard. */
export interface Indications extends ShiftIndications, DeskIndications, WindowIndications {
  yard: Yard
  train: TrainIndication | null
  /** Older recordings lack it. */
  register?: RegisterIndication
  /** Only while a timetable is in force. */
  marshalling?: MarshallingIndication
  sorting?: SortingIndication | null
  /** Only at a lever desk: the signal that the hump conductor has been asked for, and is about to give. */
  conductor?: { asked: Signal | null }
  /** Only at a desk with automatics. */
  connections?: ConnectionIndications
  /** Only where the yard has an interlocking beside it. */
  plant?: PlantIndications
  /** Set while the hump engine has its cut out on that interlocking: what the hump repeater shows. */
  pullBack?: { repeater: Signal } | null
  /** Only on a linked field, of which the desk sees no wagon and knows no weather. */
  link?: LinkIndication
}

export interface StationIndications extends ShiftIndications {
  yard: StationYard
  plant: PlantIndications
  /** At a station, the override counter counts the permissions to pass a signal at stop. */
  override: DeskIndications['override']
}

export type Shown = Indications | StationIndications

export function isAtHump<Each extends Pick<Shown, 'yard'>>(
  shown: Each,
): shown is Extract<Each, { yard: Yard }> {
  return hasHump(shown.yard)
}

/**
 * A display's first update is whole, and so is a shift's; later ones hold the parts that changed. While nobody
 * is signed on there is only the office. One comes at least this often.
 */
export type Update = Partial<Omit<Indications, 'yard'> & { yard: Site; office: Office }>
export const HEARTBEAT_MS = 500

/** The track that a waiting cut will go to as the desk stands. */
export function boundFor({ laid, stored, track }: BillRow): number {
  return laid ?? stored ?? track
}

export function differsFromBill(row: BillRow): boolean {
  return boundFor(row) !== row.track
}
