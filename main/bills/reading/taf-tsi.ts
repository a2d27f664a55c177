import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml'
import { tidyText } from '../../../shared/bills/text.ts'
import { say } from '../../../shared/message.ts'
import { countOf } from '../../text.ts'
import { inOrder } from './cuts.ts'
import { unitNamed, type Unit } from './headings.ts'
import { BillProblem, shortened } from './problem.ts'
import { checkCount, choosePart, nameTrain, type Cell, type FileInHand, type Row } from './rows.ts'
import { MOST_LINE_CHARS } from './table.ts'

const MOST_MARKS = 400_000
const MOST_DEPTH = 50
const RESTRICTIONS = { noHump: [15, 16], careful: [70, 71], inGroup: 62, endOfGroup: 68 }
/** RID's shunting labels, which are another list than the restriction codes. */
const LABELS = { careful: '13', noHump: '15' }

interface WagonRow extends Row {
  codes: number[]
}

/** A `TrainCompositionMessage`. Senders differ in namespace and nesting, so only local names count. */
export function readComposition(text: string, inHand: FileInHand): Row[] {
  const [message, other] = all(documentOf(text), /^TrainCompositionMessage$/i, true)
  if (!message) throw new BillProblem('billNotComposition')
  const lineOf = lineFinder(text)
  for (const each of other ? [message, other] : [message]) {
    const train = textOf(all(each, /^OperationalTrainNumber$/i)[0])
    if (train) nameTrain(inHand, shortened(train), lineOf(each))
  }
  if (other)
    throw new BillProblem('billTwoTrains', {
      line: lineOf(other),
      train: inHand.train ?? '?',
      other: inHand.train ?? '?',
    })

  const sections = all(message, /^TrainCompositionJourneySection$/i)
  const lists = (sections.length > 0 ? sections : [message]).map((section) => all(section, /^WagonData$/i))
  const names = sections.map(
    (section, index) =>
      all(section, /^PrimaryLocationName$/i)
        .slice(0, 2)
        .map(textOf)
        .map(shortened)
        .join(' – ') || String(index + 1),
  )
  // The last section has the train as it arrives.
  const wagons = choosePart(inHand, lists, names, lists.length - 1)
  if (lists.length > 1 && !inHand.options.part)
    inHand.warnings.push(say('billLastSection', { count: lists.length }))
  const rows = wagons.map((wagon, index) => {
    const line = lineOf(wagon)
    checkCount(index + 1, line)
    return rowOf(wagon, line, inHand)
  })
  return withGroups(inOrder(rows))
}

function documentOf(text: string): XmlElement | null {
  if (countOf(/[<=&]/g, text, MOST_MARKS) > MOST_MARKS) throw new BillProblem('billTooIntricate')
  // XML entities can make a small file grow huge, and no TAF TSI message has any.
  if (text.includes('<!ENTITY')) throw new BillProblem('billEntities')
  try {
    return parseXml(text.trimStart(), { includeOffsets: true }).root
  } catch (error) {
    if (!(error instanceof XmlError)) throw new BillProblem('billTooIntricate')
    const cause = shortened(tidyText(error.message.replace(/ \(line[^]*/, '').slice(0, 100)))
    throw new BillProblem('billNotXml', { line: error.line, cause })
  }
}

/** For elements that are asked about in the file's order, as most are. */
function lineFinder(whole: string): (element: XmlElement) => number {
  const text = whole.trimStart()
  let known = { offset: 0, line: 1 }
  return ({ start }) => {
    if (start < known.offset) known = { offset: 0, line: 1 }
    known = { offset: start, line: known.line + countOf(/\r\n?|\n/g, text.slice(known.offset, start)) }
    return known.line
  }
}

/** The outermost elements with such a local name. */
function all(
  parent: XmlElement | null | undefined,
  name: RegExp,
  maySelf = false,
  found: XmlElement[] = [],
  depth = 0,
): XmlElement[] {
  if (depth > MOST_DEPTH) throw new BillProblem('billTooIntricate')
  if (!parent) return found
  if (maySelf && name.test(localName(parent))) found.push(parent)
  else
    for (const child of parent.children)
      if (child instanceof XmlElement) all(child, name, true, found, depth + 1)
  return found
}

function localName({ name }: XmlElement): string {
  return name.slice(name.indexOf(':') + 1)
}

/** With a space between the texts of its children. */
function textOf(element: XmlElement | undefined): string {
  const inner = all(element, /./)
  const text = inner.length > 0 ? inner.map((child) => child.text).join(' ') : (element?.text ?? '')
  return tidyText(text.slice(0, MOST_LINE_CHARS))
}

function rowOf(wagon: XmlElement, line: number, inHand: FileInHand): WagonRow {
  const cell = (name: RegExp, unit?: Unit): Cell | undefined => {
    const [element] = all(wagon, name)
    const text = textOf(all(element, /^Value$/i)[0] ?? element)
    const stated = unitNamed(textOf(all(element, /^Measure$/i)[0]))
    return element && text ? { heading: localName(element), text, unit: stated ?? unit } : undefined
  }
  const numbersIn = (name: RegExp): string[] => [
    ...new Set(all(wagon, name).flatMap((element) => textOf(element).match(/\d+(\.\d+)?[A-Z]?/g) ?? [])),
  ]
  const codes = numbersIn(/Restriction/i).map(Number)
  const labels = numbersIn(/^DangerLabel/i)
  const unknown = codes.filter((code) => !Object.values(RESTRICTIONS).flat().includes(code))
  if (unknown.length > 0)
    inHand.warnings.push(say('billCodeUnread', { line, value: shortened(unknown.join(', ')) }))
  const has = (kind: 'careful' | 'noHump'): boolean =>
    labels.includes(LABELS[kind]) || RESTRICTIONS[kind].some((code) => codes.includes(code))
  const goods = numbersIn(/^UN_?Number$/i)
    .map((number) => `UN ${number}`)
    .join(', ')
  const classes = labels.filter((label) => !Object.values(LABELS).includes(label)).join(', ')
  const isDangerous = all(wagon, /^DangerousGoods/i).some((element) => !/^(|false|0)$/.test(textOf(element)))
  const danger = (goods && classes ? `${goods} (${classes})` : goods || classes) || (isDangerous ? 'RID' : '')
  const cells = {
    wagon: cell(/^WagonNumber(Freight)?$/i),
    position: cell(/^WagonTrainPosition$/i),
    length: cell(/^LengthOverBuffers$/i, 'cm'),
    tare: cell(/^WagonWeightEmpty$/i, 'kg'),
    load: cell(/^TotalLoadWeight$/i, 'kg'),
    axles: cell(/^(Wagon)?NumberOfAxles$/i),
    handling: {
      heading: 'handling',
      text: has('noHump') ? 'no-hump' : has('careful') ? 'careful' : 'normal',
    },
    danger: danger ? { heading: 'DangerousGoodsDetails', text: danger } : undefined,
  }
  return { line, cells, codes }
}

/** Code 68 marks a group's first and last wagon, and 62 those between. */
function withGroups(rows: readonly WagonRow[]): Row[] {
  let [groups, isOpen] = [0, false]
  return rows.map(({ line, cells, codes }) => {
    const isEnd = codes.includes(RESTRICTIONS.endOfGroup)
    const isMember = isEnd || codes.includes(RESTRICTIONS.inGroup)
    if (isMember && !isOpen) groups++
    isOpen = isMember && !(isOpen && isEnd)
    return {
      line,
      cells: isMember ? { ...cells, together: { heading: 'together', text: `G${groups}` } } : cells,
    }
  })
}
