import type { XmlElement } from '@rgrove/parse-xml'
import { say, type Message } from '../../../../shared/message.ts'
import { round, sum } from '../../../../shared/numbers.ts'
import { figureIn, type FigureField } from '../figures.ts'
import type { WagonRow } from './taf-wagon.ts'
import { all, valuesIn } from './xml.ts'

// A message says some things of the whole train, which show whether a wagon or a mark has been lost.

/** The totals count the locomotives too, whose figures the message lacks. One adds at most `locomotive`. */
const TOTALS: { name: string; fields: FigureField[]; locomotive: number; isRounded?: true }[] = [
  { name: 'NumberOfVehicles', fields: [], locomotive: 1 },
  { name: 'NumberOfAxles', fields: ['axles'], locomotive: 8 },
  { name: 'TrainLength', fields: ['length'], locomotive: 30, isRounded: true },
  { name: 'TrainWeight', fields: ['tare', 'load'], locomotive: 180, isRounded: true },
]
const [PEOPLE, LIVESTOCK] = [9, 98]

/** Warns of what does not agree. Returns whether the train's weight is just that of its wagons. */
export function checkTotals(section: XmlElement, rows: readonly WagonRow[], warnings: Message[]): boolean {
  const locomotives = all(section, /^LocoIdent$/i).length
  const ofTrain = (name: string): string | undefined =>
    valuesIn(section, new RegExp(`^${name}$`, 'i'), /^WagonData$/i)[0]
  checkPositions(section, rows, locomotives, warnings)
  let isWeightExact = false
  for (const { name, fields, locomotive, isRounded } of TOTALS) {
    const stated = Number(ofTrain(name))
    const [needed] = fields
    if (!(stated > 0) || (needed && rows.some(({ cells }) => !cells[needed]))) continue
    const added = needed
      ? sum(rows, (row) => sum(fields, (field) => figureIn(row, field, []) ?? 0))
      : rows.length
    const slack = isRounded ? Math.max(1, rows.length / 2) : 0
    if (stated < added - slack || stated > added + slack + locomotives * locomotive)
      warnings.push(say('billTotalDiffers', { name, stated, added: round(added, 1) }))
    if (name === 'TrainWeight') isWeightExact = Math.abs(stated - added) <= slack
  }
  const isSet = (name: string): boolean => /^(1|true)$/i.test(ofTrain(name) ?? '')
  const hasLives = rows.some(
    (row) => row.restrictions.includes(PEOPLE) || row.kindsOfGoods.includes(LIVESTOCK),
  )
  if (isSet('LivestockOrPeopleIndicator') && !hasLives) warnings.push(say('billLivesUnplaced'))
  if (isSet('DangerousGoodsIndicator') && !rows.some(({ cells }) => cells.danger ?? cells.danger_label))
    warnings.push(say('billDangerUnplaced'))
  return isWeightExact
}

/** Some senders give the locomotives positions among the wagons, and some do not. */
function checkPositions(
  section: XmlElement,
  rows: readonly WagonRow[],
  locomotives: number,
  warnings: Message[],
): void {
  const positions = rows.flatMap((row) => figureIn(row, 'position', []) ?? [])
  const taken = new Set([...positions, ...valuesIn(section, /^TractionPositionInTrain$/i).map(Number)])
  let position = Math.min(1 + locomotives, ...positions)
  while (taken.has(position)) position++
  if (position < Math.max(...positions)) warnings.push(say('billPositionMissing', { position }))
}
