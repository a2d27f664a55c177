import type { Command } from '../../../shared/commands.ts'
import { say, type Message } from '../../../shared/message.ts'
import { wayToPost, wayToSay } from '../../telephone/way-to-say.ts'
import { commandOf, keyOf, type Action } from '../../training/actions.ts'
import type { Step } from '../../training/exercise.ts'
import { advise, waitingFor, type Advice, type Scene } from '../advice.ts'
import { allHold, type Memory } from './facts.ts'

export interface Place {
  step: number
  /** How many of the step's actions are done. */
  given: number
  sinceMs: number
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
  moveOn(scene: Scene, memory: Memory, owesReason: boolean): void {
    for (let { step } = this; step; { step } = this) {
      while (this.action && isSo(this.action, scene, owesReason)) this.place.given++
      if (this.action || !allHold(step.until, scene, memory, this.place.sinceMs)) return
      Object.assign(this.place, { step: this.place.step + 1, given: 0, sinceMs: scene.engine.nowMs })
    }
  }

  /** Where the trainee has left the way, the desk's own hints lead back to it. */
  guidance(scene: Scene, own: Advice): Guidance {
    const { action, step } = this
    if (action?.kind === 'reason')
      return { advice: { ...advise(null, 'lessonReason'), control: 'reason' }, mode: 'asks' }
    const command = action ? wayTo(action, scene) : step?.hints ? undefined : null
    if (command && this.isAccepted(command))
      return {
        advice: { ...advise(command, 'lessonPress'), message: instructionFor(command, scene) },
        mode: 'asks',
      }
    if (command !== null || own.message.code === 'hintPaused') return { advice: own, mode: 'free' }
    return { advice: advise(null, action ? waitingFor(scene) : 'lessonWatch'), mode: 'watches' }
  }

  private get action(): Action | undefined {
    return this.step?.actions[this.place.given]
  }
}

/** Null if it must be waited for, and undefined if something else must be done first. */
function wayTo(
  action: Exclude<Action, { kind: 'reason' }>,
  { shown, outside }: Scene,
): Command | null | undefined {
  if (action.kind === 'press') return action.command
  if (action.kind === 'override') {
    if (outside.seen.get(action.command.point) !== 'clear') return undefined
    return shown.override.down ? action.command : { type: 'setOverride', down: true }
  }
  const person = outside.people.at(action.post)
  if (action.kind === 'answer') return person.news.length > 0 ? wayToPost(shown.telephone, action.post) : null
  const hasLine = shown.telephone.lines.some(({ post }) => post === action.post)
  return hasLine || !outside.people.isOut(person)
    ? wayToSay(shown.telephone, action.post, action.saying)
    : null
}

function isSo(action: Action, { shown, outside }: Scene, owesReason: boolean): boolean {
  if (action.kind === 'reason') return !owesReason
  if (action.kind === 'tell') return outside.isInHand(action.saying)
  if (action.kind === 'answer') {
    const { errands, news } = outside.people.at(action.post)
    return errands.length + news.length === 0
  }
  const { command } = action
  const { yard } = shown
  const retarder =
    'retarder' in command
      ? shown.retarders[yard.retarders.findIndex(({ id }) => id === command.retarder)]
      : undefined
  switch (command.type) {
    case 'setMode':
      return shown.setup.mode === command.mode
    case 'setGroup':
      return shown.groups[yard.groups.findIndex(({ id }) => id === command.group)] === 'steady'
    case 'setAutomatic':
      return (shown.automatic === 'steady') === command.on
    case 'signal':
      return shown.signal === command.signal
    case 'askConductor':
      return (shown.conductor?.asked ?? shown.signal) === command.signal
    case 'plug':
      return shown.setup.magazines[command.row - 1] === command.track
    case 'chooseHump':
      return shown.hump?.chosen === command.hump
    case 'setLocal':
      return (
        (shown.points[yard.points.findIndex(({ id }) => id === command.point)]?.local ?? false) === command.on
      )
    case 'setRetarder':
      return retarder?.setting === command.setting
    case 'setExitSpeed':
      return retarder?.exitSpeedMps === command.speedMps && !retarder.predicts
    case 'setPrediction':
      return (retarder?.predicts ?? false) === command.on
    case 'setRadio':
      return shown.push?.byRadio === command.on
    case 'throwPoint':
      return shown.points[yard.points.findIndex(({ id }) => id === command.point)]?.ordered === command.lie
    case 'setSupply':
      return shown.power?.supply === command.supply
    case 'setHeating':
      return shown.power?.heating === command.step
    case 'acknowledge':
      return (shown.alarms ?? []).every(({ acknowledged }) => acknowledged)
    case 'hangUp':
      return shown.telephone.lines.every(({ state }) => state !== 'talking')
    case 'storeFromBill':
      return (shown.train?.cuts ?? []).every(({ magazine, stored }) => magazine === null || stored !== null)
    default:
      return false
  }
}

function instructionFor(command: Command, { engine }: Scene): Message {
  switch (command.type) {
    case 'setMode':
      return say('lessonMode', { mode: command.mode })
    case 'pressKey':
      return say('lessonKey', { key: command.key })
    case 'setGroup':
      return say('hintGroup', { group: command.group })
    case 'setAutomatic':
      return say(command.on ? 'hintAutomatic' : 'lessonAutomaticOff')
    case 'signal':
      return say(`lessonSignal_${command.signal}`)
    case 'setRetarder':
      return say(engine.control.hasLevers ? 'lessonRetarderLever' : 'lessonRetarder', {
        retarder: command.retarder,
        setting: command.setting,
      })
    case 'setExitSpeed':
      return say('lessonExitSpeed', { retarder: command.retarder, speed: command.speedMps })
    case 'throwPoint':
      return say(engine.control.hasLevers ? 'lessonLever' : `lessonThrow_${command.lie}`, {
        point: command.point,
      })
    case 'plug':
      return say('lessonPlug', { row: command.row, track: command.track ?? '–' })
    case 'pressTrack':
      return say('lessonTrackButton', { track: command.track })
    case 'askConductor':
      return say(command.signal === 'pull' ? 'hintAskPull' : 'hintAskPush')
    case 'setOverride':
      return say('lessonButton17')
    case 'call':
      return say('lessonCall')
    case 'dial':
      return say('lessonDial', { number: command.number })
    case 'say':
      return say('lessonSay')
    case 'acknowledge':
      return say('lessonAcknowledge')
    default:
      return say('lessonPress')
  }
}
