import type { ChartConfiguration, ChartDataset, ChartOptions, ScaleOptions } from 'chart.js'
import { language } from '../../words.ts'

export const INKS = {
  plain: '#97a39b',
  chosen: '#fffbe6',
  warning: '#ffc247',
  danger: '#ff4b3a',
  ground: '#28312b',
  brake: '#a08a45',
}

export type Line = ChartDataset<'line' | 'bar', { x: number; y: number }[]>

export interface Drawing extends ChartConfiguration<'line' | 'bar'> {
  /** The cut that a click on a dataset picks. */
  cutOf?(dataset: number): number | undefined
}

export function line(label: string, data: Line['data'], colour: string, more: Partial<Line> = {}): Line {
  return {
    label,
    data,
    borderColor: colour,
    backgroundColor: colour,
    borderWidth: 1,
    pointRadius: 0,
    pointHitRadius: 6,
    ...more,
  }
}

export function axis(text: string, more: ScaleOptions<'linear'> = {}): ScaleOptions<'linear'> {
  return { type: 'linear', title: { display: true, text, padding: 0 }, ...more } as ScaleOptions<'linear'>
}

/** `tip` words the place that the pointer is at. */
export function optionsWith(
  scales: ChartOptions<'line' | 'bar'>['scales'],
  tip: (x: number, y: number) => string,
): ChartOptions<'line' | 'bar'> {
  return {
    scales,
    animation: false,
    maintainAspectRatio: false,
    locale: language.value,
    interaction: { mode: 'nearest', intersect: false },
    plugins: {
      tooltip: {
        displayColors: false,
        filter: ({ dataset }, index) => index === 0 && dataset.label !== '',
        callbacks: {
          title: ([item]) => item?.dataset.label ?? '',
          label: ({ parsed }) => tip(Number(parsed.x), Number(parsed.y)),
        },
      },
    },
  }
}
