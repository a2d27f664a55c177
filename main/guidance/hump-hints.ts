import { at } from '../../shared/at.ts'
import type { Job, Signal } from '../../shared/commands.ts'
import { boundFor, type BillRow } from '../../shared/indications.ts'
import type { MessageCode, MessageParams } from '../../shared/message.ts'
import { setIn } from '../desks/hump/simulated/no-hump.ts'
import type { HumpScene } from '../desks/hump/simulated/simulated-desk.ts'
import { advise, turning, type Advice } from './advice.ts'
import { consentForEngine, forTheEngine } from './connection-hints.ts'
import { atTheLevers, forThisDesk } from './desk-hints.ts'
import {
  beforeAnythingElse,
  clearingWreckedWagon,
  examineSuspects,
  pointInTheWay,
  reportFaults,
  stuckUnderCut,
} from './fault-hints.ts'
import { hasWagonsToPush, jam } from './from-the-window.ts'
import { workAtPlant } from './plant-hints.ts'
import { makingRoom } from './room-hints.ts'
import { pointingOutDifference, preparing, routeForCutGone, throwingBack } from './route-hints.ts'
import { betweenRounds, roomForRound, whileDrawingOut } from './sorting-hints.ts'
import { byTimetable } from './timetable-hints.ts'

const signalling = (signal: Signal, code: MessageCode = 'hintSignal'): Advice =>
  advise({ type: 'signal', signal }, code)
const ordering = (job: Job, code: MessageCode, params: MessageParams): Advice =>
  advise({ type: 'orderJob', job }, code, params)
const pulling = (params: { cut: number; track: number }): Advice =>
  ordering({ kind: 'pull', track: params.track }, 'hintPull', params)

export function nextStepAtHump(scene: HumpScene): Advice {
  const { junction, shown } = scene
  const atJunction = (): Advice | null => junction && workAtPlant({ shown, staffed: junction })
  if (junction?.pulled && shown.clock.rate > 0) {
    const { awaited: signal } = junction
    const asking =
      signal && advise({ type: 'askConductor', signal }, signal === 'pull' ? 'hintAskPull' : 'hintRepeater')
    return atJunction() ?? asking ?? advise(null, 'hintPulledBack')
  }
  const step = forThisDesk(shown, scene.engine.control, stepFor(scene))
  const isAboutToPush = step.message.code === 'hintAskPush' && !scene.engine.control.router.trip
  if (isAboutToPush && shown.clock.rate > 1 && !scene.sorting.isAutomatic && !shown.marshalling?.isAutomatic)
    return advise({ type: 'setRate', rate: 1 }, 'hintSlowForLevers')
  const isIdle = step.command?.type === 'loadPracticeTrain' || step.message.code === 'hintHumping'
  return (isIdle && atJunction()) || step
}

function stepFor(scene: HumpScene): Advice {
  const { shown } = scene
  const { control } = scene.engine
  const waiting = shown.train?.cuts.filter(({ state }) => state === 'waiting') ?? []
  const isWorking =
    shown.signal !== 'stop' ||
    Boolean(shown.conductor?.asked ?? shown.pullBack ?? shown.connections?.wanted) ||
    shown.rolling.length + shown.yardState.jobs.length + shown.telephone.errands.length > 0 ||
    shown.telephone.lines.some(({ state }) => state === 'calling')
  if (shown.clock.rate === 0 && isWorking) return advise({ type: 'setRate', rate: 1 }, 'hintPaused')
  const step =
    beforeAnythingElse(scene) ??
    consentForEngine(scene) ??
    afterMishap(scene) ??
    examineSuspects(scene) ??
    duringTrip(scene) ??
    whileDrawingOut(scene) ??
    forTheEngine(scene) ??
    atTheLevers(scene) ??
    routeForCutGone(shown, control) ??
    betweenRounds(scene) ??
    roomForRound(scene) ??
    makingRoom(scene) ??
    (waiting.length > 0 ? towardHumping(scene, waiting) : null)
  if (step) return step
  if (shown.signal === 'pull') return advise(null, 'hintPulling')
  // The last cut counts as rolling once it is over the crest, but a long one stops when the pusher does.
  if (shown.signal === 'stop' && shown.pusher?.speedMps === 0 && hasWagonsToPush(shown))
    return inTheWay(scene) ?? signalling('quick')
  const isHumping = control.isPushing || shown.rolling.length > 0 || control.crest.gone.length > 0
  return (
    reportFaults(scene) ??
    (isHumping
      ? advise(null, 'hintHumping')
      : (byTimetable(scene) ??
        advise({ type: 'loadPracticeTrain' }, shown.train ? 'hintNextTrain' : 'hintBringTrain')))
  )
}

function afterMishap(scene: HumpScene): Advice | null {
  const { shown, engine, outside } = scene
  const { crew } = engine.simulation
  const { yardState, signal } = shown
  if (signal !== 'stop') return null
  const inHand = yardState.jobs.flatMap(({ job }) => ('cut' in job ? job.cut : []))
  const open = yardState.mishaps.filter(({ kind, cut }) => kind !== 'misrouted' && !inHand.includes(cut))
  const derailed = open.find(({ kind }) => kind === 'derailed')
  if (derailed) return ordering({ kind: 'rerail', cut: derailed.cut }, 'hintRerail', { cut: derailed.number })
  const [stalled] = open
  if (stalled && crew.hasRoomFor(stalled))
    return ordering({ kind: 'fetch', cut: stalled.cut }, 'hintFetch', { cut: stalled.number })
  const noRoom = stalled ? { cut: stalled.number, track: stalled.billTrack } : jam(shown)
  if (
    inHand.length > 0 ||
    outside.isClearingPoint ||
    yardState.jobs.some(({ job }) => 'track' in job && job.track === engine.control.router.nextRoute.track) ||
    (noRoom && yardState.jobs.length > 0)
  )
    return advise(null, 'hintWaitForCrew')
  return noRoom ? pulling(noRoom) : (clearingWreckedWagon(scene) ?? stuckUnderCut(scene))
}

function towardHumping(scene: HumpScene, waiting: BillRow[]): Advice | null {
  const { shown } = scene
  const { control } = scene.engine
  const next = at(waiting, 0)
  const preparation = preparing(shown, control, waiting)
  if (preparation) return preparation
  if (shown.signal !== 'stop') return null
  if (control.mustStopNow('slow')?.code === 'noHumpNext') return towardTrip(scene, next)
  if (shown.cover?.held) return throwingBack(control, next) ?? towardTrip(scene, next)

  return (
    throwingBack(control, next) ??
    inTheWay(scene) ??
    pointingOutDifference(control, waiting) ??
    signalling('quick')
  )
}

/** A cut that is half over the crest may be bound for a group that no waiting cut needs. */
function inTheWay(scene: HumpScene): Advice | null {
  const obstacle = scene.engine.control.mustStopNow('quick')
  return obstacle?.code === 'groupNotForHumping'
    ? turning(String(obstacle.params.group))
    : pointInTheWay(scene, obstacle)
}

function towardTrip(scene: HumpScene, next: BillRow): Advice {
  const decision = setIn(scene.engine)
  const held = scene.shown.cover?.held
  const params = held ?? { cut: next.number, track: boundFor(next) }
  if (!('refusal' in decision)) return advise({ type: 'setIn' }, held ? 'hintCover' : 'hintSetIn', params)
  const { refusal } = decision
  if (refusal.code === 'groupNotForHumping') return turning(String(refusal.params.group))
  if (refusal.code === 'noRoomToSetIn') return pulling(params)
  return pointInTheWay(scene, refusal) ?? advise(null, held ? 'hintWaitToCover' : 'hintWaitToSetIn', params)
}

function duringTrip({ shown: { settingIn, signal }, engine }: HumpScene): Advice | null {
  if (!settingIn) return null
  const params = { cut: settingIn.number, track: settingIn.track }
  if (signal !== 'stop') return advise(null, signal === 'pull' ? 'hintComingBack' : 'hintSettingIn', params)
  return engine.control.mustStopNow('quick') ? signalling('pull', 'hintPullBack') : signalling('quick')
}
