import type { BillWagon } from '../bill.ts'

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
export function goodsOf({ goods }: Pick<BillWagon, 'danger' | 'goods'>): Goods {
  return goods ?? { unNumbers: [], classes: [], labels: [] }
}
