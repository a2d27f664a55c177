import type { Command } from '../../shared/commands.ts'
import type { MessageCode, MessageParams } from '../../shared/message.ts'
import type { Leg, Lie, Point, Track } from '../../shared/yard/layout.ts'
import type { Side } from '../desks/hump/simulated/connections/connections.ts'
import { isStill, spanOf } from '../desks/hump/simulated/connections/errand.ts'
import { obstacleToShutting, pointAmiss } from '../desks/hump/simulated/connections/shutting-off.ts'
import type { HumpScene } from '../desks/hump/simulated/simulated-desk.ts'
import { wayToSay } from '../telephone/way-to-say.ts'
import { advise, waitingFor, type Advice } from './advice.ts'
import { reportFaults } from './fault-hints.ts'

/** The hint to give consent comes before the crew's jobs, some of which wait for the engine to leave. */
export function consentForEngine({ connections }: HumpScene): Advice | null {
  const { errand, side } = connections
  if (!side || !errand?.isCoupled || connections.has('desk')) return null
  return advise({ type: 'giveConsent', connection: side.id, on: true }, 'hintGiveConsent', {
    connection: side.id,
  })
}

/** What else the signal box's engine needs of the desk. Null while it needs nothing. */
export function forTheEngine(scene: HumpScene): Advice | null {
  const { connections, engine, shown } = scene
  const { errand, side } = connections
  const { control } = engine
  if (!errand) return opening(scene)
  const { track } = errand
  const params = { track: track.number, connection: side?.id ?? '' }
  const leg = side?.leg ?? track.leg
  if (!connections.isShut(leg)) {
    // The train at the hump comes first.
    if (shown.signal !== 'stop' || shown.rolling.length > 0) return null
    return towardShutting(scene, leg, side ? 'hintShutSide' : 'hintBar', params)
  }
  const isStopped =
    errand.engine?.trippedBy ||
    (!errand.isCoupled && !spanOf(errand) && connections.aspectOf('in') === 'stop')
  if (side && isStopped) {
    const point = pointAmiss(control, leg, track)
    if (point)
      return laying(scene, point, point.lieToward.get(track.number) ?? 'plus', 'hintLayForEngine', params)
    if (!isStill(engine, errand) || engine.simulation.crew.inThePoints)
      return advise(null, 'trackNotStill', params)
    if (connections.has('box'))
      return advise({ type: 'setDwarf', connection: side.id, clear: true }, 'hintDwarfIn', params)
    const command = wayToSay(shown, 'signalBox', { phrase: 'askConsent' })
    return advise(command, command ? 'hintAskConsent' : waitingFor(scene))
  }
  const left = shown.train?.cuts.filter(({ state }) => state === 'waiting' || state === 'rolling') ?? []
  const groupOf = (number: number): string | undefined =>
    shown.yard.tracks.find((each) => each.number === number)?.group
  // A group's switch cannot stand both ways.
  const hasOtherWork =
    left.length > 0 && left.every(({ stored, track }) => groupOf(stored ?? track) !== side?.group)
  return hasOtherWork && control.mustStopNow('quick')?.code !== 'trackShutOff'
    ? null
    : advise(null, 'hintEngineAtWork', params)
}

/** The way to bar a track. Null once it is barred, and where it cannot be. */
export function barring(scene: HumpScene, { leg, number }: Track, code: MessageCode): Advice | null {
  const { connections, engine, shown } = scene
  const beside = engine.layout.tracks.find(
    (other) => other.leg !== leg && other.leg.origin?.point === leg.origin?.point,
  )
  const isHeldForOther =
    beside && connections.isShut(beside.leg) && shown.marshalling?.barred.includes(beside.number)
  if (!shown.connections || !leg.origin || connections.isShut(leg) || isHeldForOther) return null
  const params = { track: number, connection: '' }
  return (
    towardShutting(scene, leg, code, params) ??
    advise(null, 'hintWaitForPoint', { ...params, point: leg.origin.point.id })
  )
}

function towardShutting(scene: HumpScene, leg: Leg, code: MessageCode, params: MessageParams): Advice | null {
  const obstacle = obstacleToShutting(scene.engine.control, leg)
  if (!obstacle) return advise(shutting(scene, leg, true), code, params)
  const { origin } = leg
  if (!origin || !/^(layAway|pointIsLocal)/.test(obstacle.code)) return null
  return laying(scene, origin.point, origin.lie === 'plus' ? 'minus' : 'plus', 'hintLayAway', params)
}

function laying(
  scene: HumpScene,
  point: Point,
  lie: Lie,
  code: 'hintLayAway' | 'hintLayForEngine',
  params: MessageParams,
): Advice | null {
  const { control } = scene.engine
  const { points } = control
  const about = { ...params, point: point.id }
  if (points.held.has(point)) return opening(scene, point)
  if (points.local.has(point))
    return advise({ type: 'setLocal', point: point.id, on: false }, 'pointIsLocal', about)
  const repair = points.isOutOfOrder(point) && reportFaults(scene)
  if (repair) return repair
  const other = points.ordered(point) === 'plus' ? 'minus' : 'plus'
  if (control.lockOn(point) || (other !== lie && !points.hasFailed(point)))
    return advise(null, 'hintWaitForPoint', about)
  return advise(
    { type: 'throwPoint', point: point.id, lie: other },
    other === lie ? `${code}_${lie}` : 'hintTryPoint',
    about,
  )
}

/** What is shut off for nobody is opened again. */
function opening(scene: HumpScene, holding?: Point): Advice | null {
  const { connections, engine } = scene
  const leg = [...engine.control.points.shut].find(
    ({ origin, track }) =>
      !scene.shown.marshalling?.barred.includes(track?.number ?? 0) &&
      (!connections.errand || origin?.point === holding),
  )
  return leg ? advise(shutting(scene, leg, false), 'hintOpenAgain') : null
}

function shutting({ connections }: HumpScene, leg: Leg, on: boolean): Command {
  const isUsed = (side: Side): boolean => side.leg === leg && (!on || side === connections.side)
  const side = connections.sides.find(isUsed)
  if (side?.group) return { type: 'setGroup', group: side.group, position: on ? 'shunt' : 'off' }
  return side
    ? { type: 'setConnection', connection: side.id, on }
    : { type: 'setBar', track: leg.track?.number ?? 0, on }
}
