import type { Message } from '../../shared/message.ts'
import type { Permission } from '../../shared/plant/indications.ts'
import type { Post, Saying, TelephoneIndication } from '../../shared/telephone.ts'
import type { Decision } from '../engine/decision.ts'

export interface Caller {
  readonly post: Post
  /** The caller has something new to say, or has been called to a telephone. */
  wantsToRing: boolean
}

export type Said = Decision<{ permission?: Omit<Permission, 'counter'> }>

/** Some of those who can be reached from a telephone panel. */
export interface FarEnd {
  readonly callers: readonly Caller[]
  readonly errands: TelephoneIndication['errands']
  answers(post: Post): boolean
  /** The line is open, and he says what he has to. */
  speak(post: Post): void
  /** An instructor has him ring with these words. */
  prompt(post: Post, message: Message): void
  decide(post: Post, saying: Saying): Said
  offersTo(post: Post): Saying[]
  work(forS: number): void
}
