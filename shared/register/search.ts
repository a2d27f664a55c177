import type { BillWagon } from '../bill.ts'
import { plainWords } from '../bills/text.ts'
import { goodsText } from '../goods/describe.ts'

const squeezed = (text: string): string => plainWords(text).replaceAll(' ', '')
const searched = new WeakMap<BillWagon, string[]>()

/**
 * Whether a wagon answers to what was typed: a part of its number however that is grouped, of its destination, its
 * goods or its outbound train. "UN 1017" finds only the goods.
 */
export function wagonFinder(typed: string): (wagon: BillWagon) => boolean {
  const sought = squeezed(typed)
  return (wagon) => {
    let texts = searched.get(wagon)
    if (!texts) {
      // Each of the goods' marks stands alone, so that no hit is made of the end of one and the beginning of the next.
      const marks = goodsText(wagon).split(/[,;]/)
      texts = [wagon.id, wagon.destination, wagon.outboundTrain, ...marks].flatMap((text) =>
        text ? squeezed(text) : [],
      )
      searched.set(wagon, texts)
    }
    return sought !== '' && texts.some((text) => text.includes(sought))
  }
}
