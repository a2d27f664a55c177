import { isValid } from 'date-fns/isValid'
import { parseISO } from 'date-fns/parseISO'

// The cells of a timetable, as people and spreadsheets write them. Each reader gives null for what it cannot read.

export interface Moment {
  date?: string
  time: string
  /** From a time such as 25:30, or one that is marked "+1". */
  daysOn: number
}

const two = (figure: number | string): string => String(figure).padStart(2, '0')

/** A spreadsheet may have formatted it as a figure, such as 4 202 or 4202.0. */
export function trainNumberIn(text: string): string {
  const plain = text.normalize('NFKC')
  if (/^\d{1,3}[ .,']\d{3}$/.test(plain)) return plain.replace(/\D/, '')
  return /^(\d+)(?:[.,]0)?$/.exec(plain)?.[1] ?? text
}

export function dateIn(text: string): string | null {
  const iso = /^(\d{4})[-/.]?(\d\d?)[-/.]?(\d\d?)(?:[T ]00:00(?::00)?)?$/.exec(text)?.slice(1)
  const [, first = '', sign, second = '', year = ''] = /^(\d\d?)([./-])(\d\d?)\2(\d{4})$/.exec(text) ?? []
  // With strokes, the month comes first in some countries.
  const isDayFirst = sign === '.' || Number(first) > 12 || first === second
  const parts =
    iso ?? (isDayFirst ? [year, second, first] : Number(second) > 12 ? [year, first, second] : null)
  const date = parts?.map(two).join('-')
  return date && date > '1970' && isValid(parseISO(date)) ? date : null
}

export function momentIn(text: string): Moment | null {
  // A spreadsheet keeps a time as a share of a day.
  if (/^0[.,]\d{3,}$|^0[.,](5|25|75)$/.test(text))
    return ofMinutes(Math.round(Number(text.replace(',', '.')) * 1440))
  const [, day, clock = text] = /^(\d{1,4}[-/.]\d\d?[-/.]\d{1,4})[T ,]+(.+)$/.exec(text) ?? []
  const [, hours, minutes, half, daysOn = 0] =
    /^(?:kl\.? ?)?(\d\d?)[:.,h]?(\d\d)(?:[:.]\d\d)? ?(?:([ap])\.?m\.?)? ?(?:\(?\+(\d)\)?)?$/i.exec(clock) ??
    []
  if (!hours || Number(minutes) > 59 || Number(hours) > (half ? 12 : 47)) return null
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours)
  const moment = ofMinutes((hour + 24 * Number(daysOn)) * 60 + Number(minutes))
  // A workbook gives a time with no date as one on its calendar's first days.
  if (!day || /^(1899|1900|1904)-/.test(day)) return moment
  const date = dateIn(day)
  return date ? { ...moment, date } : null
}

function ofMinutes(minutes: number): Moment {
  return {
    time: `${two(Math.floor(minutes / 60) % 24)}:${two(minutes % 60)}`,
    daysOn: Math.floor(minutes / 1440),
  }
}

const WEEKDAYS = [
  /^(mo|må|m$|1$)/,
  /^(tu|ti|di|2$)/,
  /^(we|on|mi|[ow]$|3$)/,
  /^(th|to|do|4$)/,
  /^(fr|f$|5$)/,
  /^(sa|lö|l$|6$)/,
  /^(su|sö|so|7$)/,
]

/** Monday is 1. */
export function weekdaysIn(text: string): number[] | null {
  const tidy = text.toLowerCase().replace(/\s*\p{Pd}\s*/gu, '-')
  if (/^(daily|every ?day|all|dagl\S*|alla( dagar)?|täglich)$/.test(tidy)) return [1, 2, 3, 4, 5, 6, 7]
  if (/^(weekdays|vardagar)$/.test(tidy)) return [1, 2, 3, 4, 5]
  const days = new Set<number>()
  for (const part of /^[1-7]+$/.test(tidy) ? [...tidy] : tidy.split(/[\s,;/+&]+/).filter(Boolean)) {
    const ends = part.split('-').map((word) => WEEKDAYS.findIndex((pattern) => pattern.test(word)) + 1)
    const [from = 0, to = from] = ends
    if (ends.length > 2 || ends.includes(0)) return null
    for (let day = from; !days.add(day).has(to) || day !== to; day = (day % 7) + 1);
  }
  return days.size > 0 ? [...days].sort() : null
}

export function figureIn(text: string): number | null {
  const bare = text.replace(/\s|(m|t|ton|%)$/gi, '')
  const plain = /^\d{1,2},\d{3}$/.test(bare) ? bare.replace(',', '') : bare.replace(',', '.')
  return /^\d+(\.\d+)?$/.test(plain) ? Number(plain) : null
}
