import type { PlantLayout, Route } from '../../../shared/plant/layout.ts'
import { isEnd, type Place } from '../../../shared/plant/reach.ts'
import type { Leg } from '../../../shared/plant/schema.ts'
import type { Signal } from '../../../shared/plant/track-plan.ts'

/** The routes of dwarf or home signals that are cleared together, and the main routes that rest on them. */
export interface Stage {
  parts: Route[]
  mains: Route[]
}

export type Path = Stage[]

const worked = new WeakMap<Place, Map<string, Path[]>>()

/**
 * Every way from a signal to a place, the best first. A train that leaves by a main line may wait at each main
 * signal. Any other movement gets its whole way at once, so that it never stands in the way of one that it waits for.
 */
export function pathsFrom(layout: PlantLayout, signal: Signal, bound: Place, leg: Leg): Path[] {
  const known = worked.get(bound) ?? new Map<string, Path[]>()
  const key = `${signal.index} ${leg.by} ${leg.via}`
  const paths = known.get(key) ?? search(layout, signal, bound, leg)
  worked.set(bound, known.set(key, paths))
  return paths
}

function search(layout: PlantLayout, signal: Signal, bound: Place, { by = 'main', via }: Leg): Path[] {
  const { facing } = signal
  const goal = isEnd(bound) ? bound.joint : bound[facing]
  const onFrom = (from: Signal | null): Route[][] =>
    (layout.routesFrom[from?.index ?? -1] ?? []).flatMap((route) =>
      route.rails.some((rail) => rail[facing] === goal)
        ? [[route]]
        : onFrom(route.end.signal[facing]).map((rest) => [route, ...rest]),
    )
  const passed = layout.stands.find(({ id }) => id === via)?.[facing]
  const costOf = (parts: Route[]): number =>
    parts.flatMap(({ points }) => points).filter(({ lie }) => lie === 'minus').length -
    (parts.some(({ rails }) => rails.some((rail) => rail[facing] === passed)) ? 100 : 0)
  const mayWait = by === 'main' && isEnd(bound) && bound.use === 'out'
  return onFrom(signal.joint.signal[facing])
    .sort((a, b) => costOf(a) - costOf(b))
    .flatMap((parts) => {
      const stages = by === 'main' ? stagesOf(layout, parts) : [{ parts, mains: [] }]
      if (!stages) return []
      return [mayWait ? stages : [{ parts, mains: stages.flatMap(({ mains }) => mains) }]]
    })
}

/** Null if a main signal on the way has no route along it. */
function stagesOf({ routesFrom }: PlantLayout, parts: Route[]): Stage[] | null {
  const stages: Stage[] = []
  for (const part of parts) {
    const { joint, facing, kind, after } = part.signal
    const main = joint.main[facing]
    const route =
      main && routesFrom[main.index]?.find((each) => each.parts.every((its) => parts.includes(its)))
    if (main && !route) return null
    const stage = stages.at(-1)
    const isTied = after !== undefined || stage?.parts.at(-1)?.signal.after !== undefined
    if (!stage || main || (kind === 'home' && !isTied))
      stages.push({ parts: [part], mains: route ? [route] : [] })
    else stage.parts.push(part)
  }
  return stages
}
