import type { BilledCut, BillWagon } from '../../../shared/bill.ts'
import { goodsTextOf, isDangerous } from '../../../shared/goods/describe.ts'
import { say, type Message, type MessageCode, type MessageParams } from '../../../shared/message.ts'

/** An alarm must fit the panel, also when a whole train of petrol is struck. */
const MOST_NAMED = 6

export interface Involved {
  billed: BillWagon
  cut: Pick<BilledCut, 'train' | 'number'> | null
}

/** The alarm for a mishap, or null if none of the wagons in it has dangerous goods. The first are named first. */
export function goodsAlarm(
  code: MessageCode,
  params: MessageParams,
  involved: readonly Involved[],
): Message | null {
  const dangerous = involved.filter(({ billed }) => isDangerous(billed))
  const [first] = dangerous
  if (!first) return null
  const names = dangerous.map(({ billed, cut }) => billed.id ?? (cut ? `${cut.train}:${cut.number}` : '?'))
  const listed = names.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED), '…'] : names
  const isOneCut = dangerous.every(({ billed, cut }) => billed.id === null && cut === first.cut)
  return say(code, {
    ...params,
    wagon: listed.join(', '),
    goods: goodsTextOf(dangerous.map(({ billed }) => billed)),
    ...(isOneCut && first.cut && { by: 'cut', train: first.cut.train, cut: first.cut.number }),
  })
}
