import { existsSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import { MOST_BILL_BYTES, wagonsOf, type Bill } from '../../../../shared/bill.ts'
import { DAY_MS, dateOf, runsOf, type Row, type Timetable } from '../../../../shared/marshalling/timetable.ts'
import { emptyRegister } from '../../../../shared/register/register.ts'
import type { Yard } from '../../../../shared/yard/schema.ts'
import type { NightToWork } from '../../../automation/night-shift.ts'
import { readInput } from '../../../files.ts'
import { startOf } from '../../../marshalling/progress.ts'
import { readTimetable } from '../../../marshalling/reading/read-timetable.ts'
import { previewStock, readStockFile } from '../../../register/stock-file.ts'
import { UserError } from '../../../user-error.ts'
import { readBillFile, warn, type BillFileOptions } from '../bill.ts'

export interface NightFileOptions extends Pick<BillFileOptions, 'decide'> {
  stock?: string
  connection?: number
  days: number
}

/** A timetable, the bills that it names, which lie beside it, and the stock. */
export async function readNight(file: string, yard: Yard, options: NightFileOptions): Promise<NightToWork> {
  const reading = await readTimetable(file, readInput(file, MOST_BILL_BYTES))
  reading.warnings.forEach(warn)
  const rows = daysOf(reading.timetable, options.days)
  const bills = new Map<string, Bill>()
  for (const row of rows) {
    if (row.kind !== 'arrival') continue
    const name = (row.bill ??= ['csv', 'xlsx', 'xml', 'txt', 'json']
      .map((ending) => `${row.train}.${ending}`)
      .find((each) => existsSync(resolve(dirname(file), each))))
    if (!name)
      throw new UserError(
        `${file}: train ${row.train} arrives, but names no bill, and there is no ${row.train}.csv beside it.`,
      )
    // A bill is known by its file here, whatever train it names.
    if (!bills.has(name))
      bills.set(name, {
        ...(await readBillFile(resolve(dirname(file), name.replaceAll('\\', '/')), options)).bill,
        train: name,
      })
  }
  refuseWagonsTwice(file, rows, bills)
  const list =
    options.stock === undefined
      ? null
      : await readStockFile(options.stock, readInput(options.stock, MOST_BILL_BYTES))
  const preview = list && previewStock(list, yard, emptyRegister())
  preview?.warnings.forEach(warn)
  return {
    timetable: { rows, connectionMinutes: options.connection ?? reading.timetable.connectionMinutes },
    bills: [...bills.values()],
    ...(list && preview && { stock: { tracks: preview.tracks, why: basename(list.name).slice(0, 100) } }),
  }
}

/** The register would take the second for the first, and the night would be a wagon short. */
function refuseWagonsTwice(file: string, rows: readonly Row[], bills: ReadonlyMap<string, Bill>): void {
  const trains = new Map<string, string>()
  for (const row of rows) {
    const bill = row.kind === 'arrival' ? bills.get(row.bill ?? '') : undefined
    for (const { id } of bill ? wagonsOf(bill) : []) {
      const first = (id && trains.get(id)) ?? row.train
      if (first !== row.train)
        throw new UserError(
          `${file}: wagon ${id} comes with both train ${first} and train ${row.train}. Check the bills that they name.`,
        )
      if (id) trains.set(id, row.train)
    }
  }
}

/** The trains that repeat, as they run in so many days from the timetable's start. */
function daysOf(timetable: Timetable, days: number): Row[] {
  const fromMs = startOf(timetable) ?? 0
  const toMs = fromMs + days * DAY_MS
  return runsOf(timetable, dateOf(fromMs), dateOf(toMs))
    .filter(({ weekdays, atMs }) => !weekdays || atMs < toMs)
    .map(
      (run) =>
        Object.fromEntries(
          Object.entries(run).filter(([field]) => !['run', 'atMs', 'weekdays'].includes(field)),
        ) as Row,
    )
}
