import { dateOf, timeOf } from '../../../shared/marshalling/timetable.ts'
import { language } from '../../words.ts'

const NEAR_MS = 16 * 3_600_000

/** A time that is far from now has its weekday before it, and one that is a week off its date. */
export function timeNear(atMs: number | null, nowMs: number): string {
  if (atMs === null) return ''
  const apartMs = Math.abs(atMs - nowMs)
  const day =
    apartMs > 9 * NEAR_MS
      ? dateOf(atMs).slice(5)
      : new Date(atMs).toLocaleDateString(language.value, { weekday: 'short' })
  return apartMs > NEAR_MS ? `${day} ${timeOf(atMs)}` : timeOf(atMs)
}
