import { handlingOf, type BillWagon, type Handling } from '../../../../shared/bill.ts'
import { MOST_CELL_CHARS, MOST_REMARK_CHARS, MOST_UNDECIDED } from '../../../../shared/bills/schemas.ts'
import { markIn, tidyText } from '../../../../shared/bills/text.ts'
import { say, type Message } from '../../../../shared/message.ts'
import { unescaped } from '../../cell-text.ts'
import { answerIn } from '../answers.ts'
import { shortened } from '../problem.ts'
import { handlingAmong, readRemarks } from '../../../../shared/bills/remarks.ts'
import { textIn, type Row } from '../rows.ts'
import { dangersIn, type Dangers } from './wagon-goods.ts'
import { onLine } from '../warnings.ts'

type Marks = Dangers & Pick<BillWagon, 'handling' | 'together' | 'remark' | 'undecided' | 'held' | 'defect'>

/** What a row says in words: how to shunt the wagon, what it carries, and whatever else is remarked. */
export function marksIn(row: Row, warnings: Message[]): Marks {
  const { line, cells } = row
  const [handlingText = '', remarkText = '', open = ''] = [cells.handling, cells.remark, cells.undecided].map(
    (cell) => cell && unescaped(cell.text),
  )
  const [stated, remarked] = [readRemarks(handlingText), readRemarks(remarkText)]
  const handlings: Handling[] = [...stated.handlings, ...remarked.handlings]
  if (answerIn(row, 'careful')) handlings.push('careful')
  if (answerIn(row, 'no_hump')) handlings.push('no-hump')
  // A stated handling stands against words in a name, but not against those in the goods.
  const others = [cells.danger, cells.goods, cells.loaded, cells.wagon_type, cells.held, cells.defect]
  for (const cell of cells.handling ? others : [cells.wagon, cells.destination, ...others]) {
    const among = cell && handlingAmong(cell.text)
    if (!among || handlings.includes(among)) continue
    handlings.push(among)
    warnings.push(say('billRestrictionInCell', { line, column: cell.heading }))
  }

  const unclear = [...open.split(';'), ...stated.unknown, ...remarked.weighty]
  const undecided = [...new Set(unclear.map((phrase) => tidyText(phrase.slice(0, MOST_CELL_CHARS))))]
    .filter(Boolean)
    .slice(0, MOST_UNDECIDED)
  for (const phrase of undecided) warnings.push(onLine('billUndecided', line, { value: shortened(phrase) }))
  if (remarked.unknown.length > remarked.weighty.length) warnings.push(onLine('billRemarksKept', line))
  if (remarkText.length > MOST_REMARK_CHARS)
    warnings.push(onLine('billRemarkShortened', line, { most: MOST_REMARK_CHARS }))
  const remark = markIn(tidyText(remarkText.slice(0, MOST_REMARK_CHARS)))
  const together =
    markIn(textIn(row, 'together')) ?? (stated.isTogether || remarked.isTogether ? 'together' : undefined)
  const [held, defect] = [markIn(textIn(row, 'held')), markIn(textIn(row, 'defect'))]
  return {
    handling: handlingOf(handlings.map((handling) => ({ handling }))),
    ...dangersIn(row, [...stated.dangers, ...remarked.dangers]),
    ...(together && { together }),
    ...(held && { held }),
    ...(defect && { defect }),
    ...(remark && { remark }),
    ...(undecided.length > 0 && { undecided }),
  }
}
