import { bareNumber } from '../../shared/register/numbers.ts'
import type { DepartedWagon, WagonStory, WhichRegister } from '../../shared/register/office.ts'
import type { Register, Step } from '../../shared/register/register.ts'
import type { Change } from '../../shared/register/changes.ts'
import type { Queries } from '../log/queries.ts'
import { backwards, departuresBy, unpacked } from '../log/register-rows.ts'
import { Refusal } from '../user-error.ts'
import { findRegister, inYard, type Source } from './pictures.ts'
import { asFlag, readRegister, startedAtMs, stateOfYard, type OneYard } from './reading.ts'

// A wagon's story, also after it has left, and how one that has left is found.

const MOST_FOUND = 30
/** Any part of a number is looked for among this many of the latest wagons to leave. */
const RECENT_WAGONS = 5000
/** A shorter end fits too many numbers to be worth looking for in the whole log. */
const LEAST_ENDING = 4
const MOST_PER_ENDING = 200

export function storyIn({ wagons }: Pick<Register, 'wagons'>, key: string): WagonStory {
  const found = wagons.find((each) => each.key === key)
  if (!found) throw new Refusal('noSuchWagon', { wagon: key })
  return { wagon: found.wagon, steps: found.story }
}

/** With a `record`, the wagon may also be one that left by it. */
export function storyOf(source: Source, { key, ...which }: WhichRegister & { key: string }): WagonStory {
  const state = which.record === undefined ? null : stateOfYard(source.queries, inYard(source.queries, which))
  if (!state) return storyIn(findRegister(source, which).register, key)
  const { register, departed } = readRegister(source.queries, state, which.record)
  return storyIn({ wagons: [...departed, ...register.wagons] }, key)
}

interface Departure {
  record: number
  place: number
  shift: number
  clockMs: number
}

const DEPARTURES = `SELECT seq AS record, place, shift, clock_ms AS clockMs FROM found
  CROSS JOIN records USING (seq) CROSS JOIN shifts ON shifts.id = shift
  WHERE yard = :yard AND shifts.kind = :kind AND simulated = coalesce(:simulated, simulated)`

/** Among the latest by any part of the number. In the whole log by its end, with or without the check digit. */
export function departedLike(queries: Queries, asked: WhichRegister & { text: string }): DepartedWagon[] {
  const { yard, kind, isSimulated, text } = inYard(queries, asked)
  const sought = backwards(bareNumber(text))
  if (sought === '') return []
  const params = { yard, kind, simulated: asFlag(isSimulated), sought }
  const recent = queries.all<Departure>(
    `WITH found AS (SELECT * FROM (SELECT * FROM departed_wagons ORDER BY seq DESC LIMIT ${RECENT_WAGONS})
       WHERE instr(backwards, :sought)) ${DEPARTURES} ORDER BY seq DESC LIMIT ${MOST_FOUND}`,
    params,
  )
  const endings = sought.length < LEAST_ENDING ? [] : ['', ...'0123456789'].map((digit) => digit + sought)
  const older = endings.flatMap((ending) =>
    queries.all<Departure>(
      `WITH found AS (SELECT seq, place FROM departed_wagons WHERE backwards BETWEEN :sought AND :sought || char(1114111)
         ORDER BY backwards DESC, seq DESC LIMIT ${MOST_PER_ENDING}) ${DEPARTURES}`,
      { ...params, sought: ending },
    ),
  )
  const once = new Map([...recent, ...older].map((each) => [`${each.record} ${each.place}`, each]))
  const newest = [...once.values()].sort((a, b) => b.record - a.record || a.place - b.place)
  return newest.slice(0, MOST_FOUND).flatMap((each) => departedBy(queries, each))
}

/** The first time that a wagon left after a record, if it has. */
export function nextDeparture(
  queries: Queries,
  { yard, kind, isSimulated, record = 0 }: OneYard,
  number: string,
): DepartedWagon | null {
  const found = queries.one<Departure>(
    `WITH found AS (SELECT seq, place FROM departed_wagons WHERE backwards = :sought AND seq > :record)
     ${DEPARTURES} ORDER BY seq LIMIT 1`,
    { yard, kind, record, simulated: asFlag(isSimulated), sought: backwards(number) },
  )
  return (found && departedBy(queries, found)[0]) ?? null
}

function departedBy(queries: Queries, { record, place, shift, clockMs }: Departure): DepartedWagon[] {
  const stored = queries.value<Buffer>('SELECT changes FROM register_changes WHERE seq = ?', record)
  const departure = stored && departuresBy(unpacked<Change[]>(stored))[place]
  if (!departure) return []
  const { change, index } = departure
  const { message, signed, atMs } = change
  const when = atMs === undefined ? { atMs: startedAtMs(queries, shift) + clockMs, shift, clockMs } : { atMs }
  const step: Step = { ...when, message, ...(signed && { signed }) }
  return [{ record, key: change.keys[index] ?? '', number: change.numbers[index] ?? '', step }]
}
