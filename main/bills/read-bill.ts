import { MOST_WAGONS, type Bill, type BillCut } from '../../shared/bill.ts'
import { MOST_BILL_BYTES } from '../../shared/commands.ts'
import { say, type Message } from '../../shared/message.ts'
import { decodeText } from '../text.ts'
import { readTable, type Row } from './csv-table.ts'
import { BillProblem } from './problem.ts'
import { KNOWN_COLUMNS, readWagonRow } from './wagon-row.ts'

export type BillReading = { ok: true; bill: Bill } | { ok: false; problem: Message }

/** Reads a bill in the plain CSV form. The train is named after the file. */
export function readBill(fileName: string, bytes: Uint8Array): BillReading {
  const inFile = ({ code, params }: Message): Message => say(code, { file: fileName, ...params })
  try {
    const { cuts, warnings } = readContent(bytes)
    const train = fileName.replace(/^.*[\\/]/, '').replace(/(?<=.)\.[^.]*$/, '')
    return { ok: true, bill: { train, cuts, warnings: warnings.map(inFile) } }
  } catch (error) {
    if (error instanceof BillProblem) return { ok: false, problem: inFile(error.problem) }
    throw error
  }
}

function readContent(bytes: Uint8Array): Omit<Bill, 'train'> {
  if (bytes.length > MOST_BILL_BYTES) throw new BillProblem('billTooLarge', { most: MOST_BILL_BYTES / 1e6 })
  const decoded = decodeText(bytes)
  if (!decoded) throw new BillProblem('billNotText')
  if (decoded.text.trim() === '') throw new BillProblem('billEmpty')
  const { columns, rows, warnings } = readTable(decoded.text, 'track')
  if (rows.length === 0) throw new BillProblem('billNoWagons')
  if (decoded.guessed) warnings.push(say('billCodePage'))
  for (const column of columns) {
    if (!KNOWN_COLUMNS.includes(column)) warnings.push(say('billColumnUnused', { column }))
  }
  return { cuts: formCuts(rows), warnings }
}

/** Neighbours for one track form one cut, unless a `cut` column says otherwise. */
function formCuts(rows: readonly Row[]): BillCut[] {
  const cuts: BillCut[] = []
  const named = new Map<string, BillCut>()
  let wagonCount = 0
  for (const row of rows) {
    const { cut: name, track, wagons } = readWagonRow(row)
    wagonCount += wagons.length
    if (wagonCount > MOST_WAGONS)
      throw new BillProblem('billTooManyWagons', { line: row.line, most: MOST_WAGONS })
    const latest = cuts.at(-1)
    const joined =
      name === null ? (track !== null && latest?.track === track ? latest : undefined) : named.get(name)
    if (joined && (joined !== latest || joined.track !== track)) {
      throw new BillProblem('billCutSplit', { line: row.line, cut: name ?? '' })
    }
    const cut = joined ?? { track, wagons: [] }
    if (!joined) cuts.push(cut)
    if (name !== null) named.set(name, cut)
    cut.wagons.push(...wagons)
  }
  return cuts
}
