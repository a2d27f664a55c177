import type { XmlElement } from '@rgrove/parse-xml'
import { saysNothing } from '../../../../shared/bills/text.ts'
import type { Message } from '../../../../shared/message.ts'
import { unitNamed, type Unit } from '../columns/headings.ts'
import type { Cell, Row } from '../rows.ts'
import { KINDS_OF_GOODS, RESTRICTIONS, type Meaning } from './taf-codes.ts'
import { onLine } from '../warnings.ts'
import { all, localName, textOf, valuesIn } from './xml.ts'

export interface WagonRow extends Row {
  restrictions: number[]
  kindsOfGoods: number[]
}

/** One `WagonData`. */
export function rowOfWagon(wagon: XmlElement, line: number, warnings: Message[]): WagonRow {
  const cell = (name: RegExp, unit?: Unit): Cell | undefined => {
    const [element] = all(wagon, name)
    const text = textOf(all(element, /^Value$/i)[0] ?? element)
    const stated = unitNamed(textOf(all(element, /^Measure$/i)[0]))
    return element && text ? { heading: localName(element), text, unit: stated ?? unit } : undefined
  }
  const [restricted, carried] = [codesIn(wagon, /Restriction/i), codesIn(wagon, /^InfoOnGoods/i)]
  const meanings: Meaning[] = []
  const unknown: string[] = []
  for (const [{ codes }, list, name] of [
    [restricted, RESTRICTIONS, 'TAF TSI'],
    [carried, KINDS_OF_GOODS, 'InfoOnGoodsShapeTypeDanger'],
  ] as const)
    for (const code of codes) {
      const [meaning, value] = [list.get(code), String(code).padStart(2, '0')]
      if (meaning) meanings.push(meaning)
      else unknown.push(`${name} ${value}`)
      if (meaning?.isUnread) warnings.push(onLine('billCodeNotForHump', line, { value }))
    }
  // Words that stand in place of a code must be understood. Beside one, they only explain it.
  const words = [restricted, carried].flatMap(({ codes, texts }) => (codes.length > 0 ? [] : texts))
  const cells = {
    wagon: cell(/^WagonNumber(Freight)?$/i),
    position: cell(/^WagonTrainPosition$/i),
    length: cell(/^LengthOverBuffers$/i, 'cm'),
    tare: cell(/^WagonWeightEmpty$/i, 'kg'),
    load: cell(/^TotalLoadWeight$/i, 'kg'),
    axles: cell(/^(Wagon)?NumberOfAxles$/i),
    braked_weight: cell(/^Braked?Weight$/i, 't'),
    top_speed: cell(/^(Wagon)?Max(imum)?Speed$/i, 'kmh'),
    handling: cellOf('handling', ['normal', ...meanings.flatMap(({ handling }) => handling ?? []), ...words]),
    undecided: cellOf('undecided', unknown),
    remark: cellOf('Remarks', valuesIn(wagon, /(Remarks?|Comments?|FreeText(Field)?)$/i)),
    ...dangerCells(wagon, meanings),
  }
  return {
    line,
    cells,
    blanks: cells.load ? [] : ['load'],
    restrictions: restricted.codes,
    kindsOfGoods: carried.codes,
  }
}

function cellOf(heading: string, texts: readonly string[]): Cell | undefined {
  return texts.length > 0 ? { heading, text: [...new Set(texts)].join('; ') } : undefined
}

function codesIn(wagon: XmlElement, name: RegExp): { codes: number[]; texts: string[] } {
  const values = valuesIn(wagon, name).filter((value) => !saysNothing(value))
  const listIn = (value: string): string | undefined => /^\d[\d ,;]*$|^\d\d\b/.exec(value)?.[0]
  const codes = values.flatMap((value) => listIn(value)?.match(/\d+/g) ?? []).map(Number)
  return { codes: [...new Set(codes)], texts: values.filter((value) => !listIn(value)) }
}

function dangerCells(wagon: XmlElement, meanings: readonly Meaning[]): Row['cells'] {
  const numbersIn = (name: RegExp): string[] => [
    ...new Set(valuesIn(wagon, name).flatMap((value) => value.match(/\d+(\.\d+)?[A-Z]?/g) ?? [])),
  ]
  const labels = numbersIn(/^Danger(ous)?(Goods)?Label/i)
  const shuntingLabels: string[] = labels.filter((label) => label === '13' || label === '15')
  const placards = labels.filter((label) => !shuntingLabels.includes(label))
  // An explosive has its division in place of a hazard's number.
  const divisions = numbersIn(/^HazardIdentification/i).filter((number) => number.startsWith('1.'))
  const classes = [...numbersIn(/^(RID_?|Danger|Hazard)Class/i), ...divisions].filter(
    (own) => ![...placards, ...divisions].some((other) => other.startsWith(`${own}.`)),
  )
  const unNumbers = numbersIn(/^UN_?(Number|No|Code)$/i)
    .map((number) => `UN ${number.padStart(4, '0')}`)
    .join(', ')
  const shown = placards.join(', ')
  const text = unNumbers && shown ? `${unNumbers} (${shown})` : unNumbers || shown
  const marks = [...classes, ...meanings.flatMap(({ dangerClass }) => dangerClass ?? []), ...shuntingLabels]
  const isDangerous =
    meanings.some((meaning) => meaning.isDangerous) ||
    valuesIn(wagon, /^DangerousGoods/i).some((value) => !saysNothing(value))
  const danger = text || (isDangerous && marks.length === 0 ? 'RID' : '')
  return {
    danger: danger ? { heading: 'DangerousGoodsDetails', text: danger } : undefined,
    danger_label: cellOf('DangerLabel', marks),
  }
}
