import type { Lie } from '../yard/layout.ts'
import type { Heading, RouteRow } from './schema.ts'
import {
  lieBetween,
  opposite,
  type Joint,
  type Lever,
  type Rail,
  type Signal,
  type TrackPlan,
} from './track-plan.ts'

/** Points that are farther off than this would hold up more than they protect. */
const FLANK_REACH_M = 300

export interface Setting {
  lever: Lever
  lie: Lie
}

/** Every route that the track plan allows, each with its flank protection: the draft of a route table. */
export function draftRoutes({ signals }: TrackPlan): RouteRow[] {
  return signals.flatMap((signal) =>
    waysOn(signal, signal.joint, []).flatMap((rails) => {
      const [end, points] = [rails.at(-1)?.[signal.facing], settingsAlong(rails, signal.facing)]
      const to = end && nameOfEnd(signal, end)
      if (!to) return []
      const flank = signal.kind === 'main' ? [] : flankAlong(rails, signal.facing, points)
      return {
        from: signal.id,
        to,
        ...(points.length > 0 && { points: written(points) }),
        ...(flank.length > 0 && { flank: written(flank) }),
      }
    }),
  )
}

/** What a route of that signal is said to go to, if it ends at that joint. */
export function nameOfEnd({ kind, facing }: Signal, joint: Joint): string | undefined {
  const next = kind === 'main' ? joint.main[facing] : joint.signal[facing]
  return next?.id ?? (joint.end?.use === 'in' ? undefined : joint.end?.id)
}

/** Spring points that are trailed need no lie. */
export function settingsAlong(rails: readonly Rail[], heading: Heading): Setting[] {
  const settings = new Map<Lever, Lie>()
  for (const [index, rail] of rails.slice(0, -1).entries()) {
    const joint = rail[heading]
    const lie = lieBetween(joint, rail, rails[index + 1] ?? null)
    const isTrailedSpring = joint.lever?.kind === 'spring' && joint.rails[heading].length === 1
    if (joint.lever && lie && !isTrailedSpring) settings.set(joint.lever, lie)
  }
  return [...settings].map(([lever, lie]) => ({ lever, lie }))
}

/** What keeps vehicles away from the branch of a point that a route does not use. */
export function flankAt(joint: Joint, rails: readonly Rail[]): Setting[] {
  const heading = joint.rails.east.length > 1 ? 'east' : 'west'
  const unused = joint.rails[heading].length > 1 && joint.rails[heading].find((each) => !rails.includes(each))
  return unused ? guardsOf(unused, heading, joint) : []
}

function flankAlong(rails: readonly Rail[], heading: Heading, points: readonly Setting[]): Setting[] {
  const all = rails.slice(0, -1).flatMap((rail) => flankAt(rail[heading], rails))
  const isFree = ({ lever, lie }: Setting, index: number): boolean =>
    all.findIndex((each) => each.lever === lever) === index &&
    all.every((each) => each.lever !== lever || each.lie === lie) &&
    points.every((each) => each.lever !== lever)
  return all.filter(isFree)
}

function guardsOf(rail: Rail, heading: Heading, point: Joint): Setting[] {
  const joint = rail[heading]
  const { lever } = joint
  if (Math.abs(joint.atM - point.atM) > FLANK_REACH_M) return []
  if (lever && joint.block) return [{ lever, lie: 'plus' }]
  if (lever && lever.kind !== 'spring' && joint.rails[opposite(heading)].length > 1)
    return [{ lever, lie: lieBetween(joint, rail, null) === 'plus' ? 'minus' : 'plus' }]
  if (joint.signal[opposite(heading)]) return []
  return joint.rails[heading].flatMap((next) => guardsOf(next, heading, point))
}

function waysOn(signal: Signal, joint: Joint, rails: Rail[]): Rail[][] {
  const { facing, kind } = signal
  const branches = joint.rails[facing].slice(0, joint.lever?.kind === 'spring' ? 1 : 2)
  const next = kind === 'main' ? joint.main[facing] : joint.signal[facing]
  if (rails.length > 0 && (next || branches.length === 0)) return [rails]
  return branches.flatMap((rail) => waysOn(signal, rail[facing], [...rails, rail]))
}

export function written(settings: readonly Setting[]): string {
  return settings.map(({ lever, lie }) => lever.id + (lie === 'plus' ? '+' : '-')).join(' ')
}
