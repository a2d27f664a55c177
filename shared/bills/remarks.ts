import type { Handling } from '../bill.ts'
import { plainWords, saysNothing } from './text.ts'
import { goodsInRemark, hasMarks } from '../goods/marks.ts'

const anyOf = (...patterns: string[]): string => `(${patterns.join('|')})`

/** `CAREFUL` and `NO_HUMP` are the phrases that are plain enough to be known among other words. */
const CAREFUL = anyOf(
  '(shunt|handle|switch|hump|couple) (with (special |great )?care|carefully|gently)|careful shunting|live ?stock|live animals',
  '(växlas|rangeras|hanteras) (försiktigt|varsamt)|(försiktig|varsam) (växling|rangering)|levande djur',
  'vorsichtig(es)? (zu )?(rangieren|verschieben|behandeln)|vorsicht beim (rangieren|verschieben)|vorsichts?wagen|lebende tiere',
)
const NO_HUMP = anyOf(
  'no ?hump(ing)?|(do not|don t|dont|never) (hump|kick|(fly|loose|gravity) shunt|cut off in motion)',
  '(must )?not( to)? be (humped|kicked|(fly|loose|gravity) shunted)|no (kicking|(fly|loose|gravity) shunting|retarders?)',
  'hump(ing)? (is )?(prohibited|forbidden|not allowed|not permitted|ban)|not (allowed )?over (the )?hump|shove to rest',
  '(three|3) red triangles|(tre|3) röda trianglar|(drei|3) rote dreiecke',
  '(vall|stöt|skjuts|släpp|ranger)förbud',
  '(får )?(ej|inte) ((gå |växlas |rangeras |släppas )?över (ranger)?vall(en)?|släppas|stötas|skjutsas|vallväxlas)',
  '(ablauf|absto(ß|ss)|auflauf|ablaufberg|berg)verbot|(ablaufen|absto(ß|ss)en) verboten|kein (ablauf|absto(ß|ss))(en)?',
  '(darf )?nicht (ablaufen( lassen)?|absto(ß|ss)en|abgesto(ß|ss)en werden|über (den )?(ablauf)?berg)|keine gleisbremsen?',
)
const TOGETHER = anyOf(
  '(keep|kept|(must )?stay) (together|coupled)|together|(do not|don t) (part|uncouple|separate|split)',
  '(permanently|close|short|drawbar) (coupled|connected)|hålls ihop|håll ihop|ihop|(får )?(ej|inte) (skiljas|delas|kopplas isär)',
  '(kort|fast |permanent )kopplad|zusammen( ?(lassen|halten|bleiben))?|nicht (trennen|entkuppeln)|(kurz|fest |dauernd )gekuppelt',
)
const whole = (...patterns: string[]): RegExp => new RegExp(`^${anyOf(...patterns)}$`)

/** Each must match a whole phrase, so that "not careful" is never taken for "careful". */
const PHRASES = {
  normal: whole(
    'normal|normalt|ok|standard|ok to hump|may be humped|humping (allowed|permitted)|ablauffähig',
    '(no|inga|keine) (restrictions?|remarks?|restriktioner|anmärkningar|einschränkung(en)?|besonderheiten)',
  ),
  careful: whole(
    CAREFUL,
    '(with )?care|caution|careful|fragile|ömtåligt?( gods)?|vorsicht(ig)?|zerbrechlich',
    '(växla )?(försiktigt?|varsamt?)',
  ),
  'no-hump': whole(
    NO_HUMP,
    'dnh|(ej|inte) vall|(endast|bara) med lok|nur mit lok',
    '(people|passengers) (on board|aboard)|(personer|resande) (i vagnen|ombord)|mit (personen|reisenden) besetzt',
  ),
  together: whole(TOGETHER),
  danger: /^(dangerous( goods)?|hazmat|hazardous|farligt gods|gefahrgut|rid|[pt]ih)( |$)/,
}
const WITH_PARTNER = new RegExp(
  `^(${TOGETHER}|keep) (with|to|from|med|från|mit|von) (the |dem )?(wagon |car |vagn |wagen )?(?<partner>.+?)( (wagon|car|vagn|wagen))?$`,
)
const AMONG_WORDS = {
  'no-hump': new RegExp(` ${NO_HUMP}(?= )`, 'g'),
  careful: new RegExp(` ${CAREFUL}(?= )`, 'g'),
}
const NEGATION =
  / (no|not|never|ej|inte|ing(en|et|a)|nicht|kein\S*|lifted|hävt|upphävt|aufgehoben|restrictions?) /
const LIMITING = / (only|endast|bara|nur) |förb[uj]|verbot|forbid|prohibit/

/** A phrase that is not known, but has one of these in it, may be a restriction. */
const WEIGHTY = new RegExp(
  anyOf(
    'hump|\\bcare|caution|fragile|shunt|uncoupl|\\bkick|keep with|together|retarder|red triangle|(permanent|close|drawbar)\\S* (coupl|conn)',
    '\\bvall(en|växl\\S*)?\\b|släpp|stöt|skjuts|försikt|varsam|ömtål|skilj|\\bihop|ranger(ing|as|broms)|förbud|förbjud|kortkoppl|fast koppl|röda? triang',
    'ablauf|abst[oö](ß|ss)|vorsicht|rangier|trennen|entkupp|gleisbrems|verbot|kurzgekupp|rote[sn]? dreieck',
  ),
)
const OF_DANGER = /danger|hazard|hazmat|farlig|gefahr|gefährlich|toxic|poison|giftig/
const MAY_RESTRICT =
  /hump|kick|care|gently|caution|fragile|dnh|shunt|retarder|shove|motion|live|försikt|varsam|ömtål|vall|förb|släpp|stöt|skjuts|lok|djur|verbot|ablauf|sto[sß]|vorsicht|berg|brems|tiere|triang|dreieck/i
/** A comma, slash or plus before a digit is part of a figure, or of a list of marks. */
const BETWEEN_PHRASES = /;|[,/+](?!\d)|\. (?!\d)/

/** What follows so many phrases is read as one, so that a text of separators takes no long time. */
const MOST_PHRASES = 30

export interface Remarks {
  handlings: Handling[]
  isTogether: boolean
  /** The phrases that are about dangerous goods. */
  dangers: string[]
  unknown: string[]
  /** The unknown remarks that must not be passed over. */
  weighty: string[]
}

/** Whether a text in an unknown column says how to shunt. Quick for the many that are about something else. */
export function restricts(text: string): boolean {
  if (!MAY_RESTRICT.test(text)) return false
  const { handlings, weighty } = readRemarks(text)
  const forbids = (words: string): boolean => NEGATION.test(words) || LIMITING.test(words)
  return handlings.length > 0 || weighty.some((phrase) => forbids(` ${plainWords(phrase)} `))
}

/** The restriction in a text that is meant for something else, such as a destination or a title. */
export function handlingAmong(text: string): 'no-hump' | 'careful' | null {
  if (!MAY_RESTRICT.test(text)) return null
  const words = ` ${plainWords(text)} `
  return (
    (['no-hump', 'careful'] as const).find((handling) => words.search(AMONG_WORDS[handling]) >= 0) ?? null
  )
}

export function saysTogether(text: string): boolean {
  return PHRASES.together.test(plainWords(text))
}

/** Of a phrase such as "keep together with the next wagon": the plain words for that other wagon. */
export function partnerIn(phrase: string): string | undefined {
  return WITH_PARTNER.exec(plainWords(phrase))?.groups?.partner
}

export function readRemarks(text: string): Remarks {
  const remarks: Remarks = { handlings: [], isTogether: false, dangers: [], unknown: [], weighty: [] }
  const parts = text.replace(/(?<!#)\bn\/a\b/gi, '').split(BETWEEN_PHRASES)
  const rest = parts.splice(MOST_PHRASES).join(',')
  for (const part of [...parts, rest]) {
    if (part === '') continue
    const [phrase, words] = [part.trim(), plainWords(part)]
    if (saysNothing(phrase) || PHRASES.normal.test(words)) continue
    if (phrase === '!' || PHRASES.careful.test(words)) remarks.handlings.push('careful')
    else if (phrase === '!!' || PHRASES['no-hump'].test(words)) remarks.handlings.push('no-hump')
    else if (PHRASES.together.test(words)) remarks.isTogether = true
    else readFreePhrase(phrase, remarks)
  }
  return remarks
}

/** A phrase that has more in it than a known restriction. */
function readFreePhrase(phrase: string, remarks: Remarks): void {
  const words = plainWords(phrase)
  const isDanger = PHRASES.danger.test(words) || hasMarks(goodsInRemark(phrase))
  const among = handlingAmong(phrase)
  const rest = ` ${words} `
    .replace(AMONG_WORDS['no-hump'], '')
    .replace(AMONG_WORDS.careful, '')
    .replace(/shunting label|rangierzettel/, '')
  // "Kein Ablaufverbot" says the opposite of the ban in it.
  const isDenied = among !== null && NEGATION.test(rest)
  if (among && !isDenied) remarks.handlings.push(among)
  if (isDanger) remarks.dangers.push(phrase)
  const isWeighty =
    isDenied || (among !== 'no-hump' && WEIGHTY.test(rest)) || (!isDanger && OF_DANGER.test(rest))
  if (isWeighty) remarks.weighty.push(phrase)
  if (isWeighty || (!among && !isDanger)) remarks.unknown.push(phrase)
}
