import { randomInt } from 'node:crypto'
import { CODE_LENGTH, CODE_LETTERS, tidyCode } from '../../../shared/training/class.ts'
import { Refusal } from '../../user-error.ts'

const FREE_TRIES = 3
const FIRST_WAIT_MS = 2000
const LONGEST_WAIT_MS = 60_000
const FORGOTTEN_AFTER_MS = 10 * 60_000
/** A network may have more computers than that, but then they are all made to wait as one. */
const MOST_REMEMBERED = 1000

export function newCode(): string {
  return Array.from({ length: CODE_LENGTH }, () => CODE_LETTERS[randomInt(CODE_LETTERS.length)]).join('')
}

/** Slows whoever guesses at a class's code. */
export class CodeGuard {
  private readonly code: string
  private readonly steadyMs: () => number
  private readonly wrong = new Map<string, { count: number; atMs: number }>()

  constructor(code: string, steadyMs = (): number => performance.now()) {
    this.code = code
    this.steadyMs = steadyMs
  }

  /** Throws a `Refusal`. While an address waits, its right code is not looked at either. */
  check(typed: string, address: string): void {
    const nowMs = this.steadyMs()
    for (const [known, { atMs }] of this.wrong)
      if (nowMs - atMs > FORGOTTEN_AFTER_MS) this.wrong.delete(known)
    const from = this.wrong.has(address) || this.wrong.size < MOST_REMEMBERED ? address : 'all others'
    const { count = 0, atMs = nowMs } = this.wrong.get(from) ?? {}
    const waitMs =
      count < FREE_TRIES ? 0 : Math.min(LONGEST_WAIT_MS, FIRST_WAIT_MS * 2 ** (count - FREE_TRIES))
    if (nowMs < atMs + waitMs)
      throw new Refusal('classCodeWait', { seconds: Math.ceil((atMs + waitMs - nowMs) / 1000) })
    if (tidyCode(typed) === this.code) return
    this.wrong.set(from, { count: count + 1, atMs: nowMs })
    throw new Refusal('classCodeWrong')
  }
}
