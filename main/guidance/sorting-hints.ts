import { cutsToHump, lacksOfRoom } from '../../shared/hump/room.ts'
import type { HumpScene } from '../desks/hump/simulated/simulated-desk.ts'
import { advise, turning, type Advice } from './advice.ts'
import { liningFor } from './desk-hints.ts'
import { pointInTheWay } from './fault-hints.ts'
import { rollsInThePoints } from './from-the-window.ts'

export function whileDrawingOut({ shown: { drawingOut, signal }, engine }: HumpScene): Advice | null {
  if (!drawingOut) return null
  const params = { track: drawingOut.track }
  if (signal !== 'stop') return advise(null, signal === 'pull' ? 'hintDrawingBack' : 'hintDrawingOut', params)
  const isBarred = engine.control.mustStopNow('quick') || engine.simulation.shunter.isHeldUp
  return isBarred
    ? advise({ type: 'signal', signal: 'pull' }, 'hintPullBack', params)
    : advise({ type: 'signal', signal: 'quick' }, 'hintSignal')
}

/** The pusher has nothing left to hump, but keeps some wagons or has a plan to go on with. */
export function betweenRounds(scene: HumpScene): Advice | null {
  const { shown, engine, sorting } = scene
  const held = engine.simulation.train.wagons
  // The last cut leaves while the train is coming to a stop.
  if (shown.signal === 'stop' && shown.pusher?.speedMps && engine.control.crest.next?.cut?.staysCoupled)
    return advise(null, 'hintHumping')
  if (held.some(({ cut }) => !cut?.staysCoupled) || (held.length === 0 && !sorting.claim)) return null
  if (shown.signal === 'pull') return advise(null, 'hintPulling')
  if (shown.signal !== 'stop' || rollsInThePoints(shown)) return advise(null, 'hintHumping')
  if (!sorting.claim)
    return advise(
      { type: 'withdrawTrain' },
      shown.sorting?.state === 'sorted' ? 'hintSorted' : 'hintRestHeld',
    )

  const command = sorting.nextDrawOut
  const decision = command && sorting.drawOut(command)
  if (command && decision && !('refusal' in decision))
    return advise(command, 'hintDrawOut', { track: command.track, wagons: command.wagons })
  const refusal = decision && 'refusal' in decision ? decision.refusal : sorting.difference
  if (refusal?.code === 'leversNotLined') return liningFor(scene, Number(refusal.params.track))
  if (refusal?.code === 'groupNotForHumping') return turning(String(refusal.params.group))
  if (!refusal?.code.startsWith('planAstray'))
    return pointInTheWay(scene, refusal) ?? advise(null, 'hintWaitToDraw')
  if (shown.yardState.jobs.length > 0) return advise(null, 'hintWaitForCrew')
  const astray = shown.yardState.mishaps.find(
    (mishap) => mishap.train === shown.train?.name && engine.simulation.crew.hasRoomFor(mishap),
  )
  return astray
    ? advise({ type: 'orderJob', job: { kind: 'fetch', cut: astray.cut } }, 'hintFetchAstray', {
        cut: astray.number,
      })
    : advise({ type: 'endPlan' }, 'hintGiveUpPlan')
}

/** A trolley cannot push a heavy cut on, and a cut that control leads away from a full track would spoil the plan. */
export function roomForRound({ shown, sorting }: HumpScene): Advice | null {
  if (!sorting.claim && !shown.marshalling) return null
  const job = lacksOfRoom(shown, cutsToHump(shown)).find(({ job }) => job.kind === 'closeUp')?.job
  // Signalled while the crew closes up, the train would be stopped by an alarm at the next cut for that track.
  const isCrewAhead = shown.yardState.jobs.some(({ job }) =>
    cutsToHump(shown).some(({ track }) => 'track' in job && job.track === track),
  )
  if (!job) return isCrewAhead && shown.signal === 'stop' ? advise(null, 'hintWaitForCrew') : null
  const params = { track: job.track }
  if (shown.signal !== 'stop') return advise({ type: 'signal', signal: 'stop' }, 'hintStopToCloseUp', params)
  const isBusy = rollsInThePoints(shown) || shown.yardState.jobs.length > 0
  return isBusy
    ? advise(null, 'hintWaitToCloseUp', params)
    : advise({ type: 'orderJob', job }, 'hintCloseUp', params)
}
