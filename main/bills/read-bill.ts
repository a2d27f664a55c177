import { MOST_BILL_BYTES, type Bill, type BillCut } from '../../shared/bill.ts'
import type { BillReading, FileSeen } from '../../shared/bills/office.ts'
import type { ReadOptions } from '../../shared/bills/schemas.ts'
import { tidyText } from '../../shared/bills/text.ts'
import { statedCuts } from '../../shared/goods/ruling.ts'
import { say, type Message } from '../../shared/message.ts'
import { decodeText, isEncoding } from '../text.ts'
import { cutsIn } from './reading/cuts.ts'
import { jmriRowsIn } from './reading/jmri/jmri-tables.ts'
import { readJsonBill } from './reading/json-bills.ts'
import { isInBlocks, otherFormOf } from './reading/other-forms.ts'
import { BillProblem, shortened } from './reading/problem.ts'
import type { FileInHand, Row } from './reading/rows.ts'
import { isShorthand, readShorthand } from './reading/shorthand.ts'
import { readGrid, type Grid } from './reading/table.ts'
import { readComposition } from './reading/taf/taf-tsi.ts'
import { gridOf, linesIn } from './reading/text-table.ts'
import { gathered } from './reading/warnings.ts'

const LINES_PREVIEWED = 150

/** Reads a bill in any form. Its contents tell which, and never its name. */
export function readBill(
  fileName: string,
  bytes: Uint8Array,
  options: ReadOptions = {},
): Promise<BillReading> {
  return readAnyForm(fileName, bytes, newJob(options))
}

/** Reads a bill in any form but a workbook, for a caller that cannot wait. */
export function readTextBill(fileName: string, bytes: Uint8Array, options: ReadOptions = {}): BillReading {
  return readText(fileName, bytes, newJob(options))
}

/** Reads a list of standing wagons that is text, for a caller that cannot wait. */
export function readTextAsStock(fileName: string, bytes: Uint8Array): { reading: BillReading; rows: Row[] } {
  const inHand = { ...newJob({}), isStock: true }
  return { reading: readText(fileName, bytes, inHand), rows: inHand.rows }
}

/** Reads a list of standing wagons as a bill, and gives each wagon's row too. */
export async function readAsStock(
  fileName: string,
  bytes: Uint8Array,
  options: ReadOptions = {},
): Promise<{ reading: BillReading; rows: Row[] }> {
  const inHand = { ...newJob(options), isStock: true }
  return { reading: await readAnyForm(fileName, bytes, inHand), rows: inHand.rows }
}

async function readAnyForm(fileName: string, bytes: Uint8Array, inHand: FileInHand): Promise<BillReading> {
  if (!isArchive(bytes) || bytes.length > MOST_BILL_BYTES) return readText(fileName, bytes, inHand)
  inHand.seen.form = 'workbook'
  try {
    const { workbookGrid } = await import('./reading/workbook.ts')
    return succeeded(fileName, inHand, cutsInGrid(await workbookGrid(bytes, inHand), inHand))
  } catch (error) {
    return failed(fileName, inHand, error)
  }
}

function readText(fileName: string, bytes: Uint8Array, inHand: FileInHand): BillReading {
  try {
    return succeeded(fileName, inHand, cutsInText(textIn(bytes, inHand), inHand))
  } catch (error) {
    return failed(fileName, inHand, error)
  }
}

export function newJob(options: ReadOptions): FileInHand {
  return { options, train: null, warnings: [], seen: { form: null }, isStock: false, rows: [] }
}

export function isArchive([first, second, third]: Uint8Array): boolean {
  return first === 0x50 && second === 0x4b && third === 3
}

export function textIn(bytes: Uint8Array, inHand: FileInHand): string {
  const { encoding } = inHand.options
  if (bytes.length > MOST_BILL_BYTES) throw new BillProblem('billTooLarge', { most: MOST_BILL_BYTES / 1e6 })
  if (isArchive(bytes)) throw new BillProblem('billWorkbookHere')
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf && bytes[2] === 0x11) throw new BillProblem('billNotWorkbook')
  if (encoding !== undefined && !isEncoding(encoding))
    throw new BillProblem('billNoSuchEncoding', { encoding: shortened(encoding) })
  const decoded = decodeText(bytes, encoding)
  if (!decoded || decoded.text.startsWith('%PDF')) throw new BillProblem('billNotText')
  if (!/\S/.test(decoded.text)) throw new BillProblem('billEmpty')
  if (decoded.codePage) inHand.seen.encoding = decoded.codePage
  if (decoded.guessed) inHand.warnings.push(say('billEncodingGuessed', { encoding: decoded.codePage ?? '' }))
  // Copied from a chat or a manual.
  return decoded.text.startsWith('```') ? decoded.text.replace(/^```\w*/gm, '') : decoded.text
}

function cutsInText(text: string, inHand: FileInHand): BillCut[] {
  const { seen, options } = inHand
  const start = text.trimStart().slice(0, 200)
  const form = otherFormOf(start)
  if (form) throw new BillProblem('billOtherForm', { form })
  if (start.startsWith('<')) {
    seen.form = 'tafTsi'
    return cutsIn(readComposition(text, inHand), inHand)
  }
  if (/^(\{|\[\s*[[{\]"])/.test(start)) {
    seen.form = 'jmri'
    return readJsonBill(text, inHand)
  }
  if (isInBlocks(text)) throw new BillProblem('billInBlocks')
  const lines = linesIn(text)
  const filled = lines.filter(({ isBlank }) => !isBlank)
  if (filled.length === 0) throw new BillProblem('billEmpty')
  seen.form = 'table'
  const { grid, hasHeading } = gridOf(lines)
  if (hasHeading || options.columns || !isShorthand(filled)) return cutsInGrid(grid, inHand)
  seen.form = 'shorthand'
  return cutsIn(readShorthand(filled, inHand), inHand)
}

function cutsInGrid(grid: Grid, inHand: FileInHand): BillCut[] {
  const ofJmri = inHand.options.columns ? null : jmriRowsIn(grid, inHand)
  return cutsIn(ofJmri ?? readGrid(grid, inHand), inHand)
}

/** A train that its file does not name is named after the file. */
function succeeded(fileName: string, inHand: FileInHand, cuts: BillCut[]): BillReading {
  if (cuts.length === 0 && !(inHand.isStock && inHand.seen.table)) throw new BillProblem('billNoWagons')
  const train =
    inHand.train ?? (tidyText(fileName.replace(/^.*[\\/]/s, '').replace(/(?<=.)\.[^.]*$/, '')) || '?')
  const bill: Bill = {
    train,
    cuts: statedCuts(cuts),
    warnings: gathered(inHand.warnings).map((warning) => inFile(fileName, warning)),
  }
  return { ok: true, bill, seen: previewOf(inHand.seen, 0) }
}

function failed(fileName: string, inHand: FileInHand, error: unknown): BillReading {
  if (!(error instanceof BillProblem)) throw error
  return {
    ok: false,
    problem: inFile(fileName, error.problem),
    seen: previewOf(inHand.seen, Number(error.problem.params.line)),
  }
}

function inFile(file: string, { code, params }: Message): Message {
  return say(code, { file, ...params })
}

/** The first lines, and those around a problem. */
function previewOf({ table, ...seen }: FileSeen, problemLine: number): FileSeen {
  const lines = table?.lines
    .filter(({ line }, index) => index < LINES_PREVIEWED || Math.abs(line - problemLine) < 3)
    .map((line) => ({ ...line, cells: line.cells.slice(0, table.columns.length + 3).map(shortened) }))
  return table && lines ? { ...seen, table: { ...table, lines } } : seen
}
