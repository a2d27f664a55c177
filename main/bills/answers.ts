import type { BillQuestion, BillResults, Download } from '../../shared/bills/office.ts'
import { sortingPlanOf } from '../log/bill-queries.ts'
import type { Queries } from '../log/queries.ts'
import { billCsv } from './bill-csv.ts'
import { listsPdf } from './lists-pdf.ts'
import { earlierBills, openBill, openHumped, originalFile } from './lookups.ts'
import { readBill } from './read-bill.ts'

/** What can be asked about bills with nothing being changed. */
export async function answerAboutBills(
  queries: Queries,
  request: BillQuestion,
): Promise<BillResults[BillQuestion['type']]> {
  switch (request.type) {
    case 'previewBill':
      return readBill(request.fileName, Buffer.from(request.base64, 'base64'), request.options)
    case 'openBill':
      return openBill(queries, request.version)
    case 'billFile':
      return originalFile(queries, request.record)
    case 'earlierBills':
      return earlierBills(queries, request)
    case 'openHumped':
      return openHumped(queries, request.record)
    case 'exportBill':
      return download(request.bill.train, '.csv', billCsv(request.bill, request.language))
    case 'printBill': {
      const { bill, lists, language } = request
      const pdf = await listsPdf(bill, lists, sortingPlanOf(queries, request.yard), language)
      return download(bill.train, lists.length === 1 ? `-${lists.join()}.pdf` : '-lists.pdf', pdf)
    }
  }
}

function download(train: string, ending: string, content: string | Uint8Array): Download {
  const stem =
    train
      .replace(/[^\p{L}\p{N}]+/gu, '-')
      .replace(/^-|-$/g, '')
      .slice(0, 60) || 'train'
  return { name: stem + ending, base64: Buffer.from(content).toString('base64') }
}
