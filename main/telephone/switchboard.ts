import { say, type Message } from '../../shared/message.ts'
import type { LineState, Party, Post, Utterance } from '../../shared/telephone.ts'

const LINES_KEPT = 30

export interface Line {
  post: Post
  state: LineState
  /** How long it has been in that state. */
  forS: number
}

/** The panel's lines, and what has been said on them. */
export class Switchboard {
  /** The one that has waited longest first. */
  lines: Line[] = []
  /** By the engine's clock. */
  heard: (Utterance & { id: number; atMs: number })[] = []
  /** Emptied by whoever logs it. */
  readonly unlogged: Utterance[] = []
  private readonly nowMs: () => number

  constructor(nowMs: () => number) {
    this.nowMs = nowMs
  }

  get talkingTo(): Post | null {
    return this.lines.find(({ state }) => state === 'talking')?.post ?? null
  }

  stateOf(post: Post): LineState | null {
    return this.lines.find((line) => line.post === post)?.state ?? null
  }

  set(post: Post, state: LineState | null): void {
    this.lines = [
      ...this.lines.filter((line) => line.post !== post),
      ...(state ? [{ post, state, forS: 0 }] : []),
    ]
  }

  /** The operator has one handset: a conversation is held, and a call that is not yet answered is given up. */
  freeHandset(): void {
    for (const { post, state } of this.lines) {
      if (state === 'talking') this.change(post, 'held', say('callHeld'))
      if (state === 'calling') this.change(post, null, say('callGivenUp'))
    }
  }

  change(post: Post, state: LineState | null, shown: Message): void {
    this.set(post, state)
    this.log(post, 'desk', shown)
  }

  log(party: Party, by: Utterance['by'], message: Message): void {
    const id = (this.heard.at(-1)?.id ?? 0) + 1
    this.unlogged.push({ party, by, message })
    this.heard = [...this.heard.slice(1 - LINES_KEPT), { id, atMs: this.nowMs(), party, by, message }]
  }
}
