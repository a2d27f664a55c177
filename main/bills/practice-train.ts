import { wagonsOf, type BillCut } from '../../shared/bill.ts'
import type { OpenedBill } from '../../shared/bills/office.ts'
import type { SortingPlan } from '../../shared/bills/schemas.ts'
import { say } from '../../shared/message.ts'
import type { RequestOf } from '../../shared/office.ts'
import { layOut } from '../../shared/yard/layout.ts'
import type { Yard } from '../../shared/yard/schema.ts'
import { seededRandom, type Random } from '../engine/random.ts'
import { Refusal } from '../user-error.ts'
import { agreeingWith } from './plan-tracks.ts'
import { giveNumbers } from './practice-numbers.ts'
import { fittedTo, giveDestinations } from './practice-wagons.ts'
import { drawFrom, madeUpTrain } from './made-up-train.ts'

const GOODS = ['UN 1202', 'UN 1203', 'UN 1830', 'UN 1965']
const CUTS_FOR_EACH_CAREFUL = 12

type Wish = Omit<RequestOf<'practiceBill'>, 'type'> & { seed: number }

/** A made-up train for the tracks that are in use, with the plan's destinations. The same wish gives the same train. */
export function practiceTrain(wish: Wish, yard: Yard, plan: SortingPlan): OpenedBill['content'] {
  const tracks = layOut(yard).tracks.filter(({ number }) => !plan.outOfUse.includes(number))
  if (wish.cuts > wish.wagons) throw new Refusal('moreCutsThanWagons')
  if (tracks.length < 2) throw new Refusal('tooFewTracks')
  const random = seededRandom(wish.seed, 'trains')
  const numbers = tracks.map(({ number }) => number)
  const bill: OpenedBill['content'] = madeUpTrain(`P${wish.seed}`, numbers, random, {
    mix: wish.mix,
    traffic: yard.traffic,
    size: wish,
  })
  bill.cuts = fittedTo(tracks, bill.cuts)
  const wagons = wagonsOf(bill).length
  if (wagons < wish.wagons) bill.news = [say('practiceShortened', { wagons, asked: wish.wagons })]
  giveDestinations(bill.cuts, yard, plan, random)
  giveNumbers(wagonsOf(bill), wish.mix ?? 'classic', random)
  if (wish.hasSpecial) addSpecial(bill.cuts, random)
  return { ...bill, byPlan: agreeingWith(plan, bill) }
}

/** Some careful wagons, and one each of the rarer kinds, as far as the cuts go round. */
function addSpecial(cuts: readonly BillCut[], random: Random): void {
  const left = new Set(cuts)
  const take = (leastWagons = 1): BillCut['wagons'] => {
    const suited = [...left].filter(({ wagons }) => wagons.length >= leastWagons)
    const cut = suited.length > 0 ? drawFrom(suited, random) : undefined
    return cut && left.delete(cut) ? cut.wagons.slice(0, leastWagons) : []
  }
  for (const wagon of take()) wagon.handling = 'no-hump'
  for (const wagon of take(2)) wagon.together = 'A'
  for (const wagon of take()) Object.assign(wagon, { handling: 'careful', danger: drawFrom(GOODS, random) })
  for (let count = CUTS_FOR_EACH_CAREFUL; count < cuts.length; count += CUTS_FOR_EACH_CAREFUL) {
    for (const wagon of take()) wagon.handling = 'careful'
  }
}
