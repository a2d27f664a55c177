import { at } from '../../shared/at.ts'
import type { BillRow } from '../../shared/indications.ts'
import { clamp, interpolate, sum } from '../../shared/numbers.ts'
import type { Layout, Retarder } from '../../shared/yard/layout.ts'
import { STRONGEST_STEP } from '../engine/beams.ts'
import { cutsComing, type Coming, type View } from './point-levers.ts'

// The retarder steps that the operator of a lever desk works out from the bill, the lamps and the window.

/** The hints send one cut at a time, which can be let out slower. Any slower than the least, and it may stop in the points. */
const ALONE_MPS = { least: 2.1, most: 3.1 }
/** A gap does less harm than a blow, so a cut is aimed as if it ran this much better than usual, in N/kN. */
const MAY_RUN_BETTER = 1.5
/** Whole steps are coarse: a cut may be this much under its aim by weight, and this much over before it gets a step more. */
const OFF_AIM_MPS = { under: 0.1, over: 0.2 }
/** Rules of thumb, in N/kN. */
const RESISTANCE = {
  heavy: 1.8,
  light: 3.6,
  byTemperature: [
    [-40, 4],
    [-10, 3],
    [15, 0],
  ],
} as const
const ON_BOGIES_FROM_T = 45
/** The lever is eased a step for each so many seconds of braking that are left, since beams and eye are both late. */
const EASED_OVER_S = 1.1

/** For each retarder unit: the first cut that has yet to leave it. */
function nextInUnits(shown: View, layout: Layout): Map<Retarder, Coming> {
  const next = new Map<Retarder, Coming>()
  for (const cut of cutsComing(shown, layout))
    for (const unit of cut.track.leg.retarders)
      if (!next.has(unit) && cut.atM < unit.toM + cut.row.lengthM) next.set(unit, cut)
  return next
}

/** The height that a cut usually loses, less what it falls, between two places. */
function lostM({ shift }: View, layout: Layout, { row, track }: Coming, fromM: number, toM: number): number {
  const usual = row.weightT / row.wagons >= ON_BOGIES_FROM_T ? RESISTANCE.heavy : RESISTANCE.light
  const resistance = (usual + interpolate(RESISTANCE.byTemperature, shift.weather.temperatureC)) / 1000
  const curvesM = sum(track.leg.curves, (curve) =>
    curve.fromM >= fromM && curve.fromM < toM ? curve.headM : 0,
  )
  return resistance * (toM - fromM) + curvesM + layout.heightAt(toM) - layout.heightAt(fromM)
}

/** Out of its last retarder, for a cut that none follows: to reach its track for sure, and its wagons at the most. */
function gentleExitMps(shown: View, layout: Layout, cut: Coming): number {
  const { leg, headM, index } = cut.track
  const fromM = leg.retarders.at(-1)?.toM ?? 0
  const toM = headM + at(shown.yardState.tracks, index).freeM
  const neededM = Math.max(
    lostM(shown, layout, cut, fromM, headM + cut.row.lengthM),
    lostM(shown, layout, cut, fromM, toM) - (MAY_RUN_BETTER * (toM - fromM)) / 1000,
  )
  return clamp(
    Math.sqrt(Math.max(0, 1 + 2 * layout.yard.physics.gravityMps2 * neededM)),
    ALONE_MPS.least,
    ALONE_MPS.most,
  )
}

/** What one step takes off its speed each second, with all its axles in the unit. */
function stepMps2({ yard: { physics } }: Layout, { kind }: Retarder, { weightT, wagons }: BillRow): number {
  if (kind === 'proportional')
    return (physics.proportionalShareOfWeight * physics.gravityMps2) / STRONGEST_STEP
  const wagonT = weightT / wagons
  return (physics.retarderStepN * (wagonT >= ON_BOGIES_FROM_T ? 4 : 2)) / (wagonT * 1000)
}

/** Steps that can be set before a cut comes, by its weight. In the last retarder they are corrected by its speed. */
export function stepsByWeight(shown: View, layout: Layout): { unit: Retarder; step: number; cut: number }[] {
  const { gravityMps2 } = layout.yard.physics
  return [...nextInUnits(shown, layout)].map(([unit, cut]) => {
    const units = cut.track.leg.retarders
    const fallenM = -lostM(shown, layout, cut, 0, units.at(-1)?.toM ?? 0)
    const stepsTo = (speedMps: number): number =>
      (fallenM * gravityMps2 - speedMps ** 2 / 2) /
      (stepMps2(layout, unit, cut.row) * (unit.toM - unit.fromM))
    const aimMps = gentleExitMps(shown, layout, cut)
    const steps = Math.max(
      0,
      Math.min(Math.round(stepsTo(aimMps)), Math.floor(stepsTo(aimMps - OFF_AIM_MPS.under))),
    )
    const step = Math.min(
      STRONGEST_STEP,
      Math.floor(steps / units.length) + Number(units.indexOf(unit) < steps % units.length),
    )
    const { setting, speedMps, releaseAtMps = aimMps } = at(shown.retarders, unit.index)
    if (speedMps === undefined) return { unit, step, cut: cut.row.number }
    const isLastLeg = unit.leg === units.at(-1)?.leg
    // A first retarder could bring a light cut to a stand, with steps that are meant for the whole way.
    const enoughMps = isLastLeg ? releaseAtMps + OFF_AIM_MPS.over : aimMps
    const tooFastMps = enoughMps + OFF_AIM_MPS.over
    if (speedMps < (setting === 0 ? tooFastMps : enoughMps) && (isLastLeg || cut.atM > unit.fromM))
      return { unit, step: 0, cut: cut.row.number }
    const isTooFast = isLastLeg && speedMps > (Number(setting) > step ? enoughMps : tooFastMps)
    return { unit, step: Math.min(STRONGEST_STEP, step + Number(isTooFast)), cut: cut.row.number }
  })
}

/** The step for each unit just now, by the speed of the cut in it. */
export function stepsBySpeed(shown: View, layout: Layout): number[] {
  const next = nextInUnits(shown, layout)
  return layout.retarders.map((unit) => {
    const [cut, { speedMps, releaseAtMps }] = [next.get(unit), at(shown.retarders, unit.index)]
    if (!cut || speedMps === undefined || releaseAtMps === undefined) return 0
    const surplusMps = speedMps - releaseAtMps
    return clamp(Math.round(surplusMps / (EASED_OVER_S * stepMps2(layout, unit, cut.row))), 0, STRONGEST_STEP)
  })
}
