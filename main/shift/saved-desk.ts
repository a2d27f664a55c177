import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { outOfOrder } from '../../shared/handover.ts'
import { isAtHump, type Notice, type Shown } from '../../shared/indications.ts'
import type { Handover, ShiftKind } from '../../shared/office.ts'
import type { Snapshot } from '../engine/assemblies/snapshot.ts'
import { writeWhole } from '../files.ts'
import type { Log } from '../log/log.ts'

/**
 * A snapshot mirrors the engine's own fields, so it can be read only by an engine with the same ones.
 * A test fails when they change; this is then raised.
 */
export const SNAPSHOT_FORMAT = 7

/** The desk and its yard at one moment of a shift. */
export interface SavedDesk {
  shift: number
  /** The latest record that led up to it. */
  record: number
  clockMs: number
  notices: Notice[]
  yard: NonNullable<Handover['yard']>
  snapshot: Snapshot
}

/** It is no part of the log, and no report reads it. It names the last record that led up to it. */
export interface DeskFile {
  format: number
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
  const file: DeskFile = { format: SNAPSHOT_FORMAT, record, seal: log.queries.sealOf(record), desk }
  try {
    writeWhole(fileFor(log, yard, kind), gzipSync(JSON.stringify(file), { level: 1 }))
  } catch {
    // Work goes on: the older file and the log's commands lead to the same desk.
  }
}

/** Null if there is none, or it is damaged, which its checksum tells. */
export function readDeskFile(log: Log, yard: string, kind: ShiftKind): DeskFile | null {
  try {
    return JSON.parse(gunzipSync(readFileSync(fileFor(log, yard, kind))).toString()) as DeskFile
  } catch {
    return null
  }
}
