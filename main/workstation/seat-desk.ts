import { randomInt } from 'node:crypto'
import { join } from 'node:path'
import { traitOf } from '../../shared/command-table.ts'
import { commandSchema } from '../../shared/commands.ts'
import { say, type Message } from '../../shared/message.ts'
import type { Handlers, Office, Request } from '../../shared/office.ts'
import { WEATHERS } from '../../shared/physics.ts'
import { MOST_SEED, type Text } from '../../shared/training/course.ts'
import { readBill } from '../bills/read-bill.ts'
import { checkInput } from '../checked-input.ts'
import { LOG_FILE } from '../log/database.ts'
import { Log } from '../log/log.ts'
import { USUAL_SETTINGS } from '../settings/read-settings.ts'
import type { FromSeat, SeatErrand, SeatPlan, SeatRules, ToSeat } from '../training/class/seat-words.ts'
import { debriefOf, latestCutOff } from '../training/records/progress.ts'
import { reasonFor, Refusal } from '../user-error.ts'
import type { WorkerPool } from '../workers/pool.ts'
import { doJob } from './jobs.ts'
import { deskRequests } from './requests.ts'
import { Tower } from './tower.ts'
import { Workstation, type BackOffice } from './workstation.ts'

const SCORED_EVERY_MS = 1000
const PRACTICE_FILL = 0.3

/** All that a seat may ask as it is. Each is about its own desk, or the attempts in its own log. */
const OPEN_TO_SEAT = [
  ...(['endExercise', 'giveReason', 'standing', 'debrief', 'progress', 'progressReport'] as const),
  ...([
    'openShift',
    'playback',
    'charts',
    'openBoard',
    'departureList',
    'printDeparture',
    'compareMethods',
  ] as const),
  ...([
    'openRegister',
    'wagonStory',
    'registerStretch',
    'expectedWagons',
    'departedWagons',
    'printRegister',
  ] as const),
] satisfies Request['type'][]

/** The workstation of one seat in a class, on the seat's own thread. It has one trainee, and training shifts alone. */
export class SeatDesk {
  private readonly plan: SeatPlan
  private readonly tell: (word: FromSeat) => void
  private readonly tower: Tower
  private readonly workstation: Workstation
  private readonly timer: NodeJS.Timeout
  private rules: SeatRules = { syllabus: null, showing: null, isPaused: false, isAway: false }
  private settings = USUAL_SETTINGS
  private resumesAfterPause = false
  private toldResult: number | null = null
  private cutOff: Text | null = null

  constructor(plan: SeatPlan, tell: (word: FromSeat) => void) {
    const { folder, trainee, yard, mother } = plan
    const conditions = { seed: randomInt(MOST_SEED), weather: WEATHERS.summer, fill: PRACTICE_FILL }
    this.plan = plan
    this.tell = tell
    this.tower = new Tower(new Log(folder), {
      yard,
      conditions,
      account: trainee,
      readBill,
      mother,
      startsNoShift: true,
    })
    this.workstation = new Workstation(this.tower, this.backOffice())
    this.timer = setInterval(
      () => tell({ running: this.tower.school.attempt?.runningScore() ?? null }),
      SCORED_EVERY_MS,
    )
  }

  async open(): Promise<void> {
    const { log, school } = this.tower
    const exercise = latestCutOff(log.queries)
    await this.practise()
    if (exercise !== null) {
      this.cutOff = school.course.list().exercises.find(({ id }) => id === exercise)?.title ?? {
        en: exercise,
        sv: exercise,
      }
      this.tower.shift?.tell('warning', say('attemptCutOff'))
    }
    // The host has the trainee's displays, and says when they are lost.
    this.workstation.attach((update) => {
      this.tell({ update })
      this.noteResult()
    }, 'instructor')
  }

  async hear(word: Exclude<ToSeat, { end: unknown }>): Promise<void> {
    if ('rules' in word) this.follow(word.rules)
    else this.tell({ id: word.id, result: await this.carryOut(word) })
  }

  end(): void {
    clearInterval(this.timer)
    this.workstation.end()
    this.tower.log.close()
  }

  private get isInExam(): boolean {
    return this.tower.school.attempt?.exercise.isExam === true
  }

  private get isHeld(): boolean {
    return (this.rules.isPaused || this.rules.showing !== null) && !this.isInExam
  }

  private async carryOut(errand: SeatErrand): Promise<unknown> {
    const { workstation, tower } = this
    if ('command' in errand) return workstation.command(errand.command)
    if ('ask' in errand) return workstation.ask(errand.ask)
    if ('recordUpTo' in errand)
      return errand.shift === tower.shift?.id ? tower.shift.recording.reach(errand.recordUpTo) : null
    const { order } = errand
    try {
      if (order.kind === 'start') await this.startFor(order.exercise)
      else if (order.kind === 'end') await tower.requests.endExercise({ type: 'endExercise' })
      else {
        const answer = tower.command(order.command)
        if (!answer.accepted) return answer.reason
      }
      return null
    } catch (error) {
      return reasonFor(error)
    } finally {
      workstation.publish()
    }
  }

  /** An exam cannot be paused, so none begins while nobody is there to take it. */
  private async startFor(id: string): Promise<void> {
    const { tower, rules, plan } = this
    const exercise = tower.school.course.find(id)
    if (this.isInExam && tower.school.attempt?.exercise.id !== id) throw new Refusal('examUnderWay')
    if (this.isInExam) return
    if (exercise.isExam && (rules.isAway || this.isHeld))
      throw new Refusal(rules.isAway ? 'seatAway' : 'examWhilePaused')
    if (!tower.school.attempt) tower.seat.leave()
    await tower.requests.startExercise({
      type: 'startExercise',
      exercise: id,
      person: { name: plan.trainee },
    })
    this.keepPaused()
  }

  private async practise(): Promise<undefined> {
    const { tower, plan } = this
    if (!tower.shift)
      await tower.requests.signOn({
        type: 'signOn',
        kind: 'training',
        person: { name: plan.trainee },
        hasReadHandover: true,
      })
    this.keepPaused()
  }

  private follow(rules: SeatRules): void {
    const isLost = rules.isAway && !this.rules.isAway
    this.rules = rules
    if (isLost && this.isInExam) this.tower.shift?.displayLost()
    this.keepPaused()
    this.workstation.publish()
  }

  /** A trainee who comes back starts the clock themselves, once they have seen how things stand. */
  private keepPaused(): void {
    const { tower, isHeld } = this
    const isAway = this.rules.isAway && !this.isInExam
    if ((isHeld || isAway) && tower.shift?.rate) {
      tower.command({ type: 'setRate', rate: 0 })
      this.resumesAfterPause = true
    } else if (!isHeld && !isAway && this.resumesAfterPause) tower.command({ type: 'setRate', rate: 1 })
    this.resumesAfterPause &&= isHeld && !isAway
  }

  private noteResult(): void {
    const ended = this.tower.office.training?.justEnded ?? null
    if (ended === null || ended === this.toldResult) return
    this.toldResult = ended
    const { title, passed, assisted, score, shift } = debriefOf(this.tower.log.queries, ended)
    this.tell({ latest: { title, passed, assisted, score, shift } })
  }

  private obstacleTo(input: unknown): Message | null {
    const { data: command } = checkInput(commandSchema, input)
    if (!command) return null
    if (command.type === 'loadBill' || traitOf(command, 'inExercise') === 'assists') return say('notAtSeat')
    return this.isHeld && command.type === 'setRate' && command.rate > 0 ? say('pausedByInstructor') : null
  }

  private requests(): Partial<Handlers> {
    const { tower } = this
    const nothing = (): undefined => undefined
    const context = {
      file: join(this.plan.folder, LOG_FILE),
      progress: nothing,
      show: nothing,
      isCancelled: () => false,
    }
    // A seat's jobs are done on its own thread, where they hold up nobody else.
    const all = deskRequests(tower, ((job) => doJob(job, context)) as WorkerPool['run'])
    const isOffered = (id: string): boolean => this.rules.syllabus?.exercises.includes(id) ?? true
    return {
      ...Object.fromEntries(OPEN_TO_SEAT.map((type) => [type, all[type]])),
      signOn: ({ kind }) =>
        kind === 'training' ? this.practise() : Promise.reject(new Refusal('notAtSeat')),
      course: async (request) => {
        const { exercises } = await tower.requests.course(request)
        return { exercises: exercises.filter(({ id }) => isOffered(id)), problems: [], folder: '' }
      },
      startExercise: async ({ exercise, seed }) => {
        if (this.isHeld) throw new Refusal('pausedByInstructor')
        if (!isOffered(exercise)) throw new Refusal('notInSyllabus')
        // An exam's faults are never the trainee's choice.
        const own = tower.school.course.find(exercise).isExam ? undefined : seed
        if (!tower.school.attempt) tower.seat.leave()
        await tower.requests.startExercise({
          type: 'startExercise',
          exercise,
          seed: own,
          person: { name: this.plan.trainee },
        })
      },
      setPreferences: ({ preferences }) => void (this.settings = { ...this.settings, ...preferences }),
      reportError: nothing,
    }
  }

  private backOffice(): BackOffice {
    return {
      handlers: this.requests(),
      otherwise: 'notAtSeat',
      obstacleTo: (input) => this.obstacleTo(input),
      office: ({ desk, training }): Office => {
        const { syllabus, isPaused, showing } = this.rules
        if (this.tower.school.attempt) this.cutOff = null
        return {
          logFile: '',
          staff: [],
          bills: null,
          training,
          progress: {},
          desk: desk && { ...desk, yards: null, handovers: null },
          settings: { file: '', chosen: this.settings, unknownKeys: [], tower: null },
          seat: {
            trainee: this.plan.trainee,
            cutOff: this.cutOff,
            syllabus: syllabus?.name ?? null,
            isPaused: isPaused && !this.isInExam,
            showing: this.isInExam ? null : showing,
          },
        }
      },
    }
  }
}
