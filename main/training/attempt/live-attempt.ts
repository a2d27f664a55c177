import { at } from '../../../shared/at.ts'
import { traitOf } from '../../../shared/command-table.ts'
import type { Command } from '../../../shared/commands.ts'
import { say, type Message } from '../../../shared/message.ts'
import type { Cause, Unexplained } from '../../../shared/office.ts'
import type { RunningScore } from '../../../shared/training/class.ts'
import type { ExerciseIndication, Instant, Result } from '../../../shared/training/course.ts'
import { advise, type Advice, type SimulatedScene } from '../../guidance/advice.ts'
import { nextStep } from '../../guidance/next-step.ts'
import type { Happening } from '../../log/entries.ts'
import type { Supervisor } from '../../shift/supervisor.ts'
import { attendToTimetable } from '../../shift/timetabled.ts'
import { keyOf } from '../course/actions.ts'
import type { Exercise } from '../course/exercise.ts'
import { faultsOf, obstacleInExam } from './exam.ts'
import { scoreOf } from './score.ts'
import { blankNotes, Examiner, type ExerciseShift, type Notes } from './examiner.ts'
import { allHold, drawn, isDone, isHumped, progressIn, type Memory } from './facts.ts'
import { Guide, type Guidance, type Place } from './guide.ts'
import { HumpExaminer } from './hump-examiner.ts'

const GLANCE_MS = 200

/** All that an exercise has come to, as plain data. */
export interface AttemptState {
  memory: Memory
  place: Place
  notes: Notes
  /** The commands of the events that are due, but that the yard has not yet taken. */
  pending: Command[]
  fired: number[]
  goals: ((Instant & { isMet: boolean }) | null)[]
  assisted: boolean
}

/** One attempt at a lesson or an exercise, in a training shift of its own. */
export class LiveAttempt implements Supervisor {
  readonly exercise: Exercise
  readonly state: AttemptState
  readonly examiner: Examiner
  isOver = false
  /** The record of the result, once that is in the log. */
  resultRecord: number | null = null
  readonly shift: ExerciseShift
  private readonly guide: Guide
  private isScripting = false
  private isWaiting = false
  private needsAttention = false
  private wasDone = false
  /** The latest glance’s scene, if the yard was then at rest. */
  private atRest: { scene: SimulatedScene; record: number } | null = null

  /** With a state, it goes on from a saved situation. */
  constructor(shift: ExerciseShift, exercise: Exercise, seed: number, state?: AttemptState) {
    this.shift = shift
    this.exercise = exercise
    const cutsToCome = exercise.laterTrains.map(({ cuts }) => cuts)
    this.state = state ?? {
      memory: {
        seed,
        told: [],
        did: [],
        ...(cutsToCome.length > 0 && { trains: { come: 0, cutsBefore: 0, cutsToCome } }),
      },
      place: { step: 0, given: 0, sinceMs: 0, passedOver: [] },
      notes: blankNotes(),
      pending: [],
      fired: [],
      goals: exercise.goals.map(() => null),
      assisted: false,
    }
    this.guide = new Guide(exercise.steps, this.state.place, (command) => this.isAccepted(command))
    this.examiner = this.examinerWith(this.state.notes)
    shift.supervisor = this
    shift.file({ kind: 'exerciseStart', exercise: exercise.id, seed, file: exercise.source })
    for (const part of state ? [] : exercise.setup)
      if ('command' in part) this.script(part.command)
      else shift.advance(part.waitMs)
    // An interlocking learns of a fault only at its next step, and the first step of a lesson may be about that.
    if (!state && shift.desk.kind === 'station') shift.advance(shift.desk.stepMs)
    this.glance(0)
  }

  private get isLesson(): boolean {
    return this.exercise.kind === 'lesson'
  }

  get hasStepsLeft(): boolean {
    return this.guide.step !== undefined
  }

  advance(forMs: number): void {
    const { rate } = this.shift
    for (
      let leftMs = forMs;
      leftMs > 0 && !this.isWaiting && !this.isOver && this.shift.rate === rate;
      leftMs -= GLANCE_MS
    ) {
      const beforeMs = this.shift.clockMs
      this.shift.advance(Math.min(leftMs, GLANCE_MS))
      this.glance(this.shift.clockMs - beforeMs)
    }
  }

  /** To be called also after anything that the trainee does. */
  glance(forMs = 0): void {
    const { shift, state, exercise, examiner } = this
    attendToTimetable(shift)
    const scene = this.stageEvents(this.bringNextTrain(this.sceneAfter(forMs)))
    const before = JSON.stringify(state.place)
    examiner.glance(scene, forMs)
    this.judgeGoals(scene)
    this.guide.moveOn(scene, state.memory, examiner.owesReason)
    const isThrowing = scene.kind === 'simulated' && scene.engine.control.points.isThrowing
    this.isWaiting = this.isLesson && this.guidance(scene).mode === 'asks' && !isThrowing
    this.isOver = this.isLesson ? !this.hasStepsLeft : shift.desk.nowMs >= exercise.minutes * 60_000
    if (before !== JSON.stringify(state.place)) shift.recording.record()
    // Nobody can answer in time at sixteen times the speed. In a lesson, nobody has to.
    const hasJustEnded = isDone(scene, this.state.memory) && !this.wasDone
    if ((this.needsAttention || hasJustEnded) && !this.isLesson && shift.rate > 1)
      this.script({ type: 'setRate', rate: 1 })
    this.needsAttention = false
    this.wasDone = isDone(scene, this.state.memory)
  }

  guidance(scene: SimulatedScene = this.shift.scene(), own = nextStep(scene)): Guidance {
    return this.guide.guidance(scene, own)
  }

  obstacleTo(command: Command): Message | null {
    if (this.isScripting) return null
    const barred = this.exercise.isExam && obstacleInExam(command)
    if (barred) return barred
    const rule = traitOf(command, 'inExercise')
    const planned = this.shift.marshalling?.indication()?.next?.command
    if (rule === 'barred' && !(planned && keyOf(planned) === keyOf(command))) return say('notInExercise')
    if (!this.isLesson || rule !== 'guarded') return null
    const { advice, mode } = this.guidance()
    if (mode === 'free' || (advice.command && keyOf(advice.command) === keyOf(command))) return null
    return say(mode === 'asks' ? 'lessonAsksOther' : 'lessonNotYet')
  }

  accepted(command: Command): void {
    if (this.isScripting) return
    const { state } = this
    state.assisted ||= traitOf(command, 'inExercise') === 'assists'
    remember(state.memory.did, keyOf(command))
    this.examiner.accepted(command)
    this.guide.accepted(command)
  }

  hear(happening: Happening): void {
    const message =
      happening.kind === 'event'
        ? happening.message
        : happening.kind === 'call' && happening.utterance.message
    if (message) remember(this.state.memory.told, message.code)
    if (
      message &&
      (message.code === 'callRings' || ('severity' in happening && happening.severity === 'alarm'))
    )
      this.needsAttention = true
    this.examiner.hear(happening)
  }

  overlay(scene: SimulatedScene, own: Advice): { advice: Advice; exercise: ExerciseIndication } {
    const { id, kind, title, brief, steps, minutes, isExam, laterTrains } = this.exercise
    const { trains } = this.state.memory
    const text = this.isLesson && this.guide.step?.say
    const exercise = {
      id,
      kind,
      title,
      brief,
      step: text ? { number: this.state.place.step + 1, of: steps.length, text } : null,
      isWaiting: false,
      isHumped: isDone(scene, this.state.memory),
      endsAtMs: this.isLesson ? null : minutes * 60_000 - this.shift.desk.nowMs + this.shift.clockMs,
      ...(isExam && { isExam }),
      ...(trains && { train: { number: trains.come + 1, of: laterTrains.length + 1 } }),
    }
    if (this.isLesson) {
      const { advice, mode } = this.guidance(scene, own)
      return {
        advice: advice.command?.type === 'loadPracticeTrain' ? advise(null, 'lessonWatch') : advice,
        exercise: { ...exercise, isWaiting: mode === 'asks' },
      }
    }
    if (own.message.code === 'hintPaused') return { advice: own, exercise }
    return {
      advice: exercise.isHumped
        ? {
            ...advise(
              null,
              scene.kind === 'simulated' && !scene.shown.marshalling
                ? 'exerciseHumped'
                : 'exerciseTrainsDone',
            ),
            control: 'finish',
          }
        : advise(null, 'exerciseNoHints'),
      exercise,
    }
  }

  /** Every exercise counts its overrides from the same reading, so the number alone does not tell. */
  hasMade({ shift, number }: Unexplained): boolean {
    return this.state.notes.overrides.some((made) => made.shift === shift && made.counter === number)
  }

  explained(counter: number, cause: Cause): void {
    this.examiner.explained(counter, cause)
    this.glance()
  }

  conclude(): void {
    const { shift, exercise, state } = this
    const about = {
      exercise: exercise.id,
      title: exercise.title,
      seed: state.memory.seed,
      ...(exercise.isExam && { faults: faultsOf(exercise, state.memory.seed) }),
    }
    shift.file({ kind: 'exerciseResult', ...about, seconds: shift.desk.nowMs / 1000, result: this.result() })
    this.resultRecord = shift.logFailure ? null : shift.latestRecord
  }

  /** The score, if the attempt ends now. It changes nothing. */
  result(): Result {
    const { exercise, state, shift } = this
    const scene = shift.scene()
    const notes = structuredClone(state.notes)
    const examiner = this.examinerWith(notes)
    examiner.conclude(scene)
    const isFinished = this.isLesson ? !this.hasStepsLeft : isDone(scene, this.state.memory)
    const end = examiner.now
    return scoreOf(exercise, {
      marks: notes.marks,
      passedOver: this.isLesson ? state.place.passedOver : [],
      goals: exercise.goals.map(
        ({ when }, index) => state.goals[index] ?? { ...end, isMet: when.length === 0 },
      ),
      ...this.progressIn(scene),
      workedS: (shift.desk.nowMs - notes.waitedMs) / 1000,
      end,
      ending: isFinished ? 'finished' : this.isOver ? 'timeUp' : 'unfinished',
      assisted: state.assisted,
    })
  }

  /** The score if nothing more goes wrong. */
  runningScore(): RunningScore {
    const { exercise, state, shift } = this
    const [progress, end] = [this.progressIn(shift.scene()), this.examiner.now]
    const { score } = scoreOf(exercise, {
      marks: state.notes.marks,
      passedOver: [],
      done: progress.all,
      all: progress.all,
      goals: state.goals.map((goal) => goal ?? { ...end, isMet: true }),
      workedS: (shift.desk.nowMs - state.notes.waitedMs) / 1000,
      end,
      ending: 'finished',
      assisted: state.assisted,
    })
    return { score, ...progress }
  }

  private progressIn(scene: SimulatedScene): { done: number; all: number } {
    const { place, memory } = this.state
    return this.isLesson ? { done: place.step, all: this.exercise.steps.length } : progressIn(scene, memory)
  }

  /** Returns the scene as that leaves it. */
  private bringNextTrain(scene: SimulatedScene): SimulatedScene {
    const { trains } = this.state.memory
    const next = trains && this.exercise.laterTrains[trains.come]
    if (!next || scene.kind === 'station' || !isHumped(scene.shown) || !this.isAccepted(next.command))
      return scene
    trains.come++
    trains.cutsBefore += scene.shown.train?.cuts.length ?? 0
    trains.cutsToCome.shift()
    this.script(next.command)
    this.needsAttention = true
    return this.shift.scene()
  }

  private examinerWith(notes: Notes): Examiner {
    const { shift, isLesson } = this
    return shift.isAt('simulated')
      ? new HumpExaminer(shift, notes, !isLesson)
      : new Examiner(shift, notes, !isLesson)
  }

  /** A yard at rest looks the same until its clock shows the next second. */
  private sceneAfter(forMs: number): SimulatedScene {
    const { shift, atRest } = this
    const isAtRest = shift.desk.isAtRest === true && !shift.logFailure
    const isAsBefore = isAtRest && forMs > 0 && atRest?.record === shift.latestRecord
    if (isAsBefore && shift.clockMs - atRest.scene.shown.clock.clockMs < 1000) return atRest.scene
    const scene = shift.scene()
    this.atRest = isAtRest ? { scene, record: shift.latestRecord } : null
    return scene
  }

  /** Returns the scene as the events leave it. */
  private stageEvents(scene: SimulatedScene): SimulatedScene {
    const { state } = this
    const { events } = this.exercise
    for (const [index, { when, choices }] of events.entries()) {
      if (state.fired.includes(index) || !allHold(when, scene, state.memory)) continue
      state.fired.push(index)
      state.pending.push(...at(choices, drawn(state.memory.seed, index, choices.length)))
    }
    if (state.pending.length === 0) return scene
    state.pending = state.pending.filter((command) => {
      const decision = this.shift.tryOut(command)
      if (!('refusal' in decision)) this.script(command)
      // A wagon can be left in a point only when others have passed it.
      return 'refusal' in decision && decision.refusal.code === 'pointNotFree'
    })
    return this.shift.scene()
  }

  private judgeGoals(scene: SimulatedScene): void {
    const { goals, memory } = this.state
    for (const [index, { when, before, never }] of this.exercise.goals.entries()) {
      const holds = (conditions: typeof when): boolean =>
        conditions.length > 0 && allHold(conditions, scene, memory)
      if (holds(never) && goals[index]?.isMet !== false) goals[index] = { ...this.examiner.now, isMet: false }
      if (!goals[index] && (holds(when) || holds(before)))
        goals[index] = { ...this.examiner.now, isMet: holds(when) }
    }
  }

  private isAccepted(command: Command): boolean {
    return !('refusal' in this.shift.tryOut(command))
  }

  private script(command: Command): void {
    this.isScripting = true
    this.shift.command(command)
    this.isScripting = false
  }
}

function remember(list: string[], item: string): void {
  if (!list.includes(item)) list.push(item)
}
