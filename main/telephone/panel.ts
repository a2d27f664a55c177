import type { TelephoneCommand } from '../../shared/commands.ts'
import { say } from '../../shared/message.ts'
import type { Site } from '../../shared/site.ts'
import {
  canBeSaidTo,
  directoryAt,
  keysAt,
  MOST_EXTENSION,
  postsAt,
  SAYINGS,
  spoken,
  type Post,
  type Saying,
  type TelephoneIndication,
} from '../../shared/telephone.ts'
import { allow, refuse } from '../engine/decision.ts'
import type { FarEnd, Said } from './far-end.ts'
import type { Line, Switchboard } from './switchboard.ts'

const ANSWERS_AFTER_S = 2
const UNANSWERED_AFTER_S = 15
/** How long someone rings, or waits on a held line, before giving up. */
const PATIENCE_S = 180

/** By its latest line. An unchanged list is handed out again, so that the recorder need not look into it. */
const lastHeard = new WeakMap<object, { startMs: number; lines: TelephoneIndication['heard'] }>()

function heardSince(startMs: number, heard: Switchboard['heard']): TelephoneIndication['heard'] {
  const latest = heard.at(-1)
  if (!latest) return []
  const seen = lastHeard.get(latest)
  if (seen?.startMs === startMs) return seen.lines
  const lines = heard.flatMap(({ atMs, ...line }) =>
    atMs < startMs ? [] : { ...line, clockMs: atMs - startMs },
  )
  lastHeard.set(latest, { startMs, lines })
  return lines
}

/** The keys and the dial of a telephone panel. */
export class Panel {
  readonly board: Switchboard
  private readonly site: Site
  /** A post belongs to the first that has it. */
  private readonly farEnds: FarEnd[]

  constructor(site: Site, board: Switchboard, farEnds: FarEnd[]) {
    this.site = site
    this.board = board
    this.farEnds = farEnds
  }

  decide(command: TelephoneCommand): Said {
    const { board, site } = this
    if ('post' in command && !postsAt(site).includes(command.post)) return refuse('noSuchPost')
    switch (command.type) {
      case 'call': {
        const hasKey = keysAt(site).includes(command.post) || board.stateOf(command.post) !== null
        return hasKey ? allow(() => this.takeLine(command.post)) : refuse('dialIt')
      }
      case 'dial': {
        const { number } = command
        const post = directoryAt(site).find((entry) => entry.number === number)?.post
        if (post) return allow(() => this.takeLine(post))
        return refuse(number <= MOST_EXTENSION ? 'noSuchExtension' : 'noSuchNumber', { number })
      }
      case 'hold':
        return board.talkingTo ? allow(() => board.freeHandset()) : refuse('nobodyOnLine')
      case 'hangUp': {
        const line = board.lines.find(({ state }) => state === 'talking' || state === 'calling')
        return line ? allow(() => board.change(line.post, null, say('callEnded'))) : refuse('nobodyOnLine')
      }
      case 'say':
        return this.decideToSay({ phrase: command.phrase, subject: command.subject })
      case 'note':
        return allow(() => board.log('note', 'operator', say('ownWords', { text: command.text })))
      case 'ringAs':
        return allow(() => {
          this.farEndOf(command.post).prompt(command.post, say('ownWords', { text: command.text }))
          this.ringForThoseWithNews()
        })
      default:
        return refuse('notOnThisDesk')
    }
  }

  work(forS: number): void {
    for (const farEnd of this.farEnds) farEnd.work(forS)
    for (const line of this.board.lines) this.wait(line, forS)
    this.ringForThoseWithNews()
  }

  /** `startMs` is the engine's clock when the shift began. */
  indication(startMs: number): TelephoneIndication {
    const { lines, heard, talkingTo } = this.board
    return {
      lines: lines.map(({ post, state }) => ({ post, state })),
      heard: heardSince(startMs, heard),
      offers: talkingTo ? this.farEndOf(talkingTo).offersTo(talkingTo) : [],
      errands: this.farEnds.flatMap(({ errands }) => errands),
      siren: false,
    }
  }

  private farEndOf(post: Post): FarEnd {
    const farEnd = this.farEnds.find(({ callers }) => callers.some((caller) => caller.post === post))
    if (!farEnd) throw new RangeError(`Nobody is at the post ${post}`)
    return farEnd
  }

  private decideToSay(saying: Saying): Said {
    const { board } = this
    const post = board.talkingTo
    if (!post) return refuse('nobodyOnLine')
    if (!canBeSaidTo(saying.phrase, post)) return refuse('wrongPost')
    const { about } = SAYINGS[saying.phrase]
    if ((about === null) !== (saying.subject === undefined))
      return refuse(about ? 'subjectNeeded' : 'subjectNotNeeded')
    const decision = this.farEndOf(post).decide(post, saying)
    if ('refusal' in decision) return decision
    return {
      ...decision,
      carryOut: () => {
        board.log(post, 'operator', spoken(saying))
        decision.carryOut()
      },
    }
  }

  private takeLine(post: Post): void {
    const { board } = this
    const state = board.stateOf(post)
    if (state === 'talking' || state === 'calling') return
    board.freeHandset()
    if (state === 'held') board.change(post, 'talking', say('callResumed'))
    else if (state === 'ringing') this.connect(post)
    else {
      board.change(post, 'calling', say('callMade'))
      // The radio is always open.
      if (post === 'pusher') this.connect(post)
    }
  }

  private connect(post: Post): void {
    this.board.change(post, 'talking', say('callAnswered'))
    this.farEndOf(post).speak(post)
  }

  private wait(line: Line, forS: number): void {
    const { board } = this
    const { post, state } = line
    line.forS += forS
    if (state === 'calling' && line.forS >= ANSWERS_AFTER_S && this.farEndOf(post).answers(post))
      this.connect(post)
    else if (state === 'calling' && line.forS >= UNANSWERED_AFTER_S)
      board.change(post, null, say('callUnanswered'))
    else if (state !== 'talking' && line.forS >= PATIENCE_S)
      board.change(post, null, say(state === 'held' ? 'callHeldTooLong' : 'callMissed'))
  }

  private ringForThoseWithNews(): void {
    const { board } = this
    for (const { callers } of this.farEnds)
      for (const person of callers) {
        if (!person.wantsToRing) continue
        const state = board.stateOf(person.post)
        if (state === 'talking') this.farEndOf(person.post).speak(person.post)
        else if (state === 'calling') this.connect(person.post)
        else if (state !== 'held') person.wantsToRing = false
        if (state === null) board.change(person.post, 'ringing', say('callRings'))
      }
  }
}
