import { at } from '../../../../shared/at.ts'
import { wordsIn } from '../../../../shared/audit/words.ts'
import { inEnglish, type Message } from '../../../../shared/message.ts'
import {
  boundInWords,
  formedBy,
  formedInWords,
  partName,
  positionInWords,
  tableRows,
  tallyInWords,
  taskInWords,
} from '../../../../shared/planner/describe.ts'
import { minutesFor } from '../../../../shared/planner/minutes.ts'
import { tripText } from '../../../../shared/planner/notation.ts'
import type { BestPlan } from '../../../../shared/planner/office.ts'
import type { TablePlan } from '../../../../shared/planner/table-method.ts'
import { isPlain, roundsOf, tally, type Task, type Trip } from '../../../../shared/planner/task.ts'
import { table } from '../table.ts'

// What the command "plan" prints, for people and as JSON.

const words = wordsIn('en')

export function figuresOf(task: Task, trips: readonly Trip[]): object {
  return { ...tally(trips, task.costs), minutes: minutesFor(task, trips) }
}

/** Only for trains that end on tracks. */
export function formed(task: Task, trips: readonly Trip[]): object {
  const trains = formedBy(task, trips).map(({ train, track, cars }) => ({
    train,
    track,
    wagons: cars.length,
  }))
  return task.trains ? { trains } : {}
}

export function asJson(task: Task, byTable: TablePlan | Message, best: BestPlan | null): object {
  const inBrief = ({ trips, waitsApart }: TablePlan | BestPlan): object => ({
    trips: trips.map(tripText),
    ...figuresOf(task, trips),
    waitsApart,
  })
  const tablePlan =
    'code' in byTable ? null : { ...inBrief(byTable), position: byTable.position, tables: byTable.tables }
  return {
    ...('code' in byTable ? {} : inBrief(byTable)),
    ...(best && { ...inBrief(best), ...formed(task, best.trips) }),
    optimal: best?.optimal ?? false,
    lowerBound: best?.lowerBound ?? null,
    table: tablePlan,
  }
}

export function forPeople(
  task: Task,
  byTable: TablePlan | Message,
  best: BestPlan | null,
  locomotiveAtLeft: boolean,
): string {
  const heading = (
    method: 'tableMethod' | 'optimiser',
    { trips, waitsApart }: TablePlan | BestPlan,
  ): string[] => [
    `${words(method)}: ${tallyInWords(trips, task, words)}.`,
    ...(waitsApart ? [words('restStandsApart')] : []),
  ]
  const inLine = (trips: Trip[]): string => trips.map(tripText).join(' ')
  const blocks = [taskInWords(task, words, locomotiveAtLeft)]
  if ('code' in byTable) blocks.push(...(isPlain(task) ? [[inEnglish(byTable)]] : []))
  else {
    blocks.push([
      ...heading('tableMethod', byTable),
      positionInWords(byTable.position, task, words, locomotiveAtLeft),
    ])
    for (const each of byTable.tables) {
      const rows = tableRows(each, locomotiveAtLeft).map((row) => ({
        ...row,
        cells: row.sections.flatMap((cells) => ['|', ...cells]),
      }))
      const columns = at(rows, 0).cells.map((first, column) => ({
        heading: first === '|' ? first : rows.map(({ cells }) => cells[column]).join(''),
        isText: true,
        cell: ({ cells }: (typeof rows)[number]) => cells[column] || '.',
      }))
      blocks.push([
        ...(each.part.kind === 'section' ? [] : [`${partName(each.part, words)}:`]),
        table(rows, [
          { heading: 'Row', isText: true, cell: (row) => row.name },
          { heading: 'Track', cell: (row) => row.track },
          ...columns,
        ]),
      ])
    }
    blocks.push(byTable.parts.map((part) => `${partName(part, words)}: ${inLine(part.trips)}`))
  }
  if (best)
    blocks.push([
      ...heading('optimiser', best),
      boundInWords(best, words),
      ...formedInWords(task, best.trips, words),
      ...roundsOf(best.trips).map(inLine),
    ])
  return blocks.map((lines) => lines.join('\n')).join('\n\n')
}
