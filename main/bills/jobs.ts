import type { BillQuestion, Download } from '../../shared/bills/office.ts'
import { statedCuts } from '../../shared/goods/ruling.ts'
import { sortingPlanOf } from '../log/bill-queries.ts'
import { reading, type Jobs } from '../workers/jobs.ts'
import { earlierBills, openBill, openHumped, originalFile } from './lookups.ts'

/** The readers and writers of files are large, so a thread loads them only when a job needs them. */
export const billJobs: Jobs<BillQuestion['type']> = {
  previewBill: async ({ fileName, base64, options }) =>
    (await import('./read-bill.ts')).readBill(fileName, Buffer.from(base64, 'base64'), options),
  openBill: reading((queries, { version }) => openBill(queries, version)),
  billFile: reading((queries, { record }) => originalFile(queries, record)),
  earlierBills: reading(earlierBills),
  openHumped: reading((queries, { record }) => openHumped(queries, record)),
  exportBill: async ({ bill, language }) =>
    download(
      bill.train,
      '.csv',
      (await import('./bill-csv.ts')).billCsv({ ...bill, cuts: statedCuts(bill.cuts) }, language),
    ),
  printBill: reading(async (queries, { bill, reached, lists, language, yard }) => {
    const { listsPdf } = await import('./lists-pdf.ts')
    const pdf = await listsPdf({ ...bill, reached }, lists, sortingPlanOf(queries, yard), language)
    return download(bill.train, lists.length === 1 ? `-${lists.join()}.pdf` : '-lists.pdf', pdf)
  }),
}

function download(train: string, ending: string, content: string | Uint8Array): Download {
  const stem =
    train
      .replace(/[^\p{L}\p{N}]+/gu, '-')
      .replace(/^-|-$/g, '')
      .slice(0, 60) || 'train'
  return { name: stem + ending, base64: Buffer.from(content).toString('base64') }
}
