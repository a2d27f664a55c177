import { gzipSync } from 'node:zlib'
import { outOfOrder, type HandoverItem } from '../../shared/handover.ts'
import { isAtHump, type Notice, type Shown } from '../../shared/indications.ts'
import type { Handover, ShiftKind } from '../../shared/office.ts'
import type { Snapshot } from '../engine/assemblies/snapshot.ts'
import { writeWhole } from '../files.ts'
import { deskFileIn, readDeskFile, type DeskFile } from '../lasting/desk-file.ts'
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
  /** What the desk itself has for the handover. */
  items: HandoverItem[]
  snapshot: Snapshot
}

/** A cache beside the log, for going on in mid-roll. It mirrors the engine's fields, so only its own build can use it. */
export interface SavedDeskFile extends DeskFile {
  build?: string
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

export function writeDeskFile(log: Log, yard: string, kind: ShiftKind, desk: SavedDesk): void {
  const { record } = desk
  const file: SavedDeskFile = { format: FORMAT, build: BUILD, record, seal: log.queries.sealOf(record), desk }
  try {
    writeWhole(deskFileIn(log.folder, yard, kind), gzipSync(JSON.stringify(file), { level: 1 }))
  } catch {
    // Work goes on: the log has the yard.
  }
}

/** Of any release. Its `build` tells whether it is this one's. */
export function readSavedDesk({ folder }: Log, yard: string, kind: ShiftKind): SavedDeskFile | null {
  return readDeskFile(folder, yard, kind) as SavedDeskFile | null
}
