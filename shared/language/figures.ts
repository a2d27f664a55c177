import type { Language } from './languages.ts'

/** What stands where a number or a name is not known. */
export const UNKNOWN = '?'

/** More than a double has, so that none is rounded away. */
const ALL_DIGITS = 21

const formats = new Map<string, Intl.NumberFormat>()

function formatOf(language: Language, decimals?: number): Intl.NumberFormat {
  const key = `${language} ${decimals}`
  let format = formats.get(key)
  if (!format) {
    const digits =
      decimals === undefined
        ? { maximumSignificantDigits: ALL_DIGITS }
        : { minimumFractionDigits: decimals, maximumFractionDigits: decimals }
    // No grouping: many numbers are names, such as those of trains, records and years.
    format = new Intl.NumberFormat(language, { useGrouping: false, ...digits })
    formats.set(key, format)
  }
  return format
}

/** A number for people to read, with every digit unless `decimals` is given. */
export function figureIn(language: Language, value: number, decimals?: number): string {
  if (Number.isNaN(value)) return UNKNOWN
  const digits = formatOf(language, decimals).format(Math.abs(value))
  // Swedish has its own minus sign, which neither a spreadsheet nor a search for "-10" knows. Zero has no sign.
  return value < 0 && /[^0.,]/.test(digits) ? `-${digits}` : digits
}

/** A number for a spreadsheet to read: as JSON has it, exponent included, but with the language's decimal sign. */
export function cellFigureIn(language: Language, value: number): string {
  return String(value).replace('.', figureIn(language, 0.5).charAt(1))
}

/** The number in a figure of either language, or NaN. */
export function numberIn(figure: unknown): number {
  if (typeof figure === 'number') return figure
  return typeof figure === 'string' && figure.trim() !== '' ? Number(figure.replace(',', '.')) : NaN
}
