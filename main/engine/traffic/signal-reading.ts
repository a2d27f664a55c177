import { isProceed, type Aspect, type Hold } from '../../../shared/plant/indications.ts'
import { isEnd, railsLeadingTo } from '../../../shared/plant/reach.ts'
import { railBeyond, type Joint, type Signal } from '../../../shared/plant/track-plan.ts'
import type { Traffic } from './traffic.ts'
import { leadingRail, legOf, type Pace, type Train } from './train.ts'

/** A train obeys a main signal where there is one. A shunting movement obeys the dwarf beside it. */
export function signalFor(train: Train, joint: Joint): Signal | null {
  const { by = 'main' } = legOf(train)
  return (by === 'main' && joint.main[train.heading]) || joint.signal[train.heading]
}

/** The first signal on the train's way, as the points lie. */
export function signalAhead({ apparatus }: Traffic, train: Train): Signal | null {
  const { heading } = train
  let joint: Joint | undefined = leadingRail(train)[heading]
  while (joint && !signalFor(train, joint))
    joint = railBeyond(joint, heading, apparatus.lieAt(joint))?.[heading]
  return joint ? signalFor(train, joint) : null
}

/** The signals beside a train and on its way, in the order in which its tail will pass them. */
export function signalsFromTail({ apparatus }: Traffic, train: Train): Signal[] {
  const { heading } = train
  const joints = train.rails.map((rail) => rail[heading]).reverse()
  for (let joint = joints.at(-1); joint; joint = next(joint)) if (!joints.includes(joint)) joints.push(joint)
  return joints.flatMap((joint) => signalFor(train, joint) ?? [])

  function next(joint: Joint): Joint | undefined {
    return railBeyond(joint, heading, apparatus.lieAt(joint))?.[heading]
  }
}

/** The pace at which a signal may be passed. Null if it may not be. */
export function paceBeyond(traffic: Traffic, train: Train, signal: Signal, pace: Pace): Pace | null {
  const aspect: Aspect | undefined = traffic.field.orders.aspects[signal.index]
  const { by = 'main' } = legOf(train)
  if (aspect === 'outOfUse' && by === 'hand') return 'caution'
  if (!isProceed(aspect)) return train.permittedPast === signal.joint ? 'walk' : null
  if (aspect !== 'go') return 'caution'
  return by === 'main' && (signal.kind !== 'dwarf' || pace === 'line') ? 'line' : 'shunt'
}

/** Why the driver will not pass a signal that he can see. Null if he will. */
export function holdAt(traffic: Traffic, train: Train, signal: Signal): Hold | null {
  if (!paceBeyond(traffic, train, signal, train.pace)) return { kind: 'signal', name: signal.id }
  const isSignalled = isProceed(traffic.field.orders.aspects[signal.index])
  return isSignalled && !leadsRight(traffic, train, signal) ? { kind: 'road', name: signal.id } : null
}

function leadsRight({ apparatus }: Traffic, { bound, heading }: Train, signal: Signal): boolean {
  const leading = railsLeadingTo(bound, heading)
  let { joint } = signal
  do {
    const rail = railBeyond(joint, heading, apparatus.lieAt(joint))
    if (!rail || !leading.has(rail)) return false
    joint = rail[heading]
    if (joint === (isEnd(bound) ? bound.joint : bound[heading])) return true
  } while (!(signal.kind === 'main' ? joint.main : joint.signal)[heading])
  return true
}
