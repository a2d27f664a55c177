import { periodTables, periodTitle, periodVerdict } from '../../../shared/audit/period-tables.ts'
import type { PeriodFormat, PeriodReport } from '../../../shared/audit/period.ts'
import { wordsIn, type Words } from '../../../shared/audit/words.ts'
import type { Download } from '../../../shared/bills/office.ts'
import type { Language } from '../../../shared/office.ts'
import { jsonWithWords } from '../../audit/report/report-files.ts'
import { escaped } from '../../bills/cell-text.ts'
import { csvOf } from '../../csv.ts'
import { periodPdf } from './period-pdf.ts'

const COLUMN_CHARS = { least: 8, most: 90 }
/** What a spreadsheet takes for a sheet's name. */
const MOST_SHEET_CHARS = 31

export async function periodAs(
  report: PeriodReport,
  format: PeriodFormat,
  language: Language,
): Promise<Uint8Array> {
  const words = wordsIn(language)
  if (format === 'pdf') return periodPdf(report, language)
  if (format === 'xlsx') return periodXlsx(report, words)
  return Buffer.from(format === 'csv' ? periodCsv(report, language) : `${jsonWithWords(report, words)}\n`)
}

export async function periodFile(
  report: PeriodReport,
  format: PeriodFormat,
  language: Language,
): Promise<Download> {
  const name = ['rangertorn-period', report.from, report.to].filter(Boolean).join('-')
  return {
    name: `${name}.${format}`,
    base64: Buffer.from(await periodAs(report, format, language)).toString('base64'),
  }
}

const headLines = (report: PeriodReport, words: Words): string[] => [
  periodTitle(report, words),
  ...periodVerdict(report, words),
]

/** One table, whose first column tells the rows apart. */
function periodCsv(report: PeriodReport, language: Language): string {
  const words = wordsIn(language)
  const tables = Object.values(periodTables(report, words))
  const rows = [
    ...headLines(report, words).map((text) => ({ table: 'report', text })),
    ...tables.flatMap(({ name, rows: own }) => own.map((row) => ({ table: name, ...row }))),
  ]
  return csvOf(rows, ['table', ...new Set(tables.flatMap(({ columns }) => columns))], language, escaped)
}

/** A sheet for each table. */
async function periodXlsx(report: PeriodReport, words: Words): Promise<Uint8Array> {
  const { default: writeWorkbook } = await import('write-excel-file/universal')
  const sheets = Object.values(periodTables(report, words)).map(({ name, columns, rows }) => {
    const headings = columns.map((column) => words(`col_${column}`))
    const cells = rows.map((row) => columns.map((column) => row[column] ?? null))
    const widthOf = (heading: string, place: number): number =>
      cells.reduce(
        (most, row) => Math.max(most, String(row[place] ?? '').length),
        Math.max(COLUMN_CHARS.least, heading.length),
      )
    return {
      sheet: words(`table_${name}`).slice(0, MOST_SHEET_CHARS),
      data: [
        headings.map((value) => ({ value, fontWeight: 'bold' as const })),
        ...cells,
        ...(name === 'totals' ? [[], ...headLines(report, words).map((line) => [line])] : []),
      ],
      columns: headings.map((heading, place) => ({
        width: Math.min(COLUMN_CHARS.most, widthOf(heading, place) + 2),
      })),
      stickyRowsCount: 1,
    }
  })
  const blob = await writeWorkbook(sheets).toBlob()
  return new Uint8Array(await blob.arrayBuffer())
}
