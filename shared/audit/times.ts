import { differenceInMilliseconds } from 'date-fns/differenceInMilliseconds'
import type { DeskMoment } from './report.ts'
import type { Words } from './words.ts'

// How the audit view and the reports write a time.

export const dayOf = (time: string): string => time.slice(0, 10)
export const hourOf = (time: string): string => time.slice(11, 19)
export const dayAndHour = (time: string): string => `${dayOf(time)} ${hourOf(time)}`

/** The desk's clock, as hours, minutes and seconds into the shift. */
export function elapsed(seconds: number): string {
  const whole = Math.floor(seconds)
  const twoDigits = (count: number): string => String(Math.floor(count) % 60).padStart(2, '0')
  return `${Math.floor(whole / 3600)}:${twoDigits(whole / 60)}:${twoDigits(whole)}`
}

/** Each time is cut to whole seconds, and the desk's clock loses a little whenever the computer is busy. */
const CLOCKS_AGREE_WITHIN_MS = 5000

/** Whether the desk's clock had left the computer's, as it does when time is paused or sped up. */
export function clocksDiffer({ time, deskTime }: Pick<DeskMoment, 'time' | 'deskTime'>): boolean {
  return Math.abs(differenceInMilliseconds(time, deskTime)) > CLOCKS_AGREE_WITHIN_MS
}

/** The desk's time, and the computer's too where that was another. */
export function whenRecorded(moment: DeskMoment, words: Words): string {
  const { record, time, deskTime, seconds } = moment
  const when = words('whenRecorded', { time: dayAndHour(deskTime), elapsed: elapsed(seconds), record })
  return clocksDiffer(moment) ? `${when} (${words('byComputer', { time: dayAndHour(time) })})` : when
}
