import type { ListPrinting } from '../../../shared/marshalling/office.ts'
import { dateOf } from '../../../shared/marshalling/timetable.ts'
import { Refusal } from '../../user-error.ts'
import { departurePdf } from './departure-pdf.ts'
import { departureTaf } from './departure-taf.ts'
import { departureCsv } from './tables.ts'

export async function printList({
  list,
  form,
  language,
  parties,
}: ListPrinting): Promise<{ name: string; content: string | Uint8Array }> {
  const stem = `train-${list.train.replace(/[^\p{L}\p{N}]+/gu, '-')}-${dateOf(list.dueMs)}`
  if (form === 'pdf') return { name: `${stem}.pdf`, content: await departurePdf(list, language) }
  if (form === 'csv') return { name: `${stem}.csv`, content: departureCsv(list, language) }
  if (!parties) throw new Refusal('tafNeedsParties')
  return { name: `${stem}.xml`, content: departureTaf(list, parties) }
}
