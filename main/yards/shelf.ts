import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { say, type Message } from '../../shared/message.ts'
import { hasHump, type Site } from '../../shared/site.ts'
import type { Design } from '../../shared/yard/design.ts'
import { SCHEMA_FILE, type YardList } from '../../shared/yard/office.ts'
import { readSite } from '../../shared/yard/read.ts'
import { YARD_LIMITS } from '../../shared/yard/schema.ts'
import { SHIPPED_SITES } from '../../shared/yards/index.ts'
import { readInput } from '../files.ts'
import { causeOf } from '../user-error.ts'
import { readYardFile } from './yard-file.ts'

export const MOST_OWN = 50

interface Entry {
  yard: Site
  /** In the folder. Null for a shipped yard, and for one that the program was started with. */
  file: string | null
  design?: Design
}

interface Reading {
  entries: Entry[]
  problems: Message[]
}

/** Up to release 0.8.0, a user's own hump yard could get a shipped station's id, and its shifts are logged under it. */
function givesWay({ yard, file }: Entry, own: Site): boolean {
  return file === null && !hasHump(yard) && hasHump(own)
}

function isAlike(a: Site, b: Site): boolean {
  return JSON.stringify(a) === JSON.stringify(b)
}

/** The yards that can be signed on to. A user's own are read anew each time, since they are edited by hand. */
export class Shelf {
  readonly folder: string
  /** The yard that the program was started with, unless that is one of the user's own, which can be edited and removed. */
  given: Site | undefined
  private shipped?: Entry[]

  constructor(dataFolder: string, given?: Site) {
    this.folder = join(dataFolder, 'yards')
    const isOwn = given && existsSync(this.folder) && this.own().some(({ yard }) => isAlike(yard, given))
    this.given = isOwn ? undefined : given
  }

  list(): YardList {
    const { entries, problems } = this.readAll()
    const displaced = (this.shipped ?? [])
      .filter((entry) => entries.some(({ yard, file }) => file && yard.id === entry.yard.id))
      .map(({ yard: { id, name } }) => ({ id, name }))
    const list: YardList = { yards: [], stations: [], problems, folder: this.folder, displaced }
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

  sites(): Site[] {
    return this.readAll().entries.map(({ yard }) => yard)
  }

  /** The user's own yards that can be used. */
  own(): { yard: Site; file: string }[] {
    return this.readFolder().entries.flatMap(({ yard, file }) => (file === null ? [] : { yard, file }))
  }

  fileNames(): string[] {
    return existsSync(this.folder) ? readdirSync(this.folder) : []
  }

  private readAll(): Reading {
    const [{ entries, problems }, { given }] = [this.readFolder(), this]
    if (!given || entries.some(({ yard }) => isAlike(yard, given))) return { entries, problems }
    const others = entries.filter(({ yard }) => yard.id !== given.id)
    return { entries: [{ yard: given, file: null }, ...others], problems }
  }

  private readFolder(): Reading {
    this.shipped ??= [...SHIPPED_SITES.values()]
      .map(readSite)
      .flatMap((reading) => (reading.ok ? { yard: reading.yard, file: null } : []))
    const [entries, problems]: [Entry[], Message[]] = [[...this.shipped], []]
    try {
      const names = this.fileNames().filter((name) => /^[^.].*\.json$/i.test(name) && name !== SCHEMA_FILE)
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
    return { entries, problems }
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
