import type { ByCommand } from '../../shared/commands.ts'
import { say, type Message, type MessageCode, type MessageParams } from '../../shared/message.ts'
import { railsLeadingTo } from '../../shared/plant/reach.ts'
import { named, type Rail } from '../../shared/plant/track-plan.ts'
import type { Post, Saying } from '../../shared/telephone.ts'
import type { Plant } from '../engine/assemblies/plant.ts'
import { nextMove, type Move } from '../engine/dispatcher/dispatcher.ts'
import { distanceTo, isInside, type Train } from '../engine/traffic/train.ts'
import { DRIVER_RINGS_AFTER_MS } from '../telephone/plant-people.ts'
import { wayBeyond } from '../telephone/plant-symptoms.ts'
import { wayToSay } from '../telephone/way-to-say.ts'
import { advise, waitingFor, type Advice, type PlantScene } from './advice.ts'

/** Longer than any time release or errand. */
const TRAPPED_AFTER_MS = 360_000

/** The next thing to do at a station. */
export function nextStepAtStation(scene: PlantScene): Advice {
  const { clock, telephone } = scene.shown
  if (clock.rate === 0) return advise({ type: 'setRate', rate: 1 }, 'hintPaused')
  const ringing = telephone.lines.find(({ state }) => state === 'ringing')
  if (ringing) return advise({ type: 'call', post: ringing.post }, 'hintAnswer')
  return workAtPlant(scene) ?? whileWaiting(scene)
}

/** Null if the interlocking needs nobody. */
export function workAtPlant(scene: PlantScene): Advice | null {
  const { plant, people } = scene.staffed
  const { trains } = plant.traffic
  const telling = (post: Post, saying: Saying, code: MessageCode, params?: MessageParams): Advice => {
    const command = wayToSay(scene.shown, post, saying)
    return command ? advise(command, code, params) : advise(null, waitingFor(scene))
  }
  const move = !plant.isAutomatic && nextMove(plant)
  const moving = move && { ...advise(move.command, 'lessonPress'), message: reasonFor(plant, move) }
  if (moving && move.train) return moving
  const hauling = ({ service }: Train): Saying => ({ phrase: 'haulAway', subject: service.train })
  const wreck = trains.find((train) => train.isWrecked && !people.isInHand(hauling(train)))
  if (wreck) return telling('trainControl', hauling(wreck), 'hintHaulAway', { train: wreck.service.train })
  const [symptom] = people.unreported()
  if (symptom) return telling('linesman', symptom, 'hintLinesman')
  for (const train of trains) {
    const way = (train.trippedBy || plant.traffic.apparatus.faults.length > 0) && wayBeyond(plant, train)
    if (!way || (!train.trippedBy && (way.failures.length === 0 || way.route === null))) continue
    if (!way.isFree) continue
    const code = train.trippedBy ? 'adviceTripped' : 'hintPermit'
    return telling('driver', { phrase: 'permitPassing', subject: way.train }, code, {
      train: way.train,
      name: way.past,
    })
  }
  if (moving && !isAheadOfTime(plant, move)) return moving
  const inside = trains.filter(isInside)
  const isTrapped = ({ hold, heldSinceMs }: Train): boolean =>
    hold !== null && plant.nowMs - heldSinceMs >= TRAPPED_AFTER_MS
  const last =
    inside.every(isTrapped) &&
    people.errands.length === 0 &&
    [...inside].reverse().find(({ hold }) => hold?.kind !== 'repeater')
  return last ? telling('trainControl', hauling(last), 'hintTrapped', { train: last.service.train }) : null
}

function whileWaiting({ staffed: { plant } }: PlantScene): Advice {
  const [first] = plant.traffic.trains
  if (plant.isAutomatic) return advise(null, 'hintDispatcherWorks')
  if (!first) return advise(null, 'hintNoTrain')
  const { train, from, at: time } = first.service
  return advise(null, first.dueMs > plant.nowMs ? 'hintTrainDue' : 'hintTrainRuns', { train, from, time })
}

/** A person may set a way sooner than the dispatcher would, and from its far end. That is left alone while nobody waits long. */
function isAheadOfTime({ box, layout, traffic, nowMs }: Plant, { command }: Move): boolean {
  if (traffic.trains.some(({ hold, heldSinceMs }) => hold && nowMs - heldSinceMs >= DRIVER_RINGS_AFTER_MS))
    return false
  const lock =
    command.type === 'setSignal' &&
    box.locks.find(
      ({ route, heldBy, isEntered }) => !isEntered && (heldBy ?? route.signal).id === command.signal,
    )
  const rails = lock
    ? lock.route.rails.slice(-1)
    : command.type === 'setGates'
      ? named(layout.crossings, command.crossing, 'crossing').rails
      : []
  const isOnItsWay = (train: Train, rail: Rail): boolean =>
    railsLeadingTo(train.bound, train.heading).has(rail) && distanceTo(train, rail[train.heading].atM) > 0
  return traffic.trains.some((train) => rails.some((rail) => isOnItsWay(train, rail)))
}

function reasonFor({ box, layout }: Plant, { command, train }: Move): Message {
  const about = (code: MessageCode, name: string, more: MessageParams = {}): Message =>
    say(code, { name, train: train ?? '', ...more })
  switch (command.type) {
    case 'setLever':
      return about(`hintLay_${command.lie}`, command.lever)
    case 'releaseLever':
      return about(command.on ? 'hintRelease' : 'hintLockHand', command.lever)
    case 'setSignal': {
      const isBack =
        command.to === 'stop' && box.leverOf(named(layout.signals, command.signal, 'signal')) === 'stop'
      return about(isBack ? 'hintTimeRelease' : `hintSignal_${command.to}`, command.signal)
    }
    case 'lightDeparture':
      return about('hintDeparture', command.signal)
    case 'setGates':
      return about(command.down ? 'hintGatesDown' : 'hintGatesUp', command.crossing)
    case 'setArea':
      return about(command.given ? 'hintGiveArea' : 'hintTakeArea', command.area)
    case 'setBoard':
      return about(command.form ? 'hintBoard' : 'hintBoardClear', command.board, { form: command.form })
    case 'askBlock':
      return about('hintBlock', command.block)
    default:
      return say('lessonPress')
  }
}

/** What a lesson says of each lever of the machine. */
export const PLANT_INSTRUCTIONS: Partial<ByCommand<Message | null>> = {
  setLever: ({ lie, lever }) => say(`lessonPlantLever_${lie}`, { name: lever }),
  setSignal: ({ to, signal }) => say(`lessonPlantSignal_${to}`, { name: signal }),
  setGates: ({ down, crossing }) => (down ? say('lessonGatesDown', { name: crossing }) : null),
  lightDeparture: ({ signal }) => say('lessonDeparture', { name: signal }),
  setArea: ({ given, area }) => say(given ? 'lessonGiveArea' : 'hintTakeArea', { name: area }),
  setBoard: ({ form, board }) => say(form ? 'lessonBoard' : 'hintBoardClear', { name: board, form }),
}
