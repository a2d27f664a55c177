import type { Command } from '../../shared/commands.ts'
import type { Message, MessageCode, MessageParams } from '../../shared/message.ts'
import { SAYINGS, type Post, type Saying } from '../../shared/telephone.ts'
import type { HumpScene } from '../desks/hump/simulated/simulated-desk.ts'
import { hasPower } from '../engine/field.ts'
import { faultsMendedBy } from '../telephone/errands.ts'
import { suspectPoints } from '../telephone/symptoms.ts'
import { wayToPost, wayToSay } from '../telephone/way-to-say.ts'
import { advise, type Advice } from './advice.ts'
import { rollsInThePoints } from './from-the-window.ts'
import { heldForTrack } from './room-hints.ts'

const STOP: Command = { type: 'signal', signal: 'stop' }
const LOW_BATTERY = 0.1
const FULL_HEATING_BELOW_C = -15

/** Leads through a call: ring, say it, wait, and answer when they ring back. */
function byTelephone(
  { shown, outside }: HumpScene,
  saying: Saying,
  code: MessageCode,
  params?: MessageParams,
): Advice {
  const { telephone } = shown
  const inHandOf = telephone.errands.find(
    ({ phrase, subject }) => phrase === saying.phrase && String(subject) === String(saying.subject),
  )
  const [post]: readonly [Post, ...Post[]] = SAYINGS[saying.phrase].to
  const state = telephone.lines.find((line) => line.post === post)?.state
  if (state === 'ringing') return advise(wayToPost(shown, post), 'hintAnswer')
  if (inHandOf || (!state && outside.people.isOut(outside.people.at(post))))
    return advise(null, 'hintWaitForCall')
  return advise(wayToSay(shown, post, saying), code, params)
}

/** What keeps the pusher from being signalled, or ought to. */
export function beforeAnythingElse(scene: HumpScene): Advice | null {
  const { shown, engine, outside } = scene
  const { field } = engine.control
  if (shown.emergencyStop) return byTelephone(scene, { phrase: 'resetStop' }, 'hintEmergencyStop')
  if (shown.fuseBlown) return byTelephone(scene, { phrase: 'replaceFuse' }, 'hintFuse')
  if (field.orders.supply === 'battery' && field.inputs.mainsOn)
    return advise({ type: 'setSupply', supply: 'mains' }, 'hintMains')
  const canBeCharged =
    shown.yard.battery === 'floating' && !field.inputs.mainsOn && !field.inputs.locomotiveCharges
  if (canBeCharged && field.inputs.batteryShare < LOW_BATTERY)
    return byTelephone(scene, { phrase: 'connectLocomotive' }, 'hintConnectLocomotive')
  if (!hasPower(field)) {
    if (field.inputs.locomotiveCharges) return advise(null, 'hintWaitForCall')
    return field.inputs.batteryShare > 0
      ? advise({ type: 'setSupply', supply: 'battery' }, 'hintBattery')
      : byTelephone(scene, { phrase: 'askMains' }, 'hintRingMains')
  }
  const { snow, heavySnow, temperatureC } = shown.shift.weather
  const step = temperatureC < FULL_HEATING_BELOW_C ? 2 : 1
  if ((snow || heavySnow || engine.simulation.power.snowCover > 0) && field.orders.heating < step)
    return advise({ type: 'setHeating', step }, 'hintHeating', { step })

  const point = suspectPoints(engine.control).find((id) => !outside.examined.has(id))
  if (point !== undefined && shown.signal !== 'stop') return advise(STOP, 'hintStopForPoint', { point })
  const retarder = engine.control.brakings.find(
    ({ watch, retarder: { id } }) =>
      watch.trouble === 'weak' && isBroken(scene, { phrase: 'repairRetarder', subject: id }),
  )?.retarder.id
  if (retarder === undefined) return null
  return shown.signal === 'stop'
    ? byTelephone(scene, { phrase: 'repairRetarder', subject: retarder }, 'hintRingRetarder', { retarder })
    : advise(STOP, 'hintStopForRetarder', { retarder })
}

/** A circuit that shows a vehicle may be right, so someone must look before anything is sent that way. */
export function examineSuspects(scene: HumpScene): Advice | null {
  const point = suspectPoints(scene.engine.control).find((id) => !scene.outside.examined.has(id))
  return point === undefined ? null : inspect(scene, point)
}

function inspect(scene: HumpScene, point: number): Advice {
  const clearing: Saying = { phrase: 'clearPoint', subject: point }
  return scene.outside.seen.get(point) === 'blocked' && isBroken(scene, clearing)
    ? byTelephone(scene, clearing, 'hintRingClearPoint', { point })
    : byTelephone(scene, { phrase: 'inspectPoint', subject: point }, 'hintRingInspect', { point })
}

/** A wagon that was left in a point is in no cut, so Yard crew does not list it when it has derailed. */
export function clearingWreckedWagon(scene: HumpScene): Advice | null {
  const { stock } = scene.engine.simulation
  const isWrecked = stock.bodies.some(
    (body) => body.derailed && body.wagons.some(({ derailed, cut }) => derailed && !cut),
  )
  const left = isWrecked && scene.shown.yardState.faults.find(({ kind }) => kind === 'strayWagon')
  if (!left || !('point' in left)) return null
  return byTelephone(scene, { phrase: 'clearPoint', subject: left.point }, 'hintRingClearPoint', {
    point: left.point,
  })
}

/** What can be seen to while the humping goes on. */
export function reportFaults(scene: HumpScene): Advice | null {
  const { outside } = scene
  const saying = outside
    .unreported()
    .find(({ phrase }) => !outside.people.isOut(outside.people.at(SAYINGS[phrase].to[0])))
  if (!saying) return null
  const { phrase, subject = '' } = saying
  if (phrase === 'askMains') return byTelephone(scene, saying, 'hintRingMains')
  if (phrase === 'repairWeighRail') return byTelephone(scene, saying, 'hintRingWeighRail')
  if (phrase === 'repairRetarder')
    return byTelephone(scene, saying, 'hintRingRetarder', { retarder: subject })
  return phrase === 'repairPoint'
    ? byTelephone(scene, saying, 'hintRepairPoint', { point: subject })
    : byTelephone(scene, saying, 'hintRingCircuit', { circuit: subject })
}

/** A circuit that sticks with a cut in it looks just like a stall, but from the window no cut is to be seen. */
export function stuckUnderCut(scene: HumpScene): Advice | null {
  if (rollsInThePoints(scene.shown)) return null
  const circuit = scene.engine.control.tracker.cuts
    .flatMap(({ stalled, path, rearDepth }) => (stalled ? path.slice(rearDepth) : []))
    .find(
      (each) =>
        scene.engine.control.circuits.isDead(each) ||
        isBroken(scene, { phrase: 'repairCircuit', subject: each.id }),
    )?.id
  return circuit
    ? byTelephone(scene, { phrase: 'repairCircuit', subject: circuit }, 'hintRepairCircuit', { circuit })
    : null
}

export function pointInTheWay(
  scene: HumpScene,
  obstacle: Message | null = scene.engine.control.mustStopNow('quick'),
): Advice | null {
  const { shown, engine, outside } = scene
  const { control, simulation } = engine
  const point = control.layout.points.find(({ id }) => id === obstacle?.params.point)
  if (obstacle?.code.endsWith('Foreseen')) return advise(null, 'hintLetItDrawAway', obstacle.params)
  if (obstacle?.code === 'heldForCover') return advise(null, 'hintWaitToCover', obstacle.params)
  if (obstacle?.code.startsWith('heldFor')) return heldForTrack(scene, obstacle)
  if (obstacle?.code === 'trimmerAtWork') return advise(null, 'hintWaitForCrew')
  if (obstacle?.code === 'junctionNotSet') return advise(null, 'hintWaitForJunction', obstacle.params)
  if (!obstacle || !point) return null
  const { code, params } = obstacle
  if (code === 'pointIsLocal')
    return advise({ type: 'setLocal', point: point.id, on: false }, 'hintTakeBack', params)
  if (code === 'pointTrailed')
    return advise(
      { type: 'throwPoint', point: point.id, lie: control.circuits.lieOf(point) },
      'hintTrailed',
      params,
    )
  // A throw by hand is for whichever cut comes to the point next.
  if (rollsInThePoints(shown)) return advise(null, 'hintLetCutsPass', params)
  if (control.points.isThrowing) return advise(null, 'hintWaitForThrow', params)
  const lie = control.points.ordered(point) === 'plus' ? 'minus' : 'plus'
  const throwing: Command = { type: 'throwPoint', point: point.id, lie }
  const isStuck = simulation.faults.has({ kind: 'stuckPoint', point: point.id })
  // A point that has failed and been repaired may still be locked by its circuit.
  if (code.startsWith('lockedPoint') || (control.circuits.isSuspect(point.circuit) && !isStuck)) {
    if (outside.seen.get(point.id) !== 'clear') return inspect(scene, point.id)
    return advise(
      shown.override.down ? throwing : { type: 'setOverride', down: true },
      'hintOverride',
      params,
    )
  }
  if (isStuck)
    return byTelephone(scene, { phrase: 'repairPoint', subject: point.id }, 'hintRepairPoint', params)
  if (simulation.power.snowCover < 1) return advise(throwing, 'hintTryPoint', params)
  // The battery feeds no heating.
  return control.field.inputs.mainsOn
    ? advise(null, 'hintThaw', params)
    : byTelephone(scene, { phrase: 'askMains' }, 'hintRingMains')
}

function isBroken({ engine }: HumpScene, saying: Saying): boolean {
  return faultsMendedBy(saying).some((fault) => engine.simulation.faults.has(fault))
}
