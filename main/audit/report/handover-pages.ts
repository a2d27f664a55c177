import { acknowledgementText, handoverFacts } from '../../../shared/audit/describe.ts'
import type { ShiftReport } from '../../../shared/audit/report.ts'
import type { Words } from '../../../shared/audit/words.ts'
import type { HandoverList } from '../../../shared/handover.ts'
import { GREY, RED, type Paper } from '../../paper.ts'

/** The printed shift report's two handovers. */
export function handovers(paper: Paper, report: ShiftReport, words: Words): void {
  const { found, acknowledged, left } = report.handover
  if (found) {
    paper.heading(words('handFound'))
    paper.row([acknowledgementText(report, words)], [acknowledged ? {} : { bold: true, color: RED }])
    list(paper, found, words)
  }
  if (!left) return
  paper.heading(words('handLeft'))
  list(paper, left, words)
}

function list(paper: Paper, handover: HandoverList, words: Words): void {
  const facts = handoverFacts(handover, words)
  if (facts.length === 0) paper.row([words('handNothing')])
  for (const [label, lines] of facts)
    for (const [index, line] of lines.entries())
      paper.row([index === 0 ? label : '', line], [{ width: 112, color: GREY }, {}])
}
