import type { ShiftCharts } from '../../../shared/hump/charts.ts'
import { figure, t } from '../../words.ts'
import { axis, INKS, line, optionsWith, type Drawing } from './drawing.ts'

export const GENTLE_MPS = 1
const BAR_MPS = 0.1
const FASTEST_BAR = 30

/** A column of dots for each brake. They are spread sideways, so that equal errors do not hide each other. */
export function errorDrawing(exitErrors: ShiftCharts['exitErrors']): Drawing {
  const datasets = exitErrors.map(({ retarder, errorsMps }, column) => {
    const dots = errorsMps.map((y, index) => ({ x: column + (((index * 4 + 5) % 11) - 5) / 25, y }))
    return line(t('retarder', { retarder }), dots, `${INKS.chosen}99`, { showLine: false, pointRadius: 1.5 })
  })
  const scales = {
    x: axis(t('brakesAxis'), {
      min: -0.5,
      max: exitErrors.length - 0.5,
      afterBuildTicks: (scale) => (scale.ticks = exitErrors.map((_, value) => ({ value }))),
      ticks: { callback: (column) => exitErrors[Number(column)]?.retarder, autoSkip: false },
    }),
    y: axis(t('errorAxis'), { suggestedMin: -0.1, suggestedMax: 0.1 }),
  }
  return { type: 'line', data: { datasets }, options: optionsWith(scales, (_, y) => `${figure(y, 2)} m/s`) }
}

/** A bar holds the speeds up to and including its right edge, and the last holds all above. */
export function couplingDrawing(speedsMps: readonly number[]): Drawing {
  const counts = new Map<number, number>()
  for (const speedMps of speedsMps) {
    const bar = Math.min(FASTEST_BAR, Math.max(1, Math.ceil(speedMps / BAR_MPS - 1e-6)))
    counts.set(bar, (counts.get(bar) ?? 0) + 1)
  }
  const bars = Array.from({ length: Math.max(15, ...counts.keys()) }, (_, index) => index + 1)
  const dataset = {
    label: t('couplingChart'),
    data: bars.map((bar) => ({ x: (bar - 0.5) * BAR_MPS, y: counts.get(bar) ?? 0 })),
    backgroundColor: bars.map((bar) => (bar * BAR_MPS > GENTLE_MPS + 1e-6 ? INKS.warning : INKS.plain)),
    barPercentage: 1,
    categoryPercentage: 0.9,
  }
  const scales = {
    x: axis(t('speedAxis'), { min: 0, max: bars.length * BAR_MPS, offset: false, grid: { offset: false } }),
    y: axis(t('cuts'), { ticks: { precision: 0 } }),
  }
  const tip = (x: number, count: number): string =>
    `${figure(x - BAR_MPS / 2, 1)}–${x > (FASTEST_BAR - 1) * BAR_MPS ? '' : figure(x + BAR_MPS / 2, 1)} m/s: ${count}`
  return { type: 'bar', data: { datasets: [dataset] }, options: optionsWith(scales, tip) }
}
