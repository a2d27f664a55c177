import { parseXml, XmlElement, XmlError } from '@rgrove/parse-xml'
import { tidyText } from '../../../../shared/bills/text.ts'
import { countOf } from '../../../text.ts'
import { BillProblem, shortened } from '../problem.ts'
import { MOST_LINE_CHARS } from '../table.ts'

const MOST_MARKS = 400_000
const MOST_DEPTH = 50

export function documentOf(text: string): XmlElement | null {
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
export function lineFinder(whole: string): (element: XmlElement) => number {
  const text = whole.trimStart()
  let known = { offset: 0, line: 1 }
  return ({ start }) => {
    if (start < known.offset) known = { offset: 0, line: 1 }
    known = { offset: start, line: known.line + countOf(/\r\n?|\n/g, text.slice(known.offset, start)) }
    return known.line
  }
}

/** The outermost elements with such a local name. */
export function all(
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

export function localName({ name }: XmlElement): string {
  return name.slice(name.indexOf(':') + 1)
}

/** With a space between the texts of its children. */
export function textOf(element: XmlElement | undefined): string {
  const inner = all(element, /./)
  const text = inner.length > 0 ? inner.map((child) => child.text).join(' ') : (element?.text ?? '')
  return tidyText(text.slice(0, MOST_LINE_CHARS))
}

/** Every value in the elements with such a name, however deep it is wrapped, but for those inside an `outside`. */
export function valuesIn(parent: XmlElement, name: RegExp, outside?: RegExp): string[] {
  const wanted = outside ? new RegExp(`${name.source}|${outside.source}`, 'i') : name
  return all(parent, wanted)
    .filter((element) => name.test(localName(element)))
    .flatMap((element) => leavesOf(element))
    .map((value) => tidyText(value.slice(0, MOST_LINE_CHARS)))
    .filter(Boolean)
}

function leavesOf(element: XmlElement, depth = 0): string[] {
  if (depth > MOST_DEPTH) throw new BillProblem('billTooIntricate')
  const inAttributes = Object.entries(element.attributes).flatMap(([name, value]) =>
    /^(code|value)$/i.test(name) ? value : [],
  )
  const children = all(element, /./)
  return [
    ...inAttributes,
    ...(children.length > 0 ? children.flatMap((child) => leavesOf(child, depth + 1)) : [element.text]),
  ]
}
