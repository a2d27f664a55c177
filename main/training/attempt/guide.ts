import { lookUp, type ByCommand, type Command } from '../../../shared/commands.ts'
import { say, type Message } from '../../../shared/message.ts'
import { isForPlant } from '../../../shared/plant/commands.ts'
import { isSameSaying, PLANT_POSTS, type Post, type Saying } from '../../../shared/telephone.ts'
import type { HumpScene } from '../../desks/hump/simulated/simulated-desk.ts'
import { advise, plantIn, waitingFor, type Advice, type SimulatedScene } from '../../guidance/advice.ts'
import { PLANT_INSTRUCTIONS } from '../../guidance/plant-hints.ts'
import { faultsMendedBy } from '../../telephone/errands.ts'
import { symptomsAt } from '../../telephone/symptoms.ts'
import type { FarEnd } from '../../telephone/far-end.ts'
import { wayToPost, wayToSay } from '../../telephone/way-to-say.ts'
import { commandOf, keyOf, type Action } from '../course/actions.ts'
import type { Step } from '../course/exercise.ts'
import { allHold, nowIn, type Memory } from './facts.ts'
import { isSettling, standsSoAtPlant } from './plant-state.ts'

export interface Place {
  step: number
  /** How many of the step's actions are done. */
  given: number
  sinceMs: number
  /** The steps, from 0, that the trainee has got past without doing them. */
  passedOver: number[]
}

export interface Guidance {
  advice: Advice
  /** `asks`: the step's own action can be done now. `watches`: there is nothing to do. `free`: the desk's hints lead. */
  mode: 'asks' | 'watches' | 'free'
}

/** Follows the steps of an exercise: for the trainee in a lesson, and for the model solution in all. */
export class Guide {
  private readonly steps: readonly Step[]
  private readonly place: Place
  private readonly isAccepted: (command: Command) => boolean

  constructor(steps: readonly Step[], place: Place, isAccepted: Guide['isAccepted']) {
    this.steps = steps
    this.place = place
    this.isAccepted = isAccepted
  }

  /** Undefined once the last is done. */
  get step(): Step | undefined {
    return this.steps[this.place.step]
  }

  accepted(command: Command): void {
    const awaited = this.action && commandOf(this.action)
    if (awaited && keyOf(awaited) === keyOf(command)) this.place.given++
  }

  /** Passes over what is so already, and the steps that are over. */
  moveOn(scene: SimulatedScene, memory: Memory, owesReason: boolean): void {
    for (let { step } = this; step; { step } = this) {
      for (; this.action && isSo(this.action, scene, owesReason); this.place.given++)
        if (this.isUndone(this.action, memory)) this.place.passedOver.push(this.place.step)
      if (this.action || !allHold(step.until, scene, memory, this.place.sinceMs)) return
      Object.assign(this.place, { step: this.place.step + 1, given: 0, sinceMs: nowIn(scene) })
    }
  }

  /** Where the trainee has left the way, the desk's own hints lead back to it. */
  guidance(scene: SimulatedScene, own: Advice): Guidance {
    const { action, step } = this
    if (action?.kind === 'reason')
      return { advice: { ...advise(null, 'lessonReason'), control: 'reason' }, mode: 'asks' }
    const command = action ? wayTo(action, scene) : step?.hints ? undefined : null
    if (command && this.isAccepted(command))
      return {
        advice: { ...advise(command, 'lessonPress'), message: instructionFor(command, scene) },
        mode: 'asks',
      }
    if (command && isForPlant(command) && isSettling(scene) && own.message.code !== 'hintPaused')
      return { advice: advise(null, 'lessonWaitForPlant'), mode: 'watches' }
    if (command !== null || own.message.code === 'hintPaused') return { advice: own, mode: 'free' }
    if (action?.kind === 'answer' && action.post === 'driver')
      return { advice: advise(null, 'lessonWaitForDriver'), mode: 'watches' }
    return { advice: advise(null, action ? waitingFor(scene) : 'lessonWatch'), mode: 'watches' }
  }

  /** A switch that stands right already is as good as turned, but a repair leaves an override, its reason and a report undone. */
  private isUndone(action: Action, { did }: Memory): boolean {
    const { passedOver, step } = this.place
    if (passedOver.includes(step)) return false
    if (action.kind === 'reason') return passedOver.includes(step - 1)
    const command = action.kind !== 'press' && commandOf(action)
    return Boolean(command && !did.includes(keyOf(command)))
  }

  private get action(): Action | undefined {
    return this.step?.actions[this.place.given]
  }
}

/** Whoever is at a post, and those whom he belongs with. */
function atPost(scene: SimulatedScene, post: Post): { farEnd: FarEnd; news: number; errands: number } {
  const people = PLANT_POSTS.some((each) => each === post) && plantIn(scene)?.people
  const outside = scene.kind === 'simulated' && scene.outside
  const [farEnd, person] = people
    ? [people, people.at(post)]
    : outside
      ? [outside, outside.people.at(post)]
      : []
  if (!farEnd || !person) throw new RangeError(`Nobody is at the post ${post}`)
  return { farEnd, news: person.news.length, errands: person.errands.length }
}

/** Null if it must be waited for, and undefined if something else must be done first. */
function wayTo(
  action: Exclude<Action, { kind: 'reason' }>,
  scene: SimulatedScene,
): Command | null | undefined {
  const { shown } = scene
  if (action.kind === 'press') return action.command
  if (action.kind === 'override') {
    if (scene.kind === 'station' || scene.outside.seen.get(action.command.point) !== 'clear') return undefined
    return shown.override.down ? action.command : { type: 'setOverride', down: true }
  }
  const { farEnd, news } = atPost(scene, action.post)
  const hasLine = shown.telephone.lines.some(({ post }) => post === action.post)
  if (action.kind === 'answer')
    return news > 0 || (action.post === 'driver' && hasLine) ? wayToPost(shown, action.post) : null
  return hasLine || farEnd.answers(action.post) ? wayToSay(shown, action.post, action.saying) : null
}

function isSo(action: Action, scene: SimulatedScene, owesReason: boolean): boolean {
  const { alarms = [], telephone } = scene.shown
  if (action.kind === 'reason') return !owesReason
  if (action.kind === 'tell')
    return (
      telephone.errands.some((errand) => isSameSaying(errand, action.saying)) ||
      isMended(action.saying, scene)
    )
  if (action.kind === 'override' && scene.kind === 'simulated' && isFreeAgain(action.command.point, scene))
    return true
  if (action.kind === 'answer') {
    // A driver has no errand to report on: he rings because he is kept waiting.
    if (action.post === 'driver')
      return telephone.lines.some(({ post, state }) => post === 'driver' && state === 'talking')
    const { errands, news } = atPost(scene, action.post)
    return errands + news === 0
  }
  const { command } = action
  if (command.type === 'acknowledge') return alarms.every(({ acknowledged }) => acknowledged)
  if (command.type === 'hangUp') return telephone.lines.every(({ state }) => state !== 'talking')
  const plant = plantIn(scene)?.plant
  if (plant && isForPlant(command)) return standsSoAtPlant(plant, command)
  return scene.kind === 'simulated' && standsSo(command, scene)
}

/** The trainee or the instructor may have had a fault repaired sooner than the lesson expects. */
function isMended(saying: Saying, scene: SimulatedScene): boolean {
  if (scene.kind === 'station') return false
  const { control, simulation } = scene.engine
  const faults = faultsMendedBy(saying)
  return (
    faults.length > 0 &&
    !faults.some((fault) => simulation.faults.has(fault)) &&
    !symptomsAt(control).some((symptom) => isSameSaying(symptom, saying))
  )
}

/** Nothing locks the point, so an override would be needless, and cost the trainee points. */
function isFreeAgain(id: number, { engine: { layout, control } }: HumpScene): boolean {
  return layout.points.some(
    (point) => point.id === id && !control.lockOn(point) && !control.circuits.isSuspect(point.circuit),
  )
}

function standsSo(command: Command, { shown }: HumpScene): boolean {
  const { yard } = shown
  const retarder =
    'retarder' in command
      ? shown.retarders[yard.retarders.findIndex(({ id }) => id === command.retarder)]
      : undefined
  const checks: Partial<ByCommand<boolean>> = {
    setMode: ({ mode }) => shown.setup.mode === mode,
    setGroup: ({ position, group }) =>
      position === 'hump' && shown.groups[yard.groups.findIndex(({ id }) => id === group)] === 'steady',
    setAutomatic: ({ on }) => (shown.automatic === 'steady') === on,
    signal: ({ signal }) => shown.signal === signal,
    askConductor: ({ signal }) => (shown.conductor?.asked ?? shown.signal) === signal,
    plug: ({ row, track }) => shown.setup.magazines[row - 1] === track,
    chooseHump: ({ hump }) => shown.hump?.chosen === hump,
    setLocal: ({ point, on }) =>
      (shown.points[yard.points.findIndex(({ id }) => id === point)]?.local ?? false) === on,
    setRetarder: (command) => retarder?.setting === command.setting,
    setExitSpeed: ({ speedMps }) => retarder?.exitSpeedMps === speedMps && !retarder.predicts,
    setPrediction: ({ on }) => (retarder?.predicts ?? false) === on,
    setRadio: ({ on }) => shown.push?.byRadio === on,
    throwPoint: ({ point, lie }) =>
      shown.points[yard.points.findIndex(({ id }) => id === point)]?.ordered === lie,
    setSupply: ({ supply }) => shown.power?.supply === supply,
    setHeating: ({ step }) => shown.power?.heating === step,
    storeFromBill: () =>
      (shown.train?.cuts ?? []).every(({ magazine, stored }) => magazine === null || stored !== null),
  }
  return lookUp(checks, command) ?? false
}

function instructionFor(command: Command, scene: SimulatedScene): Message {
  const hasLevers = scene.kind === 'simulated' && scene.engine.control.hasLevers
  const instructions: Partial<ByCommand<Message>> = {
    setMode: ({ mode }) => say('lessonMode', { mode }),
    pressKey: ({ key }) => say('lessonKey', { key }),
    setGroup: ({ group }) => say('hintGroup', { group }),
    setAutomatic: ({ on }) => say(on ? 'hintAutomatic' : 'lessonAutomaticOff'),
    signal: ({ signal }) => say(`lessonSignal_${signal}`),
    setRetarder: ({ retarder, setting }) =>
      say(hasLevers ? 'lessonRetarderLever' : 'lessonRetarder', { retarder, setting }),
    setExitSpeed: ({ retarder, speedMps }) => say('lessonExitSpeed', { retarder, speed: speedMps }),
    throwPoint: ({ lie, point }) => say(hasLevers ? 'lessonLever' : `lessonThrow_${lie}`, { point }),
    plug: ({ row, track }) => say('lessonPlug', { row, track: track ?? '–' }),
    chooseHump: ({ hump }) => say(`lessonHump_${hump}`),
    stepSelector: ({ by }) => say(by > 0 ? 'lessonSelectorOn' : 'lessonSelectorBack'),
    hangUp: () => say('lessonHangUp'),
    pinBooking: () => say('lessonPinBooking'),
    setIn: () => say('lessonSetIn'),
    setOut: ({ wagon, track = '' }) => say('lessonSetOut', { wagon, track }),
    holdWagons: ({ wagons: [wagon = ''], on }) => say(on ? 'lessonHold' : 'lessonRelease', { wagon }),
    markDefective: ({ wagons: [wagon = ''], on }) =>
      say(on ? 'lessonDefective' : 'lessonRepaired', { wagon }),
    readdressWagons: ({ wagons: [wagon = ''], destination }) =>
      say('lessonReaddress', { wagon, destination }),
    setRadio: ({ on }) => say(on ? 'lessonRadio' : 'lessonPress'),
    pressTrack: ({ track }) => say('lessonTrackButton', { track }),
    askConductor: ({ signal }) => say(signal === 'pull' ? 'hintAskPull' : 'hintAskPush'),
    setOverride: () => say('lessonButton17'),
    call: () => say('lessonCall'),
    dial: ({ number }) => say('lessonDial', { number }),
    say: () => say('lessonSay'),
    acknowledge: () => say('lessonAcknowledge'),
  }
  return lookUp(instructions, command) ?? lookUp(PLANT_INSTRUCTIONS, command) ?? say('lessonPress')
}
