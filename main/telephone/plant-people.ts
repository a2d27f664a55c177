import { say, type Message } from '../../shared/message.ts'
import { placesFor } from '../../shared/plant/faults.ts'
import { canBeSaidTo, isSameSaying, PLANT_POSTS, type Post, type Saying } from '../../shared/telephone.ts'
import { allow, refuse } from '../engine/decision.ts'
import type { Plant } from '../engine/assemblies/plant.ts'
import { isInside, legOf, type Train } from '../engine/traffic/train.ts'
import type { Caller, FarEnd, Said } from './far-end.ts'
import { failuresMendedBy, plantSymptoms, wayBeyond } from './plant-symptoms.ts'
import type { Switchboard } from './switchboard.ts'

export const DRIVER_RINGS_AFTER_MS = 120_000
const SHUNTERS_ASK_AFTER_MS = 5000
/** Our assumptions, with the way there. */
const ERRAND_S = { linesman: 240, trainControl: 300 }
const MOST_OFFERS = 4

interface Person extends Caller {
  news: { message: Message; by: 'post' | 'instructor' }[]
  errands: { saying: Saying; remainingS: number }[]
}

/** What a driver says from the telephone at a signal. */
function whereHeStands(train: Train): Message | null {
  const { hold, service, bound } = train
  if (!hold || (hold.kind === 'vehicle' && !isInside(train))) return null
  const code =
    hold.kind === 'signal' && legOf(train).by === 'hand'
      ? 'heardAsksArea'
      : (`heardHeld_${hold.kind}` as const)
  return say(code, { train: service.train, name: hold.name, to: bound.id })
}

/** The drivers, the linesman and train control of an interlocking. */
export class PlantPeople implements FarEnd {
  readonly callers: Person[] = PLANT_POSTS.map((post) => ({
    post,
    wantsToRing: false,
    news: [],
    errands: [],
  }))
  /** Each wait is rung about once. */
  private rung: string[] = []
  /** A driver has come to the telephone because he is held. */
  private isDriverThere = false
  private readonly plant: Plant
  private readonly board: Switchboard

  constructor(plant: Plant, board: Switchboard) {
    this.plant = plant
    this.board = board
  }

  get errands(): FarEnd['errands'] {
    return this.callers.flatMap(({ post, errands }) => errands.map(({ saying }) => ({ post, ...saying })))
  }

  at(post: Post): Person {
    const person = this.callers.find((each) => each.post === post)
    if (!person) throw new RangeError(`Nobody is at the post ${post}`)
    return person
  }

  isInHand(saying: Saying): boolean {
    return this.errands.some((errand) => isSameSaying(errand, saying))
  }

  /** What the machine shows to be wrong, really is, and nobody has been told of. */
  unreported(): Saying[] {
    return plantSymptoms(this.plant).filter((saying) => !this.isInHand(saying) && this.isAmiss(saying))
  }

  answers(post: Post): boolean {
    return post !== 'driver' || this.plant.traffic.trains.some(whereHeStands)
  }

  speak(post: Post): void {
    const person = this.at(post)
    const lines = person.news.splice(0)
    const held =
      post === 'driver' ? this.plant.traffic.trains.flatMap((train) => whereHeStands(train) ?? []) : []
    if (post === 'driver' && held.length + lines.length === 0) held.push(say('heardRollingAgain'))
    person.wantsToRing = false
    if (post === 'driver') this.isDriverThere = lines.length === 0
    for (const { by, message } of lines) this.board.log(post, by, message)
    for (const message of held) this.board.log(post, 'post', message)
  }

  prompt(post: Post, message: Message): void {
    this.learn(this.at(post), message, 'instructor')
  }

  decide(post: Post, saying: Saying): Said {
    const { board, plant } = this
    const { phrase, subject = '' } = saying
    const train = this.trainNamed(subject)
    const [failure] = failuresMendedBy(saying)
    const names = failure && 'at' in failure ? placesFor(plant.layout, failure.kind) : null
    if (names && !names.includes(String(subject)))
      return refuse('notOnMachine', { name: subject, names: names.join(', ') || '–' })
    if (phrase === 'waitAtSignal') return allow(() => board.log(post, 'post', say('heardVeryWell')))
    if (!failure && !train) return refuse('noSuchTrain', { train: subject })
    if (train && phrase === 'permitPassing') return this.permit(train)
    return allow(() => {
      if (this.isInHand(saying)) return board.log(post, 'post', say('heardInHand'))
      const { errands } = this.at(post)
      errands.push({ saying, remainingS: ERRAND_S[failure ? 'linesman' : 'trainControl'] })
      const seconds = errands.reduce((total, { remainingS }) => total + remainingS, 0)
      board.log(post, 'post', say('heardGoingMinutes', { minutes: Math.round(seconds / 60) }))
      board.set(post, null)
    })
  }

  offersTo(post: Post): Saying[] {
    const { trains } = this.plant.traffic
    const about = (phrase: Saying['phrase'], fits: (train: Train) => unknown): Saying[] =>
      trains.filter(fits).map(({ service }) => ({ phrase, subject: service.train }))
    const fitting: Saying[] = [
      { phrase: 'waitAtSignal' },
      ...about('permitPassing', (train) => post === 'driver' && wayBeyond(this.plant, train)),
      ...plantSymptoms(this.plant),
      ...about('haulAway', (train) => train.isWrecked || (train.hold && isInside(train))),
    ]
    return fitting.filter(({ phrase }) => canBeSaidTo(phrase, post)).slice(0, MOST_OFFERS)
  }

  work(forS: number): void {
    for (const person of this.callers) {
      const [errand] = person.errands
      if (!errand || (errand.remainingS -= forS) > 0) continue
      person.errands.shift()
      this.learn(person, this.finish(errand.saying), 'post')
    }
    const { traffic, nowMs, isAutomatic } = this.plant
    if (this.isDriverThere && !this.answers('driver')) this.driverLeaves()
    // The automatic dispatcher answers for ordinary waits.
    if (
      isAutomatic &&
      traffic.apparatus.faults.length === 0 &&
      !traffic.trains.some(({ trippedBy }) => trippedBy)
    )
      return
    const waits = traffic.trains.flatMap((train) => {
      const patienceMs = legOf(train).by === 'hand' ? SHUNTERS_ASK_AFTER_MS : DRIVER_RINGS_AFTER_MS
      return nowMs - train.heldSinceMs >= patienceMs && whereHeStands(train)
        ? `${train.id} ${train.heldSinceMs}`
        : []
    })
    if (waits.some((wait) => !this.rung.includes(wait)))
      this.at('driver').wantsToRing = this.isDriverThere = true
    this.rung = waits
  }

  private driverLeaves(): void {
    const { board } = this
    this.isDriverThere = false
    if (board.stateOf('driver') === null || this.at('driver').news.length > 0) return
    if (board.talkingTo === 'driver') board.log('driver', 'post', say('heardRollingAgain'))
    board.change('driver', null, say('callEnded'))
  }

  private permit(train: Train): Said {
    const way = wayBeyond(this.plant, train)
    if (!way) return refuse('notHeldForPermission', { train: train.service.train })
    const { route, failures, circuits, joint, past } = way
    return {
      permission: { train: way.train, past, route, failures, circuits },
      carryOut: () => {
        Object.assign(train, { permittedPast: joint, trippedBy: null, hold: null })
        if (!joint) train.pace = 'walk'
        this.board.log('driver', 'post', say('heardPermitted', { train: way.train, name: past }))
        this.board.set('driver', null)
      },
    }
  }

  private finish(saying: Saying): Message {
    const { traffic } = this.plant
    if (saying.phrase === 'haulAway') {
      const params = { train: saying.subject ?? '' }
      const train = this.trainNamed(params.train)
      if (!train || !(train.isWrecked || train.hold)) return say('heardNotHauled', params)
      traffic.remove(train, say('trainHauledAway', params))
      return say('heardHauledAway', params)
    }
    const wasAmiss = this.isAmiss(saying)
    for (const failure of failuresMendedBy(saying)) {
      const decision = traffic.apparatus.decide(failure, false)
      if ('carryOut' in decision) decision.carryOut()
    }
    return say(wasAmiss ? 'heardMended' : 'heardNothingAmiss')
  }

  private isAmiss(saying: Saying): boolean {
    const present = this.plant.traffic.apparatus.faults.map(
      (fault) => `${fault.kind} ${'at' in fault && fault.at}`,
    )
    return failuresMendedBy(saying).some((fault) =>
      present.includes(`${fault.kind} ${'at' in fault && fault.at}`),
    )
  }

  private trainNamed(name: string | number): Train | undefined {
    const { traffic, nowMs } = this.plant
    return traffic.trains.find(({ service, dueMs }) => service.train === String(name) && dueMs <= nowMs)
  }

  private learn(person: Person, message: Message, by: 'post' | 'instructor'): void {
    person.news = [...person.news.slice(1 - MOST_OFFERS), { message, by }]
    person.wantsToRing = true
  }
}
