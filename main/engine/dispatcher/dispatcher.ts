import type { PlantCommand } from '../../../shared/plant/commands.ts'
import type { Area, Route } from '../../../shared/plant/layout.ts'
import { railsLeadingTo } from '../../../shared/plant/reach.ts'
import type { Setting } from '../../../shared/plant/route-table.ts'
import { railAt, type Crossing, type Lever, type Signal } from '../../../shared/plant/track-plan.ts'
import { conflictWith, drawnOutPast, routeIn } from '../interlocking/obstacles.ts'
import type { Plant } from '../plant.ts'
import { signalAhead, signalsFromTail } from '../traffic/signal-reading.ts'
import { distanceTo, isInside, leadingRail, legOf, type Train } from '../traffic/train.ts'
import { pathsFrom, type Path, type Stage } from './paths.ts'

/** A route is set when its train is this near, in metres or in time. */
const NEAR_M = 1000
const SOON_MS = 25_000
/** A train that has waited this long takes any way that is free. */
const PATIENCE_MS = 60_000
/** A route that has been left locked this long behind a train is released by hand. */
const STUCK_MS = 60_000

export interface Move {
  command: PlantCommand
  /** The train that it is for. Null when it tidies up. */
  train: string | null
}

/**
 * What a dispatcher would do next at the machine, if anything. It keeps nothing between calls, so a person can
 * take over or hand back at any moment. It never gives permission to pass a signal.
 */
export function nextMove(plant: Plant): Move | null {
  const isAccepted = ({ command }: Move): boolean => {
    const decision = plant.decide(command)
    return 'carryOut' in decision && !decision.idle
  }
  return new Round(plant).moves.find(isAccepted) ?? null
}

/** One look at every train, earliest first. What an earlier train claims, a later one leaves alone. */
class Round {
  readonly moves: Move[] = []
  private readonly plant: Plant
  private readonly claimed = new Set<number | Lever | Crossing | Area | Signal | Route | string>()

  constructor(plant: Plant) {
    this.plant = plant
    for (const train of plant.traffic.trains) {
      if (train.isWrecked) continue
      const commands = [...this.boardFor(train), ...this.wayFor(train)]
      this.moves.push(...commands.map((command) => ({ command, train: train.service.train })))
    }
    this.moves.push(...this.tidyUp().map((command) => ({ command, train: null })))
  }

  private wayFor(train: Train): PlantCommand[] {
    const { traffic, layout, nowMs } = this.plant
    const leg = legOf(train)
    const isReady = Math.max(train.dueMs, train.waitsUntilMs ?? Infinity) - nowMs <= SOON_MS
    if (leg.by === 'hand') return isReady || isInside(train) ? this.areaFor(train) : []
    const signal = leg.by === 'callOn' ? signalsFromTail(traffic, train)[0] : signalAhead(traffic, train)
    if (!signal || this.claimed.has(signal)) return []
    this.claimed.add(signal)
    if (train.hold?.kind === 'departure') this.moves.push(departureOf(train, signal))
    const paths = this.agreeingWithLocks(train, pathsFrom(layout, signal, train.bound, leg))
    const isImpatient = train.hold !== null && nowMs - train.heldSinceMs >= PATIENCE_MS
    for (const path of isImpatient ? paths : paths.slice(0, 1)) {
      const stage = path.find((each) => !this.isSet(train, each))
      const [first] = stage?.parts ?? []
      if (!stage || !first || !isReady || distanceTo(train, first.signal.joint.atM) > NEAR_M) return []
      if (this.isFree(train, stage)) return this.set(train, stage)
    }
    return []
  }

  /** Whoever set them, the routes that lead a train on its way are kept. */
  private agreeingWithLocks(train: Train, paths: Path[]): Path[] {
    const lockedOf = (path: Path): Route[] => {
      const parts = this.partsLeft(train, path)
      const gap = parts.findIndex((part) => !this.isLocked(part))
      return gap < 0 ? parts : parts.slice(0, gap)
    }
    const most = Math.max(...paths.map((path) => lockedOf(path).length))
    const agreeing = paths.filter((path) => lockedOf(path).length === most)
    for (const part of lockedOf(agreeing[0] ?? [])) this.claimed.add(part)
    return agreeing
  }

  /** A pushed cut has entered some routes with its front before its tail has reached their signals. */
  private partsLeft(train: Train, stages: Stage[]): Route[] {
    const parts = stages.flatMap((stage) => stage.parts)
    if (!train.hasSetOut) return parts
    return parts.filter((part) => distanceTo(train, part.signal.joint.atM) >= 0 || this.isLocked(part))
  }

  private isLocked(route: Route): boolean {
    const lock = this.plant.box.lockFrom(route.signal)
    return lock?.route === route && lock.lever !== 'stop'
  }

  private isSet(train: Train, stage: Stage): boolean {
    return (
      this.partsLeft(train, [stage]).every((part) => this.isLocked(part)) &&
      stage.mains.every((main) => this.plant.box.mains[main.signal.index] === main)
    )
  }

  private isFree(train: Train, { parts }: Stage): boolean {
    const { box, traffic } = this.plant
    const isTaken = (circuit: number): boolean =>
      this.claimed.has(circuit) ||
      traffic.trains.some((other) => other !== train && other.rails.some((rail) => rail.circuit === circuit))
    const isDenied = ({ lever, lie }: Setting): boolean =>
      this.claimed.has(lever) && box.field.orders.lies[lever.index] !== lie
    return parts.every(
      (part) =>
        !conflictWith(box, part, legOf(train).by === 'callOn' ? drawnOutPast(box, part) : undefined) &&
        !part.sections.some(({ circuit }) => isTaken(circuit)) &&
        ![...part.points, ...part.flank].some(isDenied),
    )
  }

  /** Points and gates first. Then the signals from the far end, so that each can give go at once. */
  private set(train: Train, stage: Stage): PlantCommand[] {
    const { box } = this.plant
    const { inputs, orders } = box.field
    const parts = this.partsLeft(train, [stage])
    const sections = parts.flatMap((part) => part.sections)
    const settings = parts.flatMap(({ points, flank }) => [...points, ...flank])
    const crossings = sections.flatMap((section) => section.crossings)
    const blocks = parts.flatMap(({ needs }) => needs).filter((need) => !box.consents.includes(need))
    for (const each of [...parts, ...crossings, ...settings.map(({ lever }) => lever)]) this.claimed.add(each)
    for (const { circuit } of sections) this.claimed.add(circuit)
    const isClosed = ({ index }: Crossing): boolean =>
      orders.gatesDown[index] === true &&
      (inputs.gates[index] === 'down' || box.watch.gatesFailed[index] === true)
    if (blocks.length > 0 || !settings.every((each) => box.isInPlace(each)) || !crossings.every(isClosed)) {
      return [
        ...blocks.map((block) => ({ type: 'askBlock', block }) as const),
        ...settings.flatMap((setting) => this.lay(setting)),
        ...crossings.map(({ id }) => ({ type: 'setGates', crossing: id, down: true }) as const),
      ]
    }
    const isOnPlant = legOf(train).by === 'callOn' && sections.some(({ circuit }) => inputs.occupied[circuit])
    return [...[...parts].reverse(), ...[...stage.mains].reverse()].map(({ signal }) => ({
      type: 'setSignal',
      signal: signal.id,
      to: isOnPlant && signal.callOn ? 'callOn' : 'clear',
    }))
  }

  private lay(setting: Setting): PlantCommand[] {
    const { box } = this.plant
    const { inputs, orders } = box.field
    const { lever, lie } = setting
    const { index, id } = lever
    const ordered = orders.lies[index] ?? lie
    if (box.isInPlace(setting)) return []
    if (lever.kind === 'hand')
      return [{ type: 'releaseLever', lever: id, on: inputs.detected[index] !== lie }]
    if (box.stands[index] !== ordered) return [{ type: 'setLever', lever: id, lie: ordered }]
    const hasJustFailed = ordered === lie && box.watch.leverFailed[index] && box.nowMs % PATIENCE_MS !== 0
    return hasJustFailed ? [] : [{ type: 'setLever', lever: id, lie }]
  }

  private areaFor(train: Train): PlantCommand[] {
    const { box, layout, traffic } = this.plant
    const isIn = ({ circuits }: Area, one: Train): boolean => circuits.includes(leadingRail(one).circuit)
    const area = layout.areas.find((each) => isIn(each, train))
    if (!area) return []
    const isOthers = (other: Train): boolean =>
      other !== train && other.rails.some(({ circuit }) => area.circuits.includes(circuit))
    const isTaken =
      area.circuits.some((circuit) => this.claimed.has(circuit)) || traffic.trains.some(isOthers)
    if (box.stateOf(area) !== 'shunters' && (isTaken || routeIn(box, area))) return []
    for (const each of [area, ...area.circuits, ...area.guards.map(({ lever }) => lever)])
      this.claimed.add(each)
    return [
      ...area.guards.flatMap((guard) => this.lay(guard)),
      { type: 'setArea', area: area.id, given: true },
    ]
  }

  private boardFor(train: Train): PlantCommand[] {
    const { layout, box, nowMs } = this.plant
    if (train.dueMs - nowMs > SOON_MS) return []
    return layout.plant.boards.flatMap(({ id, facing, atM, lines }, index) => {
      const isAhead = facing === train.heading && distanceTo(train, atM) > 0
      if (!isAhead || this.claimed.has(id)) return []
      const leading = railsLeadingTo(train.bound, facing)
      if (!lines.some((line) => leading.has(railAt(layout, line, atM) ?? leadingRail(train)))) return []
      this.claimed.add(id)
      const form = train.service.orders ?? 0
      return box.field.orders.boards[index] === form ? [] : ({ type: 'setBoard', board: id, form } as const)
    })
  }

  private tidyUp(): PlantCommand[] {
    const { box, layout, traffic } = this.plant
    const { orders } = box.field
    const commands: PlantCommand[] = []
    for (const { route, isEntered, heldBy, endsMs, changedMs } of box.locks) {
      const isUnused = isEntered
        ? box.nowMs - changedMs >= STUCK_MS &&
          !box.lockFrom(route.signal) &&
          !traffic.trains.some(({ rails }) => rails.some((rail) => route.rails.includes(rail)))
        : !this.claimed.has(route)
      if (isUnused && endsMs === null)
        commands.push({ type: 'setSignal', signal: (heldBy ?? route.signal).id, to: 'stop' })
    }
    for (const area of layout.areas) {
      if (box.stateOf(area) === 'shunters' && !this.claimed.has(area))
        commands.push({ type: 'setArea', area: area.id, given: false })
    }
    for (const crossing of layout.crossings) {
      if (orders.gatesDown[crossing.index] && !this.claimed.has(crossing))
        commands.push({ type: 'setGates', crossing: crossing.id, down: false })
    }
    for (const [index, { id }] of layout.plant.boards.entries())
      if (orders.boards[index] !== 0 && !this.claimed.has(id))
        commands.push({ type: 'setBoard', board: id, form: 0 })
    return commands
  }
}

function departureOf({ service }: Train, { id }: Signal): Move {
  return { command: { type: 'lightDeparture', signal: id }, train: service.train }
}
