import type { BillRow } from '../../shared/indications.ts'
import type { Message } from '../../shared/message.ts'
import { cutsToHump, lacksOfRoom } from '../../shared/hump/room.ts'
import { at } from '../../shared/at.ts'
import type { HumpScene } from '../desks/hump/simulated/simulated-desk.ts'
import { advise, type Advice } from './advice.ts'
import { rollsInThePoints } from './from-the-window.ts'

/** While the train moves, the next cut may be past stopping, so the one after it is looked at too. */
const CUTS_LOOKED_AHEAD = 2

/** The cuts that must have room now. A train that has not been begun is to go over with no stop. */
export function cutsNeedingRoom(waiting: BillRow[], hasBegun: boolean): BillRow[] {
  return hasBegun ? waiting.slice(0, CUTS_LOOKED_AHEAD) : waiting
}

export function makingRoom(scene: HumpScene): Advice | null {
  const { shown, engine, connections, sorting } = scene
  const { control } = engine
  // A plan has its own hints for room, and the automatics hold a cut by themselves.
  if (
    sorting.claim ||
    shown.marshalling ||
    (control.isPushing && control.router.automatic) ||
    shown.signal === 'pull'
  )
    return null
  const hasBegun = shown.train?.cuts[0]?.state !== 'waiting' || control.isPushing
  const lacks = lacksOfRoom(shown, cutsNeedingRoom(cutsToHump(shown), hasBegun)).filter(
    ({ track }) => track !== connections.errand?.track.number,
  )
  const lack = lacks.find(({ track }) => !engine.simulation.crew.isInTrack(track))
  if (lacks.length === 0) return null
  const { track, cuts, job } = lack ?? at(lacks, 0)
  const params = { track, cut: at(cuts, 0).number }
  if (shown.signal !== 'stop' || shown.conductor?.asked)
    return advise({ type: 'signal', signal: 'stop' }, 'hintStopForRoom', params)
  if (!lack) return advise(null, 'hintWaitForCrew')
  if (rollsInThePoints(shown)) return advise(null, 'hintWaitForRoom', params)
  return { ...advise({ type: 'orderJob', job }, `hintMakeRoom_${job.kind}`, params), control: 'room' }
}

/** Control holds a cut that the window shows room for, since wagons are still on the move or it has lost count. */
export function heldForTrack({ shown, engine }: HumpScene, { code, params }: Message): Advice {
  const track = Number(params.track)
  const leg = shown.yard.tracks.find(({ number }) => number === track)?.on
  const index = shown.yardState.tracks.findIndex(({ number }) => number === track)
  const { wagons, gapsM } = at(shown.yardState.tracks, index)
  const isChanging =
    rollsInThePoints(shown) ||
    shown.moving.some((string) => string.leg === leg && string.speedMps !== 0) ||
    wagons === 0
  if (engine.simulation.crew.isInTrack(track)) return advise(null, 'hintWaitForCrew')
  if (code === 'heldForTrolley' && shown.trackGear?.[index]?.winding)
    return advise(null, 'hintWaitForTrolley', params)
  if (isChanging) return advise(null, 'hintWaitForRoom', params)
  return gapsM > 0 || engine.control.speed.books[index]?.hasCutAtHead
    ? advise({ type: 'orderJob', job: { kind: 'closeUp', track } }, 'hintCloseUp', params)
    : advise({ type: 'orderJob', job: { kind: 'pull', track } }, 'hintPull', params)
}
