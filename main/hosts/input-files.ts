import { existsSync } from 'node:fs'
import { hasHump, type Site } from '../../shared/site.ts'
import { readSite, type YardReading } from '../../shared/yard/read.ts'
import { YARD_LIMITS, type Yard } from '../../shared/yard/schema.ts'
import { SHIPPED_YARDS } from '../../shared/yards/index.ts'
import { readInput } from '../files.ts'
import { UserError } from '../user-error.ts'
import { Shelf } from '../yards/shelf.ts'
import { readYardFile } from '../yards/yard-file.ts'

const MOST_PROBLEMS_SHOWN = 10

/** `name` is a shipped yard's id, a yard file, or the id of a yard in the data folder. */
export function yardNamed(name: string, dataFolder: string): YardReading<Site> {
  if (SHIPPED_YARDS.has(name)) return readSite(SHIPPED_YARDS.get(name))
  if (existsSync(name)) return readYardFile(readInput(name, YARD_LIMITS.bytes))
  const shelf = new Shelf(dataFolder)
  const yard = shelf.find(name)
  if (yard) return { ok: true, yard }
  const { yards, stations, folder } = shelf.list()
  const unusable = `${folder}/${name}.json`
  if (existsSync(unusable)) return yardNamed(unusable, dataFolder)
  throw new UserError(
    `"${name}" is neither a file nor a known yard (${[...yards, ...stations].map(({ id }) => id).join(', ')}).`,
  )
}

export function loadYard(name: string, dataFolder: string): Yard {
  const site = loadSite(name, dataFolder)
  if (!hasHump(site))
    throw new UserError(`${site.name} is a station with no hump. Its trains are run by "traffic".`)
  return site
}

export function loadSite(name: string, dataFolder: string): Site {
  const reading = yardNamed(name, dataFolder)
  if (reading.ok) return reading.yard
  const shown = reading.problems.slice(0, MOST_PROBLEMS_SHOWN)
  const more = reading.problems.length - shown.length
  throw new UserError(
    [`${name} is not a valid yard:`, ...shown, ...(more ? [`and ${more} more`] : [])].join('\n  '),
  )
}
