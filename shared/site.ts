import type { StationYard } from './plant/schema.ts'
import type { Yard } from './yard/schema.ts'

/** What a shift is worked at: a hump yard, or a station that has only an interlocking. */
export type Site = Yard | StationYard

export function hasHump(site: Site): site is Yard {
  return 'hump' in site
}
