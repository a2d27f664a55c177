import type { Board } from '../../../shared/marshalling/office.ts'
import { READY_BEFORE_MS } from '../../../shared/marshalling/plan.ts'
import type { MessageParams } from '../../../shared/message.ts'

const HOUR_MS = 3_600_000
/** The chart ends here, however far the timetable goes. */
const MOST_AHEAD_MS = 72 * HOUR_MS

export interface Bar {
  row: 'hump' | number
  kind: 'hump' | 'pullOut' | 'waiting' | 'forming' | 'ready' | 'late'
  fromMs: number
  toMs: number
  label: string
  params: MessageParams
  run?: string
}

/** The hump's work, and for each track the time from its first wagon until it is pulled out or its train leaves. */
export function barsOf({ past, steps, wagons, departures, nowMs }: Board): Bar[] {
  const bars: Bar[] = []
  const filledAtMs = new Map(
    Object.values(wagons).flatMap(({ track }) => (track === null ? [] : [[track, nowMs] as const])),
  )
  for (const step of [...past, ...steps.filter(({ fromMs }) => fromMs < nowMs + MOST_AHEAD_MS)]) {
    const { kind, fromMs, toMs } = step
    const [track, train] = [('track' in step && step.track) || 0, ('train' in step && step.train) || '']
    const common = { params: { track, train }, run: 'run' in step ? step.run : undefined }
    const isPlanned = 'moves' in step || 'wagons' in step
    const sinceMs = isPlanned ? filledAtMs.get(track) : undefined
    if (isPlanned) filledAtMs.delete(track)
    if (kind === 'depart') {
      const dueMs = Math.min(toMs, departures.find(({ run }) => run === common.run)?.dueMs ?? toMs)
      const readyMs = toMs - READY_BEFORE_MS
      const own = { ...common, row: track }
      if (sinceMs !== undefined && sinceMs < readyMs)
        bars.push({ ...own, kind: 'forming', fromMs: sinceMs, toMs: readyMs, label: train })
      bars.push({ ...own, kind: 'ready', fromMs: readyMs, toMs, label: isPlanned ? '' : train })
      if (toMs - dueMs >= 60_000) bars.push({ ...own, kind: 'late', fromMs: dueMs, toMs, label: '' })
      continue
    }
    bars.push({ ...common, row: 'hump', kind, fromMs, toMs, label: kind === 'hump' ? '' : String(track) })
    if (sinceMs !== undefined)
      bars.push({ ...common, row: track, kind: 'waiting', fromMs: sinceMs, toMs: fromMs, label: '' })
    if (kind === 'pullOut') bars.push({ ...common, row: track, kind, fromMs, toMs, label: '' })
    for (const move of 'moves' in step ? step.moves : [])
      if (!filledAtMs.has(move.track)) filledAtMs.set(move.track, fromMs)
  }
  return bars
    .filter(({ toMs }) => toMs > nowMs - 3 * HOUR_MS)
    .map((bar) => ({ ...bar, fromMs: Math.max(bar.fromMs, nowMs - 3 * HOUR_MS) }))
}

/** Each whole hour from before the first bar to after the last. */
export function hoursOf(bars: readonly Bar[], nowMs: number): number[] {
  const firstMs = new Date(Math.min(nowMs, ...bars.map(({ fromMs }) => fromMs))).setMinutes(0, 0, 0)
  const lastMs = Math.max(nowMs + HOUR_MS, ...bars.map(({ toMs }) => toMs))
  return Array.from(
    { length: Math.ceil((lastMs - firstMs) / HOUR_MS) + 1 },
    (_, hour) => firstMs + hour * HOUR_MS,
  )
}
