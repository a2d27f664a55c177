import { randomInt } from 'node:crypto'
import type { BoardQuestion } from '../../shared/marshalling/office.ts'
import { faultInTimetable, type Timetable } from '../../shared/marshalling/timetable.ts'
import { say } from '../../shared/message.ts'
import type { Handlers } from '../../shared/office.ts'
import type { BillsAtDesk } from '../bills/requests.ts'
import type { Marshalling } from '../marshalling/marshalling.ts'
import { practiceNight } from '../marshalling/practice-night.ts'
import { leftTrain } from '../marshalling/records.ts'
import type { DepartureList } from '../../shared/marshalling/departure-list.ts'
import type { Seat } from '../shift/seat.ts'
import type { Shift } from '../shift/shift.ts'
import { Refusal } from '../user-error.ts'
import type { Queries } from '../log/queries.ts'
import type { WorkerPool } from '../workers/pool.ts'

// The requests about the timetable of the shift that is being worked.

function marshallingAt(seat: Seat): { shift: Shift; marshalling: Marshalling } {
  const shift = seat.signedOn()
  if (!shift.marshalling) throw new Refusal('notOnThisDesk')
  return { shift, marshalling: shift.marshalling }
}

/** `atDesk` throws a `Refusal` where no bills are kept. */
export function timetableRequests(
  seat: Seat,
  atDesk: () => BillsAtDesk,
): Handlers<'saveTimetable' | 'practiceNight'> {
  const atHand = (): ReturnType<typeof marshallingAt> => {
    const found = marshallingAt(seat)
    const { supervisor, logFailure } = found.shift
    if (supervisor || logFailure) throw new Refusal(logFailure?.code ?? 'notInExercise', logFailure?.params)
    return found
  }
  const save = (timetable: Timetable, isEdit: boolean): void => {
    const { shift, marshalling } = atHand()
    const count = (wanted: string): number => timetable.rows.filter(({ kind }) => kind === wanted).length
    marshalling.setTimetable(timetable, isEdit)
    const params = { by: shift.plan.operator, arrivals: count('arrival'), departures: count('departure') }
    shift.tell('info', timetable.rows.length > 0 ? say('timetableSaved', params) : say('timetableRemoved'))
  }
  return {
    saveTimetable: ({ timetable, after }) => {
      const { marshalling } = atHand()
      const fault = faultInTimetable(timetable)
      if (fault) throw new Refusal(fault.code, fault.params)
      if (after !== undefined && JSON.stringify(timetable) === JSON.stringify(marshalling.timetable)) return
      if (after !== undefined && after !== marshalling.kept.progress.edition)
        throw new Refusal('timetableChangedMeanwhile')
      save(timetable, after !== undefined && marshalling.isInForce)
    },
    practiceNight: ({ seed = randomInt(1, 10_000), size }) => {
      const [{ shift, marshalling }, { book, by }] = [atHand(), atDesk()]
      if (shift.plan.device) throw new Refusal('notOnLink')
      // The made-up bills of the night before go with it.
      const versions = [...marshalling.situation().bills.values()].map(({ version }) => version)
      for (const { version, origin } of book.queue)
        if (origin === 'practice' && versions.includes(version)) book.remove(by, version)
      const { timetable, bills } = practiceNight(book.yard, book.plan, seed, size)
      for (const content of bills) book.receive({ origin: 'practice', by, content }, undefined, true)
      save(timetable, false)
    },
  }
}

export function boardRequests(
  seat: Seat,
  queries: Queries,
  run: WorkerPool['run'],
): Handlers<BoardQuestion['type']> {
  const listFor = (id: string): DepartureList => {
    const { shift, marshalling } = marshallingAt(seat)
    const left = marshalling.kept.progress.runs[id]?.left
    const list = left ? leftTrain(queries, shift.plan.yard.id, id, left.atMs) : marshalling.listFor(id)
    if (!list) throw new Refusal('noSuchRun')
    return list
  }
  return {
    openBoard: () => marshallingAt(seat).marshalling.board(),
    departureList: ({ run: id }) => listFor(id),
    compareMethods: () =>
      run({ type: 'tryMethods', workload: marshallingAt(seat).marshalling.situation().workload }),
    printDeparture: ({ run: id, form, language, parties }) =>
      run({ type: 'printList', list: listFor(id), form, language, parties }),
  }
}
