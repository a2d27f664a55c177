import type { Indications, Notice, StationIndications, WagonString } from '../indications.ts'

export type Path = (string | number)[]

/** The indications as they are recorded: what comes and goes is keyed, so that the rest of its list stays put. */
export type Picture = (
  | Omit<
      Indications,
      'yard' | 'clock' | 'standing' | 'moving' | 'pusher' | 'skateMen' | 'trolleys' | 'notices'
    >
  | Omit<StationIndications, 'yard' | 'clock' | 'notices'>
) & {
  rate: Indications['clock']['rate']
  strings: Record<string, Pick<WagonString, 'leg' | 'number' | 'wagons'> & { isStanding: boolean }>
  /** The track that each skate man is beside. */
  skateMen: number[]
  /** The tracks that have a trolley. Older reels lack it. */
  trolleys?: number[]
  pusherMps: number | null
  notices: Record<string, Notice>
  /** The newest notice there was at the latest command. The message line goes by it. */
  actedAfterNotice: number
}

export type HumpPicture = Extract<Picture, { setup: unknown }>

/**
 * A reel is a stored format: add to it only. It is laid out to pack well: like stands beside like, and lists
 * of times, frames and places hold differences, which are small and repeat.
 */
export interface Reel {
  fromMs: number
  toMs: number
  /** What was shown at frame 0. */
  first: Picture
  /** For each frame: its time, and the record of the latest command or the like. Several can share a time. */
  frameMs: number[]
  frameCause: number[]
  /** For each place in the picture: the frames in which it changed, and to what. Null: it was removed. */
  changes: { paths: Path[]; values: (unknown[] | null)[]; frames: number[][] }
  /** For each thing that moves: times and places, with straight lines between. */
  ways: { ids: string[]; timesMs: number[][]; placesDm: number[][] }
}

/** A string of wagons has its own id. */
export const PUSHER_WAY = 'pusher'
export const skateManWay = (index: number): string => `man${index}`

export const trolleyWay = (track: number): string => `trolley${track}`

export function differences(values: readonly number[]): number[] {
  return values.map((value, index) => value - (values[index - 1] ?? 0))
}

export function runningSums(steps: readonly number[]): number[] {
  let total = 0
  return steps.map((step) => (total += step))
}
