import type { Lie } from '../yard/layout.ts'
import type { Heading } from './schema.ts'
import { lieBetween, opposite, type Joint, type Lever, type Rail, type Signal } from './track-plan.ts'

/** Points that are farther off than this would hold up more than they protect. */
const FLANK_REACH_M = 300

export interface Setting {
  lever: Lever
  lie: Lie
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

export function written(settings: readonly Setting[]): string {
  return settings.map(({ lever, lie }) => lever.id + (lie === 'plus' ? '+' : '-')).join(' ')
}
