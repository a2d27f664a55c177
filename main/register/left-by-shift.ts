import type { ShiftKind } from '../../shared/office.ts'
import type { StockTaken } from '../../shared/register/changes.ts'
import { emptyRegister, type Register } from '../../shared/register/register.ts'
import type { Site } from '../../shared/site.ts'
import { readDeskFile } from '../lasting/desk-file.ts'
import type { LastingYard } from '../lasting/format.ts'
import { readLastingYard, takeFactsFrom } from '../lasting/reading.ts'
import { readOldDesk } from '../lasting/release-0-8.ts'
import type { Queries } from '../log/queries.ts'
import { follow } from './following.ts'
import { registerFromLasting } from './from-lasting.ts'
import { lastingShift, readRegister, stateOfShift, stockAwaitingShift } from './reading.ts'
import { changesByStock } from './stock.ts'

// What a shift has left: the register, and in a simulated yard where the simulation had each of its wagons.

export interface LeftYard {
  yard: LastingYard
  register: Register
}

export function siteOfShift(queries: Queries, shift: number): Site {
  const json = queries.value<string>(
    'SELECT json FROM shifts JOIN yards ON sha256 = yard_sha256 WHERE id = ?',
    shift,
  )
  return JSON.parse(json ?? 'null') as Site
}

export function endedAtMs(queries: Queries, shift: number): number {
  return queries.count('SELECT wall_ms FROM records WHERE shift = ? ORDER BY seq DESC LIMIT 1', shift)
}

/** Null if the shift has left no yard. `folder` may have the saved desk in which release 0.8.0 kept it. */
export function yardLeftBy(queries: Queries, shift: number, folder: string): LeftYard | null {
  const site = siteOfShift(queries, shift)
  const kind = queries.value<ShiftKind>('SELECT kind FROM shifts WHERE id = ?', shift) ?? 'duty'
  const state = stateOfShift(queries, shift)
  const yard = readLastingYard(
    queries,
    shift,
    site,
    state ? null : oldDeskOf(queries, shift, site, kind, folder),
  )
  if (!yard?.wagons) return yard && { yard, register: emptyRegister() }
  if (!state) return { yard, register: registerFromLasting(yard.wagons, endedAtMs(queries, shift)) }
  const { register } = readRegister(queries, state)
  takeFactsFrom(register, yard.wagons)
  return { yard, register }
}

/** A linked shift of a release before 0.11.0 has left an empty one. */
export function registerLeftBy(queries: Queries, shift: number, folder: string): Register {
  const state = stateOfShift(queries, shift)
  return (
    (state ? readRegister(queries, state) : yardLeftBy(queries, shift, folder))?.register ?? emptyRegister()
  )
}

function oldDeskOf(
  queries: Queries,
  shift: number,
  site: Site,
  kind: ShiftKind,
  folder: string,
): ReturnType<typeof readOldDesk> {
  const file = readDeskFile(folder, site.id, kind)
  try {
    return file?.desk.shift === shift && queries.sealOf(file.record) === file.seal
      ? readOldDesk(file, site)
      : null
  } catch {
    return null
  }
}

/** The register as the next shift will find it. */
export function withStock(left: Register, stocks: readonly StockTaken[]): Register {
  const register = { ...left }
  for (const stock of stocks)
    for (const change of changesByStock(register, stock)) follow(register, change, { atMs: stock.atMs })
  return register
}

export function registerAwaitingShift(
  queries: Queries,
  yard: string,
  kind: ShiftKind,
  folder: string,
): Register {
  const last = lastingShift(queries, yard, kind)
  const left = last ? registerLeftBy(queries, last.shift, folder) : emptyRegister()
  return withStock(left, stockAwaitingShift(queries, yard, kind))
}
