export const DAY_MINUTES = 24 * 60

export function minuteOf(time: string): number {
  return Number(time.slice(0, 2)) * 60 + Number(time.slice(3))
}

/** As "HH:MM". */
export function timeOf(minute: number): string {
  const parts = [Math.floor((minute % DAY_MINUTES) / 60), Math.floor(minute % 60)]
  return parts.map((part) => String(part).padStart(2, '0')).join(':')
}
