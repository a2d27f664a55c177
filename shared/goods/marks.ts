import type { BillWagon } from '../bill.ts'
import { markIn } from '../bills/text.ts'
import { substanceNumbered, type Substance } from './substances.ts'
import { writtenIn, type Written } from './written.ts'

/** A wagon's marks of dangerous goods. Each list is sorted, and has nothing twice. */
export interface Goods {
  /** Four digits each, such as "1203". */
  unNumbers: string[]
  /** Classes or divisions, as on the placards: "1", "1.4", "2.3", "3". */
  classes: string[]
  /** RID's shunting labels: "13" is shunt with care, and "15" is no humping. */
  labels: string[]
  /** The zone of a material that is poisonous to breathe, by 49 CFR. */
  hazardZone?: 'A' | 'B' | 'C' | 'D'
}

/** All of a wagon's marks: those in its `danger` text, and those that came from elsewhere in its file. */
export function goodsOf({ danger, goods }: Pick<BillWagon, 'danger' | 'goods'>): Goods {
  const text = markIn(danger)
  if (!text && !goods) return joinedGoods([])
  const written = writtenIn(text ?? '', 'goods')
  return completed({ ...joinedGoods(goods ? [written, goods] : [written]), named: written.named })
}

/** The marks in a text that is about other things too. */
export function goodsInRemark(remark: string): Goods {
  return completed(writtenIn(remark, 'remark'))
}

export function hasMarks({ unNumbers, classes, labels, hazardZone }: Goods): boolean {
  return unNumbers.length + classes.length + labels.length > 0 || hazardZone !== undefined
}

/** Of several hazard zones the worst stands, which is A. */
export function joinedGoods(all: readonly Partial<Goods>[]): Goods {
  const listed = (list: 'unNumbers' | 'classes' | 'labels'): string[] =>
    [...new Set(all.flatMap((each) => each[list] ?? []))].sort()
  const [hazardZone] = all.flatMap((each) => each.hazardZone ?? []).sort()
  return {
    unNumbers: listed('unNumbers'),
    classes: listed('classes'),
    labels: listed('labels'),
    ...(hazardZone && { hazardZone }),
  }
}

/** The marks as a text, from which `goodsOf` reads them back. */
export function goodsAsText({ unNumbers, classes, labels, hazardZone }: Goods): string {
  return [
    unNumbers.map((number) => `UN ${number}`).join(', '),
    classes.length > 0 && `RID ${classes.join('+')}`,
    ...labels.map((label) => `(+${label})`),
    hazardZone && `zone ${hazardZone}`,
  ]
    .filter(Boolean)
    .join(' ')
}

/** Adds the classes that follow from UN numbers and names, where the bill has not stated them. */
function completed({ named, ...stated }: Written): Goods {
  const numbered = stated.unNumbers.flatMap((number) => substanceNumbered(number) ?? [])
  const substances = [...numbered, ...named]
  const known = [...stated.classes, ...substances.flatMap(({ classes }) => classes)]
  const hasDivision = (mark: string): boolean => known.some((other) => other.startsWith(`${mark}.`))
  const isSaid = ({ classes: [main = ''] }: Substance): boolean =>
    stated.classes.includes(main) || hasDivision(main)
  const goods = joinedGoods([
    stated,
    ...substances.map((substance) => ({
      classes: isSaid(substance) ? [] : substance.classes,
      hazardZone: stated.hazardZone ?? substance.hazardZone,
    })),
  ])
  // "1" is a placard of its own, which a "1.4" beside it must not hide.
  return { ...goods, classes: goods.classes.filter((mark) => mark === '1' || !hasDivision(mark)) }
}
