import { z } from 'zod'
import type { Lamp } from '../indications.ts'
import type { Aspect } from '../plant/indications.ts'

// How wagons leave a hump yard: by the far end of a barred track, or by a connection beside the hump.

const connection = z.string().min(1).max(40)
const track = z.int().min(1)

export const connectionCommands = [
  /** A track's switch, turned right. */
  z.strictObject({ type: z.literal('setBar'), track, on: z.boolean() }),
  /** Shuts the tracks beyond a connection off from the hump. Turning its group's switch right does the same. */
  z.strictObject({ type: z.literal('setConnection'), connection, on: z.boolean() }),
  /** The dwarf signal into the yard. */
  z.strictObject({ type: z.literal('setDwarf'), connection, clear: z.boolean() }),
  /** Lets the signal box clear the dwarf signal out of the yard. */
  z.strictObject({ type: z.literal('giveConsent'), connection, on: z.boolean() }),
  /** The instructor has the signal box ask for a track's wagons: from the far end, unless a connection is named. */
  z.strictObject({ type: z.literal('callForWagons'), track, connection: connection.optional() }),
] as const

export type ConnectionCommand = z.infer<(typeof connectionCommands)[number]>

export function isForConnections(command: { type: string }): command is ConnectionCommand {
  return connectionCommands.some(({ shape }) => shape.type.value === command.type)
}

/** A track whose wagons the signal box is to fetch. With no connection, it comes from the far end. */
export interface Collection {
  track: number
  connection: string | null
}

export interface ConnectionIndications {
  /** For each track. It flashes once the track is barred, and is steady from when the box has signalled in. */
  bars: Lamp[]
  /** For each of the yard's connections. */
  sides: { isShut: boolean; dwarfIn: Aspect; dwarfOut: Aspect; boxConsents: boolean; deskConsents: boolean }[]
  wanted: Collection | null
  /** The engine and what it has coupled, in metres from the crest, on the way to `wanted.track`. */
  movement: { fromM: number; toM: number; wagons: number } | null
}
