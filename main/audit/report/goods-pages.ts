import { entryText } from '../../../shared/audit/describe.ts'
import { hourOf } from '../../../shared/audit/times.ts'
import type { ShiftReport } from '../../../shared/audit/report.ts'
import type { Words } from '../../../shared/audit/words.ts'
import { wagonNumberShown } from '../../../shared/bills/text.ts'
import { treatmentParam } from '../../../shared/goods/describe.ts'
import { RED, type Paper } from '../../paper.ts'

// The parts of the printed shift report that are about dangerous goods.

export function goodsIncidents(paper: Paper, report: ShiftReport, words: Words): void {
  if (report.goodsIncidents.length === 0) return
  paper.row([words('goodsIncidents')], [{ bold: true, size: 11, color: RED }])
  for (const entry of report.goodsIncidents)
    paper.row([hourOf(entry.deskTime), entryText(entry, words)], [{ width: 48 }, { bold: true, color: RED }])
  paper.gap(4)
  paper.rule()
}

export function goodsBrought(paper: Paper, { dangerousWagons }: ShiftReport, words: Words): void {
  if (dangerousWagons.length === 0) return
  paper.heading(words('goodsBrought'))
  paper.table(
    (['train', 'listCut', 'listWagon', 'goodsHeading', 'listHandling', 'listTrack'] as const).map((code) =>
      words(code),
    ),
    dangerousWagons.map(({ train, cut, wagon, goods, handling, track, reached }) => [
      train,
      String(cut),
      wagonNumberShown(wagon ?? '–'),
      goods,
      words('treatment', { treatment: treatmentParam(handling) }),
      reached === null ? words('goodsNotHumped', { track }) : String(reached),
    ]),
    [{ width: 70 }, { width: 34 }, { width: 96 }, { bold: true }, { width: 74 }, { width: 80 }],
  )
}
