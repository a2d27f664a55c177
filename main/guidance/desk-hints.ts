import { at } from '../../shared/at.ts'
import { RETARDER_SETTINGS } from '../../shared/commands.ts'
import { signalling } from '../../shared/hump/desks.ts'
import { say, type MessageCode } from '../../shared/message.ts'
import { cutsToHump } from '../../shared/hump/room.ts'
import { trackNumbered } from '../../shared/yard/layout.ts'
import type { HumpScene } from '../desks/hump/simulated/simulated-desk.ts'
import type { Control } from '../engine/control/control.ts'
import { advise, type Advice } from './advice.ts'
import { pointInTheWay } from './fault-hints.ts'
import { runsFree } from './from-the-window.ts'
import { isBarred, throwsWanted, type Throw } from './point-levers.ts'
import { stepsByWeight } from './retarder-levers.ts'

// The hints are worked out for a desk with magazines. These are what the other two add, and say otherwise.

const AT_PLUG_BOARD: Partial<Record<MessageCode, MessageCode>> = {
  hintStore: 'hintPlug',
  hintSelectMagazine: 'hintPlug',
  hintDiffers: 'hintPlugDiffers',
  hintIndividual: 'hintTrackButton',
  hintSorted: 'hintSortedPlug',
  hintRestHeld: 'hintSortedPlug',
}

export function forThisDesk(shown: HumpScene['shown'], control: Control, advice: Advice): Advice {
  const { command, message } = advice
  if (control.hasPlugs) {
    const code = AT_PLUG_BOARD[message.code] ?? message.code
    if (command?.type === 'pressKey')
      return advise({ type: 'pressTrack', track: command.key }, code, message.params)
    return { ...advice, message: say(code, message.params) }
  }
  if (!control.hasLevers) return advice
  const isApproaching = control.isPushing && !control.crest.isOnWeighRail && shown.rolling.length === 0
  if (message.code === 'hintHumping' && isApproaching) return advise(null, 'hintApproach')
  if (command?.type === 'withdrawTrain') return advise(command, 'hintSortedLevers')
  if (command?.type !== 'signal' || command.signal === 'stop') return advice
  if (shown.conductor?.asked) return advise(null, 'hintConductor')
  // Levers cannot keep up with the quicker speed. On a trip the shunter sets the pace.
  const signal = command.signal === 'quick' && !control.router.trip ? 'slow' : command.signal
  return advise(signalling(shown.yard, signal), signal === 'pull' ? 'hintAskPull' : 'hintAskPush')
}

export function throwing({ point, lie, cut }: Throw): Advice {
  return advise({ type: 'throwPoint', point: point.id, lie }, `hintLever_${lie}`, { point: point.id, cut })
}

export function atTheLevers(scene: HumpScene): Advice | null {
  const { shown } = scene
  const { layout, control } = scene.engine
  if (!control.hasLevers) return null
  const trailed = layout.points.find(({ index }) => shown.points[index]?.trailed)
  if (trailed) return pointInTheWay(scene, say('pointTrailed', { point: trailed.id }))
  const throws = throwsWanted(shown, layout)
  const free = throws.find((each) => !isBarred(shown, each) && !at(shown.points, each.point.index).locked)
  if (free) return throwing(free)
  const spacing = spacingCuts(shown)
  if (spacing?.command) return spacing
  const barred = throws.find((each) => isBarred(shown, each))
  if (barred) {
    const params = { point: barred.point.id, cut: barred.cut }
    if (shown.signal !== 'stop') return advise({ type: 'signal', signal: 'stop' }, 'hintStopForLever', params)
    return pointInTheWay(
      scene,
      say(shown.points[barred.point.index]?.failed ? 'failedPointToPlus' : 'lockedPointToPlus', params),
    )
  }
  const isToBeSetIn = control.crest.next?.cut?.handling === 'no-hump' || shown.cover?.held
  if (isToBeSetIn && shown.rolling.length === 0) return null
  const wanted = stepsByWeight(shown, layout).find(
    ({ unit, step }) => at(shown.retarders, unit.index).setting !== step,
  )
  if (!wanted) return spacing
  const { unit, step, cut } = wanted
  return advise(
    { type: 'setRetarder', retarder: unit.id, setting: at(RETARDER_SETTINGS, step) },
    'hintRetarderLever',
    { retarder: unit.id, step, cut },
  )
}

/** A cut that is slowed enough to couple gently would be caught up, so the hints send one at a time. */
function spacingCuts(shown: HumpScene['shown']): Advice | null {
  const [next] = cutsToHump(shown)
  const ahead = shown.train?.cuts.find((cut) => runsFree(shown, cut.number))
  if (!next || !ahead) return null
  const params = { cut: next.number, ahead: ahead.number }
  return shown.signal !== 'stop' || shown.conductor?.asked
    ? advise({ type: 'signal', signal: 'stop' }, 'hintStopToSpace', params)
    : advise(null, 'hintWaitToSpace', params)
}

/** For the pusher, which is to fetch wagons there. */
export function liningFor(scene: HumpScene, number: number): Advice | null {
  const { layout, control } = scene.engine
  const origin = trackNumbered(layout, number)?.leg.path.find(
    (leg) => leg.origin && control.points.ordered(leg.origin.point) !== leg.origin.lie,
  )?.origin
  if (!origin) return null
  const point = origin.point.id
  if (control.points.isOutOfOrder(origin.point))
    return pointInTheWay(
      scene,
      say(control.points.hasFailed(origin.point) ? 'failedPointToTrack' : 'lockedPointToTrack', { point }),
    )
  return advise({ type: 'throwPoint', point, lie: origin.lie }, 'hintLine', { point, track: number })
}
