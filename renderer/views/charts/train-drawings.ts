import {
  speedsAlong,
  timeAtPlaceS,
  type PointMargin,
  type Trace,
  type TrainCharts,
} from '../../../shared/hump/charts.ts'
import { interpolate } from '../../../shared/numbers.ts'
import type { Layout } from '../../../shared/yard/layout.ts'
import { figure, t } from '../../words.ts'
import { axis, INKS, line, optionsWith, type Drawing, type Line } from './drawing.ts'

const BEFORE_CREST_M = -20
/** A margin under this is drawn as tight. */
export const TIGHT_S = 2
/** Wider margins would hide the ones that matter. */
const DRAWN_UP_TO_S = 12
const NEIGHBOURS = 2

function cutLine(trace: Trace, data: Line['data'], chosen: number | null): Line {
  const isChosen = trace.number === chosen
  const more = { borderWidth: isChosen ? 2.5 : 1, order: isChosen ? 1 : 2 }
  const colour = isChosen ? INKS.chosen : chosen === null ? INKS.plain : `${INKS.plain}66`
  return line(t('cutNumber', { cut: trace.number }), data, colour, more)
}

/** The hump is at the right, as on the desk. */
export function speedDrawing(layout: Layout, { traces }: TrainCharts, chosen: number | null): Drawing {
  const toM = Math.ceil(Math.max(300, ...traces.flatMap(({ placesM }) => placesM)) / 50) * 50
  const knotsM = [
    BEFORE_CREST_M,
    ...layout.yard.profile.map((each) => each.toM).filter((m) => m > BEFORE_CREST_M && m < toM),
    toM,
  ]
  const ground = (placesM: number[]): Line['data'] => placesM.map((x) => ({ x, y: layout.heightAt(x) }))
  const leg = layout.legs.find(({ id }) => id === traces.find(({ number }) => number === chosen)?.leg)
  const tracks = leg?.track ? [leg.track] : layout.tracks
  const brakes = tracks.flatMap(({ leg, dowty }) => [...leg.brakes, ...dowty])
  const spans = new Map(brakes.map((brake) => [`${brake.fromM} ${brake.toM}`, brake]))
  const datasets = [
    ...traces.map((trace) =>
      cutLine(
        trace,
        speedsAlong(trace).map(({ placeM: x, speedMps: y }) => ({ x, y })),
        chosen,
      ),
    ),
    ...[...spans.values()].map(({ fromM, toM }) =>
      line('', ground([fromM, toM]), INKS.brake, { yAxisID: 'height', borderWidth: 7, order: 3 }),
    ),
    line('', ground(knotsM), INKS.ground, { yAxisID: 'height', fill: 'start', order: 4 }),
  ]
  const scales = {
    x: axis(t('fromCrest'), {
      min: BEFORE_CREST_M,
      max: toM,
      reverse: true,
      ticks: { includeBounds: false },
    }),
    y: axis(t('speedAxis'), { min: 0 }),
    height: axis(t('heightAxis'), { position: 'right', max: 0, grid: { display: false } }),
  }
  const options = optionsWith(scales, (x, y) => `${figure(x, 0)} m, ${figure(y, 1)} m/s`)
  return { type: 'line', data: { datasets }, options, cutOf: (index) => traces[index]?.number }
}

export function marginText({ point, ahead, behind, seconds }: PointMargin): string {
  return t('marginAt', { point, ahead, behind, seconds: figure(seconds, 1) })
}

/** Each cut is a band from its front to its rear. A margin is a bar between two bands, at its point. */
export function timeDrawing(layout: Layout, train: TrainCharts, chosen: number | null): Drawing {
  const toM = Math.max(...layout.tracks.map(({ headM }) => headM)) + 30
  const isShown = (number: number): boolean => chosen === null || Math.abs(number - chosen) <= NEIGHBOURS
  const traces = train.traces.filter(({ number }) => isShown(number))
  const startS = Math.min(...train.traces.map((trace) => timeAtPlaceS(trace, 0) ?? trace.timesS[0] ?? 0))
  const way = (trace: Trace, behindM: number): Line['data'] =>
    trace.timesS.map((timeS, index) => ({ x: timeS - startS, y: (trace.placesM[index] ?? 0) - behindM }))
  const bands = traces.flatMap((trace) => {
    const front = cutLine(trace, way(trace, 0), chosen)
    const fill = trace.number === chosen ? `${INKS.chosen}66` : `${INKS.plain}55`
    return [
      { ...front, borderWidth: 1 },
      { ...front, data: way(trace, trace.lengthM), borderWidth: 0, fill: '-1', backgroundColor: fill },
    ]
  })
  const bars = train.margins
    .filter(
      ({ ahead, behind, seconds }) =>
        isShown(ahead) && isShown(behind) && (chosen !== null || seconds <= DRAWN_UP_TO_S),
    )
    .map((margin) => {
      const y = layout.points.find(({ id }) => id === margin.point)?.tipM ?? 0
      const colour = margin.seconds <= 0 ? INKS.danger : margin.seconds < TIGHT_S ? INKS.warning : INKS.chosen
      const data = [0, margin.seconds].map((afterS) => ({ x: margin.leftS - startS + afterS, y }))
      const pointRadius = chosen === null ? 1 : 3
      return line(marginText(margin), data, colour, {
        borderWidth: margin.seconds < TIGHT_S ? 4 : 2,
        pointRadius,
        order: 0,
      })
    })
  const timesS = (placeM: number): number[] =>
    traces.map((trace) => (timeAtPlaceS(trace, placeM) ?? timeNearestS(trace, placeM)) - startS)
  const scales = {
    x: axis(t('timeAxis'), {
      min: Math.floor(Math.min(...timesS(0)) / 10) * 10,
      max: Math.ceil(Math.max(...timesS(toM - 30)) / 10 + 1) * 10,
    }),
    y: axis(t('fromCrest'), { min: 0, max: toM, ticks: { includeBounds: false } }),
  }
  const options = optionsWith(scales, (x, y) => `${figure(x, 0)} s, ${figure(y, 0)} m`)
  return {
    type: 'line',
    data: { datasets: [...bands, ...bars] },
    options,
    cutOf: (index) => traces[index >> 1]?.number,
  }
}

/** For a cut that was already past the place, or never got there. */
function timeNearestS({ placesM, timesS }: Trace, placeM: number): number {
  return interpolate(
    placesM.map((each, index) => [each, timesS[index] ?? 0] as const),
    placeM,
  )
}
