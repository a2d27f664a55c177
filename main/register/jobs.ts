import { dirname } from 'node:path'
import type { RegisterQuestion } from '../../shared/register/office.ts'
import { contentOf } from '../log/bill-queries.ts'
import type { Queries } from '../log/queries.ts'
import { Refusal } from '../user-error.ts'
import { reading, type JobContext, type Jobs } from '../workers/jobs.ts'
import { expectedTrains } from './expected.ts'
import { findRegister, pictureOf, stretchAt, type Source } from './pictures.ts'
import type { StockList } from './stock-file.ts'
import { departedLike, storyOf } from './stories.ts'

const sourceIn = (queries: Queries, { file }: JobContext): Source => ({ queries, folder: dirname(file) })

/** The readers and writers of files are large, so a thread loads them only when a job needs them. */
export const registerJobs: Jobs<RegisterQuestion['type']> = {
  openRegister: reading((queries, asked, context) =>
    pictureOf(queries, findRegister(sourceIn(queries, context), asked)),
  ),
  registerStretch: reading(stretchAt),
  expectedWagons: reading(expectedTrains),
  wagonStory: reading((queries, asked, context) => storyOf(sourceIn(queries, context), asked)),
  departedWagons: reading(departedLike),
  printRegister: reading(async (queries, asked, context) => {
    const { paperName, printRegister } = await import('./printing.ts')
    const picture = pictureOf(queries, findRegister(sourceIn(queries, context), asked))
    const content = await printRegister(picture, expectedTrains(queries, asked), asked)
    return { name: paperName(picture, asked), base64: Buffer.from(content).toString('base64') }
  }),
  previewStock: reading(async (queries, { from, ...which }, context) => {
    const { previewStock, readStockFile } = await import('./stock-file.ts')
    const list =
      'version' in from
        ? waitingBill(queries, from.version)
        : await readStockFile(from.fileName, Buffer.from(from.base64, 'base64'), from.options)
    const { yard, register } = findRegister(sourceIn(queries, context), which)
    return previewStock(list, yard, register)
  }),
}

function waitingBill(queries: Queries, version: number): StockList {
  const bill = contentOf(queries, version)?.content
  if (!bill) throw new Refusal('noSuchBill', { record: version })
  if (bill.cuts.length === 0) throw new Refusal('billNoWagons', { file: bill.train })
  return { name: bill.train, bill, rows: [] }
}
