import { at } from '../../../shared/at.ts'
import type { Command } from '../../../shared/commands.ts'
import { say, type Message } from '../../../shared/message.ts'
import type { ExerciseIndication, Instant, Result } from '../../../shared/training.ts'
import type { Happening } from '../../log/entries.ts'
import { keyOf } from '../actions.ts'
import type { Exercise } from '../exercise.ts'
import { scoreOf } from '../score.ts'
import { advise, type Advice, type AnyScene } from '../../guidance/advice.ts'
import { nextStep } from '../../guidance/hump-hints.ts'
import type { SimulatedTower } from '../../shift/open-desk.ts'
import { nextStepAtStation } from '../../guidance/plant-hints.ts'
import type { Supervisor } from '../../shift/supervisor.ts'
import { Tower } from '../../shift/tower.ts'
import { ABOUT_TRAINS } from '../../desks/hump/simulated/simulated-desk.ts'
import { blankNotes, Examiner, type Notes } from './examiner.ts'
import { allHold, drawn, isDone, progressIn, type Memory } from './facts.ts'
import { Guide, type Guidance, type Place } from './guide.ts'
import { HumpExaminer } from './hump-examiner.ts'

const GLANCE_MS = 200

type Types = readonly Command['type'][]
const INSTRUCTORS: Types = ['setFault', 'setWeather', 'ringAs', 'sendTrain', 'setTimetable', 'callForWagons']
/** A slip with these would take a lesson off its way. */
const GUARDED: Types = [
  'setMode',
  'pressKey',
  'cancelOne',
  'cancelAll',
  'storeFromBill',
  'plug',
  'stepSelector',
  'chooseHump',
  'pressTrack',
  'setLocal',
  'askConductor',
  'setGroup',
  'setAutomatic',
  'signal',
  'setRetarder',
  'setPrediction',
  'setRadio',
  'throwPoint',
  'setOverride',
  'setIn',
  'orderJob',
  'setLever',
  'releaseLever',
  'setSignal',
  'setGates',
  'setArea',
  'setBar',
  'setConnection',
  'setDwarf',
  'giveConsent',
  'pullBack',
]

/** All that an exercise has come to, as plain data. */
export interface RunState {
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
export class ExerciseRun implements Supervisor {
  readonly exercise: Exercise
  readonly state: RunState
  readonly examiner: Examiner
  isOver = false
  readonly tower: SimulatedTower
  private readonly guide: Guide
  private isScripting = false
  private isWaiting = false
  private needsAttention = false
  private wasDone = false

  /** With a state, it goes on from a saved situation. */
  constructor(tower: SimulatedTower, exercise: Exercise, seed: number, state?: RunState) {
    this.tower = tower
    this.exercise = exercise
    this.state = state ?? {
      memory: { seed, told: [], did: [] },
      place: { step: 0, given: 0, sinceMs: 0 },
      notes: blankNotes(),
      pending: [],
      fired: [],
      goals: exercise.goals.map(() => null),
      assisted: false,
    }
    this.guide = new Guide(exercise.steps, this.state.place, (command) => this.isAccepted(command))
    this.examiner = this.examinerWith(this.state.notes)
    tower.supervisor = this
    tower.file({ kind: 'exerciseStart', exercise: exercise.id, seed, file: exercise.source })
    if (!state) for (const { command } of exercise.setup) this.script(command)
    // An interlocking learns of a fault only at its next step, and the first step of a lesson may be about that.
    if (!state && !(tower instanceof Tower)) tower.advance(tower.workings.stepMs)
    this.glance(0)
  }

  private get isLesson(): boolean {
    return this.exercise.kind === 'lesson'
  }

  get hasStepsLeft(): boolean {
    return this.guide.step !== undefined
  }

  advance(forMs: number): void {
    const { rate } = this.tower
    for (
      let leftMs = forMs;
      leftMs > 0 && !this.isWaiting && !this.isOver && this.tower.rate === rate;
      leftMs -= GLANCE_MS
    ) {
      const beforeMs = this.tower.clockMs
      this.tower.advance(Math.min(leftMs, GLANCE_MS))
      this.glance(this.tower.clockMs - beforeMs)
    }
  }

  /** To be called also after anything that the trainee does. */
  glance(forMs = 0): void {
    const { tower, state, exercise, examiner } = this
    this.stageEvents()
    const scene = tower.scene()
    const before = JSON.stringify(state.place)
    examiner.glance(scene, forMs)
    this.judgeGoals(scene)
    this.guide.moveOn(scene, state.memory, examiner.owesReason)
    const isThrowing = 'engine' in scene && scene.engine.control.points.isThrowing
    this.isWaiting = this.isLesson && this.guidance(scene).mode === 'asks' && !isThrowing
    this.isOver = this.isLesson ? !this.hasStepsLeft : tower.workings.nowMs >= exercise.minutes * 60_000
    if (before !== JSON.stringify(state.place)) tower.record()
    // Nobody can answer in time at sixteen times the speed. In a lesson, nobody has to.
    const hasJustEnded = isDone(scene) && !this.wasDone
    if ((this.needsAttention || hasJustEnded) && !this.isLesson && tower.rate > 1)
      this.script({ type: 'setRate', rate: 1 })
    this.needsAttention = false
    this.wasDone = isDone(scene)
  }

  guidance(
    scene: AnyScene = this.tower.scene(),
    own = 'engine' in scene ? nextStep(scene) : nextStepAtStation(scene),
  ): Guidance {
    return this.guide.guidance(scene, own)
  }

  obstacleTo(command: Command): Message | null {
    if (this.isScripting) return null
    if (ABOUT_TRAINS.includes(command.type) || command.type === 'drawOut' || command.type === 'setDispatcher')
      return say('notInExercise')
    const isStop =
      command.type === 'signal'
        ? command.signal === 'stop'
        : command.type === 'say' && command.phrase === 'radioStop'
    const isGuarded =
      GUARDED.includes(command.type) ||
      (command.type === 'say' && /^(radio|permit|haul)/.test(command.phrase))
    if (!this.isLesson || isStop || !isGuarded) return null
    const { advice, mode } = this.guidance()
    if (mode === 'free' || (advice.command && keyOf(advice.command) === keyOf(command))) return null
    return say(mode === 'asks' ? 'lessonAsksOther' : 'lessonNotYet')
  }

  accepted(command: Command): void {
    if (this.isScripting) return
    const { state } = this
    state.assisted ||= INSTRUCTORS.includes(command.type)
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

  overlay(scene: AnyScene, own: Advice): { advice: Advice; exercise: ExerciseIndication } {
    const { id, kind, title, brief, steps, minutes } = this.exercise
    const text = this.isLesson && this.guide.step?.say
    const exercise = {
      id,
      kind,
      title,
      brief,
      step: text ? { number: this.state.place.step + 1, of: steps.length, text } : null,
      isWaiting: false,
      isHumped: isDone(scene),
      endsAtMs: this.isLesson ? null : minutes * 60_000 - this.tower.workings.nowMs + this.tower.clockMs,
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
        ? { ...advise(null, 'engine' in scene ? 'exerciseHumped' : 'exerciseTrainsDone'), control: 'finish' }
        : advise(null, 'exerciseNoHints'),
      exercise,
    }
  }

  /** The score, if the attempt ends now. It changes nothing. */
  result(): Result {
    const { exercise, state, tower } = this
    const scene = tower.scene()
    const notes = structuredClone(state.notes)
    const examiner = this.examinerWith(notes)
    examiner.conclude(scene)
    const isFinished = this.isLesson ? !this.hasStepsLeft : isDone(scene)
    const end = examiner.now
    return scoreOf(exercise, {
      marks: notes.marks,
      goals: exercise.goals.map(
        ({ when }, index) => state.goals[index] ?? { ...end, isMet: when.length === 0 },
      ),
      ...(this.isLesson ? { done: state.place.step, all: exercise.steps.length } : progressIn(scene)),
      workedS: (tower.workings.nowMs - notes.waitedMs) / 1000,
      end,
      ending: isFinished ? 'finished' : this.isOver ? 'timeUp' : 'unfinished',
      assisted: state.assisted,
    })
  }

  private examinerWith(notes: Notes): Examiner {
    const { tower, isLesson } = this
    return tower instanceof Tower
      ? new HumpExaminer(tower, notes, !isLesson)
      : new Examiner(tower, notes, !isLesson)
  }

  private stageEvents(): void {
    const { state } = this
    const { events } = this.exercise
    const scene = state.fired.length < events.length && this.tower.scene()
    for (const [index, { when, choices }] of events.entries()) {
      if (!scene || state.fired.includes(index) || !allHold(when, scene, state.memory)) continue
      state.fired.push(index)
      state.pending.push(...at(choices, drawn(state.memory.seed, index, choices.length)))
    }
    state.pending = state.pending.filter((command) => {
      const decision = this.tower.workings.decide(command)
      if (!('refusal' in decision)) this.script(command)
      // A wagon can be left in a point only when others have passed it.
      return 'refusal' in decision && decision.refusal.code === 'pointNotFree'
    })
  }

  private judgeGoals(scene: AnyScene): void {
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
    return !('refusal' in this.tower.workings.decide(command))
  }

  private script(command: Command): void {
    this.isScripting = true
    this.tower.command(command)
    this.isScripting = false
  }
}

function remember(list: string[], item: string): void {
  if (!list.includes(item)) list.push(item)
}
