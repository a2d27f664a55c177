import type { Message } from '../message.ts'
import type { ShiftKind } from '../office.ts'
import type { ListedCase } from './cases.ts'
import type { SettingChange, TowerFinding } from './towers.ts'
import type { Phrase } from './words.ts'

// `audit period` prints these fields, so none is ever changed.

export const PERIOD_FORMATS = ['pdf', 'csv', 'xlsx', 'json'] as const
export type PeriodFormat = (typeof PERIOD_FORMATS)[number]

export interface Rates {
  cuts: number
  overrides: number
  mishaps: number
  /** For each thousand cuts. Null where there were none. */
  overridesPerThousand: number | null
  mishapsPerThousand: number | null
}

export interface Tally extends Rates {
  shifts: number
  simulatedShifts: number
  /** The open overrides and mishaps. None is in two of the three. */
  unreviewed: number
  queried: number
  answered: number
}

export interface PeriodCounter {
  yard: string
  yardName: string
  firstShift: number
  lastShift: number
  first: number
  overrides: number
  last: number
  reconciled: boolean
  /** Where a reading does not follow from the one before. */
  gaps: Phrase[]
}

export interface PeriodTower extends Tally {
  /** Null for this computer's own log. */
  id: string | null
  name: string
  counters: PeriodCounter[]
  /** What the log cannot tell of: after a crash, a jump of the clock, and since the last collection. */
  remarks: Phrase[]
  /** Of its latest record, which vouches for all before it. */
  seal: string
  sealedRecord: number
  /** Why its figures cannot be trusted, or are missing. */
  problems: Phrase[]
}

export interface PeriodShift extends Pick<Rates, 'cuts' | 'overrides' | 'mishaps'> {
  tower: string
  shift: number
  start: string
  operator: string
  yardName: string
  simulated: boolean
  counterAtStart: number
  counterAtEnd: number
  seal: string
}

export interface PeriodReport {
  /** Null where no day was given. A shift belongs to the day on which it began. */
  from: string | null
  to: string | null
  kind: ShiftKind
  madeAt: string
  /** Every counter is reconciled, no log has failed its check, and no finding is open. */
  ok: boolean
  totals: Tally
  towers: PeriodTower[]
  operators: (Tally & { tower: string; operator: string })[]
  /** Those with an override or a mishap, the most first. `cuts` are those that ran over the point. */
  points: (Rates & { tower: string; yardName: string; point: number })[]
  /** Those that failed more than once, the most first. */
  circuits: {
    tower: string
    yardName: string
    circuit: string
    faults: number
    shifts: number
    latest: string
  }[]
  days: (Rates & { day: string })[]
  /** The gravest first. */
  open: ListedCase[]
  findings: (Omit<TowerFinding, 'message'> & { towerName: string; message: Message })[]
  /** `tower` is null for this computer. */
  settingChanges: (SettingChange & { tower: string | null })[]
  shifts: PeriodShift[]
}
