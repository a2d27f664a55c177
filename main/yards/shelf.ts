import { existsSync, mkdirSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { say, type Message } from '../../shared/message.ts'
import { hasHump, type Site } from '../../shared/site.ts'
import type { Design } from '../../shared/yard/design.ts'
import { SCHEMA_FILE, type YardList } from '../../shared/yard/office.ts'
import { readSite } from '../../shared/yard/read.ts'
import { YARD_LIMITS } from '../../shared/yard/schema.ts'
import { SHIPPED_SITES } from '../../shared/yards/index.ts'
import { readInput, writeOutput } from '../files.ts'
import { causeOf, Refusal } from '../user-error.ts'
import { readYardFile, yardJsonSchema } from './yard-file.ts'

const MOST_OWN = 50

interface Entry {
  yard: Site
  /** In the folder. Null for a shipped yard, and for one that the program was started with. */
  file: string | null
  design?: Design
}

/** Users had hump yards of their own under any id before stations were shipped. */
function givesWay({ yard, file }: Entry, own: Site): boolean {
  return file === null && !hasHump(yard) && hasHump(own)
}

/** The yards that can be signed on to. A user's own are read anew each time, since they are edited by hand. */
export class Shelf {
  readonly folder: string
  private readonly given: Site | undefined
  private shipped?: Entry[]

  constructor(dataFolder: string, given?: Site) {
    this.folder = join(dataFolder, 'yards')
    this.given = given
  }

  list(): YardList {
    const { entries, problems } = this.readAll()
    const list: YardList = { yards: [], stations: [], problems, folder: this.folder }
    for (const { yard, file, design } of entries) {
      const { id, name } = yard
      if (hasHump(yard))
        list.yards.push({ id, name, desk: yard.desk.kind, tracks: yard.tracks.length, file, design })
      else
        list.stations.push({ id, name, panel: yard.plant.panel, trains: yard.plant.timetable.length, file })
    }
    return list
  }

  find(id: string): Site | undefined {
    return this.readAll().entries.find(({ yard }) => yard.id === id)?.yard
  }

  /** An added yard takes the place of an own yard with the same id, whose file is kept beside it. */
  add(name: string, bytes: Uint8Array): Site {
    const reading = readYardFile(bytes)
    if (!reading.ok)
      throw new Refusal('yardInvalid', { file: name, problems: reading.problems.slice(0, 5).join('; ') })
    const { id } = reading.yard
    const { entries } = this.readAll()
    const before = entries.find((entry) => entry.yard.id === id && !givesWay(entry, reading.yard))
    if (before?.file === null) throw new Refusal('yardIdTaken', { id, other: before.yard.name })
    if (!before && entries.filter(({ file }) => file).length >= MOST_OWN)
      throw new Refusal('tooManyYards', { most: MOST_OWN })
    const file = join(this.folder, before?.file ?? `${id}.json`)
    mkdirSync(this.folder, { recursive: true })
    if (existsSync(file)) writeOutput(`${file}.old`, readInput(file, 100 * YARD_LIMITS.bytes))
    writeOutput(file, bytes)
    writeOutput(join(this.folder, SCHEMA_FILE), yardJsonSchema())
    return reading.yard
  }

  private readAll(): { entries: Entry[]; problems: Message[] } {
    this.shipped ??= [...SHIPPED_SITES.values()]
      .map(readSite)
      .flatMap((reading) => (reading.ok ? { yard: reading.yard, file: null } : []))
    const [entries, problems]: [Entry[], Message[]] = [[...this.shipped], []]
    try {
      const names = existsSync(this.folder)
        ? readdirSync(this.folder).filter((name) => /^[^.].*\.json$/i.test(name) && name !== SCHEMA_FILE)
        : []
      if (names.length > MOST_OWN) problems.push(say('tooManyYards', { most: MOST_OWN }))
      const read = names
        .sort()
        .slice(0, MOST_OWN)
        .map((file) => this.read(file))
      problems.push(...read.filter((each) => 'code' in each))
      // A copy must not put the file that is named after the id out of use.
      const isCopy = ({ file, yard }: Entry): number => Number(file !== `${yard.id}.json`)
      for (const entry of read.filter((each) => 'yard' in each).sort((a, b) => isCopy(a) - isCopy(b))) {
        const shadowed = entries.findIndex(
          (each) => each.yard.id === entry.yard.id && givesWay(each, entry.yard),
        )
        if (shadowed >= 0) entries.splice(shadowed, 1)
        const other = entries.find(({ yard }) => yard.id === entry.yard.id)?.yard
        if (other)
          problems.push(say('yardFileIdTaken', { file: entry.file ?? '', id: other.id, other: other.name }))
        else entries.push(entry)
      }
    } catch (error) {
      problems.push(say('requestFailed', { cause: causeOf(error) }))
    }
    const { given } = this
    if (!given) return { entries, problems }
    const others = entries.filter(({ yard }) => yard.id !== given.id)
    const isOnShelf = entries.some(({ yard }) => JSON.stringify(yard) === JSON.stringify(given))
    return { entries: isOnShelf ? entries : [{ yard: given, file: null }, ...others], problems }
  }

  private read(file: string): Entry | Message {
    try {
      const reading = readYardFile(readInput(join(this.folder, file), YARD_LIMITS.bytes))
      if (!reading.ok) return say('yardInvalid', { file, problems: reading.problems[0] ?? '' })
      return { yard: reading.yard, file, design: reading.design }
    } catch (error) {
      return say('yardInvalid', { file, problems: causeOf(error) })
    }
  }
}
