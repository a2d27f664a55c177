import { defaultWagon, type Bill, type BillWagon } from '../../shared/bill.ts'
import { linesOf } from '../../shared/bills/lines.ts'
import type { ReadOptions } from '../../shared/bills/schemas.ts'
import { isDangerous } from '../../shared/goods/describe.ts'
import { statedWagon, stricterOf } from '../../shared/goods/ruling.ts'
import { say, type Message, type MessageCode } from '../../shared/message.ts'
import { namesOf } from '../../shared/register/numbers.ts'
import type { StockPreview } from '../../shared/register/office.ts'
import { mustStay, type Register } from '../../shared/register/register.ts'
import { layOut } from '../../shared/yard/layout.ts'
import type { Yard } from '../../shared/yard/schema.ts'
import { readAsStock } from '../bills/read-bill.ts'
import type { Field } from '../bills/reading/columns/headings.ts'
import type { Row } from '../bills/reading/rows.ts'
import { Refusal } from '../user-error.ts'
import { clashWithHump, faultInStock, matchesIn, tracksOf, type StockLine } from './stock.ts'

// A stock file is a bill whose tracks say where its wagons stand. One with a fault is refused whole.

export interface StockList {
  name: string
  bill: Pick<Bill, 'cuts' | 'warnings'>
  /** One for each wagon. Empty where the list came from no rows. */
  rows: readonly Row[]
}

export async function readStockFile(
  name: string,
  bytes: Uint8Array,
  options?: ReadOptions,
): Promise<StockList> {
  const { reading, rows } = await readAsStock(name, bytes, options)
  if (!reading.ok) throw new Refusal(reading.problem.code, reading.problem.params)
  return { name, bill: reading.bill, rows }
}

/** Throws a `Refusal` with the line and the cause. */
export function previewStock({ name, bill, rows }: StockList, yard: Yard, register: Register): StockPreview {
  const refuse = ({ code, params }: Message): never => {
    throw new Refusal(code, { ...params, file: name, source: rows.length > 0 ? 'file' : 'bill' })
  }
  const stated = linesOf(bill.cuts).flatMap(({ wagon, track }, index): (StockLine & { row?: Row })[] => {
    const row = rows[index]
    const [line, whereabouts] = [row?.line ?? index + 1, row?.cells.whereabouts?.text.toLowerCase()]
    if (track === null && whereabouts === 'hump') return []
    if (track === null && whereabouts !== 'unlocated') refuse(say('stockWithoutTrack', { line }))
    return [{ line, track, wagon, row }]
  })
  const matches = matchesIn(register, tracksOf(stated))
  const lines = stated.map(({ line, track, wagon, row }) => {
    const known = matches.get(wagon)
    return { line, track, wagon: known ? completed(wagon, statedWagon(known.wagon), row) : wagon }
  })
  const fault = faultInStock(layOut(yard), lines) ?? clashWithHump(register, lines)
  if (fault) refuse(fault)
  const kept = new Set(matches.values())
  const gone = register.wagons.filter((each) => each.place !== 'hump' && !kept.has(each))
  const moved = stated.filter(
    ({ wagon, track }) => (matches.get(wagon)?.place ?? track ?? 'unlocated') !== (track ?? 'unlocated'),
  )
  return {
    tracks: tracksOf(lines),
    warnings: [...bill.warnings, ...unstatedOf(stated.filter(({ wagon }) => !matches.has(wagon)))],
    counts: { added: stated.length - matches.size, moved: moved.length, gone: gone.length },
    notableGone: gone.flatMap(({ wagon }) => (isDangerous(wagon) || mustStay(wagon) ? [wagon.id] : [])),
  }
}

const GOODS_COLUMNS: Field[] = [
  'danger',
  'danger_un',
  'danger_class',
  'danger_label',
  'danger_marks',
  'goods',
]

function hasAny(row: Row, fields: readonly Field[]): boolean {
  return fields.some((field) => field in row.cells || row.blanks?.includes(field))
}

/** What is only assumed of the wagons that are new to the register. One of them may have been here before, with chlorine. */
function unstatedOf(added: readonly { wagon: BillWagon; row?: Row }[]): Message[] {
  const lacking = (code: MessageCode, ...groups: Field[][]): Message[] => {
    const ids = added.flatMap(({ wagon, row }) =>
      (
        row
          ? groups.some((each) => !hasAny(row, each))
          : isUsual(wagon, ['lengthM', 'weightT', 'danger', 'goods'])
      )
        ? [wagon.id]
        : [],
    )
    return ids.length > 0 ? [say(code, { count: ids.length, numbers: namesOf(ids, 4) })] : []
  }
  return [
    ...lacking('stockLacksGoods', [...GOODS_COLUMNS, 'remark']),
    ...lacking('stockLacksFigures', ['length'], ['weight', 'tare']),
  ]
}

/** The columns that speak of each group of facts. A group is taken whole from the file, or whole from the register. */
const FACTS_BY_COLUMNS: [Field[], (keyof BillWagon)[]][] = [
  [['destination'], ['destination']],
  [
    ['length', 'axles', 'wheelbase'],
    ['lengthM', 'axles', 'wheelbaseM'],
  ],
  [
    ['weight', 'tare', 'load', 'loaded', 'empty'],
    ['weightT', 'loaded'],
  ],
  [GOODS_COLUMNS, ['danger', 'goods']],
  [['held'], ['held']],
  [['defect'], ['defect']],
  [['braked_weight'], ['brakedWeightT']],
  [['top_speed'], ['topSpeedKmh']],
  [['outbound_train'], ['outboundTrain']],
  [['together'], ['together']],
  [['remark'], ['remark']],
]

/** A list of numbers and tracks must not make the register forget a wagon's chlorine, or its hold. */
function completed(stated: BillWagon, known: BillWagon, row: Row | undefined): BillWagon {
  const unstated = FACTS_BY_COLUMNS.flatMap(([fields, facts]) => {
    // Goods may also have been read from a remark.
    const isStated = row
      ? hasAny(row, fields) || (facts.includes('goods') && isDangerous(stated))
      : !isUsual(stated, facts)
    return isStated ? [] : facts.flatMap((fact) => (known[fact] === undefined ? [] : [[fact, known[fact]]]))
  })
  const handling =
    row && hasAny(row, ['handling', 'careful', 'no_hump'])
      ? stated.handling
      : stricterOf(stated.handling, known.handling)
  return { ...stated, ...(Object.fromEntries(unstated) as Partial<BillWagon>), handling }
}

/** A bill from the queue has no columns any more, so what it has as a silent bill would is taken to be unstated. */
function isUsual(wagon: BillWagon, facts: readonly (keyof BillWagon)[]): boolean {
  const usual = defaultWagon()
  return facts.every((fact) => wagon[fact] === usual[fact])
}
