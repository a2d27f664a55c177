import type { Words } from '../audit/words.ts'
import { handlingOf, type BillWagon } from '../bill.ts'
import { goodsTextOf, reasonFor } from './describe.ts'

/** What a list says of a wagon or a cut: how it is handled, what it carries, and why. Empty for plain wagons. */
export function notesOn(wagons: readonly BillWagon[], words: Words): string {
  const [handling, goods] = [handlingOf(wagons), goodsTextOf(wagons)]
  const reasons = wagons.flatMap(({ ruling }) => (ruling ? reasonFor(ruling) : []))
  const open = wagons.flatMap(({ undecided = [] }) => undecided)
  const notes = [
    handling !== 'normal' && words(`handling_${handling === 'careful' ? 'careful' : 'noHump'}`),
    wagons.some(({ together }) => together) && words('handling_together'),
    goods !== '' && words('handling_danger', { goods }),
    ...reasons.map(({ code, params }) => words(code, params)),
    ...open.map((restriction) => words('listUndecided', { restriction })),
  ]
  return [...new Set(notes)].filter(Boolean).join(' ')
}
