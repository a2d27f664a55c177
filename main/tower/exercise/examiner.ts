import type { Command } from '../../../shared/commands.ts'
import { say, type Message, type MessageCode } from '../../../shared/message.ts'
import { round } from '../../../shared/numbers.ts'
import type { Cause } from '../../../shared/office.ts'
import { spoken } from '../../../shared/telephone.ts'
import type { Instant } from '../../../shared/training.ts'
import type { Passage } from '../../engine/control/events.ts'
import type { CutOutcome } from '../../engine/simulation/observer.ts'
import type { Happening } from '../../log/entries.ts'
import { suspectPoints, symptomsAt } from '../../telephone/symptoms.ts'
import type { ItemId, Marks } from '../../training/score.ts'
import type { Scene } from '../advice.ts'
import type { Tower } from '../tower.ts'

/** Time to read an alarm and reach the stop button. */
const STOPS_WITHIN_MS = 15_000
const ANSWERS_WITHIN_S = 60
/** A wreck at a point this soon after its override is the override's doing. */
const WRECK_WITHIN_MS = 15_000
const EXIT_BY_HAND_MPS = { least: 2, most: 4 }
const WRECKS: MessageCode[] = ['derailment', 'sideCollision', 'wagonDerailed', 'struckWagon']

/** All that the examiner has noted. It is plain data, so that a situation can be saved. */
export interface Notes {
  marks: Marks
  /** Each thing is judged once. */
  judged: string[]
  brakedByHand: number[]
  /** By the engine's clock: when each was first seen. */
  sinceMs: Record<string, number>
  overrides: (Instant & { counter: number; point: number; atMs: number } & Record<
      'wasSuspect' | 'isExplained' | 'isWronglyExplained',
      boolean
    >)[]
  waitedMs: number
}

export function blankNotes(): Notes {
  return { marks: {}, judged: [], brakedByHand: [], sinceMs: {}, overrides: [], waitedMs: 0 }
}

/** Watches the trainee. A mishap costs points only if something that the trainee did, or left undone, led to it. */
export class Examiner {
  private readonly tower: Tower
  private readonly notes: Notes
  /** A lesson stops the clock for the trainee, so nothing in it is too late. */
  private readonly isTimed: boolean

  constructor(tower: Tower, notes: Notes, isTimed: boolean) {
    this.tower = tower
    this.notes = notes
    this.isTimed = isTimed
  }

  get now(): Instant {
    return { shift: this.tower.shift.id, seconds: this.tower.clockMs / 1000, record: this.tower.latestRecord }
  }

  get owesReason(): boolean {
    return this.notes.overrides.some(({ isExplained }) => !isExplained)
  }

  /** The latest reason stands. */
  explained(counter: number, cause: Cause): void {
    for (const override of this.notes.overrides) {
      if (override.counter !== counter) continue
      override.isExplained = true
      override.isWronglyExplained = override.wasSuspect && cause !== 'failedCircuit' && cause !== 'other'
    }
  }

  accepted(command: Command): void {
    const { control, layout, nowMs } = this.tower.engine
    if (command.type !== 'throwPoint' || !control.isOverrideDown) return
    const { point } = command
    const sight = this.tower.workings.telephone.outside.seen.get(point)
    const isSuspect = layout.points.some(
      ({ id, circuit }) => id === point && control.circuits.isSuspect(circuit),
    )
    this.mark(
      'confirmed',
      sight === 'clear' ? null : say(sight ? 'foundThrownBlocked' : 'foundUnconfirmed', { point }),
    )
    this.mark('needed', isSuspect ? null : say('foundNeedless', { point }))
    this.mark('reasons')
    this.mark('damage')
    this.notes.overrides.push({
      ...this.now,
      counter: control.overrideCounter + 1,
      point,
      atMs: nowMs,
      wasSuspect: isSuspect,
      isExplained: false,
      isWronglyExplained: false,
    })
  }

  hear(happening: Happening): void {
    if (happening.kind === 'passage') this.judgePassage(happening.passage)
    if (happening.kind === 'outcome') this.judgeOutcome(happening.outcome)
    if (happening.kind === 'event' && WRECKS.includes(happening.message.code))
      this.judgeWreck(happening.message)
  }

  glance({ shown, engine, outside }: Scene, forMs: number): void {
    const { control } = engine
    const { notes } = this
    for (const { cut, setting, retarder } of control.brakings) {
      if (
        !cut?.number ||
        setting === 'A' ||
        cut.frontM < retarder.fromM ||
        notes.brakedByHand.includes(cut.number)
      )
        continue
      notes.brakedByHand.push(cut.number)
    }
    if (symptomsAt(control).length > 0) this.mark('reported')
    const suspects = suspectPoints(control)
    for (const { id: point } of engine.layout.points) {
      const isUnexamined = suspects.includes(point) && !outside.examined.has(point)
      const unexaminedMs = this.timeSo(`point ${point}`, isUnexamined)
      if (isUnexamined) this.mark('stopped')
      if (control.isPushing && unexaminedMs > STOPS_WITHIN_MS)
        this.markOnce(`pushed ${point}`, 'stopped', say('foundPushedOn', { point }))
    }
    if (shown.telephone.errands.length + shown.yardState.jobs.length > 0 && shown.signal === 'stop')
      notes.waitedMs += forMs
    if (this.isTimed) this.judgeAttention(shown)
  }

  /** What is still undone at the end. */
  conclude({ shown, outside }: Scene): void {
    for (const { counter, isExplained, isWronglyExplained, ...made } of this.notes.overrides) {
      if (isWronglyExplained) this.mark('reasons', say('foundWrongReason', { counter }), false, made)
      if (!isExplained) this.mark('reasons', say('foundNoReason', { counter }), false, made)
    }
    for (const saying of outside.unreported())
      this.mark('reported', spoken(saying), false, this.notes.marks.reported)
    for (const { id, acknowledged, message } of this.isTimed ? (shown.alarms ?? []) : []) {
      if (!acknowledged) this.markOnce(`alarm ${id}`, 'alarms', message)
    }
  }

  private judgeAttention({ alarms = [] }: Scene['shown']): void {
    for (const { id, acknowledged, message } of alarms) {
      this.mark('alarms')
      if (this.timeSo(`alarm ${id}`, !acknowledged) > ANSWERS_WITHIN_S * 1000)
        this.markOnce(`alarm ${id}`, 'alarms', message)
    }
    for (const { post, state, forS } of this.tower.workings.telephone.board.lines) {
      if (state !== 'ringing') continue
      this.mark('calls')
      const began = Math.round(this.tower.engine.nowMs / 1000 - forS)
      const isJudged = [-1, 0, 1].some((off) => this.notes.judged.includes(`call ${post} ${began + off}`))
      if (forS > ANSWERS_WITHIN_S && !isJudged)
        this.markOnce(`call ${post} ${began}`, 'calls', say('foundUnanswered', { seconds: ANSWERS_WITHIN_S }))
    }
  }

  private judgePassage({ cut: id, ordered, reached, changedByHand }: Passage): void {
    const cut = this.tower.workings.trains.sheet?.cutWith(id)
    this.mark('damage')
    this.mark('routes')
    if (!cut || reached === null || reached === cut.track) return
    const isOwnDoing = ordered !== cut.track || changedByHand
    const params = { cut: cut.number, track: cut.track, reached }
    this.markOnce(
      `astray ${cut.number}`,
      'routes',
      say(isOwnDoing ? 'foundSentAstray' : 'foundAstray', params),
      !isOwnDoing,
    )
  }

  private judgeOutcome({ cut: { number: cut }, stalled, exitSpeedMps, lastExitMps }: CutOutcome): void {
    if (!this.notes.brakedByHand.includes(cut)) {
      if (stalled) this.markOnce(`stalled ${cut}`, 'routes', say('foundStalled', { cut }), true)
      return
    }
    const speed = round(lastExitMps ?? exitSpeedMps ?? 0, 1)
    const isRight = speed >= EXIT_BY_HAND_MPS.least && speed <= EXIT_BY_HAND_MPS.most
    this.markOnce(`braked ${cut}`, 'braking', isRight ? null : say('foundExitSpeed', { cut, speed }))
  }

  private judgeWreck(message: Message): void {
    const { overrides, marks } = this.notes
    const { point, cut, other } = message.params
    const isOwnDoing =
      overrides.some(
        (each) => each.point === point && this.tower.engine.nowMs - each.atMs < WRECK_WITHIN_MS,
      ) ||
      marks.braking?.findings.some((finding) => [cut, other].includes(finding.message.params.cut)) ||
      (marks.stopped?.findings.length ?? 0) > 0
    this.mark('damage', say(cut === '?' ? 'foundWagonWrecked' : 'foundWrecked', message.params), !isOwnDoing)
  }

  private timeSo(what: string, isSo: boolean): number {
    const { sinceMs } = this.notes
    if (!isSo) Reflect.deleteProperty(sinceMs, what)
    return isSo ? this.tower.engine.nowMs - (sinceMs[what] ??= this.tower.engine.nowMs) : 0
  }

  private markOnce(what: string, item: ItemId, message: Message | null, excused = false): void {
    if (this.notes.judged.includes(what)) return
    this.notes.judged.push(what)
    this.mark(item, message, excused)
  }

  /** With no message, the item only comes into play. */
  private mark(
    item: ItemId,
    message: Message | null = null,
    excused = false,
    { shift, seconds, record } = this.now,
  ): void {
    const mark = (this.notes.marks[item] ??= { shift, seconds, record, findings: [] })
    if (message) mark.findings.push({ shift, seconds, record, message, excused })
  }
}
