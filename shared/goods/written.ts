import { plainWords } from '../bills/text.ts'
import type { Goods } from './marks.ts'
import { substancesNamed, type Substance } from './substances.ts'

/** What a text states, and the goods that it only names. */
export interface Written extends Goods {
  named: Substance[]
}

const START = '(?<![\\p{L}\\d])'
const END = '(?![\\p{L}\\d])'
const pattern = (source: string): RegExp => new RegExp(source, 'giu')

/** A Swedish or German spreadsheet writes 2.3 as "2,3". Letters are a compatibility group, or RID's code for a gas. */
const CLASS = `(?:1[.,][1-6](?: ?[A-HJ-LNS]${END})?|[24][.,][1-3]|[56][.,][12]|7[A-EX]|9A|2[AFTOC]{1,3}|[1-9])${END}`
const CLASS_WORD = '(?:haz(?:ard)? ?|rid[ -]?|faro|gefahr(?:en|gut)?)?(?:class(?:es)?|klass(?:er?|en)?|kl|cl)'
const LABEL_WORD =
  'div(?:ision)?|rid|adr|labels?|placards?|(?:varnings|växlings)?etikett(?:er)?|(?:gefahr|rangier)?zettel'
const listOf = (item: string): string => `(?:${item})(?: ?(?:[,+/&(;]+|and|och|und) ?(?:${item}))*`
/** A number before one of these is an amount. */
const NO_AMOUNT =
  '(?! ?(?:%|(?:kg|t|tons?|tonnes?|l|lit(?:er|re)s?|m3?|lbs?|st|pcs|x|containers?|drums?|pallets?|fat|wagons?|vagnar|cars?)(?![\\p{L}\\d])))'
const MARK = `(?:1[35]${END}|${CLASS})${NO_AMOUNT}`

const DENIED = pattern(
  `${START}(?:no|not|non|without|ej|inte|icke|inga|inget|ingen|utan|kein\\p{L}*|nicht|ohne)[ -]+(?:(?:class|klasse?) ?\\d(?:\\.\\d)?|(?!un${END})\\p{L}+)`,
)
const FREE_OF = pattern(`${START}\\p{L}{1,30}[ -](?:free|fri|fritt|frei)${END}`)
const OTHER_FIGURES = pattern(
  `${START}(?:(?:pg|vg|fg|packing group|förpackningsgrupp|verpackungsgruppe)[ .:]*[123]${END}|\\d{4}-\\d\\d-\\d\\d)`,
)
const ZONE = pattern(`${START}(?:hazard ?)?(?:zone?|hz)[ .:-]*([A-D])${END}`)
const INHALED = /hazard|inhal|\b[pt]ih\b|poison|toxic|\b(2[.,]3|6[.,]1|(un|na) ?\d{4})\b/i
const UN_NUMBERS = pattern(
  `${START}(?:UN|NA(?=[ -]?\\d{4}))[ .:#-]*(?:(?:no|nr|number|nummer)[ .:]*)?(\\d{2,4}(?:(?: ?[,+/&;] ?)\\d{4}${NO_AMOUNT})*)${END}`,
)
/** The orange plate: the hazard's number over the UN number. */
const PLATE = pattern(`${START}X?([2-9])\\d{1,2}(?: ?[/-] ?| )(?:UN ?)?(\\d{4})${END}${NO_AMOUNT}`)
const SLASHED_PLATE = pattern(`${START}X?([2-9])\\d{1,2} ?/ ?(?:UN ?)?([0-3]\\d{3})${END}${NO_AMOUNT}`)
const BARE_UN_NUMBER = pattern(`${START}([0-3]\\d{3})${END}${NO_AMOUNT}`)
const AFTER_CLASS_WORD = pattern(`${START}${CLASS_WORD}[ .:]*(${listOf(MARK)})`)
const AFTER_LABEL_WORD = pattern(
  `${START}(?:${LABEL_WORD})[ .:]*(?:(?:no|nr|model|modell|muster)[ .:]*)?(${listOf(MARK)})`,
)
const UNMISTAKABLE = pattern(`(\\(\\+ ?1[35]\\)|${START}1\\.[1-6][A-HJ-LNS]${END})`)
const BARE_MARK = pattern(`${START}(?<!(?<![.,]\\d)\\.(?<=\\d\\.))(${MARK})`)
const EACH_MARK = pattern(MARK)

/**
 * Under a heading for dangerous goods every figure is a mark. In a remark, a figure counts only after a word such as
 * "UN" or "class", or beside a UN number.
 */
export function writtenIn(text: string, place: 'goods' | 'remark'): Written {
  // "No" also stands for "number".
  let rest = text
    .normalize('NFKC')
    .replace(/\b(un|label)[ -]?no\b/gi, '$1')
    .replace(DENIED, ' ')
    .replace(FREE_OF, ' ')
    .replace(OTHER_FIGURES, ' ')
  const named = substancesNamed(plainWords(rest))
  const take = (wanted: RegExp): RegExpExecArray[] => {
    // `matchAll` copies its pattern, which is slow, and most texts have nothing to find.
    if (rest.search(wanted) < 0) return []
    const found = [...rest.matchAll(wanted)]
    rest = rest.replace(wanted, ' ')
    return found
  }
  const marksIn = (found: RegExpExecArray[]): string[] =>
    [...new Set(found.flatMap(([, list = '']) => list.match(EACH_MARK) ?? []))].map(plainMark)

  const zones = place === 'goods' || INHALED.test(rest) ? take(ZONE) : []
  const isPlateLikely = /\b(un|rid|adr)\b|\bun\d/i.test(rest)
  const plates = place === 'goods' ? take(PLATE) : isPlateLikely ? take(SLASHED_PLATE) : []
  const unNumbers = [
    ...plates.map(([, , number = '']) => number),
    ...take(UN_NUMBERS).flatMap(([, list = '']) => list.split(/\D+/).map((each) => each.padStart(4, '0'))),
    ...(place === 'goods' ? take(BARE_UN_NUMBER).map(([, number = '']) => number) : []),
  ]
  const classes = marksIn(take(AFTER_CLASS_WORD))
  const placards = marksIn([...take(AFTER_LABEL_WORD), ...take(UNMISTAKABLE)])
  const bare = marksIn(take(BARE_MARK))
  if (place === 'goods') placards.push(...bare)
  else if (unNumbers.length + named.length > 0) placards.push(...bare.filter((mark) => mark.includes('.')))
  // In "class 1, 1.4S" the division says what kind of class 1 it is.
  const isRefined = (mark: string): boolean =>
    unNumbers.length < 2 && [...classes, ...placards].some((other) => other.startsWith(`${mark}.`))
  const marks = [...classes.filter((mark) => !isRefined(mark)), ...placards]
  const [hazardZone] = zones.map(([, zone = '']) => zone.toUpperCase() as Goods['hazardZone']).sort()
  return {
    unNumbers,
    classes: marks.filter((mark) => !isShuntingLabel(mark)),
    labels: marks.filter(isShuntingLabel),
    ...(hazardZone && { hazardZone }),
    named: [...named, ...plates.map(([, hazard = '']) => ({ classes: [hazard] }))],
  }
}

function plainMark(mark: string): string {
  return mark.replace(',', '.').replace(/[^\d.]/g, '')
}

function isShuntingLabel(mark: string): boolean {
  return mark === '13' || mark === '15'
}
