import { at } from '../at.ts'
import { handlingOf, lengthOf, weightOf, type BillCut, type BillWagon } from '../bill.ts'
import { say, type Message } from '../message.ts'
import { goodsText, isDangerous, nameAt, rulingParams } from './describe.ts'
import { breachesIn, PROTECTIVE_M } from './distance.ts'
import { goodsOf } from './marks.ts'
import type { GoodsRule } from './rules.ts'

/** A longer cut may stall while its tail is on the hump, and a heavier one is more than a trolley or a skate can hold. */
const HUGE_CUT = { lengthM: 400, weightT: 2000 }
const MAY_BE_INHALED = /inhal|\b([pt]ih|pg ?(i|1))\b/i

/** Something about a train's goods or build that whoever humps it must know. Places count from 0. */
export interface Finding {
  message: Message
  places: number[]
}

/** For cuts that the yard's rules have been laid over. Undecided restrictions are not among these. */
export function findingsIn(cuts: readonly BillCut[], table: readonly GoodsRule[]): Finding[] {
  const aboutWagons = cuts
    .flatMap(({ wagons }) => wagons)
    .flatMap((wagon, place) => {
      const message = findingOn(wagon, nameAt(wagon, place), table)
      return message ? { message, places: [place] } : []
    })
  return [...distancesOfBill(cuts), ...aboutWagons, ...hugeCuts(cuts)]
}

/** The protective distance in the train as it comes, and in each track as its wagons will stand there. */
export function distancesOfBill(cuts: readonly BillCut[]): Finding[] {
  const lines = cuts.flatMap(({ track, wagons }) => wagons.map((wagon) => ({ track, wagon })))
  const inTrain = distanceFindings(lines.map(({ wagon }) => wagon))
  const tracks = new Set(
    lines.flatMap(({ track, wagon }) => (track !== null && isDangerous(wagon) ? track : [])),
  )
  const inTracks = [...tracks].flatMap((track) => {
    const own = lines.flatMap((line, place) => (line.track === track ? { ...line, place } : []))
    const names = own.map(({ wagon, place }) => nameAt(wagon, place))
    return distanceFindings(
      own.map(({ wagon }) => wagon),
      names,
    ).map(({ message, places }) => ({
      message: say('tooNearInTrack', { ...message.params, track }),
      places: places.map((place) => at(own, place).place),
    }))
  })
  const isToldAlready = ({ places }: Finding): boolean =>
    inTrain.some((each) => each.places.join() === places.join())
  return [...inTrain, ...inTracks.filter((finding) => !isToldAlready(finding))]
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

function hugeCuts(cuts: readonly BillCut[]): Finding[] {
  let behind = 0
  return cuts.flatMap(({ wagons }, index) => {
    const first = (behind += wagons.length) - wagons.length
    const [length, weight] = [Math.round(lengthOf(wagons)), Math.round(weightOf(wagons))]
    if (handlingOf(wagons) === 'no-hump' || (length <= HUGE_CUT.lengthM && weight <= HUGE_CUT.weightT))
      return []
    return { message: say('cutIsHuge', { cut: index + 1, length, weight }), places: [first] }
  })
}

function findingOn(wagon: BillWagon, name: string, table: readonly GoodsRule[]): Message | null {
  const { ruling } = wagon
  if (ruling && 'most' in ruling) return say('wagonBeyondHump', { wagon: name, ...rulingParams(ruling) })
  if (wagon.handling === 'no-hump' || !isDangerous(wagon)) return null
  const { classes, labels, hazardZone } = goodsOf(wagon)
  const params = { wagon: name, goods: goodsText(wagon) }
  if (classes.length + labels.length === 0 && !ruling) return say('goodsWithoutClass', params)
  // Every toxic gas has a zone, whereas of class 6.1 only the worst may have.
  const zoned = MAY_BE_INHALED.test(wagon.danger ?? '') ? ['2.3', '6.1'] : ['2.3']
  const needsZone = table.some(({ mark, zone }) => zone && zoned.includes(mark) && classes.includes(mark))
  return needsZone && !hazardZone ? say('goodsWithoutZone', params) : null
}
