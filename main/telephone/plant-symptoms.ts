import { at } from '../../shared/at.ts'
import { say, type Message } from '../../shared/message.ts'
import type { PlantFailure } from '../../shared/plant/faults.ts'
import type { Permission } from '../../shared/plant/indications.ts'
import { NO_CIRCUIT, railBeyond, type Joint, type Rail } from '../../shared/plant/track-plan.ts'
import type { Saying } from '../../shared/telephone.ts'
import { machineIndications } from '../engine/interlocking/indications.ts'
import type { Plant } from '../engine/assemblies/plant.ts'
import { signalFor } from '../engine/traffic/signal-reading.ts'
import { leadingRail, type Train } from '../engine/traffic/train.ts'

/** What the machine shows to be wrong, as the linesman would be told of it. */
export function plantSymptoms({ box: { watch, field }, layout, traffic }: Plant): Saying[] {
  if (!field.inputs.powerOn) return [{ phrase: 'mendPower' }]
  const isUnexplained = (circuit: number): boolean =>
    field.inputs.occupied[circuit] === true &&
    !traffic.trains.some(({ rails }) => rails.some((rail) => rail.circuit === circuit))
  const about = (phrase: Saying['phrase'], names: string[]): Saying[] =>
    names.map((subject) => ({ phrase, subject }))
  const failed = (items: { id: string }[], flags: boolean[]): string[] =>
    items.flatMap(({ id }, index) => (flags[index] ? id : []))
  return [
    ...about('mendSignal', failed(layout.signals, watch.lampOut)),
    ...about('mendPoints', failed(layout.levers, watch.leverFailed)),
    ...about('mendGates', failed(layout.crossings, watch.gatesFailed)),
    ...about(
      'mendTrack',
      layout.circuits.filter((_, circuit) => isUnexplained(circuit)),
    ),
  ]
}

export function failuresMendedBy({ phrase, subject }: Saying): PlantFailure[] {
  const place = { at: String(subject) }
  switch (phrase) {
    case 'mendSignal':
      return [{ kind: 'lampOut', ...place }]
    case 'mendPoints':
      return [{ kind: 'leverJammed', ...place }]
    case 'mendGates':
      return [{ kind: 'gatesStuck', ...place }]
    case 'mendTrack':
      return [
        { kind: 'trackStuck', ...place },
        { kind: 'trackBlind', ...place },
      ]
    default:
      return phrase === 'mendPower' ? [{ kind: 'plantPowerCut' }] : []
  }
}

export interface WayBeyond extends Omit<Permission, 'counter'> {
  /** The signal's, if it is a signal that holds the train. */
  joint: Joint | null
  /** No other train stands in it. */
  isFree: boolean
}

/** What the machine shows of the way that a permission would open. Null if nothing that can be passed holds the train. */
export function wayBeyond(plant: Plant, train: Train): WayBeyond | null {
  const { layout, box } = plant
  const { hold, heading } = train
  if (hold?.kind !== 'signal' && hold?.kind !== 'crossing' && hold?.kind !== 'tripped') return null
  const signal = hold.kind === 'signal' ? layout.signals.find(({ id }) => id === hold.name) : undefined
  const onFrom = (joint: Joint): Rail | undefined =>
    railBeyond(joint, heading, box.field.inputs.detected[joint.lever?.index ?? -1] ?? null)
  const rails: Rail[] = []
  for (let rail = signal ? onFrom(signal.joint) : leadingRail(train); rail; rail = onFrom(rail[heading])) {
    rails.push(rail)
    if (signalFor(train, rail[heading])) break
  }
  const lock = signal
    ? box.locks.find(
        ({ route, isEntered, endsMs }) =>
          route.signal.joint === signal.joint &&
          route.signal.facing === heading &&
          !isEntered &&
          endsMs === null,
      )
    : box.locks.find(
        ({ route }) => route.signal.facing === heading && route.rails.includes(leadingRail(train)),
      )
  // A main signal is held at stop by a failure anywhere in its route.
  const covered = signal?.kind === 'main' ? mainRouteRails(plant, train, rails) : rails
  const lamps = machineIndications(box).circuits
  return {
    train: train.service.train,
    past: hold.name,
    route: lock?.route.name ?? null,
    failures: failuresAlong(plant, covered, train),
    circuits: circuitsOf(rails).map((index) => ({
      id: at(layout.circuits, index),
      showed: at(lamps, index),
    })),
    joint: signal?.joint ?? null,
    isFree: !plant.traffic.trains.some(
      (other) => other !== train && other.rails.some((rail) => rails.includes(rail)),
    ),
  }
}

function mainRouteRails({ box }: Plant, { heading }: Train, first: Rail[]): Rail[] {
  const rails = [...first]
  for (let joint = rails.at(-1)?.[heading]; joint && !joint.main[heading]; joint = rails.at(-1)?.[heading]) {
    const dwarf = joint.signal[heading]
    const lock = dwarf && box.lockFrom(dwarf)
    if (!lock) break
    rails.push(...lock.route.rails)
  }
  return rails
}

function circuitsOf(rails: readonly Rail[]): number[] {
  return [...new Set(rails.map(({ circuit }) => circuit))].filter((circuit) => circuit !== NO_CIRCUIT)
}

function failuresAlong(plant: Plant, rails: readonly Rail[], { heading }: Train): Message[] {
  const { layout } = plant
  const joints = rails.map((rail) => (heading === 'east' ? rail.west : rail.east))
  const onTheWay: Partial<Record<Saying['phrase'], (string | undefined)[]>> = {
    mendSignal: joints.flatMap(({ signal, main }) => [signal[heading]?.id, main[heading]?.id]),
    mendPoints: joints.map(({ lever }) => lever?.id),
    mendGates: layout.crossings.flatMap((each) =>
      each.rails.some((rail) => rails.includes(rail)) ? each.id : [],
    ),
    mendTrack: circuitsOf(rails).map((circuit) => layout.circuits[circuit]),
  }
  return plantSymptoms(plant)
    .filter(({ phrase, subject }) => onTheWay[phrase]?.includes(String(subject)) ?? true)
    .map(asOutOfOrder)
}

function asOutOfOrder({ phrase, subject = '' }: Saying): Message {
  if (phrase === 'mendSignal') return say('outSignal', { signal: subject })
  if (phrase === 'mendPoints') return say('outLever', { lever: subject })
  if (phrase === 'mendGates') return say('outGates', { crossing: subject })
  return phrase === 'mendTrack' ? say('outCircuit', { circuit: subject }) : say('outPlantPower')
}
