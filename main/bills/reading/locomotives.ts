import { checkDigitOf, uicDigitsIn } from '../../../shared/bills/doubts.ts'
import { plainWords } from '../../../shared/bills/text.ts'
import type { Message } from '../../../shared/message.ts'
import type { Row } from './rows.ts'
import { onLine } from './warnings.ts'

const WORD =
  '((electric|diesel|steam|train|lead) )?(loco(motive)?|engine)|(el|e ?|diesel|ång|tåg|växel|zug|dampf|rangier)?lok(et|omotive?)?|dragfordon|triebfahrzeug|tfz'
const JUST_THE_WORD = new RegExp(`^(${WORD})$`)
const BEGINS_WITH_WORD = new RegExp(`^(${WORD})( |$)`)

export function isLocomotive({ cells }: Row): boolean {
  const says = (pattern: RegExp, ...fields: (keyof Row['cells'])[]): boolean =>
    fields.some((field) => pattern.test(plainWords(cells[field]?.text ?? '')))
  const digits = uicDigitsIn(cells.wagon?.text ?? '')
  // UIC numbers from 90 to 98 are those of traction units.
  const hasTractionNumber =
    /^9[0-8]\d{10}$/.test(digits) && checkDigitOf(digits.slice(0, 11)) === Number(digits[11])
  return (
    hasTractionNumber ||
    says(BEGINS_WITH_WORD, 'wagon', 'wagon_type') ||
    says(JUST_THE_WORD, 'position', 'remark', 'track')
  )
}

/**
 * A locomotive at either end is the train's own, and has left before the hump. One that has a track, or stands
 * among the wagons, is hauled, and must not roll.
 */
export function withoutOwnLocomotives(rows: readonly Row[], warnings: Message[]): Row[] {
  const isHauled = (row: Row): boolean => !isLocomotive(row) || /^\d*[1-9]/.test(row.cells.track?.text ?? '')
  const hauled = rows.map(isHauled)
  const [first, last] = [hauled.indexOf(true), hauled.lastIndexOf(true)]
  return rows.flatMap((row, index) => {
    if (!isLocomotive(row)) return row
    const isOwn = index < first || index > last
    warnings.push(onLine(isOwn ? 'billLocomotiveLeftOut' : 'billLocomotiveHauled', row.line))
    return isOwn ? [] : { ...row, cells: { ...row.cells, no_hump: { heading: 'no_hump', text: 'yes' } } }
  })
}
