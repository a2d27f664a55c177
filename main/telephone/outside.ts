import { say, type Message } from '../../shared/message.ts'
import { isSameSaying, type Announcement, type Post, type Saying } from '../../shared/telephone.ts'
import type { EngineEvent } from '../engine/assemblies/engine.ts'
import { allow } from '../engine/decision.ts'
import { answerAtOnce, unknownSubject, type Surroundings } from './answers.ts'
import { errandFor, faultsMendedBy, finish, isStill, pointNamed, whatStandsIn } from './errands.ts'
import type { FarEnd, Said } from './far-end.ts'
import { offersTo } from './offers.ts'
import { People, type Person } from './people.ts'
import type { Switchboard } from './switchboard.ts'
import { suspectPoints, symptomsAt } from './symptoms.ts'

/** The posts within earshot of the loudspeakers and the siren. */
const OUTDOORS: Post[] = ['uncoupler', 'skateMen', 'maintainer']

/** The far end of the telephone: what people do with what they are told, and what they ring about. */
export class Outside implements FarEnd {
  readonly people: People
  /** What has been said of each point. "Clear" holds only until the pusher is next signalled. */
  readonly seen = new Map<number, 'clear' | 'blocked'>()
  /** The suspect points that have been reported clear since they became suspect. */
  readonly examined = new Set<number>()
  isCallingOut = false
  private calledCut = 0
  private wasStopPressed = false
  private readonly yard: Surroundings
  private readonly board: Switchboard

  constructor(yard: Surroundings, board: Switchboard) {
    this.yard = yard
    this.board = board
    this.people = new People(yard.engine.layout)
  }

  get callers(): Person[] {
    return this.people.all
  }

  get errands(): FarEnd['errands'] {
    return this.people.all
      .filter(({ errands }) => errands.length > 0)
      .flatMap(({ post, errands }) => errands.map(({ saying }) => ({ post, ...saying })))
  }

  answers(post: Post): boolean {
    return post === 'driver' ? this.yard.box.driverSays() !== null : !this.people.isOut(this.people.at(post))
  }

  prompt(post: Post, message: Message): void {
    this.people.learn(post, { message, by: 'instructor' })
  }

  decide(post: Post, saying: Saying): Said {
    const refusal = unknownSubject(this.yard.engine.layout, saying)
    return refusal ? { refusal } : allow(() => this.obey(post, saying))
  }

  offersTo(post: Post): Saying[] {
    const blocked = [...this.seen].flatMap(([point, sight]) => (sight === 'blocked' ? point : []))
    return offersTo(post, this.yard, this.isCallingOut, blocked)
  }

  /** The yardmaster's engine is among the points. */
  get isClearingPoint(): boolean {
    return this.people.at('yardmaster').errands.length > 0
  }

  isInHand(saying: Saying): boolean {
    return this.people.all.some(({ errands }) =>
      errands.some((errand) => isSameSaying(errand.saying, saying)),
    )
  }

  /** What the desk shows to be wrong, really is, and nobody has been told of. */
  unreported(): Saying[] {
    const { control, simulation } = this.yard.engine
    return symptomsAt(control).filter(
      (saying) =>
        !this.isInHand(saying) && faultsMendedBy(saying).some((fault) => simulation.faults.has(fault)),
    )
  }

  /** Whoever has an errand to run rings off. */
  private obey(post: Post, saying: Saying): void {
    const { board, yard, people } = this
    const person = people.at(post)
    if (saying.phrase === 'callDestinations' || saying.phrase === 'stopCalling') {
      this.isCallingOut = saying.phrase === 'callDestinations'
      this.calledCut = 0
      return board.log(post, 'post', say('heardVeryWell'))
    }
    const answer = this.isInHand(saying) ? say('heardInHand') : answerAtOnce(yard, saying)
    if (answer) return board.log(post, 'post', answer)
    const seconds = people.send(
      person,
      errandFor(yard.engine, person, saying, yard.cutNumbered(Number(saying.subject))),
    )
    board.log(
      post,
      'post',
      seconds < 90
        ? say('heardGoingSeconds', { seconds: Math.ceil(seconds / 5) * 5 })
        : say('heardGoingMinutes', { minutes: Math.round(seconds / 60) }),
    )
    board.set(post, null)
  }

  speak(post: Post): void {
    const person = this.people.at(post)
    const { point, news } = person
    const whereabouts = post === 'driver' && (this.yard.box.driverSays() ?? say('heardRollingAgain'))
    if (whereabouts && news.length === 0) this.board.log(post, 'post', whereabouts)
    if (post === 'maintainer' && point !== null) this.board.log(post, 'post', say('heardFromJack', { point }))
    person.wantsToRing = false
    for (const each of news.splice(0)) {
      if ('message' in each) this.board.log(post, each.by ?? 'post', each.message)
      else this.report(person, each.lookAt)
    }
  }

  /** Returns who heard it. */
  hear(announcement: Announcement | 'siren', groups: readonly string[]): Post[] {
    const hearers = OUTDOORS.map((post) => this.people.at(post)).filter(
      (person) => announcement === 'siren' || groups.some((group) => this.isNear(person, group)),
    )
    for (const person of hearers) {
      if (announcement === 'ringTower' || (announcement === 'siren' && this.people.isOut(person)))
        person.wantsToRing = true
      if (announcement === 'stopHumping' && person.post === 'uncoupler')
        this.yard.engine.simulation.inputs.emergencyStop = true
      if (announcement === 'standClear') this.leavePoints(person)
    }
    return hearers.map(({ post }) => post)
  }

  notice(event: EngineEvent): void {
    if (event.kind === 'leftCoupled' || event.kind === 'brakesDrag') {
      const code = event.kind === 'leftCoupled' ? 'heardLeftCoupled' : 'heardBrakesDrag'
      this.people.learn('uncoupler', { message: say(code, { cut: event.wagon.cut?.number ?? '?' }) })
    }
    // Nobody needs to walk there to know of a wagon that has come off the rails.
    const wrecked =
      event.kind === 'derailed' ? event.wagon : event.kind === 'sideCollision' ? event.struck : null
    for (const point of wrecked && !wrecked.cut ? this.yard.engine.layout.points : []) {
      if (!this.yard.engine.simulation.strays.isLeftIn(point, wrecked)) continue
      this.seen.set(point.id, 'blocked')
    }
    const outcome =
      event.kind === 'passage' ? this.yard.engine.observer.outcomeOf(event.passage.cut ?? 0) : undefined
    if (outcome?.reached == null || outcome.reached === outcome.cut.track) return
    const { number: cut, track } = outcome.cut
    this.people.learn('skateMen', { message: say('heardAstray', { cut, track, reached: outcome.reached }) })
  }

  /** After anything that may have moved the signal. */
  forgetClearPoints(): void {
    if (this.seen.size === 0 || this.yard.engine.control.signal === 'stop') return
    for (const [point, sight] of this.seen) if (sight === 'clear') this.seen.delete(point)
  }

  work(forS: number): void {
    const { engine } = this.yard
    for (const person of this.people.all) {
      const errand = this.people.work(person, forS)
      const news = errand && finish(engine, errand, this.yard.cutNumbered(Number(errand.saying.subject)))
      if (!news) continue
      person.errands.shift()
      this.people.learn(person.post, news)
    }
    const { emergencyStop } = engine.simulation.inputs
    if (emergencyStop && !this.wasStopPressed)
      this.people.learn('uncoupler', { message: say('heardStopPressed') })
    this.wasStopPressed = emergencyStop
    if (this.isCallingOut) this.callOut()
    if (this.seen.size + this.examined.size === 0) return
    const suspects = suspectPoints(engine.control)
    for (const point of this.examined) if (!suspects.includes(point)) this.examined.delete(point)
    for (const [point, sight] of this.seen)
      if (sight === 'blocked' && !suspects.includes(point)) this.seen.delete(point)
  }

  private report(person: Person, id: number): void {
    const { engine } = this.yard
    const point = pointNamed(engine.layout, { phrase: 'inspectPoint', subject: id })
    if (!point || person.point !== id || !isStill(engine))
      return this.board.log(person.post, 'post', say('heardCannotVouch', { point: id }))
    const obstacle = whatStandsIn(engine, point)
    this.seen.set(id, obstacle ? 'blocked' : 'clear')
    if (obstacle) this.examined.delete(id)
    else this.examined.add(id)
    this.board.log(person.post, 'post', obstacle ?? say('heardPointClear', { point: id }))
  }

  /** The uncoupler calls the next destination once the last is keyed, and the desk has a magazine for it. */
  private callOut(): void {
    const row = this.yard
      .rows()
      .find(({ state, magazine, stored }) => state === 'waiting' && magazine !== null && stored === null)
    if (!row || row.id === this.calledCut) return
    this.calledCut = row.id
    this.board.log('uncoupler', 'post', say('heardDestination', { cut: row.number, track: row.track }))
  }

  private leavePoints(person: Person): void {
    const [errand] = person.errands
    if (errand?.saying.phrase !== 'inspectPoint') return
    person.errands.shift()
    this.people.learn(person.post, {
      message: say('heardStoodClear', { point: errand.saying.subject ?? '' }),
    })
  }

  private isNear({ atM, post }: Person, group: string): boolean {
    const { humpCircuits, tracks } = this.yard.engine.layout
    const isInTracks = tracks.some(({ fromM }) => atM >= fromM)
    if (group.startsWith('tracks')) return isInTracks || post === 'skateMen'
    return !isInTracks && (group === 'hump') === atM < (humpCircuits[0]?.toM ?? 0)
  }
}
