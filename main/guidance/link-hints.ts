import { at } from '../../shared/at.ts'
import type { BillRow } from '../../shared/indications.ts'
import type { Message } from '../../shared/message.ts'
import type { LinkedDesk, LinkedScene } from '../desks/hump/linked/linked-desk.ts'
import { hasPower } from '../engine/field.ts'
import { advise, turning, type Advice } from './advice.ts'
import { forThisDesk, throwing } from './desk-hints.ts'
import { isBarred, throwsWanted } from './point-levers.ts'
import { pointingOutDifference, preparing, routeForCutGone, throwingBack } from './route-hints.ts'
import { plannedAdvice } from './timetable-hints.ts'

const naming = ({ code, params }: Message): Advice => advise(null, code, params)

/** The next thing to do on a linked field. What is wrong in the yard is only named, since the desk cannot see it. */
export function nextStepOnLink({ shown, desk }: LinkedScene): Advice {
  const { state, control } = desk.engine
  if (state !== 'up') return advise(null, state === 'down' ? 'hintLinkDown' : 'hintLinkSettling')
  if (desk.tested) return advise(null, 'outputIsTested', { tag: desk.tested.tag })
  const advice = forThisDesk(shown, control, stepFor(shown, desk))
  const asksConductor = advice.command?.type === 'askConductor' && advice.command.signal !== 'pull'
  return asksConductor ? advise(advice.command, 'hintPushOnLink') : advice
}

function stepFor(shown: LinkedScene['shown'], desk: LinkedDesk): Advice {
  const { control, field, layout } = desk.engine
  const { signal, settingIn } = shown
  if (shown.emergencyStop) return advise(null, 'emergencyStopHolds')
  if (shown.fuseBlown) return advise(null, 'fuseIsBlown')
  if (!hasPower(field)) return advise(null, 'noPower')
  // The desk cannot see a cut that it has lost, so only the operator can say that the way is free.
  const danger = shown.alarms?.find(({ rank, acknowledged }) => rank === 1 && !acknowledged)
  if (danger && signal === 'stop') return advise({ type: 'acknowledge', alarm: danger.id }, 'hintHeedAlarm')
  if (settingIn) {
    if (signal !== 'stop') return advise(null, 'hintShunterKeys', { cut: settingIn.number })
    return settingIn.isSetDown ? advise({ type: 'signal', signal: 'pull' }, 'hintPullBack') : pushing(desk)
  }
  const lever = control.hasLevers
    ? throwsWanted(shown, layout).find(
        (each) => !isBarred(shown, each) && !at(shown.points, each.point.index).locked,
      )
    : undefined
  const waiting = shown.train?.cuts.filter(({ state }) => state === 'waiting') ?? []
  const step =
    (lever && throwing(lever)) ??
    routeForCutGone(shown, control) ??
    (waiting.length > 0 ? preparing(shown, control, waiting) : null)
  if (step) return step
  if (signal !== 'stop') return advise(null, signal === 'pull' ? 'hintPulling' : 'hintHumping')
  if (waiting.length > 0) return towardHumping(desk, waiting)
  // A long last cut stops when the pusher does.
  if (desk.trains.isAtHump && control.crest.trainSpeedMps === 0) return pushing(desk)
  if (shown.rolling.length + control.crest.gone.length > 0) return advise(null, 'hintHumping')
  return shown.marshalling ? plannedAdvice(shown.marshalling) : advise(null, 'hintOpenBill')
}

function towardHumping(desk: LinkedDesk, waiting: BillRow[]): Advice {
  const { control } = desk.engine
  const obstacle = control.mustStopNow('slow')
  if (obstacle?.code === 'noHumpNext' || obstacle?.code === 'heldForCover') {
    const code = obstacle.code === 'noHumpNext' ? 'hintSetIn' : 'hintCover'
    const decision = desk.decide({ type: 'setIn' })
    return 'refusal' in decision ? naming(decision.refusal) : advise({ type: 'setIn' }, code, obstacle.params)
  }
  return throwingBack(control, at(waiting, 0)) ?? pointingOutDifference(control, waiting) ?? pushing(desk)
}

function pushing(desk: LinkedDesk): Advice {
  const obstacle = desk.crewInTheWay('quick') ?? desk.engine.control.mustStopNow('quick')
  if (obstacle?.code === 'groupNotForHumping') return turning(String(obstacle.params.group))
  return obstacle ? naming(obstacle) : advise({ type: 'signal', signal: 'quick' }, 'hintSignal')
}
