import { dayAndHour } from '../../../shared/audit/times.ts'
import {
  isFigureColumn,
  periodTables,
  periodTitle,
  periodVerdict,
  type ColumnName,
  type PeriodTable,
} from '../../../shared/audit/period-tables.ts'
import type { PeriodReport } from '../../../shared/audit/period.ts'
import { wordsIn } from '../../../shared/audit/words.ts'
import { figureIn } from '../../../shared/language/figures.ts'
import type { Language } from '../../../shared/office.ts'
import { GREY, INK, Paper, RED, type Column } from '../../paper.ts'
import { daysChart, ratesChart } from './period-charts.ts'

/** The other forms have them all. */
const MOST_ROWS = { points: 15, circuits: 15, open: 40 }
const FIGURE_PT = 52
/** A text that is not here takes what is left. */
const TEXT_PT: Partial<Record<ColumnName, number>> = {
  yard: 70,
  operator: 84,
  kind: 70,
  standing: 62,
  time: 72,
  latest: 80,
  by: 84,
  circuit: 60,
  shift: 30,
  point: 34,
  shifts: 36,
  open: 36,
}
const TOWER_PT = 84

export async function periodPdf(report: PeriodReport, language: Language): Promise<Uint8Array> {
  const words = wordsIn(language)
  const title = words('periodTitle')
  const paper = await Paper.open(`${title}: ${periodTitle(report, words)}`, language)
  const tables = periodTables(report, words)
  const cellOf = (cell: string | number | null | undefined, column: ColumnName): string =>
    typeof cell === 'number'
      ? figureIn(language, cell, column.endsWith('PerThousand') ? 2 : 0)
      : (cell ?? '–')
  const table = (each: PeriodTable, most = Infinity): void => {
    const { name, columns, rows } = each
    const hasLongText = columns.includes('text') || columns.includes('seal')
    const layout = columns.map((column): Column => {
      if (isFigureColumn(each, column))
        return { width: TEXT_PT[column] ?? FIGURE_PT, align: 'right', size: 7.5 }
      return { width: column === 'tower' && hasLongText ? TOWER_PT : TEXT_PT[column], size: 7.5 }
    })
    paper.heading(words(`table_${name}`))
    if (rows.length === 0) return paper.row([words('nothing')])
    const cells = rows.slice(0, most).map((row) => columns.map((column) => cellOf(row[column], column)))
    paper.table(
      columns.map((column) => words(`col_${column}`)),
      cells,
      layout,
      hasLongText,
    )
    if (rows.length > most)
      paper.row([words('onlyFirstRows', { listed: most, all: rows.length })], [{ color: GREY }])
  }

  paper.row(
    [title, periodTitle(report, words)],
    [
      { bold: true, size: 18 },
      { width: 250, bold: true, size: 11, align: 'right' },
    ],
  )
  paper.rule(INK)
  paper.gap(4)
  const [verdict = '', ...more] = periodVerdict(report, words)
  paper.row([verdict], [{ bold: true, size: 10, color: report.ok ? INK : RED }])
  for (const line of more) paper.row([line])
  paper.gap(8)
  paper.figures(
    tables.totals.columns.map((column) => [
      words(`col_${column}`),
      cellOf(tables.totals.rows[0]?.[column], column),
    ]),
  )
  paper.gap(6)
  daysChart(paper, report, words)
  table(tables.counters)
  if (tables.notes.rows.length > 0) table(tables.notes)
  table(tables.towers)
  ratesChart(paper, report.towers, words, language)
  table(tables.operators)
  table(tables.points, MOST_ROWS.points)
  const points = report.points
    .slice(0, MOST_ROWS.points)
    .map((each) => ({ ...each, name: words('pointAtTower', { tower: each.tower, point: each.point }) }))
  ratesChart(paper, points, words, language)
  table(tables.circuits, MOST_ROWS.circuits)
  table(tables.open, MOST_ROWS.open)
  table(tables.settings)
  table(tables.seals)
  paper.row([words('periodSealsExplained')], [{ color: GREY }])
  paper.lineToSign(words('role_auditor'), words('placeAndDate'))
  return paper.finish((page, pages) => [
    [
      `${title} · ${periodTitle(report, words)} · ${dayAndHour(report.madeAt)} · ${words('notCertified')}`,
      words('pageOf', { page, pages }),
    ],
  ])
}
