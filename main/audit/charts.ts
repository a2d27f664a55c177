import { at } from '../../shared/at.ts'
import { axleOffsetsM, DEFAULT_WAGON } from '../../shared/bill.ts'
import { timeAtPlaceS, type PointMargin, type ShiftCharts, type Trace } from '../../shared/hump/charts.ts'
import { round } from '../../shared/numbers.ts'
import { hasHump } from '../../shared/site.ts'
import { layOut, leadsThrough, type Layout } from '../../shared/yard/layout.ts'
import type { Queries } from '../log/queries.ts'
import { unpackReels } from '../playback/packing.ts'
import { Tracer } from '../playback/tracer.ts'
import { Refusal } from '../user-error.ts'
import { yardOf } from './shifts.ts'

/** Cuts further apart than this have nothing to do with each other. */
const MOST_MARGIN_S = 60

/** From the recording, like playback, so that an old shift looks the same under every later engine. */
export function shiftCharts(queries: Queries, shift: number): ShiftCharts {
  const simulated = queries.value<number>('SELECT simulated FROM shifts WHERE id = ?', shift)
  if (simulated == null) throw new Refusal('noSuchShift', { shift })
  const yard = yardOf(queries, shift)
  if (!hasHump(yard)) throw new Refusal('noChartsAtStation', { shift })
  const layout = layOut(yard)
  const tracer = new Tracer()
  const own = 'FROM records CROSS JOIN playback USING (seq) WHERE shift = ? ORDER BY records.seq'
  const packed = queries.all<{ reel: Buffer }>(`SELECT reel ${own}`, shift).map(({ reel }) => reel)
  for (const reel of unpackReels(packed)) tracer.read(reel)
  const couplings = queries.all<{ speedMps: number }>(
    `SELECT max(coupling_mps) AS speedMps FROM records CROSS JOIN outcomes USING (seq)
     WHERE shift = ? AND coupling_mps NOT NULL GROUP BY cut`,
    shift,
  )
  return {
    shift,
    yard,
    simulated: simulated !== 0,
    trains: tracer.trains().map((train) => ({ ...train, margins: marginsOf(queries, layout, train.traces) })),
    exitErrors: layout.brakes.map(({ id, index }) => ({
      retarder: id,
      errorsMps: tracer.exitErrorsMps.get(index) ?? [],
    })),
    couplingsMps: couplings.map(({ speedMps }) => speedMps),
  }
}

/** A train is handed on from shift to shift, also by a restart, so a cut on the desk's bill may have rolled in an earlier one. */
export function chartsWithCut(queries: Queries, shift: number, cut: number): ShiftCharts {
  const hasCut = ({ trains }: ShiftCharts): boolean =>
    trains.some(({ traces }) => traces.some(({ id }) => id === cut))
  // One that was rolling when a shift ended has its passage in the next, and the start of its run in that one.
  const rolledIn = queries.value<number>(
    `SELECT iif(started_ms < 0, (SELECT took_over FROM sign_ons JOIN records AS start USING (seq) WHERE start.shift = records.shift), shift)
     FROM passages CROSS JOIN records USING (seq) WHERE cut = ? AND shift <= ? ORDER BY seq DESC LIMIT 1`,
    cut,
    shift,
  )
  const earlier = rolledIn !== null && rolledIn !== shift && shiftCharts(queries, rolledIn)
  return earlier && hasCut(earlier) ? earlier : shiftCharts(queries, shift)
}

/** From each end's buffers to the axle nearest them. */
function overhangsM(queries: Queries, cut: number): { noseM: number; tailM: number } {
  const wagons = queries.all<{ lengthM: number; axles: number; wheelbaseM: number | null }>(
    'SELECT length_m AS lengthM, axles, wheelbase_m AS wheelbaseM FROM wagons WHERE cut = ? ORDER BY place',
    cut,
  )
  const [noseM = DEFAULT_WAGON.overhangM, tailM = DEFAULT_WAGON.overhangM] = [wagons[0], wagons.at(-1)].map(
    (wagon) => wagon && axleOffsetsM({ ...wagon, wheelbaseM: wagon.wheelbaseM ?? undefined })[0],
  )
  return { noseM, tailM }
}

function marginsOf(queries: Queries, layout: Layout, traces: readonly Trace[]): PointMargin[] {
  const cuts = traces.map((trace) => ({
    trace,
    leg: layout.legs.find(({ id }) => id === trace.leg) ?? layout.hump,
    ...overhangsM(queries, trace.id),
  }))
  return layout.points.flatMap(({ id, circuit, leg, branches }) => {
    const passing = cuts.filter((cut) => cut.leg !== leg && leadsThrough(cut.leg, leg))
    return passing.slice(1).flatMap((behind, index): PointMargin[] => {
      const ahead = at(passing, index)
      if (leadsThrough(ahead.leg, branches.plus) === leadsThrough(behind.leg, branches.plus)) return []
      const leftS = timeAtPlaceS(ahead.trace, circuit.toM + ahead.trace.lengthM - ahead.tailM)
      const enteredS = timeAtPlaceS(behind.trace, circuit.fromM + behind.noseM)
      if (leftS === null || enteredS === null || enteredS - leftS > MOST_MARGIN_S) return []
      const times = { leftS: round(leftS, 1), seconds: round(enteredS - leftS, 1) }
      return [{ point: id, ahead: ahead.trace.number, behind: behind.trace.number, ...times }]
    })
  })
}
