export interface Column<Row> {
  heading: string
  /** Numbers stand to the right, and words to the left. */
  isText?: boolean
  cell(row: Row): string | number | null
}

export function table<Row>(rows: readonly Row[], columns: readonly Column<Row>[]): string {
  const filled = columns.map(({ heading, isText, cell }) => {
    const cells = [heading, ...rows.map((row) => plainText(String(cell(row) ?? '-').replace(/\s+/g, ' ')))]
    const width = Math.max(...cells.map(({ length }) => length))
    return cells.map((text) => (isText ? text.padEnd(width) : text.padStart(width)))
  })
  const line = (index: number): string => filled.map((cells) => cells[index]).join('  ')
  return Array.from({ length: rows.length + 1 }, (_, index) => line(index).trimEnd()).join('\n')
}

/** A name in a bill or a log must not be able to steer the terminal. */
export function plainText(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ')
}
