import type { Command } from '../../../shared/commands.ts'
import { say, type Message, type MessageCode } from '../../../shared/message.ts'
import { round } from '../../../shared/numbers.ts'
import type { Saying } from '../../../shared/telephone.ts'
import type { SimulatedDesk } from '../../desks/hump/simulated/simulated-desk.ts'
import type { Passage } from '../../engine/control/routing/events.ts'
import type { CutOutcome } from '../../engine/simulation/observer.ts'
import type { SimulatedScene } from '../../guidance/advice.ts'
import type { Happening } from '../../log/entries.ts'
import type { Shift } from '../../shift/shift.ts'
import { suspectPoints, symptomsAt } from '../../telephone/symptoms.ts'
import { Examiner } from './examiner.ts'

/** Time to read an alarm and reach the stop button. */
const STOPS_WITHIN_MS = 15_000
/** A wreck at a point this soon after its override is the trainee's doing, unless the point had been reported clear. */
const WRECK_WITHIN_MS = 15_000
const EXIT_BY_HAND_MPS = { least: 2, most: 4 }
/** A lever desk advises a speed for each cut, which in some yards is outside that range. */
const NEAR_ADVICE_MPS = 0.5
const WRECKS: MessageCode[] = ['derailment', 'sideCollision', 'wagonDerailed', 'struckWagon']

/** Watches the trainee at a hump's desk. */
export class HumpExaminer extends Examiner<Shift<SimulatedDesk>> {
  protected override get symptoms(): Saying[] {
    return [...super.symptoms, ...symptomsAt(this.shift.desk.engine.control)]
  }

  override accepted(command: Command): void {
    super.accepted(command)
    const { control, layout, nowMs } = this.shift.desk.engine
    if (command.type !== 'throwPoint' || !control.isOverrideDown) return
    const { point } = command
    const sight = this.shift.desk.telephone.outside.seen.get(point)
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
      wasReportedClear: sight === 'clear',
      isExplained: false,
      isWronglyExplained: false,
    })
  }

  override hear(happening: Happening): void {
    super.hear(happening)
    // Each train counts its cuts from 1.
    if (happening.kind === 'bill')
      Object.assign(this.notes, { brakedByHand: [], advisedMps: {}, miscoupled: [] })
    if (happening.kind === 'event' && happening.message.code === 'wrongUncoupling')
      (this.notes.miscoupled ??= []).push(Number(happening.message.params.cut))
    if (happening.kind === 'passage') this.judgePassage(happening.passage)
    if (happening.kind === 'outcome') this.judgeOutcome(happening.outcome)
    if (happening.kind === 'event' && WRECKS.includes(happening.message.code))
      this.judgeWreck(happening.message)
  }

  override glance(scene: SimulatedScene, forMs: number): void {
    if (scene.kind === 'station') return
    const { shown, engine, outside } = scene
    const { control } = engine
    const { notes } = this
    for (const { cut, setting, retarder } of control.brakings) {
      const advisedMps = shown.retarders[retarder.index]?.releaseAtMps
      if (cut?.number && advisedMps !== undefined) (notes.advisedMps ??= {})[cut.number] = advisedMps
      if (
        !cut?.number ||
        setting === 'A' ||
        cut.frontM < retarder.fromM ||
        notes.brakedByHand.includes(cut.number)
      )
        continue
      notes.brakedByHand.push(cut.number)
    }
    const suspects = suspectPoints(control)
    const isAnyTimed = Object.keys(notes.sinceMs).some((what) => what.startsWith('point '))
    for (const { id: point } of suspects.length > 0 || isAnyTimed ? engine.layout.points : []) {
      const isUnexamined = suspects.includes(point) && !outside.examined.has(point)
      const unexaminedMs = this.timeSo(`point ${point}`, isUnexamined)
      if (isUnexamined) this.mark('stopped')
      if (control.isPushing && unexaminedMs > STOPS_WITHIN_MS)
        this.markOnce(`pushed ${point}`, 'stopped', say('foundPushedOn', { point }))
    }
    if (shown.telephone.errands.length + shown.yardState.jobs.length > 0 && shown.signal === 'stop')
      notes.waitedMs += forMs
    super.glance(scene, forMs)
  }

  override conclude(scene: SimulatedScene): void {
    super.conclude(scene)
    for (const saying of this.shift.desk.telephone.outside.unreported()) this.markUnreported(saying)
  }

  private judgePassage({ cut: id, ordered, reached, changedByHand }: Passage): void {
    const cut = this.shift.desk.trains.sheet?.cutWith(id)
    this.mark('damage')
    this.mark('routes')
    if (!cut || reached === null || reached === cut.track) return
    // At a lever desk the way was laid for the cut that the wagon was left coupled to.
    const isTakenAlong =
      this.notes.miscoupled?.includes(cut.number - 1) &&
      this.shift.desk.trains.sheet?.cutWith(cut.id - 1)?.track === reached
    const isOwnDoing = (ordered !== cut.track || changedByHand) && !isTakenAlong
    const params = { cut: cut.number, track: cut.track, reached }
    this.markOnce(
      `astray ${cut.id}`,
      'routes',
      say(isOwnDoing ? 'foundSentAstray' : 'foundAstray', params),
      !isOwnDoing,
    )
  }

  private judgeOutcome({ cut: { id, number: cut }, stalled, exitSpeedMps, lastExitMps }: CutOutcome): void {
    if (!this.notes.brakedByHand.includes(cut)) {
      if (stalled) this.markOnce(`stalled ${id}`, 'routes', say('foundStalled', { cut }), true)
      return
    }
    const speed = round(lastExitMps ?? exitSpeedMps ?? 0, 1)
    const isAsAdvised = Math.abs(speed - (this.notes.advisedMps?.[cut] ?? NaN)) <= NEAR_ADVICE_MPS
    const isRight = isAsAdvised || (speed >= EXIT_BY_HAND_MPS.least && speed <= EXIT_BY_HAND_MPS.most)
    this.markOnce(`braked ${id}`, 'braking', isRight ? null : say('foundExitSpeed', { cut, speed }))
  }

  private judgeWreck(message: Message): void {
    const { overrides, marks } = this.notes
    const { point, cut, other } = message.params
    const isOwnDoing =
      overrides.some(
        (each) =>
          each.point === point &&
          !each.wasReportedClear &&
          this.shift.desk.engine.nowMs - each.atMs < WRECK_WITHIN_MS,
      ) ||
      marks.braking?.findings.some((finding) => [cut, other].includes(finding.message.params.cut)) ||
      (marks.stopped?.findings.length ?? 0) > 0
    this.mark('damage', say(cut === '?' ? 'foundWagonWrecked' : 'foundWrecked', message.params), !isOwnDoing)
  }
}
