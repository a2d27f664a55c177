import { mustStayTogether, type BillCut, type BillWagon } from '../bill.ts'

/** A bill with a line for each wagon, as it is edited. The cuts follow from the lines. */
export interface BillLine {
  wagon: BillWagon
  track: number | null
  /** To the wagon ahead. Given only where it differs from the rule that neighbours for one track form a cut. */
  coupled?: boolean
}

function isCoupledByRule(ahead: BillLine, line: BillLine): boolean {
  return ahead.track === line.track && (line.track !== null || mustStayTogether(ahead.wagon, line.wagon))
}

export function isCoupled(ahead: BillLine | undefined, line: BillLine): boolean {
  return ahead?.track === line.track && (line.coupled ?? isCoupledByRule(ahead, line))
}

export function cutsOf(lines: readonly BillLine[]): BillCut[] {
  const cuts: BillCut[] = []
  for (const [index, line] of lines.entries()) {
    if (!isCoupled(lines[index - 1], line)) cuts.push({ track: line.track, wagons: [] })
    cuts.at(-1)?.wagons.push(line.wagon)
  }
  return cuts
}

export function linesOf(cuts: readonly BillCut[]): BillLine[] {
  const lines: BillLine[] = []
  for (const { track, wagons } of cuts) {
    for (const [index, wagon] of wagons.entries()) {
      const [ahead, line, coupled] = [lines.at(-1), { wagon, track }, index > 0]
      lines.push(ahead && isCoupledByRule(ahead, line) !== coupled ? { ...line, coupled } : line)
    }
  }
  return lines
}

/** A train's cuts and wagons, listed from its other end. */
export function reversed(cuts: readonly BillCut[]): BillCut[] {
  return cuts.map(({ track, wagons }) => ({ track, wagons: [...wagons].reverse() })).reverse()
}

/** `trackFor` gives undefined for a line that keeps its track. */
export function withTracks(
  lines: readonly BillLine[],
  trackFor: (line: BillLine, index: number) => number | null | undefined,
): BillLine[] {
  return lines.map((line, index) => {
    const track = trackFor(line, index)
    return track === undefined || track === line.track ? line : { ...line, track }
  })
}
