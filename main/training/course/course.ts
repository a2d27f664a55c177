import { existsSync, mkdirSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { say, type Message } from '../../../shared/message.ts'
import { MOST_EXERCISE_BYTES, type Course as Listing } from '../../../shared/training/course.ts'
import { readInput, writeOutput } from '../../files.ts'
import { PACKAGE_ROOT } from '../../package.ts'
import { causeOf, Refusal } from '../../user-error.ts'
import type { Exercise } from './exercise.ts'
import { readExercise } from './read-exercise.ts'

const SHIPPED = join(PACKAGE_ROOT, 'shared', 'exercises')
const MOST_OWN = 200

interface Shelved {
  exercises: Exercise[]
  problems: Message[]
}

/** The shipped lessons and exercises, and then an instructor's own. Those are read anew each time. */
export class Course {
  private shipped?: Exercise[]
  private readonly folder: string
  private readonly rehearse: (exercise: Exercise) => void
  private frozen: Shelved | null = null

  /** `rehearse` throws a `Refusal` if the exercise cannot be set up. */
  constructor(dataFolder: string, rehearse: Course['rehearse']) {
    this.folder = join(dataFolder, 'exercises')
    this.rehearse = rehearse
  }

  /** While it is frozen no file is read, since that could hold up a link's heartbeat. */
  freeze(isFrozen: boolean): void {
    this.frozen = isFrozen ? this.readAll() : null
  }

  /** Reads the shipped exercises one by one, so that a yard at work is not held up by them all at once. */
  async prepare(): Promise<void> {
    if (this.shipped) return
    const shipped: Exercise[] = []
    for (const name of filesIn(SHIPPED)) {
      await setImmediate()
      if (this.shipped) return
      shipped.push(readShipped(name))
    }
    this.shipped ??= shipped
  }

  list(): Listing {
    const { exercises, problems } = this.readAll()
    return {
      exercises: exercises.map((exercise) => {
        const { id, kind, title, brief, yard } = exercise
        return { id, kind, title, brief, yard: yard.id, isOwn: !this.shipped?.includes(exercise) }
      }),
      problems,
      folder: this.folder,
    }
  }

  find(id: string): Exercise {
    const found = this.readAll().exercises.find((exercise) => exercise.id === id)
    if (!found) throw new Refusal('noSuchExercise', { exercise: id })
    return found
  }

  read(path: string, name = path): Exercise {
    return this.checked(name, readInput(path, MOST_EXERCISE_BYTES))
  }

  /** An added exercise takes the place of an own one with the same id, whose file is kept beside it. */
  add(name: string, bytes: Uint8Array): void {
    if (this.frozen) throw new Refusal('notDuringLinkedShift')
    const { id } = this.checked(name, bytes)
    const before = this.readAll().exercises.find((exercise) => exercise.id === id)
    if (before && this.shipped?.includes(before))
      throw new Refusal('exerciseIdTaken', { file: name, id, other: before.file })
    const file = join(this.folder, before?.file ?? `${id}.yaml`)
    mkdirSync(this.folder, { recursive: true })
    if (existsSync(file)) writeOutput(`${file}.old`, readInput(file, 100 * MOST_EXERCISE_BYTES))
    writeOutput(file, bytes)
  }

  private checked(name: string, bytes: Uint8Array): Exercise {
    const exercise = readExercise(name, bytes)
    this.rehearse(exercise)
    return exercise
  }

  private readAll(): Shelved {
    if (this.frozen) return this.frozen
    this.shipped ??= filesIn(SHIPPED).map(readShipped)
    const [exercises, problems]: [Exercise[], Message[]] = [[...this.shipped], []]
    const attempt = (work: () => void): void => {
      try {
        work()
      } catch (error) {
        problems.push(
          error instanceof Refusal ? error.reason : say('requestFailed', { cause: causeOf(error) }),
        )
      }
    }
    attempt(() => {
      const names = existsSync(this.folder) ? filesIn(this.folder) : []
      if (names.length > MOST_OWN) problems.push(say('tooManyExercises', { most: MOST_OWN }))
      for (const name of names.slice(0, MOST_OWN)) {
        attempt(() => {
          const exercise = this.read(join(this.folder, name), name)
          const other = exercises.find(({ id }) => id === exercise.id)?.file
          if (other) throw new Refusal('exerciseIdTaken', { file: name, id: exercise.id, other })
          exercises.push(exercise)
        })
      }
    })
    return { exercises, problems }
  }
}

/** The shipped files do not change while the program runs. */
const shippedByName = new Map<string, Exercise>()

function readShipped(name: string): Exercise {
  const exercise =
    shippedByName.get(name) ?? readExercise(name, readInput(join(SHIPPED, name), MOST_EXERCISE_BYTES))
  shippedByName.set(name, exercise)
  return exercise
}

function filesIn(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => /^[^.].*\.(ya?ml|json)$/i.test(name))
    .sort()
}
