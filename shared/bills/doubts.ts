import { mustStayTogether, type BillWagon } from '../bill.ts'
import type { MessageParams } from '../message.ts'

/** What looks wrong with a wagon, but does not keep it from being humped. */
export interface Doubt {
  kind: 'CheckDigit' | 'Repeated' | 'Rounded' | 'Alone'
  index: number
  params: MessageParams
}

/** The last digit of a UIC number, from the eleven before it. */
export function checkDigitOf(eleven: string): number {
  const doubled = [...eleven].map((digit, place) => Number(digit) * (place % 2 === 0 ? 2 : 1)).join('')
  const total = [...doubled].reduce((soFar, digit) => soFar + Number(digit), 0)
  return (10 - (total % 10)) % 10
}

export function doubtsAbout(wagons: readonly BillWagon[]): Doubt[] {
  const doubts: Doubt[] = []
  const firstPlaces = new Map<string, number>()
  for (const [index, wagon] of wagons.entries()) {
    const { id, together } = wagon
    const doubt = (kind: Doubt['kind'], params: MessageParams): number =>
      doubts.push({ kind, index, params: { wagon: id ?? '', ...params } })
    if (
      together &&
      !mustStayTogether(wagons[index - 1], wagon) &&
      !mustStayTogether(wagon, wagons[index + 1])
    )
      doubt('Alone', { group: together })
    if (id === null) continue
    if (/^\d[.,]?\d*e\+?\d+$/i.test(id)) {
      doubt('Rounded', {})
      continue
    }
    const bare = id.replace(/[\s.\p{Pd}]/gu, '').toUpperCase()
    if (/^\d{12}$/.test(bare) && checkDigitOf(bare.slice(0, 11)) !== Number(bare[11]))
      doubt('CheckDigit', { digit: checkDigitOf(bare.slice(0, 11)) })
    const first = firstPlaces.get(bare)
    if (first === undefined) firstPlaces.set(bare, index)
    else doubt('Repeated', { first: first + 1 })
  }
  return doubts
}
