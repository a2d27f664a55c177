import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { z } from 'zod'
import { writeWhole } from '../../files.ts'

const MEMORY_FILE = 'windows.json'

const placeSchema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int().min(1), height: z.int().min(1) }),
  isMaximised: z.boolean(),
  isFullScreen: z.boolean(),
  isOpen: z.boolean(),
})

export type Place = z.infer<typeof placeSchema>
/** By the name of the window's page. */
export type WindowMemory = Record<string, Place>

/** If it is missing or damaged, the windows open as they did the first time. */
export function recallWindows(folder: string): WindowMemory {
  try {
    return z
      .record(z.string(), placeSchema)
      .parse(JSON.parse(readFileSync(join(folder, MEMORY_FILE), 'utf8')))
  } catch {
    return {}
  }
}

export function rememberWindows(folder: string, memory: WindowMemory): void {
  writeWhole(join(folder, MEMORY_FILE), JSON.stringify(memory, null, 2))
}
