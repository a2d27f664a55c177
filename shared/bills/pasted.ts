import { tidyText } from './text.ts'

/**
 * The cells of a column that was copied from a spreadsheet, with every blank one in its place. Null for a single
 * value, and for what is a whole bill: several columns, a table under its heading, XML or JSON.
 */
export function columnIn(text: string): string[] | null {
  // A spreadsheet ends every row with a line end, also the last.
  const cells = text.replace(/(\r\n|\r|\n)$/, '').split(/\r\n|\r|\n/)
  const filled = cells.filter((cell) => cell.trim() !== '')
  const isPartedBy = (separator: string): boolean =>
    filled.length > 1 && filled.every((cell) => cell.includes(separator))
  const isTable = [';', ','].some(isPartedBy) && !/\d/.test(filled[0] ?? '')
  return cells.length < 2 || text.includes('\t') || isTable || /^\s*[<{]/.test(text) ? null : cells
}

/** A wagon always has these, so a blank cell says nothing of them, and must not put a default in their place. */
const NEVER_BLANK = ['lengthM', 'weightT', 'axles', 'loaded']

/** Whether a pasted cell leaves the wagon's value as it is. */
export function leavesValue(field: string, cell: string): boolean {
  return NEVER_BLANK.includes(field) && tidyText(cell) === ''
}
