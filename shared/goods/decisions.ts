import type { BillWagon, Handling } from '../bill.ts'
import { MOST_REMARK_CHARS } from '../bills/schemas.ts'
import { say, type Message } from '../message.ts'
import { nameAt, treatmentParam } from './describe.ts'
import { stricterOf } from './ruling.ts'

/** The wagon once somebody has said what a restriction calls for. Its words stay with the wagon, as a remark. */
export function decided(wagon: BillWagon, restriction: string, handling: Handling): BillWagon {
  const open = wagon.undecided?.filter((each) => each !== restriction) ?? []
  const { remark = '' } = wagon
  const remarks = remark.includes(restriction) ? [remark] : [restriction, remark]
  return {
    ...wagon,
    handling: stricterOf(wagon.handling, handling),
    remark: remarks.filter(Boolean).join('; ').slice(0, MOST_REMARK_CHARS),
    undecided: open.length > 0 ? open : undefined,
  }
}

/** What the log is told of each restriction that an edit has settled, or taken out of the bill with its wagon. */
export function decisionsBetween(
  before: readonly BillWagon[],
  after: readonly BillWagon[],
  author: { train: string; by: string },
): Message[] {
  const isOpen = (wagon: BillWagon, restriction: string): boolean =>
    wagon.undecided?.includes(restriction) ?? false
  return [...new Set(before.flatMap(({ undecided = [] }) => undecided))].flatMap((restriction) => {
    const still = after.filter((wagon) => isOpen(wagon, restriction))
    const had = [...before.entries()].filter(([, wagon]) => isOpen(wagon, restriction))
    const settled = had.flatMap(([place, wagon]) => {
      const sameNumber = after.filter(({ id }) => id === wagon.id)
      const now = sameNumber.find((each) => each === after[place]) ?? sameNumber[0]
      if (now && isOpen(now, restriction)) return []
      const params = { ...author, wagon: nameAt(wagon, place), restriction }
      return now
        ? say('restrictionDecided', { ...params, treatment: treatmentParam(now.handling) })
        : say('restrictionLeftBill', params)
    })
    // A wagon that has only been moved or renumbered still counts among those that have it.
    return settled.slice(0, Math.max(0, had.length - still.length))
  })
}
