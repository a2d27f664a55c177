import { isAtHump, type Shown } from '../../../shared/indications.ts'
import { placesFor } from '../../../shared/plant/faults.ts'
import type { Topic } from '../../../shared/telephone.ts'
import { layoutOf, plantLayoutOf } from '../../diagram/layouts.ts'

type Subjects = Partial<Record<Topic, (string | number)[]>>

/** All that a saying on this topic can be about at this desk. */
export function subjectsOf(shown: Shown, topic: Topic): (string | number)[] {
  return atHump(shown)[topic] ?? atPlant(shown)[topic] ?? []
}

function atHump(shown: Shown): Subjects {
  if (!isAtHump(shown)) return {}
  const { points, circuits, brakes, tracks } = layoutOf(shown.yard)
  return {
    point: points.map(({ id }) => id),
    circuit: [...points.map(({ circuit }) => circuit), ...circuits.filter(({ point }) => !point)].map(
      ({ id }) => id,
    ),
    retarder: brakes.map(({ id }) => id),
    track: tracks.map(({ number }) => number),
    cut: shown.train?.cuts.map(({ number }) => number),
  }
}

function atPlant({ yard, plant }: Shown): Subjects {
  if (!yard.plant) return {}
  const layout = plantLayoutOf(yard.plant)
  return {
    train: plant?.trains.filter(({ state }) => state !== 'due').map(({ train }) => train),
    signal: placesFor(layout, 'lampOut'),
    lever: placesFor(layout, 'leverJammed'),
    section: placesFor(layout, 'trackStuck'),
    crossing: placesFor(layout, 'gatesStuck'),
  }
}
