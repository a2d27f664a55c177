import type { Phrase } from '../../shared/audit/words.ts'

// What a check of the log comes to, as it passes from one thread to another.

export interface Flaw {
  record: number | null
  problem: Phrase
}

/** Of a walk along some of the chain. */
export interface Walked {
  flaws: Flaw[]
  /** The flaws that there was no room for. */
  unlisted: number
  records: number
  overrides: number
  shiftsBeforeChain: number
  lastHash: string | null
  sealedRecord: number | null
}

export interface CheckedPart {
  part: number
  walked?: Walked
  others: Flaw[]
}
