import { partnerIn } from '../../../shared/bills/remarks.ts'
import { plainWords } from '../../../shared/bills/text.ts'
import type { Message } from '../../../shared/message.ts'
import type { ReadLine } from './groups.ts'
import { shortened } from './problem.ts'

const NEIGHBOURS = [
  [1, /^(next|following|nästa|följande|nächste[mn]|folgende[mn])$/],
  [-1, /^(previous|preceding|föregående|förra|vorige[mn]|vorherige[mn])$/],
] as const

/** Makes a group of a wagon and the neighbour that its remark names. A remark that names no neighbour stays undecided. */
export function joinPartners(lines: readonly ReadLine[], warnings: Message[]): void {
  for (const [index, line] of lines.entries()) {
    for (const phrase of line.wagon.undecided ?? []) {
      const partner = neighbourNamed(partnerIn(phrase), lines, index)
      if (!partner) continue
      const names = [line, partner].flatMap(({ wagon }) => wagon.together ?? [])
      const together =
        names[0] ??
        [line, partner]
          .map(({ row }) => row.line)
          .sort((a, b) => a - b)
          .join('+')
      for (const each of lines)
        if (each === line || each === partner || names.includes(each.wagon.together ?? ''))
          each.wagon = { ...each.wagon, together }
      settle(line, phrase, warnings)
    }
  }
}

function neighbourNamed(
  words: string | undefined,
  lines: readonly ReadLine[],
  index: number,
): ReadLine | undefined {
  if (words === undefined) return undefined
  const isNamed = (step: number): boolean =>
    plainWords(lines[index + step]?.wagon.id ?? '').replaceAll(' ', '') === words.replaceAll(' ', '')
  const [step] = NEIGHBOURS.find(([each, pattern]) => pattern.test(words) || isNamed(each)) ?? []
  return step && lines[index + step]
}

function settle(line: ReadLine, phrase: string, warnings: Message[]): void {
  const { undecided = [], ...wagon } = line.wagon
  const open = undecided.filter((each) => each !== phrase)
  line.wagon = { ...wagon, ...(open.length > 0 && { undecided: open }) }
  const warned = warnings.findIndex(
    ({ code, params }) =>
      code === 'billUndecided' && params.lines === line.row.line && params.value === shortened(phrase),
  )
  if (warned >= 0) warnings.splice(warned, 1)
}
