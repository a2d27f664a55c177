import { handlingOf, MOST_WAGONS, wagonsOf, type BillCut, type BillWagon } from '../../../shared/bill.ts'
import { doubtsAbout } from '../../../shared/bills/doubts.ts'
import { billSchema } from '../../../shared/bills/schemas.ts'
import { goodsInRemark } from '../../../shared/goods/marks.ts'
import { say } from '../../../shared/message.ts'
import { parseJson } from '../../json.ts'
import { countOf } from '../../text.ts'
import { cutsIn } from './cuts.ts'
import { manifestRows } from './jmri/jmri-manifest.ts'
import { BillProblem, shortened, valid } from './problem.ts'
import { readRemarks } from '../../../shared/bills/remarks.ts'
import { checkCount, type FileInHand } from './rows.ts'
import { withGoods } from './wagon/wagon-goods.ts'

const MOST_VALUES = 400_000

/** A JMRI Operations manifest, or what `rangertorn bill --json` has printed. */
export function readJsonBill(text: string, inHand: FileInHand): BillCut[] {
  if (countOf(/[[{,]/g, text, MOST_VALUES) > MOST_VALUES) throw new BillProblem('billTooIntricate')
  const parsed = parseJson(text)
  if (!('value' in parsed)) throw new BillProblem('billNotJson', parsed)
  const { value } = parsed
  const has = (key: string): boolean => typeof value === 'object' && value !== null && key in value
  if (has('locations')) return cutsIn(manifestRows(text, value, inHand), inHand)
  if (!has('cuts')) throw new BillProblem('billNotManifest')

  if (countOf(/\{/g, text) > 4 * MOST_WAGONS || countOf(/,/g, text) > 40 * MOST_WAGONS)
    checkCount(Infinity, 1)
  inHand.seen.form = 'json'
  const bill = valid(billSchema, value, '')
  inHand.train = bill.train
  for (const { kind, index, params } of doubtsAbout(wagonsOf(bill)))
    inHand.warnings.push(say(`wagon${kind}`, { place: index + 1, ...params }))
  for (const [index, { undecided }] of wagonsOf(bill).entries()) {
    const value = undecided && shortened(undecided.join('; '))
    if (value) inHand.warnings.push(say('billWagonUndecided', { place: index + 1, value }))
  }
  return bill.cuts.map(({ track, wagons }) => ({ track, wagons: wagons.map(withRemarkRead) }))
}

/** Another program may have written goods or a plain restriction in a remark alone. */
function withRemarkRead(wagon: BillWagon): BillWagon {
  if (!wagon.remark) return wagon
  const remarked = readRemarks(wagon.remark).handlings.map((handling) => ({ handling }))
  return withGoods({ ...wagon, handling: handlingOf([wagon, ...remarked]) }, goodsInRemark(wagon.remark))
}
