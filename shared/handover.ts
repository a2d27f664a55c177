import { isAtHump, type Indications, type Shown } from './indications.ts'
import { say, type Message } from './message.ts'
import type { PlacedFault } from './plant/faults.ts'
import type { PlantIndications } from './plant/indications.ts'
import type { Plant } from './plant/schema.ts'
import { trackPlanOf } from './plant/track-plan.ts'
import { layOut } from './yard/layout.ts'

export const MOST_HANDOVER_CHARS = 1000
/** In the order in which they are read. */
export const HANDOVER_SECTIONS = [
  'outOfOrder',
  'tracks',
  'goods',
  'wagons',
  'jobs',
  'trains',
  'departures',
] as const
export type HandoverSection = (typeof HANDOVER_SECTIONS)[number]

export interface HandoverItem {
  section: HandoverSection
  message: Message
}

/** What one operator must tell the next. It is stored in the log. */
export interface HandoverList {
  items: HandoverItem[]
  /** Oldest first. A note is passed on until somebody has acknowledged it. */
  notes: { by: string; text: string }[]
}

export function hasNews({ items, notes }: HandoverList): boolean {
  return items.length + notes.length > 0
}

/** What the desk shows to be wrong, and what is known from the yard. */
export function outOfOrder(shown: Shown): Message[] {
  const { plant, yard } = shown
  return [
    ...(isAtHump(shown) ? atHump(shown) : []),
    ...(plant && yard.plant ? atPlant(plant, yard.plant) : []),
  ]
}

function atPlant(shown: PlantIndications, plant: Plant): Message[] {
  const { signals, levers, crossings, circuits } = trackPlanOf(plant)
  const has = (id: string, ...kinds: PlacedFault[]): boolean =>
    shown.faults.some((fault) => 'at' in fault && fault.at === id && kinds.includes(fault.kind))
  return [
    ...(shown.powerOn ? [] : [say('outPlantPower')]),
    ...signals.flatMap(({ id }) => (has(id, 'lampOut') ? say('outSignal', { signal: id }) : [])),
    ...levers.flatMap(({ id, index }) =>
      has(id, 'leverJammed') || shown.levers[index]?.failed ? say('outLever', { lever: id }) : [],
    ),
    ...crossings.flatMap(({ id }) => (has(id, 'gatesStuck') ? say('outGates', { crossing: id }) : [])),
    ...circuits.flatMap((id) =>
      has(id, 'trackStuck', 'trackBlind') ? say('outCircuit', { circuit: id }) : [],
    ),
    ...plant.areas.flatMap(({ id }, index) =>
      shown.areas[index] === 'shunters' ? say('outArea', { area: id }) : [],
    ),
    ...shown.trains.flatMap(({ train, state }) => (state === 'wrecked' ? say('outWreck', { train }) : [])),
  ]
}

function atHump(shown: Indications): Message[] {
  const { faults, mishaps } = shown.yardState
  const { circuits, points, brakes } = layOut(shown.yard)
  const stuckCircuits = faults.flatMap((fault) => ('circuit' in fault ? fault.circuit : []))
  const stuckPoints = faults.flatMap((fault) =>
    'point' in fault && fault.kind !== 'strayWagon' ? fault.point : [],
  )
  return [
    ...(shown.link?.cause ? [say('outLink')] : []),
    ...(shown.link?.isSlow ? [say('outLinkSlow')] : []),
    ...(shown.alarms ?? []).flatMap(({ message }) =>
      message.code === 'pointsMovedOnContact' ? say('outDetection', message.params) : [],
    ),
    ...(shown.emergencyStop ? [say('outEmergencyStop')] : []),
    ...(shown.fuseBlown ? [say('outFuse')] : []),
    ...(shown.power?.mainsOn === false ? [say('outMains')] : []),
    ...(faults.some(({ kind }) => kind === 'weighRailOut') ? [say('outWeighRail')] : []),
    ...brakes
      .filter(({ id }) => faults.some((fault) => 'retarder' in fault && fault.retarder === id))
      .map(({ id }) => say('outRetarder', { retarder: id })),
    ...circuits
      .filter(({ id, index }) => shown.circuits[index] === 'suspect' || stuckCircuits.includes(id))
      .map(({ id, point }) =>
        point ? say('outPointCircuit', { circuit: id, point: point.id }) : say('outCircuit', { circuit: id }),
      ),
    ...points
      .filter(({ id, index }) => shown.points[index]?.failed || stuckPoints.includes(id))
      .map(({ id }) => say('outPoint', { point: id })),
    ...points
      .filter(({ index }) => shown.points[index]?.local)
      .map(({ id }) => say('outLocal', { point: id })),
    ...shown.yard.tracks.flatMap(({ number }, index) =>
      (shown.connections?.bars[index] ?? 'dark') === 'dark' ? [] : say('outBarred', { track: number }),
    ),
    ...(shown.yard.connections ?? []).flatMap(({ id }, index) =>
      shown.connections?.sides[index]?.isShut ? say('outShut', { connection: id }) : [],
    ),
    ...(shown.cover?.tracks ?? []).map((track) => say('outUncovered', { track })),
    ...mishaps.map(({ kind, train, number, onTrack, billTrack }) =>
      kind === 'misrouted'
        ? say('outMisrouted', { train, cut: number, reached: onTrack ?? '?', track: billTrack })
        : say(kind === 'stalled' ? 'outStalled' : 'outDerailed', { train, cut: number }),
    ),
  ]
}
