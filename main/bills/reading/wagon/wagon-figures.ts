import { axlesFit, DEFAULT_WAGON, RANGES, type BillWagon } from '../../../../shared/bill.ts'
import { saysNothing } from '../../../../shared/bills/text.ts'
import { say, type Message } from '../../../../shared/message.ts'
import { round } from '../../../../shared/numbers.ts'
import { loadedIn } from '../answers.ts'
import { figureIn, readingsOf, type FigureField } from '../figures.ts'
import { BillProblem } from '../problem.ts'
import type { Row } from '../rows.ts'
import { onLine } from '../warnings.ts'

type Figures = Pick<
  BillWagon,
  'lengthM' | 'weightT' | 'axles' | 'loaded' | 'wheelbaseM' | 'brakedWeightT' | 'topSpeedKmh'
>

/** The most that is likely of a wagon with two axles, and with four. An American car has four, and takes more. */
const TWO_AXLES = { lengthM: 15.5, weightT: 45, tareT: 18 }
const AMERICAN_TWO_AXLES = { lengthM: 9, weightT: 25, tareT: 12 }
const FOUR_AXLES = { lengthM: 25.5, weightT: 100 }
const AMERICAN_FOUR_AXLES = { lengthM: 30, weightT: 145 }
/** In a longer unit, each further bogie carries about this much of its length. */
const BOGIE_SPACING_M = 12
/** A gross weight this near the tare differs only by rounding. */
const NO_LOAD_T = 0.5
const DESCRIBING = ['length', 'weight', 'tare', 'load', 'axles'] as const

/** A wagon's figures. Those that its row leaves out are made to suit those that it states. */
export function figuresIn(row: Row, cars: number, warnings: Message[]): Figures {
  const { line, cells, blanks = [] } = row
  const figure = (field: FigureField): number | null => figureIn(row, field, warnings, cars)
  const [loadT, tareT, wheelbaseM] = [figure('load'), figure('tare'), figure('wheelbase')]
  const said = loadedIn(row, warnings)
  const [statedM, grossT, statedAxles] = [figure('length'), figure('weight'), figure('axles')]
  const carriedT = loadT ?? (grossT !== null && tareT !== null && grossT - tareT < NO_LOAD_T ? 0 : null)
  const lacksLoad = said === null && (grossT ?? loadT) === null && tareT !== null && blanks.includes('load')
  const loaded = said ?? (carriedT !== 0 && !lacksLoad)

  const withAxles = (axles: number): Figures => {
    const usual = usualWith(axles)
    const addedT = (tareT ?? usual.emptyT) + (loadT ?? (loaded ? usual.loadedT - usual.emptyT : 0))
    return {
      lengthM: statedM ?? Math.max(usual.lengthM, round((wheelbaseM ?? 0) + 2 * DEFAULT_WAGON.overhangM, 6)),
      weightT: grossT ?? round(addedT, 6),
      axles,
      loaded,
      ...(wheelbaseM !== null && { wheelbaseM }),
    }
  }
  const twoAxled = withAxles(2)
  const likely = withAxles(statedAxles ?? likelyAxles(twoAxled, tareT, isInFeet(row)))
  const figures = statedAxles !== null || axlesFit(likely) ? likely : twoAxled
  if (figures.weightT > RANGES.weightT.most)
    throw new BillProblem('billTooHeavy', { line, weight: figures.weightT, most: RANGES.weightT.most })
  if (!axlesFit(figures) || figures.lengthM > RANGES.lengthM.most)
    throw new BillProblem('billAxlesDoNotFit', { line, length: figures.lengthM })

  // A list of tracks alone is known to be about default wagons.
  if (DESCRIBING.some((field) => cells[field] ?? blanks.includes(field))) {
    if (statedM === null) warnings.push(onLine('billLengthAssumed', line))
    if (grossT === null && (tareT === null || (loadT === null && loaded)))
      warnings.push(onLine('billWeightAssumed', line))
    if (statedAxles === null) warnings.push(onLine('billAxlesAssumed', line))
  }
  if (lacksLoad) warnings.push(onLine('billEmptyAssumed', line))
  else if (said === null && carriedT === null && blanks.includes('loaded'))
    warnings.push(onLine('billLoadedAssumed', line))
  for (const cell of cars > 1 ? [cells.length, cells.weight] : []) {
    // Our own headings are documented as being for one wagon.
    if (cell && !cell.isTotal && !cell.heading.includes('_'))
      warnings.push(say('billEachWagon', { column: cell.heading }))
  }
  const brakedWeightT = figureOrWarning(row, 'braked_weight', cars, warnings)
  const topSpeedKmh = figureOrWarning(row, 'top_speed', cars, warnings)
  return {
    ...figures,
    ...(brakedWeightT !== null && { brakedWeightT }),
    ...(topSpeedKmh !== null && { topSpeedKmh }),
  }
}

/** For a figure that humping does not need, and which must not keep a train from it. */
function figureOrWarning(row: Row, field: FigureField, cars: number, warnings: Message[]): number | null {
  const cell = row.cells[field]
  try {
    return figureIn(row, field, warnings, cars)
  } catch (error) {
    if (!(error instanceof BillProblem)) throw error
    if (cell && !saysNothing(cell.text))
      warnings.push(onLine('billFigureUnread', row.line, { column: cell.heading }))
    return null
  }
}

function isInFeet({ cells: { length } }: Row): boolean {
  return length !== undefined && (readingsOf(length.text).unit ?? length.unit) === 'ft'
}

function usualWith(axles: number): { lengthM: number; emptyT: number; loadedT: number } {
  if (axles === 2) return DEFAULT_WAGON
  // The axles of a heavy-load wagon stand closer than those of an articulated one.
  return { lengthM: Math.min(4.5 * axles, 16 + 2 * axles), emptyT: 5.5 * axles, loadedT: 16 * axles }
}

function likelyAxles(
  { lengthM, weightT, loaded }: Figures,
  tareT: number | null,
  isAmerican: boolean,
): number {
  const [two, four] = isAmerican ? [AMERICAN_TWO_AXLES, AMERICAN_FOUR_AXLES] : [TWO_AXLES, FOUR_AXLES]
  const emptyT = tareT ?? (loaded ? 0 : weightT)
  if (lengthM <= two.lengthM && weightT <= two.weightT && emptyT <= two.tareT) return 2
  const forLength = 2 + Math.ceil((lengthM - four.lengthM) / BOGIE_SPACING_M)
  const forWeight = Math.ceil((2 * weightT) / four.weightT)
  return Math.min(RANGES.axles.most, 2 * Math.max(2, forLength, forWeight))
}
