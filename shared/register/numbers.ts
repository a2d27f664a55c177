import type { BillWagon } from '../bill.ts'
import { uicDigitsIn } from '../bills/doubts.ts'
import { wagonNumberShown } from '../bills/text.ts'

const MOST_NAMED = 12
const known = new WeakMap<object, string | null>()

/** What is left of a wagon's number however it is grouped, and whatever is written around a UIC number. */
export function bareNumber(id: string): string {
  const digits = uicDigitsIn(id)
  return digits.length === 12 ? digits : id.replace(/[^\p{L}\p{N}]/gu, '').toUpperCase()
}

/** Null for a wagon that cannot be told by its number: it has none, or a spreadsheet has rounded it. */
export function numberOf(wagon: Pick<BillWagon, 'id'>): string | null {
  let number = known.get(wagon)
  if (number === undefined) {
    const { id } = wagon
    number = (id !== null && /\d/.test(id) && !/^\d[.,]?\d*e\+?\d+$/i.test(id) && bareNumber(id)) || null
    known.set(wagon, number)
  }
  return number
}

/** For a sentence, in which no number is parted at the end of a line. */
export function namesOf(ids: readonly (string | null)[], most = MOST_NAMED): string {
  const named = ids.slice(0, most).map((id) => wagonNumberShown(id ?? '?').replaceAll(' ', '\u00a0'))
  return [...named, ...(ids.length > most ? ['…'] : [])].join(', ')
}
