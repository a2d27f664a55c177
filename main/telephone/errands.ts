import type { BilledCut } from '../../shared/bill.ts'
import type { Fault } from '../../shared/hump/faults.ts'
import { say, type Message } from '../../shared/message.ts'
import { round } from '../../shared/numbers.ts'
import type { Saying, SayingCode } from '../../shared/telephone.ts'
import type { Layout, Point } from '../../shared/yard/layout.ts'
import type { Engine } from '../engine/assemblies/engine.ts'
import type { Errand, News, Person } from './people.ts'

/** Our assumptions, besides the walk. */
const WORK_S: Partial<Record<SayingCode, number>> = {
  inspectPoint: 8,
  throwLocally: 5,
  resetStop: 20,
  replaceFuse: 40,
  inspectLoad: 45,
  repairCircuit: 90,
  repairPoint: 120,
  clearPoint: 120,
  repairRetarder: 150,
  repairWeighRail: 150,
  connectLocomotive: 240,
  askMains: 300,
}
/** Twice the handbook's limit. Our assumption. */
const SHIFTS_A_LOAD_MPS = 2

export function pointNamed({ points }: Layout, { subject }: Saying): Point | undefined {
  return points.find(({ id }) => String(id) === String(subject))
}

/** The faults that it puts right. */
export function faultsMendedBy({ phrase, subject }: Saying): Fault[] {
  const [point, name] = [Number(subject), String(subject)]
  switch (phrase) {
    case 'repairCircuit':
      return [
        { kind: 'stuckCircuit', circuit: name },
        { kind: 'lostShunt', circuit: name },
        { kind: 'rustyRail', circuit: name },
      ]
    case 'repairPoint':
      return [
        { kind: 'stuckPoint', point },
        { kind: 'slowPoint', point },
      ]
    case 'repairRetarder':
      return [
        { kind: 'weakRetarder', retarder: name },
        { kind: 'radarOut', retarder: name },
      ]
    case 'repairWeighRail':
      return [{ kind: 'weighRailOut' }]
    case 'clearPoint':
      return [{ kind: 'strayWagon', point }]
    case 'replaceFuse':
      return [{ kind: 'blownFuse' }]
    case 'resetStop':
      return [{ kind: 'emergencyStop' }]
    case 'askMains':
      return [{ kind: 'mainsFailure' }]
    default:
      return []
  }
}

export function errandFor(
  { layout, simulation }: Engine,
  person: Person,
  saying: Saying,
  cut?: BilledCut,
): Errand {
  const { phrase, subject } = saying
  const errand = { saying, toM: person.homeM, point: null, workS: WORK_S[phrase] ?? 0 }
  if (phrase === 'inspectLoad') {
    const body = simulation.stock.bodies.find(({ wagons }) => wagons.some((wagon) => wagon.cut === cut))
    return { ...errand, toM: body?.rearM ?? person.homeM }
  }
  if (phrase === 'repairRetarder')
    return { ...errand, toM: layout.brakes.find(({ id }) => id === String(subject))?.fromM ?? 0 }
  if (phrase === 'repairWeighRail') return { ...errand, toM: layout.yard.hump.weighRailM }
  const circuit =
    phrase === 'repairCircuit' ? layout.circuits.find(({ id }) => id === String(subject)) : undefined
  const point = circuit ? circuit.point : phrase === 'clearPoint' ? null : pointNamed(layout, saying)
  return { ...errand, toM: point?.tipM ?? circuit?.fromM ?? person.homeM, point: point?.id ?? null }
}

export function isStill({ control, simulation }: Engine): boolean {
  return (
    control.signal === 'stop' &&
    simulation.train.speedMps === 0 &&
    simulation.stock.bodies.every((body) => body.inTrack || body.speedMps === 0)
  )
}

/** Does the work, and returns what there is to tell. Null if it must wait for what still rolls. */
export function finish(engine: Engine, { saying }: Errand, cut?: BilledCut): News | null {
  const { layout, simulation, observer, control } = engine
  const { phrase, subject = '' } = saying
  const isWorthWaiting = control.signal === 'stop' && !isStill(engine)
  if (isWorthWaiting && (phrase === 'inspectPoint' || phrase === 'clearPoint')) return null
  if (phrase === 'inspectPoint') return { lookAt: Number(subject) }
  if (phrase === 'throwLocally') return { message: throwLocally(engine, saying) }
  if (phrase === 'connectLocomotive') {
    simulation.inputs.locomotiveCharges = !simulation.inputs.mainsOn
    return { message: say(simulation.inputs.mainsOn ? 'heardMainsOn' : 'heardLocomotiveCharges') }
  }
  if (phrase === 'inspectLoad') {
    const speed = round((cut && observer.outcomeOf(cut.id)?.couplingSpeedMps) ?? 0, 1)
    return { message: say(speed > SHIFTS_A_LOAD_MPS ? 'heardLoadShifted' : 'heardLoadSound', { subject }) }
  }
  const mended = faultsMendedBy(saying).filter((fault) => simulation.faults.repair(fault))
  if (mended.length > 0) return { message: say(`done_${phrase as Mending}`, { subject }) }
  if (phrase === 'repairCircuit') return { message: soundCircuit(engine, String(subject)) }
  const isSnow = phrase === 'repairPoint' && simulation.power.snowCover > 0
  const point = phrase === 'clearPoint' ? pointNamed(layout, saying) : undefined
  if (point) return { message: whatStandsIn(engine, point) ?? say('heardNothingToClear', { subject }) }
  return { message: say(isSnow ? 'heardSnowInPoint' : 'heardNoFault', { subject }) }
}

type Mending =
  | 'repairCircuit'
  | 'repairPoint'
  | 'repairRetarder'
  | 'repairWeighRail'
  | 'clearPoint'
  | 'replaceFuse'
  | 'resetStop'
  | 'askMains'

function throwLocally({ layout, control: { points, nowMs } }: Engine, saying: Saying): Message {
  const point = pointNamed(layout, saying)
  const params = { point: saying.subject ?? '' }
  if (!point || !points.local.has(point)) return say('heardNotReleased', params)
  const lock = points.lock(point, nowMs)
  if (!lock) points.throwByHand(point, points.ordered(point) === 'plus' ? 'minus' : 'plus', nowMs)
  return lock ?? say('heardThrownLocally', params)
}

function soundCircuit(engine: Engine, subject: string): Message {
  const { layout, simulation, control } = engine
  const circuit = layout.circuits.find(({ id }) => id === subject)
  if (circuit?.kind === 'optical' && simulation.sensors.isBlinded) return say('heardSnowInBeam', { subject })
  if (circuit && control.circuits.isSuspect(circuit)) simulation.sensors.test(circuit.index)
  const isRight = circuit?.point && isStill(engine) && whatStandsIn(engine, circuit.point)
  return say(isRight ? 'heardCircuitIsRight' : 'heardNoFault', { subject })
}

/** Null if the point is clear. */
export function whatStandsIn({ simulation }: Engine, point: Point): Message | null {
  const [body] = simulation.strays.bodiesAt(point)
  if (!body) return null
  const cut = body.wagons.find((wagon) => wagon.cut)?.cut?.number
  return cut === undefined
    ? say('heardWagonInPoint', { point: point.id })
    : say('heardCutInPoint', { point: point.id, cut })
}
