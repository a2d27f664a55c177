import { say } from '../../../../shared/message.ts'
import { wagonNumberIn } from '../../cell-text.ts'
import { MOST_LINES_ABOVE_HEADING } from '../columns/headings.ts'
import { rowOfCar, type JmriCar } from './jmri-cars.ts'
import { BillProblem, shortened } from '../problem.ts'
import { handlingAmong } from '../../../../shared/bills/remarks.ts'
import { checkCount, nameTrain, type FileInHand, type Row } from '../rows.ts'
import type { Grid } from '../table.ts'
import { onLine } from '../warnings.ts'

// JMRI's two CSV files. Their headings are in the user's language, so cells are found by their places unless that is English.

/** The places in a manifest's line for a car. Older releases end the line sooner. */
const PICK_UP = {
  road: 2,
  number: 3,
  length: 5,
  load: 6,
  destination: 10,
  kernel: 13,
  comments: [14, 15, 16],
  hazardous: 19,
  utility: 23,
  count: 24,
  loadType: 27,
}
/** By their English headings. */
const ROSTER = { number: 0, road: 1, length: 3, load: 11, kernel: 12, comment: 15, extensions: 17 }
const FIRST_DASH = 9
/** Neither file states its unit. Few cars are longer than this in metres, or shorter in feet. */
const FEET_FROM = 28

/** The cars of JMRI's CSV manifest or roster export. Null for any other table. */
export function jmriRowsIn(grid: Grid, inHand: FileInHand): Row[] | null {
  const codes = new Set(grid.map(({ cells }) => cells[0]))
  const isManifest = codes.has('LN') && (codes.has('RN') || codes.has('TN'))
  const cars = isManifest ? pickUpsIn(grid, inHand) : rosterIn(grid, inHand)
  if (!cars) return null
  const lengths = cars.map(({ length }) => Number(length)).filter((length) => length > 0)
  const isInFeet =
    lengths.some((length) => length > 40) ||
    2 * lengths.filter((length) => length >= FEET_FROM).length >= lengths.length
  inHand.warnings.push(say('billUnitGuessed', { column: 'Length', unit: isInFeet ? 'ft' : 'm' }))
  return cars.map((car) => rowOfCar(car, isInFeet, inHand.warnings))
}

/** Each line begins with a code for what it is, such as PC for a car to pick up. */
function pickUpsIn(grid: Grid, inHand: FileInHand): JmriCar[] {
  const cars: JmriCar[] = []
  const places = new Set<number>()
  let place = 0
  for (const { line, cells } of grid) {
    const [code, , value = ''] = cells
    if (code === 'TN' && value) nameTrain(inHand, shortened(value), line)
    if (code === 'LN') place = line
    if (code === 'PL') inHand.warnings.push(onLine('billLocomotiveLeftOut', line))
    if (code === 'TC' && handlingAmong(value) === 'no-hump')
      throw new BillProblem('billRestrictionInNote', { line, value: shortened(value) })
    if (code !== 'PC') continue
    places.add(place)
    const car = {
      line,
      id: idOf(cells[PICK_UP.road], cells[PICK_UP.number]),
      destination: cells[PICK_UP.destination],
      length: cells[PICK_UP.length],
      load: cells[PICK_UP.load],
      loadType: cells[PICK_UP.loadType],
      isHazardous: cells[PICK_UP.hazardous] === 'H',
      kernel: cells[PICK_UP.kernel],
      comments: PICK_UP.comments.map((each) => cells[each]),
    }
    // One line stands for all the utility cars that are alike, and has the first one's number.
    const count = cells[PICK_UP.utility] === 'U' ? Math.max(1, parseInt(cells[PICK_UP.count] ?? '') || 1) : 1
    checkCount(cars.length + count, line)
    cars.push(car, ...Array<JmriCar>(count - 1).fill({ ...car, id: null }))
  }
  if (places.size > 1) inHand.warnings.push(say('billSeveralPickUps', { count: places.size }))
  return cars
}

/** A roster's tracks are those of the model railway, and its weights those of the models. */
function rosterIn(grid: Grid, inHand: FileInHand): JmriCar[] | null {
  const start = grid.slice(0, MOST_LINES_ABOVE_HEADING).findIndex(({ cells }) => isRosterHeading(cells))
  const heading = grid[start]?.cells.map((cell) => cell.toLowerCase())
  if (!heading) return null
  const isEnglish = heading.includes('road')
  const cellOf = (cells: string[], name: keyof typeof ROSTER): string | undefined =>
    cells[isEnglish ? heading.indexOf(name) : ROSTER[name]]
  // A dash stands between each place and its track. The destination is the last place but one, after the train.
  const dashes = heading.flatMap((cell, place) => (cell === '-' ? place : []))
  const destination =
    isEnglish || dashes.length < 4 ? heading.indexOf('destination') : (dashes.at(-2) ?? 0) - 1
  const trainPlace = isEnglish ? heading.indexOf('train') : destination - 1
  const body = grid.slice(start + 1).filter(({ cells }) => !isRosterHeading(cells))
  const [train, ...others] = new Set(body.map(({ cells }) => cells[trainPlace]))
  if (train && others.length === 0) inHand.train = shortened(train)
  inHand.warnings.push(say('billRoster'))
  return body.flatMap(({ line, cells }, index) => {
    checkCount(index + 1, line)
    if (!cellOf(cells, 'road') && !cellOf(cells, 'length')) {
      inHand.warnings.push(say('billLineUnread', { line, value: shortened(cells.join(' ').trim()) }))
      return []
    }
    return {
      line,
      id: idOf(cellOf(cells, 'road'), cellOf(cells, 'number')),
      destination: cells[destination],
      length: cellOf(cells, 'length'),
      load: cellOf(cells, 'load'),
      isHazardous: /hazard|farlig|gefahr|gefähr/i.test(cellOf(cells, 'extensions') ?? ''),
      kernel: cellOf(cells, 'kernel'),
      comments: [cellOf(cells, 'comment')],
    }
  })
}

function isRosterHeading(cells: readonly string[]): boolean {
  const names = cells.map((cell) => cell.toLowerCase().replace('colour', 'color'))
  return (
    ['number', 'road', 'length', 'weight', 'color'].every((name) => names.includes(name)) ||
    (names[FIRST_DASH] === '-' && names.slice(0, FIRST_DASH).every((name) => /^\p{L}\D*$/u.test(name)))
  )
}

function idOf(road = '', number = ''): string {
  return `${road} ${wagonNumberIn(number)}`.trim()
}
