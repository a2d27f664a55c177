import type { ManualPage } from '../../../shared/display/manual.ts'

const SNIPPET = { before: 30, length: 130 }
/** A word in a heading counts as this many in the text. */
const HEADING_WEIGHT = 10

export interface Find {
  href: string
  page: string
  heading: string
  snippet: string
}

/** So that "gavle" finds Gävle. The length is kept, so a place in it is a place in the text. */
function plain(text: string): string {
  return text
    .replace(/\P{ASCII}/gu, (letter) => (letter === '’' ? "'" : letter.normalize('NFD').charAt(0)))
    .toLowerCase()
}

/** The sections that have every word, those that say most about them first. */
export function search(pages: readonly ManualPage[], query: string): Find[] {
  const words = plain(query).split(/\s+/).filter(Boolean)
  const finds = pages.flatMap(({ id, title, sections }) =>
    sections.flatMap(({ anchor, heading, text }) => {
      const [head, body] = [plain(heading), plain(text)]
      const scores = words.map(
        (word) => HEADING_WEIGHT * Number(head.includes(word)) + body.split(word).length - 1,
      )
      if (scores.includes(0)) return []
      const from = body.lastIndexOf(' ', body.indexOf(words[0] ?? '') - SNIPPET.before) + 1
      const to = from + SNIPPET.length
      const snippet = `${from > 0 ? '…' : ''}${text.slice(from, to)}${to < text.length ? '…' : ''}`
      return {
        href: `#${id}/${anchor}`,
        page: title,
        heading,
        snippet,
        score: scores.reduce((a, b) => a + b, 0),
      }
    }),
  )
  return finds.sort((a, b) => b.score - a.score)
}
