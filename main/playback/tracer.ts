import { at } from '../../shared/at.ts'
import type { Trace, TrainCharts } from '../../shared/hump/charts.ts'
import type { Braked } from '../../shared/indications.ts'
import { round, sum } from '../../shared/numbers.ts'
import { Projector } from '../../shared/playback/projector.ts'
import { runningSums, type HumpPicture, type Reel } from '../../shared/playback/reel.ts'

const NEEDED: (string | number | undefined)[] = ['strings', 'train', 'braked', 'hump']
/** A string that is first seen further on than this is not of the train at the hump, whatever its number. */
const ON_THE_HUMP_M = 200

/** No cut rolls this fast, so the crew has moved it. */
const LEAP_MPS = 12

/** Picks out of a shift's reels how each cut ran, and what the brakes made of it. */
export class Tracer {
  /** By the brake's index. */
  readonly exitErrorsMps = new Map<number, number[]>()
  private readonly byTrain = new Map<number, Omit<TrainCharts, 'margins'>>()
  /** By the id of the string that the cut leads. */
  private readonly traces = new Map<string, Trace>()
  private readonly traced = new Set<number>()
  private braked: readonly (Braked | null)[] | undefined

  read(reel: Reel): void {
    const { paths, values, frames } = reel.changes
    const isNeeded = (_: unknown, index: number): boolean => NEEDED.includes(at(paths, index)[0])
    const changes = {
      paths: paths.filter(isNeeded),
      values: values.filter(isNeeded),
      frames: frames.filter(isNeeded),
    }
    const projector = new Projector({ ...reel, changes })
    const firstPlacesM = new Map(
      reel.ways.ids.map((id, index) => [id, (reel.ways.placesDm[index]?.[0] ?? 0) / 10]),
    )
    let before: HumpPicture | undefined
    for (const frame of projector.frames.keys()) {
      const picture = projector.windTo(frame)
      if (!('setup' in picture)) return
      if (picture.strings !== before?.strings) this.seeStrings(picture, firstPlacesM)
      if (picture.braked !== before?.braked) this.seeBrakes(picture)
      before = picture
    }
    for (const [index, id] of reel.ways.ids.entries()) {
      const trace = this.traces.get(id)
      trace?.timesS.push(...runningSums(at(reel.ways.timesMs, index)).map((ms) => ms / 1000))
      trace?.placesM.push(...runningSums(at(reel.ways.placesDm, index)).map((dm) => dm / 10))
    }
  }

  /** The trains that had a cut over the crest, in their order. */
  trains(): Omit<TrainCharts, 'margins'>[] {
    return [...this.byTrain.values()]
      .map(({ traces, ...train }) => ({
        ...train,
        traces: traces
          .map(untilLifted)
          .map(sinceLastPull)
          .filter(({ placesM }) => placesM.some((placeM) => placeM > 0))
          .sort((a, b) => a.number - b.number),
      }))
      .filter(({ traces }) => traces.length > 0)
  }

  private seeStrings({ strings, train, hump }: HumpPicture, firstPlacesM: Map<string, number>): void {
    for (const [id, { leg, number, wagons }] of Object.entries(strings)) {
      if (number === null) continue
      const row = train?.cuts[number - 1]
      const isNew = !this.traces.has(id) && row && !this.traced.has(row.id)
      if (train && isNew && (firstPlacesM.get(id) ?? 0) < ON_THE_HUMP_M) {
        const trace = { id: row.id, number, leg, lengthM: 0, timesS: [], placesM: [] }
        const key = at(train.cuts, 0).id
        const known = this.byTrain.get(key) ?? { name: train.name, traces: [] }
        this.byTrain.set(key, known)
        known.traces.push(trace)
        this.traces.set(id, trace)
        this.traced.add(row.id)
      }
      const trace = this.traces.get(id)
      // A cut that catches up with it must not make it longer, looking back.
      if (trace && (leg === 'hump' || trace.lengthM === 0))
        trace.lengthM = round(
          sum(wagons, ({ lengthM }) => lengthM),
          1,
        )
      if (trace) trace.leg = leg
      const own = trace && hump && leg !== 'hump' && number === 1 && this.byTrain.get(trace.id)
      if (own) own.hump ??= hump.chosen
    }
  }

  private seeBrakes({ braked = [] }: HumpPicture): void {
    for (const [index, latest] of braked.entries()) {
      const before = this.braked?.[index]
      // What is shown as a shift begins was braked in the one before.
      const isNew = this.braked && latest && (latest.cut !== before?.cut || latest.aimMps !== before.aimMps)
      if (!isNew || latest.exitMps === null) continue
      this.exitErrorsMps.set(index, [
        ...(this.exitErrorsMps.get(index) ?? []),
        round(latest.exitMps - latest.aimMps, 2),
      ])
    }
    this.braked = braked
  }
}

/** What the crew does with it afterwards is no part of its run. */
function untilLifted(trace: Trace): Trace {
  const { timesS, placesM } = trace
  const end = placesM.findIndex((placeM, index) => {
    const [beforeM = placeM, beforeS = 0, timeS = 0] = [placesM[index - 1], timesS[index - 1], timesS[index]]
    return beforeM > 0 && Math.abs(placeM - beforeM) > LEAP_MPS * Math.max(0.1, timeS - beforeS)
  })
  return end < 0 ? trace : { ...trace, timesS: timesS.slice(0, end), placesM: placesM.slice(0, end) }
}

/** The cuts behind a no-hump one go down with it and come back. That is not their run. */
function sinceLastPull(trace: Trace): Trace {
  const { timesS, placesM } = trace
  const start = placesM.reduce(
    (found, placeM, index) => (placeM < (placesM[index - 1] ?? placeM) - 1 ? index : found),
    0,
  )
  return { ...trace, timesS: timesS.slice(start), placesM: placesM.slice(start) }
}
