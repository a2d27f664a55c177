import { at } from '../../shared/at.ts'
import { boundFor, differsFromBill, type BillRow } from '../../shared/indications.ts'
import type { MessageParams } from '../../shared/message.ts'
import { trackNumbered } from '../../shared/yard/layout.ts'
import type { HumpScene } from '../desks/hump/simulated/simulated-desk.ts'
import type { Control } from '../engine/control/control.ts'
import { advise, turning, type Advice } from './advice.ts'

/** What the desk itself lacks before the waiting cuts can go: routes, groups and the automatics. */
export function preparing(shown: HumpScene['shown'], control: Control, waiting: BillRow[]): Advice | null {
  const next = at(waiting, 0)
  const individual = isIndividual(control)
  const unstored = waiting.find(({ magazine, stored }) => magazine !== null && stored === null)
  if (!individual && unstored) {
    const canKey = shown.setup.mode === 'Ma' && shown.setup.storeAt === unstored.magazine
    return advise({ type: 'storeFromBill' }, canKey ? 'hintStore' : 'hintSelectMagazine', paramsOf(unstored))
  }

  const tracks = individual ? [next.track] : waiting.map(({ stored, track }) => stored ?? track)
  const needed = tracks.map((track) => trackNumbered(control.layout, track)?.group)
  const group = shown.yard.groups.find(
    (_, index) => needed.includes(index) && shown.groups[index] !== 'steady',
  )
  if (group) return turning(group.id)
  if (individual && control.router.nextRoute.track === null) return keying(next)
  if (!individual && !control.router.automatic && !control.hasLevers)
    return advise({ type: 'setAutomatic', on: true }, 'hintAutomatic')
  return null
}

/** A point that was thrown by hand holds for the next cut, whatever it was thrown for. */
export function throwingBack({ router, points, layout }: Control, next: BillRow): Advice | null {
  const route = router.nextRoute
  if (route.track === null || boundFor(next) === route.track || boundFor(next) === next.track) return null
  for (const { origin } of trackNumbered(layout, route.track)?.leg.path ?? []) {
    if (!origin || route.lieAt(origin.point) === origin.lie || points.isOutOfOrder(origin.point)) continue
    const params = { point: origin.point.id, cut: next.number, laid: boundFor(next), track: route.track }
    return advise({ type: 'throwPoint', point: params.point, lie: origin.lie }, 'hintThrowBack', params)
  }
  return null
}

export function pointingOutDifference(control: Control, waiting: BillRow[]): Advice | null {
  const differing = waiting.find(
    (row) => row.stored !== null && row.stored !== row.track && differsFromBill(row) && !row.isRerouted,
  )
  return differing && !isIndividual(control) ? advise(null, 'hintDiffers', paramsOf(differing)) : null
}

function isIndividual({ magazines, router }: Control): boolean {
  return magazines.mode === 'IR' && !router.automatic
}

/** The next key in IR is for a cut that has gone over the crest with no route, if there is one. */
export function routeForCutGone({ train, groups }: HumpScene['shown'], control: Control): Advice | null {
  const row = train?.cuts.find(({ id }) => id === control.crest.routeless?.cut?.id)
  const group = row && trackNumbered(control.layout, row.track)?.group
  if (!row || group === undefined || !isIndividual(control)) return null
  return groups[group] === 'steady' ? keying(row) : turning(at(control.layout.yard.groups, group).id)
}

function keying({ track, number }: BillRow): Advice {
  return advise({ type: 'pressKey', key: track }, 'hintIndividual', { track, cut: number })
}

function paramsOf({ number, track, magazine, stored }: BillRow): MessageParams {
  return { cut: number, track, magazine: magazine ?? 0, stored: stored ?? 0 }
}
