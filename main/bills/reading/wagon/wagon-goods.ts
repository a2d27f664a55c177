import type { BillWagon } from '../../../../shared/bill.ts'
import { isSame } from '../../../../shared/bills/merge.ts'
import { MOST_CELL_CHARS } from '../../../../shared/bills/schemas.ts'
import { markIn } from '../../../../shared/bills/text.ts'
import {
  goodsAsText,
  goodsInRemark,
  goodsOf,
  hasMarks,
  joinedGoods,
  type Goods,
} from '../../../../shared/goods/marks.ts'
import { writtenIn } from '../../../../shared/goods/written.ts'
import { textIn, type Row } from '../rows.ts'

export type Dangers = Pick<BillWagon, 'danger' | 'goods'>

/** A row's dangerous goods, from all its cells. `phrases` are those of its remarks that are about them. */
export function dangersIn(row: Row, phrases: readonly string[]): Dangers {
  const { cells } = row
  const marked = (field: keyof Row['cells']): string | undefined => markIn(textIn(row, field))
  // A spreadsheet takes the leading zeros from the number of an explosive.
  const unNumbers = marked('danger_un')?.replace(
    /^(\d{1,3})([.,]0+)?$/,
    (_, digits: string) => `UN ${digits.padStart(4, '0')}`,
  )
  const [ownClass, zone, kept] = [marked('danger_class'), marked('danger_zone'), marked('danger_marks')]
  const columns = [unNumbers, ownClass && `class ${ownClass}`, marked('danger_label'), zone && `zone ${zone}`]
  const inColumns = columns.filter(Boolean).join(' ; ')
  const loads = [cells.goods, cells.loaded].flatMap((cell) =>
    cell && hasMarks(goodsInRemark(cell.text)) ? cell.text : [],
  )
  const remarks = [cells.handling?.text, cells.remark?.text, ...loads].flatMap((text) =>
    text ? goodsInRemark(text) : [],
  )
  const found = joinedGoods([goodsOf({ danger: inColumns }), ...remarks])
  const inWords = [...phrases, ...loads].join('; ').slice(0, MOST_CELL_CHARS).trim()
  const danger =
    marked('danger') ??
    unNumbers ??
    (markIn(inWords) || goodsAsText(found).slice(0, MOST_CELL_CHARS).trim() || ownClass)
  const goods = kept === undefined ? undefined : joinedGoods([writtenIn(kept, 'goods')])
  return withGoods({ ...(danger && { danger }), ...(goods && hasMarks(goods) && { goods }) }, found)
}

/** Adds the marks that the wagon does not have already. */
export function withGoods<Wagon extends Dangers>(wagon: Wagon, found: Goods): Wagon {
  if (!hasMarks(found)) return wagon
  const marked = { ...wagon, goods: joinedGoods([wagon.goods ?? {}, found]) }
  return isSame(goodsOf(marked), goodsOf(wagon)) ? wagon : marked
}
