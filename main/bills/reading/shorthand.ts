import { BillProblem, shortened } from './problem.ts'
import { checkCount, nameTrain, type FileInHand, type Row } from './rows.ts'
import type { TextLine } from './text-table.ts'

/** A track, then how many wagons, then "e" for empty, "!" for careful or "!!" for no-hump. */
const GROUP = /^(\d+)(?:[x×*](\d+))?([et]?)(!{0,2})$/i
const TITLE = /^(?:train|tåg|zug)(?: (?:no|nr)\b)?[ .:]+([^\s:]+):?/i

function wordsOf({ text }: TextLine): string[] {
  const groups = text.normalize('NFKC').replace(/#.*/, '').trim().replace(/\s+/g, ' ').replace(TITLE, '')
  return groups
    .replace(/ ?([x×*]) ?(?=\d)/gi, '$1')
    .replaceAll('/', ' / ')
    .split(/[ ,;]+/)
    .filter(Boolean)
}

/** Most of it must be tracks. Lines of like length with separators in them are a table that has lost its heading. */
export function isShorthand(lines: readonly TextLine[]): boolean {
  const words = lines.map(wordsOf).filter(({ length }) => length > 0)
  const all = words.flat()
  const isTable =
    words.length > 1 &&
    words.every(({ length }) => length > 1 && length === words[0]?.length) &&
    lines.some(({ text }) => /[,;\t]/.test(text)) &&
    all.every((word) => /^\d+$/.test(word))
  const hasLongNumber = all.some((word) => /^\d{4}/.test(word))
  const hasHeading = !words[0]?.some((word) => /^\d/.test(word))
  return (
    !isTable &&
    !hasLongNumber &&
    !hasHeading &&
    all.filter((word) => GROUP.test(word)).length > all.length / 2
  )
}

export function readShorthand(lines: readonly TextLine[], inHand: FileInHand): Row[] {
  const rows: Row[] = []
  let [cut, latestTrack] = [0, NaN]
  for (const each of lines) {
    const { line } = each
    const train = TITLE.exec(each.text.trim())?.[1]
    if (train) nameTrain(inHand, train.slice(0, 40), line)
    for (const word of wordsOf(each)) {
      const [, track, cars = '1', empty, marks] = GROUP.exec(word) ?? []
      if (!track && word !== '/') throw new BillProblem('billNotShorthand', { line, value: shortened(word) })
      if (Number(track) !== latestTrack) cut++
      latestTrack = Number(track)
      if (!track) continue
      const texts = {
        track,
        cars,
        cut: String(cut),
        loaded: empty ? 'no' : 'yes',
        handling: marks || 'normal',
      }
      const cells = Object.entries(texts).map(([heading, text]) => [heading, { heading, text }])
      checkCount(rows.push({ line, cells: Object.fromEntries(cells) as Row['cells'] }), line)
    }
  }
  return rows
}
