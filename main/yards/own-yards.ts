import { existsSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import type { Site } from '../../shared/site.ts'
import { yardIdSchema } from '../../shared/yard/id.ts'
import { isSameYardName, SCHEMA_FILE } from '../../shared/yard/office.ts'
import { YARD_LIMITS } from '../../shared/yard/schema.ts'
import { SHIPPED_SITES } from '../../shared/yards/index.ts'
import { readInput, renameFile, writeOutput } from '../files.ts'
import { Refusal } from '../user-error.ts'
import { MOST_OWN, type Shelf } from './shelf.ts'
import { readYardFile, yardJsonSchema } from './yard-file.ts'
import { firstFreeId, isNumbered, withId, type LoggedYards } from './yard-ids.ts'

/** Adds, replaces and removes the user's own yards, so that none is lost and none gets another's counter. */
export class OwnYards {
  private readonly shelf: Shelf
  private readonly logged: LoggedYards

  constructor(shelf: Shelf, logged: LoggedYards) {
    this.shelf = shelf
    this.logged = logged
  }

  /** An id that no yard has or has had, and that no file in the folder is named after. */
  freeId(wanted: string): string {
    const { yards, stations } = this.shelf.list()
    const listed = [...yards, ...stations].map(({ id }) => id)
    const named = this.shelf.fileNames().map((name) => name.toLowerCase().replace(/\..*/, ''))
    return firstFreeId(wanted, new Set([...listed, ...named, ...this.logged.keys()]))
  }

  /** A new yard gets a free id. Any other takes the place of the own yard with its id, whose file is kept beside it. */
  add(name: string, bytes: Uint8Array, isNew?: boolean): Site {
    const offered = validYard(name, bytes)
    const known = isNew === undefined ? this.knownId(offered) : isNew ? undefined : offered.id
    const id = known ?? this.freeId(offered.id)
    const content = id === offered.id ? bytes : withId(bytes, id)
    const yard = validYard(name, content)
    const own = this.ownFile(id)
    if (!own && SHIPPED_SITES.has(id))
      throw new Refusal('yardIdTaken', { id, other: this.shelf.find(id)?.name ?? id })
    if (!own) this.mustHaveRoom()
    const file = join(this.shelf.folder, own ?? this.newFile(id))
    mkdirSync(this.shelf.folder, { recursive: true })
    const before = existsSync(file) && readInput(file, 100 * YARD_LIMITS.bytes)
    if (before && !before.equals(content)) writeOutput(unusedName(`${file}.old`), before)
    writeOutput(file, content)
    writeOutput(join(this.shelf.folder, SCHEMA_FILE), yardJsonSchema())
    if (this.shelf.given?.id === id) this.shelf.given = undefined
    return yard
  }

  /** Nothing is deleted: the file gets a name that is not read, and the log keeps the yard's shifts. */
  remove(id: string): void {
    const own = this.ownFile(id)
    if (!own) throw new Refusal('noSuchYard', { yard: id })
    const removed = this.removedFile(id)
    if (existsSync(removed)) renameFile(removed, unusedName(join(this.shelf.folder, `${id}.json.old`)))
    renameFile(join(this.shelf.folder, own), removed)
  }

  /** Puts a removed yard back under its id, and so with its counter and wagons. */
  restore(id: string): void {
    const [removed, file] = [this.removedFile(id), join(this.shelf.folder, `${id}.json`)]
    if (!yardIdSchema.safeParse(id).success || !existsSync(removed))
      throw new Refusal('noSuchYard', { yard: id })
    if (existsSync(file)) throw new Refusal('yardIdTaken', { id, other: file })
    this.mustHaveRoom()
    renameFile(removed, file)
  }

  /** The id of a yard that has been here before under that name: on the shelf, or worked from a file elsewhere. */
  private knownId({ id, name }: Site): string | undefined {
    const namesakes = this.shelf.own().flatMap(({ yard }) => (isSameYardName(yard.name, name) ? yard.id : []))
    // A file that was added before may have had a number put on its id then.
    const own = namesakes.find((each) => each === id) ?? namesakes.find((each) => isNumbered(each, id))
    if (own || this.ownFile(id) || SHIPPED_SITES.has(id) || existsSync(this.removedFile(id))) return own
    const { given } = this.shelf
    return isSameYardName(given?.id === id ? given.name : (this.logged.get(id) ?? ''), name) ? id : undefined
  }

  /** A file that was edited by hand may be named after one id, and hold another. */
  private newFile(id: string): string {
    const isInUse = this.shelf.own().some(({ file }) => file.toLowerCase() === `${id}.json`)
    return `${isInUse ? this.freeId(id) : id}.json`
  }

  private removedFile(id: string): string {
    return join(this.shelf.folder, `${id}.json.removed`)
  }

  private mustHaveRoom(): void {
    if (this.shelf.own().length >= MOST_OWN) throw new Refusal('tooManyYards', { most: MOST_OWN })
  }

  private ownFile(id: string): string | undefined {
    return this.shelf.own().find(({ yard }) => yard.id === id)?.file
  }
}

function validYard(file: string, bytes: Uint8Array): Site {
  const reading = readYardFile(bytes)
  if (reading.ok) return reading.yard
  throw new Refusal('yardInvalid', { file, problems: reading.problems.slice(0, 5).join('; ') })
}

function unusedName(wanted: string): string {
  let name = wanted
  for (let count = 2; existsSync(name); count++) name = `${wanted}-${count}`
  return name
}
