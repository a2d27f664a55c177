import type { DeskIndications } from '../indications.ts'
import type { Layout } from '../yard/layout.ts'

export type TrackSignal = 'dark' | 'slow' | 'fast' | 'steady'

/**
 * The signal that warns each track's skate man. Like its relay it follows the route lamp and the circuits: a slow
 * flash once the way is laid for a rolling cut, a fast one from the retarder on, and steady at the track itself.
 */
export function trackSignals(
  { tracks, circuits }: Layout,
  shown: Pick<DeskIndications, 'routeLamps' | 'rolling'>,
): TrackSignal[] {
  const fronts = shown.rolling.flatMap(({ circuit }) => circuits[circuit] ?? [])
  return tracks.map(({ index, leg }) => {
    const nearest = shown.routeLamps[index]
      ? leg.circuits.filter((each) => fronts.includes(each)).at(-1)
      : undefined
    if (!nearest) return 'dark'
    if (nearest === leg.circuits.at(-1)) return 'steady'
    return nearest.toM > (leg.retarders[0]?.fromM ?? Infinity) ? 'fast' : 'slow'
  })
}
