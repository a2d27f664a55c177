import { existsSync, mkdirSync, readdirSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { say, type Message } from '../../../shared/message.ts'
import type { Site } from '../../../shared/site.ts'
import { MOST_EXERCISE_BYTES } from '../../../shared/training/course.ts'
import { putInPlace, readInput, writeOutput } from '../../files.ts'
import { reasonFor, Refusal } from '../../user-error.ts'
import type { Exercise } from './exercise.ts'

const MOST_OWN = 200

export interface Shelved {
  exercises: Exercise[]
  problems: Message[]
}

export function exerciseFilesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => /^[^.].*\.(ya?ml|json)$/i.test(name))
    .sort()
}

/** The folder of an instructor's exercises. A file is read anew when it, or one of the yards, has changed. */
export class OwnExercises {
  readonly folder: string
  private readonly read: (name: string, bytes: Uint8Array, sites: Site[]) => Exercise
  private known = new Map<string, Exercise | Message>()
  private knownSites = ''

  /** `read` throws a `Refusal` for a file that cannot be used. */
  constructor(folder: string, read: OwnExercises['read']) {
    this.folder = folder
    this.read = read
  }

  /** No id may be one that `shipped` has. */
  list(shipped: readonly Exercise[], sites: Site[]): Shelved {
    const shelved: Shelved = { exercises: [], problems: [] }
    const before =
      this.knownSites === JSON.stringify(sites) ? this.known : new Map<string, Exercise | Message>()
    this.known = new Map()
    this.knownSites = JSON.stringify(sites)
    const names = orReason(() => (existsSync(this.folder) ? exerciseFilesIn(this.folder) : []))
    if ('code' in names) return { exercises: [], problems: [names] }
    if (names.length > MOST_OWN) shelved.problems.push(say('tooManyExercises', { most: MOST_OWN }))
    for (const name of names.slice(0, MOST_OWN)) {
      const found = orReason(() => {
        const path = join(this.folder, name)
        const stats = statSync(path)
        if (!stats.isFile()) throw new Refusal('exerciseNotFile', { file: name })
        const key = [name, stats.size, stats.mtimeMs, stats.ctimeMs].join()
        const reading =
          before.get(key) ??
          orReason(() => this.read(name, readInput(path, MOST_EXERCISE_BYTES), sites), name)
        this.known.set(key, reading)
        return reading
      }, name)
      const other = 'id' in found && [...shipped, ...shelved.exercises].find(({ id }) => id === found.id)
      if ('code' in found) shelved.problems.push(found)
      else if (other)
        shelved.problems.push(say('exerciseIdTaken', { file: name, id: found.id, other: other.file }))
      else shelved.exercises.push(found)
    }
    return shelved
  }

  /** A file that had the name is kept beside it. */
  write(name: string, bytes: Uint8Array): void {
    const file = join(this.folder, name)
    mkdirSync(this.folder, { recursive: true })
    if (existsSync(file)) writeOutput(`${file}.old`, readInput(file, 100 * MOST_EXERCISE_BYTES))
    writeOutput(file, bytes)
    this.known.clear()
  }

  setAside(name: string): void {
    putInPlace(join(this.folder, name), join(this.folder, `${name}.removed`))
  }
}

function orReason<Result>(work: () => Result, file?: string): Result | Message {
  try {
    return work()
  } catch (error) {
    const reason = reasonFor(error)
    return file && reason.code === 'requestFailed'
      ? say('exerciseUnreadable', { file, ...reason.params })
      : reason
  }
}
