import type { Braked, Severity } from '../../../../shared/indications.ts'
import type { Message } from '../../../../shared/message.ts'
import type { Retarder } from '../../../../shared/yard/layout.ts'

/** A cut's way from the hump to its track, as control saw it. */
export interface Passage {
  /** Null for a cut that no bill announced. */
  cut: number | null
  ordered: number | null
  /** Null if the cut reached no track: the crew moved it, the circuits lost it, or the shift ended. */
  reached: number | null
  /** Only for a part of a cut: its wagons' places in the cut, from 0, by the axles that were counted. */
  places?: number[]
  changedByHand: boolean
  axles: number
  weighedT: number
  lengthM: number
  startedAtMs: number
  endedAtMs: number
  entrySpeedMps: number | null
  exitSpeedMps: number | null
}

export type ControlEvent =
  | { kind: 'report'; severity: Severity; message: Message }
  | { kind: 'passage'; passage: Passage }
  | ({ kind: 'braked'; retarder: Retarder } & Braked)

/** How the parts of control speak up. */
export interface Reporter {
  tell(severity: Severity, message: Message): void
  /** An alarm that also puts the pusher's signal to stop. */
  halt(message: Message): void
  record(passage: Passage): void
  braked(retarder: Retarder, braked: Braked): void
}
