import { differenceInCalendarDays } from 'date-fns/differenceInCalendarDays'
import { parseISO } from 'date-fns/parseISO'
import type { PeriodReport, Rates } from '../../../shared/audit/period.ts'
import type { Words } from '../../../shared/audit/words.ts'
import { figureIn } from '../../../shared/language/figures.ts'
import { sum } from '../../../shared/numbers.ts'
import type { Language } from '../../../shared/office.ts'
import { GREY, type Paper } from '../../paper.ts'
import { grouped } from './tallies.ts'

/** Dark and light, so that a print in black and white tells them apart too. */
const COLOURS = { overrides: '#27496d', mishaps: '#e59a3c' } as const
const KINDS = ['overrides', 'mishaps'] as const
const SMALL = { size: 7, color: GREY }
const CHART_PT = 70
const AXIS_PT = 26
const MOST_COLUMNS = 92
const NAMES_PT = 150
const BAR_PT = 6

function legend(paper: Paper, title: string, words: Words): void {
  const { pdf, left, width } = paper
  const { y } = pdf
  KINDS.forEach((kind, place) => {
    const x = left + width - 150 + 80 * place
    pdf.rect(x, y + 1.5, 6, 6).fill(COLOURS[kind])
    paper.styled(SMALL).text(words(`col_${kind}`), x + 9, y + 0.5, { lineBreak: false })
  })
  pdf.y = y
  paper.row([title], [{ bold: true, color: GREY }])
}

/** A column for each day, or for several days where the period is long. */
export function daysChart(paper: Paper, { days, from, to }: PeriodReport, words: Words): void {
  const [first, last] = [from ?? days[0]?.day, to ?? days.at(-1)?.day]
  if (days.length === 0 || !first || !last) return
  const dayNumber = (day: string): number => differenceInCalendarDays(parseISO(day), parseISO(first))
  const daysInColumn = Math.ceil((dayNumber(last) + 1) / MOST_COLUMNS)
  const placeOf = (day: string): number => Math.floor(dayNumber(day) / daysInColumn)
  const columns = grouped(days, ({ day }) => placeOf(day))
  const most = Math.max(1, ...columns.map((own) => sum(own, ({ overrides, mishaps }) => overrides + mishaps)))
  paper.needs(CHART_PT + 40)
  legend(paper, words('chartDays', { count: daysInColumn }), words)
  const { pdf } = paper
  const [left, width, base] = [paper.left + AXIS_PT, paper.width - AXIS_PT, pdf.y + CHART_PT + 4]
  const columnPt = width / (placeOf(last) + 1)
  const barPt = Math.min(30, 0.8 * columnPt)
  for (const [count, y] of [
    [most, base - CHART_PT],
    [0, base],
  ] as const) {
    pdf
      .moveTo(left, y)
      .lineTo(left + width, y)
      .lineWidth(0.3)
      .stroke(GREY)
    paper.styled(SMALL).text(String(count), paper.left, y - 4, { width: AXIS_PT - 4, align: 'right' })
  }
  for (const own of columns) {
    let top = base
    for (const kind of KINDS) {
      const heightPt = (CHART_PT * sum(own, (day) => day[kind])) / most
      pdf
        .rect(
          left + (placeOf(own[0]?.day ?? first) + 0.5) * columnPt - barPt / 2,
          (top -= heightPt),
          barPt,
          heightPt,
        )
        .fill(COLOURS[kind])
    }
  }
  pdf.y = base + 3
  paper.row(['', first, last], [{ width: AXIS_PT }, SMALL, { ...SMALL, width: 80, align: 'right' }])
  paper.gap(6)
}

/** Two bars for each name: overrides and mishaps for each thousand cuts. */
export function ratesChart(
  paper: Paper,
  all: readonly (Rates & { name: string })[],
  words: Words,
  language: Language,
): void {
  const rated = all.filter(({ cuts }) => cuts > 0)
  const most = Math.max(...rated.flatMap((each) => KINDS.map((kind) => each[`${kind}PerThousand`] ?? 0)))
  if (rated.length < 2 || most === 0) return
  paper.gap(6)
  paper.needs(20 + rated.length * (2 * BAR_PT + 5))
  legend(paper, words('chartRates'), words)
  const { pdf, left } = paper
  for (const each of rated) {
    paper.needs(2 * BAR_PT + 5)
    const { y } = pdf
    paper.row([each.name, ''], [{ width: NAMES_PT, size: 7.5 }, {}])
    const below = pdf.y
    KINDS.forEach((kind, place) => {
      const rate = each[`${kind}PerThousand`] ?? 0
      const lengthPt = ((paper.width - NAMES_PT - 34) * rate) / most
      pdf.rect(left + NAMES_PT, y + place * BAR_PT, lengthPt, BAR_PT - 0.5).fill(COLOURS[kind])
      paper
        .styled({ ...SMALL, size: 6 })
        .text(figureIn(language, rate), left + NAMES_PT + lengthPt + 3, y + place * BAR_PT - 0.7, {
          lineBreak: false,
        })
    })
    pdf.y = Math.max(below, y + 2 * BAR_PT + 5)
  }
}
