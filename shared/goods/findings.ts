import type { BillWagon } from '../bill.ts'
import { say, type Message } from '../message.ts'
import { goodsText, isDangerous, nameAt, rulingParams } from './describe.ts'
import { breachesIn, PROTECTIVE_M } from './distance.ts'
import { goodsOf } from './marks.ts'
import type { GoodsRule } from './rules.ts'

/** Something about a train's goods or build that whoever humps it must know. Places count from 0. */
export interface Finding {
  message: Message
  places: number[]
}

/** For wagons that the yard's rules have been laid over. Undecided restrictions are not among these. */
export function findingsIn(wagons: readonly BillWagon[], table: readonly GoodsRule[]): Finding[] {
  const aboutWagons = wagons.flatMap((wagon, place) => {
    const message = findingOn(wagon, nameAt(wagon, place), table)
    return message ? { message, places: [place] } : []
  })
  return [...distanceFindings(wagons), ...aboutWagons]
}

/** `names` are for a train whose wagons are known by other places than they have in it. */
export function distanceFindings(wagons: readonly BillWagon[], names = wagons.map(nameAt)): Finding[] {
  return breachesIn(wagons).map(({ explosive, flammable, placards: [placard, otherPlacard], apartM }) => ({
    message: say('tooNearExplosives', {
      wagon: names[explosive] ?? '?',
      placard,
      other: names[flammable] ?? '?',
      otherPlacard,
      distance: apartM,
      least: PROTECTIVE_M,
    }),
    places: [explosive, flammable],
  }))
}

export function undecidedIn(wagons: readonly BillWagon[]): (Finding & { restriction: string })[] {
  return wagons.flatMap((wagon, place) =>
    (wagon.undecided ?? []).map((restriction) => ({
      message: say('restrictionOpen', { wagon: nameAt(wagon, place), restriction }),
      places: [place],
      restriction,
    })),
  )
}

function findingOn(wagon: BillWagon, name: string, table: readonly GoodsRule[]): Message | null {
  const { ruling } = wagon
  if (ruling && 'most' in ruling) return say('wagonBeyondHump', { wagon: name, ...rulingParams(ruling) })
  if (wagon.handling === 'no-hump' || !isDangerous(wagon)) return null
  const { classes, labels, hazardZone } = goodsOf(wagon)
  const params = { wagon: name, goods: goodsText(wagon) }
  if (classes.length + labels.length === 0 && !ruling) return say('goodsWithoutClass', params)
  // Every toxic gas has a zone, whereas most of class 6.1 has none.
  const needsZone = classes.includes('2.3') && table.some(({ mark, zone }) => zone && mark === '2.3')
  return needsZone && !hazardZone ? say('goodsWithoutZone', params) : null
}
