import { at, last } from '../../../../../shared/at.ts'
import { placeNamed } from '../../../../../shared/plant/reach.ts'
import type { Track } from '../../../../../shared/yard/layout.ts'
import type { Engine } from '../../../../engine/assemblies/engine.ts'
import type { Plant } from '../../../../engine/assemblies/plant.ts'
import { freeToLeave } from '../../../../engine/simulation/crew.ts'
import { lengthOfM } from '../../../../engine/simulation/stock.ts'
import { isInside, legOf, rearM, turnBack, type Train } from '../../../../engine/traffic/train.ts'
import { DWARF_IN_M, ENGINE_M, engineBy } from './approaches.ts'

/** Our assumptions: coupling and a brake test, and closing the gaps at a walk. */
const COUPLING_MS = 45_000
const GATHERING_MPS = 1.5

/** The signal box's engine, on its way for the wagons of one track. */
export interface Errand {
  track: Track
  /** The index of the connection. Null by the far end. */
  side: number | null
  /** Where the approach's metres are counted from. */
  originM: number
  engine: Train | null
  /** The wagons to fetch, as a train of their own, so that the approach's circuit and the driver see them. */
  wagons: Train | null
  coupledAtMs: number | null
  isCoupled: boolean
  /** None, if all have been held while the engine was on its way. */
  taken: number
}

/** Nothing rolls in the track, and the yard's own crew has no job there. */
export function isStill({ simulation: { stock, crew } }: Engine, { track }: Errand): boolean {
  return (
    stock.onTrack(track).every(({ speedMps }) => speedMps === 0) &&
    crew.work.every(({ job }) => !('track' in job) || job.track !== track.number)
  )
}

export function sendEngine({ traffic, layout, nowMs }: Plant, errand: Errand): void {
  const service = engineBy(errand.side === null ? 'far' : 'side')
  const wagons = traffic.send(service, 0)
  const rail = layout.rails.find(
    ({ circuit }) => layout.circuits[circuit] === (errand.side === null ? 'track' : 'yard'),
  )
  Object.assign(wagons, { rails: rail ? [rail] : [], heading: 'east', waitsUntilMs: null })
  errand.wagons = wagons
  errand.engine = traffic.send(service, nowMs)
}

/** Follows the wagons until they are coupled on. Returns whether they have just been. */
export function gather({ traffic, layout, nowMs }: Plant, { simulation }: Engine, errand: Errand): boolean {
  const { engine, wagons, track, originM } = errand
  const bodies = simulation.stock.onTrack(track)
  if (!engine || !wagons || bodies.length === 0) return false
  wagons.frontM = at(bodies, 0).frontM - originM
  wagons.lengthM = at(bodies, 0).frontM - last(bodies).rearM
  if (engine.hold?.kind !== 'vehicle' || !isInside(engine)) return false
  const gapsM = wagons.lengthM - lengthOfM(simulation.stock.wagonsOn(track))
  const standing = freeToLeave(simulation.stock.wagonsOn(track))
  errand.coupledAtMs ??= nowMs + COUPLING_MS + Math.round((gapsM / GATHERING_MPS) * 1000)
  if (nowMs < errand.coupledAtMs) return false
  simulation.crew.takeAway(track)
  traffic.trains = [engine]
  turnBack(engine)
  Object.assign(engine, { leg: 1, lengthM: ENGINE_M + lengthOfM(standing), hold: null, pace: 'caution' })
  engine.bound = placeNamed(layout, legOf(engine).to)
  Object.assign(errand, { wagons: null, isCoupled: true, taken: standing.length })
  return true
}

/** In metres from the crest. Null until the engine has come in, at a connection past its dwarf. */
export function spanOf({ engine, originM, side }: Errand): [fromM: number, toM: number] | null {
  if (!engine || !isInside(engine) || (side !== null && engine.leg === 0 && engine.frontM <= DWARF_IN_M))
    return null
  const ends = [engine.frontM + originM, rearM(engine) + originM]
  return [Math.min(...ends), Math.max(...ends)]
}
