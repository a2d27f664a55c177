import { mustStayTogether, wagonsOf, type BillCut, type BillWagon } from '../../../../shared/bill.ts'
import { cutsOf, linesOf, type BillLine } from '../../../../shared/bills/lines.ts'
import { isDangerous, nameAt } from '../../../../shared/goods/describe.ts'
import { distanceFindings } from '../../../../shared/goods/findings.ts'
import { say, type Message } from '../../../../shared/message.ts'
import { placeParams } from '../../../../shared/register/describe.ts'
import { namesOf, numberOf } from '../../../../shared/register/numbers.ts'
import { wagonsAt, type Register, type Registered } from '../../../../shared/register/register.ts'

// What the register has to say of a bill, as its train is brought to the hump.

/** Any two wagons are protective distance enough. */
const NEAR_WAGONS = 2

/** The train that the new one replaces is left out, since its wagons go with it. */
function standingByNumber({ wagons }: Register): Map<string | null, Registered> {
  const known = new Map(
    wagons.flatMap((each) => (each.place === 'hump' ? [] : [[numberOf(each.wagon), each] as const])),
  )
  known.delete(null)
  return known
}

/** A wagon that comes again keeps its hold, defect, goods and destination where the bill is silent. Only a correction takes them away. */
export function withKnownMarks(cuts: readonly BillCut[], register: Register): BillCut[] {
  const known = standingByNumber(register)
  const marked = (wagon: BillWagon): BillWagon => {
    const before = known.get(numberOf(wagon))?.wagon
    if (!before) return wagon
    const { held, defect, danger, goods } = before
    return {
      ...(held && { held }),
      ...(defect && { defect }),
      ...wagon,
      ...(lacksGoodsOf(before, wagon) && { danger, goods }),
      destination: wagon.destination ?? before.destination,
    }
  }
  return cuts.map((cut) => ({ ...cut, wagons: cut.wagons.map(marked) }))
}

function lacksGoodsOf(known: BillWagon | undefined, stated: BillWagon): boolean {
  return known !== undefined && isDangerous(known) && !isDangerous(stated)
}

/** For a bill as it is stated. */
export function goodsKeptFor(cuts: readonly BillCut[], register: Register): Message[] {
  const known = standingByNumber(register)
  const kept = wagonsOf({ cuts: [...cuts] }).filter((wagon) =>
    lacksGoodsOf(known.get(numberOf(wagon))?.wagon, wagon),
  )
  return kept.length > 0
    ? [say('goodsKept', { count: kept.length, numbers: namesOf(kept.map(({ id }) => id)) })]
    : []
}

/** The lines with other tracks for some wagons. Those that must stay together with one of them go along. */
export function redirected(
  lines: readonly BillLine[],
  trackOf: (line: BillLine, place: number) => number | undefined,
): BillLine[] {
  const groups: { line: BillLine; place: number }[][] = []
  for (const [place, line] of lines.entries()) {
    if (!mustStayTogether(lines[place - 1]?.wagon, line.wagon)) groups.push([])
    groups.at(-1)?.push({ line, place })
  }
  return groups.flatMap((group) => {
    const track = group.map(({ line, place }) => trackOf(line, place)).find((each) => each !== undefined)
    return group.map(({ line }) =>
      track === undefined || track === line.track ? line : { wagon: line.wagon, track },
    )
  })
}

export function withDefectiveFor(repair: number | undefined, cuts: BillCut[]): BillCut[] {
  return repair === undefined
    ? cuts
    : cutsOf(redirected(linesOf(cuts), ({ wagon }) => (wagon.defect === undefined ? undefined : repair)))
}

export function warningsOnArrival(
  cuts: readonly BillCut[],
  register: Register,
  repair: number | undefined,
): Message[] {
  const defective = wagonsOf({ cuts: [...cuts] }).filter(({ defect }) => defect !== undefined)
  const aboutDefects = { count: defective.length, numbers: namesOf(defective.map(({ id }) => id)) }
  return [
    ...(defective.length === 0
      ? []
      : [
          repair === undefined
            ? say('defectiveWithoutTrack', aboutDefects)
            : say('defectiveForRepair', { ...aboutDefects, track: repair }),
        ]),
    ...tooNearStanding(cuts, register),
    ...comingAgain(cuts, register),
  ]
}

function comingAgain(cuts: readonly BillCut[], register: Register): Message[] {
  const known = standingByNumber(register)
  const doubles = cuts.flatMap(({ wagons }) => wagons.flatMap((wagon) => known.get(numberOf(wagon)) ?? []))
  const [first] = doubles
  if (!first) return []
  const numbers = namesOf(
    doubles.map(({ wagon }) => wagon.id),
    4,
  )
  const isOnePlace = doubles.every(({ place }) => place === first.place)
  return [
    say('wagonsComeAgain', { count: doubles.length, numbers, ...(isOnePlace && placeParams(first.place)) }),
  ]
}

/** The protective distance between what stands nearest in a track and what the train has for it. */
function tooNearStanding(cuts: readonly BillCut[], { wagons: registered }: Register): Message[] {
  const lines = linesOf(cuts).map((line, place) => ({ ...line, name: nameAt(line.wagon, place) }))
  const tracks = new Set(
    lines.flatMap(({ track, wagon }) => (track !== null && isDangerous(wagon) ? track : [])),
  )
  return [...tracks].flatMap((track) => {
    const standing = wagonsAt(registered, track)
      .slice(-NEAR_WAGONS)
      .map(({ wagon }) => ({ wagon, name: wagon.id ?? '?' }))
    const string = [...standing, ...lines.filter((line) => line.track === track).slice(0, NEAR_WAGONS)]
    return distanceFindings(
      string.map(({ wagon }) => wagon),
      string.map(({ name }) => name),
    )
      .filter(({ places }) => places.filter((place) => place < standing.length).length === 1)
      .map(({ message }) => say('tooNearInTrack', { ...message.params, track }))
  })
}
