import type { PlantCommand, SignalLever } from '../../../shared/plant/commands.ts'
import type { Route } from '../../../shared/plant/layout.ts'
import type { Crossing, Signal } from '../../../shared/plant/track-plan.ts'
import { conflictWith, drawnOutPast } from '../interlocking/obstacles.ts'
import type { Plant } from '../assemblies/plant.ts'
import { signalAhead, signalsFromTail } from '../traffic/signal-reading.ts'
import { distanceTo, legOf, type Train } from '../traffic/train.ts'
import { wouldTrap } from './deadlock.ts'
import { isDenied, lay } from './laying.ts'
import { pathsFrom, type Path, type Stage } from './paths.ts'
import { PATIENCE_MS, SOON_MS, type Round } from './round.ts'

/** A route is set when its train is this near. */
const NEAR_M = 1000
const TOO_LATE_M = 100

/** What is to be done to signal a train further on its way. */
export function wayFor(round: Round, train: Train): PlantCommand[] {
  const { traffic, box } = round.plant
  const isPushed = legOf(train).by === 'callOn'
  const signal = isPushed ? signalsFromTail(traffic, train)[0] : signalAhead(traffic, train)
  if (!signal || round.claimed.has(signal) || isBehindAnother(round.plant, train, signal)) return []
  round.claimed.add(signal)
  const commands = nextStageFor(round, train, signal)
  const wantsDeparture = train.hold?.kind === 'departure' && !box.field.orders.departure[signal.index]
  return wantsDeparture ? [{ type: 'lightDeparture', signal: signal.id }, ...commands] : commands
}

/** The train that was due first need not be the one nearest to the signal. */
function isBehindAnother({ traffic }: Plant, train: Train, signal: Signal): boolean {
  const awayM = (one: Train): number => distanceTo(one, signal.joint.atM)
  return traffic.trains.some(
    (other) =>
      other.rails.length > 0 &&
      other.heading === train.heading &&
      awayM(other) < awayM(train) &&
      other.rails[0]?.[other.heading] === signal.joint,
  )
}

function nextStageFor(round: Round, train: Train, signal: Signal): PlantCommand[] {
  const { plant, claimed } = round
  const { box, layout, nowMs } = plant
  const isReady = Math.max(train.dueMs, train.waitsUntilMs ?? Infinity) - nowMs <= SOON_MS
  const isImpatient = train.hold !== null && nowMs - train.heldSinceMs >= PATIENCE_MS
  const paths = agreeingWithLocks(plant, train, pathsFrom(layout, signal, train.bound, legOf(train)))
  const keeping = (commands: PlantCommand[], givenUp: Route[] = []): PlantCommand[] => {
    for (const part of lockedOn(plant, train, paths[0] ?? [])) if (!givenUp.includes(part)) claimed.add(part)
    return commands
  }
  for (const path of isImpatient ? paths : paths.slice(0, 1)) {
    const stage = path.find((each) => !isSet(plant, train, each))
    const [first] = stage?.parts ?? []
    if (!stage || !first || !isReady || distanceTo(train, first.signal.joint.atM) > NEAR_M) return keeping([])
    const given = path.slice(0, path.indexOf(stage) + 1).flatMap(({ parts }) => parts)
    if (isFree(round, train, stage) && !wouldTrap(plant, train, given))
      return keeping(set(round, train, stage))
  }
  // Half a way is of no use to a train that stands, and may be what keeps the other half from coming free.
  const halfSet = isImpatient ? paths[0]?.find((each) => !isSet(plant, train, each)) : undefined
  const isStale = (part: Route): boolean =>
    nowMs - (box.lockFrom(part.signal)?.changedMs ?? nowMs) >= PATIENCE_MS
  return keeping([], halfSet?.parts.filter(isStale))
}

/** Whoever set them, the routes that lead a train on its way are kept. */
function agreeingWithLocks(plant: Plant, train: Train, paths: Path[]): Path[] {
  const counts = paths.map((path) => lockedOn(plant, train, path).length)
  return paths.filter((_, index) => counts[index] === Math.max(...counts))
}

/** As far as the first gap, or the first route with another train in it, unless it is too late to stop short of that. */
function lockedOn(plant: Plant, train: Train, path: Path): Route[] {
  const parts = partsLeft(plant, train, path)
  const isBlocked = ({ rails, signal }: Route): boolean =>
    (train.speedMps === 0 || distanceTo(train, signal.joint.atM) > TOO_LATE_M) &&
    plant.traffic.trains.some((other) => other !== train && other.rails.some((rail) => rails.includes(rail)))
  const gap = parts.findIndex((part) => !isLocked(plant, part) || isBlocked(part))
  return gap < 0 ? parts : parts.slice(0, gap)
}

/** A pushed cut has entered some routes with its front before its tail has reached their signals. */
function partsLeft(plant: Plant, train: Train, stages: Stage[]): Route[] {
  const parts = stages.flatMap((stage) => stage.parts)
  if (!train.hasSetOut) return parts
  return parts.filter((part) => distanceTo(train, part.signal.joint.atM) >= 0 || isLocked(plant, part))
}

function isLocked({ box }: Plant, route: Route): boolean {
  const lock = box.lockFrom(route.signal)
  return lock?.route === route && lock.lever !== 'stop'
}

function isSet(plant: Plant, train: Train, stage: Stage): boolean {
  return (
    partsLeft(plant, train, [stage]).every(
      (part) => isLocked(plant, part) && !isFutile(plant, train, part),
    ) && stage.mains.every((main) => plant.box.mains[main.signal.index] === main)
  )
}

/** A cut that stands in a route itself gets no aspect for it but the restricting one. */
function isFutile({ box }: Plant, train: Train, { signal, rails }: Route): boolean {
  return (
    signal.callOn === true &&
    box.leverOf(signal) === 'clear' &&
    rails.some((rail) => train.rails.includes(rail))
  )
}

function isFree(round: Round, train: Train, { parts }: Stage): boolean {
  const { box, traffic } = round.plant
  const isTaken = (circuit: number): boolean =>
    round.claimed.has(circuit) ||
    traffic.trains.some((other) => other !== train && other.rails.some((rail) => rail.circuit === circuit))
  return parts.every(
    (part) =>
      !conflictWith(box, part, legOf(train).by === 'callOn' ? drawnOutPast(box, part) : undefined) &&
      !part.sections.some(({ circuit }) => isTaken(circuit)) &&
      ![...part.points, ...part.flank].some((setting) => isDenied(round, setting)),
  )
}

/** Points and gates first. Then the signals from the far end, so that each can give go at once. */
function set({ plant, claimed }: Round, train: Train, stage: Stage): PlantCommand[] {
  const { box } = plant
  const { inputs, orders } = box.field
  const parts = partsLeft(plant, train, [stage])
  const sections = parts.flatMap((part) => part.sections)
  const settings = parts.flatMap(({ points, flank }) => [...points, ...flank])
  const crossings = sections.flatMap((section) => section.crossings)
  const blocks = parts.flatMap(({ needs }) => needs).filter((need) => !box.consents.includes(need))
  for (const each of [...parts, ...crossings, ...settings.map(({ lever }) => lever)]) claimed.add(each)
  for (const { circuit } of sections) claimed.add(circuit)
  const isClosed = ({ index }: Crossing): boolean =>
    orders.gatesDown[index] === true &&
    (inputs.gates[index] === 'down' || box.watch.gatesFailed[index] === true)
  if (blocks.length > 0 || !settings.every((each) => box.isInPlace(each)) || !crossings.every(isClosed)) {
    return [
      ...blocks.map((block) => ({ type: 'askBlock', block }) as const),
      ...settings.flatMap((setting) => lay(box, setting)),
      ...crossings.map(({ id }) => ({ type: 'setGates', crossing: id, down: true }) as const),
    ]
  }
  const isOnPlant = legOf(train).by === 'callOn' && sections.some(({ circuit }) => inputs.occupied[circuit])
  const leverFor = (route: Route): SignalLever => {
    if (isFutile(plant, train, route)) return 'stop'
    return isOnPlant && route.signal.callOn ? 'callOn' : 'clear'
  }
  return [...[...parts].reverse(), ...[...stage.mains].reverse()].map((route) => ({
    type: 'setSignal',
    signal: route.signal.id,
    to: leverFor(route),
  }))
}
