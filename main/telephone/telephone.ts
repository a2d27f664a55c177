import type { TelephoneCommand } from '../../shared/commands.ts'
import { say } from '../../shared/message.ts'
import {
  canBeSaidTo,
  DIRECTORY,
  KEYED_POSTS,
  loudspeakerGroups,
  MOST_EXTENSION,
  spoken,
  type Post,
  type Saying,
  type TelephoneIndication,
} from '../../shared/telephone.ts'
import { allow, refuse, type Decision } from '../engine/decision.ts'
import type { EngineEvent } from '../engine/engine.ts'
import { STEP_S } from '../engine/field.ts'
import { unknownSubject, type Yard } from './answers.ts'
import { offersTo } from './offers.ts'
import { Outside } from './outside.ts'
import { Switchboard, type Line } from './switchboard.ts'

const STEPS_PER_GLANCE = 25
const ANSWERS_AFTER_S = 2
const UNANSWERED_AFTER_S = 15
/** How long someone rings, or waits on a held line, before giving up. */
const PATIENCE_S = 180
const SIREN_S = 4

/** The telephone panel: its keys, its dial, the loudspeakers and the siren. */
export class Telephone {
  readonly board: Switchboard
  readonly outside: Outside
  private sirenS = 0
  private steps = 0
  private readonly yard: Yard

  constructor(yard: Yard) {
    this.yard = yard
    this.board = new Switchboard(() => yard.engine.nowMs)
    this.outside = new Outside(yard, this.board)
  }

  decide(command: TelephoneCommand): Decision {
    const { board, outside } = this
    switch (command.type) {
      case 'call': {
        const hasKey =
          KEYED_POSTS.some((post) => post === command.post) || board.stateOf(command.post) !== null
        return hasKey ? allow(() => this.takeLine(command.post)) : refuse('dialIt')
      }
      case 'dial': {
        const { number } = command
        const post = DIRECTORY.find((entry) => entry.number === number)?.post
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
      case 'announce': {
        const { announcement, groups } = command
        const known = loudspeakerGroups(this.yard.engine.layout.yard)
        const group = groups.find((each) => !known.includes(each))
        if (group !== undefined) return refuse('noSuchLoudspeakers', { group })
        return allow(() => {
          board.log('loudspeakers', 'operator', say(`announce_${announcement}`, { groups: groups.join() }))
          if (outside.hear(announcement, groups).length === 0)
            board.log('loudspeakers', 'desk', say('nobodyInEarshot'))
        })
      }
      case 'siren':
        return allow(() => {
          this.sirenS = SIREN_S
          board.log('siren', 'operator', say('sirenSounded'))
          outside.hear('siren', [])
        })
      case 'note':
        return allow(() => board.log('note', 'operator', say('ownWords', { text: command.text })))
      case 'ringAs':
        return allow(() => {
          outside.people.learn(command.post, {
            message: say('ownWords', { text: command.text }),
            by: 'instructor',
          })
          this.ringForThoseWithNews()
        })
    }
  }

  step(events: readonly EngineEvent[]): void {
    for (const event of events) this.outside.notice(event)
    this.outside.forgetClearPoints()
    if (++this.steps % STEPS_PER_GLANCE !== 0) return
    const forS = STEPS_PER_GLANCE * STEP_S
    this.sirenS = Math.max(0, this.sirenS - forS)
    this.outside.work(forS)
    for (const line of this.board.lines) this.wait(line, forS)
    this.ringForThoseWithNews()
  }

  /** `startMs` is the engine's clock when the shift began. */
  indication(startMs: number): TelephoneIndication {
    const { board, outside } = this
    const blocked = [...outside.seen].flatMap(([point, sight]) => (sight === 'blocked' ? point : []))
    return {
      lines: board.lines.map(({ post, state }) => ({ post, state })),
      heard: board.heard.flatMap(({ atMs, ...line }) =>
        atMs < startMs ? [] : { ...line, clockMs: atMs - startMs },
      ),
      offers: board.talkingTo ? offersTo(board.talkingTo, this.yard, outside.isCallingOut, blocked) : [],
      errands: outside.people.all.flatMap(({ post, errands }) =>
        errands.map(({ saying }) => ({ post, ...saying })),
      ),
      siren: this.sirenS > 0,
    }
  }

  private decideToSay(saying: Saying): Decision {
    const { board, outside } = this
    const post = board.talkingTo
    if (!post) return refuse('nobodyOnLine')
    if (!canBeSaidTo(saying.phrase, post)) return refuse('wrongPost')
    const refusal = unknownSubject(this.yard.engine.layout, saying)
    if (refusal) return { refusal }
    return allow(() => {
      board.log(post, 'operator', spoken(saying))
      outside.obey(post, saying)
    })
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
    this.outside.speak(this.outside.people.at(post))
  }

  private wait(line: Line, forS: number): void {
    const { board, outside } = this
    const { post, state } = line
    line.forS += forS
    if (state === 'calling' && line.forS >= ANSWERS_AFTER_S && !outside.people.isOut(outside.people.at(post)))
      this.connect(post)
    else if (state === 'calling' && line.forS >= UNANSWERED_AFTER_S)
      board.change(post, null, say('callUnanswered'))
    else if (state !== 'talking' && line.forS >= PATIENCE_S)
      board.change(post, null, say(state === 'held' ? 'callHeldTooLong' : 'callMissed'))
  }

  private ringForThoseWithNews(): void {
    const { board, outside } = this
    for (const person of outside.people.all) {
      const state = person.wantsToRing ? board.stateOf(person.post) : 'held'
      if (state === 'talking') outside.speak(person)
      else if (state === 'calling') this.connect(person.post)
      else if (state !== 'held') person.wantsToRing = false
      if (state === null) board.change(person.post, 'ringing', say('callRings'))
    }
  }
}
