import { drawFrom, madeUpTrain } from '../../main/bills/made-up-train.ts'
import { seededRandom } from '../../main/engine/random.ts'
import { modernWagon } from '../../main/engine/typical-wagon.ts'
import { designYard, usualHeightM } from '../../shared/yard/design.ts'
import { readYard } from '../../shared/yard/read.ts'

/** What `yard new` makes with no options, or with these. */
export function madeYard(options = {}) {
  const { groups = [8, 8] } = options
  const usual = {
    groups,
    lengthsM: [500],
    heightM: usualHeightM(groups),
    desk: 'magazines',
    equipment: 'skateMen',
  }
  return readYard(designYard({ id: 'made', name: 'Made', ...usual, ...options })).yard
}

function wagonThat(isSo, random) {
  for (;;) {
    const wagon = modernWagon(random)
    if (isSo(wagon)) return wagon
  }
}

const modernCuts = (tracks, random, size) => madeUpTrain('M', tracks, random, { mix: 'modern', size }).cuts
const redrawn = (cuts, isLoaded, random) =>
  cuts.map(({ track, wagons }, index) => ({
    track,
    wagons: wagons.map(() => wagonThat(({ loaded }) => loaded === isLoaded(index), random)),
  }))

/** The modern train, and four that are harder to hump. */
const TRAINS = {
  modern: modernCuts,
  loaded: (tracks, random) => redrawn(modernCuts(tracks, random), () => true, random),
  byTurns: (tracks, random) => redrawn(modernCuts(tracks, random), (index) => index % 2 === 0, random),
  // Three cuts of 10-20 wagons, each no longer than a track holds, with a single wagon behind each.
  long: (tracks, random) =>
    modernCuts(tracks, random, { wagons: 6, cuts: 6 }).map(({ track, wagons }, index) => {
      if (index % 2 === 1) return { track, wagons }
      const isLoaded = drawFrom([true, false, null], random)
      const draw = () => wagonThat(({ loaded }) => loaded === (isLoaded ?? loaded), random)
      return { track, wagons: Array.from({ length: 10 + Math.floor(11 * random.uniform()) }, draw) }
    }),
  stream: (tracks, random) => {
    const track = drawFrom(tracks, random)
    return Array.from({ length: 20 }, () => ({ track, wagons: [modernWagon(random)] }))
  },
}

/** The command that brings such a train. */
export function trainOf(kind, yard, seed) {
  const tracks = yard.tracks.map(({ number }) => number)
  const lines = TRAINS[kind](tracks, seededRandom(seed, 'trains')).flatMap(({ track, wagons }, cut) =>
    wagons.map(({ lengthM, weightT, axles, loaded }) => [
      cut + 1,
      track,
      lengthM,
      weightT,
      axles,
      loaded ? 'yes' : 'no',
    ]),
  )
  const csv = ['cut,track,length_m,weight_t,axles,loaded', ...lines].join('\n')
  return { type: 'loadBill', fileName: `${kind}.csv`, base64: Buffer.from(csv).toString('base64') }
}
