import { mustStayTogether, type BillCut, type BillWagon } from '../bill.ts'

/** A bill with a line for each wagon, as it is edited. The cuts follow from the lines. */
export interface BillLine {
  wagon: BillWagon
  track: number | null
  /** To the wagon ahead. Given only where it differs from the rule that neighbours for one track form a cut. */
  coupled?: boolean
  /** The track is the sorting plan's, and follows it. One that was given by hand or by the file stays. */
  isByPlan?: boolean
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

/** A bill's wagons as they are stored. `byPlan` has the places, from 0, of those whose tracks are the plan's. */
export interface MarkedCuts {
  cuts: BillCut[]
  byPlan?: number[]
}

export function markedCutsOf(lines: readonly BillLine[]): Required<MarkedCuts> {
  return { cuts: cutsOf(lines), byPlan: lines.flatMap(({ isByPlan }, place) => (isByPlan ? place : [])) }
}

export function linesOf(cuts: readonly BillCut[], byPlan: readonly number[] = []): BillLine[] {
  const lines: BillLine[] = []
  const marked = new Set(byPlan)
  for (const { track, wagons } of cuts) {
    for (const [index, wagon] of wagons.entries()) {
      const line = { wagon, track, ...(track !== null && marked.has(lines.length) && { isByPlan: true }) }
      const [ahead, coupled] = [lines.at(-1), index > 0]
      lines.push(ahead && isCoupledByRule(ahead, line) !== coupled ? { ...line, coupled } : line)
    }
  }
  return lines
}

/** A train's cuts and wagons, listed from its other end. */
export function reversed(cuts: readonly BillCut[]): BillCut[] {
  return cuts.map(({ track, wagons }) => ({ track, wagons: [...wagons].reverse() })).reverse()
}

export function reversedLines(lines: readonly BillLine[]): BillLine[] {
  const { cuts, byPlan } = markedCutsOf(lines)
  return linesOf(
    reversed(cuts),
    byPlan.map((place) => lines.length - 1 - place),
  )
}

/** A line that has that track already, from the same source, is handed back as it is. */
export function withTrack(line: BillLine, track: number | null, source: 'plan' | 'hand'): BillLine {
  const { isByPlan: wasByPlan = false, ...plain } = line
  const isByPlan = source === 'plan' && track !== null
  return track === line.track && isByPlan === wasByPlan
    ? line
    : { ...plain, track, ...(isByPlan && { isByPlan }) }
}
