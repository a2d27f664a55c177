import { at } from '../../../shared/at.ts'
import { tidyText } from '../../../shared/bills/text.ts'
import { columnNamed } from './columns/headings.ts'
import { BillProblem } from './problem.ts'
import { trainIn } from './rows.ts'
import { isCalledSum } from './sums.ts'
import type { Grid } from './table.ts'
import type { TextLine } from './text-table.ts'

// A table as a teleprinter prints it: only spaces part the columns, and cells have spaces in them too.

interface Heading {
  name: string
  from: number
  to: number
}

const MOST_WORDS_IN_A_HEADING = 4
const LIKE_A_NOTE = /^(#|(train|page|sida|printed|utskriven|end|slut)\b)/i

/** Two spaces part headings. So does one, where all the words make known ones. */
export function headingsIn(text: string): Heading[] {
  return [...evenly(text).matchAll(/\S+(?: \S+)*/g)].flatMap(({ 0: name, index }) => {
    const whole = { name, from: index, to: index + name.length }
    return columnNamed(name) ? whole : (knownHeadingsIn(whole) ?? whole)
  })
}

function knownHeadingsIn({ name, from }: Heading): Heading[] | null {
  const words = name.split(' ')
  const found: Heading[] = []
  for (let place = from; words.length > 0;) {
    let count = Math.min(MOST_WORDS_IN_A_HEADING, words.length)
    while (count > 0 && !columnNamed(words.slice(0, count).join(' '))) count--
    if (count === 0) return null
    const own = words.splice(0, count).join(' ')
    found.push({ name: own, from: place, to: place + own.length })
    place += own.length + 1
  }
  return found
}

export function alignedGrid(lines: readonly TextLine[], headingIndex: number): Grid {
  const texts = lines.map(({ text }) => evenly(text))
  const headings = headingsIn(at(texts, headingIndex))
  const body = texts.slice(headingIndex + 1).filter((text) => !isProse(text))
  const borders = headings.slice(1).map((next, index) => borderBetween(at(headings, index), next, body))
  return lines.map(({ line }, index) => {
    const text = at(texts, index)
    if (index < headingIndex || isProse(text)) return { line, cells: [tidyText(text)] }
    const cells = [0, ...borders].map((from, place) => tidyText(text.slice(from, borders[place])))
    if (!borders.some((border) => isFilled(text, border))) return { line, cells }
    // Short lines that people type by hand keep the order of the columns, but not their places.
    const apart = [/\s{2,}/, /\s+/]
      .map((gap) => text.trim().split(gap))
      .find(({ length }) => length === headings.length)
    if (!apart && !isCalledSum([text])) throw new BillProblem('billNotAligned', { line })
    return { line, cells: (apart ?? [text]).map(tidyText) }
  })
}

function isProse(text: string): boolean {
  const words = text.trim()
  return !words.includes('  ') && (trainIn(words) !== null || LIKE_A_NOTE.test(words))
}

function isFilled(text: string, place: number): boolean {
  return /\S/.test(text.charAt(place))
}

/** The widest stretch between two headings that the fewest lines have anything in. */
function borderBetween(left: Heading, right: Heading, body: readonly string[]): number {
  const crossings = Array.from({ length: right.from - left.to }, (_, step) =>
    body.reduce((count, text) => count + Number((text[left.to + step] ?? ' ') !== ' '), 0),
  )
  const fewest = Math.min(...crossings)
  let best = { step: 0, width: 0 }
  for (let step = 0, width = 0; step < crossings.length; step++) {
    width = crossings[step] === fewest ? width + 1 : 0
    if (width > 0 && width >= best.width) best = { step, width }
  }
  return left.to + best.step
}

/** One character for each place on the line. */
function evenly(text: string): string {
  return text.normalize('NFC').replace(/[^\S\t]/g, ' ')
}
