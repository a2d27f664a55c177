import { isLeadingAway, type ShiftReport, type TimelineEntry } from './report.ts'

/** A wagon that fouls a far end reaches the stop block within this time, if it does at all. */
const SAME_OVERRUN_S = 120

type Timeline = readonly TimelineEntry[]

/** What went wrong with a shift's cuts, each as the entries that tell of it. */
export const HUMPING_TROUBLES = {
  overruns: (timeline: Timeline): TimelineEntry[] => {
    const fouled = timeline.filter(({ message }) => message.code === 'farEndFouled')
    const isToldAlready = ({ seconds, message }: TimelineEntry): boolean =>
      fouled.some(
        (each) =>
          each.message.params.track === message.params.track &&
          Math.abs(seconds - each.seconds) < SAME_OVERRUN_S,
      )
    return timeline.filter(
      (entry) => fouled.includes(entry) || (entry.message.code === 'ranToEnd' && !isToldAlready(entry)),
    )
  },
  ledAway: (timeline: Timeline): TimelineEntry[] =>
    timeline.filter(({ message }) => isLeadingAway(message.code)),
  stalls: (timeline: Timeline): TimelineEntry[] =>
    timeline.filter(
      ({ kind, message }) => kind === 'mishap' && ['stall', 'cameToAStand'].includes(message.code),
    ),
}

export type HumpingTrouble = keyof typeof HUMPING_TROUBLES
export const TROUBLE_KINDS = Object.keys(HUMPING_TROUBLES) as HumpingTrouble[]

/** Of the couplings and the blows on a stop block, in m/s. Null if there was none. */
export function hardestImpactIn({ cuts, timeline }: Pick<ShiftReport, 'cuts' | 'timeline'>): number | null {
  const blows = timeline.filter(
    ({ kind, message }) => kind === 'hardCoupling' || ['ranToEnd', 'ranIntoAhead'].includes(message.code),
  )
  const speeds = [
    ...cuts.flatMap(({ couplingSpeed }) => couplingSpeed ?? []),
    ...blows.map(({ message }) => Number(message.params.speed) || 0),
  ]
  return speeds.reduce<number | null>((hardest, speed) => Math.max(hardest ?? 0, speed), null)
}
