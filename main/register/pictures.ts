import { NO_PLAN, sortingPlanOf } from '../log/bill-queries.ts'
import type { ShiftKind } from '../../shared/office.ts'
import type { Stretch, WhichRegister, YardPicture } from '../../shared/register/office.ts'
import { emptyRegister, type Register, type Step } from '../../shared/register/register.ts'
import { hasHump, type Site } from '../../shared/site.ts'
import { layOut } from '../../shared/yard/layout.ts'
import type { Yard } from '../../shared/yard/schema.ts'
import { DEFAULT_YARD } from '../../shared/yards/index.ts'
import { roomForCutsM } from '../engine/simulation/stock.ts'
import type { Queries } from '../log/queries.ts'
import { Refusal } from '../user-error.ts'
import { Shelf } from '../yards/shelf.ts'
import { endedAtMs, registerLeftBy, siteOfShift, withStock } from './left-by-shift.ts'
import {
  asFlag,
  lastingShift,
  readRegister,
  recordsOfStretch,
  startedAtMs,
  stateOfYard,
  stockAwaitingShift,
  type OneYard,
} from './reading.ts'

// Finds the register that a display or a command asks for: today's, or that of a past moment.

/** Where a register is read from. `site` is the yard as its file has it today, if the caller has that. */
export interface Source {
  queries: Queries
  folder: string
  site?: Yard
}

export interface FoundRegister extends Pick<YardPicture, 'kind' | 'shift' | 'record' | 'atMs'> {
  yard: Yard
  register: Register
}

/** Where no yard is named, it is the last hump that was worked. */
export function inYard<Which extends WhichRegister>(queries: Queries, which: Which): Which & OneYard {
  const last = (): string | null =>
    queries.value<string>('SELECT yard FROM register_states ORDER BY seq DESC LIMIT 1') ??
    queries.value<string>('SELECT yard FROM shifts ORDER BY id DESC LIMIT 1')
  return { ...which, yard: which.yard ?? last() ?? DEFAULT_YARD }
}

export function findRegister(source: Source, asked: WhichRegister & { atMs?: number }): FoundRegister {
  const { queries } = source
  const which = inYard(queries, asked)
  const { kind } = which
  const record = which.atMs === undefined ? which.record : recordBefore(queries, which, which.atMs)
  if (record === undefined) return findToday(source, which)
  const state = stateOfYard(queries, { ...which, record })
  if (!state) throw new Refusal('noRegisterThen')
  const { register, shift, ...moment } = readRegister(queries, state, record)
  return {
    yard: humpIn(siteOfShift(queries, shift)),
    kind,
    shift,
    record: moment.record,
    atMs: moment.atMs,
    register,
  }
}

/** Stock that awaits the next shift counts already, unless a run with a yard of its own has been logged since. */
function findToday({ queries, folder, site }: Source, which: OneYard): FoundRegister {
  const { yard: id, kind, isSimulated } = which
  const state = stateOfYard(queries, which)
  const stocks = stockAwaitingShift(queries, id, kind)
  const latest = stocks.at(-1)
  if (state && state.record > (latest?.record ?? 0)) {
    const { register, shift, atMs } = readRegister(queries, state)
    return { yard: humpIn(siteOfShift(queries, shift)), kind, shift, atMs, register }
  }
  const shift = lastingShift(queries, id, kind, isSimulated)?.shift ?? null
  const worked = shift === null ? null : siteOfShift(queries, shift)
  const yard = latest || !worked ? (site ?? new Shelf(folder).find(id) ?? worked) : worked
  if (!yard) throw new Refusal('noSuchYard', { yard: id })
  const left = shift === null ? emptyRegister() : registerLeftBy(queries, shift, folder)
  const atMs = latest?.atMs ?? (shift === null ? null : endedAtMs(queries, shift))
  return { yard: humpIn(yard), kind, shift, atMs, register: withStock(left, stocks) }
}

function humpIn(site: Site): Yard {
  if (!hasHump(site)) throw new Refusal('noRegisterAtStation', { name: site.name })
  return site
}

/** A time before the first record gives the first. */
function recordBefore(queries: Queries, { yard, kind, isSimulated }: OneYard, atMs: number): number {
  const shift = queries.value<number>(
    `SELECT shift FROM register_states AS state CROSS JOIN shifts ON id = state.shift
     WHERE state.yard = :yard AND shift_kind = :kind AND simulated = coalesce(:simulated, simulated)
       AND (SELECT wall_ms FROM records WHERE records.seq = state.seq) <= :atMs ORDER BY state.seq DESC LIMIT 1`,
    { yard, kind, atMs, simulated: asFlag(isSimulated) },
  )
  if (shift === null) return stateOfYard(queries, { yard, kind, isSimulated, record: 0 }, 1)?.record ?? 0
  const clockMs = atMs - startedAtMs(queries, shift)
  const states = queries.all<{ record: number; shift: number }>(
    `SELECT seq AS record, state.shift FROM register_states AS state CROSS JOIN records USING (seq)
     WHERE state.shift = ? AND clock_ms <= ? ORDER BY seq DESC LIMIT 1`,
    shift,
    clockMs,
  )
  const records = states.flatMap((state) => recordsOfStretch(queries, state))
  return records.filter((each) => each.clockMs <= clockMs).at(-1)?.record ?? 0
}

export function pictureOf(queries: Queries, { yard, register, ...found }: FoundRegister): YardPicture {
  const { shift, record } = found
  const tracks = layOut(yard).tracks.map((track) => ({ number: track.number, lengthM: roomForCutsM(track) }))
  const isExercise = queries.count(
    'SELECT count(*) FROM exercise_starts WHERE seq = (SELECT min(seq) + 1 FROM records WHERE shift = ?)',
    shift,
  )
  return {
    ...found,
    yard: { id: yard.id, name: yard.name, units: yard.units ?? 'metric' },
    isSimulated: queries.value<number>('SELECT simulated FROM shifts WHERE id = ?', shift) !== 0,
    isComplete: register.isComplete,
    hasLinked: hasLinked(queries, yard.id, 'duty'),
    tracks,
    plan: isExercise ? NO_PLAN : sortingPlanOf(queries, yard.id, record),
    wagons: register.wagons.map(({ key, wagon, place, cut, billedFor, batch, story }) => ({
      key,
      wagon,
      cut,
      billedFor,
      batch,
      ...(place === 'unlocated' && { lastTrack: lastTrackIn(story) }),
      // Stock may be awaiting a shift at a yard whose file has since lost a track.
      place:
        typeof place === 'number' && !tracks.some(({ number }) => number === place) ? 'unlocated' : place,
    })),
  }
}

/** Where the wagon last stood, or was bound for. */
function lastTrackIn(story: readonly Step[]): number | undefined {
  const tracks = story.map(({ message: { params } }) => params.billed ?? params.track)
  return tracks.filter((track) => typeof track === 'number').at(-1)
}

function hasLinked(queries: Queries, yard: string, kind: ShiftKind): boolean {
  return stateOfYard(queries, { yard, kind, isSimulated: false }) !== null
}

export function stretchAt(queries: Queries, asked: WhichRegister): Stretch | null {
  const which = inYard(queries, asked)
  const state = stateOfYard(queries, which)
  if (!state) return null
  const { shift, record } = state
  const startMs = startedAtMs(queries, shift)
  const before = stateOfYard(queries, { ...which, record: record - 1 })
  return {
    shift,
    operator: queries.value<string>('SELECT operator FROM shifts WHERE id = ?', shift) ?? '',
    marks: recordsOfStretch(queries, state).map((each) => ({
      record: each.record,
      atMs: startMs + each.clockMs,
    })),
    earlier: before && (recordsOfStretch(queries, before).at(-1)?.record ?? before.record),
    later: stateOfYard(queries, { ...which, record: record + 1 }, 1)?.record ?? null,
  }
}
