import { isProceed, type Hold } from '../../../shared/plant/indications.ts'
import { isEnd, railsLeadingTo } from '../../../shared/plant/reach.ts'
import {
  FOULING_M,
  lieBetween,
  opposite,
  railBeyond,
  signOf,
  type Joint,
  type Rail,
  type Signal,
} from '../../../shared/plant/track-plan.ts'
import { PLANT_STEP_MS } from '../interlocking/field.ts'
import { holdAt, paceBeyond, signalAhead, signalFor, signalsFromTail } from './signal-reading.ts'
import type { Traffic } from './traffic.ts'
import { distanceTo, leadingRail, legOf, PERFORMANCE, spanOn, type Pace, type Train } from './train.ts'

/** 30 km/h, 15 km/h, and a walk. */
const PACE_MPS: Record<Pace, number> = { line: Infinity, shunt: 8.3, caution: 4.2, walk: 1.5 }
const LINK_MPS = 11.1
const PICK_UP_MPS = 6.7
const SIGHT_M = 150
const MAIN_SIGHT_M = 400
const SHORT_M = 8
/** How far within a stand the tail comes to rest. */
const CLEAR_M = 20
const NEAR_ENOUGH_M = 0.3

/** A stop that is part of a train's work. */
export interface Call {
  kind: 'platform' | 'orders' | 'stand'
  name: string
}

/** How fast a driver may go now, and the nearest thing that he means to stop for. */
export class Outlook {
  limitMps: number
  stop: Hold | Call | null = null
  private stopM = Infinity
  private pace: Pace
  private readonly traffic: Traffic
  private readonly train: Train
  private readonly brakeMps2: number

  constructor(traffic: Traffic, train: Train) {
    const { topMps, brakeMps2 } = PERFORMANCE[train.service.kind]
    this.traffic = traffic
    this.train = train
    this.pace = train.pace
    this.brakeMps2 = brakeMps2
    this.limitMps = Math.min(topMps, traffic.layout.plant.speedMps, PACE_MPS[train.pace])
    if (train.rails.some(({ line }) => line === null)) this.slowTo(LINK_MPS, 0)
    const standing = holdBeforeStarting(traffic, train)
    if (standing) this.stopIn(0, standing)
    const horizonM = this.limitMps ** 2 / (2 * brakeMps2) + SIGHT_M
    let rail: Rail | undefined = leadingRail(train)
    while (rail) {
      this.lookAlong(rail)
      const awayM = distanceTo(train, rail[train.heading].atM)
      rail = awayM < Math.min(horizonM, this.stopM + 2 * FOULING_M) ? this.lookBeyond(rail, awayM) : undefined
    }
  }

  private lookAlong(rail: Rail): void {
    const { train, traffic } = this
    const { heading, bound, service } = train
    const { platforms, boards } = traffic.layout.plant
    const isAhead = (atM: number): boolean =>
      rail.west.atM <= atM && atM <= rail.east.atM && distanceTo(train, atM) > 0
    if (rail.line === null) this.slowTo(LINK_MPS, distanceTo(train, rail[opposite(heading)].atM))
    this.lookForVehicles(rail)
    for (const { index, id, atM, rails } of traffic.layout.crossings) {
      const awayM = distanceTo(train, atM)
      // At a walk, a man with a flag goes ahead.
      const isOpen = rails.includes(rail) && this.pace !== 'walk' && !traffic.apparatus.isClosed(index)
      if (isOpen && awayM > 0 && awayM <= SIGHT_M)
        this.stopIn(awayM - SHORT_M, { kind: 'crossing', name: id })
    }
    for (const { id, on, fromM, toM } of service.kind === 'suburban' ? platforms : []) {
      const atM = heading === 'east' ? toM : fromM
      if (on === rail.line && isAhead(atM) && !train.called.includes(id))
        this.stopIn(distanceTo(train, atM) - SHORT_M, { kind: 'platform', name: id })
    }
    for (const [index, { id, facing, lines, atM }] of boards.entries()) {
      if (facing !== heading || !lines.includes(rail.line ?? '') || !isAhead(atM)) continue
      const form = traffic.field.orders.boards[index]
      if (form === 19) this.slowTo(PICK_UP_MPS, distanceTo(train, atM))
      if (form === 31 && !train.called.includes(id))
        this.stopIn(distanceTo(train, atM) - SHORT_M, { kind: 'orders', name: id })
    }
    if (isEnd(bound) || rail.line !== bound.on || !railsLeadingTo(bound, heading).has(rail)) return
    const clearM = bound[opposite(heading)].atM + signOf(heading) * (train.lengthM + CLEAR_M)
    const awayM = Math.min(distanceTo(train, clearM), distanceTo(train, bound[heading].atM) - SHORT_M - 2)
    this.stopIn(awayM, { kind: 'stand', name: bound.id })
  }

  private lookForVehicles(rail: Rail): void {
    const { train } = this
    for (const other of this.traffic.trains) {
      if (other === train || !other.rails.includes(rail)) continue
      const [nearM, farM] = spanOn(other, rail)
        .map((atM) => distanceTo(train, atM))
        .sort((a, b) => a - b) as [number, number]
      const isOncoming = other.heading !== train.heading && other.speedMps > 0
      if (farM > 0 && nearM <= SIGHT_M)
        this.stopIn((isOncoming ? nearM / 2 : nearM) - SHORT_M, {
          kind: 'vehicle',
          name: other.service.train,
        })
    }
  }

  /** Returns the next rail, unless the driver must stop at the joint. */
  private lookBeyond(rail: Rail, awayM: number): Rail | undefined {
    const { train, traffic } = this
    const joint = rail[train.heading]
    const next = railBeyond(joint, train.heading, traffic.apparatus.lieAt(joint))
    if (!next) {
      if (!joint.end || joint.end !== train.bound)
        this.stopIn(awayM - SHORT_M, { kind: 'road', name: rail.line ?? '' })
      return undefined
    }
    const hold = this.readSignal(joint, awayM)
    if (hold) return void this.stopIn(awayM - SHORT_M, hold)
    if (joint.lever && awayM <= SIGHT_M && !isPassable(traffic, train, rail, next))
      return void this.stopIn(awayM - FOULING_M - 2, { kind: 'points', name: joint.lever.id })
    return next
  }

  /** A signal not yet in sight is taken to be at stop, except a dwarf that a main signal has answered for. */
  private readSignal(joint: Joint, awayM: number): Hold | null {
    const { train, traffic } = this
    const signal = signalFor(train, joint)
    if (!signal) return null
    const isDwarf = signal.kind === 'dwarf'
    if (awayM > (isDwarf ? SIGHT_M : Math.max(MAIN_SIGHT_M, signal.distantM ?? 0)))
      return isDwarf && this.pace === 'line' ? null : { kind: 'signal', name: signal.id }
    this.pace = paceBeyond(traffic, train, signal, this.pace) ?? this.pace
    this.slowTo(PACE_MPS[this.pace], awayM)
    return holdAt(traffic, train, signal)
  }

  private stopIn(awayM: number, stop: Hold | Call): void {
    this.slowTo(0, awayM < NEAR_ENOUGH_M ? 0 : awayM)
    if (awayM >= this.stopM) return
    this.stopM = awayM
    this.stop = stop
  }

  private slowTo(speedMps: number, awayM: number): void {
    const roomM = Math.max(0, awayM - (this.train.speedMps * PLANT_STEP_MS) / 1000)
    this.limitMps = Math.min(this.limitMps, Math.sqrt(speedMps ** 2 + 2 * this.brakeMps2 * roomM))
  }

  get isThere(): boolean {
    return this.stopM < NEAR_ENOUGH_M
  }
}

/** Whether the point or scotch block between two rails would carry a wheel from the one to the other. */
export function carries({ apparatus }: Traffic, { heading }: Train, rail: Rail, next: Rail): boolean {
  const joint = rail[heading]
  const isTrailedSpring = joint.lever?.kind === 'spring' && joint.rails[heading].length === 1
  return isTrailedSpring || apparatus.lieAt(joint) === lieBetween(joint, rail, next)
}

function isPassable(traffic: Traffic, train: Train, rail: Rail, next: Rail): boolean {
  const leading = railsLeadingTo(train.bound, train.heading)
  return carries(traffic, train, rail, next) && (leading.has(next) || !leading.has(rail))
}

function holdBeforeStarting(traffic: Traffic, train: Train): Hold | null {
  if (train.trippedBy !== null) return { kind: 'tripped', name: train.trippedBy }
  const shut = legOf(train).by === 'callOn' && holdOnPush(traffic, train)
  if (shut) return shut
  if (traffic.heldByRepeater === train) return { kind: 'repeater', name: '' }
  const signal = train.awaitsDeparture && signalAhead(traffic, train)
  if (!signal || !signal.departure || train.permittedPast === signal.joint) return null
  if (traffic.field.orders.departure[signal.index]) return null
  return holdAt(traffic, train, signal) ?? { kind: 'departure', name: signal.id }
}

/** The engine is at the far end, so its driver needs every signal along the cut before he begins to push. */
function holdOnPush(traffic: Traffic, train: Train): Hold | null {
  const isShut = ({ index }: Signal): boolean => !isProceed(traffic.field.orders.aspects[index])
  const shut = !train.hasSetOut && !train.permittedPast && signalsFromTail(traffic, train).find(isShut)
  return shut ? { kind: 'signal', name: shut.id } : null
}
