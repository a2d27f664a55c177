import type { BilledCut, BillWagon } from '../../shared/bill.ts'
import type { Heating, Job, RetarderSetting, SetupMode, Supply } from '../../shared/commands.ts'
import type { Fault } from '../../shared/hump/faults.ts'
import type { CutState } from '../../shared/indications.ts'
import type { Message } from '../../shared/message.ts'
import type { Weather } from '../../shared/physics.ts'
import type { PlantFailure } from '../../shared/plant/faults.ts'
import type { Hump } from '../../shared/yard/schema.ts'

// The lasting yard: what must outlive the program, as plain data that names things as the yard file does.
// The format is stored. Add optional fields only; anything else needs a new number, and a reader for the old.

/** In format 1, every wagon has its facts with it. */
export const LASTING_FORMAT = 2

export interface LastingWagon {
  /** In the register. A wagon that the tower has not heard of has none. */
  key?: string
  /** Not stored for a wagon that has a key, since the register has its facts. */
  billed: BillWagon
  /** The latest cut that the wagon was in. Null for one that has stood in the yard without a bill. */
  cut: Omit<BilledCut, 'wagons'> | null
  /** In N/kN, in mild weather. Left out, it is drawn anew. */
  resistance?: number
  derailed?: true
}

/** Wagons that are coupled together, far end first. */
export type LastingString = { wagons: LastingWagon[] } & (
  | {
      track: number
      /** From the crest. Null: closed up against the wagons ahead. */
      frontM: number | null
    }
  /** Stalled or derailed among the points. */
  | { leg: string; frontM: number }
)

/** What has become of a cut that has left the hump. */
export interface Fate {
  state: CutState
  reached: number | null
}

export interface LastingWagons {
  /** In each track, the string at the far end comes first. */
  standing: LastingString[]
  /** Foremost first. A cut counts as at the hump until it has reached a track, or come to a stand. */
  atHump: LastingWagon[]
  /** The bill on the desk. Fates go by the cut's id. */
  bill: { train: string; isDrawnOut: boolean; cuts: BilledCut[]; fates: Record<number, Fate> } | null
  /** The ids of cuts that are known to have stopped among the points, but not where. */
  unplaced?: number[]
}

export interface LastingRoutes {
  mode: SetupMode
  storeAt: number
  /** The magazine of the first cut at the hump. */
  releaseAt: number
  /** One for each cut at the hump, in order. Null is an empty magazine. */
  tracks: (number | null)[]
}

export interface LastingSwitches {
  hump: Hump
  supply: Supply
  heating: Heating
  /** The points that are worked locally, and the legs that are barred or shut off from the hump. */
  local: number[]
  shut: string[]
}

/** What is worked too often to be logged for its own sake, and so is kept only as a shift begins and ends. */
export interface LastingPositions {
  pointsAtMinus: number[]
  groupsForHumping: string[]
  retarders: { id: string; setting: RetarderSetting; exitSpeedMps: number; predicts: boolean }[]
}

export interface LastingTraffic {
  /** Since the timetable's start. */
  clockMs: number
  hasTimetable: boolean
  /** The trains that have come, or are overdue. The timetable has the rest. */
  trains: string[]
}

export type AnyFault = Fault | PlantFailure

/** A station has only `faults`, `traffic` and `underWay`. */
export interface LastingYard {
  wagons?: LastingWagons
  routes?: LastingRoutes
  switches?: LastingSwitches
  positions?: LastingPositions
  faults: AnyFault[]
  /** The crew's, which begin anew. */
  jobs?: Job[]
  weather?: Weather
  /** So that the next one has a new name and new wagons. */
  practiceTrains?: number
  traffic?: LastingTraffic
  /** What cannot go on from this data, each as the message that says so. */
  underWay: Message[]
}
