import { at } from '../../shared/at.ts'
import { wordsIn, type Words } from '../../shared/audit/words.ts'
import type { BillWagon } from '../../shared/bill.ts'
import { isDangerous } from '../../shared/goods/describe.ts'
import { check } from '../../shared/planner/check.ts'
import {
  formedInWords,
  partName,
  positionInWords,
  tableRows,
  tallyInWords,
  taskInWords,
  trainAsSeen,
  tripInWords,
} from '../../shared/planner/describe.ts'
import { markOf, tripText } from '../../shared/planner/notation.ts'
import { faultIn } from '../../shared/planner/obstacles.ts'
import type { PlannerQuestion } from '../../shared/planner/office.ts'
import { planWarnings, tripNotes, wagonNotes } from '../../shared/planner/real-wagons.ts'
import type { Table } from '../../shared/planner/sheet.ts'
import { planByTable } from '../../shared/planner/table-method.ts'
import { STAYS } from '../../shared/planner/task.ts'
import { GREY, Paper, RED, type Column } from '../paper.ts'
import { Refusal } from '../user-error.ts'

type Printing = Omit<Extract<PlannerQuestion, { type: 'printTrips' }>, 'type'>

const GROUPS_ACROSS = 14
const GROUP_PT = 30

/** The list that the shunter carries. A plan that fails its check is refused. */
export async function tripsPdf({
  task,
  train,
  trips: given,
  wagons = [],
  locomotiveAtLeft,
  language,
}: Printing): Promise<Uint8Array> {
  const plan = faultIn(task) ?? (given ? { trips: given } : planByTable(task))
  if ('code' in plan) throw new Refusal(plan.code, plan.params)
  const { trips } = plan
  const { problems, stands, waitsApart } = check(task, trips)
  if (problems[0]) throw new Refusal(problems[0].code, problems[0].params)

  const words = wordsIn(language)
  const title = words('tripsTitle', { train })
  const paper = await Paper.open(title, language)
  paper.row([title], [{ bold: true, size: 15 }])
  for (const line of taskInWords(task, words, locomotiveAtLeft)) paper.row([line])
  const key = stationKey(task, wagons)
  if (key) paper.row([words('stationKey', { key })])
  for (const line of formedInWords(task, trips, words)) paper.row([line], [{ bold: true }])
  if (waitsApart) paper.row([words('restStandsApart')], [{ bold: true }])
  const real = wagons.flatMap(({ wagon }) => wagon ?? [])
  const known = real.length === task.cars.length ? real : []
  for (const warning of planWarnings(task, trips, known, words))
    paper.row([warning], [{ bold: true, color: RED }])
  listSpecial(paper, known, words)
  if ('tables' in plan) {
    paper.row([positionInWords(plan.position, task, words, locomotiveAtLeft)])
    for (const table of plan.tables) drawTable(paper, table, words, locomotiveAtLeft)
  }

  paper.heading(`${words('tripsHeading')}: ${tallyInWords(trips, task, words)}`)
  paper.row([words('minutesExplained')], [{ color: GREY }])
  const shown = (cars: number[]): string =>
    trainAsSeen(
      cars.map((car) => at(task.cars, car)),
      locomotiveAtLeft,
    )
  const notes = tripNotes(task, trips, known, words)
  const rows = trips.map((trip, index) => {
    const [before, after] = [at(stands, index).held, at(stands, index + 1).held]
    const moved = (trip.couples ? after : before).slice(0, trip.cars)
    // The coupling to be undone is beyond the furthest car that the locomotive keeps.
    const furthest = wagons[after[0] ?? -1]?.id ?? ''
    const told = [tripInWords(trip, words), notes[index]].filter(Boolean).join('. ')
    return [String(index + 1), tripText(trip), told, shown(moved), shown(after), furthest]
  })
  const hasNumbers = wagons.some(({ id }) => id !== '')
  const kept = <Cell>(cells: Cell[]): Cell[] => (hasNumbers ? cells : cells.slice(0, -1))
  paper.table(
    kept(['', words('tripHeading'), '', words('tripCars'), words('tripHeldAfter'), words('tripFurthest')]),
    rows.map(kept),
    kept<Column>([
      { width: 28, align: 'right' },
      { width: 46, bold: true },
      { width: notes.some(Boolean) ? 190 : 124 },
      { width: notes.some(Boolean) ? 64 : 96 },
      {},
      { width: 92 },
    ]),
    true,
  )
  return paper.finish((page, pages) => [[words('tripsFooter'), `${page} / ${pages}`]])
}

function listSpecial(paper: Paper, wagons: readonly BillWagon[], words: Words): void {
  const notes = wagonNotes(wagons, words)
  if (notes.length === 0) return
  paper.heading(words('specialWagons'))
  for (const line of notes) paper.row([line])
  if (wagons.some(isDangerous)) paper.row([words('goodsRulesAreDefaults')], [{ color: GREY }])
}

function stationKey({ cars }: Printing['task'], wagons: NonNullable<Printing['wagons']>): string {
  const named = cars.flatMap(({ station, train }, car) => {
    const place = wagons[car]?.place
    const mark = markOf({ station, train })
    return place && station !== STAYS && place !== mark
      ? { station, train: train ?? 0, text: `${mark} = ${place}` }
      : []
  })
  return [
    ...new Set(named.sort((a, b) => a.train - b.train || a.station - b.station).map(({ text }) => text)),
  ].join(', ')
}

/** A wide table goes on underneath. */
function drawTable(paper: Paper, table: Table, words: Words, locomotiveAtLeft?: boolean): void {
  const rows = tableRows(table, locomotiveAtLeft).map((row) => ({ ...row, cells: row.sections.flat() }))
  const groups = at(rows, 0).cells.map((_, column) => rows.map(({ cells }) => cells[column]).join(''))
  paper.heading(
    table.part.kind === 'section'
      ? words('dropDownTable')
      : `${words('dropDownTable')}: ${partName(table.part, words)}`,
  )
  for (let from = 0; from < groups.length; from += GROUPS_ACROSS) {
    const across = (cells: string[]): string[] => cells.slice(from, from + GROUPS_ACROSS)
    paper.needs(60)
    paper.table(
      [words('tableRow'), words('listTrack'), ...across(groups)],
      rows.map(({ name, track, cells }) => [name, track, ...across(cells)]),
      [{ width: 28 }, { width: 46 }, ...across(groups).map(() => ({ width: GROUP_PT, size: 7.5 }))],
      true,
    )
    paper.gap(6)
  }
}
