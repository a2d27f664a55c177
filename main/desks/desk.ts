import type { Command, Rate } from '../../shared/commands.ts'
import type { Severity } from '../../shared/indications.ts'
import type { Message } from '../../shared/message.ts'
import type { Permission } from '../../shared/plant/indications.ts'
import type { Override } from '../engine/control/automatic-panel.ts'
import type { Decision } from '../engine/decision.ts'
import type { Snapshots } from '../engine/assemblies/snapshot.ts'
import type { ArrivingTrain } from '../log/entries.ts'
import type { Panel } from '../telephone/panel.ts'
import type { Alarms } from './alarms.ts'

export type Tell = (severity: Severity, message: Message) => void

/** What a command puts on disk besides itself. */
export type Decided = Decision<{
  override?: Override
  train?: ArrivingTrain
  permission?: Omit<Permission, 'counter'>
}>

export type Allowed = Extract<Decided, { carryOut: unknown }>

/** All that lasts from one shift to the next at a desk of any kind. A snapshot holds the whole of it. */
export interface Works {
  /** How fast a host should let time pass. */
  rate: Rate
  /** Of overrides and permissions. */
  counter: number
  /** It runs on from shift to shift. */
  readonly nowMs: number
  readonly stepMs: number
  readonly alarms: Alarms
  readonly telephone: Panel
  /** To be called before anything has happened. */
  snapshots(): Snapshots
  /** Stops what must not go on unlogged or unwatched. */
  halt(): void
  /** Nothing may go on by itself for someone who has not asked for it. */
  makeSafe(): void
  decide(command: Command, byPlan?: boolean): Decided
}
