import type { Handling } from '../../../shared/bill.ts'
import { plainWords } from '../../../shared/bills/text.ts'

const anyOf = (...patterns: string[]): string => `(${patterns.join('|')})`

/** `CAREFUL` and `NO_HUMP` are the phrases that are plain enough to be known among other words. */
const CAREFUL = anyOf(
  '(shunt|handle) with care|shunt carefully|careful shunting',
  '(växlas|rangeras) (försiktigt|varsamt)',
)
const NO_HUMP = anyOf(
  'no ?hump(ing)?|(do not|don t|never) (hump|kick)|(must )?not( to)? be humped',
  '(vall|stöt|skjuts|släpp|ranger)förbud',
  '(får )?(ej|inte) ((gå |växlas |rangeras )?över vall(en)?|släppas|stötas|skjutsas|vallväxlas)',
)
const whole = (...patterns: string[]): RegExp => new RegExp(`^${anyOf(...patterns)}$`)

/** Each must match a whole phrase, so that "not careful" is never taken for "careful". */
const PHRASES = {
  normal: whole('normal|normalt|none|no|nej|ingen|inga|ok|standard|0'),
  careful: whole(
    CAREFUL,
    '(with )?care|caution|careful|fragile|ömtåligt?( gods)?',
    '(växla )?(försiktigt?|varsamt?)( växling| rangering)?',
  ),
  'no-hump': whole(NO_HUMP, 'dnh|(ej|inte) vall|(endast|bara) med lok'),
  together: whole(
    '(keep|stay) together|together|(do not|don t) (part|uncouple|separate)',
    'hålls ihop|(får )?(ej|inte) (skiljas|delas|kopplas isär)',
  ),
  danger: /^(dangerous goods|hazmat|hazardous|explosives?|farligt gods|sprängämnen?|rid)( |$)|^un ?\d{4}/,
}
const AMONG_WORDS = { 'no-hump': new RegExp(` ${NO_HUMP} `), careful: new RegExp(` ${CAREFUL} `) }

/** A phrase that is not known, but has one of these in it, may be a restriction. */
const WEIGHTY = new RegExp(
  anyOf(
    'hump|\\bcare|caution|shunt|uncoupl|danger|hazard|\\bkick|keep with',
    '\\bvall|släpp|stöt|skjuts|försikt|varsam|skilj|farlig|rangering|rangeras',
  ),
)
const MAY_RESTRICT =
  /hump|kick|care|caution|fragile|dnh|försikt|varsam|ömtål|vall|förbud|släpp|stöt|skjuts|lok/i

export interface Remarks {
  handlings: Handling[]
  isTogether: boolean
  dangers: string[]
  unknown: string[]
  /** The unknown remarks that must not be passed over. */
  weighty: string[]
}

/** Quick for the many texts that are about something else. */
export function restricts(text: string): boolean {
  return MAY_RESTRICT.test(text) && (readRemarks(text).handlings.length > 0 || handlingAmong(text) !== null)
}

/** The restriction in a text that is meant for something else, such as a destination or a title. */
export function handlingAmong(text: string): Handling | null {
  if (!MAY_RESTRICT.test(text)) return null
  const words = ` ${plainWords(text)} `
  return (['no-hump', 'careful'] as const).find((handling) => AMONG_WORDS[handling].test(words)) ?? null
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
