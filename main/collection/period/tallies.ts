import { at } from '../../../shared/at.ts'
import type { Case, Standing } from '../../../shared/audit/cases.ts'
import { dayOf } from '../../../shared/audit/times.ts'
import type { PeriodReport, Rates, Tally } from '../../../shared/audit/period.ts'
import { round, sum } from '../../../shared/numbers.ts'
import { tidyName } from '../../../shared/office.ts'
import type { ShiftDigest } from '../shift-digest.ts'

type Rows<Table extends 'operators' | 'points' | 'circuits'> = Omit<PeriodReport[Table][number], 'tower'>[]

/** In the order in which the groups begin. */
export function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => string | number): Item[][] {
  const groups = new Map<string | number, Item[]>()
  for (const item of items) {
    const group = groups.get(keyOf(item)) ?? []
    groups.set(keyOf(item), group)
    group.push(item)
  }
  return [...groups.values()]
}

function ratesOf(cuts: number, cases: readonly Case[]): Rates {
  const overrides = cases.filter(({ kind }) => kind === 'override').length
  const mishaps = cases.length - overrides
  const perThousand = (count: number): number | null => (cuts > 0 ? round((1000 * count) / cuts, 2) : null)
  return {
    cuts,
    overrides,
    mishaps,
    overridesPerThousand: perThousand(overrides),
    mishapsPerThousand: perThousand(mishaps),
  }
}

const casesIn = (digests: readonly ShiftDigest[]): Case[] => digests.flatMap(({ cases }) => cases)
const cutsIn = (digests: readonly ShiftDigest[]): number => sum(digests, ({ shift }) => shift.cuts)

export function tallyOf(digests: readonly ShiftDigest[]): Tally {
  const cases = casesIn(digests)
  const count = (wanted: Standing): number => cases.filter(({ standing }) => standing === wanted).length
  return {
    shifts: digests.length,
    simulatedShifts: digests.filter(({ shift }) => shift.simulated || shift.isOnSimulator).length,
    ...ratesOf(cutsIn(digests), cases),
    unreviewed: count('unreviewed'),
    queried: count('queried'),
    answered: count('answered'),
  }
}

export function operatorsIn(digests: readonly ShiftDigest[]): Rows<'operators'> {
  const nameOf = ({ shift }: ShiftDigest): string => shift.workedBy ?? shift.operator
  return grouped(digests, (each) => tidyName(nameOf(each)).toLowerCase())
    .map((own) => ({ operator: nameOf(at(own, 0)), ...tallyOf(own) }))
    .sort((a, b) => a.operator.localeCompare(b.operator, 'sv'))
}

export function pointsIn(digests: readonly ShiftDigest[]): Rows<'points'> {
  return grouped(digests, ({ shift }) => shift.yard).flatMap((own) =>
    grouped(casesIn(own), ({ point }) => point ?? 0).flatMap((cases) => {
      const { point } = at(cases, 0)
      if (point === null) return []
      return {
        yardName: at(own, 0).shift.yardName,
        point,
        ...ratesOf(
          sum(own, ({ cutsOver }) => cutsOver[point] ?? 0),
          cases,
        ),
      }
    }),
  )
}

export function circuitsIn(digests: readonly ShiftDigest[]): Rows<'circuits'> {
  const faults = digests.flatMap(({ shift, faults: own }) => own.map((fault) => ({ ...fault, shift })))
  return grouped(faults, ({ shift, circuit }) => `${shift.yard} ${circuit}`)
    .filter((own) => own.length > 1)
    .map((own) => {
      const { shift, circuit, time } = at(own, own.length - 1)
      return {
        yardName: shift.yardName,
        circuit,
        faults: own.length,
        shifts: new Set(own.map((each) => each.shift.id)).size,
        latest: time,
      }
    })
}

/** Only those on which a shift began. */
export function daysIn(digests: readonly ShiftDigest[]): PeriodReport['days'] {
  return grouped(digests, ({ shift }) => dayOf(shift.start))
    .map((own) => ({ day: dayOf(at(own, 0).shift.start), ...ratesOf(cutsIn(own), casesIn(own)) }))
    .sort((a, b) => a.day.localeCompare(b.day))
}
