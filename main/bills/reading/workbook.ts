import { strFromU8, strToU8, Unzip, UnzipInflate, zipSync } from 'fflate'
import readWorkbook from 'read-excel-file/universal'
import { MOST_BILL_BYTES } from '../../../shared/bill.ts'
import { tidyText } from '../../../shared/bills/text.ts'
import { say, type Message } from '../../../shared/message.ts'
import { sum } from '../../../shared/numbers.ts'
import { countOf } from '../../text.ts'
import { bestHeading } from './columns/headings.ts'
import { BillProblem, shortened } from './problem.ts'
import { choosePart, type FileInHand } from './rows.ts'
import { MOST_LINE_CHARS, type Grid } from './table.ts'

/** The library fills every sheet out to its furthest cell, so this counts the empty ones too. */
const MOST_CELLS = 500_000
const MOST_SHEETS = 100
const MOST_ENTRIES = 2000
const MOST_TAGS = 600_000
/** Unpacks to at most a thousand times as much. */
const CHUNK_BYTES = 8192

type Sheet = Awaited<ReturnType<typeof readWorkbook>>[number]

/** The first sheet that has a bill's heading, unless the user has chosen another. */
export async function workbookGrid(bytes: Uint8Array, inHand: FileInHand): Promise<Grid> {
  const sheets = await sheetsIn(bytes, inHand)
  const grids = sheets.map((sheet) => gridOf(sheet))
  const names = sheets.map(({ sheet }) => shortened(tidyText(String(sheet))))
  const bills = grids.flatMap((grid, index) =>
    bestHeading(grid.map(({ cells }) => cells)).score > 0 ? index : [],
  )
  const usual =
    bills[0] ??
    Math.max(
      0,
      grids.findIndex(({ length }) => length > 0),
    )
  const grid = choosePart(inHand, grids, names, usual)
  if (bills.length > 1 && !inHand.options.part)
    inHand.warnings.push(say('billOtherSheets', { part: names[usual] ?? '', count: bills.length }))
  if (grid.length === 0) throw new BillProblem('billEmpty')
  return grid
}

/** Every sheet, with its times of day. */
export async function workbookGrids(bytes: Uint8Array, warnings: Message[]): Promise<Grid[]> {
  const withTime = (value: unknown): string =>
    value instanceof Date && !Number.isNaN(value.getTime())
      ? new Date(Math.round(value.getTime() / 60_000) * 60_000).toISOString().slice(0, 16)
      : textOf(value)
  return (await sheetsIn(bytes, { warnings })).map((sheet) => gridOf(sheet, withTime))
}

async function sheetsIn(bytes: Uint8Array, inHand: Pick<FileInHand, 'warnings'>): Promise<Sheet[]> {
  try {
    const parts = unpack(bytes)
    if (!parts.has('xl/workbook.xml')) throw new BillProblem('billNotWorkbook')
    // The library gets only the checked parts, packed anew: an archive can show two readers different things.
    const checked = zipSync(
      Object.fromEntries([...check(parts, inHand)].map(([name, xml]) => [name, strToU8(xml)])),
      { level: 0 },
    )
    return await readWorkbook(new Uint8Array(checked).buffer)
  } catch (error) {
    throw error instanceof BillProblem ? error : new BillProblem('billWorkbookDamaged')
  }
}

function tooMuch(): BillProblem {
  return new BillProblem('billUnpacksTooLarge', { most: MOST_BILL_BYTES / 1e6, cells: MOST_CELLS })
}

/** By what really comes out, since the sizes that an archive states may be false. */
function unpack(bytes: Uint8Array): Map<string, string> {
  const parts = new Map<string, string>()
  let [entries, unpackedBytes] = [0, 0]
  const archive = new Unzip((entry) => {
    if (++entries > MOST_ENTRIES) throw tooMuch()
    if (!/^xl\/.*\.(xml|rels)$/.test(entry.name)) return
    const chunks: Uint8Array[] = []
    entry.ondata = (error, chunk, isLast) => {
      if (error) throw error
      if ((unpackedBytes += chunk.length) > MOST_BILL_BYTES) throw tooMuch()
      chunks.push(chunk)
      if (isLast) parts.set(entry.name, strFromU8(Buffer.concat(chunks)))
    }
    entry.start()
  })
  archive.register(UnzipInflate)
  for (let from = 0; from < bytes.length; from += CHUNK_BYTES)
    archive.push(bytes.subarray(from, from + CHUNK_BYTES), from + CHUNK_BYTES >= bytes.length)
  return parts
}

function check(parts: Map<string, string>, inHand: Pick<FileInHand, 'warnings'>): Map<string, string> {
  const tags = sum([...parts.values()], (xml) => countOf(/[<=&]/g, xml, MOST_TAGS))
  const references = sum([...parts], ([name, xml]) =>
    /workbook\.xml/.test(name) ? countOf(/<(\w+:)?(sheet|Relationship)\s/g, xml) : 0,
  )
  if (tags > MOST_TAGS || references > 2 * MOST_SHEETS) throw tooMuch()
  let cells = 0
  for (const [name, whole] of parts) {
    if (!whole.includes('sheetData')) continue
    // An error such as #REF! would otherwise be read as an empty cell.
    const xml = whole
      .replace(/<(\w+:)?row\s[^<>]*\/>/g, '')
      .replace(/(<(?:\w+:)?c\s[^<>]*)\bt="e"/g, '$1t="str"')
    if ((cells += areaOf(xml)) > MOST_CELLS) throw tooMuch()
    if (/<row\s[^<>]*hidden="(1|true)"/.test(xml)) inHand.warnings.push(say('billHiddenRows'))
    if (/<c\s(?![^<>]*t="str")[^<>]*><f>[^<]*<\/f>(<v ?\/>|<v><\/v>)?<\/c>/.test(xml))
      inHand.warnings.push(say('billFormulas'))
    for (const [, range = '', from, to] of xml.matchAll(/<mergeCell ref="([A-Z]+(\d+):[A-Z]+(\d+))"/g)) {
      if (from === to) continue
      inHand.warnings.push(say('billMergedRows', { range: shortened(range) }))
      break
    }
    parts.set(name, xml)
  }
  if ([...parts.values()].some((xml) => /<strike( val="(1|true)")? ?\/>/.test(xml)))
    inHand.warnings.push(say('billStruckText'))
  return parts
}

function areaOf(xml: string): number {
  let [rows, columns] = [0, 1]
  for (const [, address = ''] of xml.matchAll(/<(?:\w+:)?(?:row|c)\s[^<]*?\br\s*=\s*["']([^"'<]*)/g)) {
    const [, letters = '', row] = /^([A-Z]{0,3})(\d{1,7})$/.exec(address) ?? []
    if (!row) throw new BillProblem('billWorkbookDamaged')
    rows = Math.max(rows, Number(row))
    columns = Math.max(
      columns,
      [...letters].reduce((number, letter) => number * 26 + parseInt(letter, 36) - 9, 0),
    )
  }
  return rows * columns
}

function gridOf({ data }: Sheet, asText = textOf): Grid {
  let characters = 0
  return data.flatMap((values, index) => {
    const texts = values.map((value) => asText(value))
    const length = sum(texts, (text) => text.length)
    if (length > MOST_LINE_CHARS)
      throw new BillProblem('billLineTooLong', { line: index + 1, most: MOST_LINE_CHARS })
    // Every cell may refer to one long text.
    if ((characters += length) > MOST_BILL_BYTES) throw tooMuch()
    return length > 0 ? { line: index + 1, cells: texts.map((text) => text && tidyText(text)) } : []
  })
}

function textOf(value: unknown): string {
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? '?' : value.toISOString().slice(0, 10)
  // A figure that a formula has made may be a hair off.
  return typeof value === 'number' ? String(Number(value.toPrecision(15))) : String(value ?? '')
}
