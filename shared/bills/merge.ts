import { at } from '../at.ts'
import type { BillWagon } from '../bill.ts'
import type { BillLine } from './lines.ts'

/** A bill as it is edited. */
export interface Draft {
  train: string
  lines: BillLine[]
}

/** The lines from `from` up to `to` of the bill that an edit began with, and what stands there afterwards. */
interface Change {
  from: number
  to: number
  lines: BillLine[]
  /** Some cells of one wagon were changed, and it kept its place. */
  isInCells: boolean
}

/**
 * Two edits of the same `base` as one bill. Where both have changed the same thing, `mine` stands and `hasClash` is
 * set. Moved wagons are never joined cell by cell, since a value could then land on another wagon.
 */
export function merged(base: Draft, mine: Draft, theirs: Draft): Draft & { hasClash: boolean } {
  let hasClash = false
  const pick = <Value>(before: Value, own: Value, other: Value): Value => {
    if (isSame(own, before)) return other
    hasClash ||= !isSame(other, before) && !isSame(other, own)
    return own
  }
  const changes = changesFrom(base.lines, mine.lines)
  const added: Change[] = []
  for (const other of changesFrom(base.lines, theirs.lines)) {
    const own = changes.find((each) => overlap(each, other))
    if (!own) added.push(other)
    else if (own.isInCells && other.isInCells)
      own.lines = [mergedLine(at(base.lines, own.from), at(own.lines, 0), at(other.lines, 0), pick)]
    else hasClash ||= !isSame(own, other)
  }
  const lines = [...base.lines]
  for (const change of [...changes, ...added].sort((a, b) => b.from - a.from || b.to - a.to))
    lines.splice(change.from, change.to - change.from, ...change.lines)
  const train = pick(base.train, mine.train, theirs.train)
  return { train, lines, hasClash }
}

/**
 * The steps to undo or redo, nearest last, once a change from elsewhere has made `now` of `before`. Each keeps that
 * change. They end at the first that could not be taken without taking the change back.
 */
export function rebased(steps: readonly Draft[], before: Draft, now: Draft): Draft[] {
  const kept: Draft[] = []
  for (const [index, step] of [...steps.entries()].reverse()) {
    const { hasClash, ...joined } = merged(steps[index + 1] ?? before, step, kept[0] ?? now)
    if (hasClash) break
    kept.unshift(joined)
  }
  return kept
}

/** Whether two parts of a bill say the same, in whatever order their fields stand. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false
  return Object.keys({ ...a, ...b }).every((key) => isSame(Reflect.get(a, key), Reflect.get(b, key)))
}

function changesFrom(base: readonly BillLine[], edited: readonly BillLine[]): Change[] {
  if (base.length === edited.length) {
    const changes = edited.flatMap((line, from) =>
      isSame(line, base[from]) ? [] : { from, to: from + 1, lines: [line], isInCells: true },
    )
    const replaced = new Set(changes.map(({ from }) => textOf(at(base, from))))
    if (!changes.some(({ from }) => replaced.has(textOf(at(edited, from))))) return changes
  }
  const shared = Math.min(base.length, edited.length)
  let [ahead, behind] = [0, 0]
  while (ahead < shared && isSame(base[ahead], edited[ahead])) ahead++
  while (ahead + behind < shared && isSame(base.at(-1 - behind), edited.at(-1 - behind))) behind++
  const lines = edited.slice(ahead, edited.length - behind)
  return [{ from: ahead, to: base.length - behind, lines, isInCells: false }]
}

/** Equal for a wagon wherever it stands in the train. */
function textOf({ wagon, track }: BillLine): string {
  const cells = Object.entries(wagon).filter(([, value]) => value !== undefined)
  return JSON.stringify([track, cells.sort(([a], [b]) => (a < b ? -1 : 1))])
}

/** Wagons that both have added at the same place are all kept, unless they are the same ones. */
function overlap(a: Change, b: Change): boolean {
  return (a.from < b.to && b.from < a.to) || isSame(a, b)
}

function mergedLine(
  base: BillLine,
  mine: BillLine,
  theirs: BillLine,
  pick: <Value>(before: Value, own: Value, other: Value) => Value,
): BillLine {
  const chosen = <Part>(partOf: (line: BillLine) => Part): Part =>
    pick(partOf(base), partOf(mine), partOf(theirs))
  const fields = Object.keys({ ...base.wagon, ...mine.wagon, ...theirs.wagon }) as (keyof BillWagon)[]
  const cells = fields
    .filter((field) => !['lengthM', 'axles', 'wheelbaseM'].includes(field))
    .map((field) => [field, chosen(({ wagon }) => wagon[field])])
  const wagon: BillWagon = {
    ...mine.wagon,
    ...(Object.fromEntries(cells) as Partial<BillWagon>),
    // The axles must fit under the wagon, so these three go together.
    ...chosen(({ wagon: { lengthM, axles, wheelbaseM } }) => ({ lengthM, axles, wheelbaseM })),
  }
  return {
    wagon,
    coupled: chosen(({ coupled }) => coupled),
    ...chosen(({ track, isByPlan }) => ({ track, isByPlan })),
  }
}
