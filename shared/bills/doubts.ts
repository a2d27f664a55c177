import { mustStayTogether, type BillWagon } from '../bill.ts'
import type { MessageParams } from '../message.ts'

/** What looks wrong with a wagon, but does not keep it from being humped. */
export interface Doubt {
  kind: 'CheckDigit' | 'Digits' | 'AxleLoad' | 'Repeated' | 'Rounded' | 'Alone'
  index: number
  params: MessageParams
}

/** More than any railway allows, so the weight or the count of axles is mistyped. */
const MOST_AXLE_LOAD_T = 45
const UIC_NUMBER = /(?<!\d)\d\d\D{0,12}\d\d\D{0,12}\d{4}[ .]?\d{3}[ .\p{Pd}]{0,3}\d(?!\d)/u

/** The digits of a UIC number, which may be written as on the wagon: "31 RIV 74 S-ABC 4552 001-6 Sgnss". */
export function uicDigitsIn(id: string): string {
  const digits = id.replace(/\D/g, '')
  // A further figure belongs to the wagon's type only if letters part it from the number.
  const [own = id] = digits.length > 12 ? (UIC_NUMBER.exec(id) ?? []) : []
  return /\p{L}/u.test(id.replace(own, '')) ? own.replace(/\D/g, '') : digits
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
    if (wagon.weightT > MOST_AXLE_LOAD_T * wagon.axles)
      doubt('AxleLoad', { weight: wagon.weightT, axles: wagon.axles })
    if (id === null) continue
    if (/^\d[.,]?\d*e\+?\d+$/i.test(id)) {
      doubt('Rounded', {})
      continue
    }
    const digits = uicDigitsIn(id)
    const isUic = digits.length === 12
    if (isUic && checkDigitOf(digits.slice(0, 11)) !== Number(digits[11]))
      doubt('CheckDigit', { digit: checkDigitOf(digits.slice(0, 11)) })
    if (Math.abs(digits.length - 12) === 1 || (digits.length > 8 && !isUic && /^\d\d .*-\d$/.test(id)))
      doubt('Digits', { digits: digits.length })
    const bare = isUic ? digits : id.replace(/[\s.\p{Pd}]/gu, '').toUpperCase()
    const first = firstPlaces.get(bare)
    if (first === undefined) firstPlaces.set(bare, index)
    else doubt('Repeated', { first: first + 1 })
  }
  return doubts
}
