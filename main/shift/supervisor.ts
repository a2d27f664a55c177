import type { Command } from '../../shared/commands.ts'
import type { Indications } from '../../shared/indications.ts'
import type { Message } from '../../shared/message.ts'
import type { LinkedScene } from '../desks/hump/linked/linked-desk.ts'
import type { Advice, SimulatedScene } from '../guidance/advice.ts'
import type { Happening } from '../log/entries.ts'

/** An exercise, as its shift knows it. */
export interface Supervisor {
  obstacleTo(command: Command): Message | null
  /** A command that has been accepted, just before it is carried out. */
  accepted(command: Command): void
  hear(happening: Happening): void
  /** `advice` is the desk's own. */
  overlay(
    scene: SimulatedScene | LinkedScene,
    advice: Advice,
  ): { advice: Advice; exercise: Indications['exercise'] }
  /** Files the result. The shift ends straight afterwards. */
  conclude(): void
}
