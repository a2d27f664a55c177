import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { outOfOrder } from '../../shared/handover.ts'
import { isAtHump, type Notice, type Shown } from '../../shared/indications.ts'
import type { Handover, ShiftKind } from '../../shared/office.ts'
import type { Snapshot } from '../engine/assemblies/snapshot.ts'
import { writeWhole } from '../files.ts'
import type { Log } from '../log/log.ts'
import { BUILD } from '../package.ts'

/** Release 0.8.0 and earlier wrote formats up to 6. A later file is told by its build. */
const FORMAT = 7

/** The desk and its yard at one moment of a shift. */
export interface SavedDesk {
  shift: number
  /** The latest record that led up to the saved desk. */
  record: number
  clockMs: number
  notices: Notice[]
  yard: NonNullable<Handover['yard']>
  snapshot: Snapshot
}

/** A cache beside the log, for going on in mid-roll. It mirrors the engine's fields, so only its own build can use it. */
export interface SavedDeskFile {
  format: number
  build?: string
  record: number
  seal: string
  desk: SavedDesk
}

export function yardHandedOver(shown: Shown): SavedDesk['yard'] {
  if (!isAtHump(shown)) return { outOfOrder: outOfOrder(shown), train: null, cutsLeft: 0, routesStored: 0 }
  const cutsLeft =
    shown.train?.cuts.filter(({ state }) => state === 'waiting' || state === 'rolling').length ?? 0
  return {
    outOfOrder: outOfOrder(shown),
    train: cutsLeft > 0 ? (shown.train?.name ?? null) : null,
    cutsLeft,
    routesStored: shown.setup.magazines.filter((track) => track !== null).length,
  }
}

function fileFor({ folder }: Log, yard: string, kind: ShiftKind): string {
  return join(folder, `${yard}-${kind}.desk`)
}

export function writeDeskFile(log: Log, yard: string, kind: ShiftKind, desk: SavedDesk): void {
  const { record } = desk
  const file: SavedDeskFile = { format: FORMAT, build: BUILD, record, seal: log.queries.sealOf(record), desk }
  try {
    writeWhole(fileFor(log, yard, kind), gzipSync(JSON.stringify(file), { level: 1 }))
  } catch {
    // Work goes on: the log has the yard.
  }
}

/** Null if there is no saved desk, or its checksum shows that it is damaged. */
export function readDeskFile(log: Log, yard: string, kind: ShiftKind): SavedDeskFile | null {
  try {
    const file = JSON.parse(gunzipSync(readFileSync(fileFor(log, yard, kind))).toString()) as SavedDeskFile
    return [file.record, file.desk.shift].every(Number.isInteger) ? file : null
  } catch {
    return null
  }
}
