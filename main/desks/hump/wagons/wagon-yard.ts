import type { Message } from '../../../../shared/message.ts'
import type { Change } from '../../../../shared/register/changes.ts'

/** The yard behind a register. A simulated one does as the register is corrected, so the two stay one account. */
export interface WagonYard {
  /** Brings the register in line with a desk that is new, or has been rebuilt from the log. */
  begin(): void
  /** Why these wagons cannot now be moved, or others be put into those tracks. */
  obstacleToMoving(keys: readonly string[], tracks: readonly number[]): Message | null
  obstacleToStock(): Message | null
  /** Why a train cannot now leave that track by its far end. */
  obstacleToLeaving(track: number): Message | null
  /** The length of what stands in a track that the register does not have there. */
  unlistedM(track: number, besides: readonly string[]): number
  /** After the register has been corrected. */
  follow(change: Change): void
  /** These have proved to be the same wagons as others in the register. */
  dropDoubles(keys: readonly string[]): void
}
