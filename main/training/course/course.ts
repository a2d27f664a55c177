import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { setImmediate } from 'node:timers/promises'
import { hasHump, type Site } from '../../../shared/site.ts'
import {
  MOST_EXERCISE_BYTES,
  type Course as Listing,
  type ExerciseSummary,
} from '../../../shared/training/course.ts'
import { SHIPPED_SITES } from '../../../shared/yards/index.ts'
import { readInput } from '../../files.ts'
import { PACKAGE_ROOT } from '../../package.ts'
import { Refusal } from '../../user-error.ts'
import { Shelf } from '../../yards/shelf.ts'
import { adapt, adaptsTo, namesAt } from './adapting.ts'
import type { Exercise } from './exercise.ts'
import { exerciseFilesIn, OwnExercises, type Shelved } from './own-exercises.ts'
import { readExercise } from './read-exercise.ts'

const SHIPPED = join(PACKAGE_ROOT, 'shared', 'exercises')

type Contents = Shelved & { sites: Site[] }

/** The shipped lessons and exercises, the general ones as adapted to each own yard, and an instructor's own. */
export class Course {
  private readonly own: OwnExercises
  private readonly shelf: Shelf
  private readonly rehearse: (exercise: Exercise) => void
  private frozen: Contents | null = null

  /** `rehearse` throws a `Refusal` if the exercise cannot be set up. */
  constructor(dataFolder: string, rehearse: Course['rehearse'], shelf = new Shelf(dataFolder)) {
    this.own = new OwnExercises(join(dataFolder, 'exercises'), (...file) => this.checked(...file))
    this.shelf = shelf
    this.rehearse = rehearse
  }

  /** Every yard and station that an exercise may name. */
  get sites(): Site[] {
    return this.frozen?.sites ?? this.shelf.sites()
  }

  /** While it is frozen no file is read, since that could hold up a link's heartbeat. */
  freeze(isFrozen: boolean): void {
    this.frozen = isFrozen ? this.contents() : null
  }

  /** Reads the shipped exercises one by one, so that a yard at work is not held up by them all at once. */
  async prepare(): Promise<void> {
    for (const name of exerciseFilesIn(SHIPPED)) {
      if (!shippedByName.has(name)) await setImmediate()
      readShipped(name)
    }
  }

  list(): Listing {
    const { exercises, problems, sites } = this.contents()
    const adapted = sites
      .filter(hasHump)
      .filter(({ id }) => !SHIPPED_SITES.has(id))
      .flatMap((yard) =>
        shipped()
          .filter(({ id }) => adaptsTo(id, yard))
          .map((lesson) => summaryOf({ ...lesson, ...namesAt(lesson, yard), yard }, false)),
      )
    return {
      exercises: [
        ...shipped().map((each) => summaryOf(each, false)),
        ...adapted,
        ...exercises.map((each) => summaryOf(each, true)),
      ],
      problems,
      folder: this.own.folder,
    }
  }

  find(id: string): Exercise {
    const [name, yardId] = id.split('@')
    const lesson = shipped().find((exercise) => exercise.id === name)
    const yard =
      lesson && yardId !== undefined && this.sites.filter(hasHump).find((site) => site.id === yardId)
    const found =
      yardId === undefined
        ? (lesson ?? this.ownWith(id))
        : yard && adaptsTo(lesson.id, yard) && adapt(lesson, yard)
    if (!found || found.id !== id) throw new Refusal('noSuchExercise', { exercise: id })
    return found
  }

  ownWith(id: string): Exercise | undefined {
    return this.contents().exercises.find((exercise) => exercise.id === id)
  }

  read(path: string): Exercise {
    return this.checked(path, readInput(path, MOST_EXERCISE_BYTES))
  }

  /** An added exercise takes the place of an own one with the same id, whose file is kept beside it. */
  add(name: string, bytes: Uint8Array): void {
    this.mustBeThawed()
    const { id } = this.checked(name, bytes)
    const other = shipped().find((exercise) => exercise.id === id)?.file
    if (other) throw new Refusal('exerciseIdTaken', { file: name, id, other })
    this.own.write(this.ownWith(id)?.file ?? `${this.freeFileName(id)}.yaml`, bytes)
  }

  remove(id: string): void {
    this.mustBeThawed()
    const file = this.ownWith(id)?.file
    if (!file) throw new Refusal('noSuchExercise', { exercise: id })
    this.own.setAside(file)
  }

  /** `wanted`, or that with a number after it. */
  freeId(wanted: string): string {
    const taken = new Set(this.list().exercises.map(({ id }) => id))
    return firstFree(wanted, (id) => taken.has(id) || existsSync(join(this.own.folder, `${id}.yaml`)))
  }

  checked(name: string, bytes: Uint8Array, sites = this.sites): Exercise {
    const exercise = readExercise(name, bytes, sites)
    this.rehearse(exercise)
    return exercise
  }

  /** A file may be named after one id, and hold another. */
  private freeFileName(id: string): string {
    const taken = new Set(this.contents().exercises.map(({ file }) => file))
    return firstFree(id, (name) => taken.has(`${name}.yaml`))
  }

  private mustBeThawed(): void {
    if (this.frozen) throw new Refusal('notDuringLinkedShift')
  }

  private contents(): Contents {
    const { sites } = this
    return this.frozen ?? { sites, ...this.own.list(shipped(), sites) }
  }
}

function firstFree(wanted: string, isTaken: (name: string) => boolean): string {
  let name = wanted
  for (let count = 2; isTaken(name); count++) name = `${wanted}-${count}`
  return name
}

function summaryOf(
  { id, kind, title, brief, yard, subject, isExam }: Exercise,
  isOwn: boolean,
): ExerciseSummary {
  return { id, kind, title, brief, yard: yard.id, yardName: yard.name, subject, isExam, isOwn }
}

/** The shipped files do not change while the program runs. */
const shippedByName = new Map<string, Exercise>()
let allShipped: Exercise[] | undefined

function shipped(): Exercise[] {
  return (allShipped ??= exerciseFilesIn(SHIPPED).map(readShipped))
}

function readShipped(name: string): Exercise {
  const exercise =
    shippedByName.get(name) ?? readExercise(name, readInput(join(SHIPPED, name), MOST_EXERCISE_BYTES))
  shippedByName.set(name, exercise)
  return exercise
}
