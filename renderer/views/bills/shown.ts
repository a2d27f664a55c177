import { lengthOf, wagonsOf, weightOf, type BillCut } from '../../../shared/bill.ts'
import { figure, t } from '../../words.ts'

/** The day is left out if it is today. */
export function whenShown(epochMs: number): string {
  const [then, now] = [new Date(epochMs).toLocaleString('sv'), new Date().toLocaleString('sv')]
  return then.slice(then.slice(0, 10) === now.slice(0, 10) ? 11 : 0, 16)
}

export function wagonCount(count: number): string {
  return t('wagonCount', { count })
}

export function sizeShown(cuts: BillCut[]): string {
  const wagons = wagonsOf({ cuts })
  const counts = [wagonCount(wagons.length), t('cutCount', { count: cuts.length })]
  return [...counts, `${figure(lengthOf(wagons), 1)} m`, `${figure(weightOf(wagons), 1)} t`].join(' · ')
}
