import { HANDLINGS, mustStayTogether, type BillCut, type BillWagon, type Handling } from '../bill.ts'
import { plainWords } from '../bills/text.ts'
import { humpZoneM, type Layout } from '../yard/layout.ts'
import { excessOf, type Excess } from './hump-limits.ts'
import { goodsOf } from './marks.ts'
import { defaultRules, markUnder, strictestFor, type GoodsRule } from './rules.ts'
import { unNumbersNamed } from './substances.ts'

// A bill waits as it was stated. A yard's rules are laid over it whenever it is shown, printed or humped.

/** What a yard has made of a wagon, and why. */
export type Ruling = {
  /** The bill's own word. */
  stated: Handling
  handling: Handling
  /** The wagon rolls as a cut of its own. */
  isAlone?: true
} & ({ cause: GoodsRule['kind']; mark: string; zone?: GoodsRule['zone'] } | Excess)

export interface YardRules {
  table: readonly GoodsRule[]
  /** The longest gap between axles that the hump's circuits can follow. */
  mostGapM: number
}

export function rulesAt(layout: Layout, table?: readonly GoodsRule[] | null): YardRules {
  return { table: table ?? defaultRules(layout.yard), mostGapM: humpZoneM(layout) }
}

export function stricterOf(a: Handling, b: Handling): Handling {
  return HANDLINGS.indexOf(a) >= HANDLINGS.indexOf(b) ? a : b
}

/** A handling that has been changed since the ruling is somebody's own word, and stands. */
export function statedWagon(wagon: BillWagon): BillWagon {
  const { ruling, isPartedByRule, ...own } = wagon
  if (!ruling && !isPartedByRule) return wagon
  return ruling?.handling === own.handling ? { ...own, handling: ruling.stated } : own
}

export function ruledWagon(given: BillWagon, rules: YardRules): BillWagon {
  const wagon = statedWagon(given)
  const ruling = rulingOn(wagon, rules)
  return ruling ? { ...wagon, handling: ruling.handling, ruling } : wagon
}

function rulingOn(wagon: BillWagon, { table, mostGapM }: YardRules): Ruling | null {
  const stated = wagon.handling
  const excess = excessOf(wagon, mostGapM)
  if (excess) return { stated, handling: 'no-hump', ...excess }
  const goods = goodsOf(wagon)
  // A rule for a UN number also holds for those goods by name.
  if (wagon.danger && goods.unNumbers.length === 0) goods.unNumbers = unNumbersNamed(plainWords(wagon.danger))
  const rule = strictestFor(goods, table)
  if (!rule || stated === 'no-hump' || stated === rule.treatment) return null
  const { kind: cause, zone, treatment } = rule
  return {
    stated,
    handling: treatment === 'alone' ? 'careful' : treatment,
    ...(treatment === 'alone' && { isAlone: true }),
    cause,
    mark: markUnder(rule, goods) ?? rule.mark,
    ...(zone && { zone }),
  }
}

/** The cuts as their bill stated them, with those that a table had parted joined again. */
export function statedCuts(cuts: readonly BillCut[]): BillCut[] {
  const stated: BillCut[] = []
  for (const { track, wagons } of cuts) {
    if (!wagons[0]?.isPartedByRule || stated.at(-1)?.track !== track) stated.push({ track, wagons: [] })
    stated.at(-1)?.wagons.push(...wagons.map(statedWagon))
  }
  return stated
}

/** The cuts as they go over this yard's hump. Cuts that another table has been laid over give the same result. */
export function ruledCuts(cuts: readonly BillCut[], rules: YardRules): BillCut[] {
  return statedCuts(cuts).flatMap((cut) => ruledCut(cut, rules))
}

/** Wagons that must stay together roll alone as a group, if one of them must. */
export function ruledCut({ track, wagons }: BillCut, rules: YardRules): BillCut[] {
  const groups: BillWagon[][] = []
  for (const [place, wagon] of wagons.entries()) {
    if (!mustStayTogether(wagons[place - 1], wagon)) groups.push([])
    groups.at(-1)?.push(ruledWagon(wagon, rules))
  }
  const isAlone = (group: BillWagon[] = []): boolean => group.some(({ ruling }) => ruling?.isAlone)
  const cuts: BillCut[] = [{ track, wagons: [] }]
  for (const [index, group] of groups.entries()) {
    const [first, ...rest] = group
    if (first && index > 0 && (isAlone(group) || isAlone(groups[index - 1])))
      cuts.push({ track, wagons: [{ ...first, isPartedByRule: true }, ...rest] })
    else cuts.at(-1)?.wagons.push(...group)
  }
  return cuts
}
