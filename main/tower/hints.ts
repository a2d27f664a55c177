import { at } from '../../shared/at.ts'
import { differsFromBill, type BillRow, type Hint, type Indications } from '../../shared/indications.ts'
import { say, type MessageCode, type MessageParams } from '../../shared/message.ts'
import { trackNumbered } from '../../shared/yard/layout.ts'
import type { Control } from '../engine/control/control.ts'
import type { Engine } from '../engine/engine.ts'
import type { Crew } from '../engine/simulation/crew.ts'
import { hasWagonsToPush, jam, rollsInThePoints } from './from-the-window.ts'
import { setIn } from './no-hump.ts'

type Shown = Omit<Indications, 'hint'>

function hint(control: string | null, code: MessageCode, params?: MessageParams): Hint {
  return { control, message: say(code, params) }
}

/** The next thing to do, for someone who has never worked the desk. */
export function nextStep(shown: Shown, engine: Engine): Hint {
  const { control, simulation } = engine
  const waiting = shown.train?.cuts.filter(({ state }) => state === 'waiting') ?? []
  const isWorking = shown.signal !== 'stop' || shown.rolling.length > 0 || shown.yardState.jobs.length > 0
  if (shown.clock.rate === 0 && isWorking) return hint('rate:1', 'hintPaused')
  const step =
    afterMishap(shown, control, simulation.crew) ??
    duringTrip(shown, control) ??
    routeForCutGone(shown, control) ??
    (waiting.length > 0 ? towardHumping(shown, engine, waiting) : null)
  if (step) return step
  if (shown.signal === 'pull') return hint(null, 'hintPulling')
  if (shown.signal === 'stop' && isCutHeldByTrain(shown)) {
    return pointInTheWay(shown, control) ?? hint('signal:quick', 'hintSignal')
  }
  if (control.isPushing || shown.rolling.length > 0 || control.crest.gone.length > 0)
    return hint(null, 'hintHumping')
  return hint('practiceTrain', shown.train ? 'hintNextTrain' : 'hintBringTrain')
}

/** The last cut counts as rolling once it is over the crest, but a long one stops when the pusher does. */
function isCutHeldByTrain(shown: Shown): boolean {
  return shown.pusher?.speedMps === 0 && hasWagonsToPush(shown)
}

function afterMishap(shown: Shown, control: Control, crew: Crew): Hint | null {
  const { emergencyStop, fuseBlown, yardState, signal } = shown
  if (emergencyStop) return hint('faults', 'hintEmergencyStop')
  if (fuseBlown) return hint('faults', 'hintFuse')
  if (signal !== 'stop') return null
  const inHand = yardState.jobs.flatMap(({ job }) => ('cut' in job ? job.cut : []))
  const open = yardState.mishaps.filter(({ kind, cut }) => kind !== 'misrouted' && !inHand.includes(cut))
  const derailed = open.find(({ kind }) => kind === 'derailed')
  if (derailed) return hint('crew', 'hintRerail', { cut: derailed.number })
  const [stalled] = open
  if (stalled && crew.hasRoomFor(stalled)) return hint('crew', 'hintFetch', { cut: stalled.number })
  const noRoom = stalled ? { cut: stalled.number, track: stalled.billTrack } : jam(shown)
  if (inHand.length > 0 || crew.isInTrack(control.nextRoute.track) || (noRoom && yardState.jobs.length > 0))
    return hint(null, 'hintWaitForCrew')
  return noRoom ? hint('crew', 'hintPull', noRoom) : stuckUnderCut(shown, control)
}

/** A circuit that sticks with a cut in it looks just like a stall, but from the window no cut is to be seen. */
function stuckUnderCut(shown: Shown, { tracker }: Control): Hint | null {
  if (rollsInThePoints(shown)) return null
  const underStalled = tracker.cuts.flatMap(({ stalled, path, rearDepth }) =>
    stalled ? path.slice(rearDepth) : [],
  )
  const stuck = shown.yardState.faults.flatMap((fault) => ('circuit' in fault ? fault.circuit : []))
  const circuit = underStalled.find(({ id }) => stuck.includes(id))?.id
  return circuit ? hint('faults', 'hintRepairCircuit', { circuit }) : null
}

function isIndividual({ magazines, automatic }: Control): boolean {
  return magazines.mode === 'IR' && !automatic
}

/** The next key in IR is for a cut that has gone over the crest with no route, if there is one. */
function routeForCutGone({ train, groups }: Shown, control: Control): Hint | null {
  const row = train?.cuts.find(({ id }) => id === control.crest.routeless?.cut?.id)
  const group = row && trackNumbered(control.layout, row.track)?.group
  if (!row || group === undefined || !isIndividual(control)) return null
  return groups[group] === 'steady' ? keying(row) : turning(at(control.layout.yard.groups, group).id)
}

function keying({ track, number }: BillRow): Hint {
  return hint(`key:${track}`, 'hintIndividual', { track, cut: number })
}

function turning(group: string): Hint {
  return hint(`group:${group}`, 'hintGroup', { group })
}

function towardHumping(shown: Shown, engine: Engine, waiting: BillRow[]): Hint | null {
  const { control } = engine
  const next = at(waiting, 0)
  const individual = isIndividual(control)
  const unstored = waiting.find(({ magazine, stored }) => magazine !== null && stored === null)
  if (!individual && unstored) return storing(shown, unstored)

  const tracks = individual ? [next.track] : waiting.map(({ stored, track }) => stored ?? track)
  const needed = tracks.map((track) => trackNumbered(control.layout, track)?.group)
  const group = shown.yard.groups.find(
    (_, index) => needed.includes(index) && shown.groups[index] !== 'steady',
  )
  if (group) return turning(group.id)
  if (individual && control.nextRoute.track === null) return keying(next)
  if (!individual && !control.automatic) return hint('automatic', 'hintAutomatic')
  if (shown.signal !== 'stop') return null
  if (control.mustStopNow('slow')?.code === 'noHumpNext') return towardTrip(shown, engine, next)

  const differing = individual ? undefined : waiting.find(differsFromBill)
  return (
    pointInTheWay(shown, control) ??
    (differing ? hint(null, 'hintDiffers', paramsOf(differing)) : hint('signal:quick', 'hintSignal'))
  )
}

function towardTrip(shown: Shown, engine: Engine, { number: cut, track }: BillRow): Hint {
  const decision = setIn(engine)
  if (!('refusal' in decision)) return hint('setIn', 'hintSetIn', { cut })
  const { refusal } = decision
  if (refusal.code === 'noRoomToSetIn') return hint('crew', 'hintPull', { cut, track })
  return pointInTheWay(shown, engine.control, refusal) ?? hint(null, 'hintWaitToSetIn', { cut })
}

function duringTrip({ settingIn, signal }: Shown, control: Control): Hint | null {
  if (!settingIn) return null
  const params = { cut: settingIn.number, track: settingIn.track }
  if (signal !== 'stop') return hint(null, signal === 'pull' ? 'hintComingBack' : 'hintSettingIn', params)
  return control.mustStopNow('quick')
    ? hint('signal:pull', 'hintPullBack')
    : hint('signal:quick', 'hintSignal')
}

function pointInTheWay(shown: Shown, control: Control, obstacle = control.mustStopNow('quick')): Hint | null {
  if (obstacle?.params.point === undefined) return null
  const { code, params } = obstacle
  // A throw by hand is for whichever cut comes to the point next.
  if (rollsInThePoints(shown)) return hint(null, 'hintLetCutsPass', params)
  // A point that has failed and been repaired may still be locked by its circuit.
  const isStuck = shown.yardState.faults.some((fault) => 'point' in fault && fault.point === params.point)
  const isLocked = control.layout.points.some(
    ({ id, circuit }) => id === params.point && control.circuits.isSuspect(circuit),
  )
  if (code.startsWith('lockedPoint') || (isLocked && !isStuck))
    return hint('override', 'hintOverride', params)
  return isStuck ? hint('faults', 'hintRepairPoint', params) : hint(null, 'hintTryPoint', params)
}

function storing({ setup }: Shown, row: BillRow): Hint {
  const canKey = setup.mode === 'Ma' && setup.storeAt === row.magazine
  return hint('storeFromBill', canKey ? 'hintStore' : 'hintSelectMagazine', paramsOf(row))
}

function paramsOf({ number, track, magazine, stored }: BillRow): MessageParams {
  return { cut: number, track, magazine: magazine ?? 0, stored: stored ?? 0 }
}
