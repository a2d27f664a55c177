import { wagonsOf, type Bill, type BillWagon } from '../../shared/bill.ts'
import { isSame } from '../../shared/bills/merge.ts'
import { plainWords } from '../../shared/bills/text.ts'

// How to tell that two bills are for one train.

export type Train = Pick<Bill, 'train' | 'cuts'>

export function numberOf({ id }: BillWagon): string | null {
  return id === null ? null : plainWords(id).replaceAll(' ', '')
}

function numbersIn(bill: Train): Set<string> {
  return new Set(wagonsOf(bill).flatMap((wagon) => numberOf(wagon) ?? []))
}

/** Two bills are twins if their train's name, wagons and tracks all agree. */
export function isTwin(a: Train, b: Train): boolean {
  return a.train === b.train && isSame(a.cuts, b.cuts)
}

/** One name may be used for train after train, so the wagons' numbers decide where both bills have any. */
export function isSameTrain(a: Train, b: Train): boolean {
  const [own, other] = [numbersIn(a), numbersIn(b)]
  const fewest = Math.min(own.size, other.size)
  if (fewest === 0) return a.train === b.train
  const share = [...own].filter((number) => other.has(number)).length / fewest
  return a.train === b.train ? share > 0 : share > 1 / 2
}

/** By both name and wagon numbers. */
export function isSurelySameTrain(a: Train, b: Train): boolean {
  return a.train === b.train && numbersIn(a).size > 0 && numbersIn(b).size > 0 && isSameTrain(a, b)
}
