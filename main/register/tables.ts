import { statedWagon } from '../../shared/goods/ruling.ts'
import type { Language } from '../../shared/language/languages.ts'
import { listYard, placesIn } from '../../shared/register/lists.ts'
import type { YardPicture } from '../../shared/register/office.ts'
import { BILL_COLUMNS, cellsOf, cellText, type Cells } from '../bills/bill-csv.ts'
import { csvOf } from '../csv.ts'

// The register as a table, which reads back as stock.

const COLUMNS = [
  'track',
  ...BILL_COLUMNS.filter((column) => !['cut', 'track', 'train'].includes(column)),
  'whereabouts',
]
const COLUMN_CHARS: Record<string, number> = {
  wagon: 20,
  destination: 18,
  danger: 24,
  remark: 24,
  held: 24,
  defect: 24,
}

/** A wagon that the register has twice is listed once. */
function rowsOf(picture: YardPicture): Cells[] {
  return placesIn(listYard(picture)).flatMap(({ place, wagons }) =>
    wagons
      .filter(({ isCountedThere }) => !isCountedThere)
      .map(({ wagon }) => ({
        ...cellsOf(statedWagon(wagon)),
        [typeof place === 'number' ? 'track' : 'whereabouts']: place,
      })),
  )
}

export function registerCsv(picture: YardPicture, language: Language): string {
  return csvOf(rowsOf(picture), COLUMNS, language, cellText)
}

export async function registerXlsx(picture: YardPicture): Promise<Uint8Array> {
  const { default: writeWorkbook } = await import('write-excel-file/universal')
  const heading = COLUMNS.map((value) => ({ value, fontWeight: 'bold' as const }))
  const rows = rowsOf(picture).map((cells) =>
    COLUMNS.map((column) => {
      const cell = cells[column] ?? null
      return typeof cell === 'string' ? cellText(cell, column) : cell
    }),
  )
  const columns = COLUMNS.map((column) => ({ width: COLUMN_CHARS[column] ?? column.length + 3 }))
  const blob = await writeWorkbook([heading, ...rows], { columns, stickyRowsCount: 1 }).toBlob()
  return new Uint8Array(await blob.arrayBuffer())
}
