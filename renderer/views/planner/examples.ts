import type { Form } from './task-form.ts'

const PLAIN = { locomotiveAtLeft: false, lowestNext: false, restWaitsApart: false, home: '', pullLimit: '' }
const AS_PUBLISHED = { ...PLAIN, pullLimit: '20', restWaitsApart: true, coupling: '4', uncoupling: '1' }

/** The two trains that the table method was published with. */
export const WORKED_EXAMPLES: Partial<Form>[] = [
  { ...AS_PUBLISHED, train: '4x3 7x3 2x3 7 6x5 3x3 1x2 4x3 5x4 7x2 6x3 5x2 2x4', tracks: '10-14' },
  { ...AS_PUBLISHED, train: '6x3 7x2 2x3 5x2 1 4x5 1 3x2 2x3 6x4 3x2 1x3', tracks: '7-11' },
]

/** Two trains from three tracks, among wagons that stay. */
export const TRACKS_EXAMPLE: Partial<Form> = {
  ...PLAIN,
  train: '10: 0x3 A2x2 B1 A1x2\n11: B3x2 0x2 A3 B1x2\n12: 0 A1 B2x3 A2',
  tracks: '10-14',
  formOn: '',
}

export const RANDOM_GROUPS = [5, 9, 14]

/** A random train has more groups than stations, so it is never in order already. */
export function randomExample(groups: number): Partial<Form> {
  const upTo = (most: number): number => 1 + Math.floor(Math.random() * most)
  const stations: number[] = []
  while (stations.length < groups) {
    const station = upTo(Math.ceil(groups / 1.5))
    if (station !== stations.at(-1)) stations.push(station)
  }
  const train = stations.map((station) => `${station}x${upTo(3)}`.replace('x1', '')).join(' ')
  return { ...PLAIN, train, tracks: `10-${10 + Math.ceil(groups / 4)}` }
}
