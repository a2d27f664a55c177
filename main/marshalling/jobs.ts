import type { Download } from '../../shared/bills/office.ts'
import type { ListPrinting, MarshallingReading } from '../../shared/marshalling/office.ts'
import { Refusal } from '../user-error.ts'
import { reading, type Jobs } from '../workers/jobs.ts'
import { leftTrainAt } from './records.ts'

async function download(printing: ListPrinting): Promise<Download> {
  const { name, content } = await (await import('./papers/print-list.ts')).printList(printing)
  return { name, base64: Buffer.from(content).toString('base64') }
}

export const marshallingJobs: Jobs<MarshallingReading['type'] | 'planYard' | 'tryMethods' | 'printList'> = {
  /** A search that is cancelled gives the best plan that it can make quickly. */
  planYard: async (job, { show, isCancelled }) =>
    (await import('./replan.ts')).replan(job, (share) => (show(share), isCancelled())),
  tryMethods: async ({ workload }) => (await import('./replan.ts')).tryMethods(workload),
  previewTimetable: async ({ fileName, base64 }) =>
    (await import('./reading/read-timetable.ts')).readTimetable(fileName, Buffer.from(base64, 'base64')),
  exportTimetable: async ({ timetable, language }) => {
    const text = (await import('./papers/tables.ts')).timetableCsv(timetable, language)
    return { name: 'timetable.csv', base64: Buffer.from(text).toString('base64') }
  },
  printList: download,
  printLeftTrain: reading((queries, { record, language }) => {
    const list = leftTrainAt(queries, record)
    if (!list) throw new Refusal('noSuchRun')
    return download({ list, form: 'pdf', language })
  }),
}
