import type { Handling } from '../../../shared/bill.ts'
import { plainWords } from '../../../shared/bills/text.ts'

/** Each must match a whole phrase, so that "not careful" is never taken for "careful". */
const PHRASES = {
  normal: /^(normal|normalt|none|no|nej|ingen|inga|ok|standard|0)$/,
  careful:
    /^((shunt |handle )?with care|care|caution|careful( shunting)?|shunt carefully|fragile|(växlas |växla |rangeras )?(försiktigt?|varsamt?)( växling| rangering)?|ömtåligt?( gods)?)$/,
  'no-hump':
    /^(no ?hump(ing)?|(do not|don t|never) hump|(must )?not( to)? be humped|(vall|stöt|skjuts|släpp|ranger)förbud|(får )?(ej|inte) ((gå |växlas )?över vall(en)?|vall|släppas|stötas|skjutsas|vallväxlas))$/,
  together:
    /^((keep|stay) together|together|(do not|don t) (part|uncouple|separate)|hålls ihop|(får )?(ej|inte) (skiljas|delas|kopplas isär))$/,
  danger: /^(dangerous goods|hazmat|hazardous|farligt gods|rid)( |$)|^un ?\d{4}/,
}

/** A phrase that is not known, but has one of these in it, may be a restriction. */
const WEIGHTY =
  /hump|\bcare|caution|shunt|uncoupl|danger|hazard|\bvall|släpp|stöt|skjuts|försikt|varsam|skilj|farlig/

export interface Remarks {
  handlings: Handling[]
  isTogether: boolean
  dangers: string[]
  unknown: string[]
  /** Those of the unknown that must not be passed over. */
  weighty: string[]
}

/** Quick for the many texts that are about something else. */
export function restricts(text: string): boolean {
  return (
    /hump|care|caution|fragile|försikt|varsam|ömtål|vall|förbud|släpp|stöt|skjuts/i.test(text) &&
    readRemarks(text).handlings.length > 0
  )
}

export function readRemarks(text: string): Remarks {
  const remarks: Remarks = { handlings: [], isTogether: false, dangers: [], unknown: [], weighty: [] }
  for (const phrase of text.split(/[,;/+]|\. /).map((each) => each.trim())) {
    const words = plainWords(phrase)
    if (phrase === '' || PHRASES.normal.test(words)) continue
    if (phrase === '!' || PHRASES.careful.test(words)) remarks.handlings.push('careful')
    else if (phrase === '!!' || PHRASES['no-hump'].test(words)) remarks.handlings.push('no-hump')
    else if (PHRASES.together.test(words)) remarks.isTogether = true
    else if (PHRASES.danger.test(words) && !WEIGHTY.test(words.replace(PHRASES.danger, '')))
      remarks.dangers.push(phrase)
    else remarks.unknown.push(phrase)
  }
  remarks.weighty = remarks.unknown.filter((phrase) => WEIGHTY.test(plainWords(phrase)))
  return remarks
}
