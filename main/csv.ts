import { stringify } from 'csv-stringify/sync'
import { cellFigureIn } from '../shared/figures.ts'
import type { Language } from '../shared/office.ts'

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
      string: (text, { column }) => asText(text, column),
      number: (value) => cellFigureIn(language, value),
    },
  })
}
