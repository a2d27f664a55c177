import { defaultWagon } from '../../shared/bill.ts'
import { say, type Message, type MessageCode } from '../../shared/message.ts'
import { round } from '../../shared/numbers.ts'
import { WEATHERS } from '../../shared/physics.ts'
import { hasHump, type Site } from '../../shared/site.ts'
import { layOut, stopLineM, type Track } from '../../shared/yard/layout.ts'
import type { YardVerdict } from '../../shared/yard/office.ts'
import type { YardReading } from '../../shared/yard/read.ts'
import type { Yard } from '../../shared/yard/schema.ts'
import { runsFreeAtM, slowestExitMps } from '../engine/control/speed/aims.ts'
import { capacityJ, consistOf, type KnownWagon } from '../engine/control/routing/consist.ts'
import { coastedSquared, forecast, furthestM, type Mover } from '../engine/control/speed/forecast.ts'

/** A bad runner is this many standard deviations worse than its class, and a good one as many better. */
const SDS = 2
const HEAVY: KnownWagon = { lengthM: 14, weightT: 90, axles: 4, loaded: true }
/** Of today's wagons: the hardest to brake, and the quickest to stop. */
const HEAVY_WAGONS: KnownWagon[] = [HEAVY, { lengthM: 26, weightT: 120, axles: 6, loaded: true }]
const EMPTY_WAGONS: KnownWagon[] = [
  defaultWagon(false),
  { lengthM: 30, weightT: 27, axles: 6, loaded: false },
]
/** The most at the head of a track: after its own brake, before Dowty units, and for a skate or a trolley. */
const HELD_MPS = { byBrake: 1.5, byDowty: 4, otherwise: 3 }
const WORN_GRIP = 0.9

export function verdictOn(reading: YardReading<Site>): YardVerdict {
  return reading.ok
    ? { ok: true, problems: [], warnings: hasHump(reading.yard) ? warningsAbout(reading.yard) : [] }
    : { ...reading, warnings: [] }
}

/** What will go wrong in a yard that has no fault. Each warning names its worst track, and how many more there are. */
export function warningsAbout(yard: Yard): Message[] {
  const layout = layOut(yard)
  const { physics } = yard
  const moverOf = (wagon: KnownWagon, { leg }: Track, sds: number, isWinter: boolean): Mover => {
    const consist = consistOf(physics, [wagon], false)
    const own = Math.max(physics.leastResistance / 1000, consist.resistance + sds * consist.resistanceSd)
    const resistance = own + (isWinter ? physics.resistanceAtMinus10 / 1000 : 0)
    return {
      layout,
      consist,
      leg,
      running: { resistance, resistanceSd: 0, headWindMps: isWinter ? WEATHERS.winter.headWindMps : 0 },
    }
  }
  const tried = (wagons: KnownWagon[]): { wagon: KnownWagon; track: Track }[] =>
    layout.tracks.flatMap((track) => wagons.map((wagon) => ({ wagon, track })))
  const stalls = tried(EMPTY_WAGONS).flatMap(({ wagon, track }) => {
    const mover = moverOf(wagon, track, SDS, true)
    const clearM = track.fromM + mover.consist.spanM + mover.consist.tailM
    const run = forecast(
      mover,
      { atM: runsFreeAtM(mover), speedMps: physics.pushSlowMps, timeS: 0 },
      () => Infinity,
      clearM,
    )
    return run.stops ? { track, figure: Math.max(1, Math.round(clearM - furthestM(run))) } : []
  })
  const runaways = tried(HEAVY_WAGONS).flatMap(({ wagon, track }) => {
    const speedMps = fullyBrakedMps(moverOf(wagon, track, -SDS, false), track)
    return speedMps > HELD_MPS[track.brake ? 'byBrake' : track.dowty.length > 0 ? 'byDowty' : 'otherwise']
      ? { track, figure: round(speedMps, 1) }
      : []
  })
  const steep = layout.tracks.flatMap((track) => {
    const mover = moverOf(HEAVY, track, -SDS, false)
    const speedMps = Math.sqrt(
      Math.max(0, coastedSquared(mover, track.headM + HEAVY.lengthM, 1, stopLineM(track))),
    )
    return track.dowty.length === 0 && speedMps > HELD_MPS.byBrake
      ? { track, figure: round(speedMps, 1) }
      : []
  })
  return [
    ...worstOf('yardStalls', stalls),
    ...worstOf('yardNotHeld', runaways),
    ...worstOf('yardTrackTooSteep', steep),
  ]
}

function fullyBrakedMps(mover: Mover, track: Track): number {
  const { layout, consist } = mover
  let [atM, squared] = [runsFreeAtM(mover), layout.yard.physics.pushQuickMps ** 2]
  const rollTo = (toM: number): void => {
    if (toM > atM) squared = Math.max(0, coastedSquared(mover, atM, Math.sqrt(squared), toM))
    atM = Math.max(atM, toM)
  }
  for (const brake of track.leg.brakes) {
    rollTo(brake.toM + consist.spanM)
    const takenJ =
      WORN_GRIP * capacityJ(layout.yard.physics, consist, brake, { atM: 0, speedMps: Math.sqrt(squared) })
    squared = Math.max(
      brake === track.brake ? 0 : Math.min(squared, slowestExitMps(brake) ** 2),
      squared - (2 * takenJ) / consist.inertiaKg,
    )
  }
  rollTo(track.headM)
  return Math.sqrt(squared)
}

function worstOf(code: MessageCode, found: { track: Track; figure: number }[]): Message[] {
  const [worst] = [...found].sort((a, b) => b.figure - a.figure)
  return worst
    ? [
        say(code, {
          track: worst.track.number,
          figure: worst.figure,
          tracks: new Set(found.map(({ track }) => track)).size,
        }),
      ]
    : []
}
