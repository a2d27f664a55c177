import { wagonsOf, type Bill } from '../../../shared/bill.ts'
import { MOST_BILL_BYTES } from '../../../shared/commands.ts'
import { inEnglish } from '../../../shared/message.ts'
import { sum } from '../../../shared/numbers.ts'
import { readBill } from '../../bills/read-bill.ts'
import { UserError } from '../../user-error.ts'
import { readInput } from '../input-files.ts'
import { counted, table } from './table.ts'

/** Reads a bill, and passes its warnings on to standard error. */
export function readBillFile(file: string): { bill: Bill; bytes: Buffer } {
  const bytes = readInput(file, MOST_BILL_BYTES)
  const reading = readBill(file, bytes)
  if (!reading.ok) throw new UserError(inEnglish(reading.problem))
  for (const warning of reading.bill.warnings) console.error(`Warning: ${inEnglish(warning)}`)
  return { bill: reading.bill, bytes }
}

export function printBill(file: string, { json }: { json?: boolean }): void {
  const { bill } = readBillFile(file)
  console.log(
    json ? JSON.stringify({ ...bill, warnings: bill.warnings.map(inEnglish) }, null, 2) : forPeople(bill),
  )
}

function forPeople(bill: Bill): string {
  const rows = bill.cuts.flatMap(({ track, wagons }, index) =>
    wagons.map((wagon) => ({ cut: index + 1, track, ...wagon })),
  )
  const wagons = wagonsOf(bill)
  const lengthM = sum(wagons, (wagon) => wagon.lengthM).toFixed(1)
  const weightT = sum(wagons, (wagon) => wagon.weightT).toFixed(1)
  const list = table(rows, [
    { heading: 'Cut', cell: (row) => row.cut },
    { heading: 'Track', cell: (row) => row.track },
    { heading: 'Wagon', isText: true, cell: (row) => row.id },
    { heading: 'Destination', isText: true, cell: (row) => row.destination },
    { heading: 'Length m', cell: (row) => row.lengthM.toFixed(1) },
    { heading: 'Weight t', cell: (row) => row.weightT.toFixed(1) },
    { heading: 'Axles', cell: (row) => row.axles },
    { heading: 'Loaded', isText: true, cell: (row) => (row.loaded ? 'yes' : 'no') },
    { heading: 'Handling', isText: true, cell: (row) => row.handling },
  ])
  const size = `${counted(wagons.length, 'wagon')} in ${counted(bill.cuts.length, 'cut')}`
  return `${list}\n\nTrain ${bill.train}: ${size}, ${lengthM} m, ${weightT} t.`
}
