import { stringify } from 'csv-stringify/sync'
import { cellFigureIn } from '../shared/language/figures.ts'
import type { Language } from '../shared/office.ts'
import { codePointShown } from './text.ts'

/** Characters that steer a terminal, or turn the text around them. Tabs and line ends are safe inside quotes. */
const UNSEEN = /[^\P{Cc}\t\r\n]|[\p{Bidi_Control}\u2028\u2029\ufeff]/gu

/** As a spreadsheet in that language opens it. `asText` must keep a text from being run as a formula. */
export function csvOf(
  rows: object[],
  columns: string[],
  language: Language,
  asText: (text: string, column: unknown) => string,
): string {
  // A Swedish spreadsheet takes a comma for the decimal sign, and wants semicolons.
  const delimiter = language === 'sv' ? ';' : ','
  return stringify(rows, {
    columns,
    header: true,
    bom: true,
    record_delimiter: 'windows',
    delimiter,
    // Opened with the other separator, a cell would be split, and its second half could be a formula.
    quoted_match: /[,;\t\r\n]/,
    cast: {
      string: (text, { column }) => asText(text.replace(UNSEEN, codePointShown), column),
      number: (value) => cellFigureIn(language, value),
    },
  })
}
