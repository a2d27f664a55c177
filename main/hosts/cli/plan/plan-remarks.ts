import { wordsIn } from '../../../../shared/audit/words.ts'
import type { BillWagon } from '../../../../shared/bill.ts'
import { tripText } from '../../../../shared/planner/notation.ts'
import { planWarnings, tripNotes, wagonNotes } from '../../../../shared/planner/real-wagons.ts'
import type { Task, Trip } from '../../../../shared/planner/task.ts'
import { plainText } from '../table.ts'

/** What a plan says of its wagons. Each list is left out where it is empty. */
export interface Remarks {
  notes?: string[]
  warnings?: string[]
}

/** The warnings also go to standard error. */
export function remarksOn(task: Task, trips: readonly Trip[], wagons: readonly BillWagon[]): Remarks {
  const words = wordsIn('en')
  const ofTrips = tripNotes(task, trips, wagons, words)
  const notes = [
    ...wagonNotes(wagons, words),
    ...trips.flatMap((trip, index) => {
      const notes = ofTrips[index]
      return notes ? words('tripNotes', { number: index + 1, trip: tripText(trip), notes }) : []
    }),
  ]
  const warnings = planWarnings(task, trips, wagons, words)
  for (const warning of warnings) console.error(`Warning: ${plainText(warning)}`)
  return { ...(notes.length > 0 && { notes }), ...(warnings.length > 0 && { warnings }) }
}

export function withNotes(text: string, { notes }: Remarks): string {
  return notes ? `${text}\n\n${notes.map(plainText).join('\n')}` : text
}
