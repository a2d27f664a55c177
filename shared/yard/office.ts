import { z } from 'zod'
import { fileFields } from '../bills/schemas.ts'
import type { Message } from '../message.ts'
import type { Plant } from '../plant/schema.ts'
import { designYard, type Design } from './design.ts'
import type { DeskKind } from './schema.ts'

// The paperwork of yards, which goes by the office's channel.

/** The JSON schema of yard files, which is kept beside a user's own yards. */
export const SCHEMA_FILE = 'yard.schema.json'

export const yardWritings = [
  /** Only while nobody is signed on. So is adding one, which is then the chosen one. */
  z.strictObject({ type: z.literal('chooseYard'), yard: z.string().max(100) }),
  z.strictObject({
    type: z.literal('addYard'),
    ...fileFields,
    /** A new yard gets a free id, and any other replaces the yard with its id. Left out, a yard is new unless it has that one's name too. */
    isNew: z.boolean().optional(),
  }),
  /** Of the user's own yards. Its file is set aside, and its id stays taken. */
  z.strictObject({ type: z.literal('removeYard'), yard: z.string().max(100) }),
  z.strictObject({ type: z.literal('restoreYard'), yard: z.string().max(100) }),
] as const

export const checkYardRequest = z.strictObject({ type: z.literal('checkYard'), ...fileFields })

export interface YardList {
  /** `file` is null for one that is not the user's own. `design` is there if it was made by the form. */
  yards: { id: string; name: string; desk: DeskKind; tracks: number; file: string | null; design?: Design }[]
  /** The sites that have an interlocking and no hump. `trains` is what the timetable has in a day. */
  stations: { id: string; name: string; panel: Plant['panel']; trains: number; file: string | null }[]
  /** Of the files in the folder that cannot be used. */
  problems: Message[]
  folder: string
  /** The shipped stations that are left out, since release 0.8.0 let an own yard take their ids. */
  displaced: { id: string; name: string }[]
}

export interface YardVerdict {
  ok: boolean
  problems: string[]
  warnings: Message[]
}

export function designedFile(design: Design): string {
  return yardFileText({ $schema: SCHEMA_FILE, design, ...designYard(design) })
}

/** A file with a line for each point, circuit and track, so that it is easy to edit further. */
export function yardFileText(yard: object): string {
  const fields = Object.entries(yard).map(([name, value]) => {
    const text = Array.isArray(value)
      ? `[\n${value.map((item) => `    ${JSON.stringify(item)}`).join(',\n')}\n  ]`
      : JSON.stringify(value)
    return `  ${JSON.stringify(name)}: ${text}`
  })
  return `{\n${fields.join(',\n')}\n}\n`
}

export function isSameYardName(a: string, b: string): boolean {
  const [first, second] = [a, b].map((name) => name.normalize('NFC').trim().toLowerCase())
  return first === second
}
