import { once } from 'node:events'
import { join } from 'node:path'
import { sum } from '../shared/numbers.ts'
import { PACKAGE_ROOT } from './package.ts'
import { codePointShown } from './text.ts'

export const INK = '#1d211e'
export const GREY = '#5c665e'
export const RED = '#b3261e'
const RULE = '#c4cac2'
const MARGINS = { top: 46, bottom: 62, left: 56, right: 44 }
const TEXT_PT = 8.5
const CELL_GAP_PT = 8

export interface Style {
  bold?: boolean
  size?: number
  color?: string
  align?: 'left' | 'right' | 'center'
}

export interface Column extends Style {
  /** In points. One column has none, and takes what is left. */
  width?: number
}

/** A4 pages that text flows down. */
export class Paper {
  readonly pdf: PDFKit.PDFDocument
  readonly left = MARGINS.left
  readonly width: number
  private readonly chunks: Buffer[] = []
  private readonly letterWidths = { plain: new Map<string, number>(), bold: new Map<string, number>() }

  static async open(title: string, language: string): Promise<Paper> {
    // PDFKit is large, and most runs of the program make no PDF.
    const { default: Document } = await import('pdfkit')
    const fontIn = (name: string): string => join(PACKAGE_ROOT, 'out', 'fonts', name)
    const pdf = new Document({
      size: 'A4',
      margins: MARGINS,
      bufferPages: true,
      // A first font that is also registered by name would be read anew at each use.
      font: '',
      lang: language,
      info: { Title: title, Creator: 'Rangertorn' },
    })
    return new Paper(
      pdf
        .registerFont('plain', fontIn('DejaVuSansCondensed.ttf'))
        .registerFont('bold', fontIn('DejaVuSansCondensed-Bold.ttf')),
    )
  }

  private constructor(pdf: PDFKit.PDFDocument) {
    this.pdf = pdf.on('data', (chunk: Buffer) => this.chunks.push(chunk))
    this.width = pdf.page.width - MARGINS.left - MARGINS.right
  }

  /** Turns the page unless so many points are left on it. Returns whether it did. */
  needs(heightPt: number): boolean {
    const isFull = this.pdf.y + heightPt > this.pdf.page.maxY()
    if (isFull) this.pdf.addPage()
    return isFull
  }

  gap(heightPt: number): void {
    this.pdf.y += heightPt
  }

  heading(text: string): void {
    this.gap(13)
    this.needs(60)
    this.row([text], [{ bold: true, size: 11 }])
    this.rule(INK)
    this.gap(3)
  }

  rule(color = RULE): void {
    const { pdf, left, width } = this
    pdf
      .moveTo(left, pdf.y)
      .lineTo(left + width, pdf.y)
      .lineWidth(0.5)
      .stroke(color)
    this.gap(2.5)
  }

  heightOf(cells: readonly string[], columns: readonly Column[]): number {
    const heights = this.place(cells, columns).map(({ text, width, column }) =>
      this.styled(column).heightOfString(text, { width }),
    )
    return Math.max(...heights) + 2.5
  }

  /** Cells side by side, never parted by the end of a page. */
  row(cells: readonly string[], columns: readonly Column[] = [{}]): void {
    const heightPt = this.heightOf(cells, columns)
    this.needs(heightPt)
    const { y } = this.pdf
    for (const { text, x, width, column } of this.place(cells, columns)) {
      this.styled(column).text(text, x, y, { width, align: column.align })
    }
    this.pdf.y = y + heightPt
  }

  /** The headings are repeated on each page. */
  table(
    headings: readonly string[],
    rows: readonly string[][],
    columns: readonly Column[],
    isRuled = false,
  ): void {
    const head = (): void => {
      this.row(
        headings,
        columns.map((column) => ({ ...column, color: GREY, bold: true })),
      )
      this.rule()
    }
    head()
    for (const cells of rows) {
      if (this.needs(this.heightOf(cells, columns))) head()
      this.row(cells, columns)
      if (isRuled) this.rule()
    }
  }

  /** Large figures in a row, each with its name under it. */
  figures(named: readonly [name: string, figure: string][]): void {
    const columns = (style: Column): Column[] =>
      named.map(() => ({ ...style, width: this.width / named.length }))
    this.row(
      named.map(([, figure]) => figure),
      columns({ bold: true, size: 15 }),
    )
    this.row(
      named.map(([name]) => name),
      columns({ color: GREY, size: 7 }),
    )
    this.gap(4)
  }

  lineToSign(signer: string, beside: string): void {
    this.needs(48)
    this.gap(32)
    this.rule(INK)
    this.row([signer, beside], [{ color: GREY }, { width: 190, color: GREY }])
  }

  /** `footer` gives the lines at the foot of each page. */
  async finish(footer: (page: number, pages: number) => string[][]): Promise<Uint8Array> {
    const { pdf } = this
    const { count } = pdf.bufferedPageRange()
    for (let page = 0; page < count; page++) {
      pdf.switchToPage(page)
      pdf.y = pdf.page.maxY() + 12
      pdf.page.margins.bottom = 0
      this.rule()
      const small = { size: 7, color: GREY }
      for (const cells of footer(page + 1, count))
        this.row(cells, [small, { ...small, width: 60, align: 'right' }])
    }
    const ended = once(pdf, 'end')
    pdf.end()
    await ended
    return Buffer.concat(this.chunks)
  }

  styled({ bold, size = TEXT_PT, color = INK }: Style): PDFKit.PDFDocument {
    return this.pdf
      .font(bold ? 'bold' : 'plain')
      .fontSize(size)
      .fillColor(color)
  }

  private place(
    cells: readonly string[],
    columns: readonly Column[],
  ): { text: string; x: number; width: number; column: Column }[] {
    const rest = columns.reduce((left, { width = 0 }) => left - width, this.width)
    let x = this.left
    return columns.map((column, index) => {
      const width = column.width ?? rest
      x += width
      const gap = index < columns.length - 1 ? CELL_GAP_PT : 0
      const text = this.breakLongWords(printable(cells[index] ?? ''), width - gap, column)
      return { text, x: x - width, width: width - gap, column }
    })
  }

  /**
   * Parts a word that is wider than its column into pieces of a line each. PDFKit would do so by laying out, and
   * keeping, many beginnings of it.
   */
  private breakLongWords(text: string, widthPt: number, { bold = false, size = TEXT_PT }: Style): string {
    const [roomEm, spaceEm] = [widthPt / size, this.widthEm(' ', bold)]
    return text.replace(/[^ -]+-?/g, (word) => {
      const letters = word.match(/\P{M}\p{M}*/gu) ?? []
      if (sum(letters, (letter) => this.widthEm(letter, bold)) <= roomEm) return word
      let usedEm = 0
      const broken = letters.map((letter) => {
        const letterEm = this.widthEm(letter, bold)
        const isPastEdge = usedEm > 0 && usedEm + letterEm > roomEm - spaceEm
        usedEm = isPastEdge ? letterEm : usedEm + letterEm
        return isPastEdge ? ` ${letter}` : letter
      })
      return broken.join('')
    })
  }

  private widthEm(letter: string, bold: boolean): number {
    const known = this.letterWidths[bold ? 'bold' : 'plain']
    const widthEm = known.get(letter) ?? this.styled({ bold, size: 1 }).widthOfString(letter)
    known.set(letter, widthEm)
    return widthEm
  }
}

/** The font has these scripts. Any other character is written as its number, so that none is lost as an empty box. */
const UNPRINTABLE =
  /[^\u0300-\u0341\u0020-\u007e\u00a0-\u024f\u0384-\u04ff\u1e00-\u1ef9\u2010-\u2027\u2030-\u205e\u20ac\u2190-\u22ff]/gu

function printable(text: string): string {
  return text.replace(/[^\S\u00a0]+/g, ' ').replace(UNPRINTABLE, codePointShown)
}
