import type { Command } from '../../../shared/commands.ts'
import { isProceed } from '../../../shared/plant/indications.ts'
import type { Leg, Lie, Point } from '../../../shared/yard/layout.ts'
import { wayToSay } from '../../telephone/way-to-say.ts'
import { advise, waitingFor, type Advice, type Scene } from '../advice.ts'
import type { Side } from './connections.ts'
import { obstacleToShutting, pointAmiss } from './shutting-off.ts'

/** What the signal box's engine needs of the desk. Null while it needs nothing. */
export function forTheEngine(scene: Scene): Advice | null {
  const { connections, engine, shown } = scene
  const { errand, side } = connections
  const { control } = engine
  if (!errand) return opening(scene)
  const { track } = errand
  const params = { track: track.number, connection: side?.id ?? '' }
  const leg = side?.leg ?? track.leg
  const laying = (point: Point, lie: Lie, code: 'hintLayAway' | 'hintLayForEngine'): Advice =>
    control.points.ordered(point) === lie || control.lockOn(point)
      ? advise(null, 'hintWaitForPoint', { point: point.id })
      : advise({ type: 'throwPoint', point: point.id, lie }, code, { ...params, point: point.id })
  if (!connections.isShut(leg)) {
    // The train at the hump comes first.
    if (shown.signal !== 'stop' || shown.rolling.length > 0) return null
    const obstacle = obstacleToShutting(control, leg)
    if (!obstacle) return advise(shutting(scene, leg, true), side ? 'hintShutSide' : 'hintBar', params)
    const { origin } = leg
    if (!origin || !obstacle.code.startsWith('layAway') || control.points.held.has(origin.point))
      return opening(scene, origin?.point)
    return laying(origin.point, origin.lie === 'plus' ? 'minus' : 'plus', 'hintLayAway')
  }
  if (side && !connections.isUnderWay) {
    const point = pointAmiss(control, leg, track)
    if (point) return laying(point, point.lieToward.get(track.number) ?? 'plus', 'hintLayForEngine')
    if (connections.has('box'))
      return advise({ type: 'setDwarf', connection: side.id, clear: true }, 'hintDwarfIn', params)
    const command = wayToSay(shown, 'signalBox', { phrase: 'askConsent' })
    return advise(command, command ? 'hintAskConsent' : waitingFor(scene))
  }
  if (side && errand.taken > 0 && !connections.has('desk') && !isProceed(connections.aspectOf('out')))
    return advise({ type: 'giveConsent', connection: side.id, on: true }, 'hintGiveConsent', params)
  const hasOtherWork = shown.train?.cuts.some(({ state }) => state === 'waiting' || state === 'rolling')
  return hasOtherWork && control.mustStopNow('quick')?.code !== 'trackShutOff'
    ? null
    : advise(null, 'hintEngineAtWork', params)
}

/** What is shut off for nobody is opened again. */
function opening(scene: Scene, holding?: Point): Advice | null {
  const { connections, engine } = scene
  const leg = [...engine.control.points.shut].find(
    ({ origin }) => !connections.errand || origin?.point === holding,
  )
  return leg ? advise(shutting(scene, leg, false), 'hintOpenAgain') : null
}

function shutting({ connections }: Scene, leg: Leg, on: boolean): Command {
  const isUsed = (side: Side): boolean => side.leg === leg && (!on || side === connections.side)
  const side = connections.sides.find(isUsed)
  if (side?.group) return { type: 'setGroup', group: side.group, position: on ? 'shunt' : 'off' }
  return side
    ? { type: 'setConnection', connection: side.id, on }
    : { type: 'setBar', track: leg.track?.number ?? 0, on }
}
