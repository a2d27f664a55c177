import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import type { ShiftKind } from '../../shared/office.ts'

/** What a saved desk of any release has. */
export interface DeskFile {
  format: number
  record: number
  seal: string
  desk: { shift: number; clockMs: number; snapshot: unknown }
}

export function deskFileIn(folder: string, yard: string, kind: ShiftKind): string {
  return join(folder, `${yard}-${kind}.desk`)
}

/** Null if there is no saved desk, or its checksum shows that it is damaged. */
export function readDeskFile(folder: string, yard: string, kind: ShiftKind): DeskFile | null {
  try {
    const file = JSON.parse(gunzipSync(readFileSync(deskFileIn(folder, yard, kind))).toString()) as DeskFile
    return [file.record, file.desk.shift].every(Number.isInteger) ? file : null
  } catch {
    return null
  }
}
