import type { Command } from '../../shared/commands.ts'
import type { Indications } from '../../shared/indications.ts'
import type { Message } from '../../shared/message.ts'
import type { Happening } from '../log/entries.ts'
import type { Advice, AnyScene } from '../guidance/advice.ts'

/** An exercise, as its tower knows it. */
export interface Supervisor {
  obstacleTo(command: Command): Message | null
  /** A command that has been accepted, just before it is carried out. */
  accepted(command: Command): void
  hear(happening: Happening): void
  /** `advice` is the desk's own. */
  overlay(scene: AnyScene, advice: Advice): { advice: Advice; exercise: Indications['exercise'] }
}
