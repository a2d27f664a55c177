import type { Command } from '../../../shared/commands.ts'
import { controlForSaying } from '../../../shared/controls.ts'
import { say, type Message } from '../../../shared/message.ts'
import type { Cause } from '../../../shared/office.ts'
import { isSameSaying, spoken, type Saying } from '../../../shared/telephone.ts'
import type { Instant } from '../../../shared/training/course.ts'
import { TRAIN_MISHAPS } from '../../audit/permissions.ts'
import type { SimulatedDesk } from '../../desks/hump/simulated/simulated-desk.ts'
import type { StationDesk } from '../../desks/interlocking/station-desk.ts'
import { plantIn, type SimulatedScene } from '../../guidance/advice.ts'
import type { Happening } from '../../log/entries.ts'
import type { Shift } from '../../shift/shift.ts'
import { DRIVER_RINGS_AFTER_MS } from '../../telephone/plant-people.ts'
import { plantSymptoms, wayBeyond } from '../../telephone/plant-symptoms.ts'
import type { ItemId, Marks } from './score.ts'

export type ExerciseShift = Shift<SimulatedDesk | StationDesk>

const ANSWERS_WITHIN_S = 60

/** All that the examiner has noted. It is plain data, so that a situation can be saved. */
export interface Notes {
  marks: Marks
  /** Each thing is judged once. */
  judged: string[]
  /** These three go by the numbers of the latest train's cuts. */
  brakedByHand: number[]
  advisedMps?: Record<number, number>
  miscoupled?: number[]
  /** By the engine's clock: when each was first seen. */
  sinceMs: Record<string, number>
  alarmsRaised: Record<number, Instant>
  overrides: (Instant & { counter: number; point: number; atMs: number; wasReportedClear?: boolean } & Record<
      'wasSuspect' | 'isExplained' | 'isWronglyExplained',
      boolean
    >)[]
  waitedMs: number
  /** When the desk first showed each thing that there was to report. */
  symptomsSeen: Record<string, Instant>
}

export function blankNotes(): Notes {
  return {
    marks: {},
    judged: [],
    brakedByHand: [],
    sinceMs: {},
    alarmsRaised: {},
    overrides: [],
    waitedMs: 0,
    symptomsSeen: {},
  }
}

/** Watches the trainee, at any desk and its interlocking. A mishap costs points only if something that the trainee did, or left undone, led to it. */
export class Examiner<At extends ExerciseShift = ExerciseShift> {
  protected readonly shift: At
  protected readonly notes: Notes
  /** A lesson stops the clock for the trainee, so nothing in it is too late. */
  private readonly isTimed: boolean

  constructor(shift: At, notes: Notes, isTimed: boolean) {
    this.shift = shift
    this.notes = notes
    this.isTimed = isTimed
  }

  get now(): Instant {
    return { shift: this.shift.id, seconds: this.shift.clockMs / 1000, record: this.shift.latestRecord }
  }

  /** What the desk shows to be out of order. */
  protected get symptoms(): Saying[] {
    const { desk } = this.shift as ExerciseShift
    const plant = (desk.kind === 'station' ? desk.staffed : desk.junction)?.plant
    return plant ? plantSymptoms(plant) : []
  }

  get owesReason(): boolean {
    return this.notes.overrides.some(({ isExplained }) => !isExplained)
  }

  /** The latest reason stands. */
  explained(counter: number, cause: Cause): void {
    for (const override of this.notes.overrides) {
      if (override.counter !== counter) continue
      override.isExplained = true
      override.isWronglyExplained =
        override.wasSuspect &&
        !['failedCircuit', 'other', ...(override.point ? [] : ['failedSignal'])].includes(cause)
    }
  }

  accepted(command: Command): void {
    // Points are for what was done: a fault that has passed unreported earns none, nor a call that has rung off.
    if (command.type === 'say' && this.symptoms.some((symptom) => isSameSaying(symptom, command)))
      this.mark('reported')
    const { lines } = this.shift.desk.telephone.board
    if (
      this.isTimed &&
      command.type === 'call' &&
      lines.some(({ post, state }) => post === command.post && state === 'ringing')
    )
      this.mark('calls')
    if (command.type !== 'say' || command.phrase !== 'permitPassing') return
    const plant = plantIn(this.shift.scene())?.plant
    const train = plant?.traffic.trains.find(({ service }) => service.train === String(command.subject))
    const way = plant && train && wayBeyond(plant, train)
    if (!way) return
    const params = { train: way.train, past: way.past }
    const hasFailed = way.failures.length > 0
    this.mark('permission', way.route !== null && way.isFree ? null : say('foundWayUnsafe', params))
    this.mark('failure', hasFailed || train.trippedBy ? null : say('foundNoFailure', params))
    this.mark('reasons')
    const { counter, nowMs: atMs } = this.shift.desk
    const state = { wasSuspect: hasFailed, isExplained: false, isWronglyExplained: false }
    this.notes.overrides.push({ ...this.now, counter: counter + 1, point: 0, atMs, ...state })
  }

  hear(happening: Happening): void {
    if (happening.kind !== 'event' || !TRAIN_MISHAPS.includes(happening.message.code)) return
    // A fault can put a signal to stop in a driver's face, or hide a train.
    const isExcused = (plantIn(this.shift.scene())?.plant.traffic.apparatus.faults.length ?? 0) > 0
    this.mark('trains', happening.message, isExcused && !this.notes.marks.permission?.findings.length)
  }

  glance(scene: SimulatedScene, forMs: number): void {
    if (this.isTimed) this.judgeAttention(scene.shown)
    for (const symptom of this.symptoms) this.notes.symptomsSeen[controlForSaying(symptom)] ??= this.now
    const work = plantIn(scene)
    if (!work || work.plant.isAutomatic) return
    const { traffic, nowMs } = work.plant
    const hasFailure = plantSymptoms(work.plant).length > 0
    if (work.people.errands.length > 0 && scene.kind === 'station') this.notes.waitedMs += forMs
    for (const { id, service, hold, heldSinceMs } of traffic.trains) {
      this.mark('trains')
      if (!this.isTimed) continue
      this.mark('waits')
      if (hold && nowMs - heldSinceMs > DRIVER_RINGS_AFTER_MS)
        this.markOnce(
          `train ${id}`,
          'waits',
          say('foundKeptWaiting', { train: service.train, name: hold.name }),
          hasFailure,
        )
    }
  }

  /** What is still undone at the end. */
  conclude(scene: SimulatedScene): void {
    const { shown } = scene
    for (const { counter, isExplained, isWronglyExplained, ...made } of this.notes.overrides) {
      if (isWronglyExplained) this.mark('reasons', say('foundWrongReason', { counter }), false, made)
      if (!isExplained) this.mark('reasons', say('foundNoReason', { counter }), false, made)
    }
    for (const saying of plantIn(scene)?.people.unreported() ?? []) this.markUnreported(saying)
    for (const { id, acknowledged, message } of this.isTimed ? (shown.alarms ?? []) : []) {
      if (!acknowledged) this.markLateAlarm(id, message)
    }
  }

  private judgeAttention({ alarms = [] }: SimulatedScene['shown']): void {
    for (const { id, acknowledged, message } of alarms) {
      this.mark('alarms')
      if (!acknowledged) this.notes.alarmsRaised[id] ??= this.now
      if (this.timeSo(`alarm ${id}`, !acknowledged) > ANSWERS_WITHIN_S * 1000) this.markLateAlarm(id, message)
    }
    for (const { post, state, forS } of this.shift.desk.telephone.board.lines) {
      if (state !== 'ringing') continue
      const began = Math.round(this.shift.desk.nowMs / 1000 - forS)
      const isJudged = [-1, 0, 1].some((off) => this.notes.judged.includes(`call ${post} ${began + off}`))
      if (forS > ANSWERS_WITHIN_S && !isJudged)
        this.markOnce(`call ${post} ${began}`, 'calls', say('foundUnanswered', { seconds: ANSWERS_WITHIN_S }))
    }
  }

  /** The debrief plays it back from when it was raised. */
  private markLateAlarm(id: number, message: Message): void {
    this.markOnce(`alarm ${id}`, 'alarms', message, false, this.notes.alarmsRaised[id])
  }

  protected markUnreported(saying: Saying): void {
    this.mark('reported', spoken(saying), false, this.notes.symptomsSeen[controlForSaying(saying)])
  }

  protected timeSo(what: string, isSo: boolean): number {
    const { sinceMs } = this.notes
    if (!isSo) Reflect.deleteProperty(sinceMs, what)
    return isSo ? this.shift.desk.nowMs - (sinceMs[what] ??= this.shift.desk.nowMs) : 0
  }

  protected markOnce(
    what: string,
    item: ItemId,
    message: Message | null,
    excused = false,
    when = this.now,
  ): void {
    if (this.notes.judged.includes(what)) return
    this.notes.judged.push(what)
    this.mark(item, message, excused, when)
  }

  /** With no message, the item only comes into play. */
  protected mark(
    item: ItemId,
    message: Message | null = null,
    excused = false,
    { shift, seconds, record } = this.now,
  ): void {
    const mark = (this.notes.marks[item] ??= { shift, seconds, record, findings: [] })
    if (message) mark.findings.push({ shift, seconds, record, message, excused })
  }
}
