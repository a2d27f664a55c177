import { NO, plainWords, saysNothing, YES } from '../../../shared/bills/text.ts'
import { say, type Message } from '../../../shared/message.ts'
import { BillProblem, shortened } from './problem.ts'
import type { Row } from './rows.ts'
import { isVague } from './columns/vague-columns.ts'

const LOADED = ['loaded', 'load', 'l', 'ld', 'full', 'lastad', 'last', 'beladen', 'bel', 'b', 'voll']
const EMPTY =
  /^(e|mt)$|(?<!\b(?:not|non|ej|inte|nicht))(^| )(empty|empties|mty|tom|tomma|tomvagn|olastad|leere?r?|leerwagen|unbeladen)( |$)/

/** Whether a load's name means that there is none, as "E", "Empty coal" and "Leer" do. */
export function meansEmpty(load: string): boolean {
  return EMPTY.test(plainWords(load))
}

/** Null if the cell is empty. */
export function answerIn({ line, cells }: Row, field: 'empty' | 'careful' | 'no_hump'): boolean | null {
  const cell = cells[field]
  if (!cell) return null
  const word = wordIn(cell.text)
  if (YES.includes(word) || word === plainWords(cell.heading)) return true
  if (NO.includes(word) || saysNothing(cell.text)) return false
  throw new BillProblem('billNotChoice', {
    line,
    column: cell.heading,
    value: shortened(cell.text),
    choices: 'yes, no',
  })
}

/** Null unless the row says it in words. */
export function loadedIn(row: Row, warnings: Message[]): boolean | null {
  const cell = row.cells.loaded
  if (!cell) return row.cells.empty ? !answerIn(row, 'empty') : null
  const word = wordIn(cell.text)
  // "T" is "tom" under a Swedish heading, and "L" is "leer" under a German one.
  if (word === 't' && /last|\bt$/i.test(cell.heading)) return false
  if (word === 'l' && /lade|ladung|\bb\b/i.test(cell.heading)) return false
  if (YES.includes(word) || LOADED.includes(word)) return true
  if (NO.includes(word) || meansEmpty(word) || (isVague(cell) && saysNothing(cell.text))) return false
  // Under "Load", many lists name the goods.
  if (isVague(cell) && /^(\p{L}{3}|un ?\d)/u.test(word)) {
    warnings.push(say('billGoodsAsLoaded', { column: cell.heading }))
    return true
  }
  throw new BillProblem('billNotChoice', {
    line: row.line,
    column: cell.heading,
    value: shortened(cell.text),
    choices: 'yes, no, loaded, empty',
  })
}

function wordIn(text: string): string {
  return plainWords(text.replace(/^([01])[.,]0+$/, '$1'))
}
