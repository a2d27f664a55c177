import { say } from '../../../shared/message.ts'
import type { Hold } from '../../../shared/plant/indications.ts'
import { isEnd, placeNamed, railsLeadingTo } from '../../../shared/plant/reach.ts'
import { railBeyond, signOf, type Joint } from '../../../shared/plant/track-plan.ts'
import { PLANT_STEP_MS } from '../interlocking/field.ts'
import { carries, Outlook, type Call } from './driver.ts'
import { areaOf, otherIn } from './hand-work.ts'
import { holdAt, paceBeyond, signalAhead, signalFor } from './signal-reading.ts'
import type { Traffic } from './traffic.ts'
import {
  distanceTo,
  dropRailsBehind,
  leadingRail,
  legOf,
  PERFORMANCE,
  turnBack,
  type Train,
} from './train.ts'

const STEP_S = PLANT_STEP_MS / 1000
/** An emergency stop, against the usual braking. */
const EMERGENCY = 1.6
const CALL_MS = { platform: 30_000, orders: 60_000 }
const TURN_S = 20
/** The station before sends no train until it has seen the line go free. */
const HEADWAY_MS = 10_000

/** Brings a train in from its end, if it may come. */
export function admit(traffic: Traffic, train: Train): void {
  const { from } = train
  const signal = signalAhead(traffic, train)
  const isOnApproach = (other: Train): boolean =>
    other.rails.some((rail) => isBetween(train, rail[train.heading], signal?.joint))
  // Dwarfs that are out of use keep nobody apart, so one crew at a time works in an area.
  const area = areaOf(traffic, train)
  const ahead =
    traffic.trains.find((other) => other !== train && isOnApproach(other)) ??
    (area && otherIn(traffic, area, train))
  const shut = signal && from.use === 'both' ? holdAt(traffic, train, signal) : null
  note(traffic, train, ahead ? { kind: 'vehicle', name: ahead.service.train } : shut)
  if (ahead) train.waitsUntilMs = traffic.nowMs + HEADWAY_MS
  if (train.hold || traffic.nowMs < (train.waitsUntilMs ?? 0)) return
  train.rails = [leadingRail(train)]
  if (train.pace === 'line') train.speedMps = new Outlook(traffic, train).limitMps * 0.9
  traffic.tell('info', say('trainComes', { train: train.service.train, from: from.id }))
}

function isBetween({ from, heading }: Train, joint: Joint, until: Joint | undefined): boolean {
  let here: Joint | undefined = from.joint
  while (here && here !== until && here !== joint) here = here.rails[heading][0]?.[heading]
  return here === joint
}

export function run(traffic: Traffic, train: Train): void {
  if (train.waitsUntilMs === null || traffic.nowMs < train.waitsUntilMs) return
  const { pullMps2, brakeMps2 } = PERFORMANCE[train.service.kind]
  const { limitMps, stop, isThere } = new Outlook(traffic, train)
  const slowest = Math.max(0, train.speedMps - EMERGENCY * brakeMps2 * STEP_S)
  train.speedMps = Math.max(slowest, Math.min(limitMps, train.speedMps + pullMps2 * STEP_S))
  const reached = train.speedMps === 0 && isThere ? stop : null
  if (reached && isCall(reached)) call(traffic, train, reached)
  note(traffic, train, reached && !isCall(reached) ? reached : null)
  if (train.speedMps > 0) advance(traffic, train, train.speedMps * STEP_S)
}

function isCall(stop: Hold | Call): stop is Call {
  return stop.kind === 'platform' || stop.kind === 'orders' || stop.kind === 'stand'
}

function note({ nowMs }: Traffic, train: Train, hold: Hold | null): void {
  if (hold?.name !== train.hold?.name || !train.hold) train.heldSinceMs = nowMs
  train.hold = hold
}

function call(traffic: Traffic, train: Train, { kind, name }: Call): void {
  if (kind !== 'stand') {
    train.called.push(name)
    train.waitsUntilMs = traffic.nowMs + CALL_MS[kind]
    train.awaitsDeparture = kind === 'platform'
    return
  }
  train.waitsUntilMs = traffic.nowMs + (legOf(train).waitS ?? TURN_S) * 1000
  train.leg++
  train.bound = placeNamed(traffic.layout, legOf(train).to)
  train.pace = 'caution'
  train.hasSetOut = false
  train.awaitsDeparture = true
  train.permittedPast = null
  if (!railsLeadingTo(train.bound, train.heading).has(leadingRail(train))) turnBack(train)
  traffic.tell('info', say('trainStands', { train: train.service.train, place: name }))
}

function advance(traffic: Traffic, train: Train, byM: number): void {
  const { heading, service } = train
  passBoards(traffic, train, byM)
  train.frontM += signOf(heading) * byM
  train.awaitsDeparture = false
  train.hasSetOut = true
  for (let rail = leadingRail(train); distanceTo(train, rail[heading].atM) < 0; rail = leadingRail(train)) {
    const joint = rail[heading]
    if (joint.end && isEnd(train.bound)) break
    const next = railBeyond(joint, heading, traffic.apparatus.lieAt(joint))
    if (!next || !carries(traffic, train, rail, next)) {
      train.frontM = joint.atM
      return traffic.derail(train, joint)
    }
    const signal = signalFor(train, joint)
    const pace = signal ? paceBeyond(traffic, train, signal, train.pace) : train.pace
    if (signal && !pace) {
      train.trippedBy = signal.id
      traffic.tally.signalsPassedAtStop++
      traffic.tell('alarm', say('passedAtStop', { train: service.train, signal: signal.id }))
    }
    if (signal) train.permittedPast = null
    // No signal has answered for the track beyond one at stop.
    train.pace = pace ?? 'caution'
    train.rails.unshift(next)
  }
  dropRailsBehind(train)
  if (train.rails.length > 0) return
  traffic.tally.completed++
  traffic.remove(train, say('trainLeaves', { train: service.train, to: train.bound.id }))
}

function passBoards(traffic: Traffic, train: Train, byM: number): void {
  const { orders: form, train: name } = train.service
  for (const [index, { id, facing, lines, atM }] of traffic.layout.plant.boards.entries()) {
    const awayM = distanceTo(train, atM)
    const isPassing = facing === train.heading && awayM > 0 && awayM <= byM
    if (!form || !isPassing || !lines.includes(leadingRail(train).line ?? '')) continue
    const hasThem = train.called.includes(id) || (form === 19 && traffic.field.orders.boards[index] === 19)
    traffic.tell(
      hasThem ? 'info' : 'warning',
      say(hasThem ? 'ordersTaken' : 'ordersMissed', { train: name, form }),
    )
  }
}
